"""Where each vertex is drawn: the graph's own positions if it has them, else a stress layout."""

import math
from numbers import Real

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from domset.limits import MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES

WIDTH, HEIGHT = 1000, 700
Points = NDArray[np.float32]
Positions = tuple[tuple[int, int], ...]


def is_drawable(order: int, edges: int) -> bool:
    return order <= MAX_DRAWN_VERTICES and edges <= MAX_DRAWN_EDGES


def layout(graph: nx.Graph) -> Positions:
    """Whole-numbered points within WIDTH × HEIGHT, y upwards, in the order of the vertices."""
    if len(graph) < 2:
        return ((WIDTH // 2, HEIGHT // 2),) * len(graph)
    spacing = math.sqrt(WIDTH * HEIGHT / len(graph))
    own = _own_points(graph)
    if own is not None:
        points = _fit(own)
        # A ring or a row is as roomy as it can be; only vertices that crowd a neighbour move.
        gap = 0.7 * min(spacing, 1.2 * float(np.median(_distances(points, np.inf).min(axis=1))))
        points = _separate(points, max(gap, 0.15 * spacing))
    else:
        points = _separate(_fit(_packed_components(graph), stretch=1.5), 0.68 * spacing)
    return tuple((round(x), round(y)) for x, y in points.tolist())


def _own_points(graph: nx.Graph) -> Points | None:
    points = [pos for _, pos in graph.nodes(data="pos")]
    for point in points:
        if not isinstance(point, tuple | list | np.ndarray) or len(point) != 2:
            return None
        if not all(isinstance(value, Real) and abs(float(value)) < 1e300 for value in point):
            return None
    array = np.array(points, float)
    span = np.ptp(array, axis=0).max()
    return ((array - array.min(axis=0)) / span).astype(np.float32) if span else None


def _fit(points: Points, stretch: float = 1.0) -> Points:
    """Centre and scale into the box, one axis by at most `stretch` times the other."""
    low, span = points.min(axis=0), np.maximum(np.ptp(points, axis=0), 1e-6)
    box = np.array([WIDTH, HEIGHT], np.float32)
    scale = np.minimum(box / span, (box / span).min() * stretch)
    return (points - low - span / 2) * scale + box / 2


def _distances(points: Points, diagonal: float) -> Points:
    x, y = points.T
    distances = np.sqrt((x[:, None] - x) ** 2 + (y[:, None] - y) ** 2)
    np.fill_diagonal(distances, diagonal)
    return distances


def _rounds(order: int, most: int) -> int:
    """How many all-pairs passes a graph can afford."""
    return max(10, min(most, 40_000_000 // order**2))


def _separate(points: Points, gap: float) -> Points:
    """Push apart vertices that are closer than `gap`, keeping all within the box."""
    jitter = np.random.default_rng(0).normal(size=points.shape).astype(np.float32)
    for _ in range(_rounds(len(points), 150)):
        distances = _distances(points, np.inf)
        first, second = np.nonzero(distances < 0.97 * gap)
        if not len(first):
            break
        # The jitter gives a direction to vertices that lie on the same spot.
        away = points[first] - points[second] + 0.01 * (jitter[first] - jitter[second])
        length = np.linalg.norm(away, axis=1, keepdims=True)
        points = points.copy()
        np.add.at(points, first, 0.4 * away / length * (gap - length))
        points = np.clip(points, 0, np.array([WIDTH, HEIGHT], np.float32))
    return points


def _packed_components(graph: nx.Graph) -> Points:
    """Lay each component out alone, then set them on shelves, the tallest first."""
    numbered = nx.empty_graph(len(graph))
    index = {node: vertex for vertex, node in enumerate(graph)}
    numbered.add_edges_from((index[u], index[v]) for u, v in graph.edges() if u != v)
    parts = []
    for component in map(sorted, nx.connected_components(numbered)):
        part = _stress(_hops(numbered, component))
        parts.append((component, part - part.min(axis=0), np.ptp(part, axis=0) + 1))
    parts.sort(key=lambda part: -part[2][1])
    area = sum(float(size.prod()) for *_, size in parts)
    shelf = max(math.sqrt(area * WIDTH / HEIGHT), *(float(size[0]) for *_, size in parts))
    points = np.zeros((len(graph), 2), np.float32)
    x = y = height = 0.0
    for component, part, size in parts:
        if x + size[0] > shelf + 0.5:
            x, y, height = 0.0, y + height, 0.0
        points[component] = (part + np.array([x, y])) * [1, -1]
        x, height = x + size[0], max(height, size[1])
    return points


def _hops(graph: nx.Graph, component: list[int]) -> Points:
    """All distances in a component: every vertex's ball grows at once, as a row of bits."""
    order = len(component)
    local = {vertex: position for position, vertex in enumerate(component)}
    rows = [[local[vertex], *map(local.__getitem__, graph[vertex])] for vertex in component]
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


def _stress(hops: Points) -> Points:
    """Points whose distances follow `hops`: pivot scaling, refined by stress majorisation."""
    order = len(hops)
    if order <= 2:
        return np.array([[vertex, 0] for vertex in range(order)], np.float32)
    random = np.random.default_rng(0)
    squares = hops[:, random.permutation(order)[:50]].astype(float) ** 2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    points = _widest_first(centred)
    points *= hops.max() / max(float(np.ptp(points, axis=0).max()), 1e-6)
    points += random.normal(scale=0.05, size=points.shape).astype(np.float32)
    with np.errstate(divide="ignore"):
        inverse = np.where(hops > 0, 1 / hops, 0).astype(np.float32)
    weights = inverse**2
    totals = weights.sum(axis=1, keepdims=True)
    for _ in range(_rounds(order, 200)):
        push = inverse / np.maximum(_distances(points, 1), 1e-3)
        target = ((weights - push) @ points + push.sum(axis=1, keepdims=True) * points) / totals
        points = 0.2 * points + 0.8 * target
    return _widest_first(points - points.mean(axis=0))


def _widest_first(centred: NDArray[np.floating]) -> Points:
    """The two principal axes, with signs fixed so that the picture never flips."""
    points = centred @ np.linalg.svd(centred, full_matrices=False)[2][:2].T
    return (points * np.where(points[0] > 0, -1, 1)).astype(np.float32)
