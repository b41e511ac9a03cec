"""Improve a cover one region at a time: free the sets around some place, and solve that exactly.

It suits components in which a region has a short border, such as maps and meshes.
"""

import random
from contextlib import suppress

import numpy as np

from domset.control import Control
from domset.setcover.exact.batched import OverBudget
from domset.setcover.exact.maxsat import CoreSearch
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SetCover
from domset.setcover.rows import Flags, flagged

FIRST_SIZE, LEAST_SIZE = 300, 40
INNER = 0.3
BUDGET = 1_500_000  # the work for one region; the size follows what that can solve


class RegionSearch:
    """Improves a component's cover by solving one small region of it after another."""

    def __init__(self, component: Incumbent, seed: int) -> None:
        self._component, self._random = component, random.Random(seed)
        self._size = float(FIRST_SIZE)
        self._visits = np.zeros(len(component.cover.sets))
        self._last_gain = component.upper, 0.0

    @property
    def idle_passes(self) -> float:
        """How often the search has gone over the whole component since the cover last improved."""
        return self._visits.mean() - self._last_gain[1]

    def run(self, control: Control, budget: float) -> None:
        component, cover = self._component, self._component.cover
        while budget > 0 and component.gap:
            control.check()
            control.stats["regions"] += 1
            least = np.flatnonzero(self._visits == self._visits.min())
            is_free = _around(cover, int(self._random.choice(least)), self._size)
            self._visits += is_free
            kept = component.best[~is_free[component.best]]
            if not (missing := cover.missed_by(kept)).any():
                component.offer(kept)
                budget -= cover.entries
                continue
            region = cover.restricted(is_free & ~cover.rivals_of(kept), missing)
            part = Incumbent(region, np.flatnonzero(np.isin(region.names, component.best)), 0)
            search = CoreSearch(part)
            try:
                with suppress(OverBudget):
                    search.run(control, BUDGET)
            finally:
                component.offer(np.concatenate((kept, region.names[part.best])))
            growth = 0.8 if part.gap else 1.15 if search.work < BUDGET / 4 else 1.02
            self._size = max(LEAST_SIZE, min(self._size * growth, len(cover.sets)))
            budget -= search.work + cover.entries
            if component.upper < self._last_gain[0]:
                self._last_gain = component.upper, self._visits.mean()


def has_regions(cover: SetCover) -> bool:
    """Return whether the cover is like a map, so that a region of it can be solved alone.

    At a few places it tests that most of what a region's sets hold has no holder outside.
    """
    inner = []
    for key in range(0, len(cover.sets), len(cover.sets) // 3 + 1):
        is_free = _around(cover, key, FIRST_SIZE)
        elements, counts = np.unique(
            cover.sets.take(is_free.nonzero()[0]).members, return_counts=True
        )
        inner.append(np.mean(counts == cover.holders.lengths[elements]))
    return bool(np.mean(inner) > INNER)


def _around(cover: SetCover, key: int, size: float) -> Flags:
    """Flag the `size` sets that are nearest to the set `key`."""
    level = np.array([key])
    is_met, room = flagged(level, len(cover.sets)), int(size) - 1
    while room and len(level):
        near = cover.holders.take(np.unique(cover.sets.take(level).members)).members
        level = np.unique(near[~is_met[near]])[:room]
        is_met[level] = True
        room -= len(level)
    return is_met
