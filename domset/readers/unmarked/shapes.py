"""Cuts the numbers under a header into edges in every way: as tuples, lists or a matrix."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product

import numpy as np

from domset.readers.tables.kinds.matrix import mark_of_no_edge
from domset.readers.unmarked.numbers import ENDLESS, Numbers

_Spans = tuple[np.ndarray, np.ndarray]  # where each vertex's record starts and stops


@dataclass(frozen=True)
class Shape:
    """Arcs between vertices counted from 0, as one way of cutting up the numbers gives them."""

    traits: tuple[str, ...]  # keys of TRAITS
    arcs: np.ndarray
    support: float = 0  # how unlikely it is that the numbers fit this shape by chance
    order: int | None = None  # where the shape itself counts the vertices
    first: int = 1  # the name of vertex 0
    weights: np.ndarray | None = None
    named: np.ndarray | None = None  # vertices that head a list, which may be empty


TRAITS = {
    "pairs": "pairs of vertices",
    "columns": "a row of sources above a row of targets",
    "lists": "a list of neighbours for each vertex",
    "matrix": "an adjacency matrix",
    "upper": "the upper triangle of an adjacency matrix",
    "lower": "the lower triangle of an adjacency matrix",
    "incidence": "an incidence matrix",
    "transposed": "with a row for each edge",
    "diagonal": "with its diagonal",
    "flat": "regardless of line breaks",
    "indexed": "each after its own number",
    "degree": "with its degree",
    "degrees": "after all the degrees",
    "offsets": "after the offsets of the lists",
    "ended": "closed by an end mark",
    "padded": "padded to one length",
    "blocks": "over several lines",
    "blanks": "where an empty line is an isolated vertex",
    "value": "after one other value",
    "values": "after two other values",
    "weighted": "with weights",
}


def tuples_and_lists(body: Numbers) -> Iterator[Shape]:
    """Yield the ways to cut the numbers into edges, or into lists of neighbours."""
    yield from _tuples(body)
    for indexed, step in product((1, 0), (1, 2)):
        for traits, spans, support in _records(body, indexed, step):
            traits += ("indexed",) * indexed + ("weighted",) * (step - 1)
            yield from _lists(body, ("lists", *traits), spans, support)


def first_of_run(values: np.ndarray) -> int | None:
    """Return the first value if the values count up from 0 or from 1, and otherwise None."""
    is_run = values[0] in (0, 1) and (np.diff(values) == 1).all()
    return int(values[0]) if is_run else None


def _vertices(values: np.ndarray) -> np.ndarray | None:
    is_whole = values.size and values.min() >= 0 and values.max() < 2**31
    return whole if is_whole and ((whole := values.astype(np.intp)) == values).all() else None


def _tuples(body: Numbers) -> Iterator[Shape]:
    tables: list[tuple[tuple[str, ...], np.ndarray]] = [
        (("pairs", "flat"), body.values.reshape(-1, width))
        for width in (2, 3)
        if len(body) % width == 0 and body.width != width
        if body.width % width == 0 or not 1 < body.width < 10
    ]
    if body.width > 1:
        rows = body.values.reshape(-1, body.width)
        tables.append((("pairs",), rows))
        if 2 <= len(rows) <= 3 < body.width:
            tables.append((("columns",), rows.T))
    for (traits, rows), indexed in product(tables, (0, 1)):
        extra = rows.shape[1] - 2 - indexed
        if extra < 0 or (ends := _vertices(rows[:, indexed : indexed + 2])) is None:
            continue
        first, support = int(ends.min() > 0), -2.0 * (traits != ("pairs",)) - min(extra // 2, 2)
        if indexed:
            if len(rows) < 3 or extra > 1 or first_of_run(rows[:, 0]) is None:
                continue
            # A tree also has a row for each vertex, but its rows stop where its vertices do.
            support += min(4, len(rows) - 3) + 2 * min(6, max(0, len(rows) - int(ends.max()) - 1))
        traits += ("indexed",) * indexed + ("weighted",) * (extra > 0)
        weights = rows[:, indexed + 2] if extra else None
        yield Shape(traits, ends - first, support, None, first, weights)


def _records(body: Numbers, indexed: int, step: int) -> Iterator[tuple[tuple, _Spans, float]]:
    """Yield the ways to give each vertex its neighbours: the traits, the spans and the support.

    The span of an indexed record leaves out its first value, which is the vertex itself.
    """
    values, starts, stops = body.values, body.cuts[:-1], body.cuts[1:]
    if spans := _led_by_degrees(values, indexed, step):
        is_lined_up = np.isin(spans[0], starts).all()
        support = float(body.variety * is_lined_up or 2)
        yield ("degree", *["flat"] * (not is_lined_up)), spans, support
    for lead, traits in enumerate([(), ("value",), ("values",)][: 2 + indexed]):
        yield traits, (starts, stops), -4.0 * lead + body.variety * (step - 1) / 2
    if (values[stops - 1] * step == body.widths - 1 - indexed).all():
        yield ("degree", "ended"), (starts, stops - 1), body.variety
    if values[-1] <= 0 and len(marks := np.flatnonzero(values == values[-1])) > 1:
        opens = np.append(0, marks[:-1] + 1)
        yield ("ended",), (opens, marks), min(body.variety, int(np.isin(opens, starts).sum())) - 2
    if body.width > 1 and (mark := values.min()) <= 0:
        is_padding = values.reshape(-1, body.width) == mark
        if (is_padding[:, :-1] <= is_padding[:, 1:]).all():
            yield ("padded",), (starts, stops - is_padding.sum(axis=1)), 0
    if indexed and len(body.wordings) > 1:
        wordings = body.wordings[body.lines[starts]]
        if len(opens := starts[wordings == wordings[0]]) < len(starts):
            yield ("blocks",), (opens, np.append(opens[1:], len(values))), 0
    if indexed:
        return
    if len(starts) <= (last := body.lines[-1] - body.lines[0]) < 2 * len(starts):
        cuts = np.searchsorted(body.lines, body.lines[0] + np.arange(last + 2))
        yield ("blanks",), (cuts[:-1], cuts[1:]), 0
    for trait, ends in (("offsets", values - values[0]), ("degrees", np.cumsum(values))):
        for at in np.flatnonzero(ends * step == np.arange(len(values))[::-1])[:1].tolist():
            offsets = _vertices(np.append([0] * (trait == "degrees"), ends[: at + 1]))
            if offsets is not None and at > 1 and (np.diff(offsets) >= 0).all():
                cuts = offsets * step + at + 1
                yield (trait,), (cuts[:-1], cuts[1:]), 4 * (at + 1 in starts)


def _led_by_degrees(values: np.ndarray, indexed: int, step: int) -> _Spans | None:
    cuts = [0]
    while (at := cuts[-1] + indexed) < len(values):
        is_lost = indexed and values[at - 1] != values[0] + len(cuts) - 1 and len(cuts) > 1000
        if is_lost or not 0 <= values[at] < len(values):
            return None
        cuts.append(at + 1 + step * int(values[at]))
    return (np.array(cuts[:-1]), np.array(cuts[1:])) if cuts[-1] == len(values) else None


def _lists(body: Numbers, traits: tuple, spans: _Spans, support: float) -> Iterator[Shape]:
    (starts, stops), step = spans, 1 + ("weighted" in traits)
    has_degree_first = "degree" in traits and "ended" not in traits
    lead = ("indexed" in traits) + ("value" in traits) + 2 * ("values" in traits) + has_degree_first
    degrees, rest = np.divmod(stops - starts - lead, step)
    if len(starts) < 3 or degrees.min() < 0 or rest.any():
        return
    owners = np.repeat(np.arange(len(starts)), degrees)
    ranks = np.arange(len(owners)) - (np.cumsum(degrees) - degrees)[owners]
    places = starts[owners] + lead + step * ranks
    if (others := _vertices(body.values[places])) is None:
        return
    weights = body.values[places + 1] if step == 2 else None
    if weights is not None and 2 * np.count_nonzero(weights) < len(weights):
        return
    if "indexed" not in traits:
        for first in range(1 + (others.min() > 0)):
            if others.max() - first < len(starts):
                arcs = np.column_stack((owners, others - first))
                yield Shape(traits, arcs, support, len(starts), first, weights)
    elif (heads := _vertices(body.values[starts])) is not None and len(set(heads)) == len(heads):
        first = int(min(heads.min(), others.min()) > 0)
        is_run = first_of_run(heads) == first and others.max() <= heads[-1]
        support += body.variety * (1 if is_run else 0.2) * ("flat" not in traits)
        arcs = np.column_stack((heads[owners], others)) - first
        yield Shape(traits, arcs, min(support, 3 * len(arcs)), None, first, weights, heads - first)


def matrices(body: Numbers) -> Iterator[Shape]:
    """Yield the ways to take the numbers for a matrix, a triangle or an incidence matrix."""
    values, widths, first = body.values, body.widths, None
    prefix: tuple[str, ...] = ()
    if len(widths) > 2 and (first := first_of_run(values[body.cuts[:-1]])) is not None:
        values, widths, prefix = np.delete(values, body.cuts[:-1]), widths - 1, ("indexed",)
    are_bits = bool(np.isin(values[:10_000], (0, 1)).all())
    for traits, (rows, columns), order in _cells(len(values)):
        is_lined_up = np.array_equal(np.bincount(rows)[rows[0] :], widths[widths > 0])
        diagonal = values[rows == columns]
        is_hollow = (diagonal == (diagonal[0] if "matrix" in traits else 0)).all()
        if not (is_hollow and (is_lined_up or (are_bits and not prefix))):
            continue
        absent = 0 if are_bits else mark_of_no_edge(values[rows != columns], diagonal) or 0
        is_edge = (values != 0) & (values != absent) & (values < ENDLESS) & (rows != columns)
        if are_bits or not is_edge[rows != columns].all():
            support = order * (are_bits + is_lined_up) + len(diagonal) + 1.5 * order * len(prefix)
            arcs = np.column_stack((rows[is_edge], columns[is_edge]))
            traits += prefix + ("flat",) * (not is_lined_up) + ("weighted",) * (not are_bits)
            weights = None if are_bits else values[is_edge]
            yield Shape(traits, arcs, support, order, 1 if first is None else first, weights)
    if (widths == widths[0]).all() and widths[0] > 2 and np.isin(values, (-1, 0, 1)).all():
        table = values.reshape(len(widths), -1)
        is_adjacency = len(table) == widths[0] and not table.diagonal().any()
        for traits, edges in ((("incidence",), table.T), (("incidence", "transposed"), table)):
            if len(edges) > 4 and not is_adjacency and (abs(edges).sum(axis=1) == 2).all():
                arcs = np.nonzero(edges)[1].reshape(-1, 2)
                yield Shape(traits + prefix, arcs, 2.5 * len(edges), edges.shape[1])


def _cells(count: int) -> Iterator[tuple[tuple[str, ...], tuple[np.ndarray, ...], int]]:
    """Yield each square or triangle with so many cells: its traits, its cells and its order."""
    if (side := math.isqrt(count)) ** 2 == count and side > 2:
        yield ("matrix",), np.divmod(np.arange(count), side), side
    if math.comb((side := math.isqrt(2 * count)) + 1, 2) == count and side > 2:
        yield ("upper",), np.triu_indices(side + 1, 1), side + 1
        yield ("lower",), np.tril_indices(side + 1, -1), side + 1
        yield ("upper", "diagonal"), np.triu_indices(side), side
        yield ("lower", "diagonal"), np.tril_indices(side), side
