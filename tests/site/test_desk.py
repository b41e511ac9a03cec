"""The site's Python, run natively."""

import ast
import json
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest

import domset
from domset.scene import Scene
from domset.site.live import desk
from domset.site.live.visit import Visit, lesson_state
from domset.teaching import lessons
from domset.teaching.lessons import Lesson
from domset.work.worker import Watch
from tests.recordings import unpacked

PACKAGE = Path(domset.__file__).parent
FIXTURES = Path(__file__).parent.parent / "fixtures"
SENTENCE = 30  # letters; shorter texts are mostly names


def drawn(lesson, page, is_cancelled=lambda: False):
    """Return the regions of a page as they stand in the end."""
    request, sent = json.dumps({"do": "draw", "page": page, "state": lesson_state(lesson)}), []
    desk.serve(request, lambda message: sent.append(json.loads(message)), is_cancelled)
    assert not [message for message in sent if "error" in message]
    return {name: parts for message in sent for name, parts in message.get("show", {}).items()}


@pytest.mark.parametrize("file", sorted(FIXTURES.glob("*.lesson.json")), ids=lambda file: file.name)
def test_a_tabs_state_holds_a_whole_lesson(file):
    lesson = lessons.from_file(file.read_bytes())
    held = Visit(lesson.page, json.loads(json.dumps(lesson_state(lesson))), Watch()).lesson
    stored, again = (json.loads(lessons.to_file(each)) for each in (lesson, held))
    assert again == stored | {"step": 0}


@pytest.mark.parametrize("page", desk.PAGES)
@pytest.mark.parametrize(
    "graph", [nx.Graph(), nx.empty_graph([10**30]), nx.path_graph(2001)], ids=str
)
def test_every_page_shows_something_for_an_odd_graph(graph, page):
    assert drawn(Lesson(Scene.of(graph, positions=((1, 1),) * len(graph))), page)["top"]


def test_a_cancelled_run_claims_no_proof_and_is_not_remembered():
    lesson = Lesson(Scene.of(nx.random_regular_graph(8, 150, seed=1)), time_limit=600)
    for _ in range(2):
        asked = []
        (player,) = drawn(lesson, "bds", lambda asked=asked: not asked.append(1))["top"]
        last = unpacked(player["data"]["run"])["steps"][-1]["text"]
        assert asked and "cancelled" in last and "γ = " not in last


def test_the_pages_need_none_of_what_a_browser_lacks():
    script = """if True:
        import base64, json, sys
        sys.modules.update(dict.fromkeys(["PIL", "reportlab", "highspy", "orjson", "streamlit"]))
        from domset.site.live import desk
        files = [["", base64.b64encode(b"4 5\\n1 2\\n2 3\\n3 4\\n4 1").decode()]]
        request = {"do": "read", "page": "graph", "value": {}, "state": {"files": files}}
        desk.serve(json.dumps(request), print, bool)
    """
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=60)
    assert done.stdout.count(b"data:image/svg+xml") == 2, done.stderr


def test_no_sentence_is_written_for_both_hosts():
    def sentences(folder):
        trees = (ast.parse(path.read_text("utf-8")) for path in (PACKAGE / folder).rglob("*.py"))
        nodes = [node for tree in trees for node in ast.walk(tree)]
        docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
        texts = (n.value for n in nodes if isinstance(n, ast.Constant) and n not in docstrings)
        return {text for text in texts if isinstance(text, str) and len(text) >= SENTENCE}

    assert sentences("site") and not sentences("site") & (sentences("ui") | sentences("teaching"))
