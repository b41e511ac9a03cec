"""A set of vertices that knows what it dominates."""

from collections.abc import Iterable

from domset.algorithms.problem import Problem


class GrowingSet:
    """A growing and shrinking set, with every vertex's active degree kept up to date."""

    def __init__(self, problem: Problem, vertices: Iterable[int] = ()) -> None:
        self._closed = problem.closed
        self._dominators = [0] * problem.order
        self.active_degree: list[int] = (problem.degrees + 1).tolist()
        self.missing = problem.order
        self.vertices: dict[int, None] = {}  # an ordered set
        for vertex in vertices:
            self.add(vertex)

    def __len__(self) -> int:
        return len(self.vertices)

    def add(self, vertex: int) -> None:
        self.vertices[vertex] = None
        for neighbour in self._closed[vertex]:
            self._dominators[neighbour] += 1
            if self._dominators[neighbour] == 1:
                self._shift(neighbour, -1)

    def remove(self, vertex: int) -> None:
        del self.vertices[vertex]
        for neighbour in self._closed[vertex]:
            self._dominators[neighbour] -= 1
            if self._dominators[neighbour] == 0:
                self._shift(neighbour, +1)

    def is_redundant(self, vertex: int) -> bool:
        """Whether the rest of the set dominates all that this member does."""
        return all(self._dominators[neighbour] > 1 for neighbour in self._closed[vertex])

    def ranked(self, vertices: Iterable[int]) -> list[int]:
        """By falling active degree; ties go to the earlier vertex of the input."""
        return sorted(sorted(vertices), key=self.active_degree.__getitem__, reverse=True)

    def _shift(self, vertex: int, change: int) -> None:
        self.missing += change
        active_degree = self.active_degree
        for neighbour in self._closed[vertex]:
            active_degree[neighbour] += change
