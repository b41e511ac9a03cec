"""Every graph of a file or a stream."""

import bz2
import gzip
import io
import lzma

import networkx as nx
import pytest

from domset import GraphError
from domset.readers import read_graphs

GRAPHS = [nx.gnp_random_graph(order, 0.4, seed=order) for order in (4, 5, 9, 13, 70, 6, 7)]


def edges(graphs):
    return [(len(graph), set(map(frozenset, graph.edges))) for graph in graphs]


@pytest.mark.parametrize("pack", [bytes, gzip.compress, bz2.compress, lzma.compress])
@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_each_line_is_a_graph(write, pack, tmp_path):
    data = pack(b"".join(write(graph, header=graph is GRAPHS[0]) for graph in GRAPHS))
    (tmp_path / "graphs").write_bytes(data)
    for source in (tmp_path / "graphs", io.BytesIO(data)):
        found = list(read_graphs(source))
        assert edges(found) == edges(GRAPHS)
        assert [graph.graph["line"] for graph in found] == list(range(1, len(GRAPHS) + 1))


def test_a_bad_line_is_reported_and_the_rest_is_read():
    text, errors = "no good\nCg\n\nC~~\nC~\nCg\n", []
    found = read_graphs(io.StringIO(text), format="g6", on_error=errors.append)
    assert [graph.graph["line"] for graph in found] == [2, 5, 6]
    assert [str(error)[-9:] for error in errors] == ["(line 1).", "(line 4)."]
    with pytest.raises(GraphError, match="line 2"):
        list(read_graphs(io.StringIO("Cg\nC~~\nC~\n")))


def test_a_stream_is_read_only_as_far_as_it_is_asked_for():
    stream = io.StringIO("Cg\n" * 1000)
    next(read_graphs(stream))
    assert stream.tell() < 100


@pytest.mark.parametrize("text", ["Dan\nAna Ben\nBen Cem", "AB\nBC", "p ds 3 2\n1 2\n2 3"])
def test_a_file_of_one_graph_gives_one(text):
    assert [graph.size() for graph in read_graphs(io.StringIO(text))] == [2]
