"""The process that runs long tasks, one after another: `python -m domset.work.worker`.

It reads each pickled (task, arguments) from its parent and writes back pickled (kind, value) pairs.
The end of its input means cancel, so it also stops if the server dies.
"""

import contextlib
import gc
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO

from domset.control import Control, Progress

PROGRESS_SECONDS = 0.1
ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


@dataclass(frozen=True)
class Watch:
    """A task's link to whoever runs it: the flag that cancels it, and where it reports progress."""

    cancel: threading.Event = field(default_factory=threading.Event)
    on_progress: Callable[[Progress], None] | None = None
    is_brief: bool = False  # a quick try: setting `cancel` sends the task on to a worker

    def control(self, seconds: float | None) -> Control:
        """Return a `Control` with this time limit, which obeys the flag and reports progress."""
        return Control(seconds, self.cancel, self.on_progress)


Task = Callable[..., Iterator[Any]]  # task(watch, *arguments) yields its results one by one


def start_module(name: str, creationflags: int = 0) -> subprocess.Popen[bytes]:
    # A checkout that was never installed is found through the path; -P keeps the rest out.
    """Start `python -m name` as a child process with pipes for its input and output."""
    path = [str(Path(__file__).resolve().parents[2]), *filter(None, [os.environ.get("PYTHONPATH")])]
    return subprocess.Popen(
        [sys.executable, "-P", "-m", name],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | ONE_THREAD | {"PYTHONPATH": os.pathsep.join(path)},
        creationflags=creationflags,
    )


def own_output() -> BinaryIO:
    """Return a child process's pipe to its parent, and send all printing to standard error."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, whose end is ours
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    return replies


def collect_less(objects: int = 100_000, rounds: int = 10) -> None:
    """Make the garbage collector run seldom; call this once all is imported.

    Steps and graphs are many small objects with no cycles.
    """
    gc.freeze()
    gc.set_threshold(objects, rounds, rounds)


def main() -> None:
    """Run the parent process's tasks one after another, sending back results and progress."""
    replies = own_output()
    lock = threading.Lock()
    requests: queue.SimpleQueue[tuple[Task, tuple[Any, ...]] | None] = queue.SimpleQueue()
    latest: list[Progress | None] = [None]
    watch = Watch(on_progress=lambda progress: latest.__setitem__(0, progress))
    is_busy = threading.Event()

    def reply(kind: str, value: Any) -> None:
        """Send one message to the parent process, and exit if it has gone."""
        with lock:
            try:
                if kind != "progress" or is_busy.is_set():
                    pickle.dump((kind, value), replies)
                    replies.flush()
            except OSError:
                os._exit(0)

    def listen() -> None:
        """Queue the parent's requests; when its pipe closes, cancel the running task."""
        try:
            with contextlib.suppress(EOFError):
                while True:
                    requests.put(pickle.load(sys.stdin.buffer))
        finally:
            watch.cancel.set()
            requests.put(None)

    def report() -> None:
        """Send the latest progress at regular intervals while a task runs."""
        while is_busy.wait():
            time.sleep(PROGRESS_SECONDS)
            reply("progress", latest[0])

    requests.put(pickle.load(sys.stdin.buffer))
    # On Windows, loading a native library can hang while another thread waits on standard input.
    import highspy  # noqa: F401
    import pysat.solvers  # noqa: F401

    collect_less()
    for helper in (listen, report):
        threading.Thread(target=helper, daemon=True).start()
    try:
        for task, arguments in iter(requests.get, None):
            is_busy.set()
            for item in task(watch, *arguments):
                reply("item", item)
            is_busy.clear()
            latest[0] = None
            reply("done", None)
    except MemoryError:
        pass  # the page says so
    except Exception:
        traceback.print_exc()
    os._exit(0)  # skip a slow teardown of large graphs


if __name__ == "__main__":
    main()
