"""What consoles, pandas, Cytoscape and lecture notes put around a graph is not a part of it."""

import contextlib
import io
import random

import networkx as nx
import pandas as pd
import pytest

from domset import GraphError, read_graph
from tests.mutations import mutated

CALLS = pd.DataFrame({"caller": list("ABC"), "callee": list("BCD")})
ROADS = pd.DataFrame({"source": ["New York", "Reno"], "target": ["Reno", "Los Angeles"]})
MATRIX = nx.to_pandas_adjacency(nx.path_graph("ABCD"))
BITS = MATRIX.to_numpy(int)
TABLE = "from,to,km\nA,B,1\nB,C,2\nC,D,3\n"

# The expected graph, as edges `u/v` and isolated vertices parted by semicolons; then texts for it.
FORMS = {
    "A/B;B/C;C/D": [
        *(CALLS.to_json(orient=orient) for orient in ("columns", "index", "split")),
        MATRIX.to_json(orient="split"),
        MATRIX.to_json(),
        CALLS.set_axis(["from", "to"], axis=1).to_string(show_dimensions=True),
        "# A tibble: 3 × 2\n  from  to   \n  <chr> <chr>\n1 A     B\n2 B     C\n3 C     D",
        " src | dst\n-----+-----\n A | B\n B | C\n C | D\n(3 rows)\n",
        TABLE + ",,\nSource: the county,,",
        TABLE + "Total,,6\nAverage,,2",
        TABLE + "Gesamt,,6",
        "Vertices:\nA\nB\nC\nD\nEdges:\nA B\nB C\nC D",
        "SUID,interaction,name\n7,pp,A (pp) B\n8,pp,B (pp) C\n9,binds to,C (binds to) D",
        "subject,predicate,object\nA,knows,B\nB,likes,C\nC,knows,D",
        "s = {'A','B','C'};\nt = {'B','C','D'};\nG = graph(s,t);",
        "• A, B\n• B, C\n• C, D",
        "1) A, B\n2) B, C\n3) C, D",
        "A: B(3)\nB: A(3), C(2)\nC: D (1.5)\nD: none",
        "A: (B, 3)\nB: (A, 3) (C, 2)\nC: (D, 1)",
        "A -> B\nB -> A -> C\nC -> B -> D\nD -> C",
        "B -> A -> C -> NULL\nC -> D -> NULL\nD -> NULL",
        "B: A -> C -> NULL\nC: D -> NULL",
        "A -> B -> C\nC -> D",
        "V(G) = {A, B, C, D}\nE(G) = {AB, BC, CD}",
        "edges = [(3,'A','B'), (2,'B','C'), (7,'C','D')]",
        "{('A','B'): 3, ('B','C'): 2, ('C','D'): 7}",
        f"labels = {list('ABCD')}\nmatrix = {BITS.tolist()}",
        f"nodes = {list('ABCD')}\nadj = {BITS.tolist()}",
        "s = [1 2 3];\nt = [2 3 4];\nnames = {'A','B','C','D'};",
        "A: B\nB: A and C\nC: B and D\nD: C",
        "Country,Borders\nA,B\nB,A;C\nC,B;D\nD,C",
        ":START_ID,role,:END_ID\nA,x,B\nB,y,C\nC,z,D",
        "A，B\nB，C\nC，D",
        MATRIX.stack().to_csv(),
        MATRIX.reset_index().melt("index").to_csv(index=False),
        "from,to,value\nA,B,1\nA,C,0\nA,D,0\nB,C,1\nB,D,0\nC,D,1",
        "node1,node2,connected\nA,B,yes\nA,C,no\nB,C,yes\nC,D,yes",
        "connected,from,to\n1,A,B\n0,A,C\n1,B,C\n1,C,D",
        "from,to,km,linked,remark\nA,B,3,yes,old\nA,C,4,no\nB,C,2,?\nC,D,9,yes",
        "edge,from,to\n0,A,B\n1,B,C\n2,C,D",
        "from,to,weight\nA,B,1\nA,C,inf\nB,C,0\nC,D,2",
        str(pd.crosstab(CALLS.caller, CALLS.callee)),
        MATRIX.map(lambda entry: "WAHR" if entry else "FALSCH").to_csv(sep=";"),
        ",A,B,C,D\nA,0,3,x,x\nB,3,0,2,x\nC,x,2,0,7\nD,x,x,7,0",
        ",A,B,C,D\nA,,x,,\nB,x,,x,\nC,,x,,x\nD,,,x,",
        "No,Name,1,2,3,4\n1,A,0,1,0,0\n2,B,1,0,1,0\n3,C,0,1,0,1\n4,D,0,0,1,0",
        "source,A,B,C\ntarget,B,C,D",
        "(('A', 'B'), ('B', 'C'), ('C', 'D'))",
        "employee,manager\nA,B\nB,C\nC,D",
    ],
    "1/2;2/3;3/4": [
        "     [,1] [,2]\n[1,]    1    2\n[2,]    2    3\n[3,]    3    4",
        "  [,1] [,2] [,3] [,4]\n[1,] 0 1 0 0\n[2,] 1 0 1 0\n[3,] 0 1 0 1\n[4,] 0 0 1 0",
        "A =\n\n  0  1  0  0\n  1  0  1  0\n  0  1  0  1\n  0  0  1  0\n",
        "s = [1 2 3];\nt = [2 3 4];",
        "Vertex 1: 2\nVertex 2: 1 3\nVertex 3: 2 4\nVertex 4: 3",
        "4 3\n1 2\n2 3\n3 4\n3 2\n1 3\n2 3",
        "1. 2.\n2. 3.\n3. 4.",
        "(1, 2) (2, 3)\n(3, 4)",
        "((1,2),(2,3),(3,4));",
        "adjList = [[2],[1,3],[2,4],[3]]",
        "edges1 = [(1,2),(2,3),(3,4)]\nedges2 = [(1,3),(2,4)]",
        "defaultdict(<class 'list'>, {1: [2], 2: [1, 3], 3: [2, 4], 4: [3]})",
        str(BITS > 0),
        "0 3 −1 −1\n3 0 2 −1\n−1 2 0 7\n−1 −1 7 0",
        "ans =\n\n  4×4 logical array\n\n 0 1 0 0\n 1 0 1 0\n 0 1 0 1\n 0 0 1 0",
        "A =\n\n   (2,1)        1\n   (1,2)        1\n   (3,2)        1\n   (4,3)        1\n",
        "4 3\n1 2\n2 3\n3 4\n0 0\n",
        "Homework 3\n1 2\n2 3\n3 4",
        "(\n  (1, 2),\n  (2, 3),\n  (3, 4),\n)",
        "[[1, 2, 2, 3], [2, 1, 3, 4]]",
        "[[1 2 2 3]\n [2 1 3 4]]",
        "1.0e+00 2.0e+00 2.0e+00 3.0e+00\n2.0e+00 1.0e+00 3.0e+00 4.0e+00",
        "edge_index = torch.tensor([[1, 2, 3],\n  [2, 3, 4]], dtype=torch.long)",
    ],
    "1/2;2/3": [
        "1 2 5\n2 3 7",
        "1 2 1 1999\n2 3 1 2004",
        "[[1, 2, 5], [2, 3, 7]]",
        "((1,2),(2,3))",
    ],
    "Kim/Heat (1995);Ann/The Matrix (1999)": ["Kim: Heat (1995)\nAnn: The Matrix (1999)"],
    "Kim/Ann Lee;Sam/Bo Park": ['Kim: "Ann Lee"\nSam: "Bo Park"'],
    "Kim/Ann Lee;Kim/Bo;Sam/Cy Park;Tom/Kim;Tom/Sam": [
        "Kim: Ann Lee, Bo\nSam: Cy Park\nTom: Kim Sam"
    ],
    "1/2;2/3;4;5": [
        "V = {1, ..., 5}\nE = {(1,2), (2,3)}",
        "V(G) = {1,2,3,4,5}\nE(G) = {{1,2},{2,3}}",
        "G = ({1,2,3,4,5}, {{1,2},{2,3}})",
        "([1,2,3,4,5], [(1,2),(2,3)])",
        "s = [1 2];\nt = [2 3];\nG = graph(s,t,[],5);",
        r"$V = \{1, 2, \dots, 5\}$, $E = \{\{1,2\}, \{2,3\}\}$",
    ],
    "v1/v2;v3;v4": ["V = {v1, …, v4}, E = {{v1, v2}}", "V = {v1, v2, v3, v4}\nE = {v1v2}"],
    "0/1;1/2;2/3;3/4;4/0": ["adj = [[1,4],[0,2],[1,3],[2,4],[0,3]]"],
    "1/4;0/2;1/3;2/4;0/3": ["edges = [[1,4],[0,2],[1,3],[2,4],[0,3]]"],
    "0/1;0/2;1/3;2/3": ["graph = [[1,2],[3],[3],[]]"],
    "0/1;2": [
        "<Compressed Sparse Row sparse array of dtype 'int64'\n\twith 2 stored elements and "
        "shape (3, 3)>\n  Coords\tValues\n  (0, 1)\t1\n  (1, 0)\t1"
    ],
    "Zürich/Genève;Genève/Bern": [
        f",{titles}\nZürich,0,1,0\nGenève,1,0,1\nBern,0,1,0"
        for titles in ("Zurich,Geneve,Bern", "Zu,Ge,Be")
    ],
    "A/B;A/C;A/D;B/C;B/D;C/D": [
        f"from,to,{title}\nA,B,1\nA,C,0\nA,D,0\nB,C,1\nB,D,0\nC,D,1"
        for title in ("directed", "colour")
    ]
    + ["from,to,weight\nA,B,6\nA,C,0\nA,D,0\nB,C,1\nB,D,7\nC,D,9"],
    "New York/Reno;Reno/Los Angeles": [ROADS.to_string(), ROADS.to_string(index=False)],
    "(0, 0)/(0, 1);(0, 1)/(0, 2)": [
        "(0, 0) (0, 1) {}\n(0, 1) (0, 2) {}",
        "(0, 0) (0, 1)\n(0, 1) (0, 2)",
        "#make.py\n# GMT Mon\n# \n(0, 0) (0, 1)\n(0, 1) (0, 2)\n(0, 2)",
    ],
    "s/a;s/b;t/a;t/c": ["{'s': ['a', 'b'], 't': ['a', 'c']}"],
    "1. FC Köln/Ulm;2. Liga/Ulm": ["1. FC Köln,Ulm\n2. Liga,Ulm"],
    "A/X;B/Y": ['user,item,location\nA,X,"1.5, 2.5"\nB,Y,"2.5, 1.5"'],
    "A/B;B/max": ["from,to,w\nA,B,1\nB,max,2\nmax,,3"],
}


def read(text, **options):
    return read_graph(io.StringIO(text), **options)


@pytest.mark.parametrize(("text", "expected"), [(t, g) for g in FORMS for t in FORMS[g]])
def test_a_printout_gives_its_graph(text, expected):
    graph = read(text)
    parts = [*graph.edges, *([vertex] for vertex in nx.isolates(graph))]
    assert {frozenset(map(str, part)) for part in parts} == {
        frozenset(part.split("/")) for part in expected.split(";")
    }


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (pd.DataFrame({"from": range(99), "to": 1}).to_string(max_rows=4), "dots.*line 4"),
        ("V = {1, ..., n}\nE = {{1, 2}}", "dots.*line 1"),
        ("V = {1, 3, ..., 9}\nE = {{1, 3}}", "dots.*line 1"),
        ("V = {1, 2, 3}\nE = {(1,2), ..., (8,9)}", "dots.*line 2"),
        ("V = {1, ..., 99999999999}\nE = {{1, 2}}", "limit"),
        ("Reno Ely {}\nNew York Reno {}", "spaces.*line 2"),
        ("A -> B -> NULL\n -> NULL", "missing.*line 2"),
        ("G = graphs.PetersenGraph()", "code"),
        ("param n := 4;\nset E := (1,2) (2,3);", "code"),
        ("SELECT a, b\nFROM edges\nWHERE w > 1;", "SQL"),
        ("((A,B),(C,D));", "Newick"),
        ("(A:0.1,B:0.2,(C:0.3,D:0.4)E:0.5)F;\n", "Newick"),
        ("((A,B),C);\n((A,C),B);\n", "Newick"),
        ("edges = [(1,2),(2,3)]\nedges += [(3,4)]", "code.*line 2"),
        (MATRIX.to_string(line_width=14), "several blocks"),
        (str(CALLS.value_counts()), "Series"),
        ("  (0, 1)\t1\n  :\t:\n  (9, 8)\t1", "leaves out.*line 2"),
        ("C:\\Users\\Ana Lee\\graph.csv", "name of a file"),
        ("Find a minimum dominating set of the graph below.\nShow your work.", "prose"),
        ("#NEXUS\nBEGIN TREES;\nEND;", "NEXUS"),
        ("404: Not Found", "error message"),
        ("NAME: t\nTYPE: TSP\nNODE_COORD_SECTION\n1 0 0\n2 1 1\nEOF", "TSPLIB"),
        ("A --- B\n|     |\nC --- D", "markup.*line 2"),
        ("╙── A\n    └── B\n        └── C", "markup"),
    ],
)
def test_what_is_no_whole_graph_is_refused(text, message):
    with pytest.raises(GraphError, match=message):
        read(text)


@pytest.mark.parametrize(
    ("text", "arcs"),
    [
        ("digraph { 1 -> 2; 2 -> {3 4} [dir=back] }", {(1, 2), (3, 2), (4, 2)}),
        ("E = {{1, 2}}", {(1, 2), (2, 1)}),
        ("E = {(1, 2)}", {(1, 2)}),
        ("int[][] E = {{1, 2}};", {(1, 2)}),
    ],
)
def test_arcs_point_as_they_are_drawn_or_written(text, arcs):
    assert set(read(text, directed=True).edges) == arcs


@pytest.mark.parametrize(
    "text",
    [
        "name,geometry\nA,POINT (7 60)\nB,POINT (7.08 60)\nC,POINT (8 60)",
        "name,geometry\nA,POINT (500 900)\nB,POINT (503 904)\nC,POINT (530 904)",
        'town,coordinates\nA,"60.0, 7.0"\nB,"60.0, 7.08"\nC,"60.0, 8.0"',
        "A(0,0)\nB(3,4)\nC(20,20)",
        "country,city,lat,lng\nNO,A,60,7\nNO,B,60,7.08\nNO,C,60,8",
    ],
)
def test_points_as_maps_give_them(text):
    graph = read(text, radius=5)
    assert (list(graph), list(graph.edges)) == (["A", "B", "C"], [("A", "B")])
    with pytest.raises(GraphError, match="radius"):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        ",1,2,3\nx,0,3,20\ny,0,4,20",
        "# lat,lon\n60,7\n60,7.08\n60,8",
        "D =\n\n   1.0e+03 *\n\n  0 0.0050 1.2000\n  0.0050 0 1.1000\n  1.2000 1.1000 0",
    ],
)
def test_places_as_numpy_and_matlab_give_them(text):
    graph = read(text, radius=5)
    assert (list(graph), list(graph.edges)) == ([1, 2, 3], [(1, 2)])


def test_a_distance_with_a_unit_is_named():
    with pytest.raises(GraphError, match=r"'5 km'.*line 2"):
        read("from,to,distance\nA,B,5 km\nB,C,800 m", radius=5)


def test_a_latex_table_may_be_a_tex_file(tmp_path):
    rows = MATRIX.to_csv().replace(",", " & ").replace("\n", " \\\\\n")
    (path := tmp_path / "table.tex").write_text(
        f"\\begin{{tabular}}{{lrrrr}}\n{rows}\\end{{tabular}}"
    )
    assert list(read_graph(path).edges) == [("A", "B"), ("B", "C"), ("C", "D")]


@pytest.mark.parametrize(
    ("lines", "expected"),
    [
        (r"\draw (0,0) grid (2,1);", nx.grid_2d_graph(2, 3)),
        (
            r"\foreach \y in {0,1} \draw (0,\y)--(2,\y);"
            r"\foreach \x in {0,1,2} \draw (\x,0)--(\x,1);",
            nx.grid_2d_graph(2, 3),
        ),
        (r"\draw (0,0) rectangle (2,1);", nx.cycle_graph(6)),
        (r"\draw (0,0) -- (2,0) -- (2,1) -- (0,1) -- cycle;", nx.cycle_graph(6)),
        (r"\draw (-1,-1) rectangle (3,2); \draw[help lines] (0,0) grid (2,1);", nx.empty_graph(6)),
        (
            r"\draw (0,0) to[bend left] (2,0);",
            nx.disjoint_union(nx.path_graph(2), nx.empty_graph(4)),
        ),
    ],
)
def test_a_straight_line_joins_the_dots_that_it_runs_through(lines, expected):
    dots = r"\foreach \x in {0,1,2} \foreach \y in {0,1} \fill (\x,\y) circle (2pt);"
    assert nx.is_isomorphic(
        read(rf"\begin{{tikzpicture}}{lines}{dots}\end{{tikzpicture}}"), expected
    )


def test_an_accent_stored_in_two_ways_is_one_letter():
    graph = read("from,to\nAnna,Zo\u00eb\nZoe\u0308,Zoe")
    assert list(graph.edges) == [("Anna", "Zo\u00eb"), ("Zo\u00eb", "Zoe")]
    assert "accent" in str(graph.graph["notes"])


def test_doubts_are_noted():
    assert "first on line 3" in str(read("from,to,linked\nA,B,0\nB,C,?\nC,D,1").graph["notes"])
    for vague in (
        "n = 3, edges = ['AB', 'BC'], cost = [4, 3, 2]",
        "V = [1, 2]; E = [[1, 2], [2, 1]]; w = [5, 6]",
    ):
        graph = read(vague)
        assert "was not read" in str(graph.graph["notes"]) and not any(graph.nodes.values())
    assert "were read as edges" in str(read("from,to,w\nA,B,1\nB,C,0\nC,D,1").graph["notes"])
    assert "degrees" in str(read("X,Y\n11.5,48.1\n11.6,48.2", radius=1).graph["notes"])
    assert "pandas" in str(read("0,1\n1,2\n2,3").graph["notes"])
    assert not read("0,1\n1,2\n2,0").graph["notes"]


@pytest.mark.parametrize("expected", FORMS)
def test_a_mutated_printout_gives_a_graph_or_a_graph_error(expected):
    rng = random.Random(expected)
    for text in FORMS[expected] * 8:
        faulty = mutated(text, rng, '{}[]()",;:. \n0')
        with contextlib.suppress(GraphError):
            read(faulty, directed=rng.random() < 0.3)
