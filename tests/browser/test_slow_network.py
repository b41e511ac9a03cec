"""A user may act again before the server's reply to the last action has arrived."""

import re
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg


class SlowLine:
    """Holds the server's replies back, as a crowded network does."""

    def __init__(self, page):
        self.page, self.held = page, None
        page.route_web_socket("**/_stcore/stream", self._connect)

    def _connect(self, browser_end):
        self.browser_end = browser_end
        browser_end.connect_to_server().on_message(self._pass_on)

    def _pass_on(self, message):
        # An upload cannot begin without its address.
        if self.held is None or ForwardMsg.FromString(message).HasField("file_urls_response"):
            self.browser_end.send(message)
        else:
            self.held.append(message)

    @contextmanager
    def holding(self):
        self.held = []
        yield
        for message in self.held:
            self.browser_end.send(message)
        self.held = None

    @contextmanager
    def answered(self):
        """Wait until the server has run the page for what is done in here."""
        start = len(self.held)
        yield
        for _ in range(400):
            if any(ForwardMsg.FromString(m).HasField("script_finished") for m in self.held[start:]):
                return
            self.page.wait_for_timeout(50)
        pytest.fail("The server did not answer.")


def test_a_second_click_does_not_bring_the_sample_back(newcomer):
    line, page = SlowLine(newcomer.page), newcomer.page
    newcomer.open().tab("Upload")
    with line.holding():
        with line.answered():
            file = {"name": "mine.txt", "mimeType": "text/plain", "buffer": b"a b\nb c\nc d\n"}
            page.locator("input[type=file]").set_input_files(file)
        with line.answered():
            page.get_by_role("tab", name="Sample").click()
    newcomer.idle().go("Binary search").go("Graph").sees_heading("mine.txt: γ = 2")
    expect(page.get_by_role("radio", checked=True)).to_have_count(0)
    newcomer.sample("Villages")


def test_a_second_click_does_not_bring_the_last_puzzle_back(newcomer):
    line = SlowLine(newcomer.page)
    newcomer.open("try_it")
    with line.holding():
        with line.answered():
            newcomer.press("New random puzzle")
        with line.answered():
            newcomer.press("Hint: am I on track?")
    newcomer.idle().go("Graph").go("Try it")
    expect(newcomer.page.get_by_text("Dominate this map")).to_be_visible()


def test_typing_may_begin_before_the_server_knows_of_the_tab(newcomer):
    line, page = SlowLine(newcomer.page), newcomer.page
    newcomer.open()
    with line.holding():
        with line.answered():
            page.get_by_role("tab", name="Type").click()
        page.get_by_role("textbox", name="Type or paste").press_sequentially("A-B\n")
    newcomer.idle()
    page.keyboard.type("B-C")
    newcomer.press("Use this graph")
    expect(page.get_by_text("Read 3 vertices and 2 edges")).to_be_visible()
    newcomer.go("Try it").go("Graph")
    expect(page.get_by_role("tab", selected=True)).to_have_text("Type")


def test_the_graph_comes_back_after_a_reload_though_the_first_offer_is_lost(newcomer):
    page, offers = newcomer.page, []

    def connect(browser_end):
        server_end = browser_end.connect_to_server()

        def pass_on(message):
            if re.search(rb'"lesson": ?"', message):
                offers.append(message)
                if len(offers) == 1:
                    return
            server_end.send(message)

        browser_end.on_message(pass_on)

    page.route_web_socket("**/_stcore/stream", connect)
    newcomer.open().upload("mine.txt", b"a b\nb c\nc d\n")
    newcomer.sees_heading("mine.txt: γ = 2")
    page.reload()
    newcomer.sees_heading("mine.txt: γ = 2")
    assert len(offers) >= 2
