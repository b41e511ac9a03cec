"""What Ctrl-C and SIGTERM do to a running command."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager


@contextmanager
def on_stop_signal(stop: Callable[[int], object]) -> Iterator[None]:
    """Call `stop` with the number of the first Ctrl-C or SIGTERM, instead of ending the process.

    A second Ctrl-C interrupts as usual. A second SIGTERM is ignored, since `timeout` sends two.
    """
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    previous = {number: signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)}
    is_first = True

    def handle(number: int, _: object) -> None:
        nonlocal is_first
        signal.signal(signal.SIGINT, previous[signal.SIGINT])
        if is_first:
            is_first = False
            stop(number)

    for number in previous:
        signal.signal(number, handle)
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
