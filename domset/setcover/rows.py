"""A sparse 0/1 matrix in compressed rows, with the few operations that the solver needs."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

# Indices are np.intp, which has 32 bits in Pyodide. Costs, scaled sums and pair keys are np.int64.
Ints = NDArray[np.signedinteger[Any]]
Flags = NDArray[np.bool_]
Floats = NDArray[np.floating]


def flagged(places: Ints | list[int], count: int) -> Flags:
    flags = np.zeros(count, bool)
    flags[places] = True
    return flags


def pair_keys(rows: Ints, columns: Ints, width: int) -> Ints:
    """Return one sortable number for each (row, column), in 64 bits on every platform."""
    return rows * np.int64(width) + columns


def rows_of_keys(keys: Ints, order: int) -> "Rows":
    """Build a square matrix from the ascending `pair_keys` of its entries."""
    starts = np.searchsorted(keys, np.arange(order + 1) * np.int64(order))
    return Rows(starts, (keys % max(1, order)).astype(np.intp, copy=False))


@dataclass(frozen=True, eq=False)
class Rows:
    """A sparse 0/1 matrix: row r lists its columns in `members[starts[r] : starts[r + 1]]`."""

    starts: Ints  # row r is members[starts[r]:starts[r + 1]]
    members: Ints

    @classmethod
    def of(cls, lengths: Ints, members: Ints) -> "Rows":
        starts = np.zeros(len(lengths) + 1, np.intp)
        np.cumsum(lengths, out=starts[1:])
        return cls(starts, members)

    @classmethod
    def of_lists(cls, lists: Sequence[Collection[int]]) -> "Rows":
        lengths = np.fromiter(map(len, lists), np.intp, len(lists))
        return cls.of(lengths, np.fromiter(chain.from_iterable(lists), np.intp))

    def __len__(self) -> int:
        return len(self.starts) - 1

    def __getitem__(self, row: int) -> Ints:
        return self.members[self.starts[row] : self.starts[row + 1]]

    @cached_property
    def lengths(self) -> Ints:
        return self.starts[1:] - self.starts[:-1]

    def owners(self) -> Ints:
        """Return the number of the row to which each entry of `members` belongs."""
        return np.repeat(np.arange(len(self)), self.lengths)

    def take(self, rows: Ints) -> "Rows":
        lengths = self.lengths[rows]
        starts = Rows.of(lengths, rows).starts
        shifts = np.repeat(self.starts[rows] - starts[:-1], lengths)
        return Rows(starts, self.members[shifts + np.arange(starts[-1])])

    def within(self, columns: Flags) -> "Rows":
        """Return the matrix with only the flagged columns, numbered afresh."""
        if columns.all():
            return self
        kept = np.flatnonzero(columns[self.members])
        numbers = np.cumsum(columns) - 1
        return Rows(np.searchsorted(kept, self.starts), numbers[self.members[kept]])

    def where(self, entries: Flags) -> "Rows":
        """Return the matrix with only the flagged entries."""
        kept = np.flatnonzero(entries)
        return Rows(np.searchsorted(kept, self.starts), self.members[kept])

    def transposed(self, width: int) -> "Rows":
        order = np.argsort(self.members, kind="stable")
        return Rows.of(np.bincount(self.members, minlength=width), self.owners()[order])

    def above(self, other: "Rows") -> "Rows":
        """Return a matrix of these rows followed by the other's."""
        starts = np.concatenate((self.starts, other.starts[1:] + self.starts[-1]))
        return Rows(starts, np.concatenate((self.members, other.members)))

    def pairs(self) -> "Rows":
        """Return a row (i, j) for each entry above the diagonal of a symmetric matrix."""
        ends = np.column_stack((self.owners(), self.members))
        ends = ends[ends[:, 0] < ends[:, 1]]
        return Rows(np.arange(0, ends.size + 1, 2), ends.ravel())

    def fold(self, operation: np.ufunc, values: NDArray) -> NDArray:
        """Combine the `values` of each row's columns by `operation`. No row may be empty."""
        return operation.reduceat(values[self.members], self.starts[:-1])

    def count(self, columns: Flags) -> Ints:
        """Return how many flagged columns each row holds. No row may be empty."""
        return np.add.reduceat(columns[self.members], self.starts[:-1], dtype=np.intp)

    def lists(self) -> list[list[int]]:
        members = self.members.tolist()
        return [members[start:end] for start, end in pairwise(self.starts.tolist())]

    def dense(self, width: int) -> Flags:
        matrix = np.zeros((len(self), width), bool)
        matrix[self.owners(), self.members] = True
        return matrix

    def slices(self, entries: int) -> Iterator[Ints]:
        """Yield the row numbers in runs of about `entries` entries, to bound the time of a step."""
        cuts = np.searchsorted(self.starts, np.arange(entries, self.starts[-1], entries))
        for start, end in pairwise(sorted({0, *cuts.tolist(), len(self)})):
            yield np.arange(start, end)
