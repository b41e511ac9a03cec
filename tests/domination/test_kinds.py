"""Every kind and every question against brute force, by every method."""

import math
import pickle
import random
from decimal import Decimal
from fractions import Fraction
from functools import cache

import networkx as nx
import numpy as np
import pytest

from domset import GraphError, minimum_sets, roles, solve
from domset.control import Control
from domset.domination import reach
from domset.domination.checking import check_set
from domset.domination.optima import smallest_sets
from domset.domination.question import Kind, NoSuchSet, Question
from domset.setcover.ties import finders
from tests.known import cheapest_sets, dominated_by, random_questions


@cache
def cases():
    questions = [*random_questions(1, (1, 6)), *random_questions(3, (7, 11), seed=1)]
    return [(graph, asked, *cheapest_sets(graph, **asked)) for graph, asked in questions]


def roles_among(graph, sets):
    counts = {node: sum(node in found for found in sets) for node in graph}
    return {v: {0: "none", len(sets): "every"}.get(count, "some") for v, count in counts.items()}


def test_solve_equals_brute_force():
    for graph, asked, cost, sets in cases():
        if not sets:
            with pytest.raises(NoSuchSet, match=r"^No .*dominating set exists: ") as refusal:
                solve(graph, **asked)
            assert refusal.value.vertices
            assert all(repr(node) in str(refusal.value) for node in refusal.value.vertices)
            continue
        result = solve(graph, **asked)
        assert result.vertices in sets
        assert result.optimal and result.stop_reason == "optimal"
        assert result.cost == result.lower_bound and result.cost in (cost, float(cost))


@pytest.mark.parametrize("method", ["ascent", "batched", "sat", "highs"])
def test_all_sets_and_roles_equal_brute_force(method, monkeypatch):
    if method != "ascent":
        monkeypatch.setattr(finders, "ASCENT_BUDGET", 0)
        monkeypatch.setattr(
            "domset.setcover.ties.components.RELAXED_SETS", 0 if method == "batched" else 99
        )
    if method in ("sat", "highs"):
        monkeypatch.setattr(finders.batched, "fits", lambda *_: False)
    if method == "highs":
        monkeypatch.setattr(finders, "SAT_BUDGET", -math.inf)
    for graph, asked, _, sets in cases()[:: {"highs": 5, "batched": 3}.get(method, 1)]:
        if sets:
            found = list(minimum_sets(graph, **asked))
            assert len(found) == len(sets) and set(found) == sets
            assert roles(graph, **asked) == roles_among(graph, sets)


def test_a_known_answer_comes_first_and_once():
    for graph, asked, _, sets in cases()[::3]:
        if sets:
            best = solve(graph, **asked)
            found = list(smallest_sets(graph, Question.of(**asked), Control(), best))
            assert found[0] == best.vertices and len(found) == len(sets) and set(found) == sets


def test_a_given_set_is_checked_by_the_definitions():
    rng = random.Random(0)
    for graph, asked, cost, sets in cases():
        kind = Question.of(**asked).kind
        for found in list(sets)[:2]:
            check = check_set(graph, found, kind)
            assert check.passed and check.cost in (cost, float(cost))
        chosen = frozenset(node for node in graph if rng.random() < 0.4)
        check = check_set(graph, chosen, kind)
        dominated = set().union(*(dominated_by(graph, node, **asked) for node in chosen))
        assert set(check.missed) == set(graph) - dominated
        only = asked | {"include": chosen, "exclude": set(graph) - chosen}
        assert check.passed == bool(cheapest_sets(graph, **only)[1])


@pytest.mark.parametrize("build", [nx.path_graph, nx.cycle_graph])
def test_paths_and_cycles_have_their_closed_forms(build, monkeypatch):
    monkeypatch.setattr(reach, "MAX_PRODUCT_ORDER", 12)
    monkeypatch.setattr(reach, "MARKED_BYTES", 100)
    for n in [*range(3, 15), 41]:
        assert solve(build(n), total=True).size == n // 2 + math.ceil(n / 4) - n // 4
        assert solve(build(n), connected=True).size == n - 2
        for k in 2, 5, 10**9:
            assert solve(build(n), distance=k).size == math.ceil(n / (2 * k + 1))


def test_known_values():
    petersen, tree = nx.petersen_graph(), nx.random_labeled_tree(300, seed=1)
    assert solve(petersen, total=True).size == 4
    assert [len(found) for found in minimum_sets(petersen, connected=True)] == [4] * 10
    result = solve(tree, connected=True)
    assert result.optimal and result.vertices == {v for v in tree if tree.degree[v] > 1}
    counts = [len(list(minimum_sets(nx.path_graph(10), distance=k))) for k in range(1, 11)]
    assert counts == [13, 1, 13, 25, 2, 4, 6, 8, 10, 10]
    assert list(minimum_sets(nx.path_graph(6), independent=True)) == [{1, 4}]
    assert len(list(minimum_sets(nx.path_graph(6), independent=True, distance=2))) == 8
    arcs = nx.path_graph(3, nx.DiGraph)
    assert sorted(map(sorted, minimum_sets(arcs, directed=True))) == [[0, 1], [0, 2]]


def priced(graph, *costs):
    nx.set_node_attributes(graph, dict(zip(graph, costs, strict=False)), "cost")
    return graph


@pytest.mark.parametrize(
    ("costs", "cheapest", "cost"),
    [
        ((0.3, 0.1, 0.2), [[0], [1, 2]], 0.3),
        ((0.30000000000000004, 0.1, 0.2), [[1, 2]], 0.3),
        ((1.0, 1 / 3, 2 / 3), [[0], [1, 2]], 1.0),
        ((np.float32(0.3), Decimal("0.1"), Fraction(1, 5)), [[0], [1, 2]], 0.3),
        ((1e300, 1e300, 1e-300), [[0]], 1e300),
        ((10**30 + 2, 10**30, np.int8(1)), [[1, 2]], 10**30 + 1),
        ((2,), [[0], [1, 2]], 2),
        ((2.5, 2.5, 2.5), [[0]], 2.5),
    ],
)
def test_costs_add_up_exactly(costs, cheapest, cost):
    star = priced(nx.star_graph(2), *costs)
    result = solve(star, weight="cost")
    assert result.optimal and (result.cost, type(result.cost)) == (cost, type(cost))
    assert sorted(map(sorted, minimum_sets(star, weight="cost"))) == cheapest


def test_a_gap_too_small_for_a_float_is_still_a_gap():
    graph = priced(nx.disjoint_union(nx.empty_graph(1), nx.grid_2d_graph(9, 9)), 1e30)
    result = solve(graph, weight="cost", time_limit=0)
    assert result.lower_bound < result.cost and not result.optimal


@pytest.mark.parametrize("cost", [0, -1.5, math.nan, math.inf, "3", None, True, [1]])
def test_a_bad_cost_names_its_vertex(cost):
    with pytest.raises(ValueError, match="'cost' of vertex 'b' must be a positive number"):
        solve(priced(nx.path_graph("abc"), 1, cost), weight="cost")


def test_an_unknown_attribute_lists_those_that_exist():
    with pytest.raises(ValueError, match=r"'price'.*The vertices have 'cost'"):
        solve(priced(nx.path_graph(3), 1), weight="price")


@pytest.mark.parametrize(
    ("graph", "asked", "cause", "named"),
    [
        (nx.Graph({0: [1], 2: []}), {"total": True}, "isolated", (2,)),
        (nx.DiGraph([(0, 1)]), {"total": True, "directed": True}, "no arc", (0,)),
        (nx.Graph([(0, 1), (2, 3)]), {"connected": True}, "no path", (0, 2)),
        (nx.path_graph(5), {"connected": True, "exclude": [2]}, "cut", (0, 3)),
        (nx.path_graph(3), {"independent": True, "include": [0, 1]}, "neighbours", (0, 1)),
        (
            nx.cycle_graph(3, nx.DiGraph),
            {"independent": True, "directed": True},
            "to dom",
            (0, 1, 2),
        ),
        (nx.path_graph(3), {"exclude": [0, 1]}, "excluded", (0,)),
    ],
)
def test_where_no_set_exists_the_reason_names_vertices(graph, asked, cause, named):
    for ask in solve, roles, lambda *args, **asked: next(minimum_sets(*args, **asked)):
        with pytest.raises(NoSuchSet, match=cause) as refusal:
            ask(graph, **asked)
        copy = pickle.loads(pickle.dumps(refusal.value))
        assert (copy.vertices, str(copy)) == (named, str(refusal.value))


@pytest.mark.parametrize(
    "option", [{"total": 1}, {"distance": 0}, {"distance": 1.5}, {"distance": True}, {"weight": 3}]
)
def test_a_bad_kind_is_named(option):
    with pytest.raises(ValueError, match=next(iter(option))):
        Kind(**option)


def test_only_auto_takes_a_kind_and_only_directed_takes_arcs():
    with pytest.raises(ValueError, match="takes total, distance; 'bds' does not"):
        solve(nx.path_graph(4), "bds", total=True, distance=2)
    with pytest.raises(GraphError, match="directed=True"):
        solve(nx.DiGraph([(0, 1)]), total=True)
    assert solve(nx.path_graph(3), directed=True).vertices == {1}


@pytest.mark.parametrize("graph", [nx.star_graph(30), nx.path_graph(90)])
def test_too_many_pairs_are_refused(graph, monkeypatch):
    pairs = nx.power(graph, 2).size()
    monkeypatch.setattr("domset.limits.MAX_EDGES", pairs)
    assert solve(graph, distance=2).optimal
    monkeypatch.setattr("domset.limits.MAX_EDGES", pairs - 1)
    with pytest.raises(ValueError, match="within distance 2"):
        solve(graph, distance=2)


@pytest.mark.parametrize("seconds", [0, 0.1])
@pytest.mark.parametrize(
    "kind", [Kind(total=True), Kind(independent=True), Kind(connected=True), Kind(weight="cost")]
)
def test_a_time_limit_leaves_a_valid_set(kind, seconds):
    graph = priced(nx.random_regular_graph(5, 600, seed=1), *[1.5, 1.25, 1] * 200)
    result = solve(graph, time_limit=seconds, **vars(kind))
    check = check_set(graph, result.vertices, kind)
    assert check.passed and 0 < result.lower_bound < result.cost == check.cost
    assert result.stop_reason == "time_limit"


def test_no_set_in_time_is_a_timeout(monkeypatch):
    monkeypatch.setattr(reach, "FREE_ENTRIES", 0)
    with pytest.raises(TimeoutError, match="before any distance-2 dominating set"):
        solve(nx.path_graph(200), distance=2, time_limit=0)


def test_the_empty_graph_has_the_empty_set():
    asked = {"total": True, "connected": True, "distance": 2, "weight": "cost"}
    assert solve(nx.Graph(), **asked).optimal
    assert list(minimum_sets(nx.Graph(), **asked)) == [set()]
    assert roles(nx.Graph()) == {}
