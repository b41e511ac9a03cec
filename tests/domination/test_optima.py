from itertools import combinations, islice

import networkx as nx
import pytest

from domset import minimal_sets, minimum_sets, roles, solve
from domset.graphs.generators import shapes
from domset.setcover.ties import finders
from tests.known import atlas, cheapest_sets, is_minimal, random_graphs


def test_minimum_sets_equal_brute_force():
    for graph in [g for g, _ in atlas()[::11]] + list(random_graphs(20, (8, 13))):
        assert sorted(map(sorted, minimum_sets(graph))) == sorted(
            map(sorted, cheapest_sets(graph)[1])
        )


def test_minimal_sets_equal_brute_force():
    for graph in [g for g, _ in atlas()[::23]] + list(random_graphs(10, (8, 10))):
        subsets = (set(s) for size in range(len(graph) + 1) for s in combinations(graph, size))
        expected = sorted(sorted(s) for s in subsets if is_minimal(graph, s))
        assert sorted(map(sorted, minimal_sets(graph))) == expected


def test_known_counts():
    assert len(list(minimum_sets(nx.petersen_graph()))) == 10
    assert len(list(minimal_sets(nx.petersen_graph()))) == 27
    assert len(list(minimal_sets(nx.path_graph(5)))) == 4
    queens = list(minimum_sets(shapes.queens(8)))
    assert len(queens) == len(set(queens)) == 4860
    assert len(list(minimum_sets(shapes.queens(8), independent=True))) == 728


@pytest.mark.parametrize("walked", [0, 3, 1000])
def test_roles_agree_with_a_solve_for_each_vertex(walked, monkeypatch):
    monkeypatch.setattr(finders, "WALKED_COVERS", walked)
    for graph in random_graphs(5, (30, 50), seed=walked):
        gamma = solve(graph, "bds").size
        for node, role in roles(graph).items():
            assert (role != "none") == (solve(graph, include=[node]).size == gamma)
            can_leave = graph.degree[node] and solve(graph, exclude=[node]).size == gamma
            assert (role != "every") == bool(can_leave)


@pytest.mark.parametrize("sets_of", [minimum_sets, minimal_sets])
def test_astronomically_many_sets_come_lazily_and_end_in_a_timeout(sets_of):
    graph = nx.disjoint_union_all([nx.cycle_graph(5)] * 60)
    first = set(islice(sets_of(graph, time_limit=None), 200))
    assert len(first) == 200 and all(nx.is_dominating_set(graph, found) for found in first)
    with pytest.raises(TimeoutError, match="before all"):
        for found in sets_of(graph, time_limit=0.1):
            assert len(found) == 120


def test_nothing_is_claimed_before_the_optimum_is_proved():
    graph = shapes.grid(25, 25)
    with pytest.raises(TimeoutError):
        next(minimum_sets(graph, time_limit=0.05))
    assert set(roles(graph, time_limit=0.05).values()) == {"unknown"}


def test_a_bad_question_is_refused_at_the_call():
    with pytest.raises(ValueError, match="include names 9"):
        minimum_sets(nx.path_graph(3), include=[9])
    with pytest.raises(TypeError, match="totl"):
        roles(nx.path_graph(3), totl=True)
