"""What one run shares with its caller: the clock, the best so far, and a way to stop."""

import math
import threading
import time
from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from numbers import Real
from typing import Any


@dataclass(frozen=True)
class Progress:
    """The best size and the lower bound at some time in a run."""

    seconds: float
    size: int
    lower_bound: float  # on the cost, which is the size unless vertices have costs
    cost: float | None = None  # only if they have


class Stopped(Exception):
    """The exception that ends a search whose time is spent, or that was cancelled."""


class Control:
    """The time limit, cancel flag and best result so far of one run.

    Algorithms report to it as they go, so a run that is cut short still has an answer.
    """

    def __init__(
        self,
        time_limit: float | None = None,
        cancel: threading.Event | None = None,
        on_progress: Callable[[Progress], None] | None = None,
    ) -> None:
        if time_limit is not None and not (isinstance(time_limit, Real) and float(time_limit) >= 0):
            raise ValueError(f"time_limit must be seconds (0 or more) or None, not {time_limit!r}.")
        self._start = time.perf_counter()
        self._deadline = math.inf if time_limit is None else self._start + float(time_limit)
        self._on_progress = on_progress
        self.cancel = cancel or threading.Event()
        self.best: tuple[int, ...] | None = None
        self.cost: float | None = None  # of the best set, if vertices have costs
        self.lower_bound: Any = 0  # an int, unless a cost is not
        self.history: list[Progress] = []
        self.stats: Counter[str] = Counter()

    @property
    def seconds(self) -> float:
        """How long the run has taken so far."""
        return time.perf_counter() - self._start

    @property
    def seconds_left(self) -> float:
        return 0.0 if self.cancel.is_set() else max(0.0, self._deadline - time.perf_counter())

    def check(self) -> None:
        """Raise `Stopped`, with the reason, if the run must end now."""
        if self.cancel.is_set():
            raise Stopped("cancelled")
        if time.perf_counter() >= self._deadline:
            raise Stopped("time_limit")

    def share(self, fraction: float) -> "Control":
        """Return a control for one stage, with this share of the time left and our `cancel`."""
        return self.at_most(self.seconds_left * fraction)

    def at_most(self, seconds: float) -> "Control":
        """Return a control for one stage, with at most this many seconds and the same `cancel`."""
        stage = Control(min(seconds, self.seconds_left), self.cancel)
        stage.stats = self.stats
        return stage

    def offer(self, vertices: Iterable[int], cost: float | None = None) -> None:
        """Keep a dominating set if it is the smallest so far, or with a cost the cheapest."""
        found = tuple(vertices)
        if cost is not None and self.cost is not None:
            is_better = cost <= self.cost  # a gain may be too small for a float to show
        else:
            is_better = self.best is None or len(found) < len(self.best)
        if is_better:
            self.best, self.cost = found, cost
            self._report()

    def prove(self, lower_bound: float) -> None:
        """Raise the lower bound, once it is proved that no dominating set is smaller than this."""
        if lower_bound > self.lower_bound:
            self.lower_bound = lower_bound
            self._report()

    def _report(self) -> None:
        """Add the current best size and lower bound to the history, and tell the listener."""
        if self.best is not None:
            self.history.append(Progress(self.seconds, len(self.best), self.lower_bound, self.cost))
            if self._on_progress:
                self._on_progress(self.history[-1])
