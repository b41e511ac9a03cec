"""Run tasks so that one hard graph cannot hold up a class.

A small task first gets a quick try, of about half a second. Whatever does not end in that time
waits for one of a few processes of low priority, which share no interpreter lock with the server.
"""

import contextlib
import pickle
import queue
import threading
import time
from collections.abc import Callable, Hashable
from typing import Any

from domset.control import Progress
from domset.work import snapshots
from domset.work.cache import Cache
from domset.work.pool import Pool, Process, end
from domset.work.quick_tries import BROKEN_PIPE, Assistant
from domset.work.worker import Task

POLL_SECONDS = 0.1
ASSISTANTS = 2  # one would idle whenever the busy server is slow to fetch its answer
CROWDED_SECONDS = 30
REUSED_SECONDS = 6
PICKLE_TO_MEMORY = 3  # objects take about this many times the room of their pickle


class Job:
    """One task's state, which pages read while a thread updates it."""

    def __init__(self, key: Hashable, items: list[Any] | None = None) -> None:
        self.key = key
        self.items = items or []
        self.done = items is not None
        self.started: float | None = None
        self.progress: Progress | None = None
        self.cancelled = False  # stop, and give the best so far
        self.is_stopping = False  # the page has heard of that
        self.abandoned = False  # stop; nobody is waiting
        self.failed = False


class Jobs:
    """The queue of tasks that all sessions share, with a cache of their results."""

    def __init__(self, workers: int, cache_bytes: int) -> None:
        self._free = workers
        self._cache = Cache(cache_bytes)
        self._slow = Cache(1000)  # kinds of work that did not end in a quick try
        self._queue: list[Job] = []
        self._lock = threading.Lock()
        self._assistants = [Assistant() for _ in range(ASSISTANTS)]
        self._at_hand: queue.LifoQueue[Assistant] = queue.LifoQueue()
        for assistant in self._assistants:
            self._at_hand.put(assistant)
        self._pool = Pool()
        self._crowded_until = 0.0

    @property
    def is_crowded(self) -> bool:
        """Whether two quick tries have lately overlapped, which shows that the server is busy."""
        return time.monotonic() < self._crowded_until

    def start(
        self,
        key: Hashable,
        task: Task,
        arguments: tuple[Any, ...],
        *,
        kind: Hashable | None,
        wanted: Callable[[], bool],
    ) -> Job:
        """Return a job for a task: finished if it is cached or quick, and otherwise queued.

        `key` names the result in the cache. Work with a `kind` first gets a quick try, unless that
        kind has proved slow. The job is dropped as soon as `wanted()` is false.
        """
        items = self._cache.get(key)
        if items is None and kind is not None and not self._slow.get(kind):
            items = self._try_at_once(key, task, arguments, kind)
        job = Job(key, items)
        if not job.done:
            with self._lock:
                self._queue.append(job)
            threading.Thread(
                target=self._run, args=(job, task, arguments, wanted), daemon=True
            ).start()
        return job

    def ahead_of(self, job: Job) -> int:
        """Return how many jobs wait before this one in the queue."""
        with self._lock:
            return self._queue.index(job) if job in self._queue else 0

    def _try_at_once(
        self, key: Hashable, task: Task, arguments: tuple[Any, ...], kind: Hashable
    ) -> list[Any] | None:
        """Give a task a quick try; return its results, or None if it needs a worker."""
        if self._at_hand.qsize() < ASSISTANTS:
            self._crowded_until = time.monotonic() + CROWDED_SECONDS
            for assistant in self._assistants:
                assistant.start()
        # In turn, not all at once: they would only share the cores, and all finish late.
        assistant = self._at_hand.get()
        try:
            if (items := self._cache.get(key)) is not None or self._slow.get(kind):
                return items
            items, is_slow = assistant.attempt(task, arguments)
            if is_slow:
                self._slow.put(kind, True, 1)
        finally:
            self._at_hand.put(assistant)
        if items is not None:
            self._remember(key, items)
        return items

    def _remember(self, key: Hashable, items: list[Any]) -> None:
        self._cache.put(key, items, PICKLE_TO_MEMORY * len(snapshots.dumps(items)) + 2000)

    def _run(
        self, job: Job, task: Task, arguments: tuple[Any, ...], wanted: Callable[[], bool]
    ) -> None:
        """Wait for a free worker, run the job in it, and cache the results if they are complete."""
        try:
            if self._await_turn(job, wanted):
                has_ended = False
                try:
                    has_ended = _run_in_process(self._pool, job, task, arguments, wanted)
                finally:
                    job.failed = not has_ended
                    with self._lock:
                        self._free += 1
                if not (job.failed or job.cancelled or job.abandoned):
                    self._remember(job.key, job.items)
        finally:
            job.done = True

    def _await_turn(self, job: Job, wanted: Callable[[], bool]) -> bool:
        """Wait until the job is first in line and a worker is free; False if it was dropped."""
        while True:
            job.abandoned = job.abandoned or not wanted()
            with self._lock:
                if job.abandoned or job.cancelled:
                    self._queue.remove(job)
                    return False
                if self._free and self._queue[0] is job:
                    self._queue.pop(0)
                    self._free -= 1
                    job.started = time.monotonic()
                    return True
            time.sleep(POLL_SECONDS)


def _run_in_process(
    pool: Pool, job: Job, task: Task, arguments: tuple[Any, ...], wanted: Callable[[], bool]
) -> bool:
    """Run a job's task in a worker process, and return whether it came to its end."""
    try:
        process = pool.take()
    except OSError:
        return False
    assert process.stdin
    began, has_ended = time.monotonic(), False
    try:
        with contextlib.suppress(*BROKEN_PIPE, MemoryError):
            snapshots.dump((task, arguments), process.stdin)
            process.stdin.flush()
            has_ended = _relay(process, job, wanted)
    finally:
        # After a long task a worker may hold much memory, or a solver's thread that winds down.
        if has_ended and not process.stdin.closed and time.monotonic() - began < REUSED_SECONDS:
            pool.give_back(process)
        else:
            end(process)
    return has_ended


def _relay(process: Process, job: Job, wanted: Callable[[], bool]) -> bool:
    """Pass the worker's replies to the job, until the last one or until nobody is waiting."""
    assert process.stdin and process.stdout
    has_ended = False
    while not (job.abandoned or has_ended):
        kind, value = pickle.load(process.stdout)
        has_ended = kind == "done"
        if kind == "item":
            job.items = [*job.items, value]
        elif kind == "progress":
            job.progress = value
        if job.cancelled:
            process.stdin.close()
        job.abandoned = job.abandoned or not wanted()
    return has_ended
