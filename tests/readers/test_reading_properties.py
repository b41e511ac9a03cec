"""Seeded properties: what networkx writes reads back, and mangled bytes never crash a reader."""

import contextlib
import csv
import io
import json
import random
from pathlib import Path

import networkx as nx
import pytest

from domset import GraphError
from domset.graphs.writers import EXPORTS, Answer
from domset.readers import FORMATS, preview, read_bytes

FILES = sorted((Path(__file__).parents[1] / "fixtures" / "files").iterdir())
NAMES = ["Ana", "Ben Li", "O'Hara", "Ünal", "北港", "a,b", "x;y", "NA", "007", "7", "p-q", "1.5"]


def by_networkx(write, **options):
    def writer(graph):
        file = io.BytesIO()
        write(graph, file, **options)
        return file.getvalue()

    return writer


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode()


def edge_table(graph):
    return as_csv([("source", "target"), *graph.edges, *([v, ""] for v in nx.isolates(graph))])


def matrix_table(graph):
    return as_csv([["", *graph], *([u, *(int(v in graph[u]) for v in graph)] for u in graph)])


def ours(key):
    return lambda graph: EXPORTS[key].write(Answer(graph, frozenset(graph), 1))


ANY_NAMES = {
    "gml": by_networkx(nx.write_gml),
    "graphml": by_networkx(nx.write_graphml),
    "gexf": by_networkx(nx.write_gexf),
    "net": by_networkx(nx.write_pajek),
    "dot": ours("dot"),
    "node-link": lambda graph: json.dumps(nx.node_link_data(graph, edges="links")).encode(),
    "adjacency": lambda graph: json.dumps(nx.adjacency_data(graph)).encode(),
    "cyjs": lambda graph: json.dumps(nx.cytoscape_data(graph)).encode(),
    "python": lambda graph: repr(nx.to_dict_of_lists(graph)).encode(),
    "edges": edge_table,
    "matrix": matrix_table,
}
FROM_ZERO = {
    "g6": by_networkx(nx.write_graph6, header=False),
    "s6": by_networkx(nx.write_sparse6, header=False),
    "adjlist": by_networkx(nx.write_adjlist),
}
WRITERS = ANY_NAMES | FROM_ZERO


def random_graph(rng, named):
    order = rng.randint(2, len(NAMES)) if named else rng.choice([2, 3, 4, 5, 8, 16, 23, 64])
    graph = nx.gnp_random_graph(order, rng.random() ** 2, seed=rng)
    return nx.relabel_nodes(graph, dict(enumerate(rng.sample(NAMES, order)))) if named else graph


def described(graph):
    return set(map(str, graph)), {frozenset(map(str, edge)) for edge in graph.edges}


def mangled(data, rng):
    data = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        at = rng.randrange(len(data) + 1)
        sign = bytes([rng.choice(b"\"'[]{}()<>,;:=-#*\\ \t\n0129ab\x00\xff")])
        piece = data[rng.randrange(len(data) + 1) :][:12]
        data[at : at + rng.choice([0, 1, 1, 5, len(data)])] = rng.choice([b"", sign, sign, piece])
    return bytes(data)


@pytest.mark.parametrize("kind", WRITERS)
def test_a_written_graph_reads_back_the_same(kind):
    rng = random.Random(kind)
    for _ in range(25):
        graph = random_graph(rng, named=kind in ANY_NAMES and rng.random() < 0.6)
        data = WRITERS[kind](graph)
        assert described(read_bytes(data, f"graph.{kind}")) == described(graph), data


def test_our_tikz_picture_reads_back():
    rng = random.Random(0)
    for _ in range(25):
        graph = random_graph(rng, named=rng.random() < 0.6)
        answer = Answer(graph, frozenset(list(graph)[::3]), 1, nx.circular_layout(graph))
        assert described(read_bytes(EXPORTS["tikz"].write(answer))) == described(graph)


def test_backslashes_survive_in_dot():
    graph = nx.path_graph(["a\\b", "a\\\\b", "end\\", "end\\\\", 'q\\"', "\\n"])
    assert described(read_bytes(ours("dot")(graph))) == described(graph)


@pytest.mark.parametrize("corner", [[""], ["name"], [], None])
def test_a_matrix_longer_than_the_sample_keeps_its_numbers_as_names(corner):
    graph = nx.gnm_random_graph(330, 900, seed=1)
    rows = [[u] * (corner is not None) + [int(v in graph[u]) for v in graph] for u in graph]
    found = read_bytes(as_csv([[*(corner or []), *graph], *rows]))
    assert described(found) == described(graph)


def test_a_bare_edge_list_reads_back_or_says_what_it_assumed():
    rng = random.Random(0)
    for _ in range(300):
        graph = nx.Graph(random_graph(rng, named=False).edges)
        rows = [(*edge, rng.randint(1, 9))[: 2 + len(graph) % 2] for edge in graph.edges]
        if rows:
            found = read_bytes(as_csv(rng.sample(rows, len(rows))))
            assert described(found) == described(graph) or "header" in found.graph["notes"][0], rows


@pytest.mark.parametrize("source", [*WRITERS, *FILES], ids=lambda s: getattr(s, "name", s))
def test_mangled_bytes_give_a_graph_or_a_graph_error(source):
    rng = random.Random(getattr(source, "name", source))
    data = WRITERS[source](nx.path_graph(4)) if source in WRITERS else source.read_bytes()
    is_workbook = str(source).endswith((".xlsx", ".xls", ".ods"))  # each takes a process
    for _ in range(4 if is_workbook else 25):
        broken, format = mangled(data, rng), rng.choice([*FORMATS, *[None] * 30])
        preview(broken, format=format)
        with contextlib.suppress(GraphError):
            graph = read_bytes(broken, format=format, header=rng.choice([None, None, True, False]))
            assert {type(node) for node in graph} in ({int}, {str}, set())
