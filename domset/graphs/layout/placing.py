"""The graph's own positions if it has them; else each component is drawn, and all are packed."""

import math
from collections.abc import Iterator
from numbers import Real

import networkx as nx
import numpy as np

from domset.graphs.geometry import near_pairs
from domset.graphs.layout.forces import by_forces
from domset.graphs.layout.stress import Points, all_distances, by_stress
from domset.limits import MAX_DRAWN_EDGES, MAX_DRAWN_VERTICES

WIDTH, HEIGHT = 1000, 700
ROAM = 2000  # how far outside that box a vertex may be dragged
ALL_PAIRS_ORDER = 1_000  # past this, nothing looks at every pair of vertices
FORCES_ORDER = 600
Positions = tuple[tuple[float, float], ...]


def is_drawable(order: int, edges: int, is_map: bool = False) -> bool:
    """Whether a graph is small enough to be drawn.

    A map needs no layout and its edges are short, so it may have more.
    """
    return order <= MAX_DRAWN_VERTICES and edges <= MAX_DRAWN_EDGES * (4 if is_map else 1)


def layout(graph: nx.Graph) -> Positions:
    """Return a point for each vertex, in their order, within WIDTH × HEIGHT with y upwards."""
    if len(graph) < 2:
        return ((WIDTH // 2, HEIGHT // 2),) * len(graph)
    spacing = math.sqrt(WIDTH * HEIGHT / len(graph))
    own = _own_points(graph)
    if len(graph) > ALL_PAIRS_ORDER:
        # Only enough room to tell vertices apart when zoomed in: more would blur the regions.
        points = _fit(_packed_components(graph), stretch=1.3) if own is None else _fit(own)
        return _rounded(_separate(points, (0.3 if own is None else 0.1) * spacing), 1)
    if own is not None:
        points = _fit(own)
        # A ring or a row is as roomy as it can be; only vertices that crowd a neighbour move.
        nearest = float(np.median(all_distances(points, np.inf).min(axis=1)))
        points = _separate(points, max(0.7 * min(spacing, 1.2 * nearest), 0.15 * spacing))
    else:
        points = _separate(_fit(_packed_components(graph), stretch=1.5), 0.68 * spacing)
    return _rounded(points, None)


def true_to_scale(graph: nx.Graph) -> tuple[Positions, float]:
    """The graph's own points, none of them nudged, and how long one of their units is drawn."""
    if (own := _own_points(graph)) is None:
        return ((WIDTH // 2, HEIGHT // 2),) * len(graph), 0.0
    points = _fit(own)
    span = np.ptp(np.array([pos for _, pos in graph.nodes("pos")], float), axis=0).max()
    return _rounded(points, 2), float(np.ptp(points, axis=0).max() / span)


def within_reach(x: float, y: float) -> tuple[float, float]:
    return min(max(x, -ROAM), WIDTH + ROAM), min(max(y, -ROAM), HEIGHT + ROAM)


def _rounded(points: Points, digits: int | None) -> Positions:
    return tuple((round(x, digits), round(y, digits)) for x, y in points.tolist())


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


def _rounds(order: int, most: int) -> int:
    """How many all-pairs passes a graph can afford."""
    return max(10, min(most, 40_000_000 // order**2))


def _separate(points: Points, gap: float) -> Points:
    """Push apart vertices that are closer than `gap`, keeping all within the box."""
    jitter = np.random.default_rng(0).normal(size=points.shape).astype(np.float32)
    for _ in range(_rounds(len(points), 150)):
        first, second = _crowded_pairs(points, 0.97 * gap)
        if not len(first):
            break
        # The jitter gives a direction to vertices that lie on the same spot.
        away = points[first] - points[second] + 0.01 * (jitter[first] - jitter[second])
        length = np.linalg.norm(away, axis=1, keepdims=True)
        points = points.copy()
        np.add.at(points, first, 0.4 * away / np.maximum(length, 1e-9) * (gap - length))
        points = np.clip(points, 0, np.array([WIDTH, HEIGHT], np.float32))
    return points


def _crowded_pairs(points: Points, gap: float) -> tuple[np.ndarray, ...]:
    """Return the pairs of points that may be closer than `gap`, each both ways round."""
    if len(points) <= ALL_PAIRS_ORDER:
        return np.nonzero(all_distances(points, np.inf) < gap)
    pairs = near_pairs(points, gap, 40 * len(points))
    if pairs is None:  # a few partners each are enough to burst a heap
        by_cell = np.lexsort((points // gap).T)
        pairs = np.column_stack((by_cell[1:], by_cell[:-1]))
        pairs = pairs[np.linalg.norm(points[pairs[:, 0]] - points[pairs[:, 1]], axis=1) < gap]
    return pairs.ravel(), pairs[:, ::-1].ravel()


def _packed_components(graph: nx.Graph) -> Points:
    """Lay each component out alone, then set them on shelves, the tallest first."""
    parts = [
        (component, part - part.min(axis=0), np.ptp(part, axis=0) + 1)
        for component, part in _drawn_components(graph)
    ]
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


def _drawn_components(graph: nx.Graph) -> Iterator[tuple[list[int], Points]]:
    index = {node: vertex for vertex, node in enumerate(graph)}
    rows: list[dict[int, None]] = [{} for _ in index]
    for u, v in graph.edges():
        if u != v:
            rows[index[u]][index[v]] = rows[index[v]][index[u]] = None
    components = [sorted(map(index.__getitem__, c)) for c in nx.connected_components(graph)]
    is_large = len(graph) > ALL_PAIRS_ORDER
    drawn: dict[str, Points] = {}  # small components are mostly alike
    for component in components:
        local = {vertex: position for position, vertex in enumerate(component)}
        neighbours = [[local[other] for other in rows[vertex]] for vertex in component]
        if len(component) > FORCES_ORDER:
            rounds = 60 + 240 * len(component) // len(graph)
            yield component, by_forces(neighbours, rounds)
            continue
        if (shape := str(neighbours)) not in drawn:
            drawn[shape] = by_stress(neighbours, _rounds(len(component), 15 if is_large else 200))
        yield component, drawn[shape]
