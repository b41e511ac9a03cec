import itertools
import random

import networkx as nx

import domset
from domset.control import Control
from domset.domination.question import Kind
from domset.samples import samples
from domset.scene import Scene
from domset.teaching.exploring import Best
from domset.teaching.hints import hints
from domset.teaching.puzzles import LADDER, random_puzzle


def smallest_sets(graph):
    for size in range(len(graph) + 1):
        sets = map(set, itertools.combinations(graph, size))
        if found := [each for each in sets if nx.is_dominating_set(graph, each)]:
            return found


def hints_for(graph, picks, **kind):
    scene, result = Scene.of(graph), domset.solve(graph, **kind)
    best = Best.of(result, scene.numbers(result.vertices))
    return hints(scene, Kind(**kind), picks, best, Control(30))


def test_hints_agree_with_brute_force():
    draw, outlooks = random.Random(2), set()
    for seed in range(60):
        graph = nx.gnp_random_graph(10, 0.25, seed=seed)
        best = smallest_sets(graph)
        picks = draw.sample(list(graph), draw.randint(1, 3))
        outlook, vertex, solution = hints_for(graph, picks)
        on_track = any(each >= set(picks) for each in best)
        outlooks.add(on_track)
        assert outlook.text.startswith("On track" if on_track else "Off track")
        assert set(solution.vertices) in best
        if on_track:
            assert set(solution.vertices) >= {*picks, *vertex.vertices}
            assert bool(vertex.vertices) == (set(picks) not in best)
        else:
            earlier = set(picks[: picks.index(*vertex.vertices)])
            assert set(solution.vertices) >= earlier
            assert not any(each >= {*earlier, *vertex.vertices} for each in best)
    assert outlooks == {True, False}


def test_the_reason_is_a_bound_only_where_a_bound_shows_it():
    assert "2 of them reach at most 8 of the 10" in hints_for(nx.petersen_graph(), [])[2].text
    comb = nx.Graph([(0, 1), (1, 2), (0, 3), (1, 4), (2, 5)])
    assert "no vertex dominates two of ‹3›, ‹4› and ‹5›" in hints_for(comb, [])[2].text
    assert (
        "the solver proved that no set of 6" in hints_for(samples()["5×5 grid"].graph(), [])[2].text
    )


def test_greedy_fails_on_every_random_puzzle():
    puzzles = [random_puzzle(seed) for seed in range(8)]
    assert len({frozenset(graph.edges) for graph in puzzles}) == 8
    for graph in puzzles:
        better = domset.solve(graph).vertices
        assert nx.is_dominating_set(graph, better)
        assert len(better) < domset.solve(graph, "greedy").size


def test_the_ladder_is_made_of_samples():
    assert LADDER.keys() <= samples().keys()


def test_hints_follow_the_kind():
    path = nx.path_graph(6)
    outlook, vertex, solution = hints_for(path, [1, 4], connected=True)
    assert outlook.text.startswith("On track") and "join your picks" in vertex.text
    assert solution.vertices == (1, 2, 3, 4)
    outlook, vertex, _ = hints_for(path, [1, 2], independent=True)
    assert "‹1› and ‹2› are both picked" in outlook.text and vertex.vertices == (2,)
    nx.set_node_attributes(path, {1: 9.5}, "cost")
    assert "at least a cost of 10.5, and 3 will do" in hints_for(path, [1], weight="cost")[0].text
