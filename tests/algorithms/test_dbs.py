import os
import subprocess
import sys
from itertools import product

import networkx as nx
import pytest

from domset import solve
from domset.algorithms import events
from domset.algorithms.dbs.stepper import dbs_steps
from domset.algorithms.options import EXTENSIONS, FIRST_RULES, NEXT_RULES, Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.domination.solver import as_algorithm, run
from tests.known import atlas, is_minimal, random_graphs, small_random

GRAPHS = [
    *random_graphs(8, (12, 30), seed=3),
    nx.grid_2d_graph(5, 5),
    nx.random_regular_graph(3, 26, seed=1),
    nx.random_geometric_graph(35, 0.25, seed=4),
]


def recorded(graph, options, moves=10**9):
    log = []
    result = run(Problem.of(graph), as_algorithm(dbs_steps, moves, log.append), options, Control())
    return result, log


def outcome(result):
    return result.vertices, result.lower_bound, result.stop_reason, result.stats


@pytest.mark.parametrize("alpha", [0.1, 0.4, 0.9])
@pytest.mark.parametrize("rules", list(product(FIRST_RULES, NEXT_RULES, EXTENSIONS)), ids=str)
def test_every_mix_of_options_keeps_the_promises(alpha, rules):
    for seed, graph in enumerate(GRAPHS):
        options = Options(alpha, *rules, max_bases=60, seed=seed)
        result, log = recorded(graph, options)
        assert is_minimal(graph, result.vertices)
        assert result.size <= solve(graph, "greedy").size
        assert recorded(graph, options)[1] == log
        assert outcome(run(Problem.of(graph), "dbs", options, Control())) == outcome(result)
        assert outcome(recorded(graph, options, moves=40)[0]) == outcome(result)
        seen = set()
        for event in log:
            if isinstance(event, events.RoundBegan):
                seen.clear()
            elif isinstance(event, events.BaseBegan):
                assert frozenset(event.vertices) not in seen
                seen.add(frozenset(event.vertices))


def test_the_bounds_hold_on_small_graphs():
    for number, (graph, gamma) in enumerate(atlas() + small_random()):
        result = solve(graph, "dbs", alpha=(0.3, 0.6, 0.99)[number % 3], max_bases=200)
        assert result.lower_bound <= gamma <= result.size
        assert is_minimal(graph, result.vertices)


def test_bases_one_short_of_the_best_set_prove_it_optimal():
    for graph, gamma in small_random():
        result = solve(graph, "dbs", alpha=0.99, max_bases=10**6)
        assert (result.size, result.optimal) == (gamma, True)


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_the_sparse_path_gives_the_same_run(extension, monkeypatch):
    def outcomes():
        return [outcome(solve(g, "dbs", extension=extension, max_bases=80)) for g in GRAPHS]

    dense = outcomes()
    monkeypatch.setattr("domset.setcover.instance.MAX_DENSE_BYTES", 0)
    assert outcomes() == dense


def test_a_base_too_long_to_show_ends_on_the_same_set():
    graph, options = nx.grid_2d_graph(20, 20), Options(alpha=0.1, max_bases=12)
    result, log = recorded(graph, options)
    assert any(isinstance(event, events.MovesSkipped) for event in log)
    assert outcome(run(Problem.of(graph), "dbs", options, Control())) == outcome(result)


def test_runs_do_not_depend_on_the_hash_seed():
    script = (
        "import domset, networkx as nx\n"
        "graph = nx.relabel_nodes(nx.grid_2d_graph(5, 6), str)\n"
        "for name in 'greedy', 'dbs', 'bds', 'msc', 'auto':\n"
        "    result = domset.solve(graph, name, max_bases=300)\n"
        "    print(sorted(result.vertices), result.stats)"
    )
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", script], env=os.environ | {"PYTHONHASHSEED": seed}, timeout=120
        )
        for seed in "12"
    )
    assert first == second
