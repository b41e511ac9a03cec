"""The tools of `auto`, each as one call on a component that may run out of budget or of time."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from domset.control import Control, Stopped
from domset.setcover.exact import batched
from domset.setcover.exact.batched import CoverSearch, OverBudget
from domset.setcover.exact.frontier import narrow_order, solve_along
from domset.setcover.exact.relaxation import Dual, Relaxation
from domset.setcover.incumbent import Incumbent

BATCHED_REACH = (
    25  # the batched search beats HiGHS where a mean set holds 1/25 of the elements, or more
)
MAX_FRONTIER_ENTRIES = 1_000_000
PRUNED_STATES = 10  # the bound may cut the guessed number of states by this much


@contextmanager
def stage(control: Control, fraction: float) -> Iterator[Control]:
    """Provide a clock for a share of the time left, whose end stops only the `with` block.

    Running out of a budget does the same. A cancellation still stops the whole run.
    """
    with suppress(Stopped, OverBudget):
        yield control.share(fraction)
    if control.cancel.is_set():
        control.check()


def is_dense(component: Incumbent) -> bool:
    cover = component.cover
    return cover.entries * BATCHED_REACH >= cover.cells and batched.fits(cover, len(component.best))


def run_batched(
    component: Incumbent, control: Control, budget: float, upwards: bool = False
) -> None:
    """Narrow a component's gap by batched searches for one size after another, within a budget.

    Trials from above close a small gap soonest; from below, the bound rises on the way.
    """
    if not component.gap:
        return
    search = CoverSearch(component.cover, control)
    search.budget = budget
    try:
        with suppress(OverBudget):
            while component.gap:
                size = component.lower if upwards else len(component.best) - 1
                if (found := search.find(size)) is None:
                    component.prove(size + 1)
                else:
                    component.offer(found)
    finally:
        control.stats["sets"] += search.built


def relax(
    component: Incumbent, relaxation: Relaxation, control: Control, rounds: int, share: float = 0.4
) -> None:
    """Raise a component's lower bound by some rounds on its linear relaxation."""
    with stage(control, share) as clock:
        for _ in range(rounds if component.gap else 0):
            before = relaxation.dual.value
            try:
                relaxation.improve(clock)
            finally:
                component.prove(relaxation.dual.bound)
            if not component.gap or relaxation.dual.value - before < 0.005:
                break


def frontier_order(component: Incumbent, control: Control, states: int) -> list[int] | None:
    """Return an order of the sets for `run_frontier`, or None if `states` are unlikely to do.

    A solved or very large component gets None too.
    """
    if component.gap and component.cover.entries <= MAX_FRONTIER_ENTRIES:
        return narrow_order(component.cover, control, PRUNED_STATES * states)
    return None


def run_frontier(
    component: Incumbent, order: list[int] | None, dual: Dual, control: Control, budget: int
) -> None:
    if component.gap and order:
        with stage(control, 0.8) as clock:
            solve_along(component, order, dual, clock, budget)
