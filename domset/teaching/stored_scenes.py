"""Write a scene as the plain JSON that a lesson holds, and read it back, trusting nothing."""

import math
from typing import Any

import networkx as nx
import numpy as np

from domset.algorithms.problem import Problem
from domset.errors import GraphError
from domset.graphs.layout.placing import Positions, is_drawable, layout, true_to_scale, within_reach
from domset.graphs.places import Places
from domset.limits import MAX_EDGES, MAX_VERTICES
from domset.scene import Column, Scene


class Damaged(Exception):
    """A stored document is wrong; the message names the part."""


def stored_scene(scene: Scene) -> dict[str, Any]:
    """Return a scene as plain data for JSON."""
    nodes = scene.problem.nodes
    stored: dict[str, Any] = {
        "title": scene.title,
        "about": scene.about,
        "vertices": nodes,
        "names": None if scene.names == tuple(map(str, nodes)) else scene.names,
        "edges": sorted(scene.edges().tolist()),
        "positions": scene.positions,
        "board": scene.board,
    }
    if scene.columns:
        stored["numbers"] = scene.columns
    if scene.arcs is not None:
        stored["arcs"] = scene.arcs.tolist()
    if scene.sites:
        stored["sites"] = scene.sites
    if scene.places:
        stored |= {"places": scene.places.to_document(), "radius": scene.radius}
    return stored


def entry(document: Any, key: str, *kinds: type) -> Any:
    """Return the value under a key if it has one of these types, or else raise `Damaged`."""
    value = document.get(key) if isinstance(document, dict) else None
    if type(value) not in kinds or (isinstance(value, str) and not _is_text(value)):
        raise Damaged(f'"{key}" is missing or of the wrong kind')
    return value


def _is_text(value: Any) -> bool:
    """Tell whether a value is a string that a page can hold.

    JSON can spell half a surrogate pair, which no page can.
    """
    return isinstance(value, str) and value.encode(errors="replace").decode() == value


def restored_scene(stored: dict[str, Any]) -> Scene:
    """Rebuild a scene from what `stored_scene` wrote; raise `Damaged` if any part is wrong."""
    nodes, edges = entry(stored, "vertices", list), entry(stored, "edges", list)
    if len(nodes) > MAX_VERTICES or len(edges) > MAX_EDGES:
        raise GraphError(
            f"The lesson's graph is over the limit of {MAX_VERTICES:,} vertices "
            f"and {MAX_EDGES:,} edges."
        )
    are_names = all(type(node) is int or _is_text(node) for node in nodes)
    if not are_names or len(set(nodes)) < len(nodes):
        raise Damaged('"vertices" must be different names or whole numbers')
    names = entry(stored, "names", list, type(None)) or [str(node) for node in nodes]
    if len(names) != len(nodes) or not all(map(_is_text, names)):
        raise Damaged('"names" must hold one text for each vertex')
    graph = nx.empty_graph(nodes)
    for count, edge in enumerate(edges, 1):
        if not _is_pair(edge, len(nodes)):
            raise Damaged(f"edge {count} does not join two of the {len(nodes)} vertices")
        graph.add_edge(nodes[edge[0]], nodes[edge[1]])
    board = entry(stored, "board", int)
    if board and (board < 0 or board**2 != len(nodes)):
        raise Damaged('"board" does not match the number of vertices')
    title, about = entry(stored, "title", str), entry(stored, "about", str)
    places, radius = _places(stored, nodes)
    positions = _positions(stored, graph, bool(places and places.has_points))
    return Scene(
        title,
        Problem.of(graph),
        tuple(names),
        positions,
        board,
        about,
        columns=_columns(stored, len(nodes)),
        arcs=_arcs(stored, graph, nodes),
        places=places,
        radius=radius,
        scale=true_to_scale(places.graph(0))[1] if places and positions else 0.0,
        sites=vertex_numbers(stored, "sites", len(nodes)) if "sites" in stored else (),
    )


def vertex_numbers(document: dict[str, Any], key: str, order: int) -> tuple[int, ...]:
    """Return the vertex numbers under a key, sorted, or raise `Damaged`."""
    numbers = entry(document, key, list)
    if not all(type(number) is int and 0 <= number < order for number in numbers):
        raise Damaged(f'"{key}" must hold places among the {order} vertices')
    return tuple(sorted(set(numbers)))


def _places(stored: dict[str, Any], nodes: list) -> tuple[Places | None, float]:
    """Read a stored graph's places and radius, if it has any."""
    if stored.get("places") is None:
        return None, 0.0
    places, radius = Places.from_document(stored["places"]), entry(stored, "radius", int, float)
    if list(places.nodes) != nodes or not 0 <= radius < 1e200:
        raise Damaged('"places" and "radius" do not match the graph')
    return places, radius


def _columns(stored: dict[str, Any], order: int) -> dict[str, Column]:
    """Read a stored graph's numeric vertex attributes, such as costs."""

    def is_cell(value: Any) -> bool:
        return value is None or _is_text(value) or _is_number(value)

    columns = entry(stored, "numbers", dict, type(None)) or {}
    for title in columns:
        cells = entry(columns, title, list) if _is_text(title) else None
        if cells is None or len(cells) != order or not all(map(is_cell, cells)):
            raise Damaged('"numbers" must hold one value for each vertex')
    return {title: tuple(cells) for title, cells in columns.items()}


def _arcs(stored: dict[str, Any], graph: nx.Graph, nodes: list) -> np.ndarray | None:
    """Read a stored graph's directions as pairs of vertex numbers, if it has any."""
    if (arcs := entry(stored, "arcs", list, type(None))) is None:
        return None
    for count, arc in enumerate(arcs, 1):
        if not (_is_pair(arc, len(nodes)) and graph.has_edge(nodes[arc[0]], nodes[arc[1]])):
            raise Damaged(f"arc {count} is not an edge")
    return np.array(arcs, np.int64).reshape(-1, 2)


def _positions(stored: dict[str, Any], graph: nx.Graph, is_map: bool) -> Positions | None:
    """Read where a stored graph is drawn, laying it out if that was not stored."""
    points = entry(stored, "positions", list, type(None))
    if not is_drawable(len(graph), graph.size(), is_map):
        return None
    if points is None:
        return layout(graph)
    if len(points) != len(graph) or not all(map(_is_point, points)):
        raise Damaged('"positions" must give each vertex a point in or near the picture')
    return tuple((x, y) for x, y in points)


def _is_number(value: Any) -> bool:
    return type(value) is int or (type(value) is float and math.isfinite(value))


def _is_point(value: Any) -> bool:
    """Tell whether a value is an x and a y that can be drawn."""
    match value:
        case [x, y] if _is_number(x) and _is_number(y):
            return within_reach(x, y) == (x, y)
    return False


def _is_pair(value: Any, order: int) -> bool:
    """Tell whether a value is two vertex numbers below `order`."""
    match value:
        case [int(first), int(second)]:
            return 0 <= first < order and 0 <= second < order
    return False
