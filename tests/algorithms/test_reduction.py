"""The reduction from vertex cover, held against brute force."""

from itertools import combinations

import networkx as nx

from domset.algorithms.problem import Problem
from domset.algorithms.reduction import Reduction
from tests.recordings import recorded, sets_shown

SMALL = [graph for graph in nx.graph_atlas_g() if len(graph) <= 6]


def is_cover(graph, vertices):
    return all(u in vertices or v in vertices for u, v in graph.edges)


def smallest_sets(graph, has_property):
    for size in range(len(graph) + 1):
        if found := [s for s in combinations(graph, size) if has_property(graph, s)]:
            return found
    raise AssertionError("all vertices together have either property")


def test_both_optima_agree_on_every_graph_of_up_to_six_vertices():
    assert len(SMALL) == 209
    for graph in SMALL:
        reduction = Reduction.of(Problem.of(graph))
        dominating = smallest_sets(reduction.graph(), nx.is_dominating_set)
        assert len(dominating[0]) == len(smallest_sets(graph, is_cover)[0])
        for members in dominating:
            assert is_cover(graph, {reduction.kept[v] for v in reduction.cover_for(members)})


def test_each_set_that_the_lesson_shows_is_what_its_sentence_calls_it():
    for graph in filter(nx.number_of_edges, SMALL):
        run = recorded(graph, "reduction")
        new, kept = run.scene.graph(), run.details.kept
        shown = {step.kind: members for step, members in sets_shown(run.steps)}
        assert max(shown["dominating"]) >= len(kept)
        assert nx.is_dominating_set(new, shown["dominating"])
        assert len(shown["swap"]) <= len(shown["dominating"])
        for kind in "cover", "swap", "done":
            assert is_cover(graph, {kept[vertex] for vertex in shown[kind]})
        size = len(smallest_sets(graph, is_cover)[0])
        assert len(shown["done"]) == size and run.steps[-1].text.startswith(f"γ = {size} ")
