import base64
import json
import random
import zlib
from pathlib import Path

import networkx as nx
import pytest

from domset import GraphError
from domset.algorithms.options import Options
from domset.scene import Scene
from domset.teaching import lessons
from tests.recordings import recorded

FIXTURES = Path(__file__).parent.parent / "fixtures"
FILE = FIXTURES / "version1.lesson.json"
LINK = FIXTURES / "version1.link.txt"


def link_value():
    return LINK.read_text().strip().partition("?lesson=")[2]


def changed(change):
    document = json.loads(FILE.read_text())
    change(document)
    return json.dumps(document).encode()


@pytest.mark.parametrize(
    "load", [lambda: lessons.from_file(FILE.read_bytes()), lambda: lessons.from_link(link_value())]
)
def test_version_1_opens_whole_and_replays_the_same_run(load):
    """Never edit these fixtures: they stand for what users have saved."""
    lesson = load()
    assert (lesson.title, lesson.notes) == ("Week 7: α and β", "Will base 4 improve?\nVote first.")
    assert (lesson.page, lesson.step, lesson.time_limit) == ("dbs", 24, 5)
    assert lesson.options == Options(0.6, 2, 3, "greedy", 500, 7, False, ("degree", "supports"))
    assert (lesson.scene.problem.order, lesson.scene.problem.edge_count) == (21, 29)
    assert lesson.scene.positions[0] == (0, 553)
    steps = recorded(lesson.scene, lesson.page, **vars(lesson.options)).steps
    assert [step.fresh for step in steps if step.kind == "base"][:4] == [
        (0, 4, 17),
        (0, 10, 13),
        (1, 14, 17),
        (9, 14, 18),
    ]
    assert steps[lesson.step].kind == "failed"


def test_a_lesson_comes_back_as_it_was_saved():
    graph = nx.Graph([("</script>", 7), (7, "007"), ("北港", 7)])
    graph.add_nodes_from([("a", {"label": "stop"}), ("b", {"label": "stop"})])
    saved = lessons.Lesson(Scene.of(graph, "x.csv"), Options(alpha=0.29), 2.5, "bds", 3, "T", "N")
    for back in (
        lessons.from_file(lessons.to_file(saved)),
        lessons.from_link(lessons.to_link(saved)),
    ):
        assert back.scene.digest == saved.scene.digest
        assert back.scene.names[-2:] == ("stop (a)", "stop (b)")
        assert {**vars(back), "scene": None} == {**vars(saved), "scene": None}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_lesson_saved_again_by_an_editor_still_opens(encoding):
    data = FILE.read_text().replace("\n", "\r\n").encode(encoding)
    assert lessons.is_lesson(data)
    assert lessons.from_file(data).step == 24


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda d: d.update(version=4), "version 4, from a newer domset"),
        (lambda d: d.pop("graph"), '"graph" is missing'),
        (lambda d: d.update(step=-1), "out of range"),
        (lambda d: d.update(title="\ud800"), '"title"'),
        (lambda d: d["settings"].update(alpha=7), "alpha must be"),
        (lambda d: d["settings"].update(colour=1), "no setting 'colour'"),
        (lambda d: d["graph"]["edges"].append([0, 21]), "edge 30"),
        (lambda d: d["graph"]["positions"].pop(), '"positions"'),
        (lambda d: d["graph"]["vertices"].append(1), '"vertices"'),
        (lambda d: d["graph"].update(vertices=list(range(1_000_001))), "limit"),
    ],
)
def test_a_damaged_or_newer_file_is_explained(change, words):
    with pytest.raises(GraphError, match=words):
        lessons.from_file(changed(change))


def test_a_damaged_newer_or_oversized_link_is_explained():
    bomb = "1." + base64.urlsafe_b64encode(zlib.compress(b" " * 10**7)).decode()
    cases = {link_value()[:-9]: "cut short", "": "damaged", "1.é": "damaged", bomb: "limit"}
    for value, words in (cases | {"4" + link_value()[1:]: "newer"}).items():
        with pytest.raises(GraphError, match=words):
            lessons.from_link(value)


def test_any_value_anywhere_gives_a_lesson_or_a_clear_error():
    draw, refused = random.Random(0), 0
    values = [None, True, -1, 1e999, 10**30, "x", [], [[]], [{}], {}, {"a": 1}, [[0.5, 1]]]

    def mangle(document):
        part = draw.choice([document, document["graph"], document["settings"]])
        part[draw.choice(list(part))] = draw.choice(values)

    for _ in range(600):
        try:
            lessons.to_link(lessons.from_file(changed(mangle)))
        except GraphError:
            refused += 1
    assert 300 < refused < 600


def test_a_second_setting_and_the_third_page_travel_with_a_lesson():
    saved = lessons.Lesson(Scene.of(nx.path_graph(3)), page="msc", rival=Options(alpha=0.8, seed=2))
    back = lessons.from_link(lessons.to_link(saved))
    assert (back.page, back.rival) == ("msc", saved.rival)
    assert lessons.from_file(FILE.read_bytes()).rival is None
    with pytest.raises(GraphError, match="alpha"):
        lessons.from_file(changed(lambda document: document.update(rival={"alpha": 7})))


def test_a_link_takes_the_words_that_the_browser_adds():
    link = lessons.to_link(lessons.Lesson(Scene.of(nx.path_graph(3)), title="Old"))
    words = base64.urlsafe_b64encode('{"title": "Ω", "notes": "Read"}'.encode()).decode()
    back = lessons.from_link(f"{link}.{words.rstrip('=')}")
    assert (back.title, back.notes) == ("Ω", "Read")
    with pytest.raises(GraphError, match="cut short"):
        lessons.from_link(f"{link}.{words[:-8]}")
