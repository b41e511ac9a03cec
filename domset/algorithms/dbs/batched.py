"""Bases of DBS, extended without reporting their moves."""

from itertools import islice

import numpy as np

from domset.algorithms.dbs.bases import Base, Round
from domset.algorithms.problem import Problem, Vertices
from domset.control import Control
from domset.setcover.improve.greedy import greedy_picks
from domset.setcover.instance import SetCover
from domset.setcover.rows import Flags, Ints

FIRST_BATCH, MAX_BATCH = 16, 512
BATCH_CELLS = 2**30  # multiplications in one product, about 25 ms


def try_bases(problem: Problem, current: Round, control: Control) -> tuple[Base, Vertices] | None:
    """Return the round's first base that grows into a dominating set, and that set, or None.

    `control.stats["bases"]` follows the number of the last base that failed.
    """
    cover = problem.remaining_cover()
    room = current.upper - 1 - current.base_size
    # A product costs the same however sparse the graph; the sparse greedy pays for each entry.
    if not cover.fits_dense or room * cover.cells > 1_000 * (cover.entries + 10_000):
        return _one_at_a_time(problem, current, control)
    batches = _Batches(problem, cover, control)
    size, most = FIRST_BATCH, max(1, min(MAX_BATCH, BATCH_CELLS // cover.cells))
    while bases := list(islice(current.bases, min(size, most))):
        control.check()
        winners = np.flatnonzero(batches.dominate(bases, room))
        if len(winners):
            base = bases[winners[0]]
            control.stats["bases"] = base.number - 1
            return base, grow_base(problem, base, current.upper, control)
        control.stats["bases"] = bases[-1].number
        size = min(2 * size, most)
    return None


def grow_base(problem: Problem, base: Base, upper: int, control: Control) -> Vertices:
    """Return the base, extended until it dominates or has `upper` − 1 vertices."""
    whole = problem.whole_cover()
    start = problem.forced + base.vertices
    missing = whole.missed_by(np.array(start, np.intp))
    if base.random_picks is None:
        picks = greedy_picks(whole, problem.is_candidate, missing, control, upper - 1 - len(start))
        return start + tuple(picks.tolist())
    # Each vertex is dominated by the earliest pick in its closed neighbourhood.
    turns = np.full(problem.order, len(base.random_picks))
    turns[list(base.random_picks)] = np.arange(len(base.random_picks))
    needed = problem.rows.fold(np.minimum, turns)[missing].max(initial=-1) + 1
    return start + base.random_picks[:needed]


def _one_at_a_time(
    problem: Problem, current: Round, control: Control
) -> tuple[Base, Vertices] | None:
    """Do what `try_bases` does, but base by base, without a dense matrix."""
    whole = problem.whole_cover()
    for base in current.bases:
        control.check()
        grown = grow_base(problem, base, current.upper, control)
        if not whole.missed_by(np.array(grown, np.intp)).any():
            return base, grown
        control.stats["bases"] = base.number
    return None


class _Batches:
    """Extends many bases together, with one matrix product for each pick."""

    def __init__(self, problem: Problem, cover: SetCover, control: Control) -> None:
        matrix = cover.dense()
        self._product = matrix.astype(np.float32).T
        # One more row stands for every candidate that dominates nothing new.
        self._outside = np.vstack((~matrix, np.ones(matrix.shape[1], bool)))
        self._row_of = np.full(problem.order, len(matrix))
        self._row_of[cover.names] = np.arange(len(matrix))
        self._control = control

    def dominate(self, bases: list[Base], room: int) -> Flags:
        """Flag each base that `room` more picks turn into a dominating set."""
        wins = np.zeros(len(bases), bool)
        is_greedy = np.array([base.random_picks is None for base in bases])
        if not is_greedy.all():
            drawn = [b.vertices + b.random_picks for b in bases if b.random_picks is not None]
            wins[~is_greedy] = ~self._missed_by(drawn).any(axis=1)
        if is_greedy.any():
            missing = self._missed_by([b.vertices for b in bases if b.random_picks is None])
            wins[np.flatnonzero(is_greedy)[self._extend(missing, room)]] = True
        return wins

    def _missed_by(self, sets: list[Vertices]) -> Flags:
        missing = np.ones((len(sets), self._outside.shape[1]), bool)
        for column in self._row_of[np.array(sets, np.intp)].T:
            missing &= self._outside[column]
        return missing

    def _extend(self, missing: Flags, room: int) -> Ints:
        """Return the rows of `missing` that `room` greedy picks cover completely."""
        rows, counts = np.arange(len(missing)), np.count_nonzero(missing, axis=1)
        for left in reversed(range(room)):
            self._control.check()
            gains = missing.astype(np.float32) @ self._product
            picks = gains.argmax(axis=1)
            gain = gains[np.arange(len(picks)), picks]
            counts = counts - gain
            missing &= self._outside[picks]
            # Gains only fall, so a base that needs more than this one each time has failed.
            if not (alive := counts <= left * gain).all():
                rows, counts, missing = rows[alive], counts[alive], missing[alive]
            if not counts.any():
                break
        return rows[counts == 0]
