"""DBS: base solutions and their extensions (the paper's section 2.4, corrected)."""

from collections.abc import Generator, Iterator
from itertools import count, islice

from domset.algorithms import events
from domset.algorithms.dbs.bases import Base, Round
from domset.algorithms.dbs.batched import grow_base, try_bases
from domset.algorithms.events import Event
from domset.algorithms.greedy import add_best, drop_redundant, minimal
from domset.algorithms.growing_set import GrowingSet
from domset.algorithms.opening import SMALL_ORDER, opening_steps
from domset.algorithms.options import LOWER_BOUNDS, Options
from domset.algorithms.problem import Problem, Vertices
from domset.control import Control, Stopped

BASE_MOVES = 60


def dbs_steps(
    problem: Problem, options: Options, control: Control, moves: int
) -> Generator[Event, None, str]:
    """Improve on the greedy set by extending bases, and yield events for about `moves` moves.

    The batched search does the rest of the work. The return value is the reason for stopping.
    """
    control.stats["bases"] = 0
    sigma = yield from opening_steps(problem, LOWER_BOUNDS, control, moves)
    for number in count(1):
        if len(sigma) == control.lower_bound:
            break
        control.check()
        control.stats["rounds"] = number
        current = Round(problem, options, sigma, number, tried=control.stats["bases"])
        yield events.RoundBegan(current.upper, current.base_size, sigma)
        # Nobody knows how many rounds will follow, so each leaves half of the moves to them.
        better, used = yield from _round(problem, current, control, moves // 2)
        moves = max(0, moves - used)
        if better is None:
            if not current.exhausted:
                return "max_bases"
            control.prove(current.base_size + 1)  # not γ = U, as the paper has it
            return "bases_exhausted"
        sigma = better
        control.offer(sigma)
        yield events.Improved(sigma)
    return "optimal"


def extension_steps(problem: Problem, cover: GrowingSet, base: Base, upper: int) -> Iterator[Event]:
    """Grow `cover` until it dominates or has U − 1 vertices; if it dominates, make it minimal."""
    random_picks = iter(base.random_picks or ())
    while cover.missing and len(cover) < upper - 1:
        if base.random_picks is None:
            yield add_best(problem, cover)
        else:
            vertex = next(random_picks)
            gain = cover.active_degree[vertex]
            cover.add(vertex)
            yield events.Added(vertex, gain, cover.missing, None)
    if not cover.missing:
        yield from drop_redundant(problem, cover)


def _round(
    problem: Problem, current: Round, control: Control, share: int
) -> Generator[Event, None, tuple[Vertices | None, int]]:
    """Try bases until one improves; return the smaller set, if any, and the moves used."""
    used = 0
    while used < share:
        control.check()
        if (base := next(current.bases, None)) is None:
            return None, used
        better, moves = yield from _base(problem, base, current.upper, control)
        used += moves
        if better is not None:
            return better, used
    before = control.stats["bases"]
    try:
        winner = try_bases(problem, current, control)
    except Stopped:
        yield from _skipped(current, before, control.stats["bases"])
        raise
    yield from _skipped(current, before, control.stats["bases"])
    if winner is None:
        return None, used
    base, dominating = winner
    if not share:
        control.stats["bases"] = base.number
        better = minimal(problem, dominating)
        yield events.BaseBegan(base.number, base.vertices, base.rule, base.lexicographic)
        yield events.MovesSkipped(better)
        return better, used
    better, moves = yield from _base(problem, base, current.upper, control)
    return better, used + moves


def _skipped(current: Round, before: int, after: int) -> Iterator[Event]:
    """Yield the event that stands for the bases tried without being shown, if there are any."""
    if after > before:
        switched = current.switched_at is not None and before < current.switched_at <= after
        yield events.BasesSkipped(after - before, switched)


def _base(
    problem: Problem, base: Base, upper: int, control: Control
) -> Generator[Event, None, tuple[Vertices | None, int]]:
    """Step through one base; return the smaller set, if it leads to one, and the moves used."""
    control.stats["bases"] = base.number
    if base.repeated is not None:
        yield events.OrderSwitched(base.repeated)
    yield events.BaseBegan(base.number, base.vertices, base.rule, base.lexicographic)
    cover = GrowingSet(problem, problem.forced + base.vertices)
    steps = extension_steps(problem, cover, base, upper)
    shown = 0
    for event in islice(steps, BASE_MOVES):
        if problem.order > SMALL_ORDER:
            control.check()
        shown += 1
        yield event
    if next(steps, None) is not None:
        grown = grow_base(problem, base, upper, control)
        cover = GrowingSet(problem, grown)
        if not cover.missing:
            cover = GrowingSet(problem, minimal(problem, grown))
        yield events.MovesSkipped(tuple(cover.vertices))
    if cover.missing:
        yield events.BaseFailed()
    return None if cover.missing else tuple(cover.vertices), shown + 2
