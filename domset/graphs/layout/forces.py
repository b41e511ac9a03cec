"""A large component: edges pull, all vertices push, and tightly knit regions drift apart.

Pivot scaling gives the overall shape. The push of all on all is a convolution on a grid, so a
round costs about as much as one pass over the edges.
"""

from itertools import chain

import numpy as np
from numpy.typing import NDArray

from domset.graphs.layout.stress import Points, pivot_scaling, widest_first

PIVOTS = 24
MOMENTUM = 0.9


def by_forces(neighbours: list[list[int]], rounds: int) -> Points:
    """Lay out a large component by forces, with neighbours about one unit apart."""
    order = len(neighbours)
    degrees = np.array(list(map(len, neighbours)))
    ends, starts = np.fromiter(chain(*neighbours), np.int64), degrees.cumsum() - degrees
    masses = np.sqrt(degrees).astype(np.float32)
    hops = _hops_to_pivots(neighbours)
    x, y = pivot_scaling(hops).T
    # A point is a complex number here: a gather or a sum then moves both of its coordinates.
    points = ((x + 1j * y) / max(np.ptp(x), 1e-6)).astype(np.complex64)
    random = np.random.default_rng(0)
    points += (random.normal(size=2 * order) * 0.1 / hops.max()).view(complex)
    points = (points - points.mean()) / points.std()
    field, speed = _Field(int(np.clip(1.6 * order**0.5, 32, 128))), np.zeros_like(points)
    for done in range(rounds):
        along = points[ends] - np.repeat(points, degrees)
        stiffness = abs(along)  # long edges pull harder, which evens the lengths out
        stiffness += 0.3 * stiffness.mean()
        pull = np.add.reduceat(along * stiffness, starts)
        push = masses * field.at(points, masses)
        # As much push as keeps the drawing at its size, so that no round is spent on growing.
        push *= -np.vdot(points, pull).real / np.vdot(points, push).real
        speed *= MOMENTUM
        step = 0.6 * (1 - 0.9 * done / rounds)
        speed += step * (pull + push) / np.add.reduceat(stiffness, starts)
        points += speed
        points -= points.mean()
        points /= points.std()
    drawn = widest_first(np.column_stack((points.real, points.imag)))
    return drawn * np.float32(1.5 * order**0.5 / np.ptp(drawn, axis=0).max())


def _hops_to_pivots(neighbours: list[list[int]]) -> NDArray:
    """Return the distances between all vertices and a few pivots.

    Each pivot is the vertex farthest from those before it.
    """
    columns: list[list[int]] = []
    nearest = np.full(len(neighbours), np.inf)
    for _ in range(PIVOTS):
        hops = [-1] * len(neighbours)
        queue = [pivot := int(nearest.argmax())]
        hops[pivot] = 0
        for vertex in queue:
            for other in neighbours[vertex]:
                if hops[other] < 0:
                    hops[other] = hops[vertex] + 1
                    queue.append(other)
        columns.append(hops)
        nearest = np.minimum(nearest, hops)
    return np.array(columns).T


class _Field:
    """The push that falls off with distance, from masses spread over a square grid."""

    def __init__(self, side: int) -> None:
        self._side = side = 8 * -(-side // 8)  # a size that transforms quickly
        steps = np.fft.fftfreq(2 * side, 1 / (2 * side))
        away = steps[:, None] + 1j * steps
        self._kernel = np.fft.fft2((away / (abs(away) ** 2 + 0.5) ** 1.3).astype(np.complex64))

    def at(self, points: NDArray, masses: NDArray) -> NDArray:
        side = self._side
        x, y = points.real - points.real.min(), points.imag - points.imag.min()
        scale = (side - 1.001) / max(x.max(), y.max())
        (x, column), (y, row) = np.modf(x * scale), np.modf(y * scale)
        cell = (column * 2 * side + row).astype(np.int64)
        corners = np.stack((cell, cell + 1, cell + 2 * side, cell + 2 * side + 1))
        shares = np.stack(((1 - x) * (1 - y), (1 - x) * y, x * (1 - y), x * y))
        grid = np.bincount(corners.ravel(), (shares * masses).ravel(), 4 * side * side)
        spectrum = np.fft.fft2(grid.astype(np.complex64).reshape(2 * side, -1))
        return (np.fft.ifft2(spectrum * self._kernel).ravel()[corners] * shares).sum(axis=0)
