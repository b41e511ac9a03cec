"""A quick test of the last pick, which is where nearly all of a dense search would be spent."""

import numpy as np
from numpy.typing import NDArray

from domset.setcover.rows import Flags, Ints

SCREENED_ELEMENTS = 128


class LastPick:
    """Tables that tell quickly whether a single set can finish a cover.

    For each group of 8 elements and each subset of it, they list the sets that hold the subset.

    The sets that finish a cover are then an AND of one row of bits for each group. Only the first
    elements are looked at, so the test may pass a hopeless case but never fails a good one.
    """

    def __init__(self, matrix: Flags) -> None:
        screened = matrix[:, :SCREENED_ELEMENTS]
        self._outside = np.packbits(~screened, axis=1, bitorder="little")
        holders = _words(np.pad(screened.T, ((0, -screened.shape[1] % 8), (0, 0))))
        holders = holders.reshape(-1, 8, holders.shape[1])
        self._tables = np.full((len(holders), 256, holders.shape[2]), ~np.uint64(0))
        for bit in range(8):
            self._tables[:, 2**bit : 2 ** (bit + 1)] = (
                self._tables[:, : 2**bit] & holders[:, bit, None]
            )

    def may_finish(self, missing: Flags, allowed: Flags, rows: Ints, sets: Ints) -> Ints:
        """Return the positions of the pairs (row, set) that one more allowed set may complete."""
        rest = np.packbits(missing[:, :SCREENED_ELEMENTS], axis=1, bitorder="little")
        rest = rest.take(rows, axis=0) & self._outside.take(sets, axis=0)
        finishers = _words(allowed).take(rows, axis=0)
        for table, subsets in zip(self._tables, rest.T, strict=True):
            finishers &= table.take(subsets, axis=0)
        return np.unique(np.flatnonzero(finishers != 0) // finishers.shape[1])


def _words(flags: Flags) -> NDArray[np.uint64]:
    packed = np.zeros((len(flags), -(-flags.shape[1] // 64) * 8), np.uint8)
    packed[:, : -(-flags.shape[1] // 8)] = np.packbits(flags, axis=1)
    return packed.view(np.uint64)
