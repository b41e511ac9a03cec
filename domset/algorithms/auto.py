"""Auto: the best answer in the time allowed.

Reduce, split into components, and give each a first try whose effort is counted and not timed, so
that it is reproducible. Whatever stays open goes to a prover, and then to the local search.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager, suppress

import numpy as np

from domset.algorithms import cover_search
from domset.algorithms.bounds import counting_bound
from domset.algorithms.control import Control, Stopped
from domset.algorithms.cover_search import CoverSearch, OverBudget
from domset.algorithms.greedy_kernel import greedy_cover
from domset.algorithms.highs import solve_with_highs
from domset.algorithms.incumbent import Incumbent
from domset.algorithms.local_search import LocalSearch
from domset.algorithms.msc import BranchAndReduce
from domset.algorithms.opening import offer_greedy
from domset.algorithms.options import Options
from domset.algorithms.pieces import pieces_of
from domset.algorithms.problem import Problem
from domset.algorithms.relaxation import Relaxation
from domset.algorithms.rows import Flags
from domset.algorithms.set_cover import SetCover

TINY_SETS = 16  # up to here MSC has finished before numpy has started
SMALL_SETS = 250  # up to here the kernel gets a try, however sparse the piece
REMEMBERED_ENTRIES = 2_000
KERNEL_REACH = 25  # the kernel beats HiGHS where a mean set holds 1/25 of the elements, or more
SPARSE_BUDGET, DENSE_BUDGET = 100_000, 2_000_000  # in the kernel's rough microseconds
MAX_HIGHS_ENTRIES = 3_000_000


def auto(problem: Problem, options: Options, control: Control) -> str:
    sigma, forced = offer_greedy(problem, control), problem.forced
    control.prove(counting_bound(problem))
    if len(sigma) == control.lower_bound:
        return "optimal"
    control.check()
    cover = SetCover.of(problem)

    def report(whole: Incumbent) -> None:
        if len(forced) + len(whole.best) < len(control.best or ()):
            control.offer(forced + tuple(cover.names[whole.best].tolist()))
        control.prove(len(forced) + whole.lower)

    best = np.searchsorted(cover.names, sigma[len(forced) :])
    whole = Incumbent(cover, best, control.lower_bound - len(forced), report)
    with pieces_of(whole, control) as pieces:
        hard = _first_tries(pieces, control, options.seed, narrow=True)
        if whole.gap:
            _settle(hard, control, options.seed)
    return "optimal"


@contextmanager
def _stage(control: Control, fraction: float) -> Iterator[Control]:
    """A share of the time left. Running out of it ends the stage, not the run."""
    with suppress(Stopped, OverBudget):
        yield control.share(fraction)
    if control.cancel.is_set():
        control.check()


def _first_tries(
    pieces: Iterator[Incumbent], control: Control, seed: int, narrow: bool
) -> list[Incumbent]:
    """Return the pieces that stay open."""
    hard = []
    solved: dict[tuple[bytes, bytes], Incumbent] = {}  # many components are often alike
    for piece in pieces:
        control.stats["components"] += 1
        sets, key = piece.cover.sets, None
        if piece.cover.entries <= REMEMBERED_ENTRIES:
            key = sets.starts.tobytes(), sets.members.tobytes()
        if key in solved:
            piece.offer(solved[key].best)
            piece.prove(solved[key].lower)
        elif len(sets) <= TINY_SETS:
            search = BranchAndReduce(piece.cover, control)
            piece.prove(search.run(piece.lower, len(piece.best), piece.offer))
        elif _suits_kernel(piece) or len(sets) <= SMALL_SETS:
            _try_small(piece, control, seed)
        else:
            _try_large(piece, control, seed, narrow)
        if piece.gap:
            hard.append(piece)
        elif key:
            solved[key] = piece
    return hard


def _suits_kernel(piece: Incumbent) -> bool:
    cover = piece.cover
    return cover.entries * KERNEL_REACH >= cover.cells and cover_search.fits(cover, len(piece.best))


def _try_small(piece: Incumbent, control: Control, seed: int) -> None:
    cover, size = piece.cover, len(piece.best)
    if size > 6:  # the kernel finds a shorter cover sooner by itself
        LocalSearch(piece, seed).run(control, patience=6 * size)
    search = CoverSearch(cover, control)
    search.budget = DENSE_BUDGET if _suits_kernel(piece) else SPARSE_BUDGET
    with _stage(control, 0.5) as search.control:
        while piece.gap:
            _trial(piece, search, len(piece.best) - 1)
    if piece.gap:
        _relax(piece, Relaxation(cover), control, rounds=8)


def _trial(piece: Incumbent, search: CoverSearch, size: int) -> None:
    try:
        found = search.find(size)
    finally:
        search.control.stats["sets"] += search.built
        search.built = 0
    if found is None:
        piece.prove(size + 1)
    else:
        piece.offer(found)


def _try_large(piece: Incumbent, control: Control, seed: int, narrow: bool) -> None:
    """The relaxation first: it gives a bound, and shows which sets and elements matter."""
    cover, relaxation = piece.cover, Relaxation(piece.cover)
    for rounds in 4, 12:
        _relax(piece, relaxation, control, rounds)
        control.check()
        piece.offer(greedy_cover(cover, control, np.flatnonzero(relaxation.shares > 0.5)))
        # Where the relaxation is nearly exact, an optimum uses only sets that it leaves no slack,
        # and is held up only by elements that it gives weight. Either cut sets off the reductions.
        tight, weighty = relaxation.dual.loads > 0.95, relaxation.dual.weights > 1e-3
        tight[cover.holders.take(np.flatnonzero(cover.holders.count(tight) == 0)).members] = True
        if narrow and piece.gap and tight.mean() < 0.9:
            _narrowed(piece, tight, np.ones_like(weighty), control, seed)
        if not narrow or not 0 < piece.gap <= max(2, piece.lower // 500):
            break
        if weighty.any() and not weighty.all():
            _narrowed(piece, np.ones_like(tight), weighty, control, seed)
        if not piece.gap:
            break


def _relax(piece: Incumbent, relaxation: Relaxation, control: Control, rounds: int) -> None:
    with _stage(control, 0.4) as stage:
        for _ in range(rounds):
            before = relaxation.dual.value
            try:
                relaxation.improve(stage)
            finally:
                piece.prove(relaxation.dual.bound)
            if not piece.gap or relaxation.dual.value - before < 0.005:
                break


def _narrowed(piece: Incumbent, sets: Flags, elements: Flags, control: Control, seed: int) -> None:
    """With fewer sets a cover is still a cover; with fewer elements a bound is still a bound."""
    control.check()
    cover = piece.cover.restricted(sets, elements)
    part = Incumbent(cover, greedy_cover(cover, control), 0)
    with _stage(control, 0.6) as stage, pieces_of(part, stage) as pieces:
        _first_tries(pieces, stage, seed, narrow=False)
    if sets.all():
        piece.prove(part.lower)
    piece.offer(greedy_cover(piece.cover, control, cover.names[part.best]))


def _settle(hard: list[Incumbent], control: Control, seed: int) -> None:
    """Returns only once every piece is solved."""
    searches = []
    for piece in hard:
        control.check()
        searches.append(search := LocalSearch(piece, seed))
        with _stage(control, (0.4 if _in_reach(piece) else 0.9) / len(hard)) as stage:
            search.run(stage, _patience(piece))
    while waiting := [pair for pair in zip(hard, searches, strict=True) if pair[0].gap]:
        for done, (piece, _) in enumerate(waiting):
            # With no time limit only a proof ends the run.
            if _in_reach(piece) or control.seconds_left == math.inf:
                share = 0.85 if piece.gap <= 5 else 0.6
                with _stage(control, share / math.sqrt(len(waiting) - done)) as stage:
                    _prove(piece, stage)
        # A prover starts afresh each time, so try again only if time was spared elsewhere.
        is_stuck = all(piece.gap for piece, _ in waiting)
        for done, (piece, search) in enumerate(waiting):
            control.check()
            with _stage(control, 1 / (len(waiting) - done)) as stage:
                search.run(stage, math.inf if is_stuck else _patience(piece))


def _patience(piece: Incumbent) -> float:
    """In steps of the local search, whose cost grows with the length of the sets."""
    return 20 * len(piece.best) + 10_000 * len(piece.cover.sets) / piece.cover.entries


def _in_reach(piece: Incumbent) -> bool:
    """Whether a prover may close the gap, or at least narrow it more than the local search."""
    return _suits_kernel(piece) or (
        piece.cover.entries <= MAX_HIGHS_ENTRIES and piece.gap <= max(30, piece.lower // 100)
    )


def _prove(piece: Incumbent, control: Control) -> None:
    if _suits_kernel(piece):
        search = CoverSearch(piece.cover, control)
        while piece.gap:
            _trial(piece, search, piece.lower)  # from below, so that the bound rises on the way
    else:
        solve_with_highs(piece, control)
