import networkx as nx
from playwright.sync_api import expect

import domset


def explore(visitor, sample=None):
    if sample:
        visitor.open().sample(sample)
        visitor.go("Explore")
    else:
        visitor.open("explore")
    return visitor.page, visitor.sentence, visitor.page.locator(".explorer .sentence")


def members(page):
    return page.get_by_role("img", name="Graph of").get_attribute("aria-label").partition(": ")[2]


def pixels(page):
    return page.locator(".explorer .canvas canvas").evaluate("canvas => canvas.toDataURL()")


def centre(visitor, name):
    box = visitor.vertex(name).bounding_box()
    return round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)


def choose_kind(visitor, name):
    visitor.choose("Kind", name)


def add_kind(visitor, name):
    visitor.press("Combine")
    visitor.page.get_by_test_id("stPopoverBody").get_by_text(name, exact=True).click()
    visitor.idle().page.keyboard.press("Escape")


def test_pointing_selecting_leafing_roles_and_the_proof_never_call_the_server(visitor):
    page, status, sentence = explore(visitor)
    expect(status).to_have_text("γ = 6 · set 1 of 4")
    sent, calm = visitor.idle().sent(), pixels(page)
    visitor.vertex("18").hover()
    assert pixels(page) != calm
    status.hover()
    assert pixels(page) == calm
    visitor.vertex("18").click()
    expect(sentence).to_have_text("‹18› is dominated by ‹13› and ‹16›. It is in no smallest set.")
    visitor.vertex("16").click()
    expect(sentence).to_contain_text(
        "‹16› dominates itself, ‹12›, ‹15›, ‹17› and ‹18›. "
        "Without it, ‹12›, ‹15›, ‹16› and ‹17› would not be dominated."
    )
    seen = set()
    for number in 2, 3, 4, 1:
        visitor.press("Next set")
        expect(status).to_contain_text(f"set {number} of 4")
        seen.add(members(page))
    assert len(seen) == 4
    visitor.press("Previous set")
    expect(status).to_contain_text("set 4 of 4")
    visitor.press("Roles")
    expect(sentence).to_have_text(
        "4 vertices are in every smallest set, 5 in some, and 12 in none."
    )
    expect(page.get_by_role("button", name="Vertex 21, in some")).to_be_attached()
    visitor.press("Why no smaller?")
    expect(sentence).to_contain_text("So no set of 5")
    expect(page.get_by_role("button", name=", needs a member of its own").first).to_be_attached()
    assert visitor.sent() == sent


def test_pins_and_bans_are_priced_and_a_dead_end_is_named_and_undone(visitor):
    _, status, sentence = explore(visitor)
    visitor.vertex("9").click()
    button = visitor.page.get_by_role("button", name="Pin", exact=True)
    places = centre(visitor, "9"), button.bounding_box()
    visitor.press("Pin")
    expect(status).to_contain_text("γ = 6, but 7 with your choices")
    expect(sentence).to_have_text("With ‹9› pinned, the best set needs 1 more vertex. In: ‹9›.")
    assert (centre(visitor, "9"), button.bounding_box()) == places
    visitor.press("Roles")
    expect(sentence).to_contain_text("in every best set with your choices")
    for name in "3", "4":
        visitor.vertex(name).click()
        visitor.press("Ban")
    expect(sentence).to_contain_text("vertex ‹4› and all its neighbours are banned")
    expect(status).to_have_text("No set with your choices")
    visitor.press("Undo")
    expect(sentence).to_contain_text("With ‹9› pinned and ‹3› banned")
    for _ in range(6):  # each answer comes in two quick updates, which must not rebuild the view
        visitor.press("Pin")
        expect(status).to_contain_text(" of ")
        expect(visitor.page.get_by_role("button", name="Undo")).to_be_visible()
    visitor.press("Release all")
    expect(status).to_contain_text("γ = 6 · set")


def test_zoom_pan_pinch_fit_and_the_keyboard(visitor):
    page, status, sentence = explore(visitor)
    expect(status).to_contain_text("set 1 of 4")
    (x, y), far = centre(visitor, "9"), centre(visitor, "1")

    def spread():
        page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")
        return (centre(visitor, "9")[0] - centre(visitor, "1")[0]) / (x - far[0])

    page.mouse.move(x, y)
    page.mouse.wheel(0, -100)  # without the focus, the wheel is the page's
    assert spread() == 1
    page.mouse.click(x, y)
    page.mouse.wheel(0, -100)
    expect(page.locator(".explorer .graph.zoomed")).to_be_visible()
    assert spread() > 1.2 and centre(visitor, "9") == (x, y)
    page.mouse.move(100, 300)
    page.mouse.down()
    page.mouse.move(160, 320)
    page.mouse.up()
    assert spread() > 1.2 and centre(visitor, "9") == (x + 60, y + 20)
    visitor.press("Fit")
    assert spread() == 1 and centre(visitor, "9") == (x, y)
    screen = page.context.new_cdp_session(page)
    for kind, half in ("touchStart", 30), ("touchMove", 45), ("touchMove", 60), ("touchEnd", 0):
        fingers = [{"x": 150 + side * half, "y": 300, "id": side + 1} for side in (-1, 1) if half]
        screen.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": fingers})
    assert 1.9 < spread() < 2.1
    visitor.vertex("9").press("0")
    assert spread() == 1
    for key in "+", "0", "ArrowRight", "Enter":
        page.keyboard.press(key)
    expect(sentence).to_contain_text("‹10› is dominated by ‹13›")
    before = centre(visitor, "10")
    page.keyboard.press("Shift+ArrowUp")
    assert centre(visitor, "10")[1] < before[1] - 10


def test_a_name_is_found_by_a_part_and_stays_text(visitor):
    visitor.open().upload("t.csv", "from,to\nŁódź,São Paulo\nSão Paulo,<b>x</b>\n".encode())
    visitor.sees_heading("t.csv: γ = 1")
    page = visitor.go("Explore").page
    search = page.get_by_role("searchbox", name="Find a vertex")
    for typed, name in ("LODZ", "Łódź"), ("sao p", "São Paulo"), ("<b", "<b>x</b>"):
        search.fill(typed)
        search.press("Enter")
        expect(page.locator(".explorer .sentence")).to_contain_text(f"‹{name}› ")
        assert page.locator(".explorer .sentence").text_content().startswith(f"‹{name}›")
    search.fill("Oslo")
    expect(page.get_by_text("No vertex has that in its name")).to_be_visible()
    visitor.press("Save")
    names = visitor.download("Names of the set").path().read_text("utf-8-sig")
    assert names.split("\n")[1] == '"São Paulo"'


def test_choices_moves_and_the_set_outlive_a_reload_a_link_and_the_server(visitor):
    page, status, _ = explore(visitor)
    graph = page.locator(".explorer .graph")
    visitor.vertex("4").drag_to(graph, target_position={"x": 700, "y": 130})
    visitor.vertex("9").click()
    visitor.press("Pin")
    expect(status).to_have_text("γ = 6, but 7 with your choices · set 1 of 8")
    visitor.press("Next set")
    visitor.press("Next set")
    shown = members(page)

    def is_as_it_was():
        expect(status).to_have_text("γ = 6, but 7 with your choices · set 3 of 8")
        expect(page.get_by_role("button", name="Vertex 9, in the set, pinned")).to_be_attached()
        assert members(page) == shown
        assert centre(visitor, "4")[1] > centre(visitor, "2")[1]

    visitor.idle().page.reload()
    is_as_it_was()
    visitor.go("Try it").page.get_by_role("radio", name="Current graph").click()
    expect(page.get_by_role("img", name="Graph of 21 vertices")).to_be_visible()
    assert centre(visitor, "4")[1] > centre(visitor, "2")[1]
    visitor.go("Explore")
    is_as_it_was()
    visitor.press("Share")
    link = page.get_by_role("dialog").locator("code").inner_text()
    offline = visitor.download("Offline page")
    offline.save_as(saved := offline.path().with_suffix(".html"))
    visitor.open(link.removeprefix(f"{visitor.url}/"))
    is_as_it_was()
    page.goto(saved.as_uri())
    is_as_it_was()
    visitor.press("Next set")
    expect(status).to_contain_text("set 4 of 8")


def test_weights_stand_in_where_a_packing_falls_short(visitor):
    _, status, sentence = explore(visitor, "Petersen graph")
    expect(status).to_have_text("γ = 3 · set 1 of 10")
    visitor.press("Why no smaller?")
    expect(sentence).to_contain_text("add up to 2\xa01/2, so at least 3 members are needed.")
    visitor.page.locator(".handles button").first.click()
    expect(sentence).to_contain_text("1/4 + 1/4 + 1/4 + 1/4 = 1: no more than 1")


def test_the_kind_holds_on_explore_and_try_it_and_the_players_say_that_they_are_plain(visitor):
    page, status, _ = explore(visitor, "Five kinds, five answers")
    choose_kind(visitor, "Connected")
    expect(status).to_contain_text("γc = 7")
    expect(page.get_by_text("the members hang together")).to_be_visible()
    expect(page.get_by_text("joins two members")).to_be_visible()
    page.get_by_text("The kinds side by side").click()
    expect(page.get_by_role("row", name="Distance 2")).to_contain_text("γ23")
    visitor.go("Binary search")
    expect(page.get_by_text("This page shows plain domination")).to_be_visible()
    visitor.go("Try it")
    graph = domset.read_graph("sample_graphs/five_answers.json")
    apart = next(s for s in domset.minimum_sets(graph) if not nx.is_connected(graph.subgraph(s)))
    for name in apart:
        visitor.vertex(name).click()
    expect(status).to_contain_text("all is dominated, but the members fall into")
    visitor.press("Reset")
    for name in domset.solve(graph, connected=True).vertices:
        visitor.vertex(name).click()
    expect(status).to_contain_text("Solved! Your set is minimum: γc = 7")
    visitor.press("Reset")
    add_kind(visitor, "Total")
    visitor.vertex("D").click()
    expect(status).to_contain_text("not yet dominated, counting your own ‹D›")
    expect(visitor.vertex("D")).to_have_accessible_name("Vertex D, in the set, needs a member too")


def test_places_get_a_radius_and_two_files_their_costs(visitor):
    page = visitor.open().page
    visitor.upload("farms.csv", b"name;x;y\na;0;0\nb;1,5;0\nc;3;0\nd;7;0\ne;8;0\n")
    visitor.sees_heading("farms.csv: γ = 2")
    radius = page.get_by_role("slider", name="Radius")
    expect(radius).to_have_value("4")
    expect(page.get_by_text("a member's range")).to_be_visible()
    expect(page.get_by_text("the radius on show")).to_be_attached()
    radius.press("Home")
    visitor.sees_heading("farms.csv: γ = 5")
    files = {"b.csv": b"id,price\na,1\nb,5\nc,1\n", "a.csv": b"source,target\na,b\nb,c\n"}
    page.locator("input[type=file]").set_input_files(
        [{"name": name, "mimeType": "text/csv", "buffer": data} for name, data in files.items()]
    )
    visitor.sees_heading("a.csv: γ = 1")
    choose_kind(visitor.go("Explore"), "Cheapest by price")
    expect(visitor.sentence).to_have_text("γw = 2 · set 1 of 1")
    add_kind(visitor, "Directed")
    add_kind(visitor, "Total")
    expect(page.locator(".explorer .sentence")).to_contain_text("no arc points to vertex ‹a›")
