"""How soon pictures are drawn, and how well they move: `python -m benchmarks.pictures`."""

import argparse
import shutil
import statistics
import time
from collections.abc import Callable
from pathlib import Path

import networkx as nx
from playwright.sync_api import Page, expect, sync_playwright

import domset
from benchmarks.server import running_server
from domset.samples import samples

FRAME_RATES = Path(__file__).with_name("frame_rates.js").read_text(encoding="utf-8")
STEP_TIMES = Path(__file__).with_name("step_times.js").read_text(encoding="utf-8")


def seconds(action: Callable[[], object], is_done: Callable[[], object]) -> float:
    began = time.perf_counter()
    action()
    is_done()
    return time.perf_counter() - began


def go(page: Page, title: str) -> None:
    page.get_by_role("link", name=title, exact=True).click()
    expect(page.get_by_role("heading", level=1)).to_have_text(title)
    page.wait_for_timeout(1500)


def measure_picture(page: Page, name: str, data: bytes) -> None:
    go(page, "Graph")
    page.get_by_role("tab", name="Upload").click()
    page.wait_for_timeout(1000)
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": data}
    picture = page.locator(".figure .canvas")
    before = (picture.get_attribute("aria-label") or "").partition(".")[0]
    shown = seconds(
        lambda: page.locator("input[type=file]").set_input_files(file),
        lambda: page.locator(f".figure .canvas:not([aria-label^='{before}'])").wait_for(),
    )
    marked = shown + seconds(
        lambda: None,
        lambda: page.locator(".figure .canvas:not([aria-label$='nothing.'])").wait_for(),
    )
    go(page, "Explore")
    expect(page.get_by_role("button", name="Cancel")).to_have_count(0)
    zoom, pan = page.locator(".explorer .graph").evaluate(FRAME_RATES)
    print(f"| {name} | {shown:.1f} s | {marked:.1f} s | {zoom:.0f} | {pan:.0f} |", flush=True)


def measure_answers(page: Page) -> None:
    """On the first sample: from a key or a click until the new answer is drawn."""
    go(page, "Explore")
    status = page.locator(".explorer").get_by_role("status")
    pins = []
    for vertex in range(10):
        page.locator(".handles button").nth(vertex).click()
        click = page.get_by_role("button", name="Pin", exact=True).evaluate
        pins.append(
            seconds(
                lambda click=click: click("button => button.click()"),
                lambda: page.wait_for_function(
                    "line => !line.textContent.includes('solving')", arg=status.element_handle()
                ),
            )
        )
        page.wait_for_timeout(500)
    go(page, "Solution tree")
    player, changes = page.locator(".player").element_handle(), []
    for _ in range(10):
        run = player.get_attribute("data-run")
        changes.append(
            seconds(
                lambda: page.get_by_role("slider", name="α").first.press("ArrowRight"),
                lambda run=run: page.wait_for_function(
                    "([player, run]) => player.dataset.run !== run", arg=[player, run]
                ),
            )
        )
        page.wait_for_timeout(500)
    print(f"A pin: {statistics.median(pins):.2f} s. A new α: {statistics.median(changes):.2f} s.\n")


def measure_steps(page: Page) -> None:
    """The last 150 steps of every sample, in the offline page."""
    print("\n| run | steps | median ms | 99th percentile |\n" + "| --- " * 4 + "|")
    for algorithm in ("bds", "dbs", "msc"):
        times = []
        for sample in samples().values():
            page.goto("about:blank")
            page.set_content(domset.record(sample.graph(), algorithm).to_html())
            page.locator(".player[data-algorithm]").wait_for()
            times += page.locator(".player").evaluate(STEP_TIMES)
        cuts = statistics.quantiles(times, n=100)
        print(f"| {algorithm} | {len(times):,} | {cuts[49]:.1f} | {cuts[98]:.1f} |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path, help="graphs to upload besides")
    files = {path.name: path.read_bytes() for path in parser.parse_args().files}
    edges = nx.generate_edgelist(nx.barabasi_albert_graph(25_000, 3, seed=1), data=False)
    files["scale-free.txt"] = "\n".join(edges).encode()
    expect.set_options(timeout=90_000)
    with running_server() as server, sync_playwright() as playwright:
        program = shutil.which("chromium-headless-shell") or shutil.which("chromium")
        browser = playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        page.set_default_timeout(90_000)
        page.goto(server.url)
        measure_answers(page)
        print("| file | picture | a set | zoom, frames/s | pan, frames/s |\n" + "| --- " * 5 + "|")
        for name, data in files.items():
            measure_picture(page, name, data)
        measure_steps(page)


if __name__ == "__main__":
    main()
