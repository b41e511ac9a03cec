"""Points, or a table of distances, which become a graph once a radius is chosen."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from numbers import Real
from typing import Any

import networkx as nx
import numpy as np

from domset.errors import GraphError
from domset.graphs import geometry
from domset.graphs.pairs import add_pairs, first_copies
from domset.graphs.routes import within_routes
from domset.limits import MAX_EDGES, MAX_VERTICES

MAX_COORDINATE = 1e100  # its square is still a number
ONLY_LISTED_PAIRS = (
    "The table leaves out some pairs, and only the listed pairs are joined; to follow routes of "
    "several legs, give --routes (routes=True in Python)."
)
TARGETS_IN_PYTHON = (
    "In Python, choose sites that serve all clients with solve(graph, targets=clients, "
    "exclude=clients), where clients = [v for v in graph if graph.nodes[v]['role'] == 'client']."
)
_SLACK = 1 + 1e-9  # 0.4 − 0.1 is a little more than 0.3 in binary


@dataclass(frozen=True, eq=False)
class Places:
    """Named places with either their `points`, or `pairs` of them with their `lengths`.

    In a table of sites against clients, each place has the attribute `role`.

    >>> farms = Places(("a", "b", "c"), ({}, {}, {}), np.array([[0, 0], [3, 4], [3, 5.5]]))
    >>> farms.connecting_radius(), list(farms.graph(2).edges)
    (5.0, [('b', 'c')])
    """

    nodes: tuple[str | int, ...]
    attributes: tuple[dict[str, Any], ...]
    points: np.ndarray | None = None  # a row for each node: x and y, or longitude and latitude
    on_globe: bool = False
    pairs: np.ndarray | None = None  # rows of two indices into `nodes`: from, to
    lengths: np.ndarray | None = None
    notes: tuple[str, ...] = ()
    doubts: tuple[str, ...] = ()
    routes: bool = False  # a distance is that of the shortest route over `pairs`

    @property
    def has_points(self) -> bool:
        return self.points is not None

    @property
    def unit(self) -> str:
        return "km" if self.on_globe else ""

    @cached_property
    def is_site(self) -> np.ndarray:
        """Flags for the places that are sites. Only a table of sites and clients has any."""
        return np.array([values.get("role") == "site" for values in self.attributes], bool)

    @cached_property
    def unlisted_pairs(self) -> int:
        """How many pairs have no distance of their own, so that only a route can join them."""
        if self.pairs is None:
            return 0
        order, sites = len(self.nodes), int(self.is_site.sum())
        wanted = sites * (order - sites) or math.comb(order, 2)
        return wanted - len(first_copies(self.pairs, directed=False))

    def with_routes(self, routes: bool = True) -> "Places":
        """The same places, measured along routes or by the listed pairs alone."""
        return replace(self, routes=routes and not self.has_points)

    def graph(self, radius: float, directed: bool = False, max_edges: int = MAX_EDGES) -> nx.Graph:
        """The graph with an edge wherever the distance is at most `radius`."""
        pairs = self._within(checked_radius(radius), directed, max_edges)
        if pairs is None:
            raise GraphError(
                f"A radius of {f'{radius:g} {self.unit}'.strip()} gives more edges than the "
                f"limit of {max_edges:,}; choose a smaller radius."
            )
        graph = (nx.DiGraph if directed else nx.Graph)(
            notes=[*self.notes, *self._notes_on_question()],
            doubts=list(self.doubts),
            format="points" if self.has_points else "distances",
            radius=radius,
        )
        graph.add_nodes_from(zip(self.nodes, self.attributes, strict=True))
        if self.points is not None:
            drawn = geometry.flattened(self.points) if self.on_globe else self.points
            for node, (x, y) in zip(self.nodes, drawn.tolist(), strict=True):
                graph.nodes[node]["pos"] = (x, y)
        add_pairs(graph, pairs)
        return graph

    def connecting_radius(self) -> float:
        """The least radius that connects all; in a table with gaps, all that can be."""
        return self._connecting_radius

    def reach(self, radius: float) -> float:
        """Convert a radius to the unit of `pos`; a map is drawn in km."""
        return min(radius, math.pi * geometry.EARTH_RADIUS) if self.on_globe else radius

    def to_document(self) -> dict[str, Any]:
        document: dict[str, Any] = {"nodes": list(self.nodes)}
        if any(self.attributes):
            document["attributes"] = [dict(values) for values in self.attributes]
        if self.points is not None:
            return document | {"points": self.points.tolist(), "on_globe": self.on_globe}
        assert self.pairs is not None and self.lengths is not None
        if self.routes:
            document["routes"] = True
        return document | {"pairs": self.pairs.tolist(), "lengths": self.lengths.tolist()}

    @classmethod
    def from_document(cls, document: object) -> "Places":
        fields = document if isinstance(document, dict) else {}
        nodes = fields.get("nodes")
        if not isinstance(nodes, list) or not 0 < len(nodes) <= MAX_VERTICES:
            raise _damaged("nodes")
        if any(type(node) not in (str, int) for node in nodes) or len(set(nodes)) < len(nodes):
            raise _damaged("nodes")
        attributes = fields.get("attributes", [{} for _ in nodes])
        is_list = isinstance(attributes, list) and len(attributes) == len(nodes)
        if not is_list or not all(map(_are_attributes, attributes)):
            raise _damaged("attributes")
        if "points" in fields:
            points, on_globe = _numbers(fields, "points", 2), fields.get("on_globe") is True
            if len(points) != len(nodes) or (on_globe and (abs(points) > (360, 90)).any()):
                raise _damaged("points")
            return cls(tuple(nodes), tuple(attributes), points, on_globe)
        pairs, lengths = _numbers(fields, "pairs", 2), _numbers(fields, "lengths")
        if not np.isin(pairs, np.arange(len(nodes))).all() or (pairs[:, 0] == pairs[:, 1]).any():
            raise _damaged("pairs")
        if len(lengths) != len(pairs) or (lengths < 0).any():
            raise _damaged("lengths")
        places = cls(tuple(nodes), tuple(attributes), pairs=pairs.astype(np.intc), lengths=lengths)
        return places.with_routes(fields.get("routes") is True)

    def _notes_on_question(self) -> list[str]:
        notes = [TARGETS_IN_PYTHON] if self.is_site.any() else []
        if self.routes:
            notes.append("Places are joined if the shortest route between them is within reach.")
        elif self.unlisted_pairs:
            notes.append(ONLY_LISTED_PAIRS)
        return notes

    def _within(self, radius: float, directed: bool, most: int) -> np.ndarray | None:
        if self.points is None:
            assert self.pairs is not None and self.lengths is not None
            is_near = self.lengths <= radius * _SLACK
            near = self.pairs[is_near]
            if self.routes:
                legs = near, self.lengths[is_near]
                near = within_routes(len(self.nodes), *legs, radius * _SLACK, 2 * most)
                if len(near) > 2 * most:
                    return None
                if self.is_site.any():
                    near = near[self.is_site[near[:, 0]] != self.is_site[near[:, 1]]]
            edges = first_copies(near, directed=False)
            return None if len(edges) > most else first_copies(near, True) if directed else edges
        points = geometry.in_space(self.points) if self.on_globe else self.points
        reach = geometry.chord(radius) if self.on_globe else radius
        rounding = 1e-15 * float(abs(points).max())
        pairs = geometry.near_pairs(points, reach * _SLACK + rounding, most)
        return np.vstack((pairs, pairs[:, ::-1])) if directed and pairs is not None else pairs

    @cached_property
    def _connecting_radius(self) -> float:
        if self.points is not None and self.on_globe:
            return geometry.arc(geometry.longest_link(geometry.in_space(self.points)))
        if self.points is not None:
            return geometry.longest_link(self.points)
        assert self.pairs is not None and self.lengths is not None
        parts, left, longest = nx.utils.UnionFind(), len(self.nodes) - 1, 0.0
        for at in np.argsort(self.lengths):
            u, v = self.pairs[at].tolist()
            if parts[u] != parts[v]:
                parts.union(u, v)
                left, longest = left - 1, float(self.lengths[at])
                if not left:
                    break
        return longest


def checked_radius(radius: Any) -> float:
    if isinstance(radius, bool) or not isinstance(radius, Real) or not float(radius) >= 0:
        raise ValueError(f"radius must be a number, 0 or more, not {radius!r}.")
    return min(float(radius), 4 * MAX_COORDINATE)


def _damaged(key: str) -> GraphError:
    return GraphError(f"The places are damaged: their {key} are missing or make no sense.")


def _are_attributes(values: object) -> bool:
    return isinstance(values, dict) and all(
        isinstance(key, str) and key != "pos" and type(value) in (str, int, float)
        for key, value in values.items()
    )


def _numbers(fields: dict[str, Any], key: str, width: int = 0) -> np.ndarray:
    """Return a field of a stored document as numbers, or as rows of `width` numbers."""
    values = fields.get(key)
    if not isinstance(values, list):
        raise _damaged(key)
    if width:
        if not all(isinstance(row, list) and len(row) == width for row in values):
            raise _damaged(key)
        values = [value for row in values for value in row]
    if not all(type(value) in (int, float) and abs(value) <= MAX_COORDINATE for value in values):
        raise _damaged(key)
    return np.array(values, float).reshape((-1, width) if width else -1)
