from pathlib import Path

import networkx as nx
from playwright.sync_api import expect

from benchmarks.server import running_server, unused_port
from domset.teaching import lessons

FIXTURES = Path(__file__).parent.parent / "fixtures"


def test_a_link_is_a_fresh_servers_first_request_and_lands_on_the_same_picture(
    visitor, new_visitor
):
    visitor.open().upload(
        "club.txt", "\n".join(nx.generate_edgelist(nx.karate_club_graph(), data=False)).encode()
    )
    visitor.sees_heading("club.txt")
    visitor.go("Solution tree").press("More settings")
    visitor.enter("Seed", 11)
    visitor.choose("How a base grows", "at random")
    visitor.press("More settings")
    visitor.slider.fill("7")
    picture = visitor.picture()
    visitor.press("Share")
    link = visitor.page.get_by_role("dialog").locator("code").inner_text()
    offline = visitor.download("Offline page")
    with running_server() as fresh:
        student = new_visitor(fresh.url).open(link.removeprefix(f"{visitor.url}/"))
        expect(student.slider).to_have_value("7")
        assert student.picture() == picture
        student.go("Graph").sees_heading("club.txt: γ = 4")
    offline.save_as(saved := offline.path().with_suffix(".html"))
    student.page.goto(saved.as_uri())
    expect(student.sentence).to_have_text(picture[2])


def test_a_lesson_file_keeps_its_title_notes_and_step(visitor):
    page = visitor.open("binary_search").page
    visitor.slider.fill("12")
    visitor.press("Share")
    page.get_by_role("textbox", name="Title").fill("Week *7*")
    page.get_by_role("textbox", name="Notes").fill("Why <b>5</b>?")
    saved = visitor.download("Lesson file")  # straight from typing, as people do
    student = visitor.open()
    student.upload(saved.suggested_filename, saved.path().read_bytes())
    expect(student.slider).to_have_value("12")
    expect(student.page.get_by_text("Week *7*")).to_be_visible()
    expect(student.page.get_by_text("Why <b>5</b>?")).to_be_visible()
    expect(student.page.locator(".transport")).to_be_in_viewport(ratio=1)


def test_a_copied_link_holds_the_words_just_typed_and_predict_mode(new_visitor, server):
    lecturer = new_visitor(server.url, permissions=["clipboard-read", "clipboard-write"])
    page = lecturer.open("binary_search").page
    lecturer.press("Predict")
    lecturer.press("Share")
    page.get_by_role("textbox", name="Notes").fill("one\ntwo\nthree\nthe last line")
    lecturer.press("Copy link")
    expect(page.get_by_text("Copied.")).to_be_visible()
    link = page.evaluate("navigator.clipboard.readText()")
    student = new_visitor(server.url).open(link.removeprefix(f"{server.url}/"))
    expect(student.page.get_by_text("the last line")).to_be_in_viewport(ratio=1)
    student.press("Play")
    expect(student.sentence).to_contain_text("Which vertex does greedy add next?")


def test_a_version_1_link_opens_and_a_damaged_one_is_explained(visitor):
    path = (
        (FIXTURES / "version1.link.txt").read_text().strip().removeprefix("http://localhost:8501/")
    )
    visitor.open(path[:-20])
    expect(visitor.page.get_by_role("alert").filter(has_text="link is damaged")).to_be_visible()
    visitor.open(path)
    expect(visitor.slider).to_have_value("24")
    expect(visitor.page.locator(".facts")).to_contain_text("⌊0.6(")


def test_too_large_a_graph_for_a_link_is_offered_as_a_file(visitor):
    edges = nx.generate_edgelist(nx.gnm_random_graph(120, 5000, seed=1), data=False)
    visitor.open().upload("dense.txt", "\n".join(edges).encode())
    visitor.sees_heading("dense.txt")
    visitor.press("Share")
    expect(visitor.page.get_by_text("too large for a link")).to_be_visible()
    assert visitor.download("Lesson file").suggested_filename == "dense-txt.lesson.json"


def test_a_graph_outlives_a_restart_of_the_server(new_visitor):
    port = unused_port()
    with running_server(port=port) as server:
        visitor = new_visitor(server.url).open()
        visitor.upload("mine.txt", b"a b\nb c\nc d\n")
        visitor.sees_heading("mine.txt: γ = 2")
    with running_server(port=port):
        expect(visitor.page.get_by_test_id("stApp")).to_have_attribute(
            "data-test-connection-state", "CONNECTED"
        )
        visitor.go("Binary search")
        expect(visitor.page.locator(".tally")).to_contain_text("mine.txt")


def test_share_can_be_told_the_address_of_a_site(visitor):
    page = visitor.open("binary_search").page
    visitor.slider.fill("12")
    visitor.press("Share")
    field, link = page.get_by_role("textbox", name="Address of a site"), page.locator("code")
    field.fill("example.org")
    field.press("Enter")
    expect(page.get_by_text("A site's address starts with https://")).to_be_visible()
    field.fill("https://example.org/~me/graphs/")
    field.press("Enter")
    expect(link).to_contain_text("https://example.org/~me/graphs/#lesson=")
    lesson = lessons.from_link(link.inner_text().partition("#lesson=")[2])
    assert (lesson.page, lesson.step) == ("bds", 12)
    expect(page.get_by_text("opens only on a computer")).to_have_count(0)
