"""The methods that take turns on a component which its first try has left open.

`TURNS`, at the end, says which method suits which component, and `tuning.py` has the numbers. A
turn's effort is in rough microseconds, but counted, so that a run with time to spare can be
repeated. Only HiGHS, which counts nothing useful, is timed.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from domset.control import Control
from domset.setcover.exact import batched
from domset.setcover.exact.highs import has_highs
from domset.setcover.exact.integer_program import solve_with_highs
from domset.setcover.exact.maxsat import CoreSearch
from domset.setcover.exact.relaxation import Relaxation
from domset.setcover.exact.transversal import TransversalSearch
from domset.setcover.improve.annealing import Annealer
from domset.setcover.improve.local_search import LocalSearch
from domset.setcover.improve.regions import RegionSearch, has_regions
from domset.setcover.incumbent import Incumbent
from domset.setcover.portfolio import tuning
from domset.setcover.portfolio.first_tries import SMALL_SETS
from domset.setcover.portfolio.tactics import (
    frontier_order,
    is_dense,
    relax,
    run_batched,
    run_frontier,
    stage,
)

MICROSECOND = 1e-6


class Portfolio:
    """One component, the methods' work on it so far, and how well each has done.

    Each `run_…` method plays one turn. It returns whether it deserves to keep its share of the
    effort, or None to be judged by whether the gap has narrowed.
    """

    def __init__(self, component: Incumbent, seed: int, control: Control) -> None:
        self.component, self._seed, self._control = component, seed, control
        cover = component.cover
        self.is_plain = cover.is_plain
        self.is_small = len(cover.sets) <= SMALL_SETS
        self.is_large = len(cover.sets) > tuning.LARGE_SETS
        self.is_dense = cover.costs is None and is_dense(component)
        self.fits_batched = cover.costs is None and batched.fits(cover, len(component.best))
        self.is_sparse = cover.entries <= tuning.LONG_ELEMENT * len(cover.holders)
        self.is_maplike = not self.is_small and has_regions(cover)
        self.is_stalled = False  # whether MaxSAT's last turn left its bound where it was
        self.cores, self._swaps = CoreSearch(component), LocalSearch(component, seed)
        self._annealer = Annealer(component, seed, self.is_maplike)
        self._regions = RegionSearch(component, seed)
        self._relaxation = Relaxation(cover)
        self._shares = {turn.play: 1.0 for turn in TURNS}
        self._retired: set[Play] = set()
        self._round, self._round_seconds = 0, 0.0

    def play_round(self, control: Control) -> None:
        """Give each method that suits the component one turn.

        The effort doubles each round. A method that could have gained and did not gets less.
        """
        effort = (tuning.FIRST_EFFORT + self.component.cover.entries) * self._growth
        began, turns = control.seconds, list(TURNS)
        if control.seconds_left < tuning.LAST_ROUND_GROWTH * self._round_seconds:
            # The clock will cut this round short: a proof is then lost, but a better cover is kept.
            turns.sort(key=lambda turn: turn.play is not Portfolio.run_regions)
        for turn in filter(self._is_playing, turns):
            before, share = self.component.gap, self._shares[turn.play]
            is_hopeful, own_effort = None, effort * share
            if turn.play is not Portfolio.run_transversal and self.suits_transversal:
                own_effort *= tuning.BESIDE_TRANSVERSAL
            with stage(control, 1) as clock:
                is_hopeful = turn.play(self, clock, own_effort)
            if is_hopeful is None:
                is_hopeful = self.component.gap < before
            self._shares[turn.play] = (
                min(1, 2 * share) if is_hopeful else max(tuning.LEAST_SHARE, share / 2)
            )
        self._round, self._round_seconds = self._round + 1, control.seconds - began

    @property
    def _growth(self) -> int:
        """How many times the first round's effort this round gets."""
        return 2 ** min(self._round, tuning.MAX_DOUBLINGS)

    def _is_playing(self, turn: "Turn") -> bool:
        return self.component.gap > 0 and turn.play not in self._retired and turn.suits(self)

    def _in_sets(self, cost: int) -> float:
        """Express a cost as a number of sets of the best cover's mean cost."""
        return cost * len(self.component.best) / self.component.upper

    @cached_property
    def _frontier_order(self) -> list[int] | None:
        return frontier_order(self.component, self._control, tuning.MAX_STATES)

    @cached_property
    def _transversal(self) -> TransversalSearch:
        return TransversalSearch(self.component, self._seed)

    @property
    def _seconds_for_cores(self) -> float:
        """The least time that MaxSAT still needs: a core for each set, and a pass for each core."""
        cores = self._in_sets(self.component.upper - self.cores.bound)
        return tuning.CORE_SECONDS * cores * len(self.component.cover.sets)

    @property
    def suits_transversal(self) -> bool:
        """Whether a packing meets the lower bound, so that what is left is satisfiability."""
        is_light = self.component.cover.entries <= tuning.MAX_TRANSVERSAL_ENTRIES
        return self.is_plain and is_light and not self.is_dense and self._transversal.is_open

    @property
    def suits_maxsat(self) -> bool:
        """Whether MaxSAT's easy cores would fit in the time that is left."""
        cover, left = self.component.cover, self._control.seconds_left
        fits = cover.entries <= tuning.MAX_PROVED_ENTRIES or left == math.inf
        seconds = min(tuning.MAX_CORES_TIME * left, tuning.PATIENCE_SECONDS * self._growth)
        return fits and self._seconds_for_cores <= seconds

    @property
    def suits_highs(self) -> bool:
        """Whether HiGHS is at hand and likely to close the gap.

        HiGHS is at its best where the relaxation is nearly exact, as it often is with costs.
        """
        component, cover = self.component, self.component.cover
        if self.is_dense or cover.entries > tuning.MAX_PROVED_ENTRIES:
            return False
        if cover.rivals:  # the gap says little, since our relaxation knows nothing of rivals
            most = tuning.HIGHS_SETS_PER_SECOND * self._control.seconds_left
            return not self.is_small and len(cover.sets) <= most and has_highs()
        is_needed = cover.costs is not None or not self.suits_maxsat
        if not is_needed and self.cores.bound >= component.lower:
            return False
        widest = max(tuning.HIGHS_GAP * is_needed, tuning.NEARLY_CLOSED * len(component.best))
        return self._in_sets(component.gap) <= widest and has_highs()

    def run_transversal(self, control: Control, effort: float) -> bool:
        """Look for a cover as small as the packing: by a random walk, then by a SAT solver.

        A brief SAT call comes first, since most such questions are decided almost without search.
        """
        search = self._transversal
        if not self._round:
            with stage(control, tuning.TRANSVERSAL_TIME) as clock:
                search.decide(clock, effort * tuning.TRANSVERSAL_FIRST_EFFORT * tuning.SAT_WORK)
        with stage(control, tuning.TRANSVERSAL_TIME) as clock:
            if search.is_open:
                search.walk(clock, effort * tuning.TRANSVERSAL_WALK_EFFORT * tuning.WALK_WORK)
            if search.is_open:
                search.decide(clock, effort * tuning.TRANSVERSAL_SAT_EFFORT * tuning.SAT_WORK)
        return True

    def run_maxsat(self, control: Control, effort: float) -> bool:
        """Raise the lower bound by core-guided MaxSAT, going on where its last turn ended."""
        before = self.cores.bound
        effort *= 1 if self.is_small or self.is_dense else tuning.SPARSE_MAXSAT_EFFORT
        if not self._round:  # enough for the easy cores, which are often all
            seconds = tuning.EASY_CORES_MARGIN * self._seconds_for_cores
            effort += min(seconds, tuning.MAX_EASY_CORES_SECONDS) / MICROSECOND
        with stage(control, tuning.MAXSAT_TIME) as clock:
            self.cores.run(clock, effort * tuning.SAT_WORK)
        gain, self.is_stalled = self.cores.bound - before, self.cores.bound == before
        foreseen_gap = self.component.upper - self.cores.bound - tuning.TURNS_FORESEEN * gain
        return self._in_sets(foreseen_gap) <= tuning.NEARLY_CLOSED * len(self.component.best)

    def run_bound_test(self, control: Control, effort: float) -> bool:
        """Ask a SAT solver whether a cover meets the bound at which MaxSAT has stalled."""
        with stage(control, tuning.BOUND_TEST_TIME) as clock:
            self.cores.test_bound(clock, tuning.BOUND_TEST_EFFORT * effort * tuning.SAT_WORK)
        return self.component.gap > 1 and self._shares[Portfolio.run_maxsat] == 1

    def run_annealing(self, control: Control, effort: float) -> None:
        """Improve the cover by simulated annealing.

        One long cooling beats many short ones, so it gets all the time that no prover wants. A
        short one comes first, where time allows, so that there is soon a good cover to show.
        """
        is_alone = not any(
            turn.play in PROVERS and self._shares[turn.play] > tuning.ACTIVE_SHARE
            for turn in filter(self._is_playing, TURNS)
        )
        left = control.seconds_left
        is_due = (
            self._round > self.is_maplike or effort * MICROSECOND > tuning.LONG_COOLING_DUE * left
        )
        if not (self.is_large and is_alone and is_due and left < math.inf):
            is_small_map = self.is_maplike and not self.is_large
            self._annealer.run(
                control.share(tuning.SHORT_COOLING_TIME),
                effort * (tuning.LARGE_ANNEALING_EFFORT if self.is_large else 1),
                tuning.LEAST_SWEEPS_ON_MAP if is_small_map else tuning.LEAST_SWEEPS,
            )
        elif self.is_maplike:
            self._retired.add(Portfolio.run_annealing)
            share = tuning.MAP_COOLING_TIME
            if self._shares[Portfolio.run_regions] == 1:
                share = tuning.MAP_COOLING_TIME_BESIDE_REGIONS
            self._annealer.run(control.share(share), math.inf)
        else:
            self._annealer.run(control, math.inf)

    def run_regions(self, control: Control, effort: float) -> bool:
        """Improve the cover by solving one region of it at a time exactly."""
        before, tried = self.component.upper, control.stats["regions"]
        effort *= 1 if self.is_large else tuning.SMALL_REGIONS_EFFORT
        with stage(control, tuning.REGIONS_TIME) as clock:
            self._regions.run(clock, effort * tuning.SAT_WORK)
        if not self.is_large:
            return self._regions.idle_passes < tuning.IDLE_PASSES
        saved = self._in_sets(before - self.component.upper)
        return tuning.REGIONS_PER_GAIN * saved >= control.stats["regions"] - tried

    def run_swaps(self, control: Control, effort: float) -> bool:
        """Improve the cover by local search, which keeps its share where annealing cannot play."""
        cover, before = self.component.cover, self.component.upper
        step = tuning.SWAP_EFFORT_PER_ENTRY * cover.entries / len(cover.sets)
        self._swaps.run(control, math.inf, effort / min(tuning.MAX_SWAP_EFFORT, step))
        return self.component.upper < before or self.is_small or not self.is_sparse

    def run_frontier(self, control: Control, effort: float) -> bool:
        """Try to solve the component by dynamic programming along a narrow order of its sets."""
        states = min(int(effort * tuning.STATES_PER_EFFORT), tuning.MAX_STATES)
        if states == tuning.MAX_STATES or not self._frontier_order:
            self._retired.add(Portfolio.run_frontier)
        if order := self._frontier_order:
            relax(self.component, self._relaxation, control, tuning.FRONTIER_RELAXATION_ROUNDS)
            run_frontier(self.component, order, self._relaxation.dual, control, states)
        return True

    def run_batched(self, control: Control, effort: float) -> bool:
        """Try to solve the component by batched branch and bound.

        The search cannot resume, so after a few short turns it gets a single long one.
        """
        component = self.component
        relax(component, self._relaxation, control, tuning.BATCHED_RELAXATION_ROUNDS)
        if effort < tuning.LONG_EFFORT:
            run_batched(component, control, effort, upwards=component.gap > tuning.UPWARDS_GAP)
        elif self.is_dense or self._shares[Portfolio.run_maxsat] < 1:
            if is_timed := control.seconds_left < math.inf:
                self._retired.add(Portfolio.run_batched)
            budget = (
                math.inf if self.is_dense or is_timed else tuning.UNTIMED_BATCHED_EFFORT * effort
            )
            run_batched(component, self._long_run(control), budget, upwards=True)
        return True

    def run_highs(self, control: Control, effort: float) -> bool:
        """Try to solve the component with the HiGHS integer solver.

        HiGHS cannot resume, so it gets a limited run every second round while MaxSAT is usable,
        and otherwise one long run.
        """
        cover = self.component.cover
        if not self.suits_maxsat and self._round:
            self._retired.add(Portfolio.run_highs)
            with stage(control, 1) as clock:
                solve_with_highs(self.component, self._long_run(clock))
        elif self._round % 2 == 0 and (self._round or not (self.is_plain or self.is_small)):
            each = tuning.RIVALS_SECONDS_PER_SET if cover.rivals else tuning.HIGHS_SECONDS_PER_SET
            seconds = tuning.HIGHS_SECONDS_PER_EFFORT * effort + each * len(cover.sets)
            with stage(control, tuning.HIGHS_TIME) as clock:
                solve_with_highs(self.component, clock.at_most(seconds))
        return True

    def _long_run(self, control: Control) -> Control:
        """Return the clock for a method's single long run, which gets more if the gap is small."""
        is_near = self._in_sets(self.component.gap) <= tuning.SMALL_GAP
        return control.share(tuning.LONG_RUN_TIME_IF_SMALL_GAP if is_near else tuning.LONG_RUN_TIME)


Play = Callable[[Portfolio, Control, float], bool | None]


@dataclass(frozen=True)
class Turn:
    """A method, and the test of whether it suits a component."""

    play: Play
    suits: Callable[[Portfolio], bool]


PROVERS = Portfolio.run_maxsat, Portfolio.run_batched, Portfolio.run_highs
TURNS = (
    Turn(Portfolio.run_transversal, lambda c: c.suits_transversal),
    Turn(Portfolio.run_maxsat, lambda c: c.suits_maxsat),
    Turn(
        Portfolio.run_bound_test,
        lambda c: c.is_stalled and c.cores.can_test_bound and not c.is_small,
    ),
    Turn(Portfolio.run_annealing, lambda c: not c.is_plain or (c.is_sparse and not c.is_small)),
    Turn(Portfolio.run_regions, lambda c: c.is_maplike),
    Turn(Portfolio.run_swaps, lambda c: c.is_plain and not (c.is_large and c.is_sparse)),
    Turn(Portfolio.run_frontier, lambda c: c.is_plain and not (c.is_large or c.is_dense)),
    Turn(Portfolio.run_batched, lambda c: c.is_dense or (c.is_small and c.fits_batched)),
    Turn(Portfolio.run_highs, lambda c: c.suits_highs),
)
