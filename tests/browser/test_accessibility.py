from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect


def tour(visitor):
    """Stop at each of our own views, with as much on show as it has."""
    visitor.open().tab("Draw")
    visitor.vertex("1").click()
    yield ".editor"
    visitor.go("Explore").vertex("9").click()
    yield ".explorer"
    visitor.go("Binary search").slider.fill("16")
    yield ".player"
    visitor.press("Predict")
    visitor.page.get_by_label("Go by").select_option("question")
    visitor.press("Next step")
    yield ".player"
    visitor.go("Solution tree").slider.fill("100")
    yield ".player"
    visitor.press("Bases")
    yield ".player"
    visitor.go("Try it").vertex("B").click()
    yield ".puzzle"
    visitor.go("Greedy").slider.fill("12")
    yield ".player"
    visitor.go("Trees").press("Open a sample tree")
    visitor.slider.fill("6")
    yield ".player"
    visitor.go("Why it is hard").press("Last step")
    yield ".player"


def serious_faults(page, view):
    report = page.locator(view).evaluate("view => axe.run(view, { resultTypes: ['violations'] })")
    assert len(report["passes"]) > 5
    found = [v for v in report["violations"] if v["impact"] in ("serious", "critical")]
    return [(v["id"], [(n["html"], n["failureSummary"]) for n in v["nodes"][:2]]) for v in found]


def test_axe_finds_nothing_serious_in_either_theme_and_nothing_overflows_a_phone(visitor):
    page, themes = visitor.page, ["dark", "light"]
    for view in tour(visitor):
        if page.evaluate("typeof axe") == "undefined":
            page.evaluate(Axe().axe_script)
        themes.reverse()  # so that each stop needs one change
        for theme in themes:
            page.emulate_media(color_scheme=theme)
            expect(page.locator(f"{view}.dark")).to_have_count(int(theme == "dark"))
            assert not serious_faults(page, view)
        page.set_viewport_size({"width": 390, "height": 800})
        expect(page.locator(f"{view} .canvas").first).to_be_visible()
        for box in (page.locator(view), page.get_by_test_id("stMain")):
            page.wait_for_function(
                "box => box.scrollWidth <= box.clientWidth", arg=box.element_handle(), timeout=3000
            )
        page.set_viewport_size({"width": 1280, "height": 720})


def test_a_phone_has_the_picture_the_sentence_and_the_controls_on_its_first_screen(visitor):
    page = visitor.open().page
    wanted = {
        "Graph": [".domset-story", "role=link[name=/^Next/]"],
        "Explore": [".sentence", "[aria-label='Next set']", "role=button[name='Why no smaller?']"],
        "Try it": [".sentence", "role=button[name='Hint: am I on track?']"],
        "Compare": [],
    }
    for title, parts in wanted.items():
        page.set_viewport_size({"width": 1280, "height": 720})
        visitor.go(title).page.set_viewport_size({"width": 390, "height": 750})
        for part in ["role=img[name=/^Graph of/]", *parts]:
            expect(page.locator(part).first).to_be_in_viewport(ratio=0.99)
            if "role=" in part or "aria" in part:
                assert page.locator(part).first.bounding_box()["height"] >= 40
