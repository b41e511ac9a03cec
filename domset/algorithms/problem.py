"""A graph as the algorithms see it: vertices 0 … n−1, in the order of the input."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any

import networkx as nx
import numpy as np

from domset.errors import GraphError
from domset.setcover.instance import SetCover
from domset.setcover.rows import Flags, Ints, Rows

Vertices = tuple[int, ...]


class NoSuchSet(ValueError):
    """Raised when no set answers the question. `vertices` are those that the message names."""

    def __init__(self, message: str, vertices: Iterable[Hashable] = ()) -> None:
        super().__init__(message)
        self.vertices = tuple(vertices)


@dataclass(frozen=True, eq=False)
class Problem:
    """Closed neighbourhoods in compressed rows, and the part that each vertex may play.

    Some smallest dominating set holds every forced vertex, and otherwise only candidates.
    """

    nodes: list[Hashable]
    starts: Ints  # row v of `members` is starts[v]:starts[v + 1]
    members: Ints
    forced: Vertices
    leaves: Vertices
    candidates: Vertices

    @classmethod
    def of(
        cls, graph: nx.Graph, include: Iterable[Hashable] = (), exclude: Iterable[Hashable] = ()
    ) -> "Problem":
        """Build the problem for a networkx graph, which stays unchanged."""
        check_graph(graph)
        nodes = list(graph)
        starts, members = closed_rows(graph, nodes)
        included, excluded = included_and_excluded(graph, include, exclude)
        if excluded.any():
            check_dominable(nodes, Rows(starts, members), ~excluded, np.ones_like(excluded))
        forced, leaves = _forced_and_leaves(starts, members, included, excluded)
        parts = (forced, leaves, ~(forced | leaves | excluded))
        return cls(nodes, starts, members, *(tuple(np.flatnonzero(p).tolist()) for p in parts))

    @property
    def order(self) -> int:
        return len(self.nodes)

    @property
    def edge_count(self) -> int:
        return (len(self.members) - self.order) // 2

    @cached_property
    def degrees(self) -> Ints:
        return np.diff(self.starts) - 1

    @cached_property
    def closed(self) -> list[list[int]]:
        """The closed neighbourhoods as Python lists, for code that takes one at a time."""
        return self.rows.lists()

    @cached_property
    def rows(self) -> Rows:
        return Rows(self.starts, self.members)

    @cached_property
    def is_candidate(self) -> Flags:
        flags = np.zeros(self.order, bool)
        flags[np.fromiter(self.candidates, np.intp, len(self.candidates))] = True
        return flags

    @cached_property
    def is_open(self) -> Flags:
        """Flags for the vertices that the forced ones leave undominated."""
        flags = np.ones(self.order, bool)
        flags[self.rows.take(np.array(self.forced, np.intp)).members] = False
        return flags

    def whole_cover(self) -> SetCover:
        """Return the graph as a set cover: vertices are elements, and neighbourhoods sets."""
        return SetCover(self.rows, self.rows, np.arange(self.order))

    def remaining_cover(self) -> SetCover:
        """Return the set cover in which candidates must dominate what forced vertices leave."""
        return self.whole_cover().restricted(self.is_candidate, self.is_open)


def check_graph(graph: nx.Graph, directed: bool = False) -> None:
    if not isinstance(graph, nx.Graph):
        raise GraphError(f"Expected a networkx graph, not {type(graph).__name__}.")
    if graph.is_directed() and not directed:
        raise GraphError(
            "The graph is directed; pass graph.to_undirected() instead, "
            "or solve it with directed=True."
        )


def closed_rows(graph: nx.Graph, nodes: list[Hashable]) -> tuple[Ints, Ints]:
    """Return the closed neighbourhoods as compressed rows: their starts, and their members.

    Each row is the vertex itself and then its neighbours, without loops.
    """
    order = len(nodes)
    rows = [neighbours for _, neighbours in graph.adjacency()]
    if [node for node, _ in graph.adjacency()] != nodes:  # as in some subgraph views
        rows = [graph.adj[node] for node in nodes]
    lengths = np.fromiter(map(len, rows), np.intp, order)
    ends = _numbered(chain.from_iterable(rows), int(lengths.sum()), nodes)
    owners = np.repeat(np.arange(order), lengths)
    if (loops := owners == ends).any():
        lengths, ends = lengths - np.bincount(owners[loops], minlength=order), ends[~loops]
    members = np.insert(ends, np.cumsum(lengths) - lengths, np.arange(order))
    return np.concatenate(([0], np.cumsum(lengths + 1))), members


def _numbered(names: Iterable[Hashable], count: int, nodes: list[Any]) -> Ints:
    """Return the position of each name among the nodes."""
    if set(map(type, nodes)) == {int} and min(nodes) >= 0 and max(nodes) <= 4 * len(nodes):
        # Small integers can index an array, which on a large graph is far faster than a dict.
        places = np.empty(max(nodes) + 1, np.intp)
        places[nodes] = np.arange(len(nodes))
        return places[np.fromiter(names, np.intp, count)]
    index = {node: vertex for vertex, node in enumerate(nodes)}
    return np.fromiter(map(index.__getitem__, names), np.intp, count)


def vertex_set(nodes: object, option: str) -> frozenset[Hashable]:
    """Return the value of an option that lists vertices as a set, or raise a `ValueError`."""
    if isinstance(nodes, str) or not isinstance(nodes, Iterable):
        raise ValueError(f"{option} must be a list of vertices, not {nodes!r}.")
    named = list(nodes)
    for node in named:
        try:
            hash(node)
        except TypeError:
            raise _not_a_vertex(node, option) from None
    return frozenset(named)


def named_flags(graph: nx.Graph, nodes: Iterable[Hashable], option: str) -> Flags:
    """Flag the vertices that an option names, and refuse a name that the graph does not have."""
    named = vertex_set(nodes, option)
    if strangers := [node for node in named if node not in graph]:
        raise _not_a_vertex(min(strangers, key=repr), option)
    if not named:
        return np.zeros(len(graph), bool)
    return np.fromiter(map(named.__contains__, graph), bool, len(graph))


def _not_a_vertex(node: object, option: str) -> ValueError:
    return ValueError(f"{option} names {node!r}, which is not a vertex of the graph.")


def included_and_excluded(
    graph: nx.Graph, include: Iterable[Hashable], exclude: Iterable[Hashable]
) -> tuple[Flags, Flags]:
    """Flag the vertices that must be in the set and those that must not; refuse one in both."""
    included = named_flags(graph, include, "include")
    excluded = named_flags(graph, exclude, "exclude")
    if (both := included & excluded).any():
        node = list(graph)[both.argmax()]
        raise NoSuchSet(f"Vertex {node!r} is in both include and exclude.", (node,))
    return included, excluded


def first_undominated(reach: Rows, members: Flags, targets: Flags) -> int | None:
    """Return the first target that lies in no member's row of `reach`, if there is one."""
    missed = targets.copy()
    missed[(reach if members.all() else reach.take(np.flatnonzero(members))).members] = False
    return int(missed.argmax()) if missed.any() else None


def check_dominable(
    nodes: list[Hashable],
    reach: Rows,
    allowed: Flags,
    targets: Flags,
    noun: str = "dominating set",
    by_neighbours: bool = True,
) -> None:
    """Raise `NoSuchSet` if every vertex that could dominate some target is excluded.

    `by_neighbours` says that those are just the target and its neighbours, which is plainer to say.
    """
    if (vertex := first_undominated(reach, allowed, targets)) is not None:
        who = (
            "vertex {} and all its neighbours"
            if by_neighbours
            else "all that could dominate vertex {}"
        )
        raise no_such_set(noun, f"{who} are excluded", nodes[vertex])


def no_such_set(noun: str, reason: str, *named: Hashable) -> NoSuchSet:
    """Build the error that says no set of this kind exists; `reason` has a {} for each vertex."""
    return NoSuchSet(f"No {noun} exists: {reason.format(*map(repr, named))}.", dict.fromkeys(named))


def _forced_and_leaves(
    starts: Ints, members: Ints, included: Flags, excluded: Flags
) -> tuple[Flags, Flags]:
    degrees = np.diff(starts) - 1
    ends = np.flatnonzero((degrees == 1) & ~included)
    supports = members[starts[ends] + 1]
    # Of a lone edge the earlier end is the support, unless the caller has settled it.
    is_support = (degrees[supports] == 1) & (ends < supports)
    is_support &= ~included[supports] & ~excluded[ends]
    is_leaf = ~is_support & ~excluded[supports]
    forced = included | (degrees == 0)
    forced[supports[is_leaf]] = True
    forced[ends[~is_leaf]] = True
    leaves = np.zeros_like(forced)
    leaves[ends[is_leaf]] = True
    return forced, leaves
