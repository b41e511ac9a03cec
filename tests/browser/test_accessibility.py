import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


def tour(visitor):
    """Stop at each of our own views, with as much on show as it has."""
    visitor.open().tab("Draw")
    visitor.vertex("1").click()
    yield ".editor"
    visitor.open("binary_search").slider.fill("16")
    yield ".player"
    visitor.press("Predict")
    visitor.page.get_by_label("Go by").select_option("question")
    visitor.press("Next step")
    yield ".player"
    visitor.open("solution_tree").slider.fill("100")
    yield ".player"
    visitor.press("Bases")
    yield ".player"
    visitor.open("try_it").vertex("B").click()
    yield ".puzzle"


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_nothing_serious_in_our_views(new_visitor, server, theme):
    visitor = new_visitor(server.url, color_scheme=theme)
    for view in tour(visitor):
        visitor.page.evaluate(Axe().axe_script)
        report = visitor.page.locator(view).evaluate("view => axe.run(view)")
        assert len(report["passes"]) > 5
        found = [v for v in report["violations"] if v["impact"] in ("serious", "critical")]
        assert not [
            (v["id"], [(n["html"], n["failureSummary"]) for n in v["nodes"][:2]]) for v in found
        ]


def test_nothing_overflows_a_phone(new_visitor, server):
    visitor = new_visitor(server.url, width=390, height=800, reduced_motion="reduce")
    for view in tour(visitor):
        expect(visitor.page.locator(f"{view} .canvas")).to_be_visible()
        for box in (visitor.page.locator(view), visitor.page.get_by_test_id("stMain")):
            assert box.evaluate("box => box.scrollWidth <= box.clientWidth")
