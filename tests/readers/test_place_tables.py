"""Points and distances, as people lay them out."""

import random

import networkx as nx
import pytest

from domset import GraphError
from domset.readers import open_files, read_bytes

# With a radius of 5, each is a path on the first three places.
NAMED = [
    "name,x,y\nA,0,0\nB,3,4\nC,6,8\nD,20,20",
    "Masts\n\nSite;X (km);Y (km)\nA;0,5;0\nB;3,5;4\nC;6,5;8\nD;-20;20",
    "y\tx\tlabel\n0\t0\tA\n4\t3\tB\n8\t6\tC\n20\t20\tD",
    "id,name,easting,northing\n7,A,0,0\n8,B,3,4\n9,C,6,8\n3,D,20,20",
    ",place,x_coord,y_coord\n0,A,0,0\n1,B,3,4\n2,C,6,8\n3,D,20,20",
    "name,x,y\n-,km,km\nA,0,0\nB,3,4\nC,6,8\nD,20,20",
    "name x y\nA 0 0\nB -3 4\nC -6 8\nD 20 20",
    '"x" "y"\n"A" 0 0\n"B" 3 4\n"C" 6 8\n"D" 20 20',
    "A,0,0\nB,3,4\nC,6,8\nD,20,20",
    "City,Latitude,Longitude\nA,0,179.97\nB,0,-179.99\nC,0,-179.95\nD,50,0",
    "Ort;Längengrad;Breitengrad\nA;7,00;60\nB;7,08;60\nC;7,16;60\nD;8;60",
    'stop_id,stop_name,stop_lat,stop_lon\n1,A,"1,00",2\n2,B,"1,04",2\n3,C,"1,08",2\n4,D,3,2',
    "name,lat,lng\nA,0°2′S,9°W\nB,0°0′N,9°W\nC,0°2′N,9°W\nD,0°2′N,9°E",
    '{"A": [0, 0], "B": [3, 4], "C": [6, 8], "D": [20, 20]}',
    str([{"name": n, "x": x, "y": 0} for n, x in zip("ABCD", (0, 5, 10, 20), strict=True)]),
    str(
        {
            "type": "FeatureCollection",
            "features": [
                {"properties": {"name": n}, "geometry": {"coordinates": [x, 0]}}
                for n, x in zip("ABCD", (0, 0.04, 0.08, 9), strict=True)
            ],
        }
    ),
    ",A,B,C,D\nA,0,5,9,20\nB,5,0,4,15\nC,9,4,0,11\nD,20,15,11,0",
    "Road km\nkm;A;B;C;D\nA;-;4,5;9;20\nB;4,5;-;4;15\nC;9;4;-;11\nD;20;15;11;-",
    "A,B,C,D\n0,5,9,20\n5,0,4,15\n9,4,0,11\n20,15,11,0",
    "4\nA 0 5 9 20\nB 5 0 4 15\nC 9 4 0 11\nD 20 15 11 0",
    ",A,B,C,D\nA,0,,,\nB,5,0,,\nC,9,4,0,\nD,20,15,11,0",
    ",A,B,C,D\nA,,,,\nB,5,,,\nC,9,4,,\nD,20,15,11,",
    ",A,B,C,D\nA,,5,9,20\nB,,,4,15\nC,,,,11\nD,,,,",
    ",A,B,C,D\nA,0,5,9,20\nB,0,0,4,15\nC,0,0,0,11\nD,0,0,0,0",
    ",B,C,D\nA,5,9,20\nB,,4,15\nC,,,11",
    "  A B C\nB 5\nC 9 4\nD 20 15 11",
    "  A B C D\nA 0 5 9 20\nB 0 4 15\nC 0 11\nD 0",
    "A\nB 5\nC 9 4\nD 20 15 11",
    "A\n5,B\n9,4,C\n20,15,11,D",
    ",A,B,C,D\nA,0,5,0,0\nB,5,0,4,0\nC,0,4,0,11\nD,0,0,11,0",
    ",A,B,C,D\nA,0,5,-1,inf\nB,5,0,4,-1\nC,-1,4,0,11\nD,inf,-1,11,0",
    "from,to,lanes,km\nA,B,9,5\nA,C,1,9\nB,C,9,4\nC,D,1,11",
    ",a,b,c,d\nA,0,5,9,20\nB,5,0,4,15\nC,9,4,0,11\nD,20,15,11,0",
    ",A,B,C,D,Note\nA,0,5,9,20,ok\nB,5,0,4,15,ok\nC,9,4,0,11,ok\nD,20,15,11,0,ok",
    "A B 5\nA C 9\nB C 4\nC D 11",
]
NUMBERED = [
    "x,y\n0,0\n3,4\n6,8\n20,20",
    "0 0\n3 4\n6 8\n20 20",
    "1 0 0\n2 3 4\n3 6 8\n4 20 20",
    "[(0, 0), (3, 4), (6, 8), (20, 20)]",
    "name,x,y\nA,0,0\nA,3,4\nC,6,8\nD,20,20",
    "0 5 9 20\n5 0 4 15\n9 4 0 11\n20 15 11 0",
    "0\n5 0\n9 4 0\n20 15 11 0",
    "5\n9 4\n20 15 11",
    "5 9 20\n4 15\n11",
    ",1,2,3,4\n1,0,5,9,20\n2,5,0,4,15\n3,9,4,0,11\n4,20,15,11,0",
    "[[0, 5, 9, 20], [5, 0, 4, 15], [9, 4, 0, 11], [20, 15, 11, 0]]",
    "4\n0 0\n3 4\n6 8\n20 20",
    "1 2 5\n1 3 9\n2 3 4\n3 4 11",
]


@pytest.mark.parametrize("text", NAMED + NUMBERED)
def test_places_within_the_radius_are_joined(text):
    graph = read_bytes(text.encode(), radius=5)
    a, b, c, d = "ABCD" if text in NAMED else (1, 2, 3, 4)
    assert (list(graph), list(graph.edges)) == ([a, b, c, d], [(a, b), (b, c)])


@pytest.mark.parametrize(
    "text", [*NAMED[:8], *NAMED[9:13], *NAMED[14:29], NUMBERED[0], *NUMBERED[4:7]]
)
def test_without_a_radius_the_message_asks_for_one_and_the_app_finds_one(text):
    try:
        said = " ".join(read_bytes(text.encode()).graph["notes"])
    except GraphError as error:
        said = str(error)
    assert "radius" in said
    opened = open_files([("", text.encode())])
    assert len(opened.places.nodes) == 4
    assert opened.graph.graph["radius"] == opened.places.connecting_radius()


def test_points_become_positions_and_other_numbers_attributes():
    graph = read_bytes(b"name;x;y;Cost;kind\nA;1,5;2;3;farm\nB;0;0;n/a;mill", radius=1)
    assert dict(graph.nodes(data=True)) == {
        "A": {"pos": (1.5, 2), "Cost": 3},
        "B": {"pos": (0, 0), "Cost": "n/a"},
    }


def test_the_columns_of_points_can_be_chosen():
    text = b"p,cost,e,n\nA,9,0,0\nB,1,3,4"
    assert read_bytes(text, format="points", columns=("e", "n"), radius=5).has_edge("A", "B")


def test_distances_that_differ_by_direction_give_arcs():
    graph = read_bytes(b",A,B,C\nA,0,1,9\nB,7,0,2\nC,9,2,0", radius=5, directed=True)
    assert set(graph.edges) == {("A", "B"), ("B", "C"), ("C", "B")}


@pytest.mark.parametrize(
    ("text", "radius", "message"),
    [
        ("name,lat,lon\nA,1,2\nB,95,2", 1, "latitude '95'.*line 3"),
        ("name,x,y\nA,1,2\nB,,2\nC,3,3", 1, "empty.*line 3"),
        ("name,x,y\nA,1,2\nB,1,far", 1, "'far'.*line 3"),
        (",A,B,C\nA,0,1,-4\nB,1,0,2\nC,3,2,0", 1, "'-4'.*line 2"),
        ("A,B\nB,C", 1, "radius needs"),
        ("A,1,2,3\nB,4,5,6", 1, "radius needs"),
        ("p,e,n,cost\nA,0,0,1\nB,3,4,2", 1, "headed x and y"),
        ("graph { a -- b }", 1, "radius needs"),
        ("name,x,y\nA,1,2", -1, "radius must"),
        ("name,x,y\nA,1,2", float("nan"), "radius must"),
    ],
)
def test_bad_places_are_refused_with_the_cause(text, radius, message):
    with pytest.raises(ValueError, match=message):
        read_bytes(text.encode(), radius=radius)


@pytest.mark.parametrize(
    "text",
    [
        ",p,q,r\nA,0,9,2\nB,9,3,9",
        "site,p,q,r\nA,0,9,2\nB,9,3,9",
        "site,p,q,r,note\nA,0,9,2,old\nB,9,3,9,",
        "site,address,p,q,r\nA,Mill Lane,0,9,2\nB,The Quay,9,3,9",
        "client,A,B\np,0,9\nq,9,3\nr,2,9",
        "site,client,km\nA,p,0\nA,r,2\nB,q,3",
        "customer,depot,km\np,A,0\nr,A,2\nq,B,3",
        "from,to,km\nA,p,0\nA,q,9\nA,r,2\nB,p,9\nB,q,3\nB,r,9",
    ],
)
def test_sites_are_told_from_clients(text):
    graph = read_bytes(text.encode(), radius=5)
    roles = dict.fromkeys("AB", "site") | dict.fromkeys("pqr", "client")
    assert dict(graph.nodes(data="role")) == roles
    assert {"".join(sorted(edge)) for edge in graph.edges} == {"Ap", "Ar", "Bq"}
    assert "targets=clients, exclude=clients" in " ".join(graph.graph["notes"])


def test_text_beside_sites_and_clients_is_skipped_unless_it_may_hold_the_clients():
    rows = "A,Ely,1,9,2\nB,Rye,9,3,9\nC,Diss,4,4,8"
    opened = open_files([("", f"Site,Owner,Farm 1,Farm 2,Farm 3\n{rows}".encode())])
    assert list(opened.graph) == ["A", "B", "C", "Farm 1", "Farm 2", "Farm 3"]
    assert opened.places and "skipped ('Owner')" in opened.graph.graph["notes"][0]
    pairs = read_bytes(f"site,town,spring,summer,autumn\n{rows}".encode(), radius=5)
    assert list(pairs.edges) == [("A", "Ely"), ("C", "Diss")]


def test_roads_that_leave_one_town_are_no_sites_and_clients():
    graph = read_bytes(b"from,to,km\nA,B,1\nA,C,2\nA,D,3", radius=5)
    assert not nx.get_node_attributes(graph, "role")


@pytest.mark.parametrize("seed", range(5))
def test_routes_join_what_the_shortest_paths_bring_within_reach(seed):
    roads, rng = nx.connected_watts_strogatz_graph(14, 4, 0.3, seed=seed), random.Random(seed)
    nx.set_edge_attributes(roads, {edge: rng.randint(1, 9) for edge in roads.edges}, "weight")
    rows = "".join(f"{u},{v},{length}\n" for u, v, length in roads.edges(data="weight"))
    data, far = f"from,to,minutes\n{rows}".encode(), nx.floyd_warshall(roads)
    graph = read_bytes(data, radius=10, routes=True)
    near = {frozenset((u, v)) for u in roads for v in roads if 0 < far[u][v] <= 10}
    assert set(map(frozenset, graph.edges)) == near
    assert "--routes" not in " ".join(graph.graph["notes"])
    assert "--routes" in " ".join(read_bytes(data, radius=10).graph["notes"])
