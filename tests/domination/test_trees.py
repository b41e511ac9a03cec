"""The dynamic program and the simple rule for trees, held against brute force."""

import math
import random
from itertools import combinations

import networkx as nx
import pytest

import domset
from domset.algorithms.problem import Problem
from domset.algorithms.tree.rooting import Forest, NotAForest
from domset.algorithms.tree.rule import rule_picks
from domset.domination.question import Question
from domset.domination.trees import solve_forest


def forests(count):
    draw = random.Random(7)
    for _ in range(count):
        order = draw.sample(range(size := draw.randint(1, 9)), size)
        forest = nx.empty_graph(size)
        for place in range(1, size):
            if draw.random() < 0.85:
                forest.add_edge(order[place], draw.choice(order[:place]))
        for vertex in forest:
            forest.nodes[vertex]["cost"] = draw.choice([0.5, 1, 1, 2, 2.5, 7])
        yield forest, draw


def subsets(vertices):
    return (set(s) for size in range(len(vertices) + 1) for s in combinations(vertices, size))


@pytest.mark.parametrize("weight", [None, "cost"])
def test_the_program_equals_brute_force_with_costs_pins_and_bans(weight):
    refused = 0
    for forest, draw in forests(300):
        pins = {vertex for vertex in forest if draw.random() < 0.12}
        bans = {vertex for vertex in forest if draw.random() < 0.2} - pins
        costs = dict(forest.nodes(data=weight, default=1))
        allowed = [
            members
            for members in subsets(set(forest) - bans)
            if pins <= members and nx.is_dominating_set(forest, members)
        ]
        question = {"weight": weight, "include": pins, "exclude": bans}
        if not allowed:
            refused += 1
            with pytest.raises(domset.NoSuchSet):
                domset.solve(forest, "tree", **question)
            continue
        result = domset.solve(forest, "tree", **question)
        least = min(sum(map(costs.get, members)) for members in allowed)
        assert result.optimal and result.vertices in allowed
        assert result.cost == sum(map(costs.get, result.vertices)) == least
    assert 10 < refused < 150


def test_each_of_the_three_values_is_what_its_definition_says():
    for graph, _ in forests(80):
        solved = solve_forest(graph, Question())
        downwards = nx.DiGraph(dict(enumerate(solved.forest.children)))
        for vertex in graph:
            below, least = nx.descendants(downwards, vertex), [math.inf] * 3
            for members in subsets(below | {vertex}):
                if all(v in members or members & set(graph[v]) for v in below):
                    case = 0 if vertex in members else 1 if members & set(graph[vertex]) else 2
                    least[case] = min(least[case], len(members))
            infinity = solved.values.infinity
            assert solved.values.by_vertex[vertex] == tuple(min(v, infinity) for v in least)


def test_the_rule_ends_in_a_dominating_set_and_a_packing_of_one_size():
    for forest, _ in forests(200):
        deepest, taken = zip(*rule_picks(Forest.of(Problem.of(forest))), strict=True)
        assert nx.is_dominating_set(forest, taken) and len(set(taken)) == len(deepest)
        areas = [{vertex, *forest[vertex]} for vertex in deepest]
        assert all(a.isdisjoint(b) for a, b in combinations(areas, 2))


def test_a_long_path_needs_no_recursion():
    assert domset.solve(nx.path_graph(20_000), "tree").size == math.ceil(20_000 / 3)


def test_a_refusal_names_a_cycle_of_the_graph():
    for seed in range(60):
        graph = nx.gnm_random_graph(10, 10, seed=seed)
        with pytest.raises(NotAForest, match="has the cycle") as caught:
            domset.solve(graph, "tree")
        cycle = caught.value.cycle
        assert len(set(cycle)) == len(cycle) > 2 and nx.is_path(graph, [*cycle, cycle[0]])


def test_a_kind_that_the_program_does_not_know_is_refused():
    with pytest.raises(ValueError, match="tree"):
        domset.solve(nx.path_graph(5), "tree", total=True)
