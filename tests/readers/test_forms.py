"""Each form that people bring gives exactly the graph that they meant."""

import contextlib
import csv
import random
from pathlib import Path

import pytest

from domset import GraphError, read_graph
from domset.readers import read_bytes
from tests.mutations import mutated

FILES = Path(__file__).parents[1] / "fixtures" / "files"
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
        "n = 4\n0 1\n1 2",
        "n = 4, m = 2\n0 1\n1 2",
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
PASTED = {
    "1/2,2/3,3/4": [
        "1.0,2.0\n2.0,3.0\n3.0,4.0",
        ",source,target,w\n0,1,2.0,0.5\n1,2,3.0,1.0\n2,3,4.0,2.0",
        "# u v\n1.000e+00 2.000e+00 5.0e-01\n2.000e+00 3.000e+00 1.5e+00\n"
        "3.000e+00 4.000e+00 2.0e+00",
        "[[1. 2.]\n [2. 3.]\n [3. 4.]]",
        '{"edges": [[1, 2.0], [2, 3.0], [3, 4.0]]}',
        "1: 2.0\n2: 3.0\n3: 4.0",
        ",1.0,2.0,3.0,4.0\n1,0,1,0,0\n2,1,0,1,0\n3,0,1,0,1\n4,0,0,1,0",
        "0 4 -1 -1\n4 0 2 -1\n-1 2 0 7\n-1 -1 7 0",
        "-1 1 -1 -1\n1 -1 1 -1\n-1 1 -1 1\n-1 -1 1 -1",
        "[[0, 4.5, -1, -1], [4.5, 0, 2, -1], [-1, 2, 0, 7], [-1, -1, 7, 0]]",
        "0 4 999 999\n4 0 2 999\n999 2 0 7\n999 999 7 0",
        "0 4 INF INF\n4 0 2 INF\nINF 2 0 7\nINF INF 7 0",
        "0 -1 0 0\n-1 0 1 0\n0 1 0 -1\n0 0 -1 0",
        "0 -1 0 0\n-1 0 3 0\n0 3 0 2\n0 0 2 0",
        "0 1 0 0\n1 0 1 0\n0 1 0 1\n0 0 1 0\n\n0 1 1\n1 0 1\n1 1 0",
        "0100\n1010\n0101\n0010\n\n0111\n1000\n1000\n1000",
        "1 2\n2 1 3\n3 2 4\n4 3\n\n1 2 3\n2 1\n3 1",
        "Graph 1\n1: 2\n2: 1 3\n3: 2 4\n4: 3\n\nGraph 2\n1: 3\n2: 3\n3: 1 2",
        "2\n4 3\n1 2\n2 3\n3 4\n3 2\n1 3\n2 3",
        "4 3\n1 2\n2 3\n3 4\n\n3 2\n1 3\n2 3",
        "1 2\n\n2 3\n\n3 4",
        "1: 2\n2: 1 3\n3: 2 4\n4: 3\n1: 3\n3: 1",
        "Graph 1\n1 2\n2 3\n3 4\nGraph 2\n1 3",
        "0 4 0 0\n4 0 2 0\n0 2 0 7\n0 0 7 0\n\n0 1 2\n1 0 3\n2 3 0",
        "source;target\n1;2,0\n2;3,0\n3;4,0\n4;nan",
        "from,to,w\n1,2,heavy\n3,2,1\n3,4,2",
        "1 2\n2 3\n#\n3 4",
        "p ds 4 3\n1 2\n2 3\n3 4\np ds 2 1\n1 2",
        '[{"nodes": [1], "edges": [[1, 2], [2, 3], [3, 4]]}, {"nodes": [9], "edges": []}]',
        "from,to,length\nid,id,m\n1,2,3\n2,3,4\n3,4,5",
        "n = 4\nm = 3\nedges = [(1, 2), (2, 3), (3, 4)]",
        "n = 4, isConnected = [[0,1,0,0],[1,0,1,0],[0,1,0,1],[0,0,1,0]]",
        "% c\n" * 150 + "4 3\n2\n% c\n1 3\n2 4\n3",
        "4 3 011 0\n9 2 5\n9 1 5 3 5\n9 2 5 4 5\n9 3 5",
        "graph [ node [ id +1 ] node [ id 02 ] node [ id 3 ] node [ id 4 ] node [ id 5 isGroup 1 ]"
        " edge [ source 1 target 2 ] edge [ source 2 target 003 ] edge [ source 3 target 4 ] ]",
        "DL N=4\nDATA:\n0 1 0 0 1 0 1 0\n0 1 0 1 0 0 1 0",
        "dl n = 4, format = lowerhalf, diagonal = absent\ndata:\n1\n0 1\n0 0 1",
        "dl n 4 format upperhalf\ndata:\n0 1 0 0\n0 1 0\n0 1\n0",
        "dl n=4 nm=2\nmatrix labels: a, b\ndata:\n0 1 0 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n" + "1 " * 16,
        "dl\nn=4\nformat=nodelist1\ndata:\n2 1 3\n3 4",
        "1\n2\n3\n4\n#\n1 2\n2 3\n3 4",
        r"\draw (0,0) -- (1,0) -- (1,1) -- (0,1);",
        r"""\begin{tikzpicture}
        \foreach \p in {(0,0), (1,0), (2,0), (3,0)} \fill \p circle (2pt);
        \draw (0,0) -- (1,0) -- ++(1,0) -- (2.5,1) -- (3,0); \node at (1,-3) {A path};
        \end{tikzpicture}""",
        r"""\def\n{4}\begin{tikzpicture}[every node/.style={draw,circle}]
        \foreach \i in {1,...,\n} { \node (\i) at ({360/\n*(\i-1)}:2cm) {$\i$}; }
        \foreach \i [evaluate=\i as \j using int(\i+1)] in {1,2,3} \draw (\i) -- (\j);
        \end{tikzpicture}""",
        r"""\begin{tikzpicture}\foreach \i in {1,2,...,4} \node (n\i) at (\i,0) {\i};
        \foreach \i in {1,...,4} \foreach \j in {1,...,4} {
          \pgfmathtruncatemacro{\k}{\j-\i} \ifnum\k=1 \draw (n\i) to (n\j); \fi }
        \end{tikzpicture}""",
    ],
    "1.10/1.1,1.1/2.0": ["1.10,1.1\n1.1,2.0"],
    "f(x)/g(x),g(x)/a=1": ["f(x),g(x)\ng(x),a=1"],
    "Тверь/Тула,Тула/Псков": ["Город А;Город Б\nТверь;Тула\nТула;Псков"],
    "1/2,2/3": ["-1 4 -1\n4 -1 2\n-1 2 -1"],
    "007/7,7/2.0": ["007 7\n7 2.0"],
    "1/2,1/3,2/3": [
        "0 1 -1\n1 0 1\n-1 1 0",
        r"\draw (0,0) node {1} -- (1,0) node {2} -- (0,1) node {3} -- cycle;",
        r"\node (1) {1}; \node (2) {2}; \node (3) {3}; \draw (1) -- (2) -- (3) -- cycle;",
    ],
    "0/1,1/2,3": [
        "n = 4, edges = [[0,1],[1,2]]",
        "Example 1:\n\nInput: n = 4, edges = [[0,1],[1,2]], k = 0\nOutput: 2\nExplanation: so.",
        "numCourses = 4, prerequisites = [[1,0],[2,1]]",
        "edges = [[0,1,5],[1,2,7]], n = 4",
        "int n = 4;\nint[][] edges = {{0, 1}, {1, 2}};",
        "const n = 4;\nconst edges = [[0, 1], [1, 2]];",
        "V = 4\nedges[][] = [[0, 1], [1, 2]]",
        "N = 4  # towns\nroads = [(0, 1), (1, 2)]",
        '{"n": 4, "edges": [[0, 1], [1, 2]]}',
        "n = 4, adj = [[1], [0, 2], [1], []]",
    ],
    "A/B,B/C,D": [
        "from,to,km\n,,km\nA,B,1\nB,C,2\nD",
        "Roads\nSource;Target;Time\n(town);(town);[min]\nA;B;1\nB;C;2\nD",
        "source,target\ntext,text\nA,B\nB,C\nD",
        "from,to,length\nvon,nach,Länge\nA,B,1\nB,C,2\nD",
        "strict /* a */ digraph // b\n /* c */ G /* d */ { A -> B -> C; D }",
        '<gexf><graph><nodes><node id="g"><nodes><node id="A"/><node id="B"/></nodes></node>'
        '<node id="h"/><node id="C" pid="h"/><node id="D"/></nodes><edges>'
        '<edge source="A" target="B"/><edge source="B" target="C"/></edges></graph></gexf>',
        '<g:graphml xmlns:g="u"><g:graph><node xmlns="other" id="x"/><o:edge xmlns:o="o"/>'
        '<g:node id="D"><g:data><g:node id="y"/></g:data></g:node>'
        '<g:edge source="A" target="B"/><g:edge source="B" target="C"/></g:graph></g:graphml>',
        "flowchart LR\n  A --> B --> C\n  D",
        "graph TD; A---B; B-.->C; D;",
        "graph TD A-->B\nB==>C\nD",
        "graph\n  B --> A & C\n  C ~~~ D",
        "%% towns\nflowchart TB\n a[A] -->|one| b(B)\n b -- two words --> c{C}\n d((D))",
        'graph LR\n a(["A"]) <--> b[(B)]\n b -. "x" .-> c{{C}}:::big\n d>D]\n'
        " classDef big fill:#f9f;",
        "graph LR\n a[/A/] o--o b[[B]]\n b == yes ==> c([C])\n d(((D)))\n style a fill:#fff",
        "---\ntitle: Towns\n---\nflowchart LR\n subgraph s [North]\n direction TB\n A --x B\n end\n"
        " subgraph The south\n C\n D\n end\n B ----> C\n linkStyle 0 stroke:red",
        'flowchart LR\n a@{ shape: rect, label: "A" } e1@--> B\n B--text-->C\n D\n'
        " e1@{ animate: true }",
        "# Towns\n\nSee this:\n\n```mermaid\ngraph LR\n A --- B --- C\n D\n```\nThat is all.",
        "a[A] --> b[B]\nb --> C\nD",
        "B pp A C\nD",
        "user,item,x,y\nA,B,1,2\nB,C,3,4\nD,,5,6",
        r"\tikz \graph [nodes={draw}] { {A, c/$C$} ->[red] B -!- D; A -- B };",
        r"""\newcommand{\vertex}[2]{\node[v] (#1) at (#2,0) {#1};}\begin{tikzpicture}
        \vertex{A}{0} \vertex{B}{1} \vertex{C}{2} \node[red] (D) at (4,0) {D};
        \path[edge] (A) -- (B) \foreach \v in {C} { -- (\v) }; \end{tikzpicture}""",
        "A\tinteracts with\tB\nB\tpd\tC\nD",
        "1 A\n2 B\n3 C\n4 D\n#\n1 2 an edge\n2 3",
        "nodedef> name VARCHAR,label VARCHAR,color VARCHAR\n1,'A','1,2,3'\n2,\"B\",\n3,C\n4,D\n"
        "edgedef> node1 VARCHAR,node2 VARCHAR,directed BOOLEAN\n1,2,true\n'2','3',false",
        "nodedef>name\nA\nB\nC\nD\nedgedef>node1,node2\nA,B\nB,C",
        "dl n=4 format=fullmatrix\nlabels:\nA,B\nC,D\ndata:\n0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0",
        'DL N=4\nFORMAT = FULLMATRIX DIAGONAL PRESENT\nROW LABELS:\n"A"\n"B"\nC\nD\n'
        "COLUMN LABELS:\nA\nB\nC\nD\nDATA:\n0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0",
        "dl n=4\nlabels embedded\ndata:\nA B C D\nA 0 1 0 0\nB 1 0 1 0\nC 0 1 0 0\nD 0 0 0 0",
        "dl n=4 format=edgelist1\nlabels embedded:\ndata:\nA B 2\nb C 1\nC D 0",
        "dl n=4, format=nodelist1\nlabels: A B C D\nlabels embedded\ndata:\nB A C",
        "dl nr=2, nc=2\nrow labels: A C\ncol labels: B D\ndata:\n1 0\n1 0",
        "dl nr=2 nc=2 format=nodelist2\nlabels embedded\ndata:\nB A C\nD",
        r"""\documentclass{standalone}\usepackage{tikz}\tikzstyle{v}=[circle, draw]
        \begin{document}\begin{tikzpicture}[>=stealth, node distance=2cm] % (x) -- (y);
        \node[v] (a) {$A$}; \node[v, right=of a] (b) {B}; \node[v] (c) [below of=b] {\textbf{C}};
        \node (d) [v] at (5,5) {D}; \node (t) at (0,9) {Figure 1};
        \path[->] (a) edge[bend left] node[above] {3} (b) (b) edge (c) edge [loop above] ();
        \end{tikzpicture}\end{document}""",
        r"""\begin{tikzpicture}
        \foreach \name/\x in {A/0, B/1, C/2, D/3}
          \node[fill, label=above:$\name$] (v\x) at (\x,0) {};
        \foreach \u/\v in {0/1, 1/2} \draw[thick] (v\u.east) to[out=20] node {w} (v\v.west);
        \draw[help lines] (0,0) grid (3,3); \end{tikzpicture}""",
        r"""\begin{tikzpicture}\coordinate (A) at (0,0); \coordinate (B) at (1,0);
        \coordinate (C) at (2,1); \coordinate (D) at (3,0); \draw (A) -- (B)
          .. controls (1,1) .. (C);
        \foreach \p in {A,...,D} \filldraw (\p) circle [radius=2pt] node[below] {\p};
        \end{tikzpicture}""",
        r"""\tikz{\draw (0,0) node[draw] (a) {A} -- (1,0) node[draw] {B}
          -- (2,0) node[draw] {C};
        \begin{scope}[xshift=5cm] \node[draw] at (0,0) {D}; \end{scope}}""",
        r"\tikz{\node[draw] {B} child {node {A}} child {node {C}}; \node[draw] at (4,0) {D};}",
        r"""\begin{tikzpicture}\Vertex[x=0,y=0]{A}\Vertex[x=1,y=0]{B}\Vertex[x=2,L=$C$]{c}
        \Vertex[x=3]{D}\Edge[label=2](A)(B)\Edges(B,c)\end{tikzpicture}""",
        r"""\begin{tikzpicture}\begin{pgfonlayer}{nodelayer}
        \node [style=dot] (0) at (0, 0) {A}; \node [style=dot] (1) at (1, 0) {B};
        \node [style=dot] (2) at (2, 0) {C}; \node [style=dot] (3) at (3, 0) {D};
        \end{pgfonlayer}\draw (0.center) to (1); \draw (1) to (2);\end{tikzpicture}""",
    ],
    "Old Mill/Ford": ["dl n=2\nlabels: Old Mill, Ford\ndata:\n0 1\n1 0"],
    "g/B,A": [
        '<graphml><graph><node id="g"><graph><node id="A"/></graph></node><node id="B"/>'
        '<edge source="g" target="B"/></graph></graphml>',
        "graph TD\n subgraph g\n A\n end\n g --> B",
    ],
}
TEXTS = [(text, graph) for forms in (FORMS, PASTED) for graph in forms for text in forms[graph]]

BROKEN = [
    ("import networkx as nx\nG = nx.Graph()\nG.add_edge(1, 2)", "code.*line 1"),
    ("G = nx.Graph()\nG.add_edge(1, 2)\nG.add_edge(2, 3)", "code"),
    ("G = nx.Graph()\nG.add_edges_from([(1, 2), (2, 3)])", "code"),
    ("g.addEdge(0, 1);\ng.addEdge(1, 2);", "code"),
    ("g <- make_graph(c(1,2, 2,3))\nplot(g)", "code"),
    ("#include <stdio.h>\nint main() {\n return 0;\n}", "code"),
    ("SELECT a, b FROM edges;", "code"),
    ("CREATE (a)-[:KNOWS]->(b)", "code"),
    ("edge(a, b).\nedge(b, c).", "code"),
    ("<ul>\n<li>a b</li>\n<li>b c</li>\n</ul>", "markup"),
    ("nodes:\n  - id: a\n  - id: b\nedges:\n  - source: a\n    target: b", "markup"),
    ("\\documentclass{article}\n\\begin{document}\nHi there\n\\end{document}", "markup"),
    ("nodes:\n- a\n- b\nedges:\n- [a, b]", "markup"),
    ("0.5 1.5\n2.5 3.1\n4.2 0.3", "radius"),
    ("@startuml\na --> b\n@enduml", "PlantUML"),
    ("sequenceDiagram\n A->>B: hi", "Mermaid"),
    ("subgraph x {\n a -- b\n}", "code"),
    ("graph TD\n A --> B\n B -> C", "Mermaid.*line 3"),
    ("graph TD\n A[open --> B", "line 2"),
    ("\\node (a) {};\n\\draw (a) -- (b);", "'b'.*line 2"),
    ("\\node (a) {};\n\\node (b) {}\n\\draw (a) -- (b);", "';' is missing.*line 2"),
    ("\\tikz \\graph { subgraph K_n [n=4] };", "list the edges"),
    ("\\tikz \\foreach \\i in {1,...,99999999} {}", "limit"),
    ("\\def\\a{\\a}\\tikz \\a", "limit"),
    ("dl n=3\ndata:\n0 1 0\n1 0", "ends before.*line 4"),
    ("dl n=2 format=edgelist1\ndata:\n1 3", "line 3"),
    ("nodedef>name\na\nedgedef>node1,node2\na", "line 4"),
    ('a,b\nb,"c\nc,d', "never closed.*line 2"),
    ("A-B\nB-\nC-D", "line 2"),
    ("alpha\nbeta\ngamma", "No edges"),
    ("source,target\n", "empty"),
    ("# nothing\n", "empty"),
    ("Id,Label\n1,Ana\n2,Ben", "table of vertices"),
    ("This is the list of things to do.\nIt is not a graph at all.", "prose"),
    ("<!DOCTYPE html><html></html>", "web page"),
    ("dl n=3\nformat = fullmatrix", "data:"),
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


@pytest.mark.parametrize(("text", "expected"), TEXTS)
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
        try:
            said = " ".join(read_graph(path).graph["notes"])
        except GraphError as error:
            said = str(error)
        assert row["word"] in said
    else:
        graph = read_graph(path)
        assert (len(graph), graph.size()) == (int(row["n"]), int(row["m"]))
        assert not row["word"] or row["word"] in map(str, graph)


@pytest.mark.parametrize("name", ["a.py", "a.yaml", "a.tex", "a.tgf", "a.gdf", "a.dl", "a.metis"])
def test_a_file_that_is_not_what_its_suffix_says_is_refused(name):
    with pytest.raises(GraphError):
        read_bytes(b"Ana Ben\nBen Cem", name)
    assert read_bytes(b"Ana Ben\nBen Cem", name, format="edgelist").size() == 2


def test_the_suffix_tells_metis_whose_count_of_edges_is_off():
    assert described(read_bytes(b"3 4\n2 3\n1\n1", "a.graph")) == {frozenset("12"), frozenset("13")}


@pytest.mark.parametrize("expected", PASTED)
def test_a_mutated_text_gives_a_graph_or_a_graph_error(expected):
    rng = random.Random(expected)
    for text in PASTED[expected] * 8:
        faulty = mutated(text, rng, "{}[]()\\\"',;:-#\n0")
        with contextlib.suppress(GraphError):
            graph = read_bytes(faulty.encode(), directed=rng.random() < 0.3)
            assert {type(node) for node in graph} in ({int}, {str}, set())
