"""Core-guided MaxSAT (the OLL method), on python-sat's solver and counters.

Assume that no set is taken. The SAT solver answers with a core: assumptions that cannot all hold.
So one of them is paid for, which raises the bound, and they give way to a new assumption, that no
more than one of them fails. A cover that meets all assumptions costs exactly the bound.
"""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from domset.control import Control
from domset.setcover.exact.sat import Formula
from domset.setcover.exact.threads import off_main_thread
from domset.setcover.incumbent import Incumbent
from domset.setcover.rows import Ints, Rows

SHRINKING = 3_000  # propagations for each try at dropping an assumption from a core
SMALL_CORE = 3  # it would take longer to shrink than it could save

Objections = Callable[[Ints], Sequence[Sequence[int]]]


class CoreSearch:
    """A core-guided search for a cheapest cover, which can be stopped and resumed.

    `objections` may turn a cover down, by naming the holders of further elements that it misses.
    """

    def __init__(self, component: Incumbent, objections: Objections | None = None) -> None:
        self._component, self._objections = component, objections
        self._formula: Formula | None = None
        self.bound = 0
        # What it costs, on top of the bound, to break each assumption.
        self._weights: dict[int, int] = {}
        self._counters: dict[int, tuple[Any, int]] = {}  # assumptions that at most k others fail
        self._waiting_cores: list[tuple[list[int], int]] = []  # cores that have yet to give way
        self._level = component.cover.top_cost  # lighter assumptions wait
        self._bound_test: tuple[int, Formula] | None = None

    @property
    def work(self) -> int:
        return self._formula.work if self._formula else 0

    def run(self, control: Control, budget: float = math.inf) -> None:
        """Solve the component exactly, or raise `OverBudget` after this much work."""
        formula = self._opened(control, budget)
        while self._component.gap:
            self._step(formula)

    @property
    def can_test_bound(self) -> bool:
        return (
            bool(self._formula) and not self._waiting_cores and self.bound == self._component.lower
        )

    def test_bound(self, control: Control, budget: float) -> None:
        """Find a cover that meets the lower bound, or raise the bound by one if none does.

        This needs no core, and so no assumptions.

        The solver is then free to simplify the formula, and may be many times faster.
        """
        assert self._formula and self.can_test_bound
        if self._bound_test is None or self._bound_test[0] != self.bound:
            clauses = self._formula.clauses + [[literal] for literal in self._weights]
            self._bound_test = (
                self.bound,
                Formula(clauses, len(self._component.cover.sets), control),
            )
        control.stats["bound_tests"] += 1
        formula = self._bound_test[1]
        formula.control, formula.budget = control, formula.work + budget
        if formula.solve(is_hard=True):
            self._component.offer(formula.chosen())
        else:
            self._component.prove(self.bound + 1)

    def optimal_formula(self, control: Control, budget: float = math.inf) -> Formula:
        """Return a formula whose models are exactly the cheapest covers of a solved component."""
        formula = self._opened(control, budget)
        while self.bound < self._component.upper:
            self._step(formula)
        off_main_thread(self._relax, formula)
        formula.add(*[[literal] for literal in self._weights])
        return formula

    def _opened(self, control: Control, budget: float) -> Formula:
        """Return the formula with a fresh budget, building it and its first cores on first use."""
        if (formula := self._formula) is None:
            formula = self._formula = Formula.of(self._component.cover, control)
            costs = self._component.cover.each_cost.tolist()
            self._weights = {-1 - key: cost for key, cost in enumerate(costs)}
            self._add_clique_cores(formula)
            self._add_element_cores()
        formula.control, formula.budget = control, formula.work + budget
        return formula

    def _add_clique_cores(self, formula: Formula) -> None:
        """Raise the lower bound without a SAT call, from cliques of sets.

        If only two sets hold an element, one must be taken; in a clique of such pairs, all but one
        must be.
        """
        holders, weights = self._component.cover.holders, self._weights
        near: dict[int, set[int]] = {}
        for first, second in (
            (-1 - holders.take(np.flatnonzero(holders.lengths == 2)).members)
            .reshape(-1, 2)
            .tolist()
        ):
            near.setdefault(first, set()).add(second)
            near.setdefault(second, set()).add(first)
        for literal in sorted(near, key=lambda literal: len(near[literal])):
            if literal not in weights:
                continue
            clique, fitting = [literal], {other for other in near[literal] if other in weights}
            while fitting:
                clique.append(
                    max(fitting, key=lambda other: (len(near[other] & fitting), -len(near[other])))
                )
                fitting &= near[clique[-1]]
            if len(clique) > 2:
                weight = self._charge(clique, len(clique) - 1)
                formula.top += 1
                formula.add([*clique, -formula.top])
                weights[formula.top] = weight

    def _add_element_cores(self) -> None:
        """Raise the lower bound without a SAT call: one holder of each element must be taken."""
        cover = self._component.cover
        rows = Rows(cover.holders.starts, -1 - cover.holders.members)
        order = np.argsort(cover.holders.fold(np.add, cover.sets.lengths), kind="stable")
        for core in rows.take(order).lists():
            if all(map(self._weights.__contains__, core)):
                self._add_core(core)

    def _step(self, formula: Formula) -> None:
        """Make one SAT call, and learn a core or a cover from its answer."""
        formula.check()
        assumed = [literal for literal, weight in self._weights.items() if weight >= self._level]
        before = formula.work
        if not formula.solve(assumed):
            effort = SHRINKING + (formula.work - before) // 3
            self._add_core(self._shrunk(formula, formula.core(), effort))
            formula.control.stats["cores"] += 1
            return
        chosen = formula.chosen()
        if self._objections and (missed := self._objections(chosen)):
            formula.add(*([key + 1 for key in holders] for holders in missed))
            return
        self._component.offer(chosen)
        if self._waiting_cores:
            off_main_thread(self._relax, formula)
        else:
            lighter = (weight for weight in self._weights.values() if weight < self._level)
            self._level = max(lighter, default=1) // 2 + 1
        for literal in [
            k for k, w in self._weights.items() if w > self._component.upper - self.bound
        ]:
            formula.add([literal])
            del self._weights[literal]

    def _shrunk(self, formula: Formula, core: list[int], effort: int) -> list[int]:
        """Return the core without the assumptions that short searches show to be needless."""
        needed: list[int] = []
        core = sorted(core, key=self._weights.__getitem__, reverse=True)
        while core and len(core) + len(needed) > SMALL_CORE:
            literal = core.pop()
            if formula.refutes(needed + core, effort):
                used = set(formula.core())
                core = [other for other in core if other in used]
            else:
                needed.append(literal)
        return needed + core

    def _add_core(self, core: list[int]) -> None:
        self._waiting_cores.append((core, self._charge(core, 1)))

    def _charge(self, core: list[int], failures: int) -> int:
        """Add the core's least weight to the bound for each of its failures; return that weight."""
        weight = min(map(self._weights.__getitem__, core))
        for literal in core:
            self._weights[literal] -= weight
            if not self._weights[literal]:
                del self._weights[literal]
        self.bound += weight * failures
        self._component.prove(self.bound)
        return weight

    def _relax(self, formula: Formula) -> None:
        """Replace each waiting core by the assumption that at most one of its members fails."""
        from pysat.card import ITotalizer

        for core, weight in self._waiting_cores:
            for literal in core:
                if literal in self._counters:
                    counter, most = self._counters[literal]
                    self._allow(formula, counter, most + 1, weight)
            if len(core) == 1:
                formula.add([-core[0]])
            else:
                counter = ITotalizer([-literal for literal in core], 1, formula.top)
                formula.top = counter.top_id
                formula.add(*counter.cnf.clauses)
                self._allow(formula, counter, 1, weight)
        self._waiting_cores.clear()

    def _allow(self, formula: Formula, counter: Any, most: int, weight: int) -> None:
        """Add the assumption that at most `most` of the counter's inputs are true."""
        if most >= len(counter.lits):
            return
        if most >= len(counter.rhs):
            counter.increase(most, formula.top)
            formula.top = counter.top_id
            formula.add(*counter.cnf.clauses[-counter.nof_new :])
        literal = -counter.rhs[most]
        self._counters[literal] = counter, most
        self._weights[literal] = self._weights.get(literal, 0) + weight
