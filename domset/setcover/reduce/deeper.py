"""Slower reduction rules for sparse components that stay open: pairs, counting and folding.

The pair rule is the two-vertex rule of Alber, Fellows and Niedermeier, put in terms of sets.
Counting and folding are MSC's rules 4 and 5. All count sets, so they are for plain covers.
"""

import numpy as np

from domset.control import Control
from domset.setcover.instance import SetCover
from domset.setcover.reduce.careful import CarefulCover
from domset.setcover.reduce.rules import Reduction
from domset.setcover.rows import Rows

SHORT_ROW = 12  # a longer set or element is seldom caught, and costs most to look at
SAMPLE = 500
WORTHWHILE = 0.01  # another pass follows if this share of the elements has gone


def deeply_reduced(cover: SetCover, control: Control) -> Reduction | None:
    """Shrink a plain cover by the pair, counting and folding rules.

    The result is None if the cover is not plain, or if the rules hardly shrink a sample of it.
    """
    if not cover.is_plain:
        return None
    family = _DeeperCover(cover, control)
    family.one_pass(step=1 + len(cover.holders) // SAMPLE)
    if len(cover.holders) - family.missing <= WORTHWHILE * min(SAMPLE, len(cover.holders)):
        return None
    while True:
        before = family.missing
        family.one_pass()
        if before - family.missing <= WORTHWHILE * before:
            return family.reduction()


class _DeeperCover(CarefulCover):
    def __init__(self, cover: SetCover, control: Control) -> None:
        super().__init__(cover, control)
        self._set_count, self._element_count = len(cover.sets), len(cover.holders)
        self._stats = control.stats
        self._folds: list[tuple[int, int, int]] = []  # the set that stands for two, R, the second

    def one_pass(self, step: int = 1) -> None:
        for element in range(0, self._element_count, step):
            if 1 < len(self.holders[element]) <= SHORT_ROW:
                self._try_pairs(element)
        for key in range(0, self._set_count, step):
            if self.sets[key] and (self._count(key) or self._fold(key)):
                self.simplify()

    def _try_pairs(self, element: int) -> None:
        """Apply the pair rule to two sets that together hold all that this element's holders do."""
        sets, holders = self.sets, self.holders
        rows = [sets[key] for key in holders[element]]
        self.spend(work := sum(map(len, rows)))
        if work > SHORT_ROW**2:
            return
        around = set().union(*rows)
        for first in holders[element]:
            if not 0 < len(rest := around.difference(sets[first])) <= SHORT_ROW:
                continue
            for second in holders[next(iter(rest))]:
                if rest <= sets[second].keys() and self._use_pair(first, second):
                    self._stats["pair_rule"] += 1
                    self.simplify()
                    return

    def _use_pair(self, first: int, second: int) -> bool:
        """Take from a pair's inner elements the holders they do not need; return if any went.

        The inner elements are those whose holders all lie inside the pair.

        A cover that spends two sets on them may as well take the pair. So they need no other
        holder than the pair, and the sets that hold them all.
        """
        sets, holders = self.sets, self.holders
        both = sets[first].keys() | sets[second].keys()
        self.spend(4 * len(both))
        inner = [e for e in both if all(sets[key].keys() <= both for key in holders[e])]
        if len(inner) < 2:
            return False
        kept = set(holders[inner[0]]).intersection(*(holders[e] for e in inner[1:]))
        if first not in kept and second not in kept:
            kept |= {first, second}
        needless = [(key, e) for e in inner for key in holders[e] if key not in kept]
        for key, element in needless:
            del sets[key][element], holders[element][key]
            sets.suspect([key])
            holders.suspect([element])
            self.rare.append(element)
        return bool(needless)

    def _partners(self, key: int) -> set[int]:
        """Return the other holders of those of the set's elements that have just two."""
        self.spend(len(self.sets[key]))
        rows = map(self.holders.__getitem__, self.sets[key])
        return {other for row in rows if len(row) == 2 for other in row} - {key}

    def _count(self, key: int) -> bool:
        """Take the set if the counting rule allows it, and return whether it did.

        A cover without the set has its k partners, which it and k − 1 sets may replace.
        """
        partners, outside = self._partners(key), set[int]()
        for other in partners:
            outside |= self.sets[other].keys() - self.sets[key].keys()
            if len(outside) >= len(partners):
                return False
        if partners:
            self._stats["counting_rule"] += 1
            self.take(key)
        return bool(partners)

    def _fold(self, key: int) -> bool:
        """Merge the set's two partners if the folding rule allows it, and return whether it did.

        A cover takes R = {e, f} or both its partners; the first of them stands for both.
        """
        sets = self.sets
        if len(sets[key]) != 2 or len(partners := self._partners(key)) != 2:
            return False
        first, second = sorted(partners)
        self._stats["folding_rule"] += 1
        self.take(key)
        for element in sets[second]:
            sets[first][element] = self.holders[element][first] = None
        self.drop_set(second)
        for element in sets[first]:
            sets.suspect(self.holders[element])
        self.holders.suspect(sets[first])
        self._folds.append((first, key, second))
        return True

    def reduction(self) -> Reduction:
        names = np.array([key for key in range(self._set_count) if self.sets[key]], np.intp)
        rows = [sorted(row) for e in range(self._element_count) if (row := self.holders[e])]
        holders = Rows.of_lists(rows)
        holders = Rows(holders.starts, names.searchsorted(holders.members))
        rest = SetCover(holders.transposed(len(names)), holders, names)
        return Reduction(np.array(self.taken, np.intp), len(self.taken), rest, tuple(self._folds))
