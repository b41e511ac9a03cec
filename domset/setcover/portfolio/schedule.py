"""The best cover in the time allowed.

Reduce, split into components, and give each a first try. Whatever stays open goes to the local
search, then to a prover, and back to the local search for the time that is left.
"""

import math

from domset.control import Control
from domset.setcover.exact.integer_program import solve_with_highs
from domset.setcover.exact.maxsat import CoreSearch
from domset.setcover.exact.relaxation import Relaxation
from domset.setcover.improve.local_search import LocalSearch
from domset.setcover.incumbent import Incumbent
from domset.setcover.portfolio.first_tries import MAX_STATES, SMALL_SETS, first_tries
from domset.setcover.portfolio.tactics import (
    is_dense,
    order_for,
    relax,
    stage,
    use_frontier,
    use_kernel,
)
from domset.setcover.reduce.pieces import pieces_of

KERNEL_BUDGET = 3_000_000  # on a sparse piece, before HiGHS takes over; in rough microseconds
MAX_HIGHS_ENTRIES = 3_000_000


def minimise(whole: Incumbent, control: Control, seed: int = 0) -> None:
    """Improve a cover and its bound until they meet, or `control` stops the run."""
    with pieces_of(whole, control) as pieces:
        hard = first_tries(pieces, control, seed)
        if whole.gap:
            _settle(hard, control, seed)


def _settle(hard: list[Incumbent], control: Control, seed: int) -> None:
    """Returns only once every piece is solved."""
    searches = []
    for piece in hard:
        control.check()
        searches.append(search := LocalSearch(piece, seed))
        with stage(control, (0.4 if _in_reach(piece) else 0.9) / len(hard)) as clock:
            search.run(clock, _patience(piece))
    while waiting := [pair for pair in zip(hard, searches, strict=True) if pair[0].gap]:
        for done, (piece, _) in enumerate(waiting):
            # With no time limit only a proof ends the run.
            if _in_reach(piece) or control.seconds_left == math.inf:
                share = 0.85 if piece.gap <= 5 else 0.6
                with stage(control, share / math.sqrt(len(waiting) - done)) as clock:
                    _prove(piece, clock)
        # A prover starts afresh each time, so try again only if time was spared elsewhere.
        is_stuck = all(piece.gap for piece, _ in waiting)
        for done, (piece, search) in enumerate(waiting):
            control.check()
            with stage(control, 1 / (len(waiting) - done)) as clock:
                search.run(clock, math.inf if is_stuck else _patience(piece))


def _patience(piece: Incumbent) -> float:
    """In steps of the local search, whose cost grows with the length of the sets."""
    return 20 * len(piece.best) + 10_000 * len(piece.cover.sets) / piece.cover.entries


def _in_reach(piece: Incumbent) -> bool:
    """Whether a prover may close the gap, or at least narrow it more than the local search."""
    return (
        not piece.cover.is_plain
        or is_dense(piece)
        or (piece.cover.entries <= MAX_HIGHS_ENTRIES and piece.gap <= max(30, piece.lower // 100))
    )


def _prove(piece: Incumbent, control: Control) -> None:
    if not piece.cover.is_plain:
        if piece.cover.costs is None and is_dense(piece):
            use_kernel(piece, control, math.inf, upwards=True)
        if piece.gap:
            solve_with_highs(piece, control)
        if piece.gap:
            CoreSearch(piece).run(control)
        return
    is_small = len(piece.cover.sets) <= SMALL_SETS
    if is_small:
        # The local search has narrowed the gap since the first try, which leaves fewer states.
        relax(piece, relaxation := Relaxation(piece.cover), control, rounds=8)
        use_frontier(piece, order_for(piece, control), relaxation.dual, control, MAX_STATES)
    if is_dense(piece):
        use_kernel(piece, control, math.inf, upwards=True)
    elif is_small:
        use_kernel(piece, control, KERNEL_BUDGET, upwards=True)
    if piece.gap:
        solve_with_highs(piece, control)
