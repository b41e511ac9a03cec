"""The trees, two settings side by side, slides, and the player on a phone."""

import json
import re
from pathlib import Path

import networkx as nx
import pytest
from PIL import Image
from playwright.sync_api import expect

import domset
from domset.player.sources import modules, source
from domset.samples import samples

FIRST_SCREEN = (".player .stage > .graph", ".player .narration", ".player .moves")


@pytest.fixture
def offline(new_visitor, tmp_path):
    def opened(title, algorithm, settings=None, **options):
        trace = domset.record(samples()[title].graph(), algorithm, **options)
        (path := tmp_path / f"{algorithm}.html").write_text(trace.to_html(), encoding="utf-8")
        reader = new_visitor(**settings or {})
        reader.page.goto(path.as_uri())
        return reader, trace.steps

    return opened


def first(steps, kind):
    return next(place for place, step in enumerate(steps) if step.kind == kind)


def fits_a_phone(page):
    page.evaluate("scrollTo(0, 0); document.querySelector('.stMain')?.scrollTo(0, 0)")
    for part in FIRST_SCREEN:
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    sizes = page.locator(".transport :is(button, select, input)").evaluate_all(
        "all => all.map(each => Math.min(each.offsetWidth, each.offsetHeight))"
    )
    assert min(sizes) >= 44


def test_a_trials_tree_follows_the_search_folds_zooms_pans_and_leads_to_steps(offline):
    reader, steps = offline("Villages", "bds", prune=False)
    page, tree = reader.page, reader.page.get_by_role("group", name="This trial's search")
    here = tree.locator(".here .node")
    reader.slider.fill("400")
    expect(tree.locator(".here .label")).to_have_text("19")
    assert tree.locator(".swap .arrow").count() and tree.locator(".back").count()
    assert not tree.locator(".prune").count()
    folded = tree.locator(".search").count()
    tree.locator(".fold .node").first.click()
    expect(page.get_by_role("button", name="Fold", exact=True)).to_be_visible()
    assert not tree.locator(".fold").count() and tree.locator(".search").count() != folded
    width = here.bounding_box()["width"]
    reader.press("Zoom in: tree")
    assert here.bounding_box()["width"] > 1.5 * width
    for _ in range(9):
        page.keyboard.press("Shift+ArrowLeft")
    expect(here).not_to_be_in_viewport()
    reader.press("Next step")
    expect(here).to_be_in_viewport(ratio=1)
    reader.press("Fold")
    tree.locator(".root .node").click()
    expect(reader.sentence).to_have_text(re.compile("^Trial 2"))
    reader.slider.fill(str(first(steps, "found")))
    assert tree.locator(".improving:is(.add, .swap)").count() == 4  # and 2 are forced


def test_branch_and_reduce_plays_asks_and_fits_a_phone(offline):
    phone = {"width": 390, "height": 750, "has_touch": True}
    reader, steps = offline("Seven rules", "msc", phone)
    page = reader.page
    reader.slider.fill(str(first(steps, "rule_2")))
    fits_a_phone(page)
    picture = reader.picture()
    reader.press("Last step")
    expect(reader.sentence).to_contain_text("γ = 8")
    page.locator(".search.drop .node").first.click()
    expect(reader.sentence).to_contain_text("Back to the branching")
    reader.slider.fill(str(first(steps, "rule_2")))
    assert reader.picture()[::2] == picture[::2]
    branching = first(steps, "rule_7")
    reader.slider.fill(str(branching - 1))
    reader.press("Predict")
    reader.press("Next step")
    fits_a_phone(page)
    reader.vertex(steps[branching].question.answers[-1] + 1).tap()
    expect(reader.sentence).to_contain_text("Right")


def test_a_trial_cut_short_is_shown_as_undecided(new_visitor):
    trace = domset.record(nx.grid_2d_graph(12, 12), "bds", prune=False, time_limit=0.5)
    reader = new_visitor()
    reader.page.set_content(trace.to_html(step=len(trace.steps) - 1))
    interval = reader.page.locator(".interval")
    expect(interval).to_contain_text("undecided")
    expect(interval).not_to_contain_text("trying")
    expect(interval).to_contain_text(f"{trace.steps[-1].built:,} set")


def test_two_settings_run_side_by_side_travel_in_a_link_and_become_slides(visitor):
    page = visitor.open().page
    visitor.sample("Snowflake")
    visitor.go("Solution tree").press("Use a budget of 30")
    expect(page.get_by_text(samples()["Snowflake"].about)).to_be_visible()
    expect(page.locator(".heading")).to_contain_text("30 bases")
    visitor.press("Present")
    expect(page.locator(".facts")).to_have_text(
        re.compile(r"best size U\s*12\s*lower bound L\s*6\s*base size β\s*⌊.*= 3$"),
        use_inner_text=True,
    )
    page.keyboard.press("Escape")
    page.get_by_text("Side by side", exact=True).click()
    expect(visitor.sentence).to_contain_text("They part here: A's bases hold 3 vertices")
    before = visitor.idle().sent()
    visitor.press("Last step")
    expect(visitor.sentence).to_contain_text("In the end A is ahead, with a set of 10 against 12")
    visitor.slider.fill("40")
    page.locator(".runner.B .current.base .node").last.click()
    expect(page.locator(".runner.B .words")).to_contain_text("(rule 3)")
    expect(page.locator(".transport")).to_be_in_viewport(ratio=1)
    assert visitor.sent() == before
    sentence = visitor.sentence.inner_text()
    visitor.press("Share")
    link = page.get_by_role("dialog").locator("code").inner_text()
    expect(page.get_by_text("only the key steps get a slide")).to_be_visible()
    page.get_by_role("spinbutton", name="To step").fill("2")  # straight from typing
    assert Image.open(visitor.download("Animated GIF").path()).n_frames == 3
    assert visitor.download("PDF slides").path().read_bytes().count(b"/Type /Page\n") == 3
    visitor.open(link.removeprefix(f"{visitor.url}/"))
    expect(visitor.sentence).to_have_text(sentence)
    page.set_viewport_size({"width": 390, "height": 750})
    fits_a_phone(page)


def test_on_a_phone_the_settings_are_folded_away_and_tables_wait_until_opened(visitor):
    page = visitor.open("solution_tree").page
    expect(page.locator(".domset-table")).to_have_count(0)
    page.get_by_text("The rounds of this run").click()
    expect(page.locator(".domset-table")).to_contain_text("a set of 6")
    for title in ("Binary search", "Branch and reduce", "Solution tree"):
        page.set_viewport_size({"width": 1280, "height": 720})
        visitor.go(title)
        page.set_viewport_size({"width": 390, "height": 750})
        fits_a_phone(page)
    rule = page.get_by_role("combobox", name="First base: rule", include_hidden=True)
    expect(rule).to_be_hidden()
    page.get_by_role("slider", name="α").press("Home")
    expect(page.get_by_role("group", name="What α does")).to_contain_text("cut at α = 0.01")
    page.get_by_text("Settings", exact=True).click()
    expect(rule).to_be_visible()


def test_the_player_folds_a_search_tree_as_the_slides_do(new_visitor):
    folding = json.loads((Path(__file__).parents[1] / "fixtures/folding.json").read_text("utf-8"))
    page = new_visitor().page
    page.add_script_tag(content=source("hosts/link.js"))
    script = Path(__file__).with_name("folding.js").read_text("utf-8")
    drawn = page.evaluate(script, [modules("tree/search_tree.js"), folding])
    assert drawn == [case["drawn"] for case in folding["cases"]]
