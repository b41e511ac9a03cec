"""Give a small task a moment to finish in: here, or once students overlap, on another core.

Recording a run is half of all that a busy server does, and holds the interpreter lock meanwhile.
`python -m domset.work.moment` takes that over, and stays until its input ends.
"""

import contextlib
import pickle
import subprocess
import sys
import threading
import time
from typing import Any, NamedTuple

from domset.work.worker import Task, Watch, own_output, start_module

MOMENT_SECONDS = 0.6
BROKEN_PIPE = (OSError, EOFError, pickle.UnpicklingError)


class Attempt(NamedTuple):
    items: list[Any] | None  # None if the moment did not suffice
    is_slow: bool  # a busy machine makes anything late; only work that had its moment is slow


def attempt(task: Task, arguments: tuple[Any, ...]) -> Attempt:
    watch = Watch(is_brief=True)
    timer = threading.Timer(MOMENT_SECONDS, watch.cancel.set)
    timer.start()
    began = time.thread_time()
    try:
        items = list(task(watch, *arguments))
    finally:
        timer.cancel()
    if watch.cancel.is_set():
        return Attempt(None, time.thread_time() - began > MOMENT_SECONDS / 2)
    return Attempt(items, False)


class Assistant:
    """The process that makes attempts for the server, one at a time."""

    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None  # set once it is ready
        self._hired = threading.Lock()

    def hire(self) -> None:
        if self._hired.acquire(blocking=False):
            threading.Thread(target=self._start, daemon=True).start()

    def attempt(self, task: Task, arguments: tuple[Any, ...]) -> Attempt:
        """Until the process is ready, or if it has died, the attempt is made here."""
        if process := self.process:
            assert process.stdin and process.stdout
            request = pickle.dumps((task, arguments))
            try:
                process.stdin.write(request)
                process.stdin.flush()
                return Attempt(*pickle.load(process.stdout))
            except BROKEN_PIPE:
                process.kill()
                process.wait()
                self.process = None
                self._hired.release()
        return attempt(task, arguments)

    def _start(self) -> None:
        with contextlib.suppress(*BROKEN_PIPE):
            process = start_module(__name__)
            assert process.stdout
            pickle.load(process.stdout)
            self.process = process


def main() -> None:
    replies = own_output()
    import domset.work.tasks  # noqa: F401  (before the first request)

    reply: object = "ready"
    with contextlib.suppress(EOFError, BrokenPipeError):
        while True:
            pickle.dump(reply, replies)
            replies.flush()
            reply = tuple(attempt(*pickle.load(sys.stdin.buffer)))


if __name__ == "__main__":
    main()
