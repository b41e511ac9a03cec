"""Who gets what: the methods that take turns on a piece which its first try has left open.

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
    is_dense,
    order_for,
    relax,
    stage,
    use_frontier,
    use_kernel,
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
BARREN_PASSES = 8  # the last gains come only after the regions have shifted the cover for a while


class Contest:
    """One piece, the methods' work on it so far, and how well each has done."""

    def __init__(self, piece: Incumbent, seed: int, control: Control) -> None:
        self.piece, self._control = piece, control
        cover = piece.cover
        self.is_plain = cover.is_plain
        self.is_small, self.is_large = len(cover.sets) <= SMALL_SETS, len(cover.sets) > LARGE_SETS
        self.is_dense = cover.costs is None and is_dense(piece)
        self.fits_kernel = cover.costs is None and batched.fits(cover, len(piece.best))
        self.is_sparse = cover.entries <= LONG_ELEMENT * len(cover.holders)
        self.is_map = not self.is_small and has_regions(cover)
        self.is_stalled = False  # whether MaxSAT's last turn left its bound where it was
        self.cores, self._swaps = CoreSearch(piece), LocalSearch(piece, seed)
        self._annealer, self._regions = (
            Annealer(piece, seed, self.is_map),
            RegionSearch(piece, seed),
        )
        self._relaxation = Relaxation(cover)
        self._shares = {turn.play: 1.0 for turn in TURNS}
        self._retired: set[Play] = set()
        self._round, self._round_seconds = 0, 0.0

    def play_round(self, control: Control) -> None:
        """Effort doubles each round. A method that could have gained and did not gets less."""
        effort = (FIRST_EFFORT + self.piece.cover.entries) * 2 ** min(self._round, 60)
        began, turns = control.seconds, list(TURNS)
        if control.seconds_left < 2 * self._round_seconds:
            # The clock will cut this round short: a proof is then lost, but a better cover is kept.
            turns.sort(key=lambda turn: turn.play is not Contest.regions)
        for turn in filter(self._is_in, turns):
            before, share = self.piece.gap, self._shares[turn.play]
            is_hopeful = None
            with stage(control, 1) as clock:
                is_hopeful = turn.play(self, clock, effort * share)
            if is_hopeful is None:
                is_hopeful = self.piece.gap < before
            self._shares[turn.play] = (
                min(1, 2 * share) if is_hopeful else max(LEAST_SHARE, share / 2)
            )
        self._round, self._round_seconds = self._round + 1, control.seconds - began

    def _is_in(self, turn: "Turn") -> bool:
        return self.piece.gap > 0 and turn.play not in self._retired and turn.suits(self)

    def _in_sets(self, cost: int) -> float:
        return cost * len(self.piece.best) / self.piece.upper

    @cached_property
    def order(self) -> list[int] | None:
        return order_for(self.piece, self._control, MAX_STATES)

    @property
    def _seconds_for_cores(self) -> float:
        """At the least: there is a core for each set to be taken, and each costs a pass."""
        cores = self._in_sets(self.piece.upper - self.cores.bound)
        return CORE_SECONDS * cores * len(self.piece.cover.sets)

    @property
    def suits_maxsat(self) -> bool:
        cover, left = self.piece.cover, self._control.seconds_left
        fits = cover.entries <= MAX_PROVED_ENTRIES or left == math.inf
        return fits and self._seconds_for_cores <= min(
            0.3 * left, PATIENCE * 2 ** min(self._round, 60)
        )

    @property
    def suits_highs(self) -> bool:
        """It is at its best where the relaxation is nearly exact, as it often is with costs."""
        piece = self.piece
        if self.is_dense or piece.cover.entries > MAX_PROVED_ENTRIES:
            return False
        if piece.cover.rivals:  # of which our bounds know nothing
            return not self.is_small and len(piece.cover.sets) <= 500 * self._control.seconds_left
        is_needed = piece.cover.costs is not None or not self.suits_maxsat
        if not is_needed and self.cores.bound >= piece.lower:
            return False
        return self._in_sets(piece.gap) <= max(30 * is_needed, len(piece.best) / 100)

    def maxsat(self, control: Control, effort: float) -> bool:
        before = self.cores.bound
        effort *= 1 if self.is_small or self.is_dense else 3
        if not self._round:  # enough for the easy cores, which are often all
            effort += 1e6 * min(3 * self._seconds_for_cores, 1.5)
        with stage(control, 0.6) as clock:
            self.cores.run(clock, effort * SAT_WORK)
        gain, self.is_stalled = self.cores.bound - before, self.cores.bound == before
        return (
            self._in_sets(self.piece.upper - self.cores.bound - 4 * gain)
            <= len(self.piece.best) / 100
        )

    def leap(self, control: Control, effort: float) -> bool:
        with stage(control, 0.5) as clock:
            self.cores.leap(clock, 3 * effort * SAT_WORK)
        return self.piece.gap > 1 and self._shares[Contest.maxsat] == 1

    def annealing(self, control: Control, effort: float) -> None:
        """One long cooling beats many short ones, so it gets all the time that no prover wants.

        A short one comes first, where time allows, so that there is soon a good cover to show.
        """
        others = [
            turn.play for turn in filter(self._is_in, TURNS) if self._shares[turn.play] > 0.25
        ]
        is_alone = {Contest.maxsat, Contest.kernel, Contest.highs}.isdisjoint(others)
        is_due = self._round > self.is_map or effort * 1e-6 > 0.04 * control.seconds_left
        if not (self.is_large and is_alone and is_due and control.seconds_left < math.inf):
            least = 400 if self.is_map and not self.is_large else 30
            self._annealer.run(control.share(0.5), effort * (3 if self.is_large else 1), least)
        elif self.is_map:
            self._retired.add(Contest.annealing)
            share = 0.5 if self._shares[Contest.regions] == 1 else 0.9
            self._annealer.run(control.share(share), math.inf)
        else:
            self._annealer.run(control, math.inf)

    def regions(self, control: Control, effort: float) -> bool:
        """On a large piece it must gain a set in every few regions, to match annealing."""
        before, tried = self.piece.upper, control.stats["regions"]
        with stage(control, 0.9) as clock:
            self._regions.run(clock, (1 if self.is_large else 6) * effort * SAT_WORK)
        if not self.is_large:
            return self._regions.barren_passes < BARREN_PASSES
        return 20 * self._in_sets(before - self.piece.upper) >= control.stats["regions"] - tried

    def swaps(self, control: Control, effort: float) -> bool:
        """Where it is the only way to a smaller cover, it keeps its share."""
        cover, before = self.piece.cover, self.piece.upper
        self._swaps.run(control, math.inf, effort / min(100, 5 * cover.entries / len(cover.sets)))
        return self.piece.upper < before or self.is_small or not self.is_sparse

    def frontier(self, control: Control, effort: float) -> bool:
        if (states := int(effort * STATES)) >= MAX_STATES or not self.order:
            self._retired.add(Contest.frontier)
        if self.order:
            relax(self.piece, self._relaxation, control, rounds=4)
            use_frontier(
                self.piece, self.order, self._relaxation.dual, control, min(states, MAX_STATES)
            )
        return True

    def kernel(self, control: Control, effort: float) -> bool:
        """It cannot resume, so after a few short turns it gets a single long one."""
        relax(self.piece, self._relaxation, control, rounds=2)
        if effort < LONG_EFFORT:
            use_kernel(self.piece, control, effort, upwards=self.piece.gap > 3)
        elif self.is_dense or self._shares[Contest.maxsat] < 1:
            if control.seconds_left < math.inf:
                self._retired.add(Contest.kernel)
            budget = math.inf if self.is_dense or Contest.kernel in self._retired else 4 * effort
            use_kernel(self.piece, self._most_of(control), budget, upwards=True)
        return True

    def highs(self, control: Control, effort: float) -> bool:
        """Nor can HiGHS. Beside MaxSAT it plays every other round; alone, once."""
        if not self.suits_maxsat and self._round:
            self._retired.add(Contest.highs)
            with stage(control, 1) as clock:
                solve_with_highs(self.piece, self._most_of(clock))
        elif self._round % 2 == 0 and (self._round or not (self.is_plain or self.is_small)):
            with stage(control, 0.9) as clock:
                solve_with_highs(
                    self.piece, clock.at_most(6e-6 * effort + 1e-3 * len(self.piece.cover.sets))
                )
        return True

    def _most_of(self, control: Control) -> Control:
        return control.share(0.85 if self._in_sets(self.piece.gap) <= 5 else 0.6)


# A turn may say whether it deserves its share; otherwise it does if it has narrowed the gap.
Play = Callable[[Contest, Control, float], bool | None]


@dataclass(frozen=True)
class Turn:
    play: Play
    suits: Callable[[Contest], bool]


TURNS = (
    Turn(Contest.maxsat, lambda c: c.suits_maxsat),
    Turn(Contest.leap, lambda c: c.is_stalled and c.cores.can_leap and not c.is_small),
    Turn(Contest.annealing, lambda c: not c.is_plain or (c.is_sparse and not c.is_small)),
    Turn(Contest.regions, lambda c: c.is_map),
    Turn(Contest.swaps, lambda c: c.is_plain and not (c.is_large and c.is_sparse)),
    Turn(Contest.frontier, lambda c: c.is_plain and not (c.is_large or c.is_dense)),
    Turn(Contest.kernel, lambda c: c.is_dense or (c.is_small and c.fits_kernel)),
    Turn(Contest.highs, lambda c: c.suits_highs),
)
