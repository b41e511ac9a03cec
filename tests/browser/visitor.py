"""The app as a person uses it."""

import re

from playwright.sync_api import expect


class Visitor:
    def __init__(self, browser, url, width=1280, height=720, **settings):
        self.url, self.errors, self.outside = url, [], []
        context = browser.new_context(viewport={"width": width, "height": height}, **settings)
        context.route(re.compile(r"^https?://(?!127\.0\.0\.1[:/])"), self._block)
        self.page = context.new_page()
        self.page.on("pageerror", lambda error: self.errors.append(error.stack))
        self.sentence = self.page.locator(".domset").get_by_role("status")
        self.slider = self.page.get_by_role("slider", name="Step", exact=True)

    def _block(self, route):
        self.outside.append(route.request.url)
        route.abort()

    def open(self, path=""):
        self.page.goto(f"{self.url}/{path}")
        expect(self.page.get_by_role("heading", level=1)).to_be_attached()
        return self.idle()

    def idle(self):
        self.page.wait_for_timeout(150)
        expect(self.page.get_by_test_id("stApp")).to_have_attribute(
            "data-test-script-state", "notRunning"
        )
        expect(self.page.get_by_test_id("stException")).to_have_count(0)
        return self

    def go(self, title):
        self.page.get_by_role("link", name=title, exact=True).click()
        expect(self.page.get_by_role("heading", level=1)).to_have_text(title)
        return self.idle()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def tab(self, name):
        self.page.get_by_role("tab", name=name).click()
        self.idle()

    def sample(self, title):
        self.page.get_by_role("radiogroup").get_by_text(title, exact=True).click()
        self.sees_heading(title)

    def upload(self, name, data):
        self.tab("Upload")
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
        self.page.locator("input[type=file]").set_input_files(file)

    def choose(self, label, option):
        self.page.get_by_role("combobox", name=label).click()
        self.page.get_by_role("option", name=option).click()
        self.idle()

    def enter(self, label, value):
        field = self.page.get_by_role("spinbutton", name=label)
        field.fill(str(value))
        field.press("Enter")
        self.idle()

    def sees_heading(self, text):
        expect(self.page.get_by_role("heading", name=text)).to_be_visible()
        self.idle()

    def vertex(self, name):
        return self.page.get_by_role("button", name=f"Vertex {name},")

    def download(self, name):
        with self.page.expect_download() as download:
            self.press(name)
        return download.value

    def picture(self):
        """The pixels of the graph and the markup of all beside it."""
        graph = self.page.locator(".player .canvas canvas").evaluate("canvas => canvas.toDataURL()")
        return graph, self.page.locator(".player .panel").inner_html(), self.sentence.inner_text()
