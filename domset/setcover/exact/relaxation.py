"""The linear relaxation of a set cover, by a primal-dual method that needs only sparse products.

Any weights y ≥ 0 on the elements prove a bound: with load(S) the weight that set S holds, no cover
is cheaper than Σy − Σ max(0, load(S) − cost(S)). So the bound is true wherever the iteration stops.
"""

from dataclasses import dataclass

import numpy as np

from domset.control import Control
from domset.setcover.instance import SCALE, SetCover
from domset.setcover.rows import Flags, Floats, Ints

STEPS_IN_ROUND = 64


@dataclass(frozen=True, eq=False)
class Dual:
    """Weights on the elements, and the lower bound that they prove.

    `total` and `slacks` are in multiples of the top cost / SCALE; `weights` in top costs.
    """

    total: int  # no cover is cheaper
    weights: Floats
    slacks: Ints  # cost − load: what taking a set adds to the total, or if negative, leaving it
    top_cost: int

    @property
    def value(self) -> float:
        return self.total / SCALE

    @property
    def bound(self) -> int:
        return -(-self.total * self.top_cost // SCALE)

    def fixed(self, limit: int) -> tuple[Flags, Flags]:
        """Flag the sets that every cover of cost up to `limit` holds, and those none holds."""
        room = limit * SCALE // self.top_cost - self.total
        return -self.slacks > room, self.slacks > room


def quick_bounds(cover: SetCover, labels: Ints) -> Ints:
    """Return a lower bound on the cost of covering each labelled group of elements.

    Each element weighs the least cost per element among its holders.
    """
    weights = cover.holders.fold(np.minimum, cover.scaled_costs // cover.sets.lengths)
    totals = np.bincount(labels, weights).astype(np.int64)
    if cover.costs is not None:
        totals = totals.astype(object) * cover.top_cost
    return -(-totals // SCALE)


def quick_bound(cover: SetCover) -> int:
    return int(quick_bounds(cover, np.zeros(len(cover.holders), int)).sum())


class Relaxation:
    """An approximate solution of a cover's linear relaxation, improved round by round.

    It ignores rivalries.
    """

    def __init__(self, cover: SetCover) -> None:
        self._cover = cover
        self.shares: Floats = np.zeros(len(cover.sets), np.float32)
        self._weights: Floats = np.zeros(len(cover.holders), np.float32)
        self.dual = Dual(0, self._weights, cover.scaled_costs, cover.top_cost)

    def improve(self, control: Control) -> None:
        """Take one round of primal-dual steps, and keep the best dual solution met."""
        sets, holders = self._cover.sets, self._cover.holders
        prices = self._cover.prices.astype(np.float32)
        # Shares are about 1 and weights about the price of a cheap holder; so are their steps.
        balance = max(holders.fold(np.minimum, prices).mean(), np.float32(1 / SCALE))
        set_step = 1 / balance / sets.lengths.astype(np.float32)
        element_step = balance / holders.lengths.astype(np.float32)
        shares, weights = self.shares, self._weights
        total = np.zeros_like(weights)
        for step in range(1, STEPS_IN_ROUND + 1):
            control.check()
            control.stats["relaxation_steps"] += 1
            moved = np.maximum(shares + set_step * (sets.fold(np.add, weights) - prices), 0)
            lack = 1 - holders.fold(np.add, 2 * moved - shares)
            shares, weights = moved, np.maximum(weights + element_step * lack, 0)
            total += weights
            if step % 32 == 0:
                # The steps circle the optimum, so their mean is often nearer than the last.
                self._try(total / step)
                self._try(weights)
                self.shares, self._weights = shares, weights

    def _try(self, weights: Floats) -> None:
        """Keep these weights as the dual solution if they prove a higher bound."""
        whole = np.rint(weights * SCALE).astype(np.int64)
        slacks = self._cover.scaled_costs - self._cover.sets.fold(np.add, whole)
        total = int(whole.sum() + np.minimum(slacks, 0).sum())
        if total > self.dual.total:
            self.dual = Dual(total, weights, slacks, self._cover.top_cost)
