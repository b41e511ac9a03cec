"""Decides whether a cover can be as small as a packing, which is a question of satisfiability.

A packing is a group of elements of which no two share a holder. A cover of the same size takes
exactly one holder of each (a transversal) and no other set. Graphs that encode a formula or a
colouring have this shape, and MaxSAT's counters only get in the way there.
"""

from functools import cached_property
from itertools import combinations

import numpy as np

from domset.control import Control
from domset.setcover.exact.sat import Formula
from domset.setcover.improve.greedy import greedy_cover, greedy_packing
from domset.setcover.improve.walk import Walk
from domset.setcover.incumbent import Incumbent
from domset.setcover.rows import Rows, flagged

MAX_PAIRS = 1_000_000  # of sets in one group; each pair is a clause


class TransversalSearch:
    """Looks for a transversal that covers a plain component, or proves that none does."""

    def __init__(self, component: Incumbent, seed: int) -> None:
        self._component, self._seed = component, seed
        holders = component.cover.holders
        self._packing = greedy_packing(component.cover, holders.lengths)
        self._groups = holders.take(self._packing)
        self._formula: Formula | None = None

    @property
    def is_open(self) -> bool:
        """Whether the packing is as large as the lower bound, and the best cover is larger."""
        is_tight = self._component.lower <= len(self._packing) < self._component.upper
        return is_tight and (self._groups.lengths.astype(float) ** 2).sum() <= 2 * MAX_PAIRS

    @cached_property
    def _rest(self) -> Rows:
        """The other elements, each with those of its holders that a transversal may take."""
        cover = self._component.cover
        others = cover.holders.take(np.flatnonzero(~flagged(self._packing, len(cover.holders))))
        return others.where(flagged(self._groups.members, len(cover.sets))[others.members])

    @cached_property
    def _walk(self) -> Walk:
        return Walk(self._groups, self._rest, len(self._component.cover.sets), self._seed)

    def walk(self, control: Control, entries: float) -> None:
        """Look for the transversal by a random walk, which finds one sooner but refutes nothing.

        A walk that fails still comes close, so its best picks are completed to a cover.
        """
        component = self._component
        component.prove(len(self._packing))
        if self._rest.lengths.all():
            picks = self._walk.run(control, entries)
            component.offer(greedy_cover(component.cover, control, picks))

    def decide(self, control: Control, work: float) -> None:
        """Find the transversal or refute it with a SAT solver; raise `OverBudget` after `work`."""
        component, count = self._component, len(self._component.cover.sets)
        component.prove(len(self._packing))
        control.stats["transversal_tests"] += 1
        # Variable s + 1 says that set s is taken. In a group of two, one variable does for both.
        literals = np.arange(1, count + 1)
        pairs = self._groups.take(np.flatnonzero(self._groups.lengths == 2)).members
        literals[pairs[1::2]] = -literals[pairs[::2]]
        if self._formula is None:
            clauses = Rows(self._rest.starts, literals[self._rest.members]).lists()
            for group in Rows(self._groups.starts, literals[self._groups.members]).lists():
                if len(group) != 2:
                    clauses.append(group)
                    clauses += ([-one, -other] for one, other in combinations(group, 2))
            self._formula = Formula(clauses, count, control)
        formula = self._formula
        formula.control, formula.budget = control, formula.work + work
        if formula.solve_unsliced():
            is_true = flagged(formula.chosen(), count)[abs(literals) - 1] == (literals > 0)
            component.offer(np.sort(self._groups.members[is_true[self._groups.members]]))
        else:
            component.prove(len(self._packing) + 1)
