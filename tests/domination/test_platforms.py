"""The solver where HiGHS, threads or MiniSat's budget are missing, as in Pyodide and on Windows."""

import math
import random
import subprocess
import sys
import threading

import networkx as nx
import pytest
from pysat.solvers import Solver

from domset import minimum_sets, packing, roles, solve
from domset.control import Control
from domset.domination.packing import fractional_packing, largest_packing
from domset.domination.question import Question
from domset.setcover import packing as engine
from domset.setcover.exact import sat
from domset.setcover.ties import finders
from tests.known import random_graphs


def refuse_threads(monkeypatch):
    def start(_):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", start)


def as_in_pyodide(monkeypatch):
    refuse_threads(monkeypatch)
    monkeypatch.setitem(sys.modules, "highspy", None)
    monkeypatch.setattr(sat, "MINISAT_KEEPS_BUDGET", False)


def answers():
    costly, rng = nx.random_regular_graph(3, 90, seed=1), random.Random(0)
    nx.set_node_attributes(costly, {v: rng.randint(1, 9) for v in costly}, "cost")
    clustered, small = nx.powerlaw_cluster_graph(450, 2, 0.5, seed=1), nx.grid_2d_graph(4, 5)
    results = solve(costly, weight="cost"), solve(clustered, independent=True)
    assert all(result.optimal for result in results)
    weights = fractional_packing(small, Question(), Control())
    assert all(sum(weights.get(u, 0) for u in (v, *small[v])) <= 1 for v in small)
    return (
        [result.cost for result in results],
        set(minimum_sets(small)),
        roles(small),
        math.ceil(sum(weights.values())),
        [len(packing(graph)) for graph in random_graphs(8, (20, 40))],
    )


@pytest.mark.parametrize("platform", [as_in_pyodide, refuse_threads])
def test_the_answers_are_the_same(platform, monkeypatch):
    # These settings pass the questions on to the last methods, of which HiGHS is one.
    monkeypatch.setattr(engine, "SEARCHED_ELEMENTS", 0)
    monkeypatch.setattr(finders, "SMALL_SETS", 0)
    monkeypatch.setattr(finders, "is_dense", lambda _: False)
    monkeypatch.setattr(finders, "SAT_BUDGET", -math.inf)
    expected = answers()
    platform(monkeypatch)
    assert answers() == expected


def test_without_highs_a_packing_is_called_largest_only_when_proved(monkeypatch):
    as_in_pyodide(monkeypatch)
    graph = nx.random_regular_graph(4, 600, seed=1)
    found, is_proved = largest_packing(graph, Question(), Control(0.2))
    assert not is_proved and all(len(found & {v, *graph[v]}) <= 1 for v in graph)


@pytest.mark.parametrize("keeps_budget", sorted({False, sat.MINISAT_KEEPS_BUDGET}))
def test_only_cadical_and_a_minisat_that_keeps_its_budget_are_started(keeps_budget, monkeypatch):
    # python-sat also holds Lingeling, whose licence bars commercial use.
    names, start = set(), Solver.new
    monkeypatch.setattr(sat, "MINISAT_KEEPS_BUDGET", keeps_budget)
    monkeypatch.setattr(
        Solver, "new", lambda self, name, *a, **k: (names.add(name), start(self, name, *a, **k))
    )
    assert solve(nx.random_regular_graph(3, 90, seed=1), independent=True).optimal
    assert names - {"cadical195"} == ({"minisat22"} if keeps_budget else set()) and names


def test_solve_works_in_a_thread_that_outlives_the_main_thread():
    script = """if True:
        import threading, networkx as nx, domset
        def late():
            threading.main_thread().join()
            graph = nx.powerlaw_cluster_graph(500, 2, 0.5, seed=1)
            result = domset.solve(graph, independent=True)
            print(result.optimal, result.stats["cores"] > 0)
        threading.Thread(target=late).start()
    """
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, timeout=60
    )
    assert (done.stdout.split(), done.stderr) == (["True", "True"], "")
