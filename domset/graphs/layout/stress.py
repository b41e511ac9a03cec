"""A small component, drawn so that distances on the page follow distances in the graph."""

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float32]


def all_distances(points: Points, diagonal: float) -> Points:
    x, y = points.T
    distances = np.sqrt((x[:, None] - x) ** 2 + (y[:, None] - y) ** 2)
    np.fill_diagonal(distances, diagonal)
    return distances


def _hops(neighbours: list[list[int]]) -> Points:
    """Return the distances between all vertices of a component.

    All distances in a component: every vertex's ball grows at once, as a row of bits.
    """
    order = len(neighbours)
    rows = [[vertex, *row] for vertex, row in enumerate(neighbours)]
    members, starts = np.concatenate(rows), np.cumsum([0, *map(len, rows)])[:-1]
    balls = np.packbits(np.eye(order, -(-order // 64) * 64, dtype=bool), axis=1).view(np.uint64)
    hops = np.zeros((order, order), np.float32)
    for distance in range(1, order):
        grown = np.bitwise_or.reduceat(balls[members], starts)
        sources, words = np.nonzero(grown ^ balls)
        if not len(sources):
            break
        fresh = (grown[sources, words] ^ balls[sources, words]).view(np.uint8)
        found, bits = np.nonzero(np.unpackbits(fresh).reshape(-1, 64))
        hops[sources[found], words[found] * 64 + bits] = distance
        balls = grown
    return hops


def by_stress(neighbours: list[list[int]], rounds: int) -> Points:
    """Lay out a component so that distances follow the hops, by stress majorisation."""
    order = len(neighbours)
    if order <= 2:
        return np.array([[vertex, 0] for vertex in range(order)], np.float32)
    hops, random = _hops(neighbours), np.random.default_rng(0)
    points = pivot_scaling(hops[:, random.permutation(order)[:50]])
    points *= hops.max() / max(float(np.ptp(points, axis=0).max()), 1e-6)
    points += random.normal(scale=0.05, size=points.shape).astype(np.float32)
    with np.errstate(divide="ignore"):
        inverse = np.where(hops > 0, 1 / hops, 0).astype(np.float32)
    weights = inverse**2
    totals = weights.sum(axis=1, keepdims=True)
    for _ in range(rounds):
        push = inverse / np.maximum(all_distances(points, 1), 1e-3)
        target = ((weights - push) @ points + push.sum(axis=1, keepdims=True) * points) / totals
        points = 0.2 * points + 0.8 * target
    return widest_first(points - points.mean(axis=0))


def pivot_scaling(hops: NDArray) -> Points:
    """Compute a first drawing from each vertex's distances to a few pivots."""
    squares = hops.astype(float) ** 2
    return widest_first(
        squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    )


def widest_first(centred: NDArray[np.floating]) -> Points:
    """Project points on their two principal axes, with signs fixed so that they never flip."""
    points = centred @ np.linalg.svd(centred, full_matrices=False)[2][:2].T
    return (points * np.where(points[0] > 0, -1, 1)).astype(np.float32)
