import math
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

from domset import packing, solve
from domset.control import Control
from domset.domination.packing import fractional_packing, largest_packing
from domset.domination.question import Question
from domset.setcover import packing as engine
from tests.known import dominated_by, random_graphs, random_questions


def questions():
    plain = [(graph, {"exclude": ()}) for graph in random_graphs(25, (8, 30))]
    for graph, asked in [*plain, *random_questions(1, (6, 14))]:
        reach = {v: dominated_by(graph, v, **asked) for v in graph if v not in asked["exclude"]}
        if set().union(*reach.values()) == set(graph):
            yield graph, Question.of(**asked), reach


@pytest.mark.parametrize("searched", [0, 100])
def test_the_packing_is_a_largest(searched, monkeypatch):
    monkeypatch.setattr(engine, "SEARCHED_ELEMENTS", searched)
    for graph, question, reach in questions():
        found, is_proved = largest_packing(graph, question, Control())
        assert is_proved and all(len(found & row) <= 1 for row in reach.values())
        served = set().union(*(reach[vertex] for vertex in question.include))
        assert not found & served
        apart = nx.complete_graph([vertex for vertex in graph if vertex not in served])
        apart.remove_edges_from(pair for row in reach.values() for pair in combinations(row, 2))
        assert len(found) == nx.max_weight_clique(apart, None)[1]


def test_on_a_tree_it_reaches_gamma():
    for seed in range(10):
        tree = nx.random_labeled_tree(10 + 90 * seed, seed=seed)
        assert len(packing(tree)) == solve(tree).size
    assert packing(nx.Graph()) == set()


def test_without_time_it_is_a_packing_but_unproved():
    graph = nx.grid_2d_graph(20, 20)
    found, is_proved = largest_packing(graph, Question(), Control(0))
    assert len(found) > 50 and not is_proved
    assert all(len(found & {v, *graph[v]}) <= 1 for v in graph)


@pytest.mark.parametrize(("seconds", "simplex"), [(None, 10**6), (0, 0), (0.02, 0)])
def test_no_member_outweighs_its_cost(seconds, simplex, monkeypatch):
    monkeypatch.setattr(engine, "SIMPLEX_ENTRIES", simplex)
    for graph, question, reach in questions():
        weights = fractional_packing(graph, question, Control(seconds))
        assert all(weight > 0 for weight in weights.values())
        for node, row in reach.items():
            cost = Fraction(str(graph.nodes[node].get(question.kind.weight, 1)))
            assert sum(weights.get(other, 0) for other in row) <= cost
        if seconds is None and question.kind.weight is None:
            assert math.ceil(sum(weights.values())) >= len(
                largest_packing(graph, question, Control())[0]
            )


def test_small_graphs_get_tidy_weights():
    thirds = fractional_packing(nx.cycle_graph(7), Question(), Control())
    assert thirds == dict.fromkeys(range(7), Fraction(1, 3))
    grid = fractional_packing(nx.grid_2d_graph(5, 5), Question(), Control())
    assert sum(grid.values()) > 6 and max(weight.denominator for weight in grid.values()) <= 12
