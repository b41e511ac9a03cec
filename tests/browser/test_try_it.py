from playwright.sync_api import expect


def test_a_puzzle_is_solved_with_hints(visitor):
    page = visitor.open("try_it").page
    advice = page.locator(".advice")
    page.get_by_role("radio", name="Petersen").click()
    expect(page.get_by_role("img", name="Graph of 10 vertices")).to_be_visible()
    for _ in range(3):
        visitor.press("Hint: am I on track?")
        expect(advice).to_contain_text(" 3")
        visitor.press("Hint: show a vertex")
        page.get_by_role("button", name=", hint").click()
    expect(visitor.sentence).to_contain_text("Solved, with hints. Your set is minimum: γ = 3")
    visitor.press("Undo")
    expect(visitor.sentence).to_contain_text("2 picks; 3 vertices are not yet dominated")
    visitor.press("Reset")
    for name in ("Hint: am I on track?", "Hint: show a vertex", "Hint: show a solution"):
        visitor.press(name)
    expect(advice).to_contain_text("No smaller set exists")
    visitor.press("New random puzzle")
    expect(page.get_by_role("img", name="Graph of 20 vertices")).to_be_visible()


def test_the_verdict_tells_dominating_minimal_and_minimum_apart_by_keyboard(visitor):
    page = visitor.open().page
    visitor.upload("path.txt", b"a b\nb c\n")
    visitor.sees_heading("path.txt")
    visitor.go("Try it").vertex("a").focus()
    for key in ("Enter", "PageDown", "PageDown", "Enter"):
        page.keyboard.press(key)
    expect(visitor.sentence).to_contain_text("Minimal with 2 picks, but not minimum")
    visitor.press("Hint: am I on track?")
    expect(page.locator(".advice")).to_contain_text("Off track")
    visitor.vertex("b").press("Space")
    expect(visitor.sentence).to_contain_text("Dominating with 3 picks, but not minimal")
    visitor.vertex("a").press("Enter")
    visitor.vertex("c").press("Enter")
    expect(visitor.sentence).to_contain_text("minimum: γ = 1")
    visitor.vertex("b").focus()
    page.keyboard.press("ArrowRight")
    expect(visitor.vertex("b")).not_to_be_focused()


def test_a_random_puzzle_and_its_picks_outlast_a_reload(newcomer):
    page = newcomer.open("try_it").page
    newcomer.press("New random puzzle")
    expect(page.get_by_role("img", name="Graph of 20 vertices")).to_be_visible()
    newcomer.idle().vertex("7").click()
    expect(newcomer.sentence).to_contain_text("1 pick")
    sentence = newcomer.sentence.inner_text()
    page.reload()
    expect(page.get_by_role("img", name="Graph of 20 vertices. In the set: 7.")).to_be_visible()
    expect(newcomer.sentence).to_have_text(sentence)
