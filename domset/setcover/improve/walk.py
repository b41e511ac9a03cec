"""A random walk that picks one set from each group until all elements are covered.

This is probSAT (Balint and Schöning) with a group for a variable: take an uncovered element, and
switch to one of its holders, most likely the one whose group then gives up least.
"""

import random

import numpy as np

from domset.control import Control
from domset.setcover.rows import Ints, Rows, flagged

# A switch that may uncover b elements has the weight (OFFSET + b) ** -EXPONENT, as for 3-SAT.
OFFSET, EXPONENT = 0.9, 2.06
ENTRIES_BETWEEN_CHECKS = 10_000


class Walk:
    """A random walk over choices of one set from each group, which can be paused and resumed.

    Every holder must be in some group.
    """

    def __init__(self, groups: Rows, holders: Rows, set_count: int, seed: int) -> None:
        group_of = np.zeros(set_count, np.intp)
        group_of[groups.members] = groups.owners()
        picks, sets = groups.members[groups.starts[:-1]], holders.transposed(set_count)
        is_picked = flagged(picks, set_count)
        counts = holders.count(is_picked)
        sums = holders.fold(np.add, np.where(is_picked, np.arange(set_count), 0))
        self._group_of: list[int] = group_of.tolist()
        self._picks: list[int] = picks.tolist()
        self._sets, self._holders = sets.lists(), holders.lists()
        # Of each element's picked holders: where the count is 1, the sum names the holder.
        self._counts: list[int] = counts.tolist()
        self._sums: list[int] = sums.tolist()
        # How many elements each picked set covers alone.
        self._losses: list[int] = np.bincount(
            sums[counts == 1].astype(np.intp), minlength=set_count
        ).tolist()
        self._uncovered: list[int] = np.flatnonzero(counts == 0).tolist()
        self._places: list[int] = (np.cumsum(counts == 0) - 1).tolist()  # in `_uncovered`
        self._best, self._fewest = self._picks.copy(), len(self._uncovered)
        self._weights = [(OFFSET + loss) ** -EXPONENT for loss in range(sets.lengths.max() + 1)]
        self._random = random.Random(seed).random

    def run(self, control: Control, entries: float) -> Ints:
        """Walk on, and return the picks that have left fewest elements uncovered.

        The budget counts the entries looked at, since a step on long sets costs far more.
        """
        while self._uncovered and entries > 0:
            control.check()
            steps, work = self._steps(ENTRIES_BETWEEN_CHECKS)
            control.stats["walk_steps"] += steps
            entries -= work
        return np.array(sorted(self._best))

    def _steps(self, entries: int) -> tuple[int, int]:
        """Switch sets until `entries` were looked at or all is covered; return steps and work."""
        sets, picks, group_of, weights = self._sets, self._picks, self._group_of, self._weights
        counts, sums, losses, uncovered = self._counts, self._sums, self._losses, self._uncovered
        places, steps, work = self._places, 0, 0
        while uncovered and work < entries:
            options = self._holders[uncovered[int(self._random() * len(uncovered))]]
            chances = [weights[losses[picks[group_of[key]]]] for key in options]
            draw = self._random() * sum(chances)
            for new, chance in zip(options, chances, strict=True):  # noqa: B007
                if (draw := draw - chance) < 0:
                    break
            old, picks[group_of[new]] = picks[group_of[new]], new
            steps += 1
            work += len(options) + len(sets[new]) + len(sets[old])
            for element in sets[new]:
                if (before := counts[element]) == 1:
                    losses[sums[element]] -= 1
                elif not before:
                    losses[new] += 1
                    if (last := uncovered.pop()) != element:
                        uncovered[places[element]], places[last] = last, places[element]
                counts[element] = before + 1
                sums[element] += new
            losses[old] = 0
            for element in sets[old]:
                after = counts[element] = counts[element] - 1
                sums[element] -= old
                if after == 1:
                    losses[sums[element]] += 1
                elif not after:
                    places[element] = len(uncovered)
                    uncovered.append(element)
            if len(uncovered) < self._fewest:
                self._best, self._fewest = picks.copy(), len(uncovered)
        return steps, work
