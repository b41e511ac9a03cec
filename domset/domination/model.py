"""A question as a set cover: a set for each possible member, and an element for each vertex.

An included vertex is the only holder of one more element. Independence makes neighbours rivals,
and connection links them. What can be seen to have no answer is refused here, with the reason.
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace

import networkx as nx
import numpy as np

from domset.algorithms.problem import closed_rows, named_flags
from domset.control import Control
from domset.domination.costs import Costs
from domset.domination.question import Kind, NoSuchSet, Question, check_question
from domset.domination.reach import both_ways, reach_of, without_self
from domset.setcover.instance import SetCover, some_rivals
from domset.setcover.linked.cuts import Links
from domset.setcover.reduce.components import component_labels
from domset.setcover.rows import Flags, Ints, Rows

MOST_NAMED = 12


@dataclass(frozen=True, eq=False)
class Model:
    nodes: list[Hashable]
    kind: Kind
    cover: SetCover  # its names are the vertices' numbers
    costs: Costs
    links: Links | None

    @classmethod
    def of(cls, graph: nx.Graph, question: Question, control: Control) -> "Model":
        check_question(graph, question)
        kind, nodes = question.kind, list(graph)
        costs = Costs.of(graph, kind.weight)
        is_included = named_flags(graph, question.include, "include")
        allowed = ~named_flags(graph, question.exclude, "exclude")
        refuse = _Refusals(nodes, kind)
        if (both := is_included & ~allowed).any():
            node = nodes[both.argmax()]
            raise NoSuchSet(f"Vertex {node!r} is in both include and exclude.", (node,))
        closed = Rows(*closed_rows(graph, nodes))
        reach = reach_of(closed, kind, control)
        refuse.undominated(reach, allowed)
        edges, included = None, np.flatnonzero(is_included)
        if nodes and (kind.independent or kind.connected):
            edges = without_self(both_ways(closed) if graph.is_directed() else closed)
            if kind.independent:
                allowed = refuse.rivals(reach, edges, allowed, included)
            if kind.connected:
                allowed = refuse.regions(reach, edges, allowed, included)
        holders = reach.transposed(len(nodes)) if graph.is_directed() else reach
        cover = SetCover(reach, holders, np.arange(len(nodes)), costs.units)
        extra = [[vertex] for vertex in included.tolist()]
        if kind.connected and not reach.lengths.all():
            # A vertex that dominates nothing may still join others, and no set may be empty.
            extra.append(np.flatnonzero(allowed).tolist())
        if extra:
            cover = cover.with_elements(Rows.of_lists(extra))
        allowed &= cover.sets.lengths > 0
        if not allowed.all():
            names = np.flatnonzero(allowed)
            units = None if costs.units is None else costs.units[names]
            cover = SetCover(cover.sets.take(names), cover.holders.within(allowed), names, units)
            edges = edges and edges.take(names).within(allowed)
        links = None
        if edges and kind.independent != kind.connected:  # with both, one member does it all
            if kind.independent:
                cover = replace(cover, rivals=some_rivals(edges))
            else:
                links = Links(cover, edges)
        return cls(nodes, kind, cover, costs, links)

    def vertices(self, sets: Ints | list[int]) -> frozenset[Hashable]:
        return frozenset(map(self.nodes.__getitem__, self.cover.names[sets].tolist()))

    def sets(self, vertices: frozenset[Hashable]) -> Ints:
        names = self.cover.names.tolist()
        return np.flatnonzero([self.nodes[vertex] in vertices for vertex in names])

    def no_cover(self, elements: list[int]) -> NoSuchSet:
        """The refusal, once a search has shown that these elements cannot all be covered."""
        refuse = _Refusals(self.nodes, self.kind)
        vertices = [element for element in elements if element < len(self.nodes)]
        if not 0 < len(vertices) <= MOST_NAMED:
            return refuse.because("every set that dominates has two members next to each other")
        names = ", ".join(["{}"] * len(vertices))
        return refuse.because(f"to dominate {names}, two members must be neighbours", *vertices)


@dataclass(frozen=True)
class _Refusals:
    nodes: list[Hashable]
    kind: Kind

    def because(self, reason: str, *vertices: int | np.integer) -> NoSuchSet:
        named = [self.nodes[vertex] for vertex in vertices]
        reason = reason.format(*map(repr, named))
        return NoSuchSet(f"No {self.kind.noun} exists: {reason}.", dict.fromkeys(named))

    def undominated(self, reach: Rows, allowed: Flags) -> None:
        if (vertex := _first_missed(reach, allowed)) is None:
            return
        kind = self.kind
        if vertex not in reach.members:
            lack = "no arc points to vertex {}" if kind.directed else "vertex {} is isolated"
            raise self.because(f"{lack}, and a member does not dominate itself", vertex)
        if kind.total or kind.directed or kind.distance > 1:
            raise self.because("all that could dominate vertex {} are excluded", vertex)
        raise self.because("vertex {} and all its neighbours are excluded", vertex)

    def rivals(self, reach: Rows, edges: Rows, allowed: Flags, included: Ints) -> Flags:
        """The vertices that an independent set can still hold."""
        if self.kind.total and self.kind.distance == 1:
            vertex = included[0] if len(included) else allowed.argmax()
            reason = "a member, such as {}, needs a neighbour in the set and may not have one"
            raise self.because(reason, vertex)
        beside = edges.take(included)
        if (clash := np.isin(beside.members, included)).any():
            pair = included[beside.owners()[clash.argmax()]], beside.members[clash.argmax()]
            raise self.because("{} and {} are both included, and are neighbours", *pair)
        allowed = allowed.copy()
        allowed[beside.members] = False
        if (vertex := _first_missed(reach, allowed)) is not None:
            reason = "all that could dominate vertex {} are excluded or next to an included vertex"
            raise self.because(reason, vertex)
        return allowed

    def regions(self, reach: Rows, edges: Rows, allowed: Flags, included: Ints) -> Flags:
        """The vertices whose region, among the allowed, dominates all and holds the included."""
        order, pairs = len(edges), edges.pairs()
        if (labels := _labels(pairs, order)).any():
            raise self.because("no path joins {} and {}", 0, labels.argmax())
        if self.kind.independent:
            labels = np.arange(order)
        elif allowed.all():
            return allowed
        else:
            labels = _labels(
                pairs.take(np.flatnonzero(allowed[pairs.members].reshape(-1, 2).all(1))), order
            )
        lone = "members that are connected and independent are a single vertex"
        if len(apart := included[labels[included] != labels[included[:1]]]):
            reason = lone + ", but {} and {} are both included"
            if not self.kind.independent:
                reason = "every path between the included {} and {} has an excluded vertex"
            raise self.because(reason, included[0], apart[0])
        if len(included):
            allowed = allowed & (labels == labels[included[0]])
        members = np.flatnonzero(allowed)
        rows = reach.take(members)
        reached = np.unique(labels[members][rows.owners()] * order + rows.members) // order
        counts = np.bincount(reached, minlength=order)
        if counts.max() < order:
            vertex = members[counts[labels[members]].argmax()]
            missed = _first_missed(reach, allowed & (labels == labels[vertex]))
            reason = lone + ", and none dominates all; {} misses {}"
            if not self.kind.independent:
                reason = "the excluded vertices cut {} off from all that could dominate {}"
            raise self.because(reason, vertex, missed or 0)
        return allowed & (counts[labels] == order)


def _labels(pairs: Rows, order: int) -> Ints:
    return component_labels(pairs, order, Control()) if len(pairs) else np.arange(order)


def _first_missed(reach: Rows, allowed: Flags) -> int | None:
    missed = np.ones(len(reach), bool)
    missed[reach.members if allowed.all() else reach.take(np.flatnonzero(allowed)).members] = False
    return int(missed.argmax()) if missed.any() else None
