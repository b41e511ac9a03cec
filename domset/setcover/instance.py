"""A set cover, held both ways round: the elements of each set, and the sets of each element."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from domset.limits import MAX_DENSE_BYTES
from domset.setcover.rows import Flags, Floats, Ints, Rows, flagged

# A dense matrix is held as bytes and as float32, and the bytes once more transposed.
DENSE_BYTES_PER_CELL = 6
SCALE = 2**24  # bounds are added up in whole multiples of the top cost / SCALE, so none rounds up


class NoCover(Exception):
    """Raised when every cover would hold two rivals; lists elements that cannot all be covered."""


@dataclass(frozen=True, eq=False)
class SetCover:
    """A set cover problem: sets of elements, perhaps with costs and rivals.

    The holders of an element are the sets that contain it. Rivals are sets that no cover may take
    together. No set is empty, and every element has a holder.
    """

    sets: Rows  # the elements of each set
    holders: Rows  # the sets of each element
    names: Ints  # each set's number in whatever this was cut from; ascending
    # Positive whole numbers, so that sums and ties are exact; Python's own where int64 is too
    # short. None means 1 each.
    costs: Ints | None = None
    rivals: Rows | None = None  # for each set, those that a cover may not hold beside it

    @property
    def is_plain(self) -> bool:
        return self.costs is None and self.rivals is None

    def cost(self, chosen: Ints | list[int]) -> int:
        return len(chosen) if self.costs is None else int(self.costs[chosen].sum())

    @cached_property
    def each_cost(self) -> Ints:
        return np.ones(len(self.sets), np.int64) if self.costs is None else self.costs

    @cached_property
    def top_cost(self) -> int:
        return 1 if self.costs is None else int(self.costs.max(initial=1))

    @cached_property
    def scaled_costs(self) -> Ints:
        """The sets' costs in multiples of the top cost / SCALE, rounded down."""
        costs = self.each_cost if self.top_cost < 2**38 else self.each_cost.astype(object)
        return (costs * SCALE // self.top_cost).astype(np.int64)

    @cached_property
    def prices(self) -> Floats:
        """The sets' costs as floats, with 1 for the top one: for guessing, never for proving."""
        return np.maximum((self.each_cost / self.top_cost).astype(float), 1e-30)

    @property
    def entries(self) -> int:
        return len(self.sets.members)

    @property
    def cells(self) -> int:
        return len(self.sets) * len(self.holders)

    @property
    def fits_dense(self) -> bool:
        return self.cells * DENSE_BYTES_PER_CELL <= MAX_DENSE_BYTES

    def dense(self) -> Flags:
        """Return the cover as a boolean matrix of sets by elements."""
        return self.sets.dense(len(self.holders))

    def restricted(self, sets: Flags, elements: Flags) -> "SetCover":
        """Return the cover of only the flagged elements, by the flagged sets that hold any."""
        sets = sets & self.sets.fold(np.logical_or, elements)
        names = np.flatnonzero(sets)
        return SetCover(
            (self.sets if sets.all() else self.sets.take(names)).within(elements),
            (self.holders if elements.all() else self.holders.take(elements.nonzero()[0])).within(
                sets
            ),
            names,
            None if self.costs is None else self.costs[names],
            None if self.rivals is None else some_rivals(self.rivals.take(names).within(sets)),
        )

    def with_elements(self, holders: Rows) -> "SetCover":
        """Return the cover with more elements, each given as the row of its holders."""
        holders = self.holders.above(holders)
        sets = holders.transposed(len(self.sets))
        return SetCover(sets, holders, self.names, self.costs, self.rivals)

    def rivals_of(self, chosen: Ints) -> Flags:
        return flagged(self.rivals.take(chosen).members if self.rivals else [], len(self.sets))

    def accepts(self, chosen: Ints) -> bool:
        return not (self.missed_by(chosen).any() or self.rivals_of(chosen)[chosen].any())

    def tally(self, chosen: Ints) -> tuple[Ints, Ints, Ints]:
        """Return the count and the sum of each element's chosen holders, and each set's loss.

        Where the count is 1 the sum names the holder, whose loss is the number of such elements.
        """
        rows = self.sets.take(chosen)
        counts = np.bincount(rows.members)
        sums = np.bincount(rows.members, chosen[rows.owners()]).astype(np.intp)
        return counts, sums, np.bincount(sums[counts == 1], minlength=len(self.sets))

    def missed_by(self, chosen: Ints) -> Flags:
        missing = np.ones(len(self.holders), bool)
        missing[self.sets.take(chosen).members] = False
        return missing


def some_rivals(rivals: Rows) -> Rows | None:
    """Return the rivals, or None if there are none, which opens a component to every method."""
    return rivals if len(rivals.members) else None
