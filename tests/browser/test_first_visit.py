"""A student who arrives alone: the story, the path, α, and terms that explain themselves."""

import re

import pytest
from playwright.sync_api import expect

PHONE = {"width": 390, "height": 750, "has_touch": True}


def test_next_leads_from_the_story_to_the_solution_tree_on_a_phone(new_visitor, server):
    student = new_visitor(server.url, **PHONE).open()
    page = student.page
    expect(page.get_by_role("heading", name="where should the clinics go")).to_be_in_viewport()
    expect(page.locator(".domset-story")).to_be_in_viewport(ratio=1)
    for title in "Try it", "Explore", "Greedy", "Binary search", "Solution tree":
        onward = page.get_by_role("link", name="Next:")
        expect(onward).to_be_in_viewport(ratio=1)
        onward.tap()
        expect(page.get_by_role("heading", level=1)).to_have_text(title)
        student.idle()
        if title == "Explore":
            expect(page.locator(".explorer .sentence")).to_contain_text("So no set of 5")
    student.slider.fill("20")
    for part in ".alpha", ".player .stage > .graph", ".explored .frame", ".transport .moves":
        expect(page.locator(part).first).to_be_in_viewport(ratio=0.9)


def test_the_list_of_pages_closes_over_the_page_that_was_chosen(new_visitor, server):
    page = new_visitor(server.url, **PHONE).open().page
    expect(page.get_by_role("img", name="Graph of")).to_be_visible()  # our scripts have loaded
    page.get_by_test_id("stExpandSidebarButton").tap()
    page.get_by_role("link", name="Binary search").tap()
    expect(page.get_by_role("heading", level=1)).to_have_text("Binary search")
    expect(page.get_by_role("link", name="Solution tree")).not_to_be_in_viewport()


def test_a_solved_puzzle_offers_the_next_where_it_can_be_seen(visitor):
    page = visitor.open("try_it").page
    page.set_viewport_size({"width": 390, "height": 750})
    for name in ("am I on track?", "show a vertex", "show a solution"):
        visitor.press(f"Hint: {name}")
        visitor.idle()
    visitor.press("Use this solution")
    expect(page.get_by_role("button", name="Next puzzle")).to_be_in_viewport(ratio=1)
    visitor.press("Next puzzle")
    expect(page.get_by_role("img", name="Graph of 10 vertices")).to_be_visible()


def test_the_divider_moves_while_the_slider_is_held(visitor):
    page = visitor.open("solution_tree").page
    strip = page.get_by_role("group", name="What α does")
    expect(strip).to_contain_text("base: 2 forced + 1")
    expect(strip.get_by_role("listitem")).to_have_count(3)
    track = page.locator('.st-key-controls [data-testid="stSlider"]').bounding_box()
    thumb = page.get_by_role("slider", name="α").bounding_box()
    page.mouse.move(thumb["x"] + thumb["width"] / 2, y := thumb["y"] + thumb["height"] / 2)
    page.mouse.down()
    sent = visitor.sent()
    page.mouse.move(track["x"] + 0.95 * track["width"], y, steps=4)
    expect(strip).to_contain_text("base: 2 forced + 4")
    expect(strip.locator(".row .kept")).to_have_count(4)
    assert visitor.sent() == sent
    page.mouse.up()
    expect(page.locator(".facts")).to_contain_text("+ 2 = 6")


@pytest.mark.parametrize(
    ("path", "term", "meaning"),
    [
        ("", "γ", "size of a smallest dominating set"),
        ("solution_tree", "base", "fixes as its starting point"),
        ("solution_tree", "Rule 1", "first vertices of the best set"),
        ("compare", "Auto", "domset's own solver"),
        ("compare", "MSC", "branch and reduce"),
    ],
)
def test_a_term_explains_itself(visitor, path, term, meaning):
    page = visitor.open(path).page
    expect(page.get_by_role("img", name="Graph of").first).to_be_attached()
    visitor.idle().page.locator(".domset-term", has_text=re.compile(f"^{term}$")).first.click()
    expect(page.get_by_role("tooltip")).to_contain_text(meaning)
    expect(page.get_by_role("tooltip")).to_be_in_viewport(ratio=1)


def test_a_name_looks_different_from_a_count(visitor):
    visitor.open("greedy").slider.fill("2")
    expect(visitor.sentence).to_contain_text("Add ‹18›. It dominates 7 of the 15")
    name = visitor.sentence.locator(".vertex-name")
    expect(name).to_have_count(1)
    expect(name).not_to_have_css("background-color", "rgba(0, 0, 0, 0)")


def test_with_predict_on_nothing_gives_an_answer_away(visitor):
    page = visitor.open().page
    visitor.sample("Snowflake")
    visitor.go("Solution tree")
    spoilers = [page.locator(part) for part in (".domset-try", ".alpha .row")]
    spoilers += [page.get_by_text(text) for text in ("Whole run", "The rounds of this run")]
    for spoiler in spoilers:
        expect(spoiler).to_be_visible()
    visitor.press("Predict")
    for spoiler in spoilers:
        expect(spoiler).to_be_hidden()
    expect(page.locator(".heading")).to_contain_text("none answered yet")


def test_compare_and_binary_search_agree_on_the_sets_built(visitor):
    page = visitor.open("binary_search").page
    built = re.search(r"\d+ sets built", page.locator(".heading").inner_text())[0]
    expect(visitor.go("Compare").page.get_by_role("row", name="BDS")).to_contain_text(built)
