"""The site as a person builds it and uses it."""

import os
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import expect

from domset.teaching import lessons
from domset.teaching.lessons import Lesson
from domset.teaching.pages import PAGES
from domset.teaching.sample_scenes import first_scene
from tests.browser.visitor import Visitor

FIXTURES = Path(__file__).parent.parent / "fixtures"
FOLDER = "~teacher/graph-theory"
OPEN_LINK = Path(__file__).with_name("open_link.js").read_text(encoding="utf-8")


def build(folder, *files):
    """Run `domset site`, or that of the installed program in DOMSET_COMMAND."""
    installed = os.environ.get("DOMSET_COMMAND")
    program = [installed] if installed else [sys.executable, "-m", "domset"]
    subprocess.run([*program, "site", "-o", folder, *files], check=True, timeout=600)


class Student(Visitor):
    def __init__(self, browser, url, **settings):
        super().__init__(browser, url, **settings)
        self.sentence = self.page.locator("[data-view]").get_by_role("status")
        self.page.on("console", self._note_failure)

    def _note_failure(self, message):
        if "Traceback" in message.text:
            self.errors.append(message.text)

    def open(self, path=""):
        self.page.goto(self.url + path)
        return self.idle()

    def afresh(self):
        """Come to the Graph page with the first sample and the default settings."""
        self.page.set_viewport_size({"width": 1280, "height": 720})
        self.page.emulate_media(color_scheme="light")
        self.follow(Lesson(first_scene()))
        self.tab("Sample")
        return self

    def follow(self, lesson):
        """Open a lesson's link, and return the data of the view that it leads to."""
        return self.page.evaluate(OPEN_LINK, lessons.to_link(lesson))

    def idle(self):
        self.page.wait_for_timeout(50)
        expect(self.page.locator("body")).to_have_attribute("data-python", "idle")
        return self

    def go(self, title):
        if menu := next(page.menu for page in PAGES.values() if page.title == title):
            self.unfold(menu)
        self.page.get_by_role("link", name=title, exact=True).click()
        expect(self.page.get_by_role("heading", level=1)).to_have_text(title)
        return self

    def unfold(self, label):
        self.page.locator("summary", has_text=label).click()

    def sample(self, title):
        self.page.get_by_role("radio", name=title).check()
        expect(self.page.get_by_role("heading", name=title)).to_be_visible()

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label, exact=True).select_option(label=option)
        self.idle()

    def sees(self, text):
        expect(self.page.get_by_text(text).first).to_be_visible()
