"""However a graph is laid out, it opens as that graph or is refused."""

import random
import re
import string

import networkx as nx
import pytest

from domset import GraphError
from domset.readers import read_bytes
from tests.readers.layouts import OTHERS, PRINTED, REPORTED, SUPPORTED, Printer

TOWNS = "Alder Brook Cairn Dunlow Elmet Fenwick Garth Holt Ivy Jarrow Kirk Lydd Moss Nook Oakley"
NAMES = [list(range(40)), list(range(1, 41)), list(string.ascii_uppercase), TOWNS.split()]


LAYOUTS = SUPPORTED | OTHERS | PRINTED | REPORTED
# On a sparse graph, each of these can be the very text of a plain edge list of another graph.
AMBIGUOUS = {"pairs, then s t", "pairs, then n m", "n m, numbered pairs", "lists from 1 in JSON"}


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
