"""The worker processes. Starting one costs more than most tasks, so it waits for the next."""

import contextlib
import os
import subprocess
import threading

from domset.work.worker import start_module

IDLE_SECONDS = 20.0
NICENESS = 15

Process = subprocess.Popen[bytes]


class Pool:
    """Idle worker processes, each kept for a while in case another task comes."""

    def __init__(self) -> None:
        self._idle: dict[Process, threading.Timer] = {}
        self._lock = threading.Lock()

    def take(self) -> Process:
        """Return an idle worker process, or start a new one of low priority."""
        with self._lock:
            while self._idle:
                process, timer = self._idle.popitem()
                timer.cancel()
                if process.poll() is None:
                    return process
                end(process)
        low_on_windows = getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0)
        process = start_module("domset.work.worker", low_on_windows)
        if hasattr(os, "setpriority"):
            with contextlib.suppress(OSError):
                os.setpriority(os.PRIO_PROCESS, process.pid, NICENESS)
        return process

    def give_back(self, process: Process) -> None:
        """Keep a worker for the next task, and end it if none comes within `IDLE_SECONDS`."""
        timer = threading.Timer(IDLE_SECONDS, self._dismiss, (process,))
        timer.daemon = True
        with self._lock:
            self._idle[process] = timer
        timer.start()

    def _dismiss(self, process: Process) -> None:
        """End a worker if it is still idle."""
        with self._lock:
            if self._idle.pop(process, None):
                end(process)


def end(process: Process) -> None:
    """Kill a process and close its pipes."""
    with contextlib.suppress(OSError), process:
        process.kill()
