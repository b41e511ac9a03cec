"""Components, radii and diameters, by breadth-first search."""

import contextlib

import numpy as np

from domset.algorithms.problem import Problem
from domset.control import Control, Stopped
from domset.setcover.reduce.components import component_labels, grouped
from domset.setcover.rows import Ints, Rows, pair_keys

ALWAYS_EXACT_ORDER = 2_500
MAX_EXACT_ORDER = 4_096  # of a component
EXACT_WORDS = 1_000_000_000  # word operations, about half a second
WORDS_AT_ONCE = 2**20
NARROW_ENTRIES = 200  # a level with fewer is cheaper in plain Python than in numpy


def components(problem: Problem, control: Control | None = None) -> Ints:
    """Return each vertex's component, numbered in order of first appearance."""
    return component_labels(problem.rows, problem.order, control or Control())


def radii_and_diameters(
    problem: Problem, labels: Ints, control: Control
) -> tuple[Ints, Ints, bool]:
    """Return each component's radius and diameter, and whether some are only lower estimates.

    A component gets estimates if it is too large, or if time runs out.
    """
    groups, places = grouped(labels)
    orders = groups.lengths
    radii, diameters = np.minimum(orders - 1, 1), np.minimum(orders - 1, 1)
    exact = orders <= 2
    with contextlib.suppress(Stopped):
        if problem.order > 64:
            # Two sweeps, the second from the far end of the first; and r ≥ d/2.
            sources = groups.members[groups.starts[:-1]]
            for _ in range(2):
                distances = _distances(problem.rows, sources, control)
                keys = pair_keys(distances, np.arange(problem.order), problem.order)
                diameters, sources = np.divmod(groups.fold(np.maximum, keys), problem.order)
                radii = -(-diameters // 2)
        # Components of like size are searched together, with one bit for each of their vertices.
        classes = np.frexp((orders - 1) // 64)[1]
        budget = EXACT_WORDS
        for size_class in np.unique(classes[~exact & (orders <= MAX_EXACT_ORDER)]):
            chosen = np.flatnonzero((classes == size_class) & ~exact)
            vertices = groups.take(chosen)
            words = -(-int(orders[chosen].max()) // 64)
            entries = int(problem.rows.lengths[vertices.members].sum())
            work = (words + 4) * entries * int(diameters[chosen].max() + 1)
            if work <= budget and words * len(vertices.members) <= 4 * WORDS_AT_ONCE:
                budget -= work
                found = _all_at_once(problem.rows, vertices.members, places, words, control)
            elif problem.order <= ALWAYS_EXACT_ORDER:
                found = _one_by_one(problem.rows, vertices.members, control)
            else:
                continue
            radii[chosen] = np.minimum.reduceat(found, vertices.starts[:-1])
            diameters[chosen] = np.maximum.reduceat(found, vertices.starts[:-1])
            exact[chosen] = True
    return radii, diameters, not exact.all()


def _distances(rows: Rows, sources: Ints, control: Control) -> Ints:
    """Return the distance from each vertex to the nearest source, or -1 if there is no path."""
    distances = np.full(len(rows), -1)
    distances[sources] = 0
    distance_of, starts, members = distances.data, rows.starts.data, rows.members.data
    slots = np.empty_like(distances)
    frontier: list[int] | Ints = sources
    level = 0
    while len(frontier):
        level += 1
        if len(frontier) * len(members) < NARROW_ENTRIES * len(rows):
            if level % 256 == 0:
                control.check()
            reached = []
            for vertex in frontier:
                for neighbour in members[starts[vertex] : starts[vertex + 1]]:
                    if distance_of[neighbour] < 0:
                        distance_of[neighbour] = level
                        reached.append(neighbour)
            frontier = reached
        else:
            control.check()
            found = rows.take(np.asarray(frontier)).members
            found = found[distances[found] < 0]
            distances[found] = level
            slots[found] = numbers = np.arange(len(found))
            frontier = found[slots[found] == numbers]  # one copy of each
    return distances


def _all_at_once(rows: Rows, vertices: Ints, places: Ints, words: int, control: Control) -> Ints:
    """Return these vertices' eccentricities, by growing all their balls as rows of bits."""
    # Rows of like length are padded to a rectangle by repeating their last entry.
    length_classes = np.frexp(rows.lengths[vertices] - 1)[1]
    order = np.argsort(length_classes, kind="stable")
    vertices = vertices[order]
    numbers = np.empty(len(rows), np.int32)
    numbers[vertices] = np.arange(len(vertices))
    blocks, first = [], 0
    for count in np.unique(length_classes, return_counts=True)[1].tolist():
        width = int(rows.lengths[vertices[first : first + count]].max())
        step = max(1, WORDS_AT_ONCE // 8 // (width * words))
        for start in range(first, first + count, step):
            span = slice(start, min(start + step, first + count))
            offsets = np.minimum(np.arange(width)[:, None], rows.lengths[vertices[span]] - 1)
            blocks.append((span, numbers[rows.members[rows.starts[vertices[span]] + offsets]]))
        first += count
    balls = np.zeros((len(vertices), words), np.uint64)
    word, bit = np.divmod(places[vertices], 64)
    balls[np.arange(len(vertices)), word] = np.uint64(1) << bit.astype(np.uint64)
    grown = np.empty_like(balls)
    eccentricities = np.zeros(len(vertices), np.intp)
    while True:
        for span, neighbours in blocks:
            control.check()
            np.bitwise_or.reduce(balls.take(neighbours, axis=0), axis=0, out=grown[span])
        if not (changed := (grown != balls).any(axis=1)).any():
            return eccentricities[np.argsort(order)]
        eccentricities += changed
        balls, grown = grown, balls


def _one_by_one(rows: Rows, vertices: Ints, control: Control) -> Ints:
    """Return these vertices' eccentricities, by one search over bit masks for each.

    This takes n² steps whatever the edges, which suits a graph that is both dense and long.
    """
    packed = np.packbits(rows.dense(len(rows)), axis=1, bitorder="little")
    masks = [int.from_bytes(row.tobytes(), "little") for row in packed]
    eccentricities = []
    for source in vertices.tolist():
        control.check()
        frontier = ball = 1 << source
        level = -1
        while frontier:
            grown = ball
            while frontier:
                vertex = frontier.bit_length() - 1
                frontier ^= 1 << vertex
                grown |= masks[vertex]
            frontier, ball = grown ^ ball, grown
            level += 1
        eccentricities.append(level)
    return np.array(eccentricities)
