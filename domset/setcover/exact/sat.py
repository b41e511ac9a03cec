"""A set cover as clauses for python-sat: variable s + 1 is true when set s is taken.

MiniSat answers the many easy questions, and CaDiCaL those that outlast a slice. Both stop exactly
at a budget, which Glucose does not: it can overrun one by seconds. Where MiniSat cannot be given
a budget, CaDiCaL answers all.
"""

import math
import struct
import threading
from collections.abc import Sequence
from typing import Any

import numpy as np

from domset.control import Control, Stopped
from domset.setcover.exact.batched import OverBudget
from domset.setcover.exact.threads import off_main_thread, started
from domset.setcover.instance import NoCover, SetCover
from domset.setcover.rows import Ints, Rows

# Work is counted in propagations, and a conflict takes as long as CONFLICT of them.
SLICE, CONFLICT = 200_000, 250
SLICE_CONFLICTS = 1_000
FEW_ELEMENTS = 40
POLL_SECONDS = 0.02
# python-sat parses a budget as a C long into an uninitialised 64-bit integer. Where a long is
# shorter, as on Windows and in Pyodide, MiniSat gets a random budget; CaDiCaL reads the good half.
MINISAT_KEEPS_BUDGET = struct.calcsize("l") == 8


class Formula:
    """Clauses, and the SAT solvers that decide them within a budget and a time limit."""

    def __init__(self, clauses: list[list[int]], sets: int, control: Control) -> None:
        self.control = control
        self.top = self._sets = sets  # the last variable in use
        self.clauses = clauses
        self.work, self.budget = 0, math.inf
        self._strong = _Solver("cadical195")
        self._quick = _Solver("minisat22") if MINISAT_KEEPS_BUDGET else self._strong
        self._latest = self._quick

    @classmethod
    def of(cls, cover: SetCover, control: Control) -> "Formula":
        """Encode a cover: a clause for each element, in order, then one for each two rivals."""
        rows = Rows(cover.holders.starts, cover.holders.members + 1)
        if cover.rivals:
            pairs = cover.rivals.pairs()
            rows = rows.above(Rows(pairs.starts, -1 - pairs.members))
        return cls(rows.lists(), len(cover.sets), control)

    def add(self, *clauses: list[int]) -> None:
        self.clauses += clauses

    def solve(self, assumed: Sequence[int] = (), is_hard: bool = False) -> bool:
        """Return whether the clauses can be satisfied with the assumed literals true.

        It may raise `OverBudget` or `Stopped`, after which it can be asked again.
        """
        verdict = None if is_hard else self._ask(self._quick, assumed, SLICE + 10 * self.top)
        while verdict is None:
            self.check()
            verdict = self._ask(self._strong, assumed, SLICE_CONFLICTS * CONFLICT)
        return verdict

    def solve_unsliced(self) -> bool:
        """Decide the formula as `solve` does, but give MiniSat the whole budget in one call.

        Each call forgets most learnt clauses, so a long refutation never ends in slices. It runs
        in a second thread instead, and this one watches the clock.
        """
        if not MINISAT_KEEPS_BUDGET:
            return self.solve(is_hard=True)
        self._quick.catch_up(self.clauses, self.control)
        solver, done, verdicts = self._quick.solver, threading.Event(), []

        def search() -> None:
            """Return whether the assumptions can be satisfied, or None if `work` runs out first."""
            try:
                work = min(max(1, self.budget - self.work), 2**62)
                verdicts.append(self._ask(self._quick, (), int(work)))
            finally:
                done.set()

        if not started(search, "domset-sat"):
            return self.solve(is_hard=True)
        try:
            while not done.wait(POLL_SECONDS):
                self.control.check()
        finally:
            solver.interrupt()
            done.wait()
            solver.clear_interrupt()
        if not verdicts or verdicts[0] is None:
            raise OverBudget
        return verdicts[0]

    def refutes(self, assumed: Sequence[int], work: int) -> bool:
        """Return whether a short search shows that the assumed literals cannot all hold.

        The solver that answered last does the search.
        """
        self.control.check()
        return self._ask(self._latest, assumed, min(work, SLICE)) is False

    def _ask(self, solver: "_Solver", assumed: Sequence[int], work: int) -> bool | None:
        solver.catch_up(self.clauses, self.control)
        self._latest, before = solver, solver.work
        verdict = solver.search(assumed, work)
        self.work += solver.work - before
        return verdict

    def check(self) -> None:
        self.control.check()
        if self.work > self.budget:
            raise OverBudget

    def core(self) -> list[int]:
        """Return the assumptions that the last refutation needed."""
        return self._latest.solver.get_core() or []

    def chosen(self) -> Ints:
        """Return the sets that the last satisfying assignment takes."""
        return np.flatnonzero(np.array(self._latest.solver.get_model()[: self._sets]) > 0)


class _Solver:
    """One python-sat solver, which is started and given new clauses only when it is asked."""

    def __init__(self, name: str) -> None:
        self._name, self._known = name, 0
        self.solver: Any = None
        self.work = 0

    def __del__(self) -> None:
        if self.solver is not None:
            self.solver.delete()

    def catch_up(self, clauses: list[list[int]], control: Control) -> None:
        """Start the solver if need be, and give it the clauses that it does not have yet."""
        if self.solver is None:
            from pysat.solvers import Solver  # only here: most graphs never need it

            self.solver = Solver(name=self._name)
        while self._known < len(clauses):
            self.solver.append_formula(some := clauses[self._known : self._known + 20_000])
            self._known += len(some)
            if self._known < len(clauses):
                control.check()

    def search(self, assumed: Sequence[int], work: int) -> bool | None:
        solver = self.solver
        if self._name == "minisat22":
            solver.prop_budget(work)
            # Expecting an interrupt, it frees the interpreter's lock and leaves Ctrl-C alone.
            verdict = solver.solve_limited(assumed, expect_interrupt=True)
        else:
            solver.conf_budget(max(10, work // CONFLICT))
            verdict = off_main_thread(solver.solve_limited, assumed)
        stats = solver.accum_stats()
        self.work = stats["propagations"] + stats["conflicts"] * CONFLICT // 2
        return verdict


def any_cover(cover: SetCover, control: Control) -> Ints:
    """Return some cover in which no two sets are rivals, found by a SAT solver.

    If there is none, `NoCover` names a few of the elements that are to blame.
    """
    formula = Formula.of(cover, control)
    if formula.solve():
        return formula.chosen()
    # Once more, with a switch on each element, to learn which of them the refutation needs.
    first = len(cover.sets) + 1
    switches = list(range(first, first + len(cover.holders)))
    formula = Formula(formula.clauses, switches[-1], control)
    for switch, clause in zip(switches, formula.clauses, strict=False):
        clause.append(-switch)
    formula.budget = 10 * SLICE
    try:
        formula.solve(switches)
        core = formula.core()
        for switch in list(core) if len(core) <= FEW_ELEMENTS else ():
            if not formula.solve(fewer := [other for other in core if other != switch]):
                core = fewer
    except (OverBudget, Stopped):
        core = []
    raise NoCover(sorted(switch - first for switch in core))
