"""A first try at each piece. Its effort is counted and not timed, so that it is reproducible."""

from collections.abc import Iterator

import numpy as np

from domset.control import Control
from domset.setcover.exact.ascent import solve_by_ascent
from domset.setcover.exact.branch_and_reduce import BranchAndReduce
from domset.setcover.exact.relaxation import Relaxation
from domset.setcover.improve.greedy import greedy_cover
from domset.setcover.improve.local_search import LocalSearch
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SCALE
from domset.setcover.portfolio.tactics import (
    is_dense,
    order_for,
    relax,
    stage,
    use_frontier,
    use_kernel,
)
from domset.setcover.reduce.pieces import pieces_of
from domset.setcover.rows import Flags

TINY_SETS = 16  # up to here MSC has finished before numpy has started
SMALL_SETS = 400  # up to here the kernel gets a try, however sparse the piece
SHORT_COVER = 7  # the kernel finds a cover this short sooner than the local search does
REMEMBERED_ENTRIES = 2_000
GLANCE, KERNEL_BUDGET = 15_000, 400_000  # in the kernel's rough microseconds
STATES, STATES_PER_SET, MAX_STATES = 8_000_000, 1_000, 24_000_000  # of 8 bytes each


def first_tries(
    pieces: Iterator[Incumbent], control: Control, seed: int, narrow: bool = True
) -> list[Incumbent]:
    """Return the pieces that stay open."""
    hard = []
    solved: dict[tuple[bytes, bytes], Incumbent] = {}  # many components are often alike
    for piece in pieces:
        control.stats["components"] += 1
        sets, key = piece.cover.sets, None
        if piece.cover.entries <= REMEMBERED_ENTRIES and piece.cover.is_plain:
            key = sets.starts.tobytes(), sets.members.tobytes()
        if key in solved:
            piece.offer(solved[key].best)
            piece.prove(solved[key].lower)
        elif not piece.cover.is_plain:
            _try_special(piece, control)
        elif len(sets) <= TINY_SETS:
            search = BranchAndReduce(piece.cover, control)
            piece.prove(search.run(piece.lower, len(piece.best), piece.offer))
        elif is_dense(piece) or len(sets) <= SMALL_SETS:
            _try_small(piece, control, seed)
        else:
            _try_large(piece, control, seed, narrow)
        if piece.gap:
            hard.append(piece)
        elif key:
            solved[key] = piece
    return hard


def _try_special(piece: Incumbent, control: Control) -> None:
    """With costs or rivals."""
    if len(piece.cover.sets) <= SMALL_SETS:
        with stage(control, 0.6) as clock:
            solve_by_ascent(piece, clock, 100_000)
        if piece.cover.costs is None:
            with stage(control, 0.6) as clock:
                use_kernel(piece, clock, KERNEL_BUDGET)
    relax(piece, Relaxation(piece.cover), control, rounds=4)


def _try_small(piece: Incumbent, control: Control, seed: int) -> None:
    relaxation = Relaxation(piece.cover)
    with stage(control, 0.6) as clock:
        if len(piece.best) > SHORT_COVER:
            search = LocalSearch(piece, seed)
            search.run(clock, patience=6 * len(piece.best))
            use_kernel(piece, clock, GLANCE)
            relax(piece, relaxation, clock, rounds=3)
            search.run(clock, patience=20 * len(piece.best))
            # Either method may be a hundred times the faster, so they take turns as budgets grow.
            if order := order_for(piece, clock):
                use_frontier(piece, order, relaxation.dual, clock, STATES // 16)
                use_kernel(piece, clock, KERNEL_BUDGET // 5)
                use_frontier(piece, order, relaxation.dual, clock, STATES)
        use_kernel(piece, clock, KERNEL_BUDGET)
    relax(piece, relaxation, control, rounds=5)


def _try_large(piece: Incumbent, control: Control, seed: int, narrow: bool) -> None:
    """The relaxation first: it gives a bound, and shows which sets and elements matter."""
    cover, relaxation = piece.cover, Relaxation(piece.cover)
    for rounds in 4, 12:
        relax(piece, relaxation, control, rounds)
        if not piece.gap:
            return
        control.check()
        piece.offer(greedy_cover(cover, control, np.flatnonzero(relaxation.shares > 0.5)))
        # Where the relaxation is nearly exact, an optimum uses only sets that it leaves no slack,
        # and is held up only by elements that it gives weight. Either cut sets off the reductions.
        tight, weighty = relaxation.dual.slacks < 0.05 * SCALE, relaxation.dual.weights > 1e-3
        tight[cover.holders.take(np.flatnonzero(cover.holders.count(tight) == 0)).members] = True
        if narrow and piece.gap and tight.mean() < 0.9:
            _narrowed(piece, tight, np.ones_like(weighty), control, seed)
        if not narrow or not 0 < piece.gap <= max(2, piece.lower // 500):
            break
        if weighty.any() and not weighty.all():
            _narrowed(piece, np.ones_like(tight), weighty, control, seed)
    states = min(MAX_STATES, STATES + STATES_PER_SET * len(cover.sets))
    use_frontier(piece, order_for(piece, control), relaxation.dual, control, states)


def _narrowed(piece: Incumbent, sets: Flags, elements: Flags, control: Control, seed: int) -> None:
    """With fewer sets a cover is still a cover; with fewer elements a bound is still a bound."""
    control.check()
    cover = piece.cover.restricted(sets, elements)
    part = Incumbent(cover, greedy_cover(cover, control), 0)
    with stage(control, 0.6) as clock, pieces_of(part, clock) as pieces:
        first_tries(pieces, clock, seed, narrow=False)
    if sets.all():
        piece.prove(part.lower)
    piece.offer(greedy_cover(piece.cover, control, cover.names[part.best]))
