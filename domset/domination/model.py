"""A question as a set cover: a set for each possible member, and an element for each target.

An included vertex is the only holder of one more element. Independence makes neighbours rivals,
and connection links them.
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from itertools import compress

import networkx as nx
import numpy as np

from domset.algorithms.problem import (
    NoSuchSet,
    check_graph,
    closed_rows,
    included_and_excluded,
    named_flags,
    no_such_set,
)
from domset.control import Control
from domset.domination.costs import Costs
from domset.domination.question import Kind, Question
from domset.domination.reach import both_ways, reach_of, without_self
from domset.domination.refusals import Feasibility
from domset.setcover.instance import SetCover, some_rivals
from domset.setcover.linked.cuts import Links
from domset.setcover.rows import Ints, Rows

MOST_NAMED = 12


@dataclass(frozen=True, eq=False)
class Model:
    """The set cover that a question stands for, and the way back from its sets to vertices."""

    nodes: list[Hashable]
    targets: list[Hashable]  # the cover's first elements, in order
    kind: Kind
    cover: SetCover  # its names are the vertices' numbers
    costs: Costs
    links: Links | None

    @classmethod
    def of(cls, graph: nx.Graph, question: Question, control: Control) -> "Model":
        """Build the model, or raise `NoSuchSet` if no search is needed to see that none exists."""
        kind = question.kind
        check_graph(graph, kind.directed)
        nodes = list(graph)
        is_included, is_excluded = included_and_excluded(graph, question.include, question.exclude)
        is_target = np.ones(len(nodes), bool)
        if question.targets is not None:
            is_target = named_flags(graph, question.targets, "targets")
        costs = Costs.of(graph, kind.weight)
        closed = Rows(*closed_rows(graph, nodes))
        reach = reach_of(closed, kind, control)
        if not is_target.all():
            reach = reach.where(is_target[reach.members])
        edges, allowed, included = None, ~is_excluded, np.flatnonzero(is_included)
        checks = Feasibility(nodes, kind, reach, is_target, included)
        checks.check_dominable(allowed)
        extra = [[vertex] for vertex in included.tolist()]
        if (kind.independent or kind.connected) and (extra or is_target.any()):
            edges = without_self(both_ways(closed) if graph.is_directed() else closed)
            if kind.independent:
                allowed = checks.allowed_if_independent(edges, allowed)
            if kind.connected:
                allowed = checks.allowed_if_connected(edges, allowed)
                if not reach.lengths.all():
                    # A vertex that dominates nothing may still join others. No set may be empty.
                    extra.append(np.flatnonzero(allowed).tolist())
        sets = holders = reach.within(is_target)
        if graph.is_directed() or not is_target.all():
            holders = sets.transposed(int(is_target.sum()))
        cover = SetCover(sets, holders, np.arange(len(nodes)), costs.units)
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
        targets = nodes if is_target.all() else list(compress(nodes, is_target.tolist()))
        return cls(nodes, targets, kind, cover, costs, links)

    @property
    def is_empty(self) -> bool:
        """Whether there is nothing to dominate and nothing included, so the answer is no vertex."""
        return not len(self.cover.holders)

    def vertices(self, sets: Ints | list[int]) -> frozenset[Hashable]:
        """Return the graph's vertices that these sets of the cover stand for."""
        return frozenset(map(self.nodes.__getitem__, self.cover.names[sets].tolist()))

    def sets(self, vertices: frozenset[Hashable]) -> Ints:
        """Return the sets of the cover that stand for these vertices of the graph."""
        names = self.cover.names.tolist()
        return np.flatnonzero([self.nodes[vertex] in vertices for vertex in names])

    def no_cover(self, elements: list[int]) -> NoSuchSet:
        """Word the refusal, once a search has shown that these elements cannot all be covered."""
        named = [self.targets[element] for element in elements if element < len(self.targets)]
        reason = f"to dominate {', '.join(['{}'] * len(named))}, two members must be neighbours"
        if not 0 < len(named) <= MOST_NAMED:
            reason, named = "every set that dominates has two members next to each other", []
        return no_such_set(self.kind.noun, reason, *named)
