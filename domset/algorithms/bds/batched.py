"""A trial of BDS, decided without reporting its moves. It finds the set that the stepper would."""

from collections import Counter

import numpy as np

from domset.algorithms.events import TrialEnded
from domset.algorithms.problem import Problem
from domset.control import Control, Stopped
from domset.setcover.exact import batched
from domset.setcover.exact.batched import CoverSearch
from domset.setcover.instance import SetCover
from domset.setcover.rows import Flags, Ints


def decide_trial(problem: Problem, size: int, prune: bool, control: Control) -> TrialEnded:
    """Find the first dominating set of at most `size` vertices in the stepper's order, if any.

    The work of a trial that is cut short goes straight to `control.stats`.
    """
    picks = size - len(problem.forced)
    if picks <= 0 or not problem.is_open.any():
        found = problem.forced if picks >= 0 and not problem.is_open.any() else None
        return TrialEnded(found, 0, int(picks == 0))
    cover = problem.remaining_cover()
    work: Counter[str] = Counter()
    # Without pruning, candidates that dominate nothing new are tried too.
    width = len(cover.holders) + len(cover.sets if prune else problem.candidates)
    try:
        if not batched.fits(cover, picks) or (not prune and width**2 > 2**26):
            chosen = _one_at_a_time(problem, picks, prune, control, work)
        elif prune:
            chosen = _guided(problem, cover, picks, control, work)
        else:
            chosen = _exhaustive(problem, picks, control, work)
    except Stopped:
        control.stats.update(work)
        raise
    found = None if chosen is None else problem.forced + tuple(chosen)
    return TrialEnded(found, work["sets"], work["full_sets"])


def _guided(
    problem: Problem, cover: SetCover, picks: int, control: Control, work: Counter[str]
) -> list[int] | None:
    """Return the picks of the stepper's first dominating set, or None if there is none.

    It walks down the stepper's lists, and asks `CoverSearch` which pick is the first that can be
    completed.

    A witness, some cover that the picks so far extend to, spares the question for all of a list
    from the witness's first member on.
    """
    search = CoverSearch(cover, control)
    chosen: list[int] = []
    witness = None
    try:
        if (witness := search.find(picks)) is None:
            return None
        missing = np.ones(len(cover.holders), bool)
        allowed = np.ones(len(cover.sets), bool)
        while missing.any():
            gains = np.where(allowed, cover.sets.count(missing), -1)
            priority = np.argsort(-gains, kind="stable")
            places = np.argsort(priority)
            head, left = int(places[witness].min()), picks - len(chosen) - 1
            block = search.batch_size(left)
            for start in range(0, head, block):
                tried = np.arange(start, min(head, start + block))
                search.built += len(tried)
                rest = missing & ~search.matrix[priority[tried]]
                if answer := search.first(rest, allowed & (places > tried[:, None]), left):
                    head, witness = start + answer[0], answer[1]
                    break
            chosen.append(pick := int(priority[head]))
            witness = witness[witness != pick]
            missing &= ~search.matrix[pick]
            allowed &= places > head
    except Stopped:
        if witness is not None:
            control.offer(problem.forced + tuple(cover.names[[*chosen, *witness]].tolist()))
        raise
    finally:
        work["sets"] += search.built
    # With one pick left, pruning lets a set be built only if it dominates.
    work["full_sets"] += len(chosen) == picks
    return cover.names[chosen].tolist()


def _exhaustive(
    problem: Problem, picks: int, control: Control, work: Counter[str]
) -> list[int] | None:
    """Run a trial without pruning, a block of sets at a time; return the picks that dominate."""
    candidates = np.flatnonzero(problem.is_candidate)
    open_count, count = int(problem.is_open.sum()), len(candidates)
    matrix = problem.rows.take(candidates).within(problem.is_open).dense(open_count)
    product = matrix.T.astype(np.float32)
    entries = min(2 * batched.BATCH_ENTRIES, batched.STACK_BYTES // (40 * picks))
    block = max(1, entries // (count + open_count))
    chosen, found = np.zeros((1, 0), np.intp), None
    missing, allowed = np.ones((1, open_count), bool), np.ones((1, count), bool)
    stack: list[tuple[Ints, Flags, Ints, Ints, Ints]] = []
    while True:
        control.check()
        gains = np.where(allowed, missing.astype(np.float32) @ product, -1)
        winners = np.flatnonzero(gains.max(axis=1) == missing.sum(axis=1))
        # A winner ends everything after it, but the rows before it may still hide an earlier one.
        rows = int(winners[0]) if len(winners) else len(gains)
        lengths = allowed[:rows].sum(axis=1)
        if len(winners):
            found = [*chosen[rows], gains[rows].argmax()]
            stack.clear()
        if chosen.shape[1] + 1 == picks:
            tested = int(lengths.sum()) + bool(len(winners))
            work.update(sets=tested, full_sets=tested)
        else:
            work["sets"] += bool(len(winners))
            priority = np.argsort(-gains[:rows], axis=1, kind="stable")
            places = np.where(allowed[:rows], np.argsort(priority, axis=1), -1)
            children = np.flatnonzero(np.arange(count) < lengths[:, None])
            stack.append((chosen, missing, priority, places, children))
        while stack and not len(stack[-1][-1]):
            stack.pop()
        if not stack:
            return None if found is None else candidates[found].tolist()
        chosen, missing, priority, places, children = stack.pop()
        stack.append((chosen, missing, priority, places, children[block:]))
        parents, positions = np.divmod(children[:block], count)
        added = priority[parents, positions]
        work["sets"] += len(added)
        chosen = np.concatenate((chosen[parents], added[:, None]), axis=1)
        missing, allowed = missing[parents] & ~matrix[added], places[parents] > positions[:, None]


def _one_at_a_time(
    problem: Problem, picks: int, prune: bool, control: Control, work: Counter[str]
) -> list[int] | None:
    """Run a trial in memory that grows with n + m only; return the picks that dominate.

    No priority list is ever stored.
    """
    rows, allowed = problem.rows, problem.is_candidate.copy()
    dominators = (~problem.is_open).astype(np.intp)
    gains, missing = rows.count(problem.is_open), int(problem.is_open.sum())
    spent: list[list[int]] = [[]]  # each open list's picks so far; the last is in the set
    while missing:
        control.check()
        left = picks - len(spent) + 1
        ahead = np.where(allowed, gains, 0)
        if left and allowed.any() and not (prune and _reach(ahead, left) < missing):
            vertex, change = int((ahead + allowed).argmax()), 1
            allowed[vertex] = False
            spent[-1].append(vertex)
            spent.append([])
            work.update(sets=1, full_sets=int(left == 1))
        else:
            allowed[spent.pop()] = True
            if not spent:
                return None
            vertex, change = spent[-1][-1], -1
        neighbours = rows[vertex]
        dominators[neighbours] += change
        flipped = neighbours[dominators[neighbours] == (change > 0)]
        missing -= change * len(flipped)
        np.subtract.at(gains, rows.take(flipped).members, change)
    return [vertices[-1] for vertices in spent[:-1]]


def _reach(gains: Ints, picks: int) -> int:
    """Return the sum of the `picks` highest gains."""
    at_least = np.bincount(gains)[:0:-1].cumsum()
    return int(np.minimum(at_least, picks).sum())
