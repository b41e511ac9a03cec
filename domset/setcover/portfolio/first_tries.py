"""A short first try at each component, with effort that is counted so as to be reproducible."""

from collections.abc import Iterator

import numpy as np

from domset.control import Control
from domset.setcover.exact.ascent import solve_by_ascent
from domset.setcover.exact.branch_and_reduce import BranchAndReduce
from domset.setcover.exact.relaxation import Relaxation
from domset.setcover.improve.greedy import greedy_cover
from domset.setcover.improve.local_search import LocalSearch
from domset.setcover.improve.start import extended
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SCALE
from domset.setcover.portfolio.tactics import (
    frontier_order,
    is_dense,
    relax,
    run_batched,
    run_frontier,
    stage,
)
from domset.setcover.reduce.decomposition import open_components
from domset.setcover.rows import Flags

TINY_SETS = 16  # up to here MSC has finished before numpy has started
SMALL_SETS = 400  # up to here the batched search gets a try, however sparse the component
QUICK_SETS = 150  # up to here that try may be over before the SAT solver is loaded
SHORT_COVER = 7  # the batched search finds a cover this short sooner than the local search does
REMEMBERED_ENTRIES = 2_000
BRIEF_BUDGET, BATCHED_BUDGET = 15_000, 400_000  # in the batched search's rough microseconds
STATES, STATES_PER_SET = 500_000, 200  # of 8 bytes each
ASCENT_SETS, ASCENT_BUDGET = 60, 20_000
FAR = 0.1  # a relaxation that leaves this share of the cover open will not close it


def first_tries(
    components: Iterator[Incumbent], control: Control, seed: int, narrow: bool = True
) -> list[Incumbent]:
    """Give each component a short try with the methods that suit it; return those unsolved."""
    hard = []
    solved: dict[tuple[bytes, bytes], Incumbent] = {}  # many components are often alike
    for component in components:
        control.stats["components"] += 1
        sets, key = component.cover.sets, None
        if component.cover.entries <= REMEMBERED_ENTRIES and component.cover.is_plain:
            key = sets.starts.tobytes(), sets.members.tobytes()
        if key in solved:
            component.offer(solved[key].best)
            component.prove(solved[key].lower)
        elif not component.cover.is_plain:
            _try_with_costs_or_rivals(component, control)
        elif len(sets) <= TINY_SETS:
            search = BranchAndReduce(component.cover, control)
            component.prove(search.run(component.lower, len(component.best), component.offer))
        elif is_dense(component) or len(sets) <= (QUICK_SETS if narrow else SMALL_SETS):
            _try_small(component, control, seed)
        elif len(sets) > SMALL_SETS:
            _try_large(component, control, seed, narrow)
        if component.gap:
            hard.append(component)
        elif key:
            solved[key] = component
    return hard


def _try_with_costs_or_rivals(component: Incumbent, control: Control) -> None:
    """Give a short first try to a component whose sets have costs or rivals."""
    cover = component.cover
    if len(cover.sets) <= ASCENT_SETS:
        with stage(control, 0.6) as clock:
            solve_by_ascent(component, clock, ASCENT_BUDGET)
    if cover.costs is None and (is_dense(component) or len(cover.sets) <= SMALL_SETS):
        with stage(control, 0.6) as clock:
            run_batched(component, clock, BRIEF_BUDGET)
    if len(cover.sets) > SMALL_SETS:
        relax(component, relaxation := Relaxation(cover), control, rounds=3, share=0.1)
        if component.gap and not cover.rivals:
            component.offer(extended(cover, np.flatnonzero(relaxation.shares > 0.5), control))


def _try_small(component: Incumbent, control: Control, seed: int) -> None:
    """Give a short first try to a plain component that is small or dense."""
    relaxation = Relaxation(component.cover)
    with stage(control, 0.6) as clock:
        if len(component.best) > SHORT_COVER:
            search = LocalSearch(component, seed)
            search.run(clock, patience=6 * len(component.best))
            run_batched(component, clock, BRIEF_BUDGET)
            relax(component, relaxation, clock, rounds=3)
            search.run(clock, patience=20 * len(component.best))
            run_frontier(
                component, frontier_order(component, clock, STATES), relaxation.dual, clock, STATES
            )
        run_batched(
            component,
            clock,
            BATCHED_BUDGET if len(component.best) <= 2 * SHORT_COVER else BRIEF_BUDGET,
        )
    relax(component, relaxation, control, rounds=2)


def _try_large(component: Incumbent, control: Control, seed: int, narrow: bool) -> None:
    """Give a short first try to a large plain component, guided by its linear relaxation.

    The relaxation gives a bound, and shows which sets and elements matter.
    """
    cover, relaxation = component.cover, Relaxation(component.cover)
    for rounds, share in (4, 0.1), (12, 0.4):
        relax(component, relaxation, control, rounds, share)
        if not component.gap:
            return
        control.check()
        component.offer(greedy_cover(cover, control, np.flatnonzero(relaxation.shares > 0.5)))
        if component.gap > FAR * component.upper:
            break
        # Where the relaxation is nearly exact, an optimum uses only sets that it leaves no slack,
        # and is held up only by elements that it gives weight. Either cut sets off the reductions.
        tight, weighty = relaxation.dual.slacks < 0.05 * SCALE, relaxation.dual.weights > 1e-3
        tight[cover.holders.take(np.flatnonzero(cover.holders.count(tight) == 0)).members] = True
        if narrow and component.gap and tight.mean() < 0.9:
            _try_restricted(component, tight, np.ones_like(weighty), control, seed)
        if not narrow or not 0 < component.gap <= max(2, component.lower // 500):
            break
        if weighty.any() and not weighty.all():
            _try_restricted(component, np.ones_like(tight), weighty, control, seed)
    states = STATES + STATES_PER_SET * len(cover.sets)
    run_frontier(
        component, frontier_order(component, control, states), relaxation.dual, control, states
    )


def _try_restricted(
    component: Incumbent, sets: Flags, elements: Flags, control: Control, seed: int
) -> None:
    """Improve a component's cover or bound by solving it on only the flagged sets and elements.

    With fewer sets a cover is still a cover; with fewer elements a bound is still a bound.
    """
    control.check()
    cover = component.cover.restricted(sets, elements)
    part = Incumbent(cover, greedy_cover(cover, control), 0)
    with stage(control, 0.6) as clock, open_components(part, clock) as components:
        first_tries(components, clock, seed, narrow=False)
    if sets.all():
        component.prove(part.lower)
    component.offer(greedy_cover(component.cover, control, cover.names[part.best]))
