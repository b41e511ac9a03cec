import io

import networkx as nx
import pytest
from domset.slides.recording import unpacked
from PIL import Image

import domset
from domset.algorithms.options import Options
from domset.control import Control
from domset.drawing import fonts
from domset.drawing.sheet import ACCENT, HEIGHT, WIDTH, Words, width_of
from domset.samples import samples
from domset.scene import Scene
from domset.slides import Stretch, make_slides
from domset.slides.choosing import MOST_KEY_STEPS, chosen_steps
from domset.slides.layout import Pages
from domset.trace.recorder import narrate, player_data, side_by_side


def recorded(graph, algorithm):
    if algorithm != "pair":
        return domset.record(graph, algorithm, max_bases=40)
    settings = (Options(alpha=alpha, max_bases=10) for alpha in (0.3, 0.8))
    return side_by_side(*(narrate(Scene.of(graph), "dbs", each, Control()) for each in settings))


def slides(trace, form, *stretch, title=""):
    return make_slides(player_data(trace), form, Stretch(*stretch), title, "", Control())


@pytest.mark.parametrize("algorithm", ["bds", "dbs", "msc", "pair"])
def test_each_page_holds_its_whole_sentence_and_nothing_leaves_it(algorithm):
    graphs = nx.Graph(), nx.path_graph(1), samples()["Florentine families"].graph()
    for graph in (*graphs, samples()["Old town"].graph()):
        trace = recorded(graph, algorithm)
        run = unpacked(player_data(trace))
        steps, _ = chosen_steps(run, Stretch())
        sheets = Pages(run, "Title", "", False).sheets(steps, Control())
        for index, sheet in zip(steps, sheets, strict=True):
            words = [shape for shape in sheet.shapes if isinstance(shape, Words)]
            assert " ".join(each.text for each in words).endswith(trace.steps[index].text)
            for each in words:
                assert fonts.can_write(each.text) and each.font == fonts.OWN
                assert 0 <= each.at[0] <= WIDTH - width_of(each.text, each.size)
                assert 0 < each.at[1] < HEIGHT


def test_a_long_run_is_cut_to_its_key_steps_and_says_so():
    trace = domset.record(samples()["Villages"].graph(), "bds", prune=False)
    run = unpacked(player_data(trace))
    steps, summary = chosen_steps(run, Stretch())
    assert f"Only the {len(steps)} key steps" in summary and len(steps) <= MOST_KEY_STEPS
    turns = ("start", "bounds", "trial", "failed", "found", "done")
    assert {i for i, step in enumerate(trace.steps) if step.kind in turns} <= set(steps)
    assert {trace.steps[i].kind for i in steps} == {step.kind for step in trace.steps}
    assert chosen_steps(run, Stretch(100, 300, every_step=True))[0] == list(range(100, 301))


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
