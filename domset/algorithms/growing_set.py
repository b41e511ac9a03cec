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
        self._count(vertex, +1)

    def remove(self, vertex: int) -> None:
        del self.vertices[vertex]
        self._count(vertex, -1)

    def is_redundant(self, vertex: int) -> bool:
        """Whether the rest of the set dominates all that this member does."""
        return all(self._dominators[neighbour] > 1 for neighbour in self._closed[vertex])

    def ranked(self, vertices: Iterable[int]) -> list[int]:
        """Sort vertices by falling active degree; ties go to the earlier vertex of the input."""
        return sorted(sorted(vertices), key=self.active_degree.__getitem__, reverse=True)

    def _count(self, vertex: int, change: int) -> None:
        """Update the counts of dominators and the active degrees after a vertex came or went."""
        closed, dominators, active_degree = self._closed, self._dominators, self.active_degree
        edge = int(change > 0)  # the count at which a vertex has just changed sides
        for neighbour in closed[vertex]:
            dominators[neighbour] += change
            if dominators[neighbour] == edge:
                self.missing -= change
                for other in closed[neighbour]:
                    active_degree[other] -= change
