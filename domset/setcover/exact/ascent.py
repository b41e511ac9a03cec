"""Branch and bound in plain Python, for small components with any costs and rivals.

The bound is a dual ascent: each missing element in turn takes as much weight as its holders' costs
still allow. It is all in whole numbers, so it is exact however fine the costs are.
"""

import math
from collections.abc import Iterator

from domset.control import Control
from domset.setcover.exact.batched import OverBudget
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SetCover


class AscentSearch:
    """Lists the covers within a cost limit, by branch and bound with a dual ascent."""

    def __init__(self, cover: SetCover, control: Control, limit: int) -> None:
        self.limit = limit  # the most that a cover may cost; it may be lowered on the way
        self.work, self.budget = 0, math.inf  # in entries looked at
        self._control = control
        self._costs: list[int] = cover.each_cost.tolist()
        self._holders = cover.holders.lists()
        self._rivals = cover.rivals.lists() if cover.rivals else [[]] * len(self._costs)

    def covers(self, taken: int | None = None, left: int | None = None) -> Iterator[list[int]]:
        """Yield covers that cost at most the limit, each once, and among them all minimal ones.

        If given, the set `taken` is in each of them, or the set `left` in none.
        """
        if taken is None:
            return self._extend([], 0, self._holders, set() if left is None else {left})
        missing = [row for row in self._holders if taken not in row]
        return self._extend([taken], self._costs[taken], missing, set(self._rivals[taken]))

    def _extend(
        self, chosen: list[int], cost: int, missing: list[list[int]], barred: set[int]
    ) -> Iterator[list[int]]:
        """Yield the covers within the limit that add sets which are not barred to `chosen`."""
        self._control.check()
        self.work += 10 + sum(map(len, missing))
        if self.work > self.budget:
            raise OverBudget
        if barred:
            missing = [[key for key in row if key not in barred] for row in missing]
        if not missing:
            if cost <= self.limit:
                yield chosen
            return
        missing = sorted(missing, key=len)
        if not missing[0]:
            return
        slacks, bound = self._costs.copy(), cost
        for row in missing:
            if weight := min(map(slacks.__getitem__, row)):
                bound += weight
                if bound > self.limit:
                    return
                for key in row:
                    slacks[key] -= weight
        room = self.limit - bound
        barred = {key for row in missing for key in row if slacks[key] > room}
        options = min(([key for key in row if key not in barred] for row in missing), key=len)
        for key in sorted(options, key=slacks.__getitem__):
            if bound + slacks[key] <= self.limit:
                rest = [row for row in missing if key not in row]
                spent = cost + self._costs[key]
                yield from self._extend([*chosen, key], spent, rest, {*barred, *self._rivals[key]})
            barred.add(key)


def solve_by_ascent(component: Incumbent, control: Control, budget: float) -> None:
    """Solve a small component exactly by branch and bound, or raise `OverBudget`."""
    search = AscentSearch(component.cover, control, component.upper - 1)
    search.budget = budget
    for found in search.covers():
        component.offer(found)
        if not component.gap:
            return
        search.limit = component.upper - 1
    component.prove(component.upper)
