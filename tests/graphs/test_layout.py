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
