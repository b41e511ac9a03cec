"""Who gets what: the methods that take turns on a component which its first try has left open.

`TURNS`, at the end, is the table. A turn's effort is in rough microseconds, but counted, so that
a run with time to spare can be repeated. Only HiGHS, which counts nothing useful, is timed.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from domset.control import Control
from domset.setcover.exact import batched
from domset.setcover.exact.integer_program import solve_with_highs
from domset.setcover.exact.maxsat import CoreSearch
from domset.setcover.exact.relaxation import Relaxation
from domset.setcover.improve.annealing import Annealer
from domset.setcover.improve.local_search import LocalSearch
from domset.setcover.improve.regions import RegionSearch, has_regions
from domset.setcover.incumbent import Incumbent
from domset.setcover.portfolio.first_tries import SMALL_SETS
from domset.setcover.portfolio.tactics import (
    frontier_order,
    is_dense,
    relax,
    run_batched,
    run_frontier,
    stage,
)

LARGE_SETS = 3_000
LONG_ELEMENT = 60  # with this many holders on average, colour classes are too small to anneal
MAX_PROVED_ENTRIES = 3_000_000
MAX_STATES = 24_000_000
FIRST_EFFORT, LONG_EFFORT = 40_000, 600_000
SAT_WORK, STATES = 5, 60  # how much of each a microsecond buys
CORE_SECONDS = 3e-7  # for each core and each set
PATIENCE = 20  # seconds; where its easy cores alone would take longer, MaxSAT joins a later round
LEAST_SHARE = 1 / 8
IDLE_PASSES = 8  # the last gains come only after the regions have shifted the cover for a while


class Portfolio:
    """One component, the methods' work on it so far, and how well each has done."""

    def __init__(self, component: Incumbent, seed: int, control: Control) -> None:
        self.component, self._control = component, control
        cover = component.cover
        self.is_plain = cover.is_plain
        self.is_small, self.is_large = len(cover.sets) <= SMALL_SETS, len(cover.sets) > LARGE_SETS
        self.is_dense = cover.costs is None and is_dense(component)
        self.fits_batched = cover.costs is None and batched.fits(cover, len(component.best))
        self.is_sparse = cover.entries <= LONG_ELEMENT * len(cover.holders)
        self.is_maplike = not self.is_small and has_regions(cover)
        self.is_stalled = False  # whether MaxSAT's last turn left its bound where it was
        self.cores, self._swaps = CoreSearch(component), LocalSearch(component, seed)
        self._annealer, self._regions = (
            Annealer(component, seed, self.is_maplike),
            RegionSearch(component, seed),
        )
        self._relaxation = Relaxation(cover)
        self._shares = {turn.play: 1.0 for turn in TURNS}
        self._retired: set[Play] = set()
        self._round, self._round_seconds = 0, 0.0

    def play_round(self, control: Control) -> None:
        """Effort doubles each round. A method that could have gained and did not gets less."""
        effort = (FIRST_EFFORT + self.component.cover.entries) * 2 ** min(self._round, 60)
        began, turns = control.seconds, list(TURNS)
        if control.seconds_left < 2 * self._round_seconds:
            # The clock will cut this round short: a proof is then lost, but a better cover is kept.
            turns.sort(key=lambda turn: turn.play is not Portfolio.run_regions)
        for turn in filter(self._is_in, turns):
            before, share = self.component.gap, self._shares[turn.play]
            is_hopeful = None
            with stage(control, 1) as clock:
                is_hopeful = turn.play(self, clock, effort * share)
            if is_hopeful is None:
                is_hopeful = self.component.gap < before
            self._shares[turn.play] = (
                min(1, 2 * share) if is_hopeful else max(LEAST_SHARE, share / 2)
            )
        self._round, self._round_seconds = self._round + 1, control.seconds - began

    def _is_in(self, turn: "Turn") -> bool:
        return self.component.gap > 0 and turn.play not in self._retired and turn.suits(self)

    def _in_sets(self, cost: int) -> float:
        return cost * len(self.component.best) / self.component.upper

    @cached_property
    def order(self) -> list[int] | None:
        return frontier_order(self.component, self._control, MAX_STATES)

    @property
    def _seconds_for_cores(self) -> float:
        """At the least: there is a core for each set to be taken, and each costs a pass."""
        cores = self._in_sets(self.component.upper - self.cores.bound)
        return CORE_SECONDS * cores * len(self.component.cover.sets)

    @property
    def suits_maxsat(self) -> bool:
        cover, left = self.component.cover, self._control.seconds_left
        fits = cover.entries <= MAX_PROVED_ENTRIES or left == math.inf
        return fits and self._seconds_for_cores <= min(
            0.3 * left, PATIENCE * 2 ** min(self._round, 60)
        )

    @property
    def suits_highs(self) -> bool:
        """It is at its best where the relaxation is nearly exact, as it often is with costs."""
        component = self.component
        if self.is_dense or component.cover.entries > MAX_PROVED_ENTRIES:
            return False
        if component.cover.rivals:  # of which our bounds know nothing
            return (
                not self.is_small and len(component.cover.sets) <= 500 * self._control.seconds_left
            )
        is_needed = component.cover.costs is not None or not self.suits_maxsat
        if not is_needed and self.cores.bound >= component.lower:
            return False
        return self._in_sets(component.gap) <= max(30 * is_needed, len(component.best) / 100)

    def run_maxsat(self, control: Control, effort: float) -> bool:
        before = self.cores.bound
        effort *= 1 if self.is_small or self.is_dense else 3
        if not self._round:  # enough for the easy cores, which are often all
            effort += 1e6 * min(3 * self._seconds_for_cores, 1.5)
        with stage(control, 0.6) as clock:
            self.cores.run(clock, effort * SAT_WORK)
        gain, self.is_stalled = self.cores.bound - before, self.cores.bound == before
        return (
            self._in_sets(self.component.upper - self.cores.bound - 4 * gain)
            <= len(self.component.best) / 100
        )

    def run_bound_test(self, control: Control, effort: float) -> bool:
        with stage(control, 0.5) as clock:
            self.cores.test_bound(clock, 3 * effort * SAT_WORK)
        return self.component.gap > 1 and self._shares[Portfolio.run_maxsat] == 1

    def run_annealing(self, control: Control, effort: float) -> None:
        """One long cooling beats many short ones, so it gets all the time that no prover wants.

        A short one comes first, where time allows, so that there is soon a good cover to show.
        """
        others = [
            turn.play for turn in filter(self._is_in, TURNS) if self._shares[turn.play] > 0.25
        ]
        is_alone = {Portfolio.run_maxsat, Portfolio.run_batched, Portfolio.run_highs}.isdisjoint(
            others
        )
        is_due = self._round > self.is_maplike or effort * 1e-6 > 0.04 * control.seconds_left
        if not (self.is_large and is_alone and is_due and control.seconds_left < math.inf):
            least = 400 if self.is_maplike and not self.is_large else 30
            self._annealer.run(control.share(0.5), effort * (3 if self.is_large else 1), least)
        elif self.is_maplike:
            self._retired.add(Portfolio.run_annealing)
            share = 0.5 if self._shares[Portfolio.run_regions] == 1 else 0.9
            self._annealer.run(control.share(share), math.inf)
        else:
            self._annealer.run(control, math.inf)

    def run_regions(self, control: Control, effort: float) -> bool:
        """On a large component it must gain a set in every few regions, to match annealing."""
        before, tried = self.component.upper, control.stats["regions"]
        with stage(control, 0.9) as clock:
            self._regions.run(clock, (1 if self.is_large else 6) * effort * SAT_WORK)
        if not self.is_large:
            return self._regions.idle_passes < IDLE_PASSES
        return 20 * self._in_sets(before - self.component.upper) >= control.stats["regions"] - tried

    def run_swaps(self, control: Control, effort: float) -> bool:
        """Where it is the only way to a smaller cover, it keeps its share."""
        cover, before = self.component.cover, self.component.upper
        self._swaps.run(control, math.inf, effort / min(100, 5 * cover.entries / len(cover.sets)))
        return self.component.upper < before or self.is_small or not self.is_sparse

    def run_frontier(self, control: Control, effort: float) -> bool:
        if (states := int(effort * STATES)) >= MAX_STATES or not self.order:
            self._retired.add(Portfolio.run_frontier)
        if self.order:
            relax(self.component, self._relaxation, control, rounds=4)
            run_frontier(
                self.component, self.order, self._relaxation.dual, control, min(states, MAX_STATES)
            )
        return True

    def run_batched(self, control: Control, effort: float) -> bool:
        """It cannot resume, so after a few short turns it gets a single long one."""
        relax(self.component, self._relaxation, control, rounds=2)
        if effort < LONG_EFFORT:
            run_batched(self.component, control, effort, upwards=self.component.gap > 3)
        elif self.is_dense or self._shares[Portfolio.run_maxsat] < 1:
            if control.seconds_left < math.inf:
                self._retired.add(Portfolio.run_batched)
            budget = (
                math.inf if self.is_dense or Portfolio.run_batched in self._retired else 4 * effort
            )
            run_batched(self.component, self._most_of(control), budget, upwards=True)
        return True

    def run_highs(self, control: Control, effort: float) -> bool:
        """Nor can HiGHS. Beside MaxSAT it plays every other round; alone, once."""
        if not self.suits_maxsat and self._round:
            self._retired.add(Portfolio.run_highs)
            with stage(control, 1) as clock:
                solve_with_highs(self.component, self._most_of(clock))
        elif self._round % 2 == 0 and (self._round or not (self.is_plain or self.is_small)):
            with stage(control, 0.9) as clock:
                solve_with_highs(
                    self.component,
                    clock.at_most(6e-6 * effort + 1e-3 * len(self.component.cover.sets)),
                )
        return True

    def _most_of(self, control: Control) -> Control:
        return control.share(0.85 if self._in_sets(self.component.gap) <= 5 else 0.6)


# A turn may say whether it deserves its share; otherwise it does if it has narrowed the gap.
Play = Callable[[Portfolio, Control, float], bool | None]


@dataclass(frozen=True)
class Turn:
    play: Play
    suits: Callable[[Portfolio], bool]


TURNS = (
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
