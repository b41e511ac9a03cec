"""A file in doubt is put to the person, and a table of legs can be measured along routes."""

from playwright.sync_api import expect

ROADS = b"from,to,minutes\nAsh,Bray,4\nBray,Cove,4\nCove,Dale,4\nDale,Eden,4\n"
# Edges with a number before each, or a tree with weights.
NUMBERED = b"1 1 2\n2 2 3\n3 3 4\n4 4 5\n5 5 6\n6 6 7\n"
QUESTION = "Which graph does this file hold?"


def test_a_refused_file_opens_as_the_reading_that_is_chosen(visitor):
    page = visitor.open().page
    visitor.upload("path.txt", NUMBERED)
    visitor.sees_heading(QUESTION)
    visitor.sees_heading("Villages: where should")
    expect(page.locator(".st-key-readings code")).to_contain_text("3 3 4")
    expect(page.get_by_role("img", name="Reading 1: 7 vertices, 6 edges")).to_be_visible()
    visitor.press("Use reading 1")
    visitor.sees_heading("path.txt: γ = 3")
    expect(page.get_by_role("heading", name=QUESTION)).to_have_count(0)


def test_a_doubtful_text_opens_and_can_be_read_the_other_way(visitor):
    page = visitor.open().page
    visitor.tab("Type")
    page.get_by_role("textbox", name="Type or paste a graph").fill("4 5\n1 2\n2 3\n3 4\n4 1")
    visitor.press("Use this graph")
    visitor.sees_heading(QUESTION)
    expect(page.get_by_text("Read 5 vertices and 5 edges.")).to_be_visible()
    expect(page.get_by_role("button", name="Keep reading 1")).to_be_visible()
    visitor.press("Use reading 2")
    expect(page.get_by_text("Read 4 vertices and 4 edges.")).to_be_visible()


def test_routes_are_offered_for_legs_and_not_for_a_complete_table(visitor):
    page = visitor.open().page
    routes = page.get_by_text("Follow routes", exact=True)
    visitor.upload("roads.csv", ROADS)
    visitor.press("Use minutes as distances")
    expect(routes).to_be_visible()
    visitor.idle()
    page.get_by_role("slider", name="Radius").press("End")
    expect(page.get_by_role("slider", name="Radius")).to_have_value("12")
    visitor.sees_heading("roads.csv: γ = 2")
    routes.click()
    visitor.sees_heading("roads.csv: γ = 1")
    expect(page.get_by_text("Read 5 vertices and 9 edges.")).to_be_visible()
    visitor.upload("all.csv", b"from,to,km\nA,B,1\nB,C,2\nA,C,3\n")
    visitor.sees_heading("all.csv")
    expect(routes).to_have_count(0)


def test_a_table_of_sites_and_clients_opens_as_that_question(visitor):
    page = visitor.open().page
    visitor.upload("sites.csv", b",farm1,farm2,farm3\nAsh,2,3,9\nBray,8,7,1\n")
    expect(page.get_by_text("2 sites to choose from")).to_be_visible()
    expect(page.get_by_role("slider", name="Radius")).to_be_visible()
