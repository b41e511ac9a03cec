"""MSC's first three rules, made safe for costs, for rivals, and for keeping every cheapest cover.

Only rule 2 needs care: a set may go only if the larger one can always stand in for it.
"""

from itertools import islice

from domset.control import Control
from domset.setcover.instance import SetCover
from domset.setcover.reduce.editable import EditableCover


class CarefulCover(EditableCover):
    """An editable cover whose rules respect costs and rivals, and can keep every optimum.

    The cover must have a solution.
    """

    def __init__(self, cover: SetCover, control: Control, keep_ties: bool = False) -> None:
        super().__init__(cover, control)
        self.reasons: list[int] = []  # for each set taken, the element that had no other holder
        self._costs, self._rivals = cover.costs, cover.rivals
        self._keep_ties = keep_ties
        self._is_plain = cover.is_plain and not keep_ties

    def take(self, key: int) -> None:
        super().take(key)
        for rival in self._live_rivals(key):
            self.drop_set(rival)

    def simplify(self) -> None:
        """Apply rules 1 to 3 until none fits.

        Each rule takes all its suspects in one go, since the other would add them again.
        """
        sets, holders = self.sets, self.holders
        while self.rare or sets.suspects or holders.suspects:
            self._take_lone()
            while sets.suspects:
                if self._is_replaceable(key := sets.next_suspect()):
                    self.drop_set(key)
                    self._take_lone()
            while holders.suspects:
                self._drop_implied(holders.next_suspect())

    def _take_lone(self) -> None:
        while self.rare:
            if len(row := self.holders[element := self.rare.pop()]) == 1:
                self.reasons.append(element)
                self.take(next(iter(row)))

    def _drop_implied(self, element: int) -> None:
        holders = self.holders
        if row := holders[element].keys():
            others = min(map(self.sets.__getitem__, islice(row, 4)), key=len)
            self.spend(len(others) + len(row))
            for other in [e for e in others if row <= holders[e].keys() and e != element]:
                self.drop_element(other)

    def _is_replaceable(self, key: int) -> bool:
        """Return whether another set contains this one and can always stand in for it."""
        sets = self.sets
        if not (row := sets[key].keys()):
            return False
        others = min(map(self.holders.__getitem__, islice(row, 4)), key=len)
        self.spend(len(others) + len(row))
        for other in others:
            if row <= sets[other].keys() and other != key and self._stands_in(other, key):
                return True
        return False

    def _stands_in(self, other: int, key: int) -> bool:
        if self._is_plain:
            return True
        saving = 0 if self._costs is None else self._costs[key] - self._costs[other]
        if saving < self._keep_ties:
            return False
        # Whatever may be held beside the set must suit the other too.
        return {*self._live_rivals(other)} <= {key, *self._live_rivals(key)}

    def _live_rivals(self, key: int) -> list[int]:
        if self._rivals is None:
            return []
        self.spend(len(rivals := self._rivals[key].tolist()))
        return [rival for rival in rivals if self.sets[rival]]
