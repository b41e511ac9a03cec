"""Greedy: a reconstruction, since the paper takes it from elsewhere and does not describe it."""

from collections.abc import Iterable, Iterator
from itertools import filterfalse

import numpy as np

from domset.algorithms.events import Added, Dropped, ranking
from domset.algorithms.growing_set import GrowingSet
from domset.algorithms.problem import Problem, Vertices
from domset.control import Control
from domset.setcover.improve.greedy import greedy_picks, is_late, without_redundant


def greedy_steps(problem: Problem) -> Iterator[Added | Dropped]:
    """Dominate the graph by always taking the vertex that helps most."""
    cover = GrowingSet(problem, problem.forced)
    while cover.missing:
        yield add_best(problem, cover)
    yield from drop_redundant(problem, cover)


def add_best(problem: Problem, cover: GrowingSet) -> Added:
    """Add the candidate of highest active degree."""
    priority = cover.ranked(filterfalse(cover.vertices.__contains__, problem.candidates))
    vertex = priority[0]
    gain, seen = cover.active_degree[vertex], ranking(priority, 0, cover.active_degree)
    cover.add(vertex)
    return Added(vertex, gain, cover.missing, seen)


def drop_redundant(problem: Problem, cover: GrowingSet) -> Iterator[Dropped]:
    """Make a dominating set minimal, latest pick first."""
    for vertex in reversed(list(cover.vertices)[len(problem.forced) :]):
        if cover.is_redundant(vertex):
            cover.remove(vertex)
            yield Dropped(vertex)


def minimal(problem: Problem, vertices: Iterable[int]) -> Vertices:
    """Return a dominating set without its redundant vertices, as `drop_redundant` leaves it.

    The forced vertices come first.
    """
    picks = np.fromiter(vertices, np.intp)
    return tuple(without_redundant(problem.whole_cover(), picks, len(problem.forced)).tolist())


def greedy_set(problem: Problem, control: Control | None = None) -> Vertices:
    """Return the greedy dominating set σ in the order of its picks, forced vertices first.

    If `control` stops the run on a huge graph, the set is finished roughly, and still dominates.
    """
    whole, control = problem.whole_cover(), control or Control()
    picks = greedy_picks(whole, problem.is_candidate, problem.is_open, control)
    vertices = problem.forced + tuple(picks.tolist())
    return vertices if is_late(whole, control) else minimal(problem, vertices)
