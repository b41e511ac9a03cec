"""However a graph is laid out, it opens as that graph or is refused."""

import contextlib
import io
import random
import re
import string
import subprocess
import sys

import networkx as nx
import pytest

from domset import GraphError
from domset.readers import read_bytes, read_graphs
from domset.readers.uploads import rival_readings
from tests.readers.layouts import OTHERS, PASTED, PRINTED, REPORTED, SUPPORTED, Printer

TOWNS = "Alder Brook Cairn Dunlow Elmet Fenwick Garth Holt Ivy Jarrow Kirk Lydd Moss Nook Oakley"
NAMES = [list(range(40)), list(range(1, 41)), list(string.ascii_uppercase), TOWNS.split()]


LAYOUTS = SUPPORTED | OTHERS | PRINTED | REPORTED | PASTED
# On a sparse graph, each of these can be the very text of a plain edge list of another graph.
AMBIGUOUS = {"pairs, then s t", "pairs, then n m", "n m, numbered pairs", "lists from 1 in JSON"}
AMBIGUOUS |= {"USACO n k, triples", "psql*"}


def random_printer(layout, rng, names, orders=(6, 15)):
    while True:
        order = rng.randint(*orders)
        graph = rng.choice(
            [
                nx.gnp_random_graph(order, rng.uniform(0.2, 0.6), seed=rng),
                nx.gnm_random_graph(order, order + rng.randint(-1, 4), seed=rng),
                nx.random_regular_graph(3, order - order % 2, seed=rng),
                nx.random_labeled_tree(order, seed=rng),
            ]
        )
        hides_isolates = layout.endswith("*") or isinstance(names[0], str)  # a count names nobody
        if graph.size() > 4 and not (hides_isolates and nx.number_of_isolates(graph)):
            return Printer(graph, names[: len(graph)], rng)


def is_the_graph(found, printer):
    """Whether the edges are the same, with the vertices of both graphs taken in their order."""

    def rank(vertex):
        digits = re.search(r"\d+", str(vertex))
        return (int(digits[0]) if digits else 0, str(vertex))

    if len(found) != printer.n:
        return False
    name = dict(zip(sorted(found, key=rank), printer.names, strict=True))
    edges = {frozenset((name[u], name[v])) for u, v in found.edges}
    return edges == set(printer.weight) or nx.is_isomorphic(found, printer.graph)


@pytest.mark.parametrize("layout", SUPPORTED)
def test_a_supported_layout_of_numbers_opens(layout):
    rng = random.Random(layout)
    for names in NAMES[:2] * 2:
        printer = random_printer(layout, rng, names, (9, 30))
        text = SUPPORTED[layout](printer) + "\n"
        assert is_the_graph(read_bytes(text.encode()), printer), text


@pytest.mark.parametrize(
    "layout", ["n, pairs, -1*", "n, points, m, pairs", "showg", "n m, weight first", "SteinLib"]
)
def test_a_long_file_is_judged_on_all_its_rows(layout):
    printer = Printer(nx.circulant_graph(1100, [1, 7]), list(range(1, 1101)), random.Random(0))
    with contextlib.suppress(GraphError) if layout not in SUPPORTED else contextlib.nullcontext():
        assert is_the_graph(read_bytes(LAYOUTS[layout](printer).encode()), printer)


@pytest.mark.parametrize("first", [0, 1])
@pytest.mark.parametrize("slip", [-1, 1])
def test_a_count_of_edges_that_is_off_by_one_opens_with_a_doubt(slip, first):
    rng = random.Random(slip)
    for order in range(7, 30):
        printer = Printer(nx.circulant_graph(order, [1, 3]), NAMES[first][:order], rng)
        found = read_bytes(f"{order} {printer.m + slip}\n{printer.pairs()}".encode())
        assert is_the_graph(found, printer)
        assert f"declares {printer.m + slip} edges" in found.graph["doubts"][0]


@pytest.mark.parametrize("layout", ["n m, arcs", "m n, pairs*", "pairs, each with its type*"])
def test_named_edges_open_whatever_stands_above_or_before_them(layout):
    printer = Printer(nx.circulant_graph(9, [1, 3]), NAMES[2][:9], random.Random(0))
    assert is_the_graph(read_bytes(LAYOUTS[layout](printer).encode()), printer)


def test_passing_over_a_column_of_names_is_doubted_unless_the_header_names_the_ends():
    rows = b"A,0,9,2\nB,9,3,9\n"
    assert "names under 'site'" in read_bytes(b"site,p,q,r\n" + rows).graph["doubts"][0]
    assert not read_bytes(b"road,from,to,km\n" + rows).graph["doubts"]


def test_a_weight_before_sorted_edges_is_doubted():
    found = read_bytes(b"6 0 2\n2 0 4\n9 1 3\n20 2 5\n8 3 4\n7 3 5\n2 4 5")
    assert "columns 2 and 3" in found.graph["doubts"][0]


def test_each_option_that_a_refusal_names_forces_that_reading():
    rng, forced = random.Random(0), set()
    for layout in OTHERS | PRINTED:
        data = LAYOUTS[layout](random_printer(layout, rng, NAMES[1])).encode()
        try:
            read_bytes(data)
        except GraphError as error:
            for format in re.findall(r"\(--format ([\w-]+)\)", str(error)):
                forced.add(kind := format.partition("-")[0])
                assert read_bytes(data, format=format).graph["format"] in (kind, "json")
    assert forced >= {"edgelist", "adjlist", "numbers"}


def test_the_first_reading_on_offer_is_the_one_that_opened():
    rng, doubted = random.Random(0), 0
    for layout in sorted(AMBIGUOUS) * 15:
        data = LAYOUTS[layout](random_printer(layout, rng, NAMES[1], (6, 8))).encode()
        with contextlib.suppress(GraphError):
            found = read_bytes(data)
            if found.graph["doubts"] and (rivals := rival_readings([("", data)])):
                doubted += 1
                assert rivals[0].graph.edges == found.edges
    assert doubted > 5


@pytest.mark.parametrize("layout", ["n m, pairs", "n, m, matrix", "showg", "bare lists"])
def test_every_graph_of_a_text_with_several_is_read(layout):
    rng = random.Random(layout)
    printers = [random_printer(f"{layout}*", rng, NAMES[0], (9, 15)) for _ in range(3)]
    text = "\n\n".join(map(LAYOUTS[layout], printers))
    found = list(read_graphs(io.StringIO(text)))
    assert len(found) == 3 and all(map(is_the_graph, found, printers))


def test_the_readers_load_without_pillow_streamlit_or_processes():
    code = (
        "import sys; sys.modules.update(PIL=None, streamlit=None, subprocess=None);"
        "from domset.readers.uploads import open_files, rival_readings;"
        "print(open_files([('', b'3\\n2\\n0 1 0\\n1 0 1\\n0 1 0')]).graph.size())"
    )
    run = [sys.executable, "-c", f"import networkx, numpy; {code}"]
    assert subprocess.run(run, capture_output=True, text=True, check=True).stdout == "2\n"


@pytest.mark.parametrize("layout", LAYOUTS)
def test_no_layout_opens_as_another_graph(layout):
    rng = random.Random(layout)
    for names in NAMES * 2:
        printer = random_printer(layout, rng, names)
        text = LAYOUTS[layout](printer) + "\n"
        try:
            found = read_bytes(text.encode())
        except GraphError:
            continue
        assert is_the_graph(found, printer) or (layout in AMBIGUOUS and found.graph["doubts"]), text
