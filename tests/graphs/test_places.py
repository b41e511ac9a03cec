import json
import math
import pickle
import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from domset import GraphError
from domset.graphs.places import Places


def places(points, on_globe=False):
    nodes = tuple(range(len(points)))
    return Places(nodes, tuple({"cost": v + 1} for v in nodes), np.array(points, float), on_globe)


def haversine(a, b):
    (lon1, lat1), (lon2, lat2) = map(math.radians, a), map(math.radians, b)
    across = math.cos(lat1) * math.cos(lat2) * math.sin((lon2 - lon1) / 2) ** 2
    return 2 * 6371.0088 * math.asin(math.sqrt(math.sin((lat2 - lat1) / 2) ** 2 + across))


@pytest.mark.parametrize("on_globe", [False, True])
def test_edges_and_the_connecting_radius_equal_those_of_all_pairs(on_globe):
    rng, distance = random.Random(0), haversine if on_globe else math.dist
    for _ in range(30):
        spread = rng.choice([0.01, 3, 90])
        points = [
            ((rng.uniform(-2, 2) * spread) % 360 - 180, rng.uniform(-1, 1) * spread)
            for _ in range(rng.randint(2, 40))
        ]
        full = nx.Graph()
        for u, v in combinations(range(len(points)), 2):
            full.add_edge(u, v, weight=distance(points[u], points[v]))
        sites = places(points, on_globe)
        longest = max(w for *_, w in nx.minimum_spanning_tree(full).edges(data="weight"))
        assert sites.connecting_radius() == pytest.approx(longest)
        assert nx.is_connected(sites.graph(sites.connecting_radius()))
        radius = longest * rng.uniform(0, 3)
        near = {(u, v) for u, v, weight in full.edges(data="weight") if weight <= radius}
        assert set(sites.graph(radius).edges) == near


def test_a_distance_equal_to_the_radius_counts():
    assert places([(0.1, 0), (0.4, 0)]).graph(0.3).size() == 1
    assert list(places([(1, 1), (2, 2), (1, 1)]).graph(0).edges) == [(0, 2)]
    assert places([(180, 0), (-180, 0)], True).graph(0).size() == 1
    assert places([(0, 0), (180, 0)], True).graph(math.inf).size() == 1


def test_the_map_is_true_to_scale_across_the_date_line():
    points = [(179, 60), (-179, 60), (179, 61)]
    west, east, north = (pos for _, pos in places(points, True).graph(1).nodes(data="pos"))
    assert west[0] < east[0] and west[1] < north[1]
    assert math.dist(west, east) == pytest.approx(haversine(*points[:2]), rel=1e-3)
    assert math.dist(west, north) == pytest.approx(111.2, rel=1e-3)


def test_too_many_edges_are_refused():
    crowd = places(np.random.default_rng(0).random((20_000, 2)))
    with pytest.raises(GraphError, match=r"radius of 2 .*limit"):
        crowd.graph(2)
    with pytest.raises(GraphError, match="limit of 1,000"):
        crowd.graph(0.002, max_edges=1000)


TABLE = Places(
    ("a", "b", "c"), ({},) * 3, None, False, np.array([[0, 1], [1, 2]]), np.array([2, 7.5])
)


@pytest.mark.parametrize("sites", [places([(0, 0), (1, 2), (3, 3)], True), TABLE])
def test_places_survive_json_and_pickling(sites):
    radius = sites.connecting_radius()
    stored = Places.from_document(json.loads(json.dumps(sites.to_document())))
    for copy in (stored, pickle.loads(pickle.dumps(sites))):
        assert nx.utils.graphs_equal(copy.graph(radius), sites.graph(radius))
    assert nx.is_connected(sites.graph(radius)) and not nx.is_connected(sites.graph(radius * 0.99))


@pytest.mark.parametrize(
    "change",
    [
        {"nodes": ["a", "a", "b"]},
        {"nodes": None},
        {"attributes": [{"cost": []}, {}, {}]},
        {"pairs": [[0, 3], [1, 2]]},
        {"pairs": [[0], [1, 2]]},
        {"lengths": [1, math.nan]},
        {"points": [[0, 0]]},
        {"points": [[0, 91]] * 3, "on_globe": True},
    ],
)
def test_a_damaged_document_is_refused(change):
    with pytest.raises(GraphError, match="damaged"):
        Places.from_document(TABLE.to_document() | change)
