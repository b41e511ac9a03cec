"""The reduction from vertex cover to dominating set, which shows that domination is NP-hard.

A *vertex cover* is a set of vertices that touches every edge. The new graph keeps the old one
without its isolated vertices, and adds for each edge a vertex joined to both its ends. Its smallest
dominating sets are as large as the old graph's smallest vertex covers.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import networkx as nx

from domset.algorithms.problem import Problem, Vertices


@dataclass(frozen=True)
class Reduction:
    """The new graph: first the old vertices that it keeps, then an added one for each edge."""

    kept: Vertices  # each one's number in the old graph
    edges: tuple[tuple[int, int], ...]  # the old edges, in the new graph's numbers

    @classmethod
    def of(cls, problem: Problem) -> "Reduction":
        kept = tuple(vertex for vertex in range(problem.order) if problem.degrees[vertex])
        new = {old: vertex for vertex, old in enumerate(kept)}
        edges = ((new[u], new[v]) for u in kept for v in problem.closed[u] if u < v)
        return cls(kept, tuple(sorted(edges)))

    @property
    def added(self) -> range:
        """The added vertices, in the order of their edges."""
        return range(len(self.kept), len(self.kept) + len(self.edges))

    def edge_of(self, added: int) -> tuple[int, int]:
        return self.edges[added - len(self.kept)]

    def graph(self) -> nx.Graph:
        graph = nx.empty_graph(self.added.stop)
        graph.add_edges_from(self.edges)
        graph.add_edges_from((added, end) for added in self.added for end in self.edge_of(added))
        return graph

    def cover_for(self, dominating: Iterable[int]) -> frozenset[int]:
        """Return the vertex cover that a dominating set of the new graph stands for.

        Each added vertex gives way to an end of its edge, which dominates all that it did.
        """
        return frozenset(self.edge_of(v)[0] if v in self.added else v for v in dominating)
