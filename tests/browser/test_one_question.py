"""Every page follows the question that was asked, or says that it does not; so do downloads."""

import csv
import io
import itertools
import json

from PIL import Image
from playwright.sync_api import expect

import domset
from domset.samples import samples

FILES = {
    "Lesson file": b"{",
    "Offline page": b"<!doctype",
    "PDF slides": b"%PDF",
    "Animated GIF": b"GIF8",
}


def pin_a_total_set(visitor):
    visitor.go("Explore").choose("Kind", "Total")
    expect(visitor.sentence).to_contain_text("γt")
    visitor.vertex("9").click()
    visitor.press("Pin")
    expect(visitor.sentence).to_contain_text("with your choices · set 1 of")
    picture = visitor.idle().page.get_by_role("img", name="Graph of")
    return picture.get_attribute("aria-label")


def test_every_pair_of_shares_buttons_works_in_both_orders(new_visitor, server):
    lecturer = new_visitor(server.url, permissions=["clipboard-read", "clipboard-write"])
    page = lecturer.open("binary_search").page
    lecturer.press("Share")
    lecturer.enter("To step", 1)
    # A walk in which each button follows each other button once.
    buttons = [*FILES, "Copy link"]
    walk = [buttons[(turn * stride) % 5] for stride in range(1, 5) for turn in range(5)]
    assert set(itertools.pairwise([*walk, walk[0]])) == set(itertools.permutations(buttons, 2))
    for name in [*walk, walk[0]]:
        if name in FILES:
            assert lecturer.download(name).path().read_bytes().startswith(FILES[name])
        else:
            page.evaluate("navigator.clipboard.writeText('')")
            lecturer.press(name)
            assert "?lesson=3." in page.evaluate("navigator.clipboard.readText()")
        lecturer.idle()


def test_a_link_is_copied_within_the_click(visitor):
    page = visitor.open("binary_search").page
    visitor.press("Share")
    page.get_by_role("textbox", name="Title").fill("Just typed")
    copied = page.get_by_role("button", name="Copy link").evaluate(
        "button => { let text; navigator.clipboard.writeText = async (link) => (text = link);"
        " button.click(); delete navigator.clipboard.writeText; return text; }"
    )
    visitor.open(copied.removeprefix(f"{visitor.url}/"))
    expect(page.get_by_text("Just typed")).to_be_visible()


def test_graph_shows_and_exports_what_explore_was_asked_and_the_others_say_what_they_omit(visitor):
    shown = pin_a_total_set(visitor.open())
    page = visitor.go("Graph").page
    expect(page.get_by_role("img", name="Graph of")).to_have_attribute("aria-label", shown)
    expect(page.locator(".domset-story")).to_contain_text("total")
    visitor.press("Download the set")
    saved = json.loads(visitor.download("JSON").path().read_text("utf-8"))
    best = domset.solve(samples()["Villages"].graph(), total=True, include=[9])
    assert 9 in saved["vertices"] and len(saved["vertices"]) == best.size
    page.keyboard.press("Escape")
    for title in "Greedy", "Solution tree", "Why it is hard", "Compare":
        expect(visitor.go(title).page.get_by_text("leaves out what you asked")).to_be_visible()
    visitor.go("Graph").press("Back to the plain question")
    visitor.sees_heading("where should the clinics go")


def test_explore_saves_its_picture_and_a_table_with_the_question(visitor):
    pin_a_total_set(visitor.open())
    visitor.press("Save")
    table = visitor.download("Table").path().read_text("utf-8-sig")
    rows = {int(row["vertex"]): row for row in csv.DictReader(io.StringIO(table))}
    graph = samples()["Villages"].graph()
    members = {vertex for vertex, row in rows.items() if row["in_set"] == "yes"}
    for vertex, row in rows.items():
        assert set(map(int, row["dominated_by"].split("; "))) == members & set(graph[vertex])
        assert row["cost"] == "1" and row["x"] and row["role"] and "Pinned: 9" in row["question"]
    assert rows[9]["choice"] == "pinned"
    visitor.press("Save")
    picture = Image.open(visitor.download("Picture").path()).convert("RGB")
    assert (0x00, 0x72, 0xB2) in {colour for _, colour in picture.getcolors(10**6)}


def test_a_second_kind_replaces_the_first_and_a_new_graph_starts_plain(visitor):
    page = visitor.open("explore").page
    visitor.choose("Kind", "Total")
    visitor.choose("Kind", "Independent")
    expect(visitor.sentence).to_contain_text("γi = ")
    expect(page.get_by_role("option")).to_have_count(0)
    files = {"e.csv": b"source,target\na,b\nb,c\n", "v.csv": b"id,price\na,1\nb,5\nc,1\n"}
    visitor.go("Graph").tab("Upload")
    page.locator("input[type=file]").set_input_files(
        [{"name": name, "mimeType": "text/csv", "buffer": data} for name, data in files.items()]
    )
    visitor.sees_heading("e.csv: γ = 1")
    visitor.press("Find the cheapest by price")
    visitor.sees_heading("least cost 2")


def test_a_forced_vertex_that_only_some_sets_hold_is_explained(visitor):
    page = visitor.open("explore").page
    expect(visitor.sentence).to_contain_text("set 1 of 4")
    visitor.vertex("20").click()
    expect(page.locator(".explorer .sentence")).to_contain_text("take it as forced, since")


def test_a_pin_shows_the_first_of_its_sets(visitor):
    visitor.open().sample("5×5 grid")
    visitor.go("Explore")
    expect(visitor.sentence).to_contain_text("set 1 of")
    for _ in range(5):
        visitor.press("Next set")
    visitor.page.locator(".handles button").nth(12).click()
    visitor.press("Pin")
    expect(visitor.sentence).to_contain_text("with your choices · set 1 of")
