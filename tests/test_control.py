"""Time limits, cancelling, progress and threads. No test depends on how long anything takes."""

import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest
from threadpoolctl import threadpool_info, threadpool_limits

from domset import solve
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control, Stopped
from domset.domination.solver import ALGORITHMS, run
from domset.setcover import blas
from domset.setcover.exact.integer_program import solve_with_highs
from domset.setcover.incumbent import Incumbent

SEARCHES = [name for name in ALGORITHMS if name != "greedy"]
GRID, GRID_GAMMA = nx.grid_2d_graph(25, 25), 27 * 27 // 5 - 4  # beyond every proof


def cancel_at_look(number, monkeypatch):
    """Cancel any run, as from another thread, once it has looked at the clock this often."""
    looks, check = iter(range(number)), Control.check

    def counted(control):
        if next(looks, None) is None:
            control.cancel.set()
        check(control)

    monkeypatch.setattr(Control, "check", counted)


def whole_component(graph):
    cover = Problem.of(graph).remaining_cover()
    return Incumbent(cover, np.arange(len(cover.sets)), 0)


def blas_threads():
    return {found["num_threads"] for found in threadpool_info() if found["user_api"] == "blas"}


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("is_huge", [False, True])
def test_no_time_at_all_still_gives_a_set_and_a_bound(algorithm, is_huge, monkeypatch):
    if is_huge:
        monkeypatch.setattr("domset.setcover.improve.greedy.FREE_ENTRIES", 0)
        monkeypatch.setattr("domset.algorithms.bounds.QUICK_ENTRIES", 0)
    result = solve(GRID, algorithm, time_limit=0, include=[(3, 3)], exclude=[(5, 5), (5, 6)])
    assert nx.is_dominating_set(GRID, result.vertices)
    assert result.vertices & {(3, 3), (5, 5), (5, 6)} == {(3, 3)}
    assert 0 < result.lower_bound <= GRID_GAMMA
    assert (result.stop_reason, result.optimal) == ("time_limit", False)


@pytest.mark.parametrize("algorithm", SEARCHES)
@pytest.mark.parametrize("looks", [0, 2, 9, 70, 400, 900])
def test_a_run_cancelled_anywhere_is_true_as_far_as_it_got(algorithm, looks, monkeypatch):
    cancel_at_look(looks, monkeypatch)
    monkeypatch.setattr("domset.setcover.exact.highs.POLL_SECONDS", 0.001)
    seen = []
    control = Control(on_progress=seen.append)
    result = run(Problem.of(GRID), algorithm, Options(), control)
    assert nx.is_dominating_set(GRID, result.vertices)
    assert result.lower_bound <= GRID_GAMMA <= result.size
    assert result.stop_reason == "cancelled"
    assert seen == control.history
    assert (seen[-1].size, seen[-1].lower_bound) == (result.size, result.lower_bound)
    assert all(a.size >= b.size and a.lower_bound <= b.lower_bound for a, b in pairwise(seen))
    if looks == 900:
        count = {"auto": "cores", "bds": "sets", "dbs": "bases", "msc": "branches"}[algorithm]
        assert result.stats[count] > 0


@pytest.mark.parametrize("algorithm", SEARCHES)
def test_a_time_limit_ends_a_hopeless_run(algorithm):
    budget = {"max_bases": 10**9} if algorithm == "dbs" else {}
    result = solve(GRID, algorithm, time_limit=0.1, **budget)
    assert result.stop_reason == "time_limit"
    assert result.lower_bound <= GRID_GAMMA <= result.size


def test_highs_can_be_cancelled_and_keeps_what_it_found():
    control, component = Control(60), whole_component(nx.grid_2d_graph(16, 16))
    component.changed = lambda _: control.cancel.set()
    with pytest.raises(Stopped, match="cancelled"):
        solve_with_highs(component, control)
    assert component.lower <= 60 <= len(component.best) and component.gap < 256
    for thread in threading.enumerate():
        if thread.name == "domset-highs":
            thread.join()


def test_signal_handlers_run_while_highs_does():
    control, component = Control(60), whole_component(nx.grid_2d_graph(16, 16))
    component.changed = lambda _: signal.raise_signal(signal.SIGINT)
    before = signal.signal(signal.SIGINT, lambda *_: control.cancel.set())
    try:
        with pytest.raises(Stopped, match="cancelled"):
            solve_with_highs(component, control)
    finally:
        signal.signal(signal.SIGINT, before)


def test_solves_in_threads_do_not_disturb_each_other():
    def by_highs(graph):
        solve_with_highs(component := whole_component(graph), Control())
        return component.lower, len(component.best)

    graphs = [nx.grid_2d_graph(side, side) for side in (5, 6, 7)] * 2
    with ThreadPoolExecutor(6) as executor:
        assert list(executor.map(by_highs, graphs)) == [(7, 7), (10, 10), (12, 12)] * 2
        together = [result.vertices for result in executor.map(solve, graphs)]
    assert together == [solve(graph).vertices for graph in graphs]


def test_blas_has_one_thread_during_a_solve_only():
    blas._libraries.cache_clear()  # another test may have loaded scipy, with a BLAS of its own
    with threadpool_limits(2, "blas"):
        before, during = blas_threads(), set()
        control = Control(on_progress=lambda _: during.update(blas_threads()))
        run(Problem.of(nx.petersen_graph()), "bds", Options(), control)
        assert during <= {1} and blas_threads() == before


def test_an_easy_graph_loads_neither_highs_nor_the_sat_solver():
    script = (
        "import sys, domset, networkx; domset.solve(networkx.grid_2d_graph(6, 6));"
        "assert not {'highspy', 'pysat'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True, timeout=120)
