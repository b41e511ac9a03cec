"""A student's ways through the site."""

import json
import re

import networkx as nx
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

import domset
from domset.homework.practice import practice_data
from domset.homework.topics import TOPICS
from domset.scene import Scene
from domset.teaching import lessons
from domset.teaching.lessons import Lesson
from domset.teaching.pages import NEXT, PAGES
from domset.teaching.sample_scenes import first_scene
from domset.teaching.settings import OF_PAGE
from tests.site_in_browser.student import FIXTURES

VILLAGES = first_scene().graph()
HARD = Lesson(Scene.of(nx.random_regular_graph(8, 200, seed=1)), time_limit=600, page="bds")


def test_next_leads_a_newcomer_through_every_lesson(student):
    page = student.page
    for following, purpose in NEXT.values():
        page.get_by_role("link", name=f"Next: {purpose}").click()
        expect(page.get_by_role("heading", level=1)).to_have_text(PAGES[following].title)
        expect(page.get_by_role("img", name="Graph of").first).to_be_visible()
        if following == "explore":
            student.sees("the diamonds are a packing")
    page.go_back()
    expect(page.get_by_role("heading", level=1)).to_have_text("Branch and reduce")


def test_alpha_and_the_rules_change_the_run_and_share_hands_it_on(student, tmp_path):
    page = student.go("Solution tree").page
    page.get_by_role("slider", name="α").fill("0.6")
    student.choose("First base: rule", "2: any of best set")
    steps = domset.record(VILLAGES, "dbs", alpha=0.6, first_rule=2).steps
    expect(student.slider).to_have_attribute("max", str(len(steps) - 1))
    student.slider.fill("20")
    expect(student.sentence).to_have_text(steps[20].text)
    student.press("Share")
    page.get_by_role("textbox", name="Title").fill("<b>Week 7</b>")
    saved = lessons.from_file(student.download("Lesson file").path().read_bytes())
    assert (saved.title, saved.step, saved.options.alpha) == ("<b>Week 7</b>", 20, 0.6)
    student.download("Offline page").save_as(tmp_path / "page.html")
    link = page.get_by_role("dialog").locator("code").inner_text()
    assert link.startswith(f"{student.url}#lesson=3.")
    student.afresh().page.goto(link)
    expect(student.sentence).to_have_text(steps[20].text)
    student.sees("<b>Week 7</b>")
    offline = page.context.new_page()
    offline.goto((tmp_path / "page.html").as_uri())
    expect(offline.get_by_role("status")).to_have_text(steps[20].text)
    offline.close()


@pytest.mark.parametrize("version", range(1, lessons.VERSION + 1))
def test_every_stored_version_opens_as_a_link_and_as_a_file(student, version):
    link = (FIXTURES / f"version{version}.link.txt").read_text().strip().split("lesson=")[-1]
    file = FIXTURES / f"version{version}.lesson.json"

    def check(lesson):
        student.idle()
        expect(student.page.get_by_role("heading", level=1)).to_have_text(PAGES[lesson.page].title)
        student.sees(lesson.scene.title)
        expect(student.page.get_by_role("img", name="Graph of").first).to_be_visible()
        if lesson.page in OF_PAGE:
            expect(student.slider).to_have_value(str(lesson.step))
        if lesson.exploration.pins:
            expect(student.sentence).to_contain_text("with your choices")
        if lesson.title:
            student.sees(lesson.title)

    student.open(f"#lesson={link}")
    check(lessons.from_link(link))
    student.afresh().upload(file.name, file.read_bytes())
    check(lessons.from_file(file.read_bytes()))


def test_a_link_that_was_cut_short_says_so_and_keeps_the_graph(student):
    student.open(f"#lesson={lessons.to_link(HARD)[:200]}")
    expect(student.page.get_by_role("alert")).to_contain_text("cut short")
    student.sees_heading("Villages")


def test_explore_takes_kinds_pins_and_bans(student):
    graph = VILLAGES
    student.go("Explore").vertex("9").click()
    student.press("Pin")
    student.vertex("13").click()
    student.press("Ban")
    size = domset.solve(graph, include=[9], exclude=[13]).size
    expect(student.sentence).to_contain_text(f"{size} with your choices")
    student.choose("Kind", "Total")
    size = domset.solve(graph, include=[9], exclude=[13], total=True).size
    expect(student.sentence).to_contain_text(f"{size} with your choices")
    student.press("Share")
    explored = lessons.from_file(student.download("Lesson file").path().read_bytes())
    assert explored.kind.total and len(explored.exploration.shown) == size
    assert b"explorer.js" in student.download("Offline page").path().read_bytes()
    student.press("Close")
    student.unfold("The kinds side by side")
    connected = student.page.get_by_role("row", name="Connected")
    expect(connected).to_contain_text(str(domset.solve(graph, connected=True).size))


def test_try_it_gives_hints_and_the_next_puzzle(student):
    student.go("Try it")
    for hint in ("am I on track?", "show a vertex", "show a solution"):
        student.press(f"Hint: {hint}")
    student.idle().press("Use this solution")
    expect(student.sentence).to_contain_text("Solved, with hints")
    student.press("Next puzzle")
    student.sees("Each vertex dominates four")
    student.press("New random puzzle")
    student.sees("Dominate this map")
    expect(student.page).to_have_url(re.compile(r"#try_it\?puzzle=1\.\d+$"))


def test_practice_marks_an_answer_and_its_address_names_the_question(student):
    page = student.go("Try it").page
    student.press("Practice")
    student.press("Another question")
    expect(page).not_to_have_url(re.compile(r"(try_it|\.1\.1)$"))
    native = practice_data(page.url.partition("practice=")[2])
    student.idle().press("Show the solution")
    student.sees(native["solution"]["steps"][0])
    student.press("Hide the solution")
    page.get_by_role("button", name="Vertex").first.click()
    student.press("Check")
    expect(student.sentence).to_contain_text("Not yet.")
    student.press("← Puzzles")
    student.sees("Park as few vans")
    student.open("#try_it?practice=1.nothing.1.1")
    expect(page.get_by_role("alert")).to_contain_text("cannot be read")
    student.sees("Park as few vans")


def test_a_practice_address_gives_the_native_question(student):
    for address in (f"1.{topic}.2.77" for topic in TOPICS):
        student.open(f"#try_it?practice={address}")
        shown = student.page.locator("[data-view=Practice]").evaluate("view => view.data")
        assert shown == json.loads(json.dumps(practice_data(address)))


def test_a_graph_is_generated_typed_and_brought_back(student):
    page = student.page
    student.tab("Type")
    page.get_by_role("textbox", name="Type or paste").fill("<i>a</i>,b\nb,c\nc,d")
    student.press("Use this graph")
    student.sees_heading("Typed graph: γ = 2")
    student.unfold("Download the set")
    assert len(json.loads(student.download("JSON").path().read_bytes())["vertices"]) == 2
    student.tab("Generate")
    student.choose("Family", "Cycle")
    student.enter("Vertices", 31)
    student.sees_heading("γ = 11")
    student.press("Bring back Typed graph")
    student.sees_heading("Typed graph: γ = 2")
    student.sees("<i>a</i>")


@pytest.mark.parametrize(
    "name", ["libreoffice.ods", "old_excel.xls", "excel_cp1251.csv", "yed_group.graphml"]
)
def test_a_file_opens_as_it_does_natively(student, name):
    graph = domset.read_graph(FIXTURES / "files" / name)
    student.upload(name, (FIXTURES / "files" / name).read_bytes())
    student.sees(f"Read {len(graph)} vertices and {graph.size()} edge")
    student.sees_heading(f"γ = {domset.solve(graph).size}")


def test_a_doubtful_file_is_put_to_the_person_and_a_broken_one_refused(student):
    student.upload("four.txt", b"4 5\n1 2\n2 3\n3 4\n4 1")
    expect(student.page.get_by_role("img", name="Reading 2: 4 vertices, 4 edges")).to_be_visible()
    student.press("Use reading 2")
    student.sees("Read 4 vertices and 4 edges.")
    student.upload("cut.graphml", (FIXTURES / "files/cut_short.graphml").read_bytes())
    expect(student.page.get_by_role("alert")).to_contain_text("The graph that you had is kept.")
    student.sees_heading("four.txt")


def test_the_radius_joins_places_again(student):
    student.upload("roads.csv", b"from,to,km\nA,B,1\nB,C,2\nC,D,2\nA,C,3\nA,D,5\nB,D,4\n")
    student.page.get_by_role("slider", name="Radius").press("Home")
    student.sees_heading("roads.csv: γ = 4")
    student.page.get_by_role("slider", name="Radius").press("End")
    student.sees_heading("roads.csv: γ = 1")


def test_a_long_search_is_cancelled_and_keeps_its_best(student):
    page, workers = student.page, list(student.page.workers)
    page.goto(f"{student.url}#lesson={lessons.to_link(HARD)}")
    student.sees(re.compile(r"Running… \d+ s: best \d+"))
    student.press("Cancel")
    student.press("Last step")
    expect(student.sentence).to_contain_text("cancelled")
    student.press("Try again")
    student.sees("Running…")
    student.go("Try it").press("New random puzzle")
    student.sees("Dominate this map")
    assert page.workers == workers


def test_work_that_cannot_be_interrupted_is_cancelled_with_its_worker(student):
    student.upload("long.txt", "".join(f"{v} {v * 7 % 999_983}\n" for v in range(900_000)).encode())
    student.press("Cancel")
    student.sees("Cancelled. Nothing has changed.")
    student.go("Solution tree").page.get_by_role("slider", name="α").fill("0.5")
    steps = domset.record(VILLAGES, "dbs", alpha=0.5).steps
    expect(student.slider).to_have_attribute("max", str(len(steps) - 1))


def test_what_stays_in_the_app_is_named_where_one_would_look(student):
    student.unfold("Download the picture")
    student.sees("made by the domset app")
    for key in PAGES.keys() - {"try_it", *lessons.PAGES}:
        student.go(PAGES[key].title).sees(f"{PAGES[key].title} is part of the domset app")


@pytest.mark.parametrize(("width", "scheme"), [(1280, "light"), (390, "dark")])
def test_the_pages_fit_the_window_and_are_accessible(student, width, scheme):
    page = student.page
    page.set_viewport_size({"width": width, "height": 720})
    page.emulate_media(color_scheme=scheme)
    for path in ("graph", "explore", "solution_tree"):
        student.open(f"#{path}")
        expect(page.get_by_role("img", name="Graph of")).to_be_in_viewport(ratio=1)
        assert page.evaluate("document.documentElement.scrollWidth") <= width
        assert not [found["id"] for found in Axe().run(page).response["violations"]]
    expect(page.get_by_role("button", name="Next step")).to_be_in_viewport(ratio=1)
