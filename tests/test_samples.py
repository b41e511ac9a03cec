import itertools
import math
import re
from statistics import mean

import networkx as nx
import pytest

import domset
from domset.graphs.layout.placing import layout
from domset.samples import FOLDER, TUNING_BUDGET, samples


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
        ("Seven rules", 5, 8, 10),
        ("Snowflake", 6, 10, 12),
        ("Lagoon", 6, 7, 9),
        ("Bridge", 5, 9, 11),
        ("Quilt", 5, 8, 10),
        ("Old town", 7, 9, 12),
        ("Cobweb", 6, 9, 11),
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


# The size found as the page opens, and with each change that the sample's line suggests.
TUNING = {
    "Snowflake": (10, {"alpha": (0.9,)}, 12),
    "Lagoon": (7, {"alpha": (0.1, 0.9)}, 9),
    "Bridge": (9, {"next_rule": (2,)}, 11),
    "Quilt": (9, {"next_rule": (2,)}, 10),
    "Old town": (10, {"alpha": (0.9,)}, 12),
    "Cobweb": (10, {"alpha": (0.1,), "next_rule": (2,)}, 11),
}


@pytest.mark.parametrize("title", [s.title for s in samples().values() if s.group == "tuning"])
def test_alpha_and_the_rules_matter_on_a_tuning_sample(title):
    graph, about = samples()[title].graph(), samples()[title].about

    def size(seeds=range(5), **options):
        runs = (
            domset.solve(graph, "dbs", max_bases=TUNING_BUDGET, seed=s, **options) for s in seeds
        )
        return mean(run.size for run in runs)

    default = size()
    assert size(alpha=0.9) - default > 0.99
    assert size(next_rule=2) - default > 0.79
    found, changes, stuck = TUNING[title]
    assert size([0]) == found and re.search(f"finds? {found}", about) and str(stuck) in about
    assert {size([0], **{name: v}) for name, values in changes.items() for v in values} == {stuck}
