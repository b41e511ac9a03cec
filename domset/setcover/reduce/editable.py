"""A set cover that can be edited and restored, and the three rules that shrink it."""

from collections import Counter, deque
from collections.abc import Callable, Iterable
from itertools import islice

from domset.control import Control
from domset.setcover.instance import SetCover
from domset.setcover.rows import Rows

# A dict of ints serves as a set: it keeps its order, and the garbage collector never walks it.
Row = dict[int, None]
WORK_BETWEEN_CHECKS = 20_000
LONG_ROW = 200


class _Table(dict[int, Row]):
    """Editable rows, each unpacked when first used, so a few edits to a huge cover cost little."""

    def __init__(self, rows: Rows, control: Control) -> None:
        self._control = control
        self._starts, self._members = rows.starts.data, rows.members.data
        self.suspects: deque[int] = deque()  # rows that shrank, and may now lie inside another
        self.queued: set[int] = set()

    def __missing__(self, key: int) -> Row:
        row = self[key] = dict.fromkeys(self._members[self._starts[key] : self._starts[key + 1]])
        if len(row) > LONG_ROW:
            self._control.check()
        return row

    def suspect(self, keys: Iterable[int]) -> None:
        fresh = [key for key in keys if key not in self.queued]
        self.queued.update(fresh)
        self.suspects.extend(fresh)

    def next_suspect(self) -> int:
        self.queued.remove(key := self.suspects.popleft())
        return key


class EditableCover:
    """A set cover whose sets and elements can be dropped, with a trail for undoing that.

    A dropped set or element has an empty row.
    """

    def __init__(self, cover: SetCover, control: Control) -> None:
        self.sets, self.holders = _Table(cover.sets, control), _Table(cover.holders, control)
        self.taken: list[int] = []
        self.missing = len(cover.holders)
        self.rare: list[int] = []  # elements that have come down to one holder, or none
        self.trail: list[int] = []  # each edited set's key, or ~element
        self._old_rows: list[Row] = []
        self.fired: Counter[int] = Counter()  # by rule
        # Told of each move before it is made: the rule, and the sets or elements concerned.
        self.watch: Callable[..., None] | None = None
        self._control = control
        self._work = 0

    def take(self, key: int) -> None:
        self.taken.append(key)
        for element in list(self.sets[key]):
            self.drop_element(element)

    def drop_set(self, key: int) -> None:
        row, self.sets[key] = self.sets[key], {}
        self.trail.append(key)
        self._old_rows.append(row)
        for element in row:
            holders = self.holders[element]
            del holders[key]
            if len(holders) < 2:
                self.rare.append(element)
        self.holders.suspect(row)
        self.spend(len(row))

    def drop_element(self, element: int) -> None:
        row, self.holders[element] = self.holders[element], {}
        self.trail.append(~element)
        self._old_rows.append(row)
        self.missing -= 1
        sets = self.sets
        for key in row:
            del sets[key][element]
        sets.suspect(row)
        self.spend(len(row))

    def add_set(self, key: int, elements: Row) -> None:
        self.trail.append(key)
        self._old_rows.append({})
        self.sets[key] = elements
        for element in elements:
            self.holders[element][key] = None
            self.sets.suspect(self.holders[element])

    def restore(self, length: int) -> None:
        """Undo every edit since the trail had this length."""
        while len(self.trail) > length:
            edit, row = self.trail.pop(), self._old_rows.pop()
            is_set, key = edit >= 0, max(edit, ~edit)
            table, across = (self.sets, self.holders) if is_set else (self.holders, self.sets)
            for other in table[key]:
                del across[other][key]
            for other in row:
                across[other][key] = None
            table[key] = row
            self.missing += not is_set
            self.spend(len(row))

    def simplify(self) -> None:
        """Apply the first of rules 1 to 3 that fits, until none does."""
        sets, holders = self.sets, self.holders
        while True:
            if self.rare:
                if len(row := holders[element := self.rare.pop()]) == 1:
                    self.fired[1] += 1
                    if self.watch:
                        self.watch(1, element)
                    self.take(next(iter(row)))
            elif sets.suspects:
                key = sets.next_suspect()
                if around := self._around(key, sets, holders, first_only=True):
                    self.fired[2] += 1
                    if self.watch:
                        self.watch(2, key, *around)
                    self.drop_set(key)
            elif holders.suspects:
                kept = holders.next_suspect()
                for element in self._around(kept, holders, sets):
                    self.fired[3] += 1
                    if self.watch:
                        self.watch(3, kept, element)
                    self.drop_element(element)
            else:
                return

    def spend(self, work: int) -> None:
        self._work += work + 5
        if self._work > WORK_BETWEEN_CHECKS:
            self._work = 0
            self._control.check()

    def _around(
        self, key: int, table: _Table, across: _Table, first_only: bool = False
    ) -> list[int]:
        """Return the other rows of the table that contain the whole of row `key`."""
        row = table[key].keys()
        if not row:
            return []
        others = min(map(across.__getitem__, islice(row, 4)), key=len)
        self.spend(len(others) + len(row))
        found = (other for other in others if row <= table[other].keys() and other != key)
        return list(islice(found, 1) if first_only else found)
