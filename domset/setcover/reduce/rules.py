"""Shrink a set cover by MSC's first three rules, which never lose its optimum."""

from dataclasses import dataclass, replace

import numpy as np

from domset.control import Control
from domset.setcover.instance import SetCover
from domset.setcover.reduce.careful import CarefulCover
from domset.setcover.reduce.editable import EditableCover
from domset.setcover.rows import Flags, Ints, Rows, pair_keys

SCREENED_ENTRIES = 1_500  # below this, looking at every row costs less than screening them
MAX_PRODUCT_ORDER = 1_000
MAX_SCREENED_LENGTH = 64  # a longer row fills its signature, and is seldom inside another


@dataclass(frozen=True, eq=False)
class Reduction:
    """The outcome of reducing a cover: the sets taken, and the smaller cover that is left."""

    taken: Ints
    cost: int  # what they add to the cost of a cover of the rest
    rest: SetCover
    # Where the first set of a fold is chosen, the second goes; the third, if another, comes in.
    folds: tuple[tuple[int, int, int], ...] = ()

    def within(self, cover: SetCover) -> "Reduction":
        """Return this reduction of `cover` with its sets renamed by `cover.names`.

        The reduction must have no folds.
        """
        names = cover.names
        return Reduction(
            names[self.taken], self.cost, replace(self.rest, names=names[self.rest.names])
        )

    def lifted(self, chosen: Ints | Flags) -> Ints:
        """Turn a cover of the reduced problem into one of the original, dearer by `cost`."""
        sets = np.concatenate((self.taken, self.rest.names[chosen]))
        if not self.folds:
            return sets
        keys = set(sets.tolist())
        for first, key, second in reversed(self.folds):
            if first in keys:
                keys ^= {key, second}
        return np.array(sorted(keys), np.intp)


def reduced(cover: SetCover, control: Control, keep_ties: bool = False) -> Reduction:
    """Apply rules 1 to 3, and return the sets that they take and the cover that is left.

    Some cheapest cover holds the sets taken; with `keep_ties`, all do.
    """
    family = CarefulCover(cover, control, keep_ties)
    sets, elements = simplified(family, cover, control)
    return Reduction(
        np.array(family.taken, np.intp), cover.cost(family.taken), cover.restricted(sets, elements)
    )


def simplified(family: EditableCover, cover: SetCover, control: Control) -> tuple[Flags, Flags]:
    """Apply the rules, and flag the sets and the elements that they leave."""
    family.rare += np.flatnonzero(cover.holders.lengths == 1).tolist()
    family.sets.suspect(_suspects(cover.sets, cover.holders, control).tolist())
    family.holders.suspect(_suspects(cover.holders, cover.sets, control).tolist())
    family.simplify()
    sets, elements = np.ones(len(cover.sets), bool), np.ones(len(cover.holders), bool)
    edits = np.array(family.trail, np.intp)
    sets[edits[edits >= 0]] = elements[~edits[edits < 0]] = False
    control.check()
    return sets, elements


def _suspects(rows: Rows, across: Rows, control: Control) -> Ints:
    """Return the rows that may be subsets of another row; every row that is one is among them."""
    if len(rows.members) < SCREENED_ENTRIES:
        return np.arange(len(rows))
    if max(len(rows), len(across)) <= MAX_PRODUCT_ORDER and len(rows.members) > 10 * len(rows):
        matrix = rows.dense(len(across)).astype(np.float32)
        return np.flatnonzero((matrix @ matrix.T == rows.lengths[:, None]).sum(axis=1) > 1)
    return np.flatnonzero(_by_signature(rows, across, control))


def _by_signature(rows: Rows, across: Rows, control: Control) -> Flags:
    """Flag the rows that may be subsets of another, by comparing 64-bit hashes.

    Each row is compared with the rows that share its rarest column.
    """
    control.check()
    columns = np.arange(len(across))
    bits = np.uint64(1) << (columns.astype(np.uint64) * np.uint64(0x9E3779B97F4A7C15) >> 58)
    signatures = rows.fold(np.bitwise_or, bits)
    control.check()
    rarest = rows.fold(np.minimum, pair_keys(across.lengths, columns, len(across))) % len(across)
    short = np.flatnonzero(rows.lengths <= MAX_SCREENED_LENGTH)
    if not len(short):
        return np.zeros(len(rows), bool)
    control.check()
    entries = np.sort(pair_keys(rows.owners(), rows.members, len(across)))
    flags = np.zeros(len(rows), bool)
    for some in Rows.of(across.lengths[rarest[short]], short).slices(1_000_000):
        control.check()
        pairs = across.take(rarest[short[some]])
        inner, outer = short[some][pairs.owners()], pairs.members
        kept = (signatures[inner] & ~signatures[outer] == 0) & (inner != outer)
        # A hub's signature is full and passes everything, so look two of the columns up.
        for places in rows.starts[:-1], rows.starts[1:] - 1:
            inner, outer = inner[kept], outer[kept]
            sought = pair_keys(outer, rows.members[places[inner]], len(across))
            kept = entries.take(np.searchsorted(entries, sought), mode="clip") == sought
        flags[inner[kept]] = True
    return flags
