import csv
import io
import json
from itertools import pairwise
from xml.etree import ElementTree

import networkx as nx
import pytest
from PIL import Image

from domset.drawing.looks import ACCENT
from domset.graphs.layout.placing import layout
from domset.graphs.writers import EXPORTS, Answer
from domset.readers import read_bytes
from domset.readers.solutions import read_solution
from domset.samples import samples

NAMES = ["<b>bold</b>", "=1+1", 'a "x" $y$', "end\\", "&amp; 100%", "北港", "a:b\nc", "'q", "\\N"]
SVG = "{http://www.w3.org/2000/svg}"


def answer_on_path(names, chosen=None, lower_bound=1):
    positions = {name: (at % 3, at // 3) for at, name in enumerate(names)}
    return Answer(nx.path_graph(names), frozenset(chosen or names[1::3]), lower_bound, positions)


def text(key, answer):
    return EXPORTS[key].write(answer).decode("utf-8-sig")


@pytest.mark.parametrize("key", ["graphml", "gml", "dot"])
def test_a_marked_graph_reads_back_with_its_names_and_positions(key):
    graph = read_bytes(EXPORTS[key].write(answer_on_path(NAMES)))
    assert list(graph.edges) == list(nx.path_graph(NAMES).edges)
    assert graph.nodes[NAMES[5]]["pos"] == (600, 300)


@pytest.mark.parametrize("key", ["graphml", "gml", "dot"])
def test_repeated_labels_read_back(key):
    answer = answer_on_path(["x", "y", "z"])
    nx.set_node_attributes(answer.graph, {"x": "stop", "y": "stop"}, "label")
    graph = read_bytes(EXPORTS[key].write(answer))
    assert dict(graph.nodes(data="label")) == {"x": "stop", "y": "stop", "z": None}


@pytest.mark.parametrize(("key", "read"), [("graphml", nx.read_graphml), ("gml", nx.read_gml)])
def test_networkx_finds_the_set_in_a_marked_graph(key, read):
    graph = read(io.BytesIO(EXPORTS[key].write(answer_on_path(NAMES))))
    assert [node for node, marked in graph.nodes(data="in_set") if marked] == NAMES[1::3]


@pytest.mark.parametrize("names", [NAMES, [3, 1, 2, 6, 5, 4], [0, 1, 2, 3, 4, 5]])
def test_the_pace_graph_and_solution_share_their_numbers(names):
    answer = answer_on_path(names)
    graph = read_bytes(EXPORTS["gr"].write(answer))
    size, *chosen = map(int, text("sol", answer).split())
    assert (len(graph), graph.size(), size) == (len(names), len(names) - 1, len(names) // 3)
    assert nx.is_dominating_set(graph, chosen)
    assert names[0] != 3 or chosen == [1, 5]


@pytest.mark.parametrize("key", ["csv", "json", "sol"])
@pytest.mark.parametrize("names", [NAMES, [-1, 0, 1], ["vertex", "c", "#x", "2"]])
def test_an_exported_set_reads_back(key, names):
    answer = answer_on_path(names, chosen=names)
    solution = read_solution(io.BytesIO(EXPORTS[key].write(answer)), answer.graph)
    assert solution.vertices == answer.vertices


def test_a_spreadsheet_finds_no_formula_in_the_csv():
    names = ["=1+1", "@x", "+1", "-a", "\t=2", "b"]
    rows = list(csv.reader(io.StringIO(text("csv", answer_on_path(names, chosen=names)))))
    assert rows == [["vertex"], ["'=1+1"], ["'@x"], ["'+1"], ["'-a"], ["'\t=2"], ["b"]]


@pytest.mark.parametrize(("lower_bound", "optimal"), [(3, True), (2, False)])
def test_a_set_is_called_optimal_only_when_proved(lower_bound, optimal):
    answer = answer_on_path(NAMES, lower_bound=lower_bound)
    assert json.loads(text("json", answer))["optimal"] is optimal
    assert [("optimal" in text(key, answer)) for key in ("svg", "tikz", "dot")] == [optimal] * 3


def test_the_svg_holds_each_mark_and_each_label_as_text():
    root = ElementTree.fromstring(text("svg", answer_on_path(NAMES)))
    assert {t.text for t in root.iter(f"{SVG}text")} == {n.replace("\n", " ") for n in NAMES}
    assert len(root.findall(f"{SVG}polygon[@fill='#0072b2']")) == 3
    assert len(root.findall(f"{SVG}circle")) == 6
    assert len(root.findall(f"{SVG}g[@stroke='{ACCENT}']/{SVG}line")) == 6


def test_the_png_shows_members_in_blue_with_y_up():
    answer = Answer(nx.path_graph(2), frozenset([1]), 1, {0: (0, 0), 1: (0, 5)})
    image = Image.open(io.BytesIO(EXPORTS["png"].write(answer)))
    assert image.getpixel((0, 0)) == (255, 255, 255)
    assert image.getpixel((40, 66)) == (0x00, 0x72, 0xB2)
    assert image.getpixel((40, image.height - 66)) == (0xD9, 0xEC, 0xF8)


def test_tex_specials_are_escaped():
    picture = text("tikz", answer_on_path([r"\input{x}", "$a_1^2$ & 5% #~"]))
    assert r"{\textbackslash{}input\{x\}}" in picture
    assert r"{\$a\_1\textasciicircum{}2\$ \& 5\% \#\textasciitilde{}}" in picture


@pytest.mark.parametrize("key", EXPORTS)
@pytest.mark.parametrize("names", [[], ["a\x1b[2J\x00"]])
def test_every_export_takes_tiny_graphs_and_control_characters(key, names):
    data = EXPORTS[key].write(answer_on_path(names, chosen=names))
    assert data
    if key in ("svg", "graphml"):
        assert ElementTree.fromstring(data) is not None


def test_a_picture_needs_positions():
    with pytest.raises(ValueError, match="position"):
        EXPORTS["svg"].write(Answer(nx.path_graph(2), frozenset([0]), 1, None))


@pytest.mark.parametrize("title", ["Karate club", "Florentine families", "Five queens"])
def test_tikz_reads_back_as_the_same_graph(title):
    graph = samples()[title].graph()
    positions = dict(zip(graph, layout(graph), strict=True))
    back = read_bytes(EXPORTS["tikz"].write(Answer(graph, frozenset([*graph][:3]), 1, positions)))
    assert list(back) == list(graph) and nx.utils.edges_equal(back.edges, graph.edges)


def test_tikz_keeps_awkward_names_with_their_vertices():
    names = ["a, b: [c]", "St. Mary's", "50% & more", "x=y", "北港"]
    back = read_bytes(EXPORTS["tikz"].write(answer_on_path(names)))
    assert list(back.edges) == list(pairwise(names))
