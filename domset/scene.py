"""A graph made ready to show: indexed, named and laid out once, for every page and export."""

import hashlib
import json
from collections import Counter
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property

import networkx as nx
import numpy as np

from domset.algorithms.problem import Problem
from domset.graphs.layout.placing import Positions, is_drawable, layout


@dataclass(frozen=True, eq=False)
class Scene:
    """`names` and `positions` follow `problem.nodes`. Too large a graph has no positions."""

    title: str
    problem: Problem
    names: tuple[str, ...]
    positions: Positions | None
    board: int = 0  # the side of the chess board under the vertices, if there is one
    about: str = ""
    notes: tuple[str, ...] = ()

    @classmethod
    def of(
        cls, graph: nx.Graph, title: str = "", about: str = "", positions: Positions | None = None
    ) -> "Scene":
        problem = Problem.of(graph)
        if not is_drawable(problem.order, problem.edge_count):
            positions = None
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
        )

    @cached_property
    def digest(self) -> str:
        """Equal for scenes that solve and look the same, so that they can share cached work."""
        edges = self.edges()
        shown = [self.title, self.names, self.positions, self.board]
        hashed = hashlib.sha256(json.dumps(shown).encode())
        hashed.update(edges[np.lexsort(edges.T)].tobytes())
        hashed.update(repr(self.problem.nodes).encode(errors="replace"))
        return hashed.hexdigest()[:24]

    def edges(self) -> np.ndarray:
        """Each edge once, as a row of two vertex numbers."""
        problem = self.problem
        owners = np.repeat(np.arange(problem.order), problem.degrees + 1)
        return np.column_stack((owners, problem.members))[owners < problem.members]

    def numbers(self, nodes: Iterable[Hashable]) -> list[int]:
        wanted = frozenset(nodes)
        return [vertex for vertex, node in enumerate(self.problem.nodes) if node in wanted]

    def graph(self) -> nx.Graph:
        """The simple graph again. A scene does not hold one: it would be ten times the size."""
        nodes = self.problem.nodes
        graph = nx.Graph(name=self.title)
        for node, name in zip(nodes, self.names, strict=True):
            label = name.removesuffix(f" ({node})")
            graph.add_node(node, **({} if name == str(node) else {"label": label}))
        graph.add_edges_from((nodes[u], nodes[v]) for u, v in self.edges().tolist())
        if self.board:
            graph.graph["board"] = self.board
        return graph


def _display_names(graph: nx.Graph) -> tuple[str, ...]:
    """Labels where there are any; one that several vertices share is followed by the id."""
    labels = {node: str(node if label is None else label) for node, label in graph.nodes("label")}
    uses = Counter(labels.values())
    return tuple(
        label if uses[label] == 1 or label == str(node) else f"{label} ({node})"
        for node, label in labels.items()
    )
