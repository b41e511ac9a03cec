"""Graphs that encode a random 3-SAT formula, as some of PACE 2025's exact instances do."""

import random

import networkx as nx


def formula_graph(variables: int, seed: int, clauses_each: float = 4.26) -> nx.Graph:
    """Return a graph whose γ is the number of variables exactly if its formula can be satisfied.

    A variable is a triangle of its two literals and a third vertex, and a clause is a vertex joined
    to three literals. At 4.26 clauses a variable, about half of all formulas can be satisfied.
    """
    rng, graph = random.Random(seed), nx.Graph()
    for variable in range(variables):
        nx.add_cycle(graph, range(3 * variable, 3 * variable + 3))
    for clause in range(3 * variables, 3 * variables + round(clauses_each * variables)):
        chosen = rng.sample(range(variables), 3)
        graph.add_edges_from((clause, 3 * variable + rng.randrange(2)) for variable in chosen)
    return graph
