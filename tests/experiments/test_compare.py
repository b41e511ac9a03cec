import networkx as nx
import pytest

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.experiments import compare
from domset.experiments.compare import CONTENDERS, contend


@pytest.mark.parametrize("key", CONTENDERS)
@pytest.mark.parametrize("graph", [nx.grid_2d_graph(5, 5), nx.empty_graph(2), nx.Graph()])
def test_every_contender_dominates_and_reports(key, graph):
    entry = contend(Problem.of(graph), key, Options(max_bases=100), Control())
    assert nx.is_dominating_set(graph, entry.result.vertices)
    last = entry.history[-1]
    assert (last.size, last.lower_bound) == (entry.result.size, entry.result.lower_bound)
    assert entry.key == key and entry.work


@pytest.mark.parametrize("key", compare.HEURISTICS)
def test_networkx_gives_its_own_answer_and_no_bound(key):
    graph = nx.gnp_random_graph(80, 0.1, seed=1)
    result = contend(Problem.of(graph), key, Options(), Control()).result
    assert (result.vertices, result.lower_bound) == (compare.HEURISTICS[key](graph), 0)


@pytest.mark.parametrize("key", compare.HEURISTICS)
def test_networkx_without_time_has_no_result(key):
    entry = contend(Problem.of(nx.path_graph(50)), key, Options(), Control(0))
    assert entry.result is None and "time limit" in entry.work


def test_the_quadratic_heuristic_can_be_cancelled_once_begun(monkeypatch):
    control, key = Control(), "nx_min_weighted"
    heuristic = compare.HEURISTICS[key]
    monkeypatch.setitem(compare.HEURISTICS, key, lambda g: control.cancel.set() or heuristic(g))
    entry = contend(Problem.of(nx.path_graph(100)), key, Options(), control)
    assert (entry.result, entry.work) == (None, "cancelled")
