import networkx as nx
import numpy as np
import pandas as pd
import pytest

import domset
from domset.graphs.objects import as_graph
from tests.known import random_graphs


def by_igraph(graph):
    igraph = pytest.importorskip("igraph")
    return igraph.Graph(len(graph), list(graph.edges), directed=graph.is_directed())


def by_scipy(graph):
    pytest.importorskip("scipy")
    return nx.to_scipy_sparse_array(graph)


WHOLE = {
    "array": nx.to_numpy_array,
    "flags": lambda graph: nx.to_numpy_array(graph) > 0,
    "nested lists": lambda graph: nx.to_numpy_array(graph, dtype=int).tolist(),
    "scipy": by_scipy,
    "square frame": lambda graph: nx.to_pandas_adjacency(graph).iloc[:, ::-1].rename(columns=str),
    "dict of lists": nx.to_dict_of_lists,
    "dict of dicts": nx.to_dict_of_dicts,
    "dict of rows": lambda graph: nx.to_pandas_adjacency(graph).to_dict("index"),
    "igraph": by_igraph,
}
EDGES_ONLY = {
    "pairs": lambda graph: list(graph.edges),
    "view": lambda graph: graph.edges,
    "with data": lambda graph: iter(graph.edges(data=True)),
    "array of pairs": lambda graph: np.array(graph.edges, float),
    "edge frame": lambda graph: nx.to_pandas_edgelist(graph).assign(w=1.5).iloc[:, ::-1],
    "two columns": lambda graph: pd.DataFrame(list(graph.edges)),
}


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("form", WHOLE | EDGES_ONLY)
def test_each_form_gives_back_its_graph(form, directed):
    for seed in range(8):
        graph = nx.gnm_random_graph(3 + seed, 3 + seed // 2, seed, directed)
        found = as_graph((WHOLE | EDGES_ONLY)[form](graph), directed)
        if form in EDGES_ONLY:
            graph.remove_nodes_from(list(nx.isolates(graph)))
        assert nx.utils.graphs_equal(found, graph) and set(map(type, found)) == {int}


def test_every_public_function_takes_a_matrix():
    (graph,) = random_graphs(1, (9, 9))
    matrix = nx.to_numpy_array(graph)
    assert domset.solve(matrix).vertices == domset.solve(graph).vertices
    for ask in domset.minimum_sets, domset.minimal_sets, domset.packing:
        assert set(ask(matrix)) == set(ask(graph))
    for ask in domset.roles, domset.bounds:
        assert ask(matrix) == ask(graph)


def test_two_pairs_are_pairs_unless_they_could_be_a_matrix():
    for pairs in [(0, 1), (1, 2)], [[0, 1], [1, 2]], np.array([["a", "b"], ["b", "c"]]):
        assert nx.is_isomorphic(as_graph(pairs), nx.path_graph(3))
    assert list(as_graph(np.array([[0, 1], [1, 0]])).edges) == [(0, 1)]  # the same either way


def test_igraph_keeps_names_and_costs():
    star = by_igraph(nx.star_graph(2))
    star.vs["name"], star.vs["cost"] = list("abc"), [5, None, 2]
    assert domset.solve(star, weight="cost").vertices == {"b", "c"}
    star.vs["name"] = list("aab")
    with pytest.raises(domset.GraphError, match="named 'a'"):
        as_graph(star)


def test_a_matrix_of_distances_gets_a_warning():
    with pytest.warns(UserWarning, match="<= radius"):
        as_graph([[0, 2, 5], [2, 0, 4], [5, 4, 0]])


@pytest.mark.parametrize(
    ("thing", "hint"),
    [
        (np.array([[0, 1], [1, 2]]), "matrix or a list of two pairs"),
        ([[0, 1], [1, 1]], "matrix or a list of two pairs"),
        (np.zeros((2, 5)), r"array\.T"),
        (np.arange(4), r"shape \(4,\)"),
        (np.array(4), r"shape \(\)"),
        (np.eye(3, k=1), r"\[0, 1\].*directed=True"),
        (np.full((3, 3), np.nan), "is nan"),
        (-np.ones((3, 3)), "is -1"),
        (np.full((3, 3), "a"), "only numbers"),
        (np.array([[0.5, 1], [2, 3], [4, 5]]), "points"),
        ([(0, 1, 5), (1, 2, 5), (2, 0, 5)], "Item 0"),
        (["ab", "bc"], "Item 0"),
        ([(0, 1), (1, None), (2, 3)], "Pair 1 has a missing"),
        ([(0, [1])], "cannot name"),
        ({"a": "bc"}, "must be a list"),
        ({"a": [("b", 2)], "b": []}, "with a weight"),
        ({"nodes": [1, 2], "edges": [(1, 2)]}, "node_link_graph"),
        (pd.DataFrame({"a": [1], "b": [2], "c": [3]}), "a, b, c"),
        (pd.DataFrame({"x": [1, 2, 3], "y": [2, 3, 4]}), "points"),
        (pd.DataFrame({"from": ["a", "b"], "to": ["b", None]}), "Row 1"),
        ("graph.csv", "read_graph"),
        (None, "NoneType"),
    ],
)
def test_what_is_not_clearly_a_graph_is_refused_with_a_hint(thing, hint):
    with pytest.raises(domset.GraphError, match=hint):
        domset.solve(thing)
