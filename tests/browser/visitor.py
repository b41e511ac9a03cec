"""The app as a person uses it."""

import re
from pathlib import Path

from playwright.sync_api import expect

from domset.samples import GROUPS, samples
from domset.teaching.pages import PAGES

TITLES = {"": "Graph"} | {route.path: route.title for route in PAGES.values()}
MENUS = {page.title: page.menu for page in PAGES.values()}


class Visitor:
    def __init__(self, browser, url, width=1280, height=720, **settings):
        self.url, self.errors, self.outside = url, [], []
        context = browser.new_context(
            viewport={"width": width, "height": height},
            reduced_motion="reduce",
            # The server would compress Streamlit's scripts afresh for every visitor.
            extra_http_headers={"Accept-Encoding": "identity"},
            **settings,
        )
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
        self.page.wait_for_timeout(100)
        expect(self.page.get_by_test_id("stApp")).to_have_attribute(
            "data-test-script-state", "notRunning"
        )
        expect(self.page.get_by_test_id("stException")).to_have_count(0)
        return self

    def go(self, title):
        if menu := MENUS[title]:
            self.press(menu)
        self.page.get_by_role("menuitem" if menu else "link", name=title, exact=True).click()
        expect(self.page.get_by_role("heading", level=1)).to_have_text(title)
        return self.idle()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def tab(self, name):
        self.page.get_by_role("tab", name=name).click()
        self.idle()

    def sample(self, title):
        if group := samples()[title].group:
            self.page.locator("details:not([open]) > summary", has_text=GROUPS[group]).click()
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


class Regular(Visitor):
    """One tab for many tests, with a new session for each: starting Streamlit's scripts in a new
    tab costs more than most tests do."""

    def __init__(self, browser, url):
        super().__init__(browser, url)
        self.page.add_init_script(path=Path(__file__).with_name("socket.js"))

    def open(self, path=""):
        """Arrive at a page as someone whom the server has never seen."""
        page = self.page
        if path not in TITLES or not page.url.startswith(self.url):
            page.goto(f"{self.url}/_stcore/health")  # the tab keeps its storage for each origin
            page.evaluate("sessionStorage.clear()")
            return super().open(path)
        page.set_viewport_size({"width": 1280, "height": 720})
        page.emulate_media(color_scheme="light")
        page.keyboard.press("Escape")
        if page.title().startswith(TITLES[path]):  # its widgets would hand their values on
            self.go("Experiments")
        page.evaluate("line.stranger = true; line.socket.close()")
        page.wait_for_function("!line.stranger && line.socket.readyState === WebSocket.OPEN")
        expect(page.get_by_test_id("stApp")).to_have_attribute(
            "data-test-connection-state", "CONNECTED"
        )
        return self.go(TITLES[path])

    def sent(self):
        return self.page.evaluate("line.sent")
