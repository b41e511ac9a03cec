"""Greedy: a reconstruction, since the paper takes it from elsewhere and does not describe it."""

import heapq
from collections.abc import Iterator

from domset.algorithms.cover import Cover
from domset.algorithms.events import Added, Dropped, ranking
from domset.algorithms.problem import Problem, Vertices


def greedy_steps(problem: Problem) -> Iterator[Added | Dropped]:
    """Dominate the graph by always taking the vertex that helps most."""
    cover = Cover(problem, problem.forced)
    while cover.missing:
        yield add_best(problem, cover)
    yield from drop_redundant(problem, cover)


def add_best(problem: Problem, cover: Cover) -> Added:
    """Add the candidate of highest active degree."""
    priority = cover.ranked(v for v in problem.candidates if v not in cover.vertices)
    vertex = priority[0]
    gain, seen = cover.active_degree[vertex], ranking(priority, 0, cover.active_degree)
    cover.add(vertex)
    return Added(vertex, gain, cover.missing, seen)


def drop_redundant(problem: Problem, cover: Cover) -> Iterator[Dropped]:
    """Make a dominating set minimal, latest pick first."""
    for vertex in reversed(list(cover.vertices)[len(problem.forced) :]):
        if cover.is_redundant(vertex):
            cover.remove(vertex)
            yield Dropped(vertex)


def minimal(problem: Problem, cover: Cover) -> Vertices:
    """The set that `drop_redundant` leaves."""
    for _ in drop_redundant(problem, cover):
        pass
    return tuple(cover.vertices)


def greedy_set(problem: Problem) -> Vertices:
    """σ: the set of `greedy_steps` in its order, forced vertices first."""
    cover = Cover(problem, problem.forced)
    heap = [(-cover.active_degree[vertex], vertex) for vertex in problem.candidates]
    heapq.heapify(heap)
    while cover.missing:
        stale, vertex = heapq.heappop(heap)
        if -stale == cover.active_degree[vertex]:
            cover.add(vertex)
        else:
            heapq.heappush(heap, (-cover.active_degree[vertex], vertex))
    return minimal(problem, cover)
