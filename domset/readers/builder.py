"""Collects what a reader finds, keeps the limits, and makes the simple graph with its notes."""

import math
import unicodedata
from array import array
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import count

import networkx as nx
import numpy as np

from domset.errors import GraphError
from domset.graphs.attributes import RESERVED
from domset.graphs.pairs import add_pairs, count_arcs, first_copies
from domset.graphs.places import Places
from domset.limits import MAX_EDGES, MAX_VERTICES
from domset.readers.attributes import Cells, numeric_attributes
from domset.readers.messages import ONE_SIDED, broken, counted, listed, quoted
from domset.readers.name_notes import notes_on_names
from domset.readers.numerals import are_plain_numerals, whole_spellings
from domset.readers.text import number

_LOWER_LIMIT = ContextVar("most_vertices", default=MAX_VERTICES)

# A file may give each edge in both directions.
_MAX_LISTED_EDGES = 2 * MAX_EDGES


class Builder:
    """Collects the vertices, edges and notes that a reader finds, and makes the graph.

    Vertices are known by the file's ids, as text, and numbered from 0 as they appear.
    """

    def __init__(self, notes: Iterable[str] = ()) -> None:
        self._most_vertices = _most_vertices()
        self.notes = list(notes)
        self.doubts: list[str] = []  # those notes that say that another graph may be meant
        self.sites: set[str] = set()  # of a table of sites against clients
        self.index: dict[str, int] = defaultdict(count().__next__)
        self.ends = array("i")  # two entries an edge
        self.deferred: list[str] = []  # the ids of ends that are not yet in `ends`
        self.format = ""
        self.directed = False  # the file says so, of all edges that are not marked
        self.as_written = False  # it says nothing, but has a first and a second end
        self.weighted = False
        self.signed = False
        self.lists_both_ways = False
        self.may_be_distances = False
        self.is_ragged = False  # an edge list had rows of one name, or longer than its first
        self.count_rows = 0  # how many rows of an edge list were its counts
        self.names_ends = False  # by a header such as Source, Target
        self.is_nameless = False  # so the vertices were numbered from 1
        self.coordinates: np.ndarray | None = None  # of a table of points
        self.on_globe = False
        self._lengths: np.ndarray | None = None  # of the edges of a table of distances
        self._marked = {True: array("i"), False: array("i")}  # edges, by whether they are one-way
        self._columns: dict[str, Cells] = defaultdict(dict)
        self._labels: dict[int, str] = {}
        self._aliases: dict[int, str] = {}
        self._points: dict[int, tuple[float, float]] = {}

    @property
    def listed_edges(self) -> int:
        return len(self.ends) // 2

    def doubt(self, sentence: str) -> None:
        """Note that the file may mean another graph than the one that was read."""
        self.notes.append(sentence)
        self.doubts.append(sentence)

    def add_vertex(self, key: str, label: str | None = None, alias: str | None = None) -> int:
        """Add a vertex unless it is known, and return its number.

        The alias names the vertex where labels repeat, in place of a bare id.
        """
        vertex = self.index[key]
        if vertex >= self._most_vertices:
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

    def describe(self, vertex: int, values: Mapping[str, str]) -> None:
        for title, value in values.items():
            if value.strip() and title.lower() not in RESERVED:
                self._columns[title][vertex] = value.strip()

    def mark_direction(self, one_way: bool, start: int, stop: int | None = None) -> None:
        """Give the direction of the edges listed from `start` up to `stop`, or to the latest."""
        self._marked[one_way].extend(range(start, self.listed_edges if stop is None else stop))

    def add_distances(self, pairs: np.ndarray, lengths: np.ndarray) -> None:
        """Give distances in place of edges. A pair that is listed one way only holds both ways."""
        u, v = pairs.astype(np.int64).T
        lacks_return = ~np.isin(v << 32 | u, u << 32 | v)
        pairs = np.vstack((pairs[u != v], pairs[lacks_return, ::-1]))
        self._lengths = np.concatenate((lengths[u != v], lengths[lacks_return]))
        self.ends = array("i", pairs.astype(np.intc).tobytes())

    def keys_by_name(self) -> dict[str, str]:
        keys = list(self.index)
        return {label: keys[v] for v, label in self._labels.items()} | {key: key for key in keys}

    def add_edges(self, keys: Iterable[str]) -> None:
        """Join the first id to the second, the third to the fourth, and so on."""
        self.ends.extend(map(self.index.__getitem__, keys))
        self.check_room()

    def defer_edge(self, source: str, target: str, one_way: bool | None = None) -> None:
        """Hold an edge back, so that vertices keep the order in which the file declares them."""
        if one_way is not None:
            self._marked[one_way].append(len(self.deferred) // 2)
        self.deferred += (source, target)

    def add_deferred_edges(self) -> None:
        """Add the edges that were held back, and say which of their ends were never declared."""
        declared = len(self.index)
        self.add_edges(self.deferred)
        self.deferred = []
        if declared and (added := list(self.index)[declared:]):
            vertices = counted(len(added), "vertex", "vertices")
            self.notes.append(f"Added {vertices} named only by edges: {listed(added)}.")

    def join(self, u: int, v: int) -> None:
        self.ends.append(u)
        self.ends.append(v)
        if len(self.ends) > 2 * _MAX_LISTED_EDGES:
            self.check_room()

    def join_pairs(self, pairs: np.ndarray) -> None:
        self.check_room(len(pairs))
        self.ends.frombytes(pairs.astype(np.intc).tobytes())

    def join_all(self, sources: Sequence[int], targets: Sequence[int]) -> None:
        self.check_room(len(sources) * len(targets))
        for source in sources if targets else ():
            pairs = [source] * (2 * len(targets))
            pairs[1::2] = targets
            self.ends.extend(pairs)

    def check_room(self, more_edges: int = 0) -> None:
        if len(self.index) > self._most_vertices:
            raise GraphError(
                f"The graph has more vertices than the limit of {self._most_vertices:,}."
            )
        if self.listed_edges + more_edges > _MAX_LISTED_EDGES:
            raise _too_many_edges()

    def compare_count(self, declared: int | None, found: int, what: str) -> None:
        if declared is not None and declared != found:
            self.doubt(f"The file declares {declared} {what} but holds {found}.")

    def named_arcs(self, most: int | None = None) -> list[tuple[str, str]]:
        """The first edges as they were listed, by the ids of their ends."""
        names, ends = list(self.index), self.ends[: most and 2 * most]
        return [(names[u], names[v]) for u, v in zip(ends[::2], ends[1::2], strict=True)]

    def is_symmetric(self) -> bool:
        """Whether each edge was listed in both directions."""
        u, v = np.array(self.ends, np.int64).reshape(-1, 2).T
        return np.array_equal(np.sort(u * MAX_VERTICES + v), np.sort(v * MAX_VERTICES + u))

    def size(self) -> int:
        return len(first_copies(self._loopless(), directed=False))

    def has_directions(self) -> bool:
        if self.directed or self._marked[True]:
            return bool(self._one_way().any())
        return self.as_written and len(self.arcs()) < 2 * self.size()

    def arcs(self) -> np.ndarray:
        """Return each arc once, with both directions of an edge that has none."""
        pairs = np.frombuffer(self.ends, np.intc).reshape(-1, 2)
        pairs = np.vstack((pairs, pairs[~self._one_way(), ::-1]))
        return first_copies(pairs[pairs[:, 0] != pairs[:, 1]], directed=True)

    def finish(self, directed: bool = False) -> nx.Graph:
        self.check_room()
        pairs = self._loopless()
        edges = first_copies(pairs, directed=False)
        if len(edges) > MAX_EDGES:
            raise _too_many_edges()
        arcs = count_arcs(pairs) if len(edges) < len(pairs) else len(edges)
        has_arcs = bool(self._one_way().any())
        if directed and not has_arcs and len(edges):
            self.notes.append("The file gives no directions, so each edge goes both ways.")
        elif not directed and has_arcs and (self.directed or self._marked[True]):
            self.notes.append("Directions were dropped: each edge now joins its ends both ways.")
        if directed:
            self.notes = [note for note in self.notes if note not in ONE_SIDED.values()]
        two_way = 0 if directed else arcs - len(edges)
        self._note_losses(self.listed_edges - len(pairs), len(pairs) - arcs, two_way)
        graph = self._vertices(nx.DiGraph() if directed else nx.Graph())
        add_pairs(graph, self.arcs() if directed else edges)
        return graph

    def places(self) -> Places | None:
        if self.coordinates is None and self._lengths is None:
            return None
        graph = self._vertices(nx.Graph())
        nodes, notes = tuple(graph), tuple(graph.graph["notes"])
        attributes = tuple({k: v for k, v in graph.nodes[n].items() if k != "pos"} for n in nodes)
        for key, values in zip(self.index, attributes, strict=True) if self.sites else ():
            values["role"] = "site" if key in self.sites else "client"
        pairs = None if self._lengths is None else self._loopless()
        points, doubts = self.coordinates, tuple(graph.graph["doubts"])
        return Places(nodes, attributes, points, self.on_globe, pairs, self._lengths, notes, doubts)

    def merge_whole_numbers(self) -> None:
        """Merge names such as `2.0` with the vertex `2`."""
        if not any(map("".join(self.index).__contains__, ".,+")):
            return
        if spellings := whole_spellings(self.index):
            self._rename([spellings.get(key, key) for key in self.index])
            written, meant = next(iter(spellings.items()))
            self.notes.append(f"Names such as {quoted(written)} were read as numbers: {meant}.")

    def merge_accents(self) -> None:
        """Merge names that differ only in whether `é` is stored as one character or as two."""
        if unicodedata.is_normalized("NFC", "\n".join(self.index)):
            return
        first: dict[str, str] = {}
        keys = [first.setdefault(unicodedata.normalize("NFC", key), key) for key in self.index]
        if len(first) < len(keys):
            self._rename(keys)
            self.notes.append("Names that differ only in how an accent is stored were read as one.")

    def count_from_zero(self) -> None:
        self._rename([str(vertex) for vertex in range(len(self.index))])

    def drop_vertices(self, keys: Collection[str]) -> None:
        """Remove these vertices and their edges."""
        if keys:
            self._rename([None if key in keys else key for key in self.index])

    def drop_groups(self, keys: Collection[str]) -> None:
        """Remove the boxes that group other vertices, unless an edge ends at one."""
        groups = {self.index[key] for key in keys if key in self.index}
        if groups and (idle := groups.difference(self.ends)):
            self._rename([None if v in idle else key for v, key in enumerate(self.index)])
            self.notes.append(f"Left out {counted(len(idle), 'group')} with no edge of its own.")

    def _rename(self, keys: Sequence[str | None]) -> None:
        self.index = defaultdict(count().__next__)
        moved = [-1 if key is None else self.index[key] for key in keys]
        pairs = np.array(moved, np.intc)[np.array(self.ends, np.intc)].reshape(-1, 2)
        stays = (pairs[:, 0] >= 0) & (pairs[:, 1] >= 0)
        self.ends = array("i", pairs[stays].tobytes())
        for one_way, marked in self._marked.items():
            edges = np.array(marked, np.intc)
            places = np.cumsum(stays, dtype=np.intc)[edges[stays[edges]]] - 1
            self._marked[one_way] = array("i", places.tobytes())
        known: list[dict] = [self._labels, self._aliases, self._points, *self._columns.values()]
        for values in known:
            kept = {moved[vertex]: value for vertex, value in values.items() if moved[vertex] >= 0}
            values.clear()
            values.update(kept)

    def _loopless(self) -> np.ndarray:
        pairs = np.frombuffer(self.ends, np.intc).reshape(-1, 2)
        return pairs[pairs[:, 0] != pairs[:, 1]]

    def _one_way(self) -> np.ndarray:
        flags = np.full(self.listed_edges, self.directed or self.as_written)
        for one_way, edges in self._marked.items():
            flags[np.frombuffer(edges, np.intc)] = one_way
        return flags

    def _vertices(self, graph: nx.Graph) -> nx.Graph:
        names = self._names()
        nodes: Sequence[str | int] = names
        if are_plain_numerals(names):
            nodes = list(map(int, names))
        else:
            self.notes += notes_on_names(names)
        graph.add_nodes_from(nodes)
        for vertex, label in self._labels.items():
            if label != names[vertex]:
                graph.nodes[nodes[vertex]]["label"] = label
        if len(self._points) == len(nodes) and len(set(self._points.values())) > len(nodes) // 2:
            for vertex, point in self._points.items():
                graph.nodes[nodes[vertex]]["pos"] = point
        for vertex, title, value in numeric_attributes(self._columns, names, self.notes):
            graph.nodes[nodes[vertex]][title] = value
        notes, doubts = (list(dict.fromkeys(said)) for said in (self.notes, self.doubts))
        graph.graph.update(notes=notes, doubts=doubts, format=self.format)
        return graph

    def _note_losses(self, loops: int, repeats: int, two_way: int) -> None:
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


def is_undirected(arcs: set[tuple]) -> bool:
    """Whether the arcs hold no loop, and each of them in both directions."""
    return all(u != v and (v, u) in arcs for u, v in arcs)


@contextmanager
def at_most(vertices: int) -> Iterator[None]:
    """Lower the limit on vertices inside the block, since a few bytes can declare a million."""
    token = _LOWER_LIMIT.set(vertices)
    try:
        yield
    finally:
        _LOWER_LIMIT.reset(token)


def _most_vertices() -> int:
    return min(MAX_VERTICES, _LOWER_LIMIT.get())


def check_declared(order: int, edges: int, line: int) -> None:
    """Raise if a header declares counts past the limits, before anything is allocated."""
    for size, limit, what in ((order, _most_vertices(), "vertices"), (edges, MAX_EDGES, "edges")):
        if size > limit:
            raise broken(f"The file declares {size:,} {what}, past the limit of {limit:,}", line)


def _too_many_edges() -> GraphError:
    return GraphError(f"The graph has more edges than the limit of {MAX_EDGES:,}.")
