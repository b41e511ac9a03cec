"""What networkx's own writers save, on its own graphs, reads back the same."""

import io
import json
from functools import partial

import networkx as nx
import pytest

from domset.readers import read_bytes


def with_data(graph, **data):
    for *_, attributes in graph.edges(data=True):
        attributes.update(data)
    return graph


GRAPHS = {
    "karate": nx.karate_club_graph(),
    "les miserables": nx.les_miserables_graph(),
    "florentine": nx.florentine_families_graph(),
    "petersen": nx.petersen_graph(),
    "star": nx.star_graph(6),
    "path": with_data(nx.path_graph(9), weight=-0.5),
    "cycle": with_data(nx.cycle_graph(5), kind="a-b", when="12:30", way="a -> b"),
}
WRITERS = {
    "edgelist.txt": nx.write_edgelist,
    "commas.csv": partial(nx.write_edgelist, delimiter=","),
    "tabs.tsv": partial(nx.write_edgelist, delimiter="\t"),
    "bare.txt": partial(nx.write_edgelist, data=False),
    "weighted.txt": nx.write_weighted_edgelist,
    "adjacency.txt": nx.write_adjlist,
    "graph.gml": nx.write_gml,
    "graph.graphml": nx.write_graphml,
    "graph.gexf": nx.write_gexf,
    "graph.net": nx.write_pajek,
    "links.json": lambda graph, file: file.write(
        json.dumps(nx.node_link_data(graph, edges="links")).encode()
    ),
    "lists.json": lambda graph, file: file.write(json.dumps(nx.to_dict_of_lists(graph)).encode()),
    "dicts.txt": lambda graph, file: file.write(repr(nx.to_dict_of_dicts(graph)).encode()),
    "edges.txt": lambda graph, file: file.write(repr(list(graph.edges(data=True))).encode()),
    "adjacency.json": lambda graph, file: file.write(json.dumps(nx.adjacency_data(graph)).encode()),
}


def named_edges(graph):
    return {frozenset(map(str, edge)) for edge in graph.edges}


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("title", GRAPHS)
def test_a_graph_saved_by_networkx_reads_back(title, name):
    graph, file = GRAPHS[title], io.BytesIO()
    WRITERS[name](graph, file)
    for known_as in (name, ""):
        read = read_bytes(file.getvalue(), known_as)
        assert (len(read), named_edges(read)) == (len(graph), named_edges(graph))
