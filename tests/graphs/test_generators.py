import math
from itertools import product

import networkx as nx
import pytest

from domset.errors import GraphError
from domset.graphs.generators.families import FAMILIES, generate, paper_graph

RANDOM = [key for key, family in FAMILIES.items() if family.parameters[-1].name == "seed"]


@pytest.mark.parametrize("key", FAMILIES)
def test_defaults_give_a_named_classroom_graph(key):
    graph = generate(key)
    assert 10 <= len(graph) <= 36
    assert graph.name
    assert nx.number_of_selfloops(graph) == 0
    points = nx.get_node_attributes(graph, "pos").values()
    assert len(set(points)) in (0, len(graph))


@pytest.mark.parametrize("key", FAMILIES)
def test_small_parameters_give_a_graph_or_a_message(key):
    parameters = FAMILIES[key].parameters
    choices = [
        [p.minimum + i for i in range(3)] if isinstance(p.default, int) else [0.0, 1.0]
        for p in parameters
    ]
    built = 0
    for values in product(*choices):
        try:
            graph = generate(key, **{p.name: v for p, v in zip(parameters, values, strict=True)})
        except GraphError:
            continue
        built += 1
        assert len(graph) > 0
        assert nx.number_of_selfloops(graph) == 0
    assert built


@pytest.mark.parametrize("key", RANDOM)
def test_the_seed_decides_the_graph(key):
    assert list(generate(key, seed=5).edges) == list(generate(key, seed=5).edges)
    assert list(generate(key, seed=5).edges) != list(generate(key, seed=6).edges)


@pytest.mark.parametrize(
    ("key", "values", "twin"),
    [
        ("petersen", {}, nx.petersen_graph()),
        ("hypercube", {"dimension": 3}, nx.cubical_graph()),
        ("grid", {"rows": 3, "columns": 4}, nx.grid_2d_graph(3, 4)),
        ("path", {"order": 30}, nx.path_graph(30)),
        ("cycle", {"order": 7}, nx.cycle_graph(7)),
        ("wheel", {"spokes": 6}, nx.wheel_graph(7)),
        ("star", {"leaves": 6}, nx.star_graph(6)),
        ("complete_bipartite", {"top": 2, "bottom": 3}, nx.complete_bipartite_graph(2, 3)),
    ],
)
def test_classic_graphs_match_networkx(key, values, twin):
    assert nx.is_isomorphic(generate(key, **values), twin)


@pytest.mark.parametrize(("key", "edges"), [("queens", 728), ("kings", 210), ("knights", 168)])
def test_chess_graphs_have_their_known_sizes(key, edges):
    graph = generate(key, side=8)
    assert (graph.size(), graph.graph["board"], graph.nodes["c2"]["pos"]) == (edges, 8, (2, 1))


@pytest.mark.parametrize(("order", "degree"), [(16, 3), (51, 50), (52, 49), (12, 6), (10, 5)])
def test_regular_graphs_are_regular_however_dense(order, degree):
    assert {d for _, d in generate("regular", order=order, degree=degree).degree} == {degree}


def test_geometric_edges_are_exactly_the_close_pairs():
    graph = generate("geometric", order=60, radius=0.25, seed=3)
    points = nx.get_node_attributes(graph, "pos")
    for u, v in product(graph, repeat=2):
        assert graph.has_edge(u, v) == (u != v and math.dist(points[u], points[v]) <= 0.25)


def test_a_paper_graph_has_the_order_size_and_leaves_asked_for():
    graph = paper_graph(200, 8000, 7, seed=1)
    leaves = [vertex for vertex, degree in graph.degree if degree == 1]
    assert (len(graph), graph.size(), len(leaves)) == (200, 8000, 7)
    assert len({support for leaf in leaves for support in graph[leaf]}) == 7


@pytest.mark.parametrize(
    ("key", "values", "word"),
    [
        ("regular", {"order": 9, "degree": 3}, "even"),
        ("gnp", {"order": 100_000, "probability": 0.5}, "limit"),
        ("geometric", {"order": 100_000}, "limit"),
        ("paper", {"order": 10, "supports": 6}, "leaf"),
        ("paper", {"density": 1.0}, "density"),
        ("petersen", {"ring": 6, "skip": 3}, "at most 2"),
        ("path", {"order": 2.5}, "whole"),
        ("path", {"order": math.nan}, "whole"),
        ("path", {"length": 3}, "takes order"),
        ("torus", {}, "no family"),
    ],
)
def test_impossible_parameters_get_a_message(key, values, word):
    with pytest.raises(GraphError, match=word):
        generate(key, **values)
