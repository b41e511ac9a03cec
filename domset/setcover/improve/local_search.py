"""Local search that raises the weight of whatever it leaves uncovered.

It holds one set fewer than the best cover. A step drops the set whose loss weighs least, adds the
best holder of a random uncovered element, and adds 1 to the weight of all that is still uncovered.
"""

import math

from domset.control import Control
from domset.setcover.improve.dense_swaps import DenseSwaps
from domset.setcover.improve.sparse_swaps import SparseSwaps
from domset.setcover.incumbent import Incumbent

LONG_SET = 36  # from this mean length on, a step is faster on numpy
ENTRIES_BETWEEN_CHECKS = 1_000


class LocalSearch:
    """Improves a component's cover by swapping sets, steered by weights on the elements.

    It keeps its weights between runs, unless something else has found a better cover.
    """

    def __init__(self, component: Incumbent, seed: int) -> None:
        self._component, self._seed = component, seed
        self._length = component.cover.entries // len(component.cover.sets)
        self._swaps: SparseSwaps | DenseSwaps | None = None

    def run(self, control: Control, patience: float, steps: float = math.inf) -> None:
        """Swap until the bound is met, `steps` are spent, or `patience` steps gain nothing."""
        component = self._component
        if not component.gap:
            return
        control.check()
        if self._swaps is None or len(component.best) < self._swaps.best_size:
            kind = DenseSwaps if self._length >= LONG_SET else SparseSwaps
            self._swaps = kind(component.cover, component.best, self._seed)
        swaps = self._swaps
        burst = int(min(1 + ENTRIES_BETWEEN_CHECKS // self._length, patience))
        first = improved = offered = swaps.step
        try:
            while swaps.best_size > component.lower and swaps.step < min(
                improved + patience, first + steps
            ):
                control.check()
                if swaps.steps(burst):
                    improved = swaps.step
                # An offer copies the cover, so it waits until the steps since have cost more.
                is_due = swaps.step - offered > swaps.best_size // 8
                if is_due and swaps.best_size < len(component.best):
                    offered = swaps.step
                    component.offer(swaps.best())
        finally:
            control.stats["swaps"] += swaps.step - first
            if swaps.best_size < len(component.best):
                component.offer(swaps.best())
