"""A set cover as a 0/1 program for HiGHS, which computes in floats and to tolerances.

Its bound is trusted only to within a margin. Where costs differ by less than that, the covers
inside the margin are fetched one by one and compared exactly.
"""

import math
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice

import numpy as np

from domset.control import Control
from domset.setcover.exact.batched import OverBudget
from domset.setcover.exact.highs import Program
from domset.setcover.improve.start import trimmed
from domset.setcover.incumbent import Incumbent
from domset.setcover.rows import Floats, Ints, Rows

MAX_OBJECTIVE = 10**6  # larger costs are scaled down to this
RELATIVE_MARGIN, MARGIN = 1e-7, 1e-4
MAX_CLIQUED_ENTRIES = 200_000
NEAR_TIES = 12  # more than these are left to an exact method
# With rivals the tree is small and each relaxation slow, so HiGHS would spend most of its time on
# restarts, trial branchings and the sub-programs of its heuristics.
PLAIN_BRANCHING = {
    "mip_allow_restart": False,
    "mip_pscost_minreliable": 0,
    "mip_heuristic_effort": 0.0,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_heuristic_run_feasibility_jump": False,
}


class CoverProgram:
    """A component's set cover as a 0/1 program for HiGHS."""

    def __init__(self, component: Incumbent) -> None:
        self._component = component
        cover = component.cover
        self._unit = max(Fraction(1), Fraction(component.upper, MAX_OBJECTIVE))
        # A set that costs more than a whole cover is never taken, so its cost can be capped.
        costs = np.minimum(cover.each_cost.astype(object), 2 * component.upper)
        self._program = Program(
            (costs * self._unit.denominator / self._unit.numerator).astype(float)
        )
        self._program.add(cover.holders, least=1)
        if cover.rivals:
            self._program.add(_cliques(cover.rivals), most=1)
            self._program.set(**PLAIN_BRANCHING)

    def require(self, taken: Ints, left: Ints) -> None:
        """Add the constraint that some set of `taken` is chosen, or some set of `left` is not."""
        keys = np.concatenate((taken, left))
        signs = np.repeat([1.0, -1.0], [len(taken), len(left)])
        self._program.add(Rows(np.array([0, len(keys)]), keys), least=1 - len(left), signs=signs)

    def minimise(self, control: Control) -> bool:
        """Run HiGHS to improve the component's cover and bound; return whether it finished.

        With fine costs, a sliver of the gap remains even then.
        """
        component = self._component

        def offer(values: Floats) -> None:
            if component.cover.accepts(chosen := np.flatnonzero(values > 0.5)):
                component.offer(trimmed(component.cover, chosen))

        def prove(bound: float) -> None:
            safe = Fraction(bound * (1 - RELATIVE_MARGIN) - MARGIN) * self._unit
            component.prove(min(component.upper, math.ceil(safe)))

        self._program.start_from(component.best)
        return self._program.run(control, offer, prove)

    def near_ties(self, control: Control) -> Iterator[Ints]:
        """Yield minimal covers near the best cost, each once, among them all that cost no more."""
        cover, nothing = self._component.cover, np.zeros(0, np.intp)
        while True:
            limit = float(self._component.upper / self._unit) * (1 + RELATIVE_MARGIN) + 10 * MARGIN
            self._program.set(objective_bound=limit, objective_target=limit)
            solutions: list[Floats] = []
            is_complete = self._program.run(control, solutions.append)
            chosen = np.flatnonzero(solutions[-1] > 0.5) if solutions else nothing
            is_near = bool(solutions) and cover.cost(chosen) <= Fraction(limit) * self._unit
            if is_near and cover.accepts(chosen):
                self.require(nothing, chosen := trimmed(cover, chosen))
                yield chosen
            elif is_complete and not is_near:
                return
            else:
                control.check()
                raise OverBudget


def _cliques(rivals: Rows) -> Rows:
    """Return groups of mutual rivals that together hold every pair of rivals.

    They make a far tighter relaxation than the pairs do.
    """
    if len(rivals.members) > MAX_CLIQUED_ENTRIES:
        return rivals.pairs()
    near = list(map(set, rivals.lists()))
    apart = [set(row) for row in near]  # the rivals that share no group yet
    cliques = []
    for key, waiting in enumerate(apart):
        while waiting:
            clique = [key, min(waiting)]
            fitting = near[key] & near[clique[1]]
            while fitting:
                clique.append(min(fitting & waiting or fitting))
                fitting &= near[clique[-1]]
            for member in clique:
                apart[member].difference_update(clique)
            cliques.append(clique)
    return Rows.of_lists(cliques)


def solve_with_highs(component: Incumbent, control: Control) -> None:
    """Improve a component's cover and bound with HiGHS until they meet, or `control` stops it."""
    control.check()
    program = CoverProgram(component)
    if program.minimise(control) and component.gap:
        program.require(component.best[:0], component.best)
        count = 0
        for count, chosen in enumerate(islice(program.near_ties(control), NEAR_TIES), 1):  # noqa: B007
            component.offer(chosen)
        if count < NEAR_TIES:
            component.prove(component.upper)
