import itertools
import math

import networkx as nx
import pytest

from domset.graphs.layout.placing import HEIGHT, WIDTH, layout


@pytest.mark.parametrize(
    "graph",
    [
        nx.path_graph(2),
        nx.path_graph(40),
        nx.empty_graph(30),
        nx.star_graph(40),
        nx.complete_graph(25),
        nx.les_miserables_graph(),
        nx.gnp_random_graph(150, 0.01, seed=1),
        nx.MultiGraph([(0, 1), (0, 1), (1, 1), (1, 2)]),
    ],
    ids=str,
)
def test_vertices_lie_apart_and_within_the_box(graph):
    points = layout(graph)
    assert all(0 <= x <= WIDTH and 0 <= y <= HEIGHT for x, y in points)
    closest = min(itertools.starmap(math.dist, itertools.combinations(points, 2)))
    assert closest > 0.35 * math.sqrt(WIDTH * HEIGHT / len(graph))
    assert layout(graph) == points


def test_neighbours_are_drawn_closer_than_strangers():
    graph = nx.convert_node_labels_to_integers(nx.grid_2d_graph(6, 6))
    points = layout(graph)
    longest = max(math.dist(points[u], points[v]) for u, v in graph.edges)
    far = [(u, v) for u, v in nx.non_edges(graph) if nx.shortest_path_length(graph, u, v) > 3]
    assert longest < min(math.dist(points[u], points[v]) for u, v in far)


def test_own_positions_keep_their_shape():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: (5, 5), 1: (15, 5), 2: (15, 12)}, "pos")
    assert layout(graph) == ((0, 0), (1000, 0), (1000, 700))


@pytest.mark.parametrize("pos", [(1, 1), (math.nan, 0), "1,2", ("a", "b"), (1, 2, 3)])
def test_positions_that_say_nothing_are_ignored(pos):
    graph = nx.path_graph(4)
    nx.set_node_attributes(graph, dict.fromkeys(graph, pos), "pos")
    assert layout(graph) == layout(nx.path_graph(4))


def test_a_large_graph_shows_its_regions():
    graph = nx.ring_of_cliques(12, 2)
    for region in range(12):
        mesh = nx.grid_2d_graph(10, 10)
        graph.add_edges_from(((region, u), (region, v)) for u, v in mesh.edges)
        graph.add_edge(2 * region, (region, (0, 0)))
    points = dict(zip(graph, layout(graph), strict=True))
    assert len(set(points.values())) == len(graph)
    assert all(0 <= x <= WIDTH and 0 <= y <= HEIGHT for x, y in points.values())
    middles = [points[region, (5, 5)] for region in range(12)]
    at_home = [
        min(range(12), key=lambda region: math.dist(point, middles[region])) == node[0]
        for node, point in points.items()
        if isinstance(node, tuple)
    ]
    assert sum(at_home) > 0.95 * len(at_home)


@pytest.mark.parametrize(
    "graph", [nx.star_graph(1500), nx.path_graph(1500), nx.empty_graph(1500)], ids=str
)
def test_a_large_graph_of_any_shape_gets_distinct_points(graph):
    assert len(set(layout(graph))) > 0.99 * len(graph)
