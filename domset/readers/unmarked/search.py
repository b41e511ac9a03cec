"""Reads a stream of numbers in every way: as a header, values on vertices, edges, an end mark."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

import numpy as np

from domset.graphs.pairs import count_arcs
from domset.readers.builder import Builder, check_declared
from domset.readers.messages import ONE_SIDED, counted
from domset.readers.unmarked.evidence import VETO, Finding, Reading, is_slip
from domset.readers.unmarked.numbers import MAX_HEADER_ROWS, Numbers, numbers_of
from domset.readers.unmarked.shapes import TRAITS, Shape, first_of_run, matrices, tuples_and_lists

_MAX_HEADER_NUMBERS = 6
# Almost any numbers can be cut up in these ways, so only symmetry confirms them.
_LOOSE = {"flat", "degrees", "offsets", "value", "values", "blocks", "padded"}
_MANY = 20_000  # in a longer stream, shapes that nothing speaks for are not looked at closely


@dataclass(frozen=True)
class _Frame:
    """The numbers that hold the edges, and what stands around them."""

    header: list[float]
    rows: list[int]  # for each number of the header, its line if that could be one of the body
    body: Numbers
    traits: tuple[str, ...]
    findings: tuple[Finding, ...] = ()
    block: np.ndarray | None = None  # a row of values for each vertex


def number_readings(text: str, wants_lengths: bool = False) -> list[Reading]:
    """Every reading of the text as numbers that is not ruled out, the likeliest first."""
    if not (found := numbers_of(text)):
        return []
    numbers, title, declared = found
    readings: list[Reading] = []
    for shapes in (matrices, tuples_and_lists):
        readings += (
            reading
            for frame in _frames(numbers, title)
            for shape in shapes(frame.body)
            if "flat" in shape.traits or "inline" not in frame.traits or shape.traits == ("pairs",)
            if len(shape.arcs) and (shape.weights is not None or not wants_lengths)
            if (reading := _judged(shape, frame, declared, wants_lengths))
        )
        if len(numbers) > _MANY and any(r.score > 100 and not r.objection for r in readings):
            break  # so large a matrix is no accident
    return sorted(readings, key=lambda reading: -reading.score)


def _frames(numbers: Numbers, title: int) -> Iterator[_Frame]:
    cuts = numbers.cuts[:-1].tolist()
    last = numbers.values[cuts[-1] :]
    is_mark = len(last) <= 3 and (last == last[0]).all() and last[0] <= 0
    is_mark = is_mark and (last[0] < 0 or len(set(numbers.widths[-4:-1])) == 1)
    is_mark = is_mark and (len(last) > 1 or not (numbers.values[: cuts[-1]] == last[0]).any())
    is_numbered = numbers.width > 2 and cuts[6:] and first_of_run(numbers.values[cuts]) is not None
    for skip in sorted({*cuts[: MAX_HEADER_ROWS + 1], 1, 2}):
        if skip > min(_MAX_HEADER_NUMBERS, len(numbers) - 2) or numbers.lines[skip] <= title:
            continue
        if skip and numbers.wording(0) == numbers.wording(skip) != "":
            continue  # rows with the same words and signs are of one kind
        if skip and is_numbered:
            continue  # so are rows that one index runs through
        bodies: list[tuple[Numbers, tuple[str, ...], Finding]] = [(numbers[skip:], (), (0, ""))]
        if cuts[-1] > skip and (is_mark or (skip and len(last) < numbers.widths[-2])):
            tail = (4 if is_mark else -3, f"line {numbers.lines[-1]} is left over")
            bodies.append((numbers[skip : cuts[-1]], ("tail",), tail))
        for body, traits, finding in bodies:
            lines = numbers.lines[:skip].tolist()
            rows = [line * (line > title and lines.count(line) == body.width) for line in lines]
            traits = (f"skip{skip}", *traits, *["inline"] * (skip not in cuts))
            yield (frame := _Frame(numbers.values[:skip].tolist(), rows, body, traits, (finding,)))
            yield from _with_vertex_block(frame) if skip in cuts else ()


def _with_vertex_block(frame: _Frame) -> Iterator[_Frame]:
    """Yield the frame with names, costs or coordinates of the vertices taken off its body."""
    body = frame.body
    orders = {int(n) for n in frame.header[:2] or body.widths[:1] if 2 < n < len(body)}
    for order, width in product(orders, (1, 2, 3)):
        size = order * width
        rows = int(np.searchsorted(body.cuts, size))
        if rows >= len(body.widths) or body.cuts[rows] != size:
            continue
        if not (rows == width == 1 or (body.widths[:rows] == width).all()):
            continue
        block = body.values[:size].reshape(order, width)
        is_named = first_of_run(block[:, 0]) is not None and width != 2
        if not (is_named or frame.header):
            continue
        weight = 4.0 if is_named else -2.0 if width == 1 else -5.0
        findings = (*frame.findings, (weight, "the values above the edges are left over"))
        traits = (*frame.traits, f"block{size}")
        yield (inner := _Frame(frame.header, frame.rows, body[size:], traits, findings, block))
        if body.widths[rows] == 1 < len(inner.body) and len(frame.header) == 1:  # m comes late
            header = [*frame.header, body.values[size]]
            yield replace(inner, header=header, body=body[size + 1 :], traits=(*traits, "count"))


def _judged(shape: Shape, frame: _Frame, declared: dict[str, int], lengths: bool) -> Reading | None:
    arcs, is_tuples = shape.arcs, shape.traits[0] in ("pairs", "columns")
    u, v = arcs.T
    is_balanced = u.sum(dtype=np.int64) == v.sum(dtype=np.int64)
    is_counted = any(is_slip(count, len(arcs)) for count in frame.header)
    if len(frame.body) > _MANY and not (is_balanced or is_counted or shape.support > 0):
        return None
    joined = np.unique(arcs)
    named = joined if shape.named is None else np.union1d(joined, shape.named)
    is_loose = shape.traits[0] in ("lists", "matrix") and not _LOOSE.isdisjoint(shape.traits)
    is_loose |= shape.traits == ("lists", "weighted") and not frame.header
    if is_loose and shape.order not in (None, *frame.header, joined[-1] - joined[0] + 1):
        return None  # counts or end marks would pass for isolated vertices
    proper = arcs[u != v]
    distinct, edges = count_arcs(proper), count_arcs(np.sort(proper, axis=1))
    mutual, findings = distinct - edges, [(shape.support, "some numbers are left over")]
    is_lists, is_oriented = shape.traits[0] == "lists", bool((u < v).all() or (u > v).all())
    one_sided = f"{counted(edges - mutual, 'edge')} would be listed at one end only"
    if edges - mutual <= min(edges / 5, 2 + edges / 500):
        sparseness = 1 - 2 * edges / max(2, len(joined) * (len(joined) - 1))
        findings.append((mutual * (0.5 + 2 * sparseness) - 8 * (edges - mutual), one_sided))
    elif is_loose:
        return None
    elif shape.traits[0] in ("lists", "matrix") and mutual:
        findings.append((-4, one_sided))
    if is_tuples or is_lists:
        is_sorted = is_tuples and _is_sorted(u, v)
        most = 10 if "indexed" in shape.traits and is_tuples else 6
        findings.append((min(most, 0.7 * len(arcs) * (is_oriented + is_sorted)), ""))
    is_counting = v[0] + shape.first == len(arcs) - 1 > 4 and u[0] >= arcs[1:].max()
    if is_tuples and is_counting and "indexed" in shape.traits and not frame.header:
        findings.append((-20, "the first pair may count the vertices and the edges"))
    if wasted := len(arcs) - (edges if is_tuples and mutual < 0.8 * edges else distinct):
        if is_lists and (wasted > len(arcs) / 20 or (shape.weights is not None and mutual < edges)):
            return None
        weight = (-2 - 30 * wasted / len(arcs)) * (1 if shape.traits == ("pairs",) else 2)
        findings.append((weight, f"{counted(wasted, 'edge')} would be a loop or a repeat"))
    has_zeros = shape.weights is not None and (shape.weights == 0).mean() > 0.2
    if is_tuples and has_zeros and not lengths:
        findings.append((-mutual * 2.5, "a value of 0 may mean that there is no edge"))
    sizes = (len(arcs), edges) if mutual == edges else (len(arcs),)
    order, size, agreement = _counts(shape, frame, declared, named, sizes)
    findings += (*frame.findings, *agreement)
    if sum(weight for weight, _ in findings) < -10:
        return None
    title = ", ".join(TRAITS[trait] for trait in shape.traits)
    if frame.header:
        title = f"the header {' '.join(f'{count:.12g}' for count in frame.header)}, then {title}"
    format = "-".join(("numbers", *frame.traits, *shape.traits, f"from{shape.first}"))
    vertices = named if order is None else order
    build = partial(_built, shape, frame, vertices, (size, sizes), title, lengths)
    return Reading(title, format, tuple(findings), build)


def _is_sorted(u: np.ndarray, v: np.ndarray) -> bool:
    """Whether the edges come in order of both ends, and some of them share their first."""
    return bool((u[1:] == u[:-1]).any() and (np.diff(u.astype(np.int64) << 32 | v) > 0).all())


def _counts(
    shape: Shape, frame: _Frame, declared: dict[str, int], named: np.ndarray, sizes: tuple[int, ...]
) -> tuple[int | None, float | None, list[Finding]]:
    """Find which numbers of the header count the vertices and the edges, and how well they do."""
    header = frame.header + [count for count in declared.values() if count not in frame.header]
    least, options = shape.order or int(named[-1]) + 1, []
    for i, j in product([None, *range(len(header))], repeat=2):
        order, size = (None if at is None else header[at] for at in (i, j))
        findings: list[Finding] = []
        if order is not None:
            if i == j or order % 1 or not least <= order <= (shape.order or 10 * least):
                continue
            weight = -6 if order > 2 * len(named) + 2 else min(5, order) if order == least else 3
            findings.append((weight + 6 * (order == declared.get("vertices")), "most are isolated"))
        if size is not None:
            if not (size in sizes or (order and any(is_slip(size, found) for found in sizes))):
                continue
            clause = f"the count of edges, {size:.12g}, comes before that of vertices"
            # A count that is slightly off says more if the header could not be an edge.
            slip = 3 if order == least > 5 and max(least, size) >= least + shape.first else 1
            findings.append((min(7 if order else 4, 1 + size) if size in sizes else slip, ""))
            if i is not None and j is not None and j < i and not declared:
                findings.append((-3, clause))
        if order == least and size in sizes:  # larger counts agree less often by chance
            bonus = sum(max(0, math.log2(count / 32)) for count in (least, len(shape.arcs)))
            findings.append((bonus, ""))
        rows = [*frame.rows, *[0] * len(header)]
        counts = -1 if i is None or j is None or rows[i] != rows[j] else rows[i]
        for rank, at in enumerate(sorted(set(range(len(header))) - {i, j})):
            weight = 0 if header[at] == order and at < 2 else -1 if header[at] < 2 else -2
            # Above rows of its own length, a row that is not the counts is just one more row.
            weight = -8 if rows[at] not in (0, counts) else weight - 3 * rank
            is_stated = header[at] in declared.values() and header[at] != order
            findings.append((weight - 6 * is_stated, f"{header[at]:.12g} counts nothing"))
        if counts > 0 and len(frame.header) > 2 and (size or 0) <= least:
            findings.append((-3, "the counts may be one more edge"))
        if order is None and "weighted" in shape.traits and shape.traits[0] in ("upper", "lower"):
            findings.append((VETO, "nothing declares the size of the triangle"))
        if order != least and len(set(range(len(header))) - {i, j}) > 1:
            findings.append((VETO, "too little of the header is explained"))
        if order is None and any(count not in (size, 0, 1) for count in header):
            findings.append((VETO, "no number of the header counts the vertices"))
        if "inline" in frame.traits and (order is None or (size not in sizes and not shape.order)):
            findings.append((VETO, "nothing marks the first numbers as counts"))
        if "tail" in frame.traits and shape.order and order is None:
            findings.append((-6, "the last line may belong to the last vertex"))
        if frame.block is not None and len(frame.block) != (order or shape.order):
            findings.append((VETO, "the values are not those of the vertices"))
        options.append((shape.order if order is None else int(order), size, findings))
    return max(options, key=lambda option: sum(weight for weight, _ in option[2]))


def _built(
    shape: Shape,
    frame: _Frame,
    vertices: int | np.ndarray,
    sizes: tuple[float | None, tuple[int, ...]],
    title: str,
    lengths: bool,
) -> Builder:
    builder, arcs = Builder([f"The numbers were read as {title}."]), shape.arcs
    builder.format, builder.lists_both_ways = "numbers", True
    builder.as_written = shape.traits[0] not in ("upper", "lower", "incidence")
    builder.weighted = shape.weights is not None and not lengths
    if isinstance(vertices, int):
        check_declared(vertices, 0, 1)
        builder.add_numbered(vertices, shape.first)
    else:
        for vertex in vertices.tolist():
            builder.add_vertex(str(vertex + shape.first))
        arcs = np.searchsorted(vertices, arcs)
    builder.join_pairs(arcs)
    if sizes[0] is not None and sizes[0] not in sizes[1]:
        builder.doubt(f"The file declares {sizes[0]:.0f} edges but holds {sizes[1][-1]}.")
    if shape.traits[0] in ONE_SIDED and not builder.is_symmetric():
        builder.notes.append(ONE_SIDED[shape.traits[0]])
    if frame.block is not None and frame.block.shape[1] > 1:
        builder.notes.append("Values given for vertices were dropped.")
    elif frame.block is not None and first_of_run(frame.block[:, 0]) is None:
        for vertex, (cost,) in enumerate(frame.block.tolist()):
            builder.describe(vertex, {"cost": f"{cost:.15g}"})
    if lengths and shape.weights is not None:
        builder.add_distances(arcs, shape.weights)
    return builder
