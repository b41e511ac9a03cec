import itertools
import math

import networkx as nx
import pytest

import domset
from domset.graphs.layout.placing import layout
from domset.graphs.samples import FOLDER, samples


def test_the_index_lists_every_file():
    files = {path.name for path in FOLDER.iterdir()} - {"index.json", "README.md"}
    assert {sample.file for sample in samples().values()} == files


def test_the_first_sample_shows_everything_early():
    graph = next(iter(samples().values())).graph()
    assert min(degree for _, degree in graph.degree) == 1
    assert {"failed", "found"} <= {step.kind for step in domset.record(graph, "bds").steps[:200]}
    assert "improved" in {step.kind for step in domset.record(graph, "dbs").steps[:200]}


@pytest.mark.parametrize(
    ("title", "lower", "gamma", "greedy"),
    [
        ("Villages", 3, 6, 7),
        ("Size L must be tried", 2, 2, 2),
        ("Greedy trap", 4, 6, 9),
        ("Ice-cream vans", 4, 4, 5),
        ("5×5 grid", 5, 7, 8),
        ("Petersen graph", 3, 3, 3),
        ("Islands", 7, 7, 7),
        ("Karate club", 2, 4, 4),
        ("Florentine families", 4, 5, 5),
        ("Five queens", 3, 5, 5),
    ],
)
def test_a_sample_teaches_what_it_says(title, lower, gamma, greedy):
    graph = samples()[title].graph()
    bounds, result = domset.bounds(graph), domset.solve(graph)
    assert (bounds.lower, result.size, bounds.greedy, result.optimal) == (
        lower,
        gamma,
        greedy,
        True,
    )
    assert min(itertools.starmap(math.dist, itertools.combinations(layout(graph), 2))) > 70


def test_borrowed_samples_are_the_published_graphs():
    assert nx.is_isomorphic(samples()["Karate club"].graph(), nx.karate_club_graph())
    families = samples()["Florentine families"].graph()
    assert nx.utils.edges_equal(families.edges, nx.florentine_families_graph().edges)


def test_the_samples_of_the_kinds_make_their_case():
    graph = samples()["Five kinds, five answers"].graph()
    kinds = [{"distance": 2}, {}, {"independent": True}, {"total": True}, {"connected": True}]
    assert [domset.solve(graph, **kind).size for kind in kinds] == [3, 4, 5, 6, 7]
    masts = samples()["Masts with prices"].graph()
    assert domset.solve(masts).size == 6
    assert {len(plan) for plan in domset.minimum_sets(masts, weight="cost")} == {7}
    chain = samples()["Phone chain"]
    assert domset.solve(chain.graph()).size == 3
    assert domset.solve(chain.graph(directed=True), directed=True).size == 5
