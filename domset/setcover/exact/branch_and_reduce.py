"""Branch and reduce: apply the first of seven rules that fits, the last of which is to branch.

After van Rooij and Bodlaender, "Exact algorithms for dominating set" (2011). Rules 1 to 3 are
`EditableCover.simplify`. We add one cut: a branch ends once it cannot beat the best cover so far.
"""

from collections.abc import Callable
from itertools import count

import numpy as np

from domset.control import Control
from domset.setcover.exact.matching import maximum_matching
from domset.setcover.instance import SetCover
from domset.setcover.reduce.editable import EditableCover

# What `family.watch` hears of besides rules 1 to 7.
CUT, NO_BETTER, BACK = 8, 9, 10


class BranchAndReduce:
    """MSC's search for a smallest cover, by its seven rules."""

    def __init__(self, cover: SetCover, control: Control) -> None:
        self.family = EditableCover(cover, control)
        self._cover, self._control = cover, control
        self._folds: list[tuple[int, int, int, int]] = []  # rule 5's Q, R, R₁ and R₂
        self._new_keys = count(len(cover.sets))

    def run(self, lower: int, upper: int, offer: Callable[[list[int]], None]) -> int:
        """Return the size of a smallest cover, passing ever smaller covers to `offer` on the way.

        The size is known to be at least `lower`, and only covers smaller than `upper` are offered.
        """
        family = self.family
        family.rare += np.flatnonzero(self._cover.holders.lengths == 1).tolist()
        family.sets.suspect(range(len(self._cover.sets)))
        family.holders.suspect(range(len(self._cover.holders)))
        untried: list[tuple[int, int, int, int]] = []  # a set to drop, and the state to go back to
        while upper > lower:
            self._control.check()
            family.simplify()
            size = len(family.taken) + len(self._folds)
            if not family.missing:
                if size < upper:
                    upper = size
                    offer(self.unfolded())
                elif family.watch:
                    family.watch(NO_BETTER)
            else:
                lengths = list(map(len, family.sets.values()))
                longest = max(lengths)
                if size - (-family.missing // longest) < upper:
                    if self._take_by_counting() or self._fold():
                        continue
                    if longest <= 2:
                        self._match()
                        continue
                    largest = list(family.sets)[lengths.index(longest)]
                    self._fire(7, largest)
                    self._control.stats["branches"] += 1
                    state = len(family.trail), len(family.taken), len(self._folds)
                    untried.append((largest, *state))
                    family.take(largest)
                    continue
                if family.watch:
                    family.watch(CUT, size, longest)
            if not untried:
                break
            largest, edits, taken, folds = untried.pop()
            family.restore(edits)
            del family.taken[taken:], self._folds[folds:]
            if family.watch:
                family.watch(BACK, largest)
            # Rule 1 had not fitted, so each of its elements has another holder.
            family.drop_set(largest)
        return upper

    def _fire(self, rule: int, *keys: int) -> None:
        self.family.fired[rule] += 1
        if self.family.watch:
            self.family.watch(rule, *keys)

    def _partners(self) -> dict[int, list[int]]:
        """Map each set to its partners: the other holders of its elements that have just two."""
        partners: dict[int, list[int]] = {}
        for first, second in [row for row in self.family.holders.values() if len(row) == 2]:
            partners.setdefault(first, []).append(second)
            partners.setdefault(second, []).append(first)
            self.family.spend(2)
        return partners

    def _take_by_counting(self) -> bool:
        """Apply rule 4, which takes a set R, if it fits anywhere; return whether it did.

        A cover without R has its k partners, which R and k − 1 sets can replace.
        """
        sets = self.family.sets
        for key, partners in self._partners().items():
            outside = {e for partner in partners for e in sets[partner] if e not in sets[key]}
            self.family.spend(len(outside))
            if len(outside) < len(partners):
                self._fire(4, key, *partners)
                self.family.take(key)
                return True
        return False

    def _fold(self) -> bool:
        """Apply rule 5, which merges two sets, if it fits anywhere; return whether it did.

        A cover takes R = {e, f} or both its partners, and one new set stands for that choice.
        """
        family = self.family
        for key, partners in self._partners().items():
            if len(partners) == len(family.sets[key]) == 2:
                first, second = partners
                self._fire(5, key, first, second, new_key := next(self._new_keys))
                for element in list(family.sets[key]):
                    family.drop_element(element)
                merged = family.sets[first] | family.sets[second]
                family.drop_set(first)
                family.drop_set(second)
                family.add_set(new_key, merged)
                self._folds.append((new_key, key, first, second))
                return True
        return False

    def _match(self) -> None:
        """Finish the cover by a maximum matching, once every set has two elements (rule 6).

        The sets are edges. Each element that stays unmatched gets one more edge.
        """
        family = self.family
        edges: dict[int, dict[int, int]] = {}
        for key, row in family.sets.items():
            if row:  # rules 1 and 2 leave no set of one element
                first, second = row
                edges.setdefault(first, {})[second] = edges.setdefault(second, {})[first] = key
        mates = maximum_matching(edges, self._control)
        chosen = [edges[element][mate] for element, mate in mates.items() if element < mate]
        chosen += [next(iter(family.holders[element])) for element in edges if element not in mates]
        self._fire(6, *chosen)
        for key in chosen:
            family.take(key)

    def unfolded(self) -> list[int]:
        """Return the sets taken, with each that rule 5 merged replaced by the original sets."""
        chosen = set(self.family.taken)
        for merged, key, first, second in reversed(self._folds):
            chosen |= {first, second} if merged in chosen else {key}
            chosen.discard(merged)
        return sorted(chosen)
