"""The line that shows on a terminal how a search is going."""

import contextlib
import sys
import threading
from collections.abc import Iterator
from decimal import Decimal

from domset.control import Control

_TICK_SECONDS = 0.2
_CLEAR_LINE = "\r" + " " * 72 + "\r"


@contextlib.contextmanager
def progress_line(control: Control) -> Iterator[None]:
    """Show the time, the best set and the bound on standard error, if that is a terminal.

    A thread keeps the time ticking however long the search is silent.
    """
    if not sys.stderr.isatty():
        yield
        return
    done = threading.Event()

    def tick() -> None:
        while not done.wait(_TICK_SECONDS):
            best = control.best
            if best is None:
                found = "starting"
            elif control.cost is None:
                found = f"size {len(best)}, at least {control.lower_bound}"
            else:
                found = (
                    f"cost {Decimal(control.cost):.8g}, at least {Decimal(control.lower_bound):.8g}"
                )
            hint = "stopping" if control.cancel.is_set() else "Ctrl-C stops"
            line = f"{control.seconds:5.1f} s  {found}  ({hint})"
            print(_CLEAR_LINE + line, end="", file=sys.stderr, flush=True)

    ticker = threading.Thread(target=tick, daemon=True)
    ticker.start()
    try:
        yield
    finally:
        done.set()
        ticker.join()
        print(_CLEAR_LINE, end="", file=sys.stderr, flush=True)
