import math
from itertools import combinations

import networkx as nx
import pytest

from domset import solve
from domset.algorithms import events
from domset.algorithms.bds.batched import decide_trial
from domset.algorithms.bds.stepper import bds_steps, trial_steps
from domset.algorithms.bounds import Measures
from domset.algorithms.growing_set import GrowingSet
from domset.algorithms.options import LOWER_BOUNDS, Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.domination.solver import as_algorithm, run
from domset.setcover.exact import batched
from tests.known import atlas, random_graphs, small_random

EVERY_MOVE = 10**9
ALL_BUT_ONE = list(combinations(LOWER_BOUNDS, 3))
ONE_ONLY = list(combinations(LOWER_BOUNDS, 1))


def each_start():
    """The switches reach the search only through L, so one choice for each L stands for all."""
    for graph, gamma in atlas() + small_random():
        problem = Problem.of(graph)
        measures = Measures.of(problem, Control())
        choices = [(), *ONE_ONLY, *ALL_BUT_ONE, LOWER_BOUNDS]
        for names in {measures.lower(names): names for names in choices}.values():
            yield graph, gamma, problem, names


def stepped_trial(problem, size, prune):
    cover = GrowingSet(problem, problem.forced)
    built, tested = 0, int(len(cover) == size)
    for event in trial_steps(problem, cover, size, prune):
        if isinstance(event, events.Added | events.Swapped):
            built += 1
            tested += len(cover) == size
    found = tuple(cover.vertices) if not cover.missing and len(cover) <= size else None
    return events.TrialEnded(found, built, tested)


@pytest.mark.parametrize("prune", [True, False])
def test_stepper_and_batched_search_equal_brute_force(prune):
    for graph, gamma, problem, names in each_start():
        options = Options(prune=prune, lower_bounds=names)
        stepped = run(problem, as_algorithm(bds_steps, EVERY_MOVE), options, Control())
        assert (stepped.size, stepped.optimal, stepped.stop_reason) == (gamma, True, "optimal")
        assert nx.is_dominating_set(graph, stepped.vertices)
        if "trials" in stepped.stats:
            fast = run(problem, "bds", options, Control())
            assert (fast.vertices, fast.optimal) == (stepped.vertices, True)


@pytest.mark.parametrize("path", ["dense", "tiny batches", "sparse"])
@pytest.mark.parametrize("prune", [True, False])
def test_batched_search_finds_the_steppers_set_at_every_size(path, prune, monkeypatch):
    if path == "sparse":
        monkeypatch.setattr("domset.setcover.instance.MAX_DENSE_BYTES", 0)
    if path == "tiny batches":
        monkeypatch.setattr(batched, "BATCH_ENTRIES", 40)
        monkeypatch.setattr(batched.CoverSearch, "batch_size", lambda self, picks: 3)
    for graph in random_graphs(30, (10, 26) if prune else (8, 14), seed=1):
        problem = Problem.of(graph)
        for size in range(solve(graph, "greedy").size + 2):
            stepped = stepped_trial(problem, size, prune)
            fast = decide_trial(problem, size, prune, Control())
            assert fast.found == stepped.found
            picks = size - len(problem.forced)
            every_set = math.comb(len(problem.candidates), picks) if picks >= 0 else 0
            assert fast.tested <= every_set
            if prune:
                assert fast.tested == stepped.tested
            elif fast.found is None:
                assert (fast.tested, fast.built) == (every_set, stepped.built)


@pytest.mark.parametrize("moves", [1, 7, 60])
def test_a_run_recorded_in_part_ends_on_the_same_set(moves):
    for graph in random_graphs(15, (20, 35), seed=2):
        recorded = run(Problem.of(graph), as_algorithm(bds_steps, moves), Options(), Control())
        assert recorded.vertices == solve(graph, "bds").vertices


def test_the_lower_bound_itself_is_tried():
    graph = nx.empty_graph(6)
    graph.add_edges_from([(0, 4), (0, 5), (1, 3), (1, 4), (2, 3), (2, 4)])
    assert solve(graph, "bds").size == 2


@pytest.mark.parametrize("prune", [True, False])
def test_a_trial_may_be_deeper_than_pythons_stack(prune):
    problem = Problem.of(nx.cycle_graph(9000))
    assert len(decide_trial(problem, 3000, prune, Control()).found) == 3000
