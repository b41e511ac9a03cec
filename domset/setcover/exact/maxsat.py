"""Core-guided MaxSAT (the OLL method), on python-sat's solver and counters.

Assume that no set is taken. The SAT solver answers with a core: assumptions that cannot all hold.
So one of them is paid for, which raises the bound, and they give way to a new assumption, that no
more than one of them fails. A cover that meets all assumptions costs exactly the bound.
"""

import math
from typing import Any

from domset.control import Control
from domset.setcover.exact.sat import Formula
from domset.setcover.incumbent import Incumbent

SHRINKING_CONFLICTS = 1_000


class CoreSearch:
    """It can be stopped, and then goes on where it was."""

    def __init__(self, piece: Incumbent) -> None:
        self._piece = piece
        self._formula: Formula | None = None
        self._bound = 0
        # What it costs, on top of the bound, to break each assumption.
        self._weights = {-1 - key: cost for key, cost in enumerate(piece.cover.each_cost.tolist())}
        self._counters: dict[int, tuple[Any, int]] = {}  # assumptions that at most k others fail
        self._paid: list[tuple[list[int], int]] = []  # cores that have yet to give way
        self._level = piece.cover.top_cost  # lighter assumptions wait

    def run(self, control: Control, budget: float = math.inf) -> None:
        """Close the gap, or raise `OverBudget` after this many propagations."""
        formula = self._opened(control, budget)
        while self._piece.gap:
            self._step(formula)

    def tight(self, control: Control, budget: float = math.inf) -> Formula:
        """Of a solved piece: a formula whose models are exactly its cheapest covers."""
        formula = self._opened(control, budget)
        while self._bound < self._piece.upper:
            self._step(formula)
        self._relax(formula)
        formula.solver.append_formula([[literal] for literal in self._weights])
        return formula

    def _opened(self, control: Control, budget: float) -> Formula:
        formula = self._formula = self._formula or Formula(self._piece.cover, control)
        formula.control, formula.budget = control, formula.work + budget
        return formula

    def _step(self, formula: Formula) -> None:
        formula.check()
        assumed = [literal for literal, weight in self._weights.items() if weight >= self._level]
        if not formula.solve(assumed):
            self._pay(self._shrunk(formula, formula.solver.get_core()))
            formula.control.stats["cores"] += 1
            return
        self._piece.offer(formula.chosen())
        if self._paid:
            self._relax(formula)
        else:
            lighter = (weight for weight in self._weights.values() if weight < self._level)
            self._level = max(lighter, default=1) // 2 + 1
        for literal in [k for k, w in self._weights.items() if w > self._piece.upper - self._bound]:
            formula.solver.add_clause([literal])
            del self._weights[literal]

    def _shrunk(self, formula: Formula, core: list[int]) -> list[int]:
        needed: list[int] = []
        core = sorted(core, key=self._weights.__getitem__, reverse=True)
        while core and len(core) + len(needed) > 1:
            literal = core.pop()
            if formula.refutes(needed + core, SHRINKING_CONFLICTS):
                used = set(formula.solver.get_core())
                core = [other for other in core if other in used]
            else:
                needed.append(literal)
        return needed + core

    def _pay(self, core: list[int]) -> None:
        weight = min(map(self._weights.__getitem__, core))
        for literal in core:
            self._weights[literal] -= weight
            if not self._weights[literal]:
                del self._weights[literal]
        self._paid.append((core, weight))
        self._bound += weight
        self._piece.prove(self._bound)

    def _relax(self, formula: Formula) -> None:
        from pysat.card import ITotalizer

        for core, weight in self._paid:
            for literal in core:
                if literal in self._counters:
                    counter, most = self._counters[literal]
                    self._allow(formula, counter, most + 1, weight)
            if len(core) == 1:
                formula.solver.add_clause([-core[0]])
            else:
                counter = ITotalizer([-literal for literal in core], 1, formula.top)
                formula.top = counter.top_id
                formula.solver.append_formula(counter.cnf.clauses)
                self._allow(formula, counter, 1, weight)
        self._paid.clear()

    def _allow(self, formula: Formula, counter: Any, most: int, weight: int) -> None:
        """Assume that at most this many of the counter's inputs are true."""
        if most >= len(counter.lits):
            return
        if most >= len(counter.rhs):
            counter.increase(most, formula.top)
            formula.top = counter.top_id
            formula.solver.append_formula(counter.cnf.clauses[-counter.nof_new :])
        literal = -counter.rhs[most]
        self._counters[literal] = counter, most
        self._weights[literal] = self._weights.get(literal, 0) + weight
