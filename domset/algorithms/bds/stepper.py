"""BDS: binary search on the size of the set (the paper's Algorithm 1, corrected)."""

from collections.abc import Generator, Iterator
from dataclasses import dataclass
from itertools import islice

from domset.algorithms import events
from domset.algorithms.bds.batched import decide_trial
from domset.algorithms.events import Event
from domset.algorithms.growing_set import GrowingSet
from domset.algorithms.opening import opening_steps
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control, Stopped


def bds_steps(
    problem: Problem, options: Options, control: Control, moves: int
) -> Generator[Event, None, str]:
    """Find γ by binary search on the size, and yield events for about `moves` moves.

    The batched search does the rest of the work. The return value is the reason for stopping.
    """
    sigma = yield from opening_steps(problem, options.lower_bounds, control, moves)
    # The paper starts at L, and so never tries size L itself.
    low, high = control.lower_bound - 1, len(sigma)
    yield from halving_steps(problem, low, high, options.prune, control, moves)
    return "optimal"


def halving_steps(
    problem: Problem, low: int, high: int, prune: bool, control: Control, moves: int
) -> Iterator[Event]:
    """Try the middle size until `low`, which is too few, meets `high`, which is enough."""
    while high - low > 1:
        control.check()
        size = (low + high) // 2
        share = moves // (high - low - 1).bit_length()  # at most that many trials remain
        yield events.TrialBegan(size, low, high)
        outcome, used = yield from _trial(problem, size, prune, control, share)
        moves -= used
        control.stats.update(trials=1, sets=outcome.built, full_sets=outcome.tested)
        if outcome.found is None:
            low = size
            control.prove(size + 1)
        else:
            high = len(outcome.found)
            control.offer(outcome.found)
        yield outcome


@dataclass
class _PriorityList:
    vertices: list[int]
    position: int = -1  # of the vertex now picked from it


def trial_steps(problem: Problem, cover: GrowingSet, size: int, prune: bool) -> Iterator[Event]:
    """Yield the moves that grow `cover` until it dominates, or rule out every set of `size`.

    This is the paper's `Procedure_Next`.
    """
    lists = [_PriorityList(cover.ranked(problem.candidates))] if len(cover) < size else []
    while lists and cover.missing:
        top = lists[-1]
        removed = top.vertices[top.position] if top.position >= 0 else None
        if removed is not None:
            cover.remove(removed)
        top.position += 1
        picks = size - len(cover)
        ahead = top.vertices[top.position : top.position + picks]
        reach = sum(cover.active_degree[vertex] for vertex in ahead)
        ranking = events.ranking(top.vertices, top.position, cover.active_degree)
        if not ahead:
            lists.pop()  # backing up, which the paper omits
            yield events.ListEnded(removed)
        elif prune and reach < cover.missing:
            lists.pop()
            yield events.Pruned(removed, picks, reach, cover.missing, ranking)
        else:
            vertex, gain = ahead[0], cover.active_degree[ahead[0]]
            cover.add(vertex)
            added = events.Added(vertex, gain, cover.missing, ranking)
            yield added if removed is None else events.Swapped(removed, added)
            if picks > 1:
                lists.append(_PriorityList(cover.ranked(top.vertices[top.position + 1 :])))


def _trial(
    problem: Problem, size: int, prune: bool, control: Control, share: int
) -> Generator[Event, None, tuple[events.TrialEnded, int]]:
    """Step through a trial for `share` moves at most; return its outcome and the moves used."""
    used = 0
    if share:
        cover = GrowingSet(problem, problem.forced)
        built, tested = 0, int(len(cover) == size)
        steps = trial_steps(problem, cover, size, prune)
        for event in islice(steps, share):
            try:
                control.check()
            except Stopped:
                control.stats.update(sets=built, full_sets=tested)
                yield events.TrialCut(built, tested, in_batches=False)
                raise
            used += 1
            if isinstance(event, events.Added | events.Swapped):
                built += 1
                tested += len(cover) == size
            yield event
        dominates = not cover.missing and len(cover) <= size
        if dominates or next(steps, None) is None:
            found = tuple(cover.vertices) if dominates else None
            return events.TrialEnded(found, built, tested), used
    before = control.stats.copy()
    try:
        outcome = decide_trial(problem, size, prune, control)
    except Stopped:
        work = control.stats - before
        yield events.TrialCut(work["sets"], work["full_sets"], in_batches=True)
        raise
    yield events.TrialSkipped(outcome.built, outcome.tested)
    return outcome, used
