import io
import json
import shutil
import subprocess
from pathlib import Path

import networkx as nx
import pytest
from PIL import Image

import domset
from domset.algorithms.options import Options
from domset.control import Control
from domset.drawing import fonts
from domset.drawing.looks import ACCENT, LOOKS
from domset.drawing.sheet import Text
from domset.samples import samples
from domset.slides import Stretch, make_slides
from domset.slides.choosing import MOST_KEY_STEPS, chosen_steps, left_out
from domset.slides.layout import HEIGHT, WIDTH, Pages
from domset.slides.search_tree import SearchTree
from domset.trace.steps import Node
from tests.recordings import recorded

FOLDING = json.loads((Path(__file__).parents[1] / "fixtures/folding.json").read_text("utf-8"))
GENERAL = "Florentine families", "Old town"
TITLES = dict.fromkeys(["bds", "dbs", "msc", "pair", "greedy"], GENERAL)
TITLES |= {"tree": ["Family tree"], "tree_rule": ["Family tree"], "reduction": ["House"]}


def run_of(graph, algorithm):
    if algorithm == "pair":
        return recorded(graph, "dbs", Options(alpha=0.8, max_bases=10), max_bases=10)
    return recorded(graph, algorithm, max_bases=40)


def slides(run, form, *stretch, title=""):
    return make_slides(run, form, Stretch(*stretch), title, "", Control())


def texts_of(sheet):
    return [shape for shape in sheet.basic_shapes() if isinstance(shape, Text)]


def letters(text):
    return "".join(text.split()).replace("‹", "").replace("›", "")


@pytest.mark.parametrize("algorithm", TITLES)
def test_each_page_holds_its_whole_sentence_and_nothing_leaves_it(algorithm):
    tiny = [nx.path_graph(2)] if algorithm == "reduction" else [nx.Graph(), nx.path_graph(1)]
    for graph in (*tiny, *(samples()[title].graph() for title in TITLES[algorithm])):
        run = run_of(graph, algorithm)
        steps, _ = chosen_steps(run, Stretch())
        sheets = Pages(run, "Title", "").sheets(steps, Control())
        for index, sheet in zip(steps, sheets, strict=True):
            texts = texts_of(sheet)
            assert letters("".join(t.text for t in texts)).endswith(letters(run.steps[index].text))
            for each in texts:
                assert fonts.can_write(each.text)
                assert 0 <= each.start[0] <= WIDTH - fonts.width_of(each.text, each.size)
                assert 0 < each.at[1] < HEIGHT


def test_a_long_run_is_cut_to_its_key_steps_and_says_so():
    run = domset.record(samples()["Villages"].graph(), "bds", prune=False)
    steps, summary = chosen_steps(run, Stretch())
    assert f"Only the {len(steps)} key steps" in summary and len(steps) <= MOST_KEY_STEPS
    turns = ("start", "bounds", "trial", "failed", "found", "done")
    assert {i for i, step in enumerate(run.steps) if step.kind in turns} <= set(steps)
    assert {run.steps[i].kind for i in steps} == {step.kind for step in run.steps}
    assert chosen_steps(run, Stretch(100, 300, every_step=True))[0] == list(range(100, 301))


@pytest.mark.parametrize("title", ["Villages", "Snowflake", "5×5 grid"])
def test_key_steps_show_no_move_without_its_base_and_bring_in_the_winner(title):
    run = recorded(samples()[title].graph(), "dbs", max_bases=200)
    steps, _ = chosen_steps(run, Stretch())
    for path in run.details.paths:
        is_shown = any(path.step <= step <= path.end for step in steps)
        assert is_shown == (path.step in steps and path.end in steps)
    winner = [path for path in run.details.paths if path.improved][-1]
    before = steps[steps.index(winner.step) - 1]
    between = sum(before < path.step < winner.step for path in run.details.paths)
    assert between < 2 or f"{between} more bases are tried" in left_out(run, before, winner.step)


def test_the_solution_tree_has_a_key_and_labels_that_a_projector_shows():
    run = recorded(samples()["Villages"].graph(), "dbs")
    (sheet,) = Pages(run, "Title", "").sheets([run.details.paths[3].end], Control())
    beside = [text for text in texts_of(sheet) if text.at[0] > 700 and text.at[1] < 550]
    assert {LOOKS["tree_lines"][key]["text"] for key in ("forced", "base", "extension")} <= {
        text.text for text in beside
    }
    assert min(text.size for text in beside) >= 16


@pytest.mark.parametrize("case", FOLDING["cases"], ids=lambda case: case["shows"])
def test_a_search_tree_folds_as_the_fixture_says(case):
    """A browser test holds the player to the same fixture."""
    nodes = [Node(*node, step) for step, node in enumerate(FOLDING["nodes"])]
    folded = SearchTree(nodes).folded(case["current"], case["current"], case["since"])
    assert ["·" * depth + shown.text for shown, depth in folded.family()] == case["drawn"]


def test_a_gif_frame_is_the_same_whatever_came_before_it():
    trace = recorded(samples()["Villages"].graph(), "bds")
    film, alone = (Image.open(io.BytesIO(slides(trace, "gif", a, 15).contents)) for a in (13, 15))
    film.seek(2)
    assert film.n_frames == 3 and film.convert("RGB").tobytes() == alone.convert("RGB").tobytes()
    assert "#{:02x}{:02x}{:02x}".format(*alone.convert("RGB").getpixel((26, 650))) == ACCENT


@pytest.mark.parametrize("form", ["pdf", "gif"])
def test_letters_that_no_font_has_are_warned_of(form, monkeypatch):
    monkeypatch.setattr(fonts, "_installed", list)
    monkeypatch.setattr(fonts, "font_with", fonts.font_with.__wrapped__)
    written = recorded(nx.path_graph(["Αθήνα", "Київ", "Łódź"]), "bds")
    assert not slides(written, form, 1, 1).warning
    assert "第一" in slides(written, form, 1, 1, title="第一").warning
    warning = slides(recorded(nx.path_graph(["北港", "Київ", "שלום"]), "bds"), form, 1, 1).warning
    assert "北港" in warning and "Київ" not in warning


def test_a_graph_without_a_picture_is_refused():
    with pytest.raises(ValueError, match="no picture"):
        slides(domset.record(nx.star_graph(2100)), "pdf")


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs Poppler's pdftotext")
def test_letters_above_u_ffff_leave_the_text_of_a_pdf_whole():
    run = run_of(nx.path_graph(["😀", "𝔸", "Łódź"]), "bds")
    pdf = slides(run, "pdf", 1, 1, title="Before 😀 after").contents
    text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True)
    assert not text.stderr
    assert {"Before", "😀", "after", "𝔸", "Łódź"} <= set(text.stdout.decode().split())
