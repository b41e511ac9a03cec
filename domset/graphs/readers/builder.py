"""Collects what a reader finds, keeps the limits, and makes the simple graph with its notes."""

import math
import re
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import count

import networkx as nx
import numpy as np

from domset.errors import GraphError
from domset.graphs.readers.messages import broken, counted, listed, quoted
from domset.graphs.readers.text import number
from domset.limits import MAX_EDGES, MAX_VERTICES

# Fifteen digits at most, so that a browser or a spreadsheet holds the number exactly.
_PLAIN_NUMERAL = re.compile(r"0|-?[1-9][0-9]{0,14}")
# A file may give each edge in both directions.
_MAX_LISTED_EDGES = 2 * MAX_EDGES
_BATCH = 2**16


class Builder:
    """Vertices are known by the file's ids, as text, and numbered from 0 as they appear."""

    def __init__(self, notes: Iterable[str] = ()) -> None:
        self.notes = list(notes)
        self.index: dict[str, int] = defaultdict(count().__next__)
        self.ends = array("i")  # two entries an edge
        self.directed = False
        self.weighted = False
        self.lists_both_ways = False
        self._labels: dict[int, str] = {}
        self._aliases: dict[int, str] = {}
        self._points: dict[int, tuple[float, float]] = {}

    @property
    def listed_edges(self) -> int:
        return len(self.ends) // 2

    def add_vertex(self, key: str, label: str | None = None, alias: str | None = None) -> int:
        """The alias names the vertex where labels repeat, in place of a bare id."""
        vertex = self.index[key]
        if vertex >= MAX_VERTICES:
            self.check_room()
        if alias and alias.strip():
            self._aliases[vertex] = self._labels[vertex] = alias.strip()
        if label and label.strip():
            self._labels[vertex] = label.strip()
        return vertex

    def add_numbered(self, order: int, first: int = 1, prefix: str = "") -> None:
        for vertex in range(first, first + order):
            self.add_vertex(f"{prefix}{vertex}")

    def place(self, vertex: int, x: object, y: object, y_down: bool = False) -> None:
        across, up = number(str(x).strip()), number(str(y).strip())
        if across is not None and up is not None and math.isfinite(across + up):
            self._points[vertex] = (across, -up if y_down else up)

    def add_edges(self, keys: Iterable[str]) -> None:
        """Join the first id to the second, the third to the fourth, and so on."""
        self.ends.extend(map(self.index.__getitem__, keys))
        self.check_room()

    def add_edges_of_declared(self, keys: list[str]) -> None:
        """Add the edges after all the vertices, and say which ends were not among those."""
        declared = len(self.index)
        self.add_edges(keys)
        if declared and (added := list(self.index)[declared:]):
            vertices = counted(len(added), "vertex", "vertices")
            self.notes.append(f"Added {vertices} named only by edges: {listed(added)}.")

    def join(self, u: int, v: int) -> None:
        self.ends.append(u)
        self.ends.append(v)
        if len(self.ends) > 2 * _MAX_LISTED_EDGES:
            self.check_room()

    def join_all(self, sources: Sequence[int], targets: Sequence[int]) -> None:
        self.check_room(len(sources) * len(targets))
        for source in sources if targets else ():
            pairs = [source] * (2 * len(targets))
            pairs[1::2] = targets
            self.ends.extend(pairs)

    def check_room(self, more_edges: int = 0) -> None:
        if len(self.index) > MAX_VERTICES:
            raise GraphError(f"The graph has more vertices than the limit of {MAX_VERTICES:,}.")
        if self.listed_edges + more_edges > _MAX_LISTED_EDGES:
            raise _too_many_edges()

    def compare_count(self, declared: int | None, found: int, what: str) -> None:
        if declared is not None and declared != found:
            self.notes.append(f"The file declares {declared} {what} but holds {found}.")

    def is_symmetric(self) -> bool:
        """Whether each edge was listed in both directions."""
        u, v = np.array(self.ends, np.int64).reshape(-1, 2).T
        return np.array_equal(np.sort(u * MAX_VERTICES + v), np.sort(v * MAX_VERTICES + u))

    def finish(self, format: str) -> nx.Graph:
        self.check_room()
        edges = self._simple_edges()
        names = self._names()
        nodes: Sequence[str | int] = names
        if all(map(_PLAIN_NUMERAL.fullmatch, names)):
            nodes = list(map(int, names))
        else:
            self.notes += _doubts_on_names(names)
        graph = nx.Graph(notes=list(dict.fromkeys(self.notes)), format=format)
        graph.add_nodes_from(nodes)
        for vertex, label in self._labels.items():
            if label != names[vertex]:
                graph.nodes[nodes[vertex]]["label"] = label
        if len(self._points) == len(nodes) and len(set(self._points.values())) > len(nodes) // 2:
            for vertex, point in self._points.items():
                graph.nodes[nodes[vertex]]["pos"] = point
        # The edges are known to be new, so filling the rows is safe, and faster than add_edge.
        rows = [row for _, row in graph.adjacency()]
        for start in range(0, len(edges), _BATCH):
            for u, v in zip(*edges[start : start + _BATCH].T.tolist(), strict=True):
                rows[u][nodes[v]] = rows[v][nodes[u]] = {}
        return graph

    def _simple_edges(self) -> np.ndarray:
        listed_pairs = np.frombuffer(self.ends, np.intc).reshape(-1, 2)
        pairs = listed_pairs[listed_pairs[:, 0] != listed_pairs[:, 1]]
        u, v = pairs.T
        codes = np.minimum(u, v).astype(np.int64) * MAX_VERTICES + np.maximum(u, v)
        firsts = np.sort(np.unique(codes, return_index=True)[1])
        if len(firsts) > MAX_EDGES:
            raise _too_many_edges()
        arcs = len(firsts)
        if arcs < len(pairs):
            arcs = 1 + int(np.count_nonzero(np.diff(np.sort(2 * codes + (u < v)))))
        self._note_losses(len(listed_pairs) - len(pairs), len(pairs) - arcs, arcs - len(firsts))
        return pairs[firsts]

    def _note_losses(self, loops: int, repeats: int, two_way: int) -> None:
        if self.directed:
            self.notes.append("Directions were dropped: each edge now joins its ends both ways.")
        if self.weighted:
            self.notes.append("Edge weights were dropped.")
        if loops:
            self.notes.append(f"Dropped {counted(loops, 'loop')} from a vertex to itself.")
        if repeats:
            self.notes.append(f"Dropped {counted(repeats, 'repeated edge')}.")
        if two_way and not self.lists_both_ways:
            edges = counted(two_way, "edge")
            self.notes.append(f"Kept one copy of {edges} repeated in the other direction.")

    def _names(self) -> list[str]:
        keys = list(self.index)
        if not self._labels:
            return keys
        labels = [self._labels.get(vertex, key) for vertex, key in enumerate(keys)]
        if len(set(labels)) == len(keys):
            return labels
        self.notes.append("Some labels are repeated, so vertices are named by their ids.")
        aliases = [self._aliases.get(vertex, key) for vertex, key in enumerate(keys)]
        return aliases if len(set(aliases)) == len(keys) else keys


def check_declared(order: int, edges: int, line: int) -> None:
    """Refuse from a header, before anything is allocated."""
    for size, limit, what in ((order, MAX_VERTICES, "vertices"), (edges, MAX_EDGES, "edges")):
        if size > limit:
            raise broken(f"The file declares {size:,} {what}, past the limit of {limit:,}", line)


def _too_many_edges() -> GraphError:
    return GraphError(f"The graph has more edges than the limit of {MAX_EDGES:,}.")


def _doubts_on_names(names: list[str]) -> list[str]:
    """Names stay as written, so say where that looks like a slip in the file."""
    doubts = []
    seen: dict[str, str] = {}
    for name in names:
        twin = seen.setdefault(name.casefold().removesuffix(".0").lstrip("0"), name)
        if twin != name:
            doubts.append(
                f"Names such as {quoted(twin)} and {quoted(name)} are different vertices."
            )
            break
    words = [name for name in names if not name.isdigit()]
    if words and 2 * len(words) < len(names):
        doubts.append(f"Most vertices are numbers, but not {listed(words)}.")
    if split := [name for name in words if "\n" in name]:
        doubts.append(f"A line break is part of the name {listed(split, 1)}.")
    return doubts
