import json
import random
from pathlib import Path

import pytest

from domset import GraphError
from domset.control import Control
from domset.domination.question import Kind
from domset.teaching import lessons
from domset.teaching.exploring import Exploration
from domset.teaching.runs import request_for
from domset.trace.recorder import record_run
from domset.ui.shell.state import sample_scene

FIXTURES = Path(__file__).parent.parent / "fixtures"
FILE = FIXTURES / "version2.lesson.json"


def test_version_2_opens_whole():
    """Never edit these fixtures: they stand for what users have saved."""
    masts = lessons.from_file(FILE.read_bytes())
    assert (masts.page, masts.kind) == ("explore", Kind(total=True, weight="cost"))
    assert masts.exploration == Exploration((2,), (5,), (2, 3, 7), "proof")
    scene = masts.scene
    assert (scene.radius, scene.problem.edge_count, scene.columns["cost"][:3]) == (6, 25, (8, 5, 7))
    assert scene.with_radius(0).problem.edge_count == 0 < scene.scale
    chain = lessons.from_link((FIXTURES / "version2.link.txt").read_text().partition("=")[2])
    assert chain.kind.directed and chain.scene.positions[0] == (-120.5, 650)
    assert chain.scene.graph(directed=True).has_edge("Ada", "Bo")
    assert not chain.scene.graph(directed=True).has_edge("Bo", "Ada")


def test_version_1_opens_as_plain_domination_with_no_choices():
    lesson = lessons.from_file((FIXTURES / "version1.lesson.json").read_bytes())
    assert (lesson.kind, lesson.exploration) == (Kind(), Exploration())


@pytest.mark.parametrize("title", ["Masts with prices", "Phone chain"])
def test_costs_arcs_and_places_come_back_as_they_were(title):
    scene = sample_scene(title)
    back = lessons.from_link(lessons.to_link(lessons.Lesson(scene))).scene
    assert (back.digest, back.scale) == (scene.digest, scene.scale)


def test_any_value_in_the_new_parts_gives_a_lesson_or_a_clear_error():
    draw, refused = random.Random(0), 0
    values = [None, True, -1, 1e999, 10**400, "x", [], [[]], [99], {}, {"a": 1}, [[0, 19]]]
    for _ in range(600):
        document = json.loads(FILE.read_text())
        graph = document["graph"] | {"arcs": None}
        document["graph"] = graph
        parts = [document["kind"], document["explore"], graph, graph["places"], graph["numbers"]]
        part = draw.choice(parts)
        part[draw.choice(list(part))] = draw.choice(values)
        try:
            assert lessons.from_file(json.dumps(document).encode()).scene.digest
        except GraphError:
            refused += 1
    assert 300 < refused < 600


def test_version_3_opens_whole():
    """Never edit these fixtures: they stand for what users have saved."""
    trees = lessons.from_file((FIXTURES / "version3.lesson.json").read_bytes())
    assert (trees.page, trees.tree_method, trees.step) == ("trees", "tree_rule", 3)
    run = record_run(trees.scene, request_for(trees), Control())
    assert run.steps[trees.step].text.startswith("‹J› is a deepest vertex")
    depots = lessons.from_link((FIXTURES / "version3.link.txt").read_text().partition("=")[2])
    assert (depots.title, depots.notes) == ("Depots", "Which will do?")
    assert [depots.scene.names[site] for site in depots.scene.sites] == ["North", "South"]
    assert depots.scene.with_radius(20).sites == depots.scene.sites
