"""Each form that people bring gives exactly the graph that they meant."""

import csv
from pathlib import Path

import pytest

from domset import GraphError, read_graph
from domset.graphs.readers import read_bytes

FILES = Path(__file__).parents[2] / "fixtures" / "files"
with open(FILES / "index.tsv", encoding="utf-8", newline="") as index:
    INDEX = list(csv.DictReader(index, delimiter="\t", quoting=csv.QUOTE_NONE))

# The expected graph, as edges `u/v` and isolated vertices parted by commas; then texts for it.
FORMS = {
    "A/B,B/C": ["AB\nBC", "AB, BC"],
    r"A/\begin{matrix}a&b\end{matrix}": ["source,target\nA,\\begin{matrix}a&b\\end{matrix}"],
    "3/2,2/1,4": [
        "Graph[{1, 2, 3, 4}, {1 <-> 2, 2 <-> 3}]",
        'g = Graph[{1, 2, 3, 4},\n {1 \\[UndirectedEdge] 2, 2 -> 3}, VertexLabels -> "Name"]',
        r"A = \begin{pmatrix} 0&1&0&0 \\ 1&0&1&0 \\ 0&1&0&0 \\ 0&0&0&0 \end{pmatrix}",
        "0 & 1 & 0 & 0 \\\\\n1 & 0 & 1 & 0 \\\\\n0 & 1 & 0 & 0 \\\\\n0 & 0 & 0 & 0",
    ],
    "A/B,B/C,C/D": [
        "A B\nB C\nC D",
        "A,B\r\nB,C\r\nC,D\r\n",
        "A B\nB,C\nC\tD",
        "A B;\nB C;\nC D;",
        "A,\tB\nB,\tC\nC,\tD",
        "'A','B'\n'B','C'\n'C','D'",
        '"A,B"\n"B,C"\n"C,D"',
        "sep=;\nA;B\nB;C\nC;D",
        "A B 2.5 # heavy\nB C 1\nC D 3",
        "A B 0,5\nB C 1,5\nC D 3",
        "A,B,4\nB,C\nC,D,7",
        "A,B,friend\nB,C\nC,D,colleague",
        "A knows B\nB knows C\nC knows D",
        "1,A,B\n2,B,C\n3,C,D",
        "My little network\nA B\nB C\nC D",
        "Edges:\nA B\nB C\nC D",
        "4 3\nA B\nB C\nC D",
        "u v\nA B\nB C\nC D",
        "source target weight\nA B 1\nB C 1\nC D 2",
        "Node 1,Node 2\nA,B\nB,C\nC,D",
        "0,1\nA,B\nB,C\nC,D",
        ",0,1\n0,A,B\n1,B,C\n2,C,D",
        ",source,target\n0,A,B\n1,B,C\n2,C,D",
        "#,from,to\n1,A,B\n2,B,C\n3,C,D",
        "id,caller,callee\n17,A,B\n23,B,C\n40,C,D",
        "date,caller,callee\n2024-01-01,A,B\n2024-01-02,B,C\n2024-01-03,C,D",
        "weight,Target,Source\n1,A,B\n1,B,C\n1,C,D",
        '"","V1","V2"\n"1","A","B"\n"2","B","C"\n"3","C","D"',
        '"from" "to"\n"1" "A" "B"\n"2" "B" "C"\n"3" "C" "D"',
        "source,target\nA,B\nsource,target\nB,C\nC,D",
        ",,\n,from,to\n,A,B\n,B,C\n,C,D",
        "| from | to |\n|---|---|\n| A | B |\n| B | C |\n| C | D |",
        "A-B, B-C, C-D",
        "AB\nBC\nCD",
        "Timestamp,Your name,Friend 1,Friend 2\n9:01,A,B,\n9:02,B,A,C\n9:04,C,B,D",
        "day,kind,person 1,person 2\nMon,call,A,B\nTue,mail,B,C\nWed,call,C,D",
        '{A <-> B, "B" <-> "C",\n C <-> D}',
        "{A -> B, B -> C, C -> D}",
        r"""\begin{tabular}{c|cccc}
            & $A$ & $B$ & $C$ & $D$ \\ \hline
            $A$ & 0 & 1 & 0 & 0 \\
            $B$ & 1 & 0 & 1 & 0 \\
            $C$ & 0 & 1 & 0 & 1 \\
            $D$ & 0 & 0 & 1 & 0
        \end{tabular}""",
        "A-B B-C C-D",
        "A - B\nB - C\nC - D",
        "A -- B;\nB -- C;\nC -- D;",
        "A -> B\nB->C\nC → D",
        "A–B\nB–C\nC–D",
        "A-B-C-D",
        "A-B 5\nB-C 2\nC-D 1",
        "A-B: 5\nB-C: 2\nC-D: 1",
        "A -> B [weight=2]\nB -> C\nC -> D",
        "B -> A, C\nC -> D",
        "Edges: A-B, B-C, C-D",
        "Homework 3\nA-B\nB-C\nC-D",
        "1. A-B\n2. B-C\n3. C-D",
        "AB, BC, CD",
        "A B, B C, C D",
        "A,B; B,C; C,D",
        "A: B\nB: A C\nC: B D\nD: C",
        "B:A,C\nC:D",
        "B: [A, C]\nC: [D]",
        "B:\n  - A\n  - C\nC:\n  - D",
        "A B\nB A C\nC B D\nD C",
        'node,neighbours\nA,B\nB,"A, C"\nC,"B, D"\nD,C',
        "A\tB\nB\tA C\nC\tB D\nD\tC",
        "{A,B}, {B,C}, {C,D}",
        "(A, B)\n(B, C)\n(C, D)",
        "V = {A, B, C, D}\nE = {{A,B}, {B,C}, {C,D}}",
        "V = {A, B, C, D}, E = {AB, BC, CD}",
        "G.add_edges_from([('A', 'B'), ('B', 'C', {'w': 1}), ('C', 'D')])",
        "graph = {\n 'A': ['B'],  # start\n 'B': {'A', 'C'},\n 'C': ('D',),\n 'D': set(),\n}",
        "{'A': {'B': {'weight': 2}}, 'B': {'C': {}}, 'C': {'D': 1}}",
        "{'A': [('B', 2)], 'B': [('C', 1.5)], 'C': [('D', 1)]}",
        "{A <-> B, B <-> C, C <-> D}",
        '[["source", "target"], ["A", "B"], ["B", "C"], ["C", "D"]]',
        '[{"from": "A", "to": "B"}, {"from": "B", "to": "C"}, {"from": "C", "to": "D"}]',
        '{"source":"A","target":"B"}\n{"source":"B","target":"C"}\n{"source":"C","target":"D"}',
        '{"source": {"0": "A", "1": "B", "2": "C"}, "target": {"0": "B", "1": "C", "2": "D"}}',
        '{"edges": [["A", "B"], ["B", "C"], ["C", "D"]]}',
        ",A,B,C,D\nA,0,1,0,0\nB,1,0,1,0\nC,0,1,0,1\nD,0,0,1,0",
        "name,D,C,B,A\nA,0,0,1,0\nB,0,1,0,1\nC,1,0,1,0\nD,0,1,0,0",
        ",A,B,C,D\nA,,x,,\nB,,,x,\nC,,,,x\nD,,,,",
        "  A B C D\nA 0 1 0 0\nB 1 0 1 0\nC 0 1 0 1\nD 0 0 1 0",
        "A,B,C,D\n0,1,0,0\n1,0,1,0\n0,1,0,1\n0,0,1,0",
        "A 0 1 0 0\nB 1 0 1 0\nC 0 1 0 1\nD 0 0 1 0",
        "Roads\n\n;A;B;C;D\nA;0;1,5;0;0\nB;1,5;0;2;0\nC;0;2;0;1\nD;0;0;1;0",
        ",A,B,C,D,Total\nA,0,1,0,0,1\nB,1,0,1,0,2\nC,0,1,0,1,2\nD,0,0,1,0,1\nTotal,1,2,2,1,6",
        "x,y\n,A,B,C,D,Note\nA,0,1,0,0,ok\nB,1,0,1,0,ok\nC,0,1,0,1,ok\nD,0,0,1,0,ok",
        ",name,A,B,C,D\n0,A,0,1,0,0\n1,B,1,0,1,0\n2,C,0,1,0,1\n3,D,0,0,1,0",
        "A,B,C,D,\n0,1,0,0,A\n1,0,1,0,B\n0,1,0,1,C\n0,0,1,0,D",
        "from,to,km\nA,B,1\nB,C,2\nC,D,3\nTotal,,6",
        "A-B, B-C\nC-D, D-C",
        "A -> B\nB -> A C\nC -> B D\nD -> C",
        "B -> [A, C]\nC -> [D]",
        "4\nB: A C\nC: D",
        "Pupil,Friend 1,Friend 2\nB,A,C\nC,B,D",
        "Title: roads\nDate: 2020\nA,B\nB,C\nC,D",
        "Roads of 2020,,\nTown1,Town2,km\nA,B,3\nB,C,4\nC,D,1",
        "Roads,2020\n\nTown,Neighbour\nA,B\nB,C\nC,D",
        "[('A', 'B', {}), ('B', 'C', {}), ('C', 'D', {})]",
        '{"A": {"B": 1, "C": 0}, "B": {"C": 1.0, "D": 0.0}, "C": {"D": 1}}',
        "```csv\nA,B\nB,C\nC,D\n```",
        "from -> to\nA -> B\nB -> C\nC -> D",
        ",B,D\nA,1,0\nC,1,1",
        "graph { A -- B -- C; C:n -- D:s [color=red] }",
        '/* x */ strict digraph "g" { rankdir=LR; node [shape=box]; {A C} -> B; "C" -> D }',
        "graph G {\n subgraph cluster_0 { label=<<b>x</b>>; A -- B }\n B -- C // y\n C -- D\n}",
        'graph { 1 [label="A"]; 2 [label=B]; C [label="\\N"]; 1 -- 2 -- C -- D }',
        '*Vertices 4\n1 "A"\n2 "B"\n3 C\n4 D\n*Matrix\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0',
        '*Vertices 4 2\n1 "A"\n2 "C"\n3 "B"\n4 "D"\n*Matrix\n1 0\n1 1',
        "*Network n\n*vertices 4\n1 A\n2 B\n3 C\n4 D\n*Arcs\n*Edgeslist\n2 1 3\n3 4\n"
        "*Partition p\n*Vertices 4\n1\n1\n2\n2",
    ],
    "1/2,2/3,3/4": [
        "1 2\n2 3\n3 4",
        "1 2 5\n2 3 7\n3 4 1",
        "1 2 3\n2 3 4\n3 4 5",
        "1 2 -1\n2 3 1e-3\n3 4 -2",
        "1 2 0,5\n2 3 1,5\n3 4 2,5",
        "% sym unweighted\n% 3 4 4\n1 2 \n2 3 \n3 4 ",
        "# id,source,target\n7,1,2\n8,2,3\n9,3,4",
        "3\n1 2\n2 3\n3 4",
        "4\n3\n1 2\n2 3\n3 4",
        "4 3\n1 2 7\n2 3 1\n3 4 1",
        "Nodes: 4\nEdges: 3\n1 2\n2 3\n3 4",
        "4 4 3\n1 2\n2 3\n3 4",
        "a,b\n1,2\n2,3\n3,4",
        ",0,1\n0,1,2\n1,2,3\n2,3,4",
        ",a,b\n0,1,2\n1,2,3\n2,3,4",
        '"","V1","V2"\n"1",1,2\n"2",2,3\n"3",3,4',
        "Network of four towns\n1 2\n2 3\n3 4",
        "1-2\n2-3\n3-4",
        "{1,2}\n{2,3}\n{3,4}",
        "[[1, 2, 0.5], [2, 3, 1], [3, 4, 2]]",
        "{1: [2], 2: [3], 3: [4]}",
        "1 2\n2 1 3\n3 2 4\n4 3",
        "4 3\n2\n1 3\n2 4\n3",
        "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0",
        "4\n0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0",
        "0 5 0 0\n5 0 2 0\n0 2 0 3\n0 0 3 0",
        "0100\n1010\n0101\n0010",
        "[[0. 1. 0. 0.]\n [1. 0. 1. 0.]\n [0. 1. 0. 1.]\n [0. 0. 1. 0.]]",
        "A = [0 1 0 0; 1 0 1 0; 0 1 0 1; 0 0 1 0];",
        "array([[0, 1, 0, 0],\n [1, 0, 1, 0],\n [0, 1, 0, 1],\n [0, 0, 1, 0]])",
        ",1,2,3,4\n1,0,1,0,0\n2,1,0,1,0\n3,0,1,0,1\n4,0,0,1,0",
        '"","V1","V2","V3","V4"\n"1",0,1,0,0\n"2",1,0,1,0\n"3",0,1,0,1\n"4",0,0,1,0',
        "c x\np ds 4 3\n1 2\nc y\n2 3\n3 4",
        "P EDGE 4 3\nn 1 5\nE 1 2\nE 2 3\nE 3 4",
        "p sp 4 3\na 1 2 9\na 2 3 9\na 3 4 9",
        "%MatrixMarket matrix coordinate real general\n4 4 4\n1 2 1\n2 3 .5\n3 4 2\n1 4 0",
        "%%MatrixMarket matrix array real symmetric\n4 4\n0\n1\n0\n0\n0\n1\n0\n0\n1\n0",
        "*Vertices 4\n*Edges\n1 2\n2 3\n3 4",
    ],
    "0/1,1/2,3": [
        "4 2\n0 1\n1 2",
        "0 1\n1 2\n3",
        "[[1], [0, 2], [1], []]",
        '{"n": 4, "nodes": [0, 1, 2, 3], "links": [[0, 1], [1, 2]]}',
        ",0,1,2,3\n0,0,1,0,0\n1,1,0,1,0\n2,0,1,0,0\n3,0,0,0,0",
        "0,1,2,3\n0,1,0,0\n1,0,1,0\n0,1,0,0\n0,0,0,0",
    ],
    "A/B,C": [
        "source,target\nA,B\nC,",
        "A-B\nC",
        "A -> B\nC ->",
        "Vertices: A, B, C\nEdges: A-B",
        '{"nodes": [{"name": "A"}, {"name": "B"}, {"name": "C"}],'
        ' "links": [{"source": 0, "target": 1}]}',
        '{"elements": {"nodes": [{"data": {"id": "7", "name": "A"}}, {"data": {"id": "B"}},'
        ' {"data": {"id": "C"}}], "edges": [{"data": {"source": "7", "target": "B"}}]}}',
        '[{"data": {"id": "A"}}, {"data": {"id": "B"}}, {"data": {"id": "C"}},'
        ' {"data": {"id": "e", "source": "A", "target": "B"}}]',
        '{"graph": {"nodes": {"A": {}, "B": {}, "C": {}},'
        ' "edges": [{"source": "A", "target": "B"}]}}',
        '{"nodes": [{"id": "A"}, {"id": "B"}, {"id": "C"}], "adjacency": [[{"id": "B"}], [], []]}',
        'Creator "igraph" graph [ node [ id 0 name "A" ] node [ id 1 name "B" ]\n'
        'edge [ source 0 target 1 ] node [ id 2 name "C" ] ]',
        '\n<?xml version="1.0"?><graphml><key id="v" attr.name="name"/><graph>'
        '<edge source="n0" target="B"/><node id="n0"><data key="v">A</data></node>'
        '<node id="B"/><node id="C"><data key="g"><y:ShapeNode><y:NodeLabel>C</y:NodeLabel>'
        "</y:ShapeNode></data></node></graph></graphml>",
    ],
    "New York/Los Angeles,Los Angeles/Reno": [
        "New York,Los Angeles\nLos Angeles,Reno",
        '"New York" "Los Angeles"\n"Los Angeles" Reno',
        "New York      Los Angeles\nLos Angeles   Reno",
        "New York - Los Angeles\nLos Angeles - Reno",
        "New York-Los Angeles\nLos Angeles-Reno",
        "New York: Los Angeles\nLos Angeles: Reno",
        "[(New York, Los Angeles), (Los Angeles, Reno)]",
    ],
    "Jon-Snow/Arya-Stark,Arya-Stark/Hodor": [
        "Jon-Snow,Arya-Stark\nArya-Stark,Hodor",
        "Jon-Snow Arya-Stark\nArya-Stark Hodor",
        "Jon-Snow,Arya-Stark,3\nArya-Stark,Hodor,12",
        "Jon-Snow -- Arya-Stark\nArya-Stark -- Hodor",
    ],
    "n-1/n-2,n-2/n-3": ["n-1,n-2,5\nn-2,n-3,1", "n-1 n-2 5\nn-2 n-3 1", "n-1\tn-2\nn-2\tn-3"],
    "#a/#b,#b/#c": ["#a,#b\n#b,#c", "source,target\n#a,#b\n#b,#c"],
    "GO:1/GO:2,GO:2/GO:3": ["GO:1\tGO:2\nGO:2\tGO:3"],
    "v1/v2,v3/v4": ["v1,v2\nv3,v4"],
    "source/a,a/target": ["source a\na target"],
    "[a]/[b],[b]/c": ["[a],[b]\n[b],c"],
    "-1/2,2/-3": ["-1 2\n2 -3", "-1,2\n2,-3"],
    "r1/c1,r1/c2,r2/c1": [
        "% bip unweighted\n1 1\n1 2\n2 1",
    ],
    "1/2,1/3,1/4,2/3,2/4,3/4": ["1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3"],
    "0/1,0/2,0/3": ["0 1 2 3\n1\n2\n3", "0,1,2,3\n0,2,5,1\n2,0,0,0\n5,0,0,0\n1,0,0,0"],
    "A/B": ["A B", "A,B", "A-B", "(A, B)", "[('A', 'B')]", '{"A": ["B"]}', "{A, B}"],
}

BROKEN = [
    ('a,b\nb,"c\nc,d', "never closed.*line 2"),
    ("A-B\nB-\nC-D", "line 2"),
    ("alpha\nbeta\ngamma", "No edges"),
    ("source,target\n", "empty"),
    ("# nothing\n", "empty"),
    ("Id,Label\n1,Ana\n2,Ben", "table of vertices"),
    ("This is the list of things to do.\nIt is not a graph at all.", "prose"),
    ("<!DOCTYPE html><html></html>", "web page"),
    ("dl n=3\nformat = fullmatrix", "UCINET"),
    ("0 1 0\n1 0\n0 1 0", "2 entries, not 3.*line 2"),
    (",A,B,C\nA,0,1,0\nB,1,0\nC,0,1,0", "2 entries, not 3.*line 3"),
    (",A,B,C\nA,0,1,0\nB,1,0,?\nC,0,1,0", r"'\?'.*line 3"),
    (",A,B,C\nA,0,1,0\nB,1,0,1\nB,0,1,0", "named 'B'.*line 4"),
    ("p ds 3 2\n1 2\n0 1", "line 3"),
    ("p ds 3 2\n1 2\n2", "two vertices.*line 3"),
    ("p ds 3 2\n1 x", "'x'.*line 2"),
    ("p ds 3\n1 2", "line 1"),
    ("p hs 3 2\n1 2 3", "hitting set"),
    ("graph [\n node [ id 1 ]\n edge [ source 1 target 2 ]\n]", "'2'.*line 3"),
    ("graph [\n node [ id 1 ]\n node [ id 1 ]\n]", "line 3"),
    ("graph [\n node [ id 1 ]\n node [ id", "line 3"),
    ("graph [\n node [ id 1\n node [ id 2 ]\n]", "line 2"),
    ("graph {\n a -- b\n c --\n}", "line 4"),
    ("graph {\n a -- b\n", "line 2"),
    ("*Vertices 2\n*Edges\n1 3", "line 3"),
    ("*Vertices 2\n*Matrix\n0 1\n1", "line 2"),
    ("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 3", "line 3"),
    ("<graphml><graph>\n<edge source='a'/></graph></graphml>", "no target.*line 2"),
    ('{"nodes": [\n{"id": 1},\n{"id"', "line 3"),
    ('{"nodes": [{"name": "a"}], "links": [{"source": 0, "target": 4}]}', "position 4"),
    ('{"name": "domset", "version": 3}', "Expected nodes"),
    ("[1, 2, 3]", "pair"),
    (">>graph6<<IheA@", "characters"),
]


def described(graph):
    return {
        frozenset(map(str, part)) for part in [*graph.edges, *([v] for v in graph if not graph[v])]
    }


@pytest.mark.parametrize(
    ("text", "expected"), [(text, graph) for graph, texts in FORMS.items() for text in texts]
)
def test_a_form_gives_its_graph(text, expected):
    wanted = {frozenset(part.split("/")) for part in expected.split(",")}
    assert described(read_bytes(text.encode())) == wanted


@pytest.mark.parametrize(("text", "message"), BROKEN)
def test_a_broken_text_is_refused_with_its_cause(text, message):
    with pytest.raises(GraphError, match=message):
        read_bytes(text.encode())


@pytest.mark.parametrize("row", INDEX, ids=lambda row: row["file"])
def test_an_awkward_file_gives_what_its_index_says(row):
    path = FILES / row["file"]
    if row["expect"] == "refuse":
        with pytest.raises(GraphError, match=row["word"] or "not a graph"):
            read_graph(path)
    elif row["expect"] == "ask":
        assert row["word"] in " ".join(read_graph(path).graph["notes"])
    else:
        graph = read_graph(path)
        assert (len(graph), graph.size()) == (int(row["n"]), int(row["m"]))
        assert not row["word"] or row["word"] in map(str, graph)
