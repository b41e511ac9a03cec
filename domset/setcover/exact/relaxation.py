"""The linear relaxation of a set cover, by a primal-dual method that needs only sparse products.

Any weights y ≥ 0 on the elements prove a bound: with load(S) the weight that set S holds, no cover
is smaller than Σy − Σ max(0, load(S) − 1). So the bound is true wherever the iteration stops.
"""

import math
from dataclasses import dataclass

import numpy as np

from domset.control import Control
from domset.setcover.instance import SetCover
from domset.setcover.rows import Floats, Ints

STEPS_IN_ROUND = 64
# The bound is added up in whole multiples of 1/SCALE, so rounding cannot raise it.
SCALE = 2**24


@dataclass(frozen=True, eq=False)
class Dual:
    value: float  # no cover is smaller
    weights: Floats
    loads: Floats  # a cover that holds S is no smaller than value + 1 − load(S)

    @property
    def bound(self) -> int:
        return math.ceil(self.value)


def quick_bounds(cover: SetCover, labels: Ints) -> Ints:
    """For each group of elements, the bound from weighing each at 1 / its largest holder's size."""
    weights = SCALE // cover.holders.fold(np.maximum, cover.sets.lengths)
    return -(-np.bincount(labels, weights).astype(np.int64) // SCALE)


class Relaxation:
    def __init__(self, cover: SetCover) -> None:
        self._cover = cover
        self.shares: Floats = np.zeros(len(cover.sets), np.float32)
        self._weights: Floats = np.zeros(len(cover.holders), np.float32)
        self.dual = Dual(0.0, self._weights, self.shares)

    def improve(self, control: Control) -> None:
        """One round of steps."""
        sets, holders = self._cover.sets, self._cover.holders
        set_step, element_step = (1 / rows.lengths.astype(np.float32) for rows in (sets, holders))
        shares, weights = self.shares, self._weights
        total = np.zeros_like(weights)
        for step in range(1, STEPS_IN_ROUND + 1):
            control.check()
            control.stats["relaxation_steps"] += 1
            moved = np.maximum(shares + set_step * (sets.fold(np.add, weights) - 1), 0)
            lack = 1 - holders.fold(np.add, 2 * moved - shares)
            shares, weights = moved, np.maximum(weights + element_step * lack, 0)
            total += weights
            if step % 32 == 0:
                # The steps circle the optimum, so their mean is often nearer than the last.
                self._try(total / step)
                self._try(weights)
                self.shares, self._weights = shares, weights

    def _try(self, weights: Floats) -> None:
        whole = np.rint(weights * SCALE).astype(np.int64)
        loads = self._cover.sets.fold(np.add, whole)
        value = int(whole.sum() - np.maximum(loads - SCALE, 0).sum()) / SCALE
        if value > self.dual.value:
            self.dual = Dual(value, weights, loads / SCALE)
