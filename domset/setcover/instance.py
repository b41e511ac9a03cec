"""A set cover, held both ways round: the elements of each set, and the sets of each element."""

from dataclasses import dataclass

import numpy as np

from domset.limits import MAX_DENSE_BYTES
from domset.setcover.rows import Flags, Ints, Rows

# A dense matrix is held as bytes and as float32, and the bytes once more transposed.
DENSE_BYTES_PER_CELL = 6


@dataclass(frozen=True, eq=False)
class SetCover:
    """No set is empty, and every element lies in some set."""

    sets: Rows  # the elements of each set
    holders: Rows  # the sets of each element
    names: Ints  # each set's number in whatever this was cut from; ascending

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
        """One row for each set."""
        return self.sets.dense(len(self.holders))

    def restricted(self, sets: Flags, elements: Flags) -> "SetCover":
        """The flagged elements, and those flagged sets that hold any of them."""
        sets = sets & self.sets.fold(np.logical_or, elements)
        names = np.flatnonzero(sets)
        return SetCover(
            (self.sets if sets.all() else self.sets.take(names)).within(elements),
            (self.holders if elements.all() else self.holders.take(elements.nonzero()[0])).within(
                sets
            ),
            names,
        )

    def tally(self, chosen: Ints) -> tuple[Ints, Ints, Ints]:
        """Of a cover: each element's chosen holders, counted and summed, and each set's loss.

        Where the count is 1 the sum names the holder, whose loss is the number of such elements.
        """
        rows = self.sets.take(chosen)
        counts = np.bincount(rows.members)
        sums = np.bincount(rows.members, chosen[rows.owners()]).astype(np.int64)
        return counts, sums, np.bincount(sums[counts == 1], minlength=len(self.sets))

    def missed_by(self, chosen: Ints) -> Flags:
        missing = np.ones(len(self.holders), bool)
        missing[self.sets.take(chosen).members] = False
        return missing
