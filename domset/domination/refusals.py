"""Questions about independent or connected sets that can be seen to have no answer."""

from collections.abc import Hashable
from dataclasses import dataclass

import numpy as np

from domset.algorithms.problem import NoSuchSet, check_dominable, first_undominated, no_such_set
from domset.control import Control
from domset.domination.question import Kind
from domset.setcover.reduce.components import component_labels
from domset.setcover.rows import Flags, Ints, Rows, pair_keys, rows_of_keys


@dataclass(frozen=True, eq=False)
class Feasibility:
    """Checks that narrow down the possible members, and raise `NoSuchSet` if too few remain."""

    nodes: list[Hashable]
    kind: Kind
    reach: Rows  # the targets that each vertex dominates
    is_target: Flags
    included: Ints

    def check_dominable(self, allowed: Flags) -> None:
        """Refuse the question if the allowed vertices together leave a target undominated."""
        kind = self.kind
        if kind.total and (vertex := self._first_missed(np.ones_like(allowed))) is not None:
            lack = "no arc points to vertex {}" if kind.directed else "vertex {} is isolated"
            raise self._refusal(f"{lack}, and a member does not dominate itself", vertex)
        by_neighbours = not (kind.total or kind.directed or kind.distance > 1)
        check_dominable(self.nodes, self.reach, allowed, self.is_target, kind.noun, by_neighbours)

    def allowed_if_independent(self, edges: Rows, allowed: Flags) -> Flags:
        """Return the allowed vertices that are not next to an included one."""
        included = self.included
        if self.kind.total and self.kind.distance == 1 and self.is_target.all():
            vertex = included[0] if len(included) else allowed.argmax()
            reason = "a member, such as {}, needs a neighbour in the set and may not have one"
            raise self._refusal(reason, vertex)
        beside = edges.take(included)
        if (clash := np.isin(beside.members, included)).any():
            pair = included[beside.owners()[clash.argmax()]], beside.members[clash.argmax()]
            raise self._refusal("{} and {} are both included, and are neighbours", *pair)
        allowed = allowed.copy()
        allowed[beside.members] = False
        if (missed := self._first_missed(allowed)) is not None:
            reason = "all that could dominate vertex {} are excluded or next to an included vertex"
            raise self._refusal(reason, missed)
        return allowed

    def allowed_if_connected(self, edges: Rows, allowed: Flags) -> Flags:
        """Return the allowed vertices whose region dominates all targets and holds the included.

        A region is a component of the allowed vertices, or one vertex if members are independent.
        """
        order, pairs, included = len(edges), edges.pairs(), self.included
        labels, needed = _labels(pairs, order), np.union1d(self.is_target.nonzero()[0], included)
        if len(apart := needed[labels[needed] != labels[needed[0]]]):
            raise self._refusal("no path joins {} and {}", needed[0], apart[0])
        if self.kind.independent:
            labels = np.arange(order)
        elif allowed.all():
            return labels == labels[needed[0]]
        else:
            is_kept = allowed[pairs.members].reshape(-1, 2).all(axis=1)
            labels = _labels(pairs.take(np.flatnonzero(is_kept)), order)
        lone = "members that are connected and independent are a single vertex"
        if len(apart := included[labels[included] != labels[included[:1]]]):
            reason = lone + ", but {} and {} are both included"
            if not self.kind.independent:
                reason = "every path between the included {} and {} has an excluded vertex"
            raise self._refusal(reason, included[0], apart[0])
        if len(included):
            allowed = allowed & (labels == labels[included[0]])
        members, targets = np.flatnonzero(allowed), self.is_target.sum()
        rows = self.reach.take(members)
        pairs_met = np.unique(pair_keys(labels[members][rows.owners()], rows.members, order))
        counts = rows_of_keys(pairs_met, order).lengths
        if counts.max() < targets:
            vertex = members[counts[labels[members]].argmax()]
            missed = self._first_missed(allowed & (labels == labels[vertex]))
            reason = lone + ", and none dominates all; {} misses {}"
            if not self.kind.independent:
                reason = "the excluded vertices cut {} off from all that could dominate {}"
            raise self._refusal(reason, vertex, missed or 0)
        return allowed & (counts[labels] == targets)

    def _first_missed(self, allowed: Flags) -> int | None:
        return first_undominated(self.reach, allowed, self.is_target)

    def _refusal(self, reason: str, *vertices: int | np.integer) -> NoSuchSet:
        return no_such_set(self.kind.noun, reason, *(self.nodes[vertex] for vertex in vertices))


def _labels(pairs: Rows, order: int) -> Ints:
    """Return the number of each vertex's component, in the graph with these edges."""
    return component_labels(pairs, order, Control()) if len(pairs) else np.arange(order)
