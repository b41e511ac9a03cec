import networkx as nx
import pytest

from domset import bounds
from domset.algorithms import distances
from domset.algorithms.bounds import Measures, counting_bound
from domset.algorithms.events import Added
from domset.algorithms.greedy import greedy_set, greedy_steps
from domset.algorithms.problem import Problem
from domset.control import Control
from tests.known import atlas, random_graphs, small_random

MIXED = [
    *random_graphs(20, (5, 150)),
    nx.disjoint_union_all([nx.cycle_graph(70), nx.lollipop_graph(30, 110), nx.star_graph(5)]),
    nx.empty_graph(0),
]


def true_measures(graph):
    parts = sorted(nx.connected_components(graph), key=min)
    found = [nx.eccentricity(nx.Graph(graph.subgraph(part))).values() for part in parts]
    return list(map(len, parts)), list(map(min, found)), list(map(max, found))


def test_gamma_lies_between_the_bounds():
    for graph, gamma in atlas() + small_random():
        found = bounds(graph)
        assert found.lower <= gamma <= found.upper
        assert counting_bound(Problem.of(graph)) <= gamma


@pytest.mark.parametrize("words", [distances.EXACT_WORDS, 0])
def test_radii_and_diameters_are_exact(words, monkeypatch):
    monkeypatch.setattr(distances, "EXACT_WORDS", words)
    for graph in MIXED:
        measures = Measures.of(Problem.of(graph))
        found = measures.orders.tolist(), measures.radii.tolist(), measures.diameters.tolist()
        assert found == true_measures(graph)
        assert not measures.estimated


@pytest.mark.parametrize("time_limit", [None, 0])
def test_estimates_never_exceed_the_truth(time_limit, monkeypatch):
    monkeypatch.setattr(distances, "MAX_EXACT_ORDER", 0)
    for graph in MIXED:
        measures = Measures.of(Problem.of(graph), Control(time_limit))
        orders, radii, diameters = true_measures(graph)
        assert (measures.radii <= radii).all() and (measures.diameters <= diameters).all()
        assert measures.estimated == (max(orders, default=0) > 2)


def test_a_long_path_is_measured_by_sweeps():
    measures = Measures.of(Problem.of(nx.path_graph(20_001)))
    assert (measures.radii[0], measures.diameters[0], measures.estimated) == (10_000, 20_000, True)


@pytest.mark.parametrize("entries", [10, 200_000])
def test_greedy_set_is_the_steppers_set_in_its_order(entries, monkeypatch):
    monkeypatch.setattr("domset.setcover.improve.greedy.ENTRIES_AT_ONCE", entries)
    for graph in [*MIXED, nx.grid_2d_graph(9, 9), *(graph for graph, _ in small_random())]:
        problem = Problem.of(graph)
        vertices = list(problem.forced)
        for event in greedy_steps(problem):
            (vertices.append if isinstance(event, Added) else vertices.remove)(event.vertex)
        assert greedy_set(problem) == tuple(vertices)
