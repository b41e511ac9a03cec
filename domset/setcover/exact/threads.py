"""Helper threads for the compiled solvers, where the platform has threads."""

import threading
from collections.abc import Callable
from typing import Any


def started(task: Callable[[], object], name: str) -> threading.Thread | None:
    """Start a daemon thread and return it, or return None if no thread can be started.

    Pyodide has no threads, and Python starts none while it shuts down.
    """
    thread = threading.Thread(target=task, name=name, daemon=True)
    try:
        thread.start()
    except RuntimeError:
        return None
    return thread


def off_main_thread(task: Callable[..., Any], *args: Any) -> Any:
    """Call a function in any thread but the main one, if there can be one, and return its value.

    In the main thread, python-sat would turn Ctrl-C into an error of its own.
    """
    if threading.current_thread() is not threading.main_thread():
        return task(*args)
    values, errors, done = [], [], threading.Event()

    def work() -> None:
        try:
            values.append(task(*args))
        except BaseException as error:
            errors.append(error)
        finally:
            done.set()

    if not started(work, "domset-sat"):
        return task(*args)
    try:
        done.wait()
    finally:
        done.wait()  # even after Ctrl-C, since the caller may free the solver that is at work
    if errors:
        raise errors[0]
    return values[0]
