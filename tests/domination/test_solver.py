import importlib.metadata
import inspect
import pickle
from pathlib import Path

import networkx as nx
import numpy as np
import pytest

import domset
from domset import GraphError, solve
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.domination.solver import ALGORITHMS, run

AWKWARD = {
    "empty": (nx.Graph(), 0),
    "isolated": (nx.empty_graph(3), 3),
    "lone edges": (nx.Graph([(0, 1), (2, 3)]), 2),
    "loops": (nx.Graph([(0, 0), (1, 1), (1, 2)]), 2),
    "repeated edges": (nx.MultiGraph([(0, 1), (0, 1), (1, 2), (2, 2)]), 1),
    "mixed names": (nx.path_graph(["a", (1, 2), 3.5, frozenset(), -1, 10**30]), 2),
    "scattered integers": (nx.path_graph([9, 2, 14, 0, 7, 3]), 2),
    "a view": (nx.cycle_graph(40).subgraph([33, 1, 32, 2, 34, 0]), 2),
}


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_graphs_are_solved_and_left_unchanged(name, algorithm):
    graph, gamma = AWKWARD[name]
    before = graph.copy()
    result = solve(graph, algorithm)
    assert nx.is_dominating_set(graph, result.vertices)
    assert (result.size, result.optimal, result.stop_reason) == (gamma, True, "optimal")
    assert nx.utils.graphs_equal(graph, before)


def test_a_directed_graph_is_refused_with_the_remedy():
    with pytest.raises(GraphError, match="to_undirected"):
        solve(nx.DiGraph([(0, 1)]))


@pytest.mark.parametrize(
    "option",
    [
        {"algorithm": "fast"},
        {"alpha": 1},
        {"first_rule": 4},
        {"next_rule": 1},
        {"extension": "best"},
        {"max_bases": -1},
        {"seed": 0.5},
        {"prune": "yes"},
        {"lower_bounds": ["girth"]},
        {"time_limit": float("nan")},
        {"include": [99]},
        {"include": 1},
        {"exclude": "01"},
        {"exclude": [[0]]},
        {"include": [0], "exclude": [0]},
    ],
    ids=str,
)
def test_a_bad_option_is_named(option):
    with pytest.raises(ValueError, match=next(iter(option))):
        solve(nx.path_graph(4), **option)


def test_numpy_scalars_serve_as_options():
    given = Options(alpha=np.float32(0.29), first_rule=np.int8(2), seed=np.int64(3), prune=np.True_)
    assert given == Options(alpha=0.29, first_rule=2, seed=3)
    result = solve(nx.path_graph(4), time_limit=np.float32(60), include=np.array([0]))
    assert 0 in result.vertices


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_a_used_problem_can_be_pickled_and_results_hold_plain_integers(algorithm):
    problem, control = Problem.of(nx.grid_2d_graph(5, 5)), Control()
    result = run(problem, algorithm, Options(max_bases=50), control)
    again = run(pickle.loads(pickle.dumps(problem)), algorithm, Options(max_bases=50), Control())
    assert again.vertices == result.vertices
    assert set(map(type, [result.lower_bound, *result.stats.values(), *control.best])) == {int}


def test_a_result_prints_as_one_short_line():
    graph = nx.grid_2d_graph(40, 40)
    assert repr(solve(nx.path_graph(3))) == "<Result: size 1, proved optimal>"
    result = solve(graph, "greedy")
    assert f"size {result.size}, not proved" in str(result) and len(str(result)) < 80


def test_an_option_that_the_algorithm_ignores_gives_a_warning(recwarn):
    solve(nx.path_graph(4), "dbs", alpha=0.5, seed=1)
    solve(nx.path_graph(4), "bds", prune=False, seed=1)
    assert not recwarn
    with pytest.warns(UserWarning, match="'auto' ignores alpha, which only 'dbs' reads") as caught:
        solve(nx.path_graph(4), alpha=0.5)
    assert caught[0].filename == __file__


def test_the_package_shows_its_version_types_and_keywords():
    assert domset.__version__ == importlib.metadata.version("domset")
    assert (Path(domset.__file__).parent / "py.typed").exists()
    assert domset.NoSuchSet is domset.algorithms.problem.NoSuchSet
    assert isinstance(domset.bounds([(0, 1)]), domset.Bounds)
    assert isinstance(domset.record(nx.path_graph(3)).steps[0], domset.Step)
    for function in domset.roles, domset.minimum_sets:
        assert {"targets", "include", "weight"} < inspect.signature(function).parameters.keys()
