"""The site's Python gives the same answers as the native one, in each browser."""

import networkx as nx
import pytest

import domset
from domset.algorithms.options import Options
from domset.control import Control
from domset.domination.question import Kind
from domset.player.serialising import player_data
from domset.scene import Scene
from domset.teaching import kinds, lessons, runs
from domset.teaching.exploring import Exploration
from domset.teaching.lessons import Lesson
from domset.trace.recorder import NARRATORS, record_run
from tests.recordings import unpacked
from tests.site_in_browser import firefox
from tests.site_in_browser.student import FOLDER, OPEN_LINK


def priced(graph):
    nx.set_node_attributes(graph, {v: 1 + 7 * v % 5 for v in graph}, "cost")
    return graph


RANDOM = Scene.of(nx.gnp_random_graph(30, 0.13, seed=4))
# Its runs are too long to record whole, so the batched searches take over.
LONG = Scene.of(nx.random_regular_graph(4, 44, seed=2))
TREE = Scene.of(priced(nx.random_labeled_tree(25, seed=3)))
RUNS = {
    "greedy": Lesson(RANDOM, page="greedy"),
    "bds": Lesson(RANDOM, page="bds"),
    "bds in batches": Lesson(LONG, time_limit=100, page="bds"),
    "dbs": Lesson(RANDOM, Options(alpha=0.55, first_rule=2, seed=7, max_bases=300), page="dbs"),
    "dbs in batches": Lesson(LONG, Options(0.7, 3, 2, "random", 3000, 2**40), 100, "dbs"),
    "dbs side by side": Lesson(RANDOM, Options(max_bases=60), page="dbs", rival=Options(0.9)),
    "msc": Lesson(RANDOM, page="msc"),
    "tree": Lesson(TREE, page="trees", kind=Kind(weight="cost"), exploration=Exploration((1,))),
    "tree_rule": Lesson(TREE, page="trees", tree_method="tree_rule"),
    "reduction": Lesson(Scene.of(nx.gnm_random_graph(6, 8, seed=1)), page="reduction"),
}
ARROWS = priced(nx.gnp_random_graph(40, 0.06, seed=5, directed=True))
nx.add_cycle(ARROWS, ARROWS)
ASKED = Scene.of(ARROWS.to_undirected(), arcs=ARROWS.edges)
KINDS = {"Plain": {}, **kinds.offered(ASKED, Kind())}


@pytest.fixture(scope="module", params=["Chromium", "Firefox"])
def follow(request, server, tmp_path_factory):
    """A function that opens a lesson's link, and returns the data of its view."""
    if request.param == "Chromium":
        yield request.getfixturevalue("regular").follow
        return
    if not firefox.PROGRAM:
        pytest.skip("Firefox is not installed.")
    with firefox.running_firefox(tmp_path_factory.mktemp("firefox"), server.server_port) as tab:
        tab.open(f"{server.url}/{FOLDER}/")
        yield lambda lesson: tab.evaluate(OPEN_LINK, lessons.to_link(lesson))


def test_the_runs_below_include_every_algorithm():
    assert {runs.request_for(lesson).algorithm for lesson in RUNS.values()} == set(NARRATORS)


@pytest.mark.parametrize("name", RUNS)
def test_a_run_equals_the_native_one_step_for_step(follow, name):
    lesson = RUNS[name]
    native = unpacked(player_data(record_run(lesson.scene, runs.request_for(lesson), Control())))
    shown = unpacked(follow(lesson)["run"])
    assert len(shown["steps"]) == len(native["steps"])
    for step, expected in zip(shown["steps"], native["steps"], strict=True):
        assert step == expected
    assert shown["summary"] == native["summary"]
    assert shown["picture"]["id"] == native["picture"]["id"]  # or prepared pages would not fit


@pytest.mark.parametrize("name", KINDS)
def test_each_kind_gives_the_native_optimum(follow, name):
    kind, choices = Kind(**KINDS[name]), Exploration(pins=(3,), bans=(8, 9))
    found = unpacked(follow(Lesson(ASKED, page="explore", kind=kind, exploration=choices))["found"])
    graph = ASKED.graph(kind.directed)
    free = domset.solve(graph, **KINDS[name])
    chosen = domset.solve(graph, include=choices.pins, exclude=choices.bans, **KINDS[name])
    assert free.optimal and chosen.optimal
    assert found["free"]["cost"] == found["free"]["lower"] == free.cost
    assert found["best"]["cost"] == found["best"]["lower"] == chosen.cost


def test_a_question_for_the_sat_solver_is_proved_too(follow):
    graph = nx.powerlaw_cluster_graph(500, 2, 0.5, seed=1)
    native = domset.solve(graph, independent=True)
    assert native.optimal and native.stats["cores"]
    lesson = Lesson(Scene.of(graph), time_limit=100, kind=Kind(independent=True))
    assert len(follow(lesson)["members"]) == native.size
