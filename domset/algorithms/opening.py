"""How BDS, DBS and MSC all begin: the forced vertices, the greedy set and the lower bound."""

from collections.abc import Generator
from itertools import islice

from domset.algorithms.bounds import Measures, counting_bound
from domset.algorithms.events import Bounded, Event, Forced, GreedyEnded
from domset.algorithms.greedy import greedy_set, greedy_steps
from domset.algorithms.problem import Problem, Vertices
from domset.control import Control, Stopped

GREEDY_MOVES = 150
# Up to these sizes the opening takes a moment, and is finished whatever the clock says.
SMALL_ORDER, SMALL_EDGES = 500, 50_000


def opening_steps(
    problem: Problem, lower_bounds: tuple[str, ...], control: Control, moves: int
) -> Generator[Event, None, Vertices]:
    """Yield the opening moves (forced vertices, greedy, lower bound), and return the greedy set.

    `control` is told of the set and of the bound. Nothing is yielded if `moves` is 0.
    """
    sigma = offer_greedy(problem, control)
    is_small = problem.order <= SMALL_ORDER and problem.edge_count <= SMALL_EDGES
    clock = Control() if is_small else control
    try:
        measures = Measures.of(problem, clock)
    except Stopped:
        control.prove(counting_bound(problem))
        raise
    control.prove(measures.lower(lower_bounds))
    if moves:
        clock.check()
        yield Forced(problem.forced, int(problem.is_open.sum()))
        steps = greedy_steps(problem)
        for event in islice(steps, GREEDY_MOVES):
            clock.check()
            yield event
        yield GreedyEnded(sigma, skipped=next(steps, None) is not None)
        by_name = tuple((name, int(measures.bound(name).sum())) for name in lower_bounds)
        yield Bounded(control.lower_bound, by_name, len(measures.orders), measures.estimated)
    return sigma


def offer_greedy(problem: Problem, control: Control) -> Vertices:
    """Compute the greedy set, record it in `control` as the best so far, and return it."""
    sigma = greedy_set(problem, control)
    control.stats["greedy"] = len(sigma)
    control.offer(sigma)
    return sigma
