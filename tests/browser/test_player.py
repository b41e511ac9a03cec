import re

import networkx as nx
import pytest
from playwright.sync_api import expect

import domset
from domset.samples import samples

PAGES = {"bds": "binary_search", "dbs": "solution_tree", "msc": "branch_and_reduce"}


def villages(algorithm, **options):
    return domset.record(samples()["Villages"].graph(), algorithm, **options)


@pytest.mark.parametrize("algorithm", PAGES)
def test_the_player_shows_the_real_run_without_calling_the_server(visitor, algorithm):
    visitor.open(PAGES[algorithm])
    steps = villages(algorithm).steps
    expect(visitor.sentence).to_have_text(steps[0].text)
    for part in (".stage", ".narration", ".transport"):
        expect(visitor.page.locator(part)).to_be_in_viewport(ratio=1)
    before = visitor.sent()
    assert before
    visitor.slider.fill("20")
    picture = visitor.picture()
    visitor.press("Next step")
    expect(visitor.sentence).to_have_text(steps[21].text)
    assert visitor.picture()[0] != picture[0]
    visitor.press("Last step")
    expect(visitor.sentence).to_have_text(steps[-1].text)
    visitor.slider.fill("21")
    visitor.press("Previous step")
    assert visitor.picture() == picture
    visitor.press("First step")
    for key in ("ArrowRight", "ArrowRight", "PageDown", "ArrowLeft"):
        visitor.page.keyboard.press(key)
    expect(visitor.sentence).to_have_text(steps[2].text)
    visitor.page.get_by_label("Speed").select_option("20")
    visitor.page.locator(".player").focus()
    visitor.page.keyboard.press("Space")
    expect(visitor.slider).to_have_value(re.compile(r"\d\d"))
    visitor.press("Pause")
    assert visitor.sent() == before


def test_binary_search_jumps_by_trial_and_counts_every_set_without_pruning(visitor):
    visitor.open("binary_search")
    visitor.page.get_by_label("Go by").select_option("trial")
    for _ in range(3):
        visitor.press("Next step")
    expect(visitor.sentence).to_contain_text("No set of 4 vertices dominates")
    expect(visitor.page.locator(".counts")).to_contain_text("0 of the 136 sets of size 4 tested")
    visitor.page.get_by_text("Pruning", exact=True).click()
    expect(visitor.sentence).to_contain_text("the lower bound L = 3")
    visitor.go("Graph").go("Binary search")  # a new player, as after a run that takes a while
    expect(visitor.page.get_by_label("Go by")).to_have_value("trial")
    for _ in range(2):
        visitor.press("Next step")
    expect(visitor.page.locator(".counts")).to_contain_text("136 of the 136 sets of size 4 tested")
    visitor.press("Last step")
    expect(visitor.sentence).to_contain_text("γ = 6")


def test_the_tree_answers_to_its_settings_and_its_nodes_lead_to_their_steps(visitor):
    page = visitor.open("solution_tree").page
    page.get_by_label("Go by").select_option("improvement")
    for _ in range(2):
        visitor.press("Next step")
    expect(visitor.sentence).to_contain_text("with 6 vertices instead of 7")
    assert page.locator(".bits").inner_text().count("1") == 6
    page.locator(".edge.current.base .node").click()
    expect(visitor.sentence).to_contain_text("Base 16 is the forced vertices plus")
    visitor.press("Bases")
    page.locator(".column").first.locator("button.failed").click()
    expect(visitor.sentence).to_contain_text("Base 1 fails")

    page.get_by_role("slider", name="α").press("Home")
    expect(page.locator(".facts")).to_contain_text("⌊0.01(7 − 2)⌋ + 2 = 2")
    expect(page.locator(".heading")).to_contain_text("try a higher α")
    page.get_by_role("slider", name="α").press("End")
    visitor.choose("First base: rule", "3:")
    visitor.press("More settings")
    visitor.enter("Seed", 5)
    page.keyboard.press("Escape")
    expected = next(
        s for s in villages("dbs", alpha=0.99, first_rule=3, seed=5).steps if s.kind == "base"
    )
    expect(visitor.sentence).to_have_text(expected.text)
    visitor.go("Graph").go("Solution tree")
    expect(visitor.sentence).to_have_text(expected.text)
    visitor.press("More settings")
    expect(page.get_by_role("spinbutton", name="Seed")).to_have_value("5")
    expect(page.get_by_role("spinbutton", name="Time limit")).to_have_value("10")


def test_predictions_are_judged_explained_and_scored(visitor):
    page = visitor.open("binary_search").page
    visitor.press("Predict")
    page.get_by_label("Go by").select_option("question")
    visitor.press("Next step")
    expect(visitor.sentence).to_contain_text("Which vertex does greedy add next?")
    visitor.vertex("9").click()
    expect(visitor.sentence).to_contain_text(
        "Wrong: you said ‹9›, which would dominate 3 vertices. ‹18› dominates 7 of the 15 left"
    )
    visitor.press("Next step")
    visitor.vertex("11").click()  # tied with 1, which the run takes
    expect(visitor.sentence).to_contain_text("Right: ‹11›.")
    visitor.press("Next step")
    page.keyboard.type("4\n")
    expect(visitor.sentence).to_contain_text("Right: 4. Binary search tries the middle")
    visitor.press("Next step")
    visitor.press("low")
    visitor.press("Last step")
    expect(visitor.sentence).to_contain_text("You got 3 of 4 answers right")
    visitor.go("Graph").go("Binary search")
    expect(visitor.sentence).to_contain_text("You got 3 of 4 answers right")
    page.reload()
    expect(visitor.sentence).to_contain_text("You got 3 of 4 answers right")


def test_the_presenter_view_is_large_bare_and_follows_a_clicker(visitor):
    page = visitor.open("binary_search").page
    width = page.locator(".player .graph").bounding_box()["width"]
    visitor.press("Present")
    expect(page.get_by_role("list", name="Pseudocode")).to_be_hidden()
    assert page.locator(".player .graph").bounding_box()["width"] > width
    for key in ("PageDown", "PageDown", "PageUp"):
        page.keyboard.press(key)
    expect(visitor.slider).to_have_value("1")
    page.keyboard.press("Escape")
    expect(page.get_by_role("list", name="Pseudocode")).to_be_visible()


def test_an_offline_page_plays_from_disk_to_its_end(new_visitor, tmp_path):
    trace = villages("bds")
    (tmp_path / "lesson.html").write_text(trace.to_html(), encoding="utf-8")
    reader = new_visitor(offline=True)
    reader.page.goto((tmp_path / "lesson.html").as_uri())
    for step in trace.steps:
        expect(reader.sentence).to_have_text(step.text)
        reader.page.keyboard.press("ArrowRight")
    expect(reader.sentence).to_contain_text("γ = 6")
    reader.press("Predict")
    reader.press("Play")
    expect(reader.sentence).to_contain_text("Which vertex does greedy add next?")


@pytest.mark.parametrize(
    ("graph", "ending"),
    [(nx.Graph(), "γ = 0"), (nx.path_graph(1), "γ = 1"), (nx.cycle_graph(2100), "γ = 700")],
)
def test_a_notebook_frame_plays_any_graph(new_visitor, graph, ending):
    page = new_visitor().page
    page.set_content(domset.record(graph, "dbs")._repr_html_())
    frame = page.frame_locator("iframe")
    frame.get_by_role("button", name="Last step").click()
    expect(frame.get_by_role("status")).to_contain_text(ending)
