"""The tools of `auto`, each alone against BDS."""

import networkx as nx
import numpy as np
import pytest

from domset import solve
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.setcover.exact import batched
from domset.setcover.exact.frontier import narrow_order, solve_along
from domset.setcover.exact.relaxation import Relaxation, quick_bounds
from domset.setcover.improve import local_search
from domset.setcover.incumbent import Incumbent

GRAPHS = [
    *(nx.connected_watts_strogatz_graph(20 + 2 * seed, 4, 0.2, seed=seed) for seed in range(12)),
    *(nx.grid_2d_graph(rows, 9) for rows in (2, 3, 5)),
    nx.cycle_graph(30),
    nx.wheel_graph(6),
]


@pytest.fixture(scope="module")
def covers():
    return [(Problem.of(graph).remaining_cover(), solve(graph, "bds").size) for graph in GRAPHS]


def from_scratch(cover):
    return Incumbent(cover, np.arange(len(cover.sets)), 1)


def test_the_relaxation_never_proves_too_much(covers):
    for cover, gamma in covers:
        relaxation = Relaxation(cover)
        for _ in range(6):
            relaxation.improve(Control())
        quick = quick_bounds(cover, np.zeros(len(cover.holders), int))[0]
        assert 0 < quick <= relaxation.dual.bound <= gamma


@pytest.mark.parametrize("rounds", [0, 2])
def test_the_frontier_finds_gamma_from_any_start(covers, rounds):
    for cover, gamma in covers:
        relaxation, order = Relaxation(cover), narrow_order(cover, Control())
        for _ in range(rounds):
            relaxation.improve(Control())
        component = from_scratch(cover)
        solve_along(component, order, relaxation.dual, Control(), 10**8)
        assert component.lower == len(component.best) == gamma
        assert not cover.missed_by(component.best).any()
        # With the optimum in hand, every state is pruned on the way.
        component = Incumbent(cover, component.best, 0)
        solve_along(component, order, relaxation.dual, Control(), 10**8)
        assert component.lower == gamma


@pytest.mark.parametrize("steps", ["numpy", "lists", "in place"])
def test_the_local_search_reaches_gamma_through_true_covers(covers, steps, monkeypatch):
    monkeypatch.setattr(local_search, "LONG_SET", 0 if steps == "numpy" else 100)
    if steps == "in place":
        monkeypatch.setattr("domset.setcover.improve.sparse_swaps.MAX_LISTED_ENTRIES", 0)
    for cover, gamma in covers:
        offered = []
        component = Incumbent(cover, np.arange(len(cover.sets)), gamma)
        component.changed = lambda component, offered=offered: offered.append(component.best)
        local_search.LocalSearch(component, seed=0).run(Control(), patience=20_000)
        assert len(component.best) == gamma
        assert not any(cover.missed_by(best).any() for best in offered)


def test_screening_the_last_pick_changes_no_set(monkeypatch):
    def sets(pairs):
        monkeypatch.setattr(batched, "SCREENED_PAIRS", pairs)
        graphs = (nx.gnp_random_graph(order, 0.45, seed=order) for order in range(20, 150, 9))
        return [solve(graph, "bds").vertices for graph in graphs]

    assert sets(0) == sets(10**9)
