"""The tools of `auto`, each as one call on a piece that may run out of budget or of time."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

from domset.control import Control, Stopped
from domset.setcover.exact import batched
from domset.setcover.exact.batched import CoverSearch, OverBudget
from domset.setcover.exact.frontier import narrow_order, solve_along
from domset.setcover.exact.relaxation import Dual, Relaxation
from domset.setcover.incumbent import Incumbent

KERNEL_REACH = 25  # the kernel beats HiGHS where a mean set holds 1/25 of the elements, or more
MAX_FRONTIER_ENTRIES = 1_000_000
PRUNED_STATES = 10  # the bound may cut the guessed number of states by this much


@contextmanager
def stage(control: Control, fraction: float) -> Iterator[Control]:
    """A share of the time left. Running out of it, or of a budget, ends the stage only."""
    with suppress(Stopped, OverBudget):
        yield control.share(fraction)
    if control.cancel.is_set():
        control.check()


def is_dense(piece: Incumbent) -> bool:
    cover = piece.cover
    return cover.entries * KERNEL_REACH >= cover.cells and batched.fits(cover, len(piece.best))


def use_kernel(piece: Incumbent, control: Control, budget: float, upwards: bool = False) -> None:
    """Trials from above close a small gap soonest; from below, the bound rises on the way."""
    if not piece.gap:
        return
    search = CoverSearch(piece.cover, control)
    search.budget = budget
    try:
        with suppress(OverBudget):
            while piece.gap:
                size = piece.lower if upwards else len(piece.best) - 1
                if (found := search.find(size)) is None:
                    piece.prove(size + 1)
                else:
                    piece.offer(found)
    finally:
        control.stats["sets"] += search.built


def relax(
    piece: Incumbent, relaxation: Relaxation, control: Control, rounds: int, share: float = 0.4
) -> None:
    with stage(control, share) as clock:
        for _ in range(rounds if piece.gap else 0):
            before = relaxation.dual.value
            try:
                relaxation.improve(clock)
            finally:
                piece.prove(relaxation.dual.bound)
            if not piece.gap or relaxation.dual.value - before < 0.005:
                break


def order_for(piece: Incumbent, control: Control, states: int) -> list[int] | None:
    """An order for `use_frontier`, if the piece is open and that many states may do."""
    if piece.gap and piece.cover.entries <= MAX_FRONTIER_ENTRIES:
        return narrow_order(piece.cover, control, PRUNED_STATES * states)
    return None


def use_frontier(
    piece: Incumbent, order: list[int] | None, dual: Dual, control: Control, budget: int
) -> None:
    if piece.gap and order:
        with stage(control, 0.8) as clock:
            solve_along(piece, order, dual, clock, budget)
