"""A graph made ready to show: indexed, named and laid out once, for every page and export."""

import hashlib
import json
import math
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from numbers import Integral, Real

import networkx as nx
import numpy as np

from domset.algorithms.problem import Problem
from domset.graphs.attributes import RESERVED
from domset.graphs.layout.placing import Positions, is_drawable, layout, true_to_scale, within_reach
from domset.graphs.places import Places
from domset.limits import MAX_EDGES, MAX_STEPPED_EDGES, MAX_STEPPED_VERTICES

Column = tuple[float | str | None, ...]  # text where a file's cell was not a number
Pairs = Iterable[tuple[Hashable, Hashable]]


@dataclass(frozen=True, eq=False)
class Scene:
    """A graph with all that is needed to show it.

    Vertices are numbered by their place in `problem.nodes`. Too large a graph has no positions.
    """

    title: str
    problem: Problem
    names: tuple[str, ...]
    positions: Positions | None
    board: int = 0  # the side of the chess board under the vertices, if there is one
    about: str = ""
    notes: tuple[str, ...] = ()
    columns: Mapping[str, Column] = field(default_factory=dict)  # the numbers on the vertices
    arcs: np.ndarray | None = None  # rows of two vertex numbers, if the edges have directions
    places: Places | None = None  # what the graph was made from, with `radius`
    radius: float = 0.0
    scale: float = 0.0  # how long one unit of the places' points is drawn
    sites: tuple[int, ...] = ()  # if any, only these may be chosen, and only the rest need serving

    @classmethod
    def of(
        cls,
        graph: nx.Graph,
        title: str = "",
        about: str = "",
        positions: Positions | None = None,
        arcs: Pairs | None = None,
        places: Places | None = None,
    ) -> "Scene":
        """Index and name a graph, and lay it out unless `positions` are given."""
        problem, scale = Problem.of(graph), 0.0
        is_map = bool(places and places.has_points)
        if not is_drawable(problem.order, problem.edge_count, is_map):
            positions = None
        elif is_map:
            positions, scale = true_to_scale(graph)
        elif positions is None:
            positions = layout(graph)
        board, notes = graph.graph.get("board"), graph.graph.get("notes")
        return cls(
            title or str(graph.name) or "Graph",
            problem,
            _display_names(graph),
            positions,
            board if isinstance(board, int) and board**2 == problem.order else 0,
            about,
            tuple(map(str, notes)) if isinstance(notes, list) else (),
            _numeric_columns(graph),
            None if arcs is None else _numbered(arcs, problem.nodes),
            places,
            graph.graph["radius"] if places else 0.0,
            scale,
            _sites(graph),
        )

    @classmethod
    def to_step(cls, graph: nx.Graph) -> "Scene":
        """Make a scene for a recorded run; it is laid out only if the player would draw it."""
        scene = cls.of(graph, positions=())
        is_small = _can_step(scene.problem)
        return replace(scene, positions=layout(graph) if is_small else None)

    @cached_property
    def graph_digest(self) -> str:
        """A hash that is equal for scenes with the same answers, which can share cached work."""
        edges = self.edges()
        told = [self.title, self.names, self.columns, float(self.radius), self.arcs is None]
        told += [self.sites] * bool(self.sites)
        hashed = hashlib.sha256(json.dumps(told).encode())
        for pairs in (edges, edges[:0] if self.arcs is None else self.arcs):
            hashed.update(pairs[np.lexsort(pairs.T)].astype(np.int64).tobytes())  # also on 32 bits
        hashed.update(repr(self.problem.nodes).encode(errors="replace"))
        hashed.update(self.places_digest.encode())
        return hashed.hexdigest()[:24]

    @cached_property
    def places_digest(self) -> str:
        """A hash of the places that the graph was made from, which is the same at every radius."""
        document = self.places and self.places.to_document()
        return hashlib.sha256(json.dumps(document).encode()).hexdigest()[:24]

    @cached_property
    def digest(self) -> str:
        """A hash that is equal for scenes that have the same answers and also look the same."""
        hashed = hashlib.sha256(f"{self.graph_digest} {self.board}".encode())
        hashed.update(np.array(self.positions or (), float).tobytes())
        return hashed.hexdigest()[:24]

    @property
    def is_steppable(self) -> bool:
        """Whether the graph is small enough to be redrawn at every step or pick."""
        return self.positions is not None and _can_step(self.problem)

    @property
    def drawn_reach(self) -> float:
        """How far a member reaches on a map, in the unit of `positions`; 0 if this is no map."""
        return self.places.reach(self.radius) * self.scale if self.places else 0

    @property
    def clients(self) -> frozenset[int]:
        """The vertices that the sites must serve; none if the graph has no sites."""
        return (
            frozenset(range(self.problem.order)).difference(self.sites)
            if self.sites
            else frozenset()
        )

    def edges(self) -> np.ndarray:
        """Return each edge once, as a row of two vertex numbers."""
        problem = self.problem
        owners = np.repeat(np.arange(problem.order), problem.degrees + 1)
        return np.column_stack((owners, problem.members))[owners < problem.members]

    def numbers(self, nodes: Iterable[Hashable]) -> list[int]:
        """Return the numbers of these nodes of the graph, in rising order."""
        wanted = frozenset(nodes)
        return [vertex for vertex, node in enumerate(self.problem.nodes) if node in wanted]

    def graph(self, directed: bool = False) -> nx.Graph:
        """Build the networkx graph again.

        A scene does not hold one, since it would be ten times the size.
        """
        nodes = self.problem.nodes
        graph = self.graph_on(nodes, directed)
        for node, name in zip(nodes, self.names, strict=True):
            if name != str(node):
                graph.nodes[node]["label"] = name.removesuffix(f" ({node})")
        clients = self.clients
        for vertex, node in enumerate(nodes if self.sites else ()):
            graph.nodes[node]["role"] = "client" if vertex in clients else "site"
        if self.board:
            graph.graph["board"] = self.board
        return graph

    def graph_on(self, nodes: list, directed: bool) -> nx.Graph:
        """Build the graph and its numeric attributes on other nodes, given in the same order."""
        pairs = self.arcs if directed and self.arcs is not None else self.edges()
        graph = (nx.DiGraph if directed else nx.Graph)(name=self.title)
        graph.add_nodes_from(nodes)
        graph.add_edges_from((nodes[u], nodes[v]) for u, v in zip(*pairs.T.tolist(), strict=True))
        for title, column in self.columns.items():
            given = {n: value for n, value in zip(nodes, column, strict=True) if value is not None}
            nx.set_node_attributes(graph, given, title)
        return graph

    def moved(self, points: Mapping[int, tuple[float, float]]) -> "Scene":
        """Return the scene with some vertices drawn at other points."""
        positions = list(self.positions or ())
        for vertex, point in points.items():
            positions[vertex] = within_reach(*point)
        moved = replace(self, positions=tuple(positions))
        vars(moved)["graph_digest"] = self.graph_digest  # spares a pass over all edges
        return moved

    def with_radius(self, radius: float, max_edges: int = MAX_EDGES) -> "Scene":
        """Return the same places joined up to another distance. They stay where they are drawn."""
        assert self.places
        graph = self.places.graph(radius, max_edges=max_edges)
        return Scene.of(graph, self.title, self.about, self.positions, places=self.places)


def _can_step(problem: Problem) -> bool:
    return problem.order <= MAX_STEPPED_VERTICES and problem.edge_count <= MAX_STEPPED_EDGES


def _sites(graph: nx.Graph) -> tuple[int, ...]:
    """Return the numbers of the sites, if every vertex has the role of a site or of a client."""
    roles = [str(role) for _, role in graph.nodes(data="role")]
    is_split = set(roles) == {"site", "client"}
    return tuple(vertex for vertex, role in enumerate(roles) if role == "site") if is_split else ()


def _numbered(pairs: Pairs, nodes: list[Hashable]) -> np.ndarray:
    """Return pairs of nodes as rows of two vertex numbers."""
    index = {node: vertex for vertex, node in enumerate(nodes)}
    return np.fromiter((index[end] for pair in pairs for end in pair), np.int64).reshape(-1, 2)


def _numeric_columns(graph: nx.Graph) -> dict[str, Column]:
    """Return each attribute that holds numbers, such as a cost, with its value at every vertex."""

    def cell(value: object) -> float | str | None:
        if isinstance(value, Real) and not isinstance(value, bool):
            if isinstance(value, Integral):
                return int(value)
            if math.isfinite(value):
                return float(value)
        return None if value is None else str(value)

    titles = dict.fromkeys(title for _, data in graph.nodes(data=True) for title in data)
    columns = {
        title: tuple(cell(value) for _, value in graph.nodes(data=title))
        for title in titles
        if isinstance(title, str) and title.lower() not in RESERVED
    }
    return {t: c for t, c in columns.items() if any(isinstance(v, int | float) for v in c)}


def _display_names(graph: nx.Graph) -> tuple[str, ...]:
    """Return each vertex's label, or else its id. A label that several share gets the id too."""
    labels = {node: str(node if label is None else label) for node, label in graph.nodes("label")}
    uses = Counter(labels.values())
    return tuple(
        label if uses[label] == 1 or label == str(node) else f"{label} ({node})"
        for node, label in labels.items()
    )
