"""How BDS and DBS both begin: the forced vertices, the greedy set and the lower bound."""

from collections.abc import Generator
from itertools import islice

from domset.algorithms.bounds import Measures
from domset.algorithms.control import Control
from domset.algorithms.cover import Cover
from domset.algorithms.events import Bounded, Event, Forced, GreedyEnded
from domset.algorithms.greedy import greedy_set, greedy_steps
from domset.algorithms.problem import Problem, Vertices

GREEDY_MOVES = 150


def opening_steps(
    problem: Problem, lower_bounds: tuple[str, ...], control: Control, moves: int
) -> Generator[Event, None, Vertices]:
    """Return σ, having told `control` of it and of L. No moves are reported if `moves` is 0."""
    sigma = greedy_set(problem)
    control.stats["greedy"] = len(sigma)
    control.offer(sigma)
    measures = Measures.of(problem, control)
    control.prove(measures.lower(lower_bounds))
    if moves:
        yield Forced(problem.forced, Cover(problem, problem.forced).missing)
        steps = greedy_steps(problem)
        yield from islice(steps, GREEDY_MOVES)
        yield GreedyEnded(sigma, skipped=next(steps, None) is not None)
        by_name = tuple((name, int(measures.bound(name).sum())) for name in lower_bounds)
        yield Bounded(control.lower_bound, by_name, len(measures.orders), measures.estimated)
    return sigma
