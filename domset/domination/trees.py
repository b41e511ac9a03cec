"""Answer a question about a forest with the dynamic program: costs, pins and bans."""

from dataclasses import dataclass

import networkx as nx

from domset.algorithms.problem import Problem
from domset.algorithms.tree.program import IN, Values, cases_of, values_of
from domset.algorithms.tree.rooting import Forest
from domset.domination.costs import Costs
from domset.domination.question import Question


@dataclass(frozen=True)
class SolvedForest:
    """All that the dynamic program worked out. Vertices are numbered in the graph's order."""

    forest: Forest
    costs: Costs
    units: list[int]  # each vertex's cost, in `costs.unit`
    values: Values
    cases: list[int]

    @property
    def members(self) -> list[int]:
        """The vertices of a cheapest dominating set."""
        return [vertex for vertex, case in enumerate(self.cases) if case == IN]

    @property
    def cost(self) -> float:
        return self.costs.amount(sum(self.units[member] for member in self.members))


def solve_forest(graph: nx.Graph, question: Question) -> SolvedForest:
    """Run the dynamic program; raise `NotAForest` on a cycle, and `NoSuchSet` if bans forbid."""
    problem = Problem.of(graph, question.include, question.exclude)
    forest, costs = Forest.of(problem), Costs.of(graph, question.kind.weight)
    units = [1] * problem.order if costs.units is None else costs.units.tolist()
    pins, bans = (
        {vertex for vertex, node in enumerate(problem.nodes) if node in chosen} if chosen else ()
        for chosen in (question.include, question.exclude)
    )
    values = values_of(forest, units, pins, bans)
    return SolvedForest(forest, costs, units, values, cases_of(forest, values))
