"""Numbers on vertices, directions on edges, and a second file of vertices."""

import io
import json
import pickle

import networkx as nx
import pytest

from domset import GraphError, read_graph
from domset.graphs.writers import EXPORTS, Answer
from domset.readers import open_files, preview_files, read_bytes


def saved(write):
    def writer(graph):
        file = io.BytesIO()
        write(graph, file)
        return file.getvalue()

    return writer


def write_gexf(graph, file):
    """GEXF gives an attribute one type, so costs among which is a word are all written as text."""
    costs, graph = nx.get_node_attributes(graph, "Cost"), graph.copy()
    if any(isinstance(cost, str) for cost in costs.values()):
        nx.set_node_attributes(graph, {node: str(cost) for node, cost in costs.items()}, "Cost")
    nx.write_gexf(graph, file)


WRITERS = {
    "gml": saved(nx.write_gml),
    "graphml": saved(nx.write_graphml),
    "gexf": saved(write_gexf),
    "node-link": lambda graph: json.dumps(nx.node_link_data(graph, edges="links")).encode(),
    "cytoscape": lambda graph: json.dumps(nx.cytoscape_data(graph)).encode(),
    **{
        f"our {key}": lambda graph, key=key: EXPORTS[key].write(Answer(graph, frozenset(graph), 1))
        for key in ("gml", "graphml", "dot")
    },
}


@pytest.mark.parametrize("kind", WRITERS)
@pytest.mark.parametrize("costs", [[2.5, 1e-7, -1.0, None], [3, "n/a", 0, 7]])
def test_costs_and_directions_read_back(kind, costs):
    graph = nx.DiGraph(["ab", "ba", "cb", "cd"])
    for node, cost in zip("abcd", costs, strict=True):
        graph.nodes[node].update({"town": "Ely"} | ({} if cost is None else {"Cost": cost}))
    found = read_bytes(WRITERS[kind](graph), directed=True)
    assert set(found.edges) == set(graph.edges)
    assert [cost for _, cost in found.nodes(data="Cost")] == costs
    assert "town" not in found.nodes["a"]


@pytest.mark.parametrize(
    "text",
    [
        '<graphml><key id="c" for="node" attr.name="weight"><default>2</default></key>'
        '<key id="e" for="edge" attr.name="weight"><default>9</default></key><graph>'
        '<node id="a"/><node id="b"><data key="c">5</data></node></graph></graphml>',
        '<gexf><graph><attributes class="node"><attribute id="0" title="weight"><default>2'
        '</default></attribute></attributes><nodes><node id="a"/><node id="b"><attvalues>'
        '<attvalue for="0" value="5"/></attvalues></node></nodes></graph></gexf>',
        "graph { node [weight=2, width=3]; a -- b; b [weight=5] }",
        "p edge 2 1\nn 1 2\nn 2 5\ne 1 2",
        "*Vertices 2\n*Edges\n1 2\n*Vector weight\n*Vertices 2\n2\n5",
        "nodes = [('a', {'weight': 2}), ('b', {'weight': 5})]\nedges = [('a', 'b')]",
    ],
)
def test_each_format_has_its_way_to_weigh_vertices(text):
    assert [data for _, data in read_bytes(text.encode()).nodes(data=True)] == [
        {"weight": 2},
        {"weight": 5},
    ]


@pytest.mark.parametrize(
    "text",
    [
        "a,b\nb,c\nc,b",
        "Source,Target,Type\na,b,Directed\nb,c,Undirected",
        "a -> b, b - c",
        "b <- a\nb <-> c",
        "a: b\nb: c\nc: b",
        ",a,b,c\na,0,1,0\nb,0,0,1\nc,0,1,0",
        "{'a': ['b'], 'b': ['c'], 'c': ['b']}",
        "digraph { a -> b; b -> c [dir=none] }",
        "*Vertices 3\n1 a\n2 b\n3 c\n*Arcs\n1 2\n*Edges\n2 3",
        '<graphml><graph edgedefault="undirected"><edge source="a" target="b" directed="true"/>'
        '<edge source="b" target="c"/></graph></graphml>',
        '<gexf><graph defaultedgetype="directed"><edges><edge source="a" target="b"/>'
        '<edge source="b" target="c" type="undirected"/></edges></graph></gexf>',
    ],
)
def test_an_edge_marked_undirected_goes_both_ways(text):
    arcs = {("a", "b"), ("b", "c"), ("c", "b")}
    graph = read_bytes(text.encode(), directed=True)
    assert set(graph.edges) == arcs == set(open_files([("", text.encode())]).arcs)
    assert "direction" not in " ".join(graph.graph["notes"]).lower()


@pytest.mark.parametrize("text", ["p ds 2 1\n1 2", "graph { 1 -- 2 }", "1-2", "% sym\n1 2"])
def test_an_undirected_file_has_no_arcs_of_its_own(text):
    assert set(read_bytes(text.encode(), directed=True).edges) == {(1, 2), (2, 1)}
    assert open_files([("", text.encode())]).arcs is None


@pytest.mark.parametrize(
    ("edges", "nodes"),
    [
        ("Source,Target\n1,2", "Id,Label,cost\n3,C,4\n1,A,2.5\n2,B,n/a"),
        ("A,B", "Our sites\n\nsite;cost\nC;4\nA;2,5\nB;n/a"),
        ("from,to\n1,2", ",name,id,cost\n0,A,1,2.5\n1,B,2,n/a\n2,C,3,4"),
        ("A,B", "Report,2024\nsite,cost\nC,4\nA,2.5\nB,n/a"),
        ("from,to\n0,1", ",name,cost\n0,A,2.5\n1,B,n/a\n2,C,4"),
        ("A B", "name,cost\n,€\nA,€2.50\nB,n/a\nC,€4\nTotal,6.5"),
        ("graph { A -- B }", "{'A': {'cost': 2.5}, 'B': {'cost': 'n/a'}, 'C': {'cost': 4}}"),
    ],
)
def test_a_table_of_vertices_adds_names_costs_and_isolated_vertices(edges, nodes):
    files = [("1.txt", edges.encode()), ("2.txt", nodes.encode())]
    opened = [pickle.loads(pickle.dumps(open_files(order))) for order in (files, files[::-1])]
    read = read_graph(io.StringIO(edges), nodes=io.StringIO(nodes))
    for graph in (read, *(each.graph for each in opened)):
        assert dict(graph.nodes(data="cost")) == {"A": 2.5, "B": "n/a", "C": 4}
        assert list(graph.edges) == [("A", "B")]


@pytest.mark.parametrize(
    "above", ["", "name\n", "Towns of the county\n\nTown\n", "All of our towns\n"]
)
def test_a_bare_list_of_vertices_may_have_a_title_and_spaces(above):
    nodes = io.StringIO(f"{above}Fort\nOld Mill\nFord")
    assert list(read_graph(io.StringIO("Old Mill,Ford"), nodes=nodes)) == [
        "Old Mill",
        "Ford",
        "Fort",
    ]


def test_files_that_do_not_belong_together_are_refused():
    edges = ("a.csv", b"from,to\nA,B")
    with pytest.raises(GraphError, match="names none"):
        open_files([edges, ("b.csv", b"Id,Label\n1,X")])
    with pytest.raises(GraphError, match=r"Both .* hold edges"):
        open_files([edges, edges])
    assert preview_files([("b.csv", b"Id,Label\n1,X"), edges]).rows[0] == ("from", "to")


@pytest.mark.parametrize(
    ("edges", "nodes", "costs"),
    [
        ("from,to\n0,1\n1,2", "name,group,cost\nA,1,5\nB,1,6\nC,2,7", {"A": 5, "B": 6, "C": 7}),
        ("from,to\n1,2\n2,3", "name,cost\nA,3\nB,1\nC,2", {"A": 3, "B": 1, "C": 2}),
        ("from,to\n1,2\n2,3", "cost\n3\n1\n2", {1: 3, 2: 1, 3: 2}),
        ("from,to\n1,2\n2,3", "cost,bus\n1,2\n2,3\n3,1", {1: 3, 2: 1, 3: 2}),
        ("edges = [('A','B')]\ncost = {'B': 3, 'A': 4}", None, {"A": 4, "B": 3}),
        ("n = 3\nroads = [[0,1],[1,2]]\ncost = [4,3,2]", None, {0: 4, 1: 3, 2: 2}),
        ("4 3\n5 6 7 8\n1 2\n2 3\n3 4", None, {1: 5, 2: 6, 3: 7, 4: 8}),
        (",A,B,C,cost\nA,0,1,0,4\nB,1,0,1,3\nC,0,1,0,2", None, {"A": 4, "B": 3, "C": 2}),
        ("cost,,A,B,C\n4,A,0,1,0\n3,B,1,0,1\n2,C,0,1,0", None, {"A": 4, "B": 3, "C": 2}),
        (
            "Our sites\n,A,B,C,cost\n,,,,EUR\nA,0,1,0,4\nB,1,0,1,3\nC,0,1,0,2\nTotal,1,2,1,9",
            None,
            {"A": 4, "B": 3, "C": 2},
        ),
        ("node,cost,neighbours\nA,4,B\nB,3,A C\nC,2,B", None, {"A": 4, "B": 3, "C": 2}),
        ("node,neighbour,cost\nA,B,4\nB,C,3", None, dict.fromkeys("ABC")),
        ("from,to\nA,B\nB,C", "id,A,B,C\ncost,4,3,2", {"A": 4, "B": 3, "C": 2}),
        ("0 1 0\n1 0 1\n0 1 0", ",name,cost\n0,A,5\n1,B,6\n2,C,7", {"A": 5, "B": 6, "C": 7}),
        ("0 1 0\n1 0 1\n0 1 0", "id,name,cost\n1,A,5\n2,B,6\n3,C,7", {"A": 5, "B": 6, "C": 7}),
        ("A,B", "name;cost\nA;1.200 €\nB;15 €", {"A": 1200, "B": 15}),
        ("A,B", "name;cost\nA;1.200\nB;950", {"A": 1200, "B": 950}),
        ("A,B", 'name,cost\nA,"$1,250"\nB,$15', {"A": 1250, "B": 15}),
        ("A,B", "name,cost\nA,1.125\nB,950", {"A": 1.125, "B": 950}),
    ],
)
def test_each_cost_reaches_its_vertex(edges, nodes, costs):
    graph = read_graph(io.StringIO(edges), nodes=nodes and io.StringIO(nodes))
    assert list(graph.nodes(data="cost")) == list(costs.items())


def test_ids_that_do_not_match_are_not_replaced_by_positions():
    with pytest.raises(GraphError, match="names none"):
        read_graph(io.StringIO("from,to\n1,2"), nodes=io.StringIO("bus,name\n11,A\n12,B"))
