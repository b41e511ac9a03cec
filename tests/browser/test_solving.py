import csv
import time

import networkx as nx
from playwright.sync_api import expect

from benchmarks.server import running_server, workers


def hard_graph(seed):
    return "\n".join(
        nx.generate_edgelist(nx.random_regular_graph(8, 300, seed), data=False)
    ).encode()


def test_heavy_solves_queue_can_be_cancelled_and_end_with_their_page(new_visitor):
    def workers_end():
        deadline = time.monotonic() + 7  # sooner than their time limit would end them
        while workers(server.pid) and time.monotonic() < deadline:
            time.sleep(0.1)
        return not workers(server.pid)

    with running_server({"DOMSET_WORKERS": "1"}) as server:
        first, second = new_visitor(server.url).open(), new_visitor(server.url).open()
        for seed, visitor in enumerate((first, second)):
            visitor.press("Time limit: 10 s")
            visitor.enter("Time limit", 60)
            visitor.page.keyboard.press("Escape")
            visitor.upload("hard.txt", hard_graph(seed))
            expect(first.page.get_by_text("best size")).to_be_visible()
        expect(second.page.get_by_text("Waiting for a free solver")).to_be_visible()
        first.press("Cancel")
        first.sees_heading("found, lower bound")
        expect(second.page.get_by_text("best size")).to_be_visible()
        second.go("Experiments")
        assert workers_end()
        second.go("Binary search")
        expect(second.page.get_by_text("best size")).to_be_visible()
        second.page.close()
        assert workers_end()


def test_compare_lists_everyone_and_a_cell_opens_its_run(visitor):
    page = visitor.open("compare").page
    expect(page.get_by_role("row", name="BDS")).to_contain_text("6 ★✓ optimal")
    expect(page.get_by_role("row", name="Greedy")).to_contain_text("7γ ≥ 3")
    expect(page.get_by_role("row", name="nx.")).to_have_count(2)
    cell = page.locator('[class*="st-key-sweep-Size"] .textpoint').nth(6 * 6 + 3)
    cell.scroll_into_view_if_needed()
    cell.hover(force=True)
    expect(page.locator(".hovertext")).to_contain_text("α = 0.7, rules 2 then 3")
    cell.click(force=True)
    expect(visitor.sentence).to_contain_text("from the best set (rule 2)")
    expect(page.locator(".facts")).to_contain_text("⌊0.7(7 − 2)⌋ + 2 = 5")


def test_an_experiment_shows_rows_as_they_end_and_can_be_downloaded(newcomer):
    page = newcomer.open("experiments").page
    newcomer.choose("Tables", "Table 2")
    newcomer.press("Run")
    expect(page.get_by_role("row", name="286")).to_contain_text(
        "1.9 s"
    )  # printed for the first row
    expect(page.get_by_text("Our runs:")).to_be_visible()
    newcomer.go("Graph").go("Experiments").page.reload()
    expect(page.get_by_text("Our runs:")).to_be_visible()
    with newcomer.download("Download as CSV").path().open() as saved:
        first = next(csv.DictReader(saved))
    assert (first["n"], first["m"], first["bds_capped"]) == ("50", "286", "False")


def test_a_large_upload_can_be_cancelled_and_a_dead_worker_leaves_the_old_graph(visitor, server):
    page = visitor.open().page
    ring = "".join(f"{v} {v + 1}\n" for v in range(600_000)).encode()
    visitor.upload("ring.txt", ring)
    visitor.press("Cancel")
    expect(page.get_by_role("alert").filter(has_text="Cancelled. The graph that")).to_be_visible()
    visitor.upload("again.txt", ring)
    expect(page.get_by_text("Reading…")).to_be_visible()
    for worker in workers(server.pid):
        worker.kill()
    expect(page.get_by_role("alert").filter(has_text="lack of memory")).to_be_visible()
    visitor.sees_heading("Villages: where should")
