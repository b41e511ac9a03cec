"""Greedy, Trees and Why it is hard."""

import pytest
from playwright.sync_api import expect

from domset.ui.shell.state import sample_scene
from tests.recordings import recorded

LESSONS = {
    "Greedy": ("Greedy trap", "greedy"),
    "Trees": ("Family tree", "tree"),
    "Why it is hard": ("House", "reduction"),
}


@pytest.mark.parametrize("title", LESSONS)
def test_a_lesson_plays_asks_and_travels_in_every_form(visitor, title):
    sample, algorithm = LESSONS[title]
    steps = recorded(sample_scene(sample), algorithm).steps
    visitor.open().sample(sample)
    page = visitor.go(title).page
    for step in steps:
        expect(visitor.sentence).to_have_text(step.text)
        page.keyboard.press("ArrowRight")
    asked = next(place for place, step in enumerate(steps) if step.question)
    visitor.slider.fill(str(asked - 1))
    visitor.press("Predict")
    visitor.press("Share")
    link = page.get_by_role("dialog").locator("code").inner_text()
    assert visitor.download("PDF slides").path().read_bytes().count(b"/Type /Page\n") == len(steps)
    offline = visitor.download("Offline page")
    offline.save_as(saved := offline.path().with_suffix(".html"))
    for address in link, saved.as_uri():
        page.goto(address)
        expect(visitor.slider).to_have_value(str(asked - 1))
        visitor.press("Next step")
        expect(visitor.sentence).to_contain_text(steps[asked].question.prompt)


def test_a_graph_with_a_cycle_is_offered_a_spanning_tree_for_either_method(visitor):
    page = visitor.open("trees").page
    expect(page.get_by_text("so it is not a tree")).to_be_visible()
    visitor.press("Use a spanning tree")
    visitor.press("Last step")
    expect(visitor.sentence).to_contain_text("Every case was weighed")
    gamma = visitor.sentence.inner_text().partition(".")[0]
    page.get_by_role("radio", name="Simple rule").click()
    expect(page.locator(".heading")).to_contain_text("a packing as large")
    visitor.press("Last step")
    expect(visitor.sentence).to_contain_text(f"{gamma}. Each diamond")


def test_picks_on_either_side_of_the_reduction_show_on_the_other(visitor):
    visitor.open("reduction").press("Start with a smaller graph")
    page = visitor.idle().page
    old, new = page.locator(".graph.old"), page.locator(".stage > .graph")
    old.get_by_role("button", name="Vertex B,").click()
    expect(new.get_by_role("img")).to_have_accessible_name("Graph of 11 vertices. In the set: B.")
    expect(visitor.sentence).to_contain_text("3 edges are not yet covered")
    expect(new.get_by_role("button", name="not yet dominated")).to_have_count(4)
    new.get_by_role("button", name="Vertex DE,").click()
    visitor.press("Swap for D")
    expect(visitor.sentence).to_contain_text("‹D› took the place of ‹DE›")
    expect(old.get_by_role("button", name="Vertex D, picked")).to_be_attached()


def test_after_a_tree_the_next_lessons_offer_a_graph_that_suits_them(visitor):
    visitor.open("trees").press("Open a sample tree")
    visitor.idle().go("Why it is hard")
    expect(visitor.page.get_by_role("button", name="a graph that has cycles")).to_be_visible()
    visitor.go("Branch and reduce").press("A graph for every rule")
    expect(visitor.page.locator(".player .top")).to_contain_text("Seven rules")
    expect(visitor.page.get_by_role("button", name="for every rule")).to_have_count(0)
