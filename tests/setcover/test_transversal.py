"""Covers that are as small as a packing."""

import math
import random
import threading
from itertools import product

import networkx as nx
import numpy as np
import pytest

from benchmarks.solver.formulas import formula_graph
from domset import solve
from domset.algorithms.problem import Problem
from domset.control import Control, Stopped
from domset.setcover.exact import sat
from domset.setcover.exact.batched import OverBudget
from domset.setcover.exact.transversal import TransversalSearch
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SetCover
from domset.setcover.rows import Rows


def grouped_covers(count):
    """Covers whose first five elements are a packing, each with whether five sets can do."""
    rng = random.Random(0)
    for _ in range(count):
        keys = iter(range(99))
        groups = [[next(keys) for _ in range(rng.choice([1, 2, 2, 3]))] for _ in range(5)]
        spare = next(keys)  # a set of no group
        others = [rng.sample(range(spare + 1), 3) for _ in range(rng.randint(3, 25))]
        holders = Rows.of_lists([*groups, *others, [spare, groups[1][0], groups[2][0]]])
        cover = SetCover(holders.transposed(spare + 1), holders, np.arange(spare + 1))
        yield cover, any(cover.accepts(np.array(picks)) for picks in product(*groups))


@pytest.mark.parametrize("has_minisat", [True, False])
def test_the_sat_solver_and_the_walk_agree_with_brute_force(has_minisat, monkeypatch):
    monkeypatch.setattr(sat, "MINISAT_KEEPS_BUDGET", has_minisat and sat.MINISAT_KEEPS_BUDGET)
    cases = list(grouped_covers(60))
    assert 10 < sum(exists for _, exists in cases) < 50
    for cover, exists in cases:
        decided, walked = (Incumbent(cover, cover.names, 0) for _ in range(2))
        TransversalSearch(decided, seed=0).decide(Control(), math.inf)
        TransversalSearch(walked, seed=0).walk(Control(), 30_000)
        assert (decided.lower, walked.lower) == (5 if exists else 6, 5)
        for component in decided, walked:
            assert cover.accepts(component.best) and (component.upper == 5) == exists


def test_a_long_refutation_keeps_its_budget_and_can_be_cancelled():
    cover = Problem.of(formula_graph(500, seed=0, clauses_each=4.5)).whole_cover()
    search, control = TransversalSearch(Incumbent(cover, cover.names, 0), 0), Control()
    with pytest.raises(OverBudget):
        search.decide(control, 1_000)
    threading.Timer(0.05, control.cancel.set).start()
    with pytest.raises(Stopped):
        search.decide(control, math.inf)


def test_a_walk_on_long_sets_takes_fewer_steps_for_its_budget():
    steps = []
    for clauses_each in 8, 200:  # too many to be satisfied, so the walk never ends early
        cover = Problem.of(formula_graph(40, 0, clauses_each)).whole_cover()
        search = TransversalSearch(Incumbent(cover, cover.names, 0), seed=0)
        search.walk(control := Control(), 100_000)
        steps.append(control.stats["walk_steps"])
    assert steps[0] > 10 * steps[1] > 0


def test_an_easy_refutation_needs_no_walk():
    result = solve(formula_graph(60, seed=0, clauses_each=5))
    assert result.optimal and result.size > 60
    assert result.stats["transversal_tests"] and "walk_steps" not in result.stats


def test_auto_solves_a_graph_of_a_formula_as_a_formula():
    result = solve(graph := formula_graph(250, seed=3))
    assert result.optimal and result.size == 250 and result.stats["walk_steps"]
    assert nx.is_dominating_set(graph, result.vertices)
