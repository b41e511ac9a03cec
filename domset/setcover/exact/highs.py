"""HiGHS on a 0/1 or a linear program, in a thread of its own.

HiGHS keeps one scheduler for each calling thread, so a fresh thread neither disturbs nor inherits
another solve's. It also leaves the caller free to watch the clock and to run signal handlers.
"""

import atexit
import math
import queue
import threading
from collections.abc import Callable
from typing import Any

import numpy as np

from domset.control import Control
from domset.setcover.exact.threads import started
from domset.setcover.rows import Floats, Ints, Rows

POLL_SECONDS = 0.02
PARTING_SECONDS = 0.1
EXIT_SECONDS = 1.0


def has_highs() -> bool:
    """Return whether highspy can be imported; Pyodide has no build of it."""
    try:
        import highspy  # noqa: F401
    except ImportError:
        return False
    return True


class Program:
    """A program for HiGHS: minimise a cost over variables from 0 to `most`, under bounded sums."""

    def __init__(self, costs: Floats, most: float = 1, whole: bool = True) -> None:
        import highspy  # only here: most graphs never need it

        highs: Any = highspy.Highs()
        self._highs = highs
        self._whole = whole
        self.set(output_flag=False, threads=1, mip_rel_gap=0.0)
        count, columns = len(costs), np.arange(len(costs), dtype=np.int32)
        highs.addVars(count, np.zeros(count), np.full(count, float(most)))
        highs.changeColsCost(count, columns, costs)
        if whole:
            kinds = np.full(count, int(highspy.HighsVarType.kInteger), np.uint8)
            highs.changeColsIntegrality(count, columns, kinds)

    def set(self, **options: object) -> None:
        for name, value in options.items():
            self._highs.setOptionValue(name, value)

    def add(
        self,
        sums: Rows,
        least: float | Floats = -math.inf,
        most: float | Floats = math.inf,
        signs: Floats | None = None,
    ) -> None:
        """Add a constraint for each row: the sum of its variables lies within the bounds."""
        count, entries = len(sums), len(sums.members)
        self._highs.addRows(
            count,
            np.full(count, least, float),
            np.full(count, most, float),
            entries,
            sums.starts[:-1].astype(np.int32),
            sums.members.astype(np.int32),
            np.ones(entries) if signs is None else signs,
        )

    def start_from(self, ones: Ints) -> None:
        values = np.zeros(count := self._highs.getNumCol())
        values[ones] = 1
        self._highs.setSolution(count, np.arange(count, dtype=np.int32), values)

    def run(
        self,
        control: Control,
        found: Callable[[Floats], object],
        proved: Callable[[float], object] = lambda bound: None,
    ) -> bool:
        """Solve the program, and return whether the search was completed.

        Solutions go to `found` and lower bounds to `proved` as they come.

        After `Stopped` the program must not be used again.
        """
        control.check()
        highs = self._highs
        self.set(time_limit=control.seconds_left + (0 if self._whole else highs.getRunTime()))
        news: queue.SimpleQueue[Floats | None] = queue.SimpleQueue()  # solutions, then None
        abandoned = threading.Event()
        bound, searched = -math.inf, 0

        def look_up(event: Any) -> None:
            nonlocal bound, searched
            if self._whole:
                bound, searched = event.data_out.mip_dual_bound, event.data_out.mip_node_count
            if abandoned.is_set():
                event.interrupt()

        def work() -> None:
            nonlocal bound, searched
            try:
                highs.run()
                if (info := highs.getInfo()).valid and self._whole:
                    bound, searched = info.mip_dual_bound, info.mip_node_count
                if (solution := highs.getSolution()).value_valid:
                    news.put(np.array(solution.col_value))
            finally:
                highs.clearCallbacks()
                news.put(None)

        (highs.cbMipInterrupt if self._whole else highs.cbSimplexInterrupt).subscribe(look_up)
        highs.cbMipImprovingSolution += lambda event: news.put(
            np.array(event.data_out.mip_solution)
        )
        if not (thread := started(work, "domset-highs")):
            work()  # it keeps the time limit by itself
        try:
            running = True
            while running:
                try:
                    running = (solution := news.get(timeout=POLL_SECONDS)) is not None
                except queue.Empty:
                    solution = None
                if solution is not None:
                    found(solution)
                if math.isfinite(latest := bound):
                    proved(latest)
                if running and news.empty():
                    control.check()
        finally:
            control.stats["highs_nodes"] += max(0, searched)
            abandoned.set()
            if thread:
                thread.join(PARTING_SECONDS)
            if thread and thread.is_alive():
                # It hears no interrupt inside presolve or one LP. It ends by itself after that, and
                # must not call back into an interpreter that is shutting down.
                atexit.register(thread.join, EXIT_SECONDS)
        return highs.getModelStatus().name in ("kOptimal", "kInfeasible", "kObjectiveBound")
