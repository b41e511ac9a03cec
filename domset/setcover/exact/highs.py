"""HiGHS on a set cover, in a thread of its own.

HiGHS keeps one scheduler for each calling thread, so a fresh thread neither disturbs nor inherits
another solve's. It also leaves the caller free to watch the clock and to run signal handlers.
"""

import atexit
import math
import queue
import threading
from typing import Any

import numpy as np

from domset.control import Control
from domset.setcover.incumbent import Incumbent
from domset.setcover.rows import Floats

POLL_SECONDS = 0.02
PARTING_SECONDS = 0.1
EXIT_SECONDS = 1.0


def solve_with_highs(incumbent: Incumbent, control: Control) -> None:
    """Improve the cover and the bound until they meet, or `control` stops the run."""
    control.check()
    highs = _model(incumbent, control.seconds_left)
    news: queue.SimpleQueue[Floats | None] = queue.SimpleQueue()  # solutions, then None
    abandoned = threading.Event()
    bound, searched = 0.0, 0

    def look_up(event: Any) -> None:
        nonlocal bound, searched
        bound, searched = event.data_out.mip_dual_bound, event.data_out.mip_node_count
        if abandoned.is_set():
            event.interrupt()

    def work() -> None:
        nonlocal bound, searched
        try:
            highs.run()
            if (info := highs.getInfo()).valid:
                bound, searched = info.mip_dual_bound, info.mip_node_count
                news.put(np.array(highs.getSolution().col_value))
        finally:
            highs.clearCallbacks()
            news.put(None)

    highs.cbMipInterrupt += look_up
    highs.cbMipImprovingSolution += lambda event: news.put(np.array(event.data_out.mip_solution))
    thread = threading.Thread(target=work, name="domset-highs", daemon=True)
    thread.start()
    try:
        running = True
        while running:
            try:
                running = (solution := news.get(timeout=POLL_SECONDS)) is not None
            except queue.Empty:
                solution = None
            if solution is not None:
                chosen = np.flatnonzero(solution > 0.5)
                if not incumbent.cover.missed_by(chosen).any():
                    incumbent.offer(chosen)
            if 0 < (proved := bound) < math.inf:
                # HiGHS works to tolerances of 1e-6, so round up from a little below.
                incumbent.prove(min(len(incumbent.best), math.ceil(proved * (1 - 1e-7) - 1e-4)))
            if running and news.empty():
                control.check()
    finally:
        control.stats["highs_nodes"] += max(0, searched)
        abandoned.set()
        thread.join(PARTING_SECONDS)
        if thread.is_alive():
            # It hears no interrupt inside presolve or one LP. It ends by itself after that, and
            # must not call back into an interpreter that is shutting down.
            atexit.register(thread.join, EXIT_SECONDS)


def _model(incumbent: Incumbent, seconds: float) -> Any:
    import highspy  # only here: most graphs never need it

    cover = incumbent.cover
    sets, elements = len(cover.sets), len(cover.holders)
    highs = highspy.Highs()
    options = {"output_flag": False, "threads": 1, "time_limit": seconds, "mip_rel_gap": 0.0}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    highs.passModel(
        sets,
        elements,
        cover.entries,
        int(highspy.MatrixFormat.kColwise),
        int(highspy.ObjSense.kMinimize),
        0.0,
        np.ones(sets),  # costs, and then the bounds of the sets and of the elements
        np.zeros(sets),
        np.ones(sets),
        np.ones(elements),
        np.full(elements, np.inf),
        cover.sets.starts[:-1].astype(np.int32),
        cover.sets.members.astype(np.int32),
        np.ones(cover.entries),
        np.full(sets, int(highspy.HighsVarType.kInteger), np.int32),
    )
    start = np.zeros(sets)
    start[incumbent.best] = 1
    highs.setSolution(sets, np.arange(sets, dtype=np.int32), start)
    return highs
