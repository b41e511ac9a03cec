"""Shrink a set cover by MSC's first three rules, which never lose its optimum."""

import numpy as np

from domset.algorithms.control import Control
from domset.algorithms.family import Family
from domset.algorithms.rows import Flags, Ints, Rows
from domset.algorithms.set_cover import SetCover

SCREENED_ENTRIES = 1_500  # below this, looking at every row costs less than screening them
MAX_PRODUCT_ORDER = 1_000
MAX_SCREENED_LENGTH = 64  # a longer row fills its signature, and is seldom inside another


def reduced(cover: SetCover, control: Control) -> tuple[Ints, SetCover]:
    """Sets that some smallest cover holds, and what is left to cover."""
    family = Family(cover, control)
    family.rare += np.flatnonzero(cover.holders.lengths == 1).tolist()
    family.sets.suspect(_suspects(cover.sets, cover.holders, control).tolist())
    family.holders.suspect(_suspects(cover.holders, cover.sets, control).tolist())
    family.simplify()
    sets, elements = np.ones(len(cover.sets), bool), np.ones(len(cover.holders), bool)
    sets[[key for is_set, key, _ in family.trail if is_set]] = False
    elements[[key for is_set, key, _ in family.trail if not is_set]] = False
    return np.array(family.taken, np.int64), cover.restricted(sets, elements)


def _suspects(rows: Rows, across: Rows, control: Control) -> Ints:
    """The rows that may lie inside another."""
    if len(rows.members) < SCREENED_ENTRIES:
        return np.arange(len(rows))
    if max(len(rows), len(across)) <= MAX_PRODUCT_ORDER and len(rows.members) > 10 * len(rows):
        matrix = rows.dense(len(across)).astype(np.float32)
        return np.flatnonzero((matrix @ matrix.T == rows.lengths[:, None]).sum(axis=1) > 1)
    return np.flatnonzero(_by_signature(rows, across, control))


def _by_signature(rows: Rows, across: Rows, control: Control) -> Flags:
    """Hash each row to 64 bits, and compare it with the rows that share its rarest column."""
    control.check()
    columns = np.arange(len(across))
    bits = np.uint64(1) << (columns.astype(np.uint64) * np.uint64(0x9E3779B97F4A7C15) >> 58)
    signatures = rows.fold(np.bitwise_or, bits)
    control.check()
    rarest = rows.fold(np.minimum, across.lengths * len(across) + columns) % len(across)
    short = np.flatnonzero(rows.lengths <= MAX_SCREENED_LENGTH)
    flags = np.zeros(len(rows), bool)
    for some in Rows.of(across.lengths[rarest[short]], short).slices(1_000_000):
        control.check()
        pairs = across.take(rarest[short[some]])
        inner, outer = short[some][pairs.owners()], pairs.members
        flags[inner[(signatures[inner] & ~signatures[outer] == 0) & (inner != outer)]] = True
    return flags
