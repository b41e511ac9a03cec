import csv
import io
from pathlib import Path

import networkx as nx
from playwright.sync_api import expect

MARKUP = Path(__file__).parent.parent / "fixtures" / "files" / "markup_labels.csv"


def test_an_upload_is_solved_and_a_broken_one_keeps_it(visitor):
    visitor.open().sees_heading("Villages: where should")
    visitor.upload("karate.gml", "\n".join(nx.generate_gml(nx.karate_club_graph())).encode())
    visitor.sees_heading("karate.gml: γ = 4")
    visitor.upload("broken.gr", b"p ds 3 2\n1 2\n2 9\n")
    expect(visitor.page.get_by_role("alert").filter(has_text="line 3")).to_be_visible()
    visitor.sees_heading("karate.gml: γ = 4")
    visitor.go("Binary search").press("Last step")
    expect(visitor.sentence).to_contain_text("γ = 4")


def test_the_header_and_the_columns_can_be_overruled(visitor):
    page = visitor.open().page
    visitor.upload("seats.csv", b"source,target,room\nAna,Ben,R1\nBen,Cem,R1\nCem,Dan,R1\n")
    visitor.sees_heading("seats.csv: γ = 2")
    visitor.choose("Edges run to", "Column 3")
    visitor.sees_heading("seats.csv: γ = 1")
    visitor.choose("First row", "Is data")
    expect(page.get_by_text("Read 6 vertices and 4 edges.")).to_be_visible()


def test_typed_and_generated_graphs_and_impossible_parameters(visitor):
    page = visitor.open().page
    visitor.tab("Type")
    page.get_by_role("textbox", name="Type or paste a graph").fill("A: B, C\nD:")
    visitor.press("Use this graph")
    visitor.sees_heading("Typed graph: γ = 2")
    visitor.tab("Generate")
    visitor.choose("Family", "Grid")
    visitor.enter("Rows", 5)
    visitor.sees_heading("γ = 7")
    visitor.enter("Rows", -3)
    expect(page.get_by_role("alert").filter(has_text="is kept")).to_be_visible()
    visitor.sees_heading("γ = 7")


def test_labels_stay_text_on_every_page_and_in_downloads(visitor):
    page = visitor.open().page
    name = "**a** :red[b] :smile: $c$ <i>.csv"
    visitor.upload(name, MARKUP.read_bytes())
    visitor.sees_heading("γ = 2")
    assert name in page.get_by_role("heading", name="γ = 2").inner_text().replace("\u2060", "")
    expect(page.get_by_text('2 (<b>bold</b>, a href "x" $y$ :red[z])')).to_be_visible()
    visitor.press("Download the set")
    download = visitor.download("CSV")
    assert download.suggested_filename == "a-red-b-smile-c-i-csv-set.csv"
    saved = download.path()
    cells = [cell for row in csv.reader(io.StringIO(saved.read_text("utf-8-sig"))) for cell in row]
    assert "</script>" in cells and not any(cell.startswith("=") for cell in cells)
    page.keyboard.press("Escape")
    for title in ("Binary search", "Solution tree"):
        visitor.go(title).press("Next step")
        expect(visitor.sentence).to_contain_text("Take ‹</script>› and ‹=1+1›")
    expect(page.locator(".tree .level").first).to_have_text("</script>")
    visitor.go("Try it").vertex("<b>bold</b>").click()
    visitor.vertex("</script>").click()
    expect(visitor.sentence).to_contain_text("‹<b>bold</b>› is redundant")
    visitor.go("Compare")
    expect(page.get_by_role("img", name="In the set: </script> and =1+1")).to_have_count(2)


def test_drawing_updates_gamma_and_survives_a_reload(visitor):
    page = visitor.open().page
    visitor.tab("Draw")
    visitor.press("Clear")
    visitor.sees_heading("My drawing: γ = 0")
    canvas = page.locator(".editor .canvas")
    for x in (150, 350, 550):
        canvas.click(position={"x": x, "y": 200})
    visitor.sees_heading("My drawing: γ = 3")
    for name in "1223":
        visitor.vertex(name).click()
    visitor.sees_heading("My drawing: γ = 1")
    canvas.click(position={"x": 250, "y": 200})
    visitor.press("Delete")
    visitor.sees_heading("My drawing: γ = 2")
    visitor.press("Undo")
    visitor.sees_heading("My drawing: γ = 1")
    before = visitor.vertex("2").bounding_box()
    visitor.vertex("2").drag_to(canvas, target_position={"x": 350, "y": 80})
    assert visitor.vertex("2").bounding_box()["y"] < before["y"] - 100
    visitor.vertex("2").click()
    page.get_by_label("Name of the selected vertex").fill("hub")
    page.keyboard.press("Enter")
    expect(page.get_by_text("1 (hub)").first).to_be_attached()
    visitor.tab("Sample")
    visitor.sample("Islands")
    visitor.press("Bring back My drawing")
    visitor.sees_heading("My drawing: γ = 1")
    visitor.go("Binary search").press("Next step")
    page.reload()
    expect(page.locator(".tally")).to_contain_text("My drawing")
    expect(visitor.sentence).to_contain_text("Take ‹hub›")


def test_a_finger_can_draw(new_visitor, server):
    visitor = new_visitor(server.url, has_touch=True).open()
    visitor.tab("Draw")
    visitor.press("Clear")
    visitor.sees_heading("My drawing: γ = 0")
    for x in (150, 350):
        visitor.page.locator(".editor .canvas").tap(position={"x": x, "y": 200})
    visitor.sees_heading("My drawing: γ = 2")
    for name in "12":
        visitor.vertex(name).tap()
    visitor.sees_heading("My drawing: γ = 1")


def test_too_large_a_graph_gets_a_chart_a_reason_and_a_search(visitor):
    page, star = visitor.open().page, nx.relabel_nodes(nx.star_graph(25_000), {77: "Łódź"})
    visitor.upload("star.txt", "\n".join(nx.generate_edgelist(star, data=False)).encode())
    visitor.sees_heading("star.txt: γ = 1")
    expect(page.get_by_text("This graph is not drawn")).to_be_visible()
    expect(page.get_by_test_id("stPlotlyChart")).to_be_visible()
    search = visitor.go("Explore").page.get_by_role("searchbox", name="Find a vertex")
    search.fill("LODZ")
    search.press("Enter")
    expect(page.get_by_text("Łódź is not in the set. It has 1 neighbour")).to_be_visible()
    expect(page.get_by_role("img", name="Graph of 120 vertices. In the set: 0.")).to_be_visible()
    visitor.press("Pin")
    expect(page.get_by_role("status").filter(has_text="γ")).to_have_text(
        "γ = 1; 2 with your choices"
    )
    expect(page.get_by_text("Pinned: Łódź.")).to_be_visible()
