"""A set cover as clauses in a SAT solver: variable s + 1 is true when set s is taken."""

import math
from collections.abc import Sequence

import numpy as np

from domset.control import Control, Stopped
from domset.setcover.exact.batched import OverBudget
from domset.setcover.instance import NoCover, SetCover
from domset.setcover.rows import Ints, Rows

SLICE = 300_000  # propagations between two looks at the clock: some hundredths of a second
FEW_ELEMENTS = 40


class Formula:
    def __init__(self, cover: SetCover, control: Control, elements: bool = True) -> None:
        from pysat.solvers import Glucose4  # only here: most graphs never need it

        self.solver = Glucose4()
        self.control = control
        self.top = self._sets = len(cover.sets)  # the last variable in use
        self.budget = math.inf  # of propagations, since the start
        if elements:
            self.add_rows(Rows(cover.holders.starts, cover.holders.members + 1))
        if cover.rivals:
            pairs = cover.rivals.pairs()
            self.add_rows(Rows(pairs.starts, -1 - pairs.members))
        self.solver.set_phases(range(-self._sets, 0))

    def __del__(self) -> None:
        if hasattr(self, "solver"):
            self.solver.delete()

    @property
    def work(self) -> int:
        return self.solver.accum_stats()["propagations"]

    def add_rows(self, clauses: Rows) -> None:
        for number, some in enumerate(clauses.slices(100_000)):
            if number:
                self.control.check()
            self.solver.append_formula(clauses.take(some).lists())

    def solve(self, assumed: Sequence[int] = ()) -> bool:
        """Raises `OverBudget` or `Stopped`, after which it can be asked again."""
        while True:
            self.solver.conf_budget(-1)
            self.solver.prop_budget(SLICE + 20 * len(assumed))
            # Expecting an interrupt, it frees the interpreter's lock and leaves Ctrl-C alone.
            verdict = self.solver.solve_limited(assumed, expect_interrupt=True)
            if verdict is not None:
                return verdict
            self.check()

    def refutes(self, assumed: Sequence[int], conflicts: int) -> bool:
        """Whether a short search shows that these cannot all hold."""
        self.control.check()
        self.solver.conf_budget(-1)
        self.solver.conf_budget(conflicts)
        return self.solver.solve_limited(assumed, expect_interrupt=True) is False

    def check(self) -> None:
        self.control.check()
        if self.work > self.budget:
            raise OverBudget

    def chosen(self) -> Ints:
        return np.flatnonzero(np.array(self.solver.get_model()[: self._sets]) > 0)


def any_cover(cover: SetCover, control: Control) -> Ints:
    """Any cover without rivals, or `NoCover` with a few of the elements that are to blame."""
    formula = Formula(cover, control)
    if formula.solve():
        return formula.chosen()
    # Once more, with a switch on each element, to learn which of them the refutation needs.
    formula, first = Formula(cover, control, elements=False), len(cover.sets) + 1
    switches = list(range(first, first + len(cover.holders)))
    for switch, holders in zip(switches, cover.holders.lists(), strict=True):
        formula.solver.add_clause([-switch, *(key + 1 for key in holders)])
    formula.budget = 10 * SLICE
    try:
        formula.solve(switches)
        core = formula.solver.get_core()
        for switch in list(core) if len(core) <= FEW_ELEMENTS else ():
            if not formula.solve(fewer := [other for other in core if other != switch]):
                core = fewer
    except (OverBudget, Stopped):
        core = []
    raise NoCover(sorted(switch - first for switch in core))
