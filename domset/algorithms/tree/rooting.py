"""Hang each tree of a forest from its centre, or find the cycle that makes this impossible."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from domset.algorithms.problem import Problem, Vertices
from domset.errors import GraphError
from domset.text import shortened

NO_PARENT = -1
MOST_NAMED = 8


class NotAForest(GraphError):
    """The graph has a cycle. `cycle` holds the numbers of its vertices, in order."""

    def __init__(self, message: str, cycle: Vertices = ()) -> None:
        super().__init__(message)
        self.cycle = cycle


@dataclass(frozen=True, eq=False)
class Forest:
    """Rooted trees on the vertices 0 … n−1."""

    upwards: list[int]  # every vertex, each before its parent
    parents: list[int]  # `NO_PARENT` at a root

    @classmethod
    def of(cls, problem: Problem) -> "Forest":
        """Root each tree at its centre by peeling off leaves; raise `NotAForest` on a cycle."""
        degrees: list[int] = problem.degrees.tolist()
        # The XOR of a vertex's remaining neighbours is that neighbour, once only one is left.
        others: list[int] = []
        if problem.order:
            closed = np.bitwise_xor.reduceat(problem.members, problem.starts[:-1].astype(np.intp))
            others = (closed ^ np.arange(problem.order)).tolist()
        parents = [NO_PARENT] * problem.order
        upwards = [vertex for vertex, degree in enumerate(degrees) if degree <= 1]
        for vertex in upwards:  # grows while it is read
            if degrees[vertex]:
                parent = parents[vertex] = others[vertex]
                others[parent] ^= vertex
                degrees[parent] -= 1
                if degrees[parent] == 1:
                    upwards.append(parent)
        if len(upwards) < problem.order:
            raise _refusal(problem, _a_cycle(problem, set(upwards)))
        return cls(upwards, parents)

    @cached_property
    def roots(self) -> list[int]:
        return [vertex for vertex, parent in enumerate(self.parents) if parent == NO_PARENT]

    @cached_property
    def children(self) -> list[list[int]]:
        children: list[list[int]] = [[] for _ in self.parents]
        for vertex, parent in enumerate(self.parents):
            if parent != NO_PARENT:
                children[parent].append(vertex)
        return children

    @cached_property
    def depths(self) -> list[int]:
        """How many edges lie between each vertex and its root."""
        depths = [0] * len(self.parents)
        for vertex in reversed(self.upwards):
            if self.parents[vertex] != NO_PARENT:
                depths[vertex] = depths[self.parents[vertex]] + 1
        return depths

    def depth_first(self) -> Iterator[int]:
        """Yield every vertex before its children, and each subtree whole before the next."""
        stack = self.roots[::-1]
        while stack:
            yield (vertex := stack.pop())
            stack += reversed(self.children[vertex])


def _a_cycle(problem: Problem, peeled: set[int]) -> Vertices:
    """Return a short cycle, by breadth-first search among the vertices that peeling left."""
    start = next(vertex for vertex in range(problem.order) if vertex not in peeled)
    parents, queue = {start: NO_PARENT}, [start]
    for vertex in queue:
        for neighbour in problem.rows[vertex].tolist():
            if neighbour in peeled or neighbour in (vertex, parents[vertex]):
                continue
            if neighbour in parents:
                return _joined(parents, vertex, neighbour)
            parents[neighbour] = vertex
            queue.append(neighbour)
    raise AssertionError("every vertex that is left has two neighbours that are left")


def _joined(parents: dict[int, int], first: int, second: int) -> Vertices:
    """Return the path between two vertices of a search tree, through their common ancestor."""
    up = {first: 0}
    while parents[first] != NO_PARENT:
        first = parents[first]
        up[first] = len(up)
    down = []
    while second not in up:
        down.append(second)
        second = parents[second]
    return (*list(up)[: up[second] + 1], *reversed(down))


def _refusal(problem: Problem, cycle: Vertices) -> NotAForest:
    names = [shortened(repr(problem.nodes[vertex])) for vertex in cycle[:MOST_NAMED]]
    path = " – ".join(names + ["…"] * (len(cycle) > MOST_NAMED) + names[:1])
    return NotAForest(
        f"The algorithm 'tree' needs a graph without cycles, and this one has the cycle {path}. "
        "The algorithm 'auto' takes any graph.",
        cycle,
    )
