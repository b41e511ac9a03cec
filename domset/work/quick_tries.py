"""Give a small task half a second to finish in: here, or once students overlap, on another core.

Recording a run is half of all that a busy server does, and holds the interpreter lock meanwhile.
`python -m domset.work.quick_tries` takes that over, and stays until its input ends.
"""

import contextlib
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from domset.work import snapshots
from domset.work.worker import Task, Watch, collect_less, own_output, start_module

QUICK_TRY_SECONDS = 0.6
PATIENCE_SECONDS = 2.0
BROKEN_PIPE = (OSError, EOFError, pickle.UnpicklingError)


class Attempt(NamedTuple):
    """The outcome of a quick try."""

    items: list[Any] | None  # None if the time did not suffice
    is_slow: bool  # a busy machine makes anything late; only work that used its time is slow


def attempt(task: Task, arguments: tuple[Any, ...]) -> Attempt:
    """Run a task in this thread, and cancel it if it takes more than `QUICK_TRY_SECONDS`.

    That is processor time: on a busy machine, being late must not cost a new worker.
    """
    watch, has_ended = Watch(is_brief=True), threading.Event()
    clock = _own_processor_clock()
    began, latest = clock(), time.monotonic() + PATIENCE_SECONDS

    def keep_time() -> None:
        """Cancel the task once it has used its processor time, or is very late by the clock."""
        while (left := began + QUICK_TRY_SECONDS - clock()) > 0 and time.monotonic() < latest:
            if has_ended.wait(max(left, 0.02)):
                return
        watch.cancel.set()

    timer = threading.Thread(target=keep_time, daemon=True)
    timer.start()
    try:
        items = list(task(watch, *arguments))
    finally:
        has_ended.set()
        timer.join()
    if watch.cancel.is_set():
        return Attempt(None, clock() - began > QUICK_TRY_SECONDS / 2)
    return Attempt(items, False)


def _own_processor_clock() -> Callable[[], float]:
    """Return a function that reads this thread's processor time from any thread.

    Where the system has no such clock, it reads that of the whole process.
    """
    if hasattr(time, "pthread_getcpuclockid"):
        return partial(time.clock_gettime, time.pthread_getcpuclockid(threading.get_ident()))
    return time.process_time


class Assistant:
    """A process that makes attempts for the server, one at a time."""

    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None  # set once it is ready
        self._started = threading.Lock()

    def start(self) -> None:
        """Start the process in the background, unless that has been done."""
        if self._started.acquire(blocking=False):
            threading.Thread(target=self._start, daemon=True).start()

    def attempt(self, task: Task, arguments: tuple[Any, ...]) -> Attempt:
        """Give a task a quick try in the process; until that is ready, or if it has died, here."""
        if process := self.process:
            assert process.stdin and process.stdout
            request = snapshots.dumps((task, arguments))
            try:
                process.stdin.write(request)
                process.stdin.flush()
                return Attempt(*pickle.load(process.stdout))
            except BROKEN_PIPE:
                process.kill()
                process.wait()
                self.process = None
                self._started.release()
        return attempt(task, arguments)

    def _start(self) -> None:
        """Start the process, and wait until it says that it is ready."""
        with contextlib.suppress(*BROKEN_PIPE):
            process = start_module(__name__)
            assert process.stdout
            pickle.load(process.stdout)
            self.process = process


def main() -> None:
    """Answer the parent process's requests for quick tries until its input ends."""
    replies = own_output()
    import domset.work.arrivals
    import domset.work.questions  # noqa: F401  (before the first request)

    collect_less()

    reply: object = "ready"
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            pickle.dump(reply, replies)
            replies.flush()
            reply = tuple(attempt(*pickle.load(sys.stdin.buffer)))


if __name__ == "__main__":
    main()
