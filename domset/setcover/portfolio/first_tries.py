"""A first try at each piece. Its effort is counted and not timed, so that it is reproducible."""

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
QUICK_SETS = 150  # up to here that try may be over before the SAT solver is loaded
SHORT_COVER = 7  # the kernel finds a cover this short sooner than the local search does
REMEMBERED_ENTRIES = 2_000
GLANCE, KERNEL_BUDGET = 15_000, 400_000  # in the kernel's rough microseconds
STATES, STATES_PER_SET = 500_000, 200  # of 8 bytes each
ASCENT_SETS, ASCENT_BUDGET = 60, 20_000
FAR = 0.1  # a relaxation that leaves this share of the cover open will not close it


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
        elif is_dense(piece) or len(sets) <= (QUICK_SETS if narrow else SMALL_SETS):
            _try_small(piece, control, seed)
        elif len(sets) > SMALL_SETS:
            _try_large(piece, control, seed, narrow)
        if piece.gap:
            hard.append(piece)
        elif key:
            solved[key] = piece
    return hard


def _try_special(piece: Incumbent, control: Control) -> None:
    """With costs or rivals."""
    cover = piece.cover
    if len(cover.sets) <= ASCENT_SETS:
        with stage(control, 0.6) as clock:
            solve_by_ascent(piece, clock, ASCENT_BUDGET)
    if cover.costs is None and (is_dense(piece) or len(cover.sets) <= SMALL_SETS):
        with stage(control, 0.6) as clock:
            use_kernel(piece, clock, GLANCE)
    if len(cover.sets) > SMALL_SETS:
        relax(piece, relaxation := Relaxation(cover), control, rounds=3, share=0.1)
        if piece.gap and not cover.rivals:
            piece.offer(extended(cover, np.flatnonzero(relaxation.shares > 0.5), control))


def _try_small(piece: Incumbent, control: Control, seed: int) -> None:
    relaxation = Relaxation(piece.cover)
    with stage(control, 0.6) as clock:
        if len(piece.best) > SHORT_COVER:
            search = LocalSearch(piece, seed)
            search.run(clock, patience=6 * len(piece.best))
            use_kernel(piece, clock, GLANCE)
            relax(piece, relaxation, clock, rounds=3)
            search.run(clock, patience=20 * len(piece.best))
            use_frontier(piece, order_for(piece, clock, STATES), relaxation.dual, clock, STATES)
        use_kernel(piece, clock, KERNEL_BUDGET if len(piece.best) <= 2 * SHORT_COVER else GLANCE)
    relax(piece, relaxation, control, rounds=2)


def _try_large(piece: Incumbent, control: Control, seed: int, narrow: bool) -> None:
    """The relaxation first: it gives a bound, and shows which sets and elements matter."""
    cover, relaxation = piece.cover, Relaxation(piece.cover)
    for rounds, share in (4, 0.1), (12, 0.4):
        relax(piece, relaxation, control, rounds, share)
        if not piece.gap:
            return
        control.check()
        piece.offer(greedy_cover(cover, control, np.flatnonzero(relaxation.shares > 0.5)))
        if piece.gap > FAR * piece.upper:
            break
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
    states = STATES + STATES_PER_SET * len(cover.sets)
    use_frontier(piece, order_for(piece, control, states), relaxation.dual, control, states)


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
