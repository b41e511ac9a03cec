"""Dominating only some vertices, alone and with each kind, against brute force."""

import random
from functools import cache
from itertools import combinations

import networkx as nx
import pytest

from domset import NoSuchSet, minimal_sets, minimum_sets, roles, solve
from domset.control import Control
from domset.domination.checking import check_set
from domset.domination.packing import fractional_packing, largest_packing
from domset.domination.question import Question
from tests.known import cheapest_sets, dominated_by, random_graphs, random_questions


@cache
def cases():
    rng = random.Random(0)
    plain = [(graph, {"include": (), "exclude": ()}) for graph in random_graphs(40, (1, 10))]
    questions = [
        *plain,
        *random_questions(2, (1, 7), seed=2),
        *random_questions(3, (7, 10), seed=3),
    ]
    for graph, asked in questions:
        share = rng.choice([0, 0.2, 0.4, 0.4, 0.7, 0.7, 1])
        asked["targets"] = {node for node in graph if rng.random() < share}
        graph.remove_edges_from([edge for edge in graph.edges if rng.random() < 0.2])
    return [(graph, asked, *cheapest_sets(graph, **asked)) for graph, asked in questions]


def test_sets_and_roles_equal_brute_force():
    for graph, asked, cost, sets in cases():
        if not sets:
            with pytest.raises(NoSuchSet) as refusal:
                solve(graph, **asked)
            assert all(repr(node) in str(refusal.value) for node in refusal.value.vertices)
            continue
        result = solve(graph, **asked)
        assert result.vertices in sets and result.optimal and result.cost in (cost, float(cost))
        found = list(minimum_sets(graph, **asked))
        assert len(found) == len(sets) and set(found) == sets
        names = {0: "none", len(sets): "every"}
        assert roles(graph, **asked) == {
            node: names.get(sum(node in one for one in sets), "some") for node in graph
        }


def test_a_check_misses_only_targets():
    for graph, asked, _, _ in cases():
        question, chosen = Question.of(**asked), frozenset(list(graph)[::4])
        dominated = set().union(*(dominated_by(graph, node, **asked) for node in chosen))
        check = check_set(graph, chosen, question.kind, question.targets)
        assert set(check.missed) == asked["targets"] - dominated


def test_proofs_lie_on_the_targets_and_hold():
    for graph, asked, _, sets in cases()[::2]:
        if sets:
            question, free = Question.of(**asked), set(graph) - set(asked["exclude"])
            reach = [dominated_by(graph, node, **asked) for node in free]
            served = set().union(*(dominated_by(graph, v, **asked) for v in asked["include"]))
            apart = nx.complete_graph(asked["targets"] - served)
            apart.remove_edges_from(pair for row in reach for pair in combinations(row, 2))
            found, is_proved = largest_packing(graph, question, Control())
            assert is_proved and len(found) == nx.max_weight_clique(apart, None)[1]
            assert found <= set(apart) and all(len(found & row) <= 1 for row in reach)
            weights = fractional_packing(graph, question, Control())
            assert weights.keys() <= set(apart)
            if not question.kind.weight:
                assert all(sum(weights.get(v, 0) for v in row) <= 1 for row in reach)


@pytest.mark.parametrize("distance", [1, 2])
def test_minimal_sets_equal_brute_force(distance):
    for graph, asked, _, _ in cases()[:40]:
        reach = {node: dominated_by(graph, node, distance=distance) for node in graph}
        subsets = (set(s) for size in range(len(graph) + 1) for s in combinations(graph, size))
        good = {
            frozenset(s) for s in subsets if asked["targets"] <= set().union(*map(reach.get, s))
        }
        minimal = [sorted(s) for s in good if not any(s - {node} in good for node in s)]
        found = minimal_sets(graph, distance=distance, targets=asked["targets"])
        assert sorted(map(sorted, found)) == sorted(minimal)


def test_a_bad_use_is_named():
    with pytest.raises(ValueError, match="targets names 9"):
        solve(nx.path_graph(3), targets=[9])
    with pytest.raises(ValueError, match="takes targets; 'bds' does not"):
        solve(nx.path_graph(3), "bds", targets=[0])
