"""Points in the plane or on the globe: which are near, what connects them, how they are drawn."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np

EARTH_RADIUS = 6371.0088  # km, the mean
_CHUNK = 2**20  # pairs measured at a time
_MAX_CELLS = 2**20  # along one axis, so that the number of a cell fits 63 bits


def in_space(degrees: np.ndarray) -> np.ndarray:
    """Convert rows of longitude and latitude to points in km, where the date line is no edge."""
    lon, lat = np.radians(degrees).T
    unit = np.column_stack((np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)))
    return EARTH_RADIUS * unit


def chord(arc: float) -> float:
    """The straight distance between two places that lie `arc` km apart along the globe."""
    return 2 * EARTH_RADIUS * math.sin(min(arc / EARTH_RADIUS, math.pi) / 2)


def arc(chord: float) -> float:
    return 2 * EARTH_RADIUS * math.asin(min(chord / EARTH_RADIUS / 2, 1))


def flattened(degrees: np.ndarray) -> np.ndarray:
    """Project longitudes and latitudes onto a flat map.

    A map in km with north up: true distances from its middle, or for the world a plain grid.
    """
    unit = in_space(degrees) / EARTH_RADIUS
    middle = unit.mean(axis=0)
    middle /= np.linalg.norm(middle) or 1
    if (unit @ middle).min() > 0.5:
        lon = math.atan2(middle[1], middle[0])
        east = np.array([-math.sin(lon), math.cos(lon), 0])
        seen = np.column_stack((unit @ east, unit @ np.cross(middle, east)))
        angles = np.arctan2(np.hypot(*seen.T), unit @ middle)
        return EARTH_RADIUS * seen / np.sinc(angles / math.pi)[:, None]
    lons = np.sort(degrees[:, 0] % 360)
    west = lons[np.argmax((lons - np.roll(lons, 1)) % 360)]  # the cut runs through the widest gap
    across = (degrees[:, 0] % 360 - west) % 360 * math.cos(math.radians(degrees[:, 1].mean()))
    return EARTH_RADIUS * np.radians(np.column_stack((across, degrees[:, 1])))


def near_pairs(points: np.ndarray, reach: float, most: int) -> np.ndarray | None:
    """The pairs at most `reach` apart, in order; None if there are more than `most`."""
    points = points - points.min(axis=0)
    least_side = float(points.max()) / _MAX_CELLS or 1.0
    # All the points of so small a cell are near each other, which settles most refusals at once.
    if (side := reach / math.sqrt(points.shape[1])) >= least_side:
        crowds = np.unique(_cells(points, side), return_counts=True)[1]
        if (crowds * (crowds - 1) // 2).sum() > most:
            return None
    found, total = [np.empty(0, np.int64)], 0
    for u, v in _candidates(points, max(reach, least_side)):
        is_near = np.sqrt(sum((axis[u] - axis[v]) ** 2 for axis in points.T)) <= reach
        u, v = u[is_near], v[is_near]
        if (total := total + len(u)) > most:
            return None
        found.append(np.minimum(u, v) << 32 | np.maximum(u, v))
    codes = np.sort(np.concatenate(found))
    return np.column_stack(((codes >> 32).astype(np.intc), (codes & 0xFFFFFFFF).astype(np.intc)))


def longest_link(points: np.ndarray) -> float:
    """The longest edge of a shortest spanning tree, by Prim's method in linear memory."""
    axes = points.T.copy()
    gaps = np.full(len(points), np.inf)  # squared, from the tree to each point outside it
    longest, newest = 0.0, 0
    for left in range(len(points) - 1, 0, -1):
        point = axes[:, newest].tolist()
        axes[:, newest], gaps[newest] = axes[:, left], gaps[left]
        squares = (axes[0, :left] - point[0]) ** 2
        for axis in range(1, len(point)):
            squares += (axes[axis, :left] - point[axis]) ** 2
        newest = int(np.minimum(gaps[:left], squares, out=gaps[:left]).argmin())
        longest = max(longest, gaps[newest])
    return math.sqrt(longest)


def _cells(points: np.ndarray, side: float) -> np.ndarray:
    return (points / side).astype(np.int64) @ _strides(points.shape[1])


def _strides(dimensions: int) -> np.ndarray:
    return (_MAX_CELLS + 3) ** np.arange(dimensions, dtype=np.int64)


def _candidates(points: np.ndarray, side: float) -> Iterator[tuple[np.ndarray, np.ndarray]]:
    """Yield each pair in the same cell of a grid or in touching cells, once."""
    cells = _cells(points, side)
    order = np.argsort(cells, kind="stable").astype(np.int64)
    cells = cells[order]
    for step in product((-1, 0, 1), repeat=points.shape[1]):
        if (shift := int(np.array(step) @ _strides(len(step)))) < 0:
            continue
        firsts = np.searchsorted(cells, cells + shift) if shift else np.arange(1, len(cells) + 1)
        counts = np.searchsorted(cells, cells + shift, "right") - firsts
        before = np.cumsum(counts) - counts
        for rows in np.split(np.arange(len(cells)), np.flatnonzero(np.diff(before // _CHUNK)) + 1):
            own = np.repeat(rows, counts[rows])
            yield (
                order[own],
                order[firsts[own] + np.arange(len(own)) + before[rows[0]] - before[own]],
            )
