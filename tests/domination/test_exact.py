"""The exact algorithms against brute force, the closed forms and each other."""

import math
import random
from collections import Counter

import networkx as nx
import pytest

from domset import solve
from domset.graphs.generators import shapes
from domset.setcover.improve.local_search import LocalSearch
from domset.setcover.portfolio import turns
from tests.known import atlas, brute_force, random_graphs, small_random

EXACT = ("auto", "bds", "msc")
# Each family's γ from side 1 up, and how far each algorithm goes in a moment.
CLOSED_FORMS = {
    "path": (nx.path_graph, [math.ceil(n / 3) for n in range(1, 31)], (30, 30, 30)),
    "cycle": (nx.cycle_graph, [math.ceil(n / 3) for n in range(1, 31)], (30, 30, 30)),
    "grid": (lambda n: shapes.grid(n, n), [1, 2, 3, 4, 7, 10, 12, 16, 20, 24], (10, 9, 6)),
    "queens": (shapes.queens, [1, 1, 1, 2, 3, 3, 4, 5, 5, 5, 5], (11, 10, 6)),
    "knights": (shapes.knights, [1, 4, 4, 4, 5, 8, 10, 12, 14, 16], (10, 9, 6)),
    "kings": (shapes.kings, [((n + 2) // 3) ** 2 for n in range(1, 13)], (12, 10, 10)),
    "hypercube": (shapes.hypercube, [1, 2, 2, 4, 7, 12, 16], (7, 6, 5)),
    "petersen": (
        lambda n: shapes.petersen(n + 4, 2),
        [math.ceil(3 * n / 5) for n in range(5, 21)],
        (16, 16, 10),
    ),
}
# Settings that send small graphs down the paths that `auto` keeps for large or hard ones.
NO_FIRST_BATCHED = {"first_tries.BRIEF_BUDGET": 0, "first_tries.BATCHED_BUDGET": 0}
NO_FRONTIER = {"tactics.MAX_FRONTIER_ENTRIES": 0}
LARGE = {
    "first_tries.SMALL_SETS": 0,
    "first_tries.QUICK_SETS": 0,
    "turns.SMALL_SETS": 0,
    "tactics.BATCHED_REACH": 0,
}
# For each route: its settings, the turns that it leaves in, and the counts that show it ran.
ROUTES = {
    "batched": (NO_FRONTIER, [], ["sets"]),
    "batched from below": (
        NO_FRONTIER | NO_FIRST_BATCHED | {"tuning.UPWARDS_GAP": 0, "tactics.BATCHED_REACH": 99},
        ["run_batched"],
        ["sets"],
    ),
    "frontier": (NO_FIRST_BATCHED | {"first_tries.SHORT_COVER": 0}, ["run_frontier"], ["states"]),
    "relaxation and frontier": (LARGE, ["run_frontier"], ["relaxation_steps", "states"]),
    "relaxation and MaxSAT": (LARGE | NO_FRONTIER, ["run_maxsat"], ["relaxation_steps", "cores"]),
    "relaxation and HiGHS": (
        LARGE | NO_FRONTIER | {"tuning.CORE_SECONDS": math.inf},
        ["run_highs"],
        ["relaxation_steps", "highs_nodes"],
    ),
}


def proved_size(graph, algorithm, **options):
    result = solve(graph, algorithm, **options)
    assert nx.is_dominating_set(graph, result.vertices)
    assert result.optimal and result.stop_reason == "optimal"
    return result.size


@pytest.mark.parametrize("algorithm", ["auto", "msc"])
def test_equals_brute_force(algorithm):
    for graph, gamma in atlas() + small_random():
        assert proved_size(graph, algorithm) == gamma


@pytest.mark.parametrize("algorithm", EXACT)
@pytest.mark.parametrize("family", CLOSED_FORMS)
def test_equals_the_closed_form(family, algorithm):
    build, gammas, reach = CLOSED_FORMS[family]
    for side, gamma in enumerate(gammas[: reach[EXACT.index(algorithm)]], 1):
        assert proved_size(build(side), algorithm) == gamma


def test_the_exact_algorithms_agree():
    for graph in random_graphs(60, (18, 42), seed=5):
        assert len({proved_size(graph, algorithm) for algorithm in EXACT}) == 1


@pytest.mark.parametrize("route", ROUTES)
def test_every_route_through_auto_gives_gamma(route, monkeypatch):
    settings, plays, counts = ROUTES[route]
    for name, value in (settings | {"first_tries.TINY_SETS": 0}).items():
        monkeypatch.setattr(f"domset.setcover.portfolio.{name}", value)
    monkeypatch.setattr(turns, "TURNS", [t for t in turns.TURNS if t.play.__name__ in plays])
    # The local search would hand each route its optimum, and leave it only the proof.
    monkeypatch.setattr(LocalSearch, "run", lambda *args, **settings: None)
    parts, work = [nx.random_regular_graph(3, 20, seed=seed) for seed in (0, 1, 1)], Counter()
    for graph in [*random_graphs(30, (25, 55), seed=6), nx.disjoint_union_all(parts)]:
        # The frontier gives up on a dense graph, and no other turn is left to take over.
        if "frontier" not in route or graph.size() < 2 * len(graph):
            result = solve(graph, time_limit=10)
            assert result.optimal and nx.is_dominating_set(graph, result.vertices)
            assert result.size == proved_size(graph, "bds")
            work.update(result.stats)
    assert all(work[name] for name in counts)


def test_auto_proves_large_sparse_graphs():
    assert proved_size(nx.barabasi_albert_graph(3000, 2, seed=1), "auto")
    assert proved_size(nx.random_labeled_tree(5000, seed=1), "auto")
    assert proved_size(nx.disjoint_union_all([nx.petersen_graph()] * 300), "auto") == 900
    assert proved_size(nx.disjoint_union_all([nx.cycle_graph(1000)] * 2), "auto") == 668


def test_auto_gives_the_same_set_each_time():
    for graph in shapes.grid(8, 8), nx.barabasi_albert_graph(1000, 2, seed=2):
        assert solve(graph).vertices == solve(graph).vertices


@pytest.mark.parametrize("algorithm", [*EXACT, "dbs", "greedy"])
def test_include_and_exclude_equal_brute_force(algorithm):
    rng = random.Random(7)
    for graph, _ in atlas()[1:53] * 12 + atlas()[53::6] + small_random() * 2:
        roles = {node: rng.choice("ixx-----") for node in graph}
        include, exclude = ({n for n in graph if roles[n] == role} for role in "ix")
        if (gamma := brute_force(graph, include, exclude)) is None:
            with pytest.raises(ValueError, match="No dominating set exists"):
                solve(graph, algorithm, include=include, exclude=exclude)
            continue
        budget = {"max_bases": 50} if algorithm == "dbs" else {}
        result = solve(graph, algorithm, include=include, exclude=exclude, **budget)
        assert nx.is_dominating_set(graph, result.vertices)
        assert include <= result.vertices and not exclude & result.vertices
        assert result.lower_bound <= gamma <= result.size
        assert result.optimal or algorithm not in EXACT
