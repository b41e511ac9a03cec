"""Whom each vertex dominates, under any kind."""

from collections.abc import Iterator

import numpy as np

from domset import limits
from domset.control import Control
from domset.domination.question import Kind
from domset.setcover.improve.greedy import FREE_ENTRIES
from domset.setcover.rows import Ints, Rows, pair_keys, rows_of_keys

MARKED_BYTES = 2**25
ENTRIES_AT_ONCE = 2_000_000
MAX_PRODUCT_ORDER = 4_000


def reach_of(closed: Rows, kind: Kind, control: Control) -> Rows:
    """Return a row for each vertex with the vertices that it dominates under this kind.

    `closed` holds each vertex and its successors. Too many pairs raise a `ValueError`.
    """
    rows = closed
    if kind.distance > 1 and len(closed.members) > len(closed):
        order = len(closed)
        most = order + limits.MAX_EDGES * (1 if kind.directed else 2)
        # Everything that points to a vertex reaches all that it points to.
        pairs = closed.lengths.astype(np.int64) * np.bincount(closed.members)
        _check_pairs(int(pairs.max()), most, kind)
        is_dense = order <= MAX_PRODUCT_ORDER and len(closed.members) * 25 > order**2
        found, count = [], 0
        for keys in (_by_products if is_dense else _by_search)(closed, kind.distance, control):
            _check_pairs(count := count + len(keys), most, kind)
            found.append(keys)
        rows = rows_of_keys(np.sort(np.concatenate(found)), order)
    return without_self(rows) if kind.total else rows


def without_self(rows: Rows) -> Rows:
    """Turn closed neighbourhoods into open ones, by taking each vertex out of its own row."""
    return rows.where(rows.members != rows.owners())


def both_ways(rows: Rows) -> Rows:
    owners, order = rows.owners(), len(rows)
    keys = np.concatenate(
        (pair_keys(owners, rows.members, order), pair_keys(rows.members, owners, order))
    )
    return rows_of_keys(_distinct(keys), order)


def _distinct(keys: Ints) -> Ints:
    keys = np.sort(keys)
    return keys[np.diff(keys, prepend=-1) > 0]


def _check_pairs(count: int, most: int, kind: Kind) -> None:
    if count > most:
        raise ValueError(
            f"More than {limits.MAX_EDGES:,} pairs of vertices lie within distance "
            f"{kind.distance}, which is the limit on edges. Choose a smaller distance."
        )


def _by_search(closed: Rows, distance: int, control: Control) -> Iterator[Ints]:
    """Yield the pairs within `distance`, as source · n + target, by breadth-first search.

    A block of sources is searched at once.
    """
    order, work = len(closed), 0
    block = min(order, max(1, MARKED_BYTES // order))
    is_met = np.zeros(block * order, bool)
    for first in range(0, order, block):
        sources = np.arange(min(block, order - first))
        level = sources * order + sources + first
        is_met[level] = True
        met = [level]
        yield level + np.int64(first * order)
        for _ in range(distance):
            sources, targets = np.divmod(level, order)
            count = len(met)
            for some in Rows.of(closed.lengths[targets], targets).slices(ENTRIES_AT_ONCE):
                rows = closed.take(targets[some])
                if (work := work + len(rows.members)) > FREE_ENTRIES:
                    control.check()
                keys = np.repeat(sources[some] * order, rows.lengths) + rows.members
                met.append(keys := _distinct(keys[~is_met[keys]]))
                is_met[keys] = True
                yield keys + np.int64(first * order)
            if not len(level := np.concatenate(met[count:])):
                break
        is_met[np.concatenate(met)] = False


def _by_products(closed: Rows, distance: int, control: Control) -> Iterator[Ints]:
    """Yield the pairs within `distance`, as source · n + target, by dense matrix products."""
    order = len(closed)
    step = closed.dense(order).astype(np.float32)
    for first in range(0, order, 256):
        reach = step[first : first + 256]
        for _ in range(distance - 1):
            if step.size > FREE_ENTRIES:
                control.check()
            reach, before = np.minimum(reach @ step, 1), reach
            if np.array_equal(reach, before):
                break
        yield np.flatnonzero(reach) + first * order
