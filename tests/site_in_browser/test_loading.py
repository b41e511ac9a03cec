"""Before Python has come, with no network, and after a rebuild."""

import shutil

from playwright.sync_api import expect

from benchmarks.file_server import serving
from domset.teaching import lessons
from tests.site_in_browser.student import FIXTURES, FOLDER, build


def test_samples_and_lessons_run_without_python_which_can_come_later(new_student, web_space):
    with serving(web_space) as server:
        server.withheld = "runtime.bin"
        student = new_student(server).open()
        expect(student.page.get_by_role("alert")).to_contain_text("Python could not be loaded")
        student.tab("Sample")
        student.sample("Karate club")
        student.go("Binary search").press("Last step")
        expect(student.sentence).to_contain_text("γ = 4")
        student.go("Graph").tab("Lessons")
        student.press("Week 7: α and β")
        expect(student.slider).to_have_value("24")
        student.sees("Vote first.")
        student.press("Next step")
        student.page.reload()
        expect(student.slider).to_have_value("25")
        student.idle()
        server.withheld = ""
        student.page.get_by_role("slider", name="α").fill("0.2")
        student.sees("⌊0.2(")
        expect(student.page.get_by_role("alert")).to_have_count(0)


def test_one_visit_is_enough_for_no_network_and_a_rebuild_replaces_it(
    new_student, web_space, tmp_path
):
    shutil.copytree(web_space / FOLDER, tmp_path / FOLDER)
    link = (FIXTURES / "version1.link.txt").read_text().strip().split("lesson=")[-1]
    with serving(tmp_path) as server:
        student = new_student(server).open()
        page = student.page
        page.evaluate("navigator.serviceWorker.ready.then(() => {})")
        assert sum(size for _, size in server.sent) < 15.5e6

        server.withheld = "/"
        page.goto("about:blank")
        student.open(f"index.html#lesson={link}")
        expect(student.slider).to_have_value(str(lessons.from_link(link).step))

        server.withheld, server.sent[:] = "", []
        build(tmp_path / FOLDER, FIXTURES / "files/trivial.tgf")
        (folder,) = (tmp_path / FOLDER).glob("app-*")
        student.open()
        student.tab("Lessons")
        expect(page.get_by_role("button", name="trivial.tgf")).to_be_visible()
        kept = "caches.keys().then(([name]) => caches.open(name)).then((cache) => cache.keys())"
        old = f"({{ url }}) => url.includes('/app-') && !url.includes('{folder.name}')"
        for _ in range(150):
            if not page.evaluate(f"{kept}.then((files) => files.some({old}))"):
                break
            page.wait_for_timeout(200)
        else:
            raise AssertionError("the old build is still kept")
        assert not [path for path, _ in server.sent if "/python-" in path]

        server.withheld = "/"
        page.reload()
        student.press("trivial.tgf")
        student.sees_heading("trivial.tgf: γ")
