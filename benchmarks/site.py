"""A first visit to the site, and a change of α beside the app: `python -m benchmarks.site`."""

import argparse
import asyncio
import random
import shutil
import statistics
import sys
import tempfile
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

import networkx as nx
import psutil
from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.file_server import serving
from benchmarks.load.client import Tab
from benchmarks.load.students import CHANGES, Tally, change_alpha, edge_list, visit
from benchmarks.server import running_server
from domset.site.building import build_site

ALPHA_WAIT = Path(__file__).with_name("alpha_wait.js").read_text(encoding="utf-8")
SLICE_SECONDS = 0.003

Work = list[
    tuple[nx.Graph, list[int]]
]  # graphs, each with its values of α as the hall numbers them


def hall_work(graphs: int) -> Work:
    """Return graphs and values of α like those of the hall benchmark. The first is a warm-up."""
    draw = random.Random(0)
    return [
        (
            nx.gnp_random_graph(draw.randint(20, 40), 0.15, seed=seed),
            draw.sample(range(20), CHANGES),
        )
        for seed in range(graphs + 1)
    ]


async def app_waits(url: str, work: Work) -> list[float]:
    """Return the milliseconds that a lone student waits on the app for each run's data."""
    tally = Tally()
    async with Tab(url) as tab:
        for graph, numbers in work:
            await visit(tab, tally, graph, "v")
            await tab.settle()
            await tab.open("solution_tree")
            await tab.settle()
            for number in numbers:
                await change_alpha(tab, tally, number)
    return [1000 * wait for wait in tally.waits[CHANGES:]]


@contextmanager
def slowed(browser: Browser, times: int) -> Iterator[None]:
    """Let the browser's page processes run for only one part in `times` of the time.

    Chromium's own throttling leaves workers alone, and Python runs in one.
    """
    listed = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    pages = [psutil.Process(each["id"]) for each in listed if each["type"] == "renderer"]
    ended = threading.Event()

    def stutter() -> None:
        while times > 1 and not ended.is_set():
            began = time.perf_counter()
            time.sleep(SLICE_SECONDS)
            signal_all(psutil.Process.suspend)
            time.sleep((times - 1) * (time.perf_counter() - began))
            signal_all(psutil.Process.resume)

    def signal_all(method: Callable[[psutil.Process], None]) -> None:
        for process in pages:
            with suppress(psutil.NoSuchProcess):
                method(process)

    (thread := threading.Thread(target=stutter)).start()
    try:
        yield
    finally:
        ended.set()
        thread.join()


def arrival(page: Page, url: str) -> list[float]:
    """Return the seconds from the address until the first picture, a first run, and Python."""
    began, times = time.perf_counter(), []
    page.goto(url, wait_until="commit")
    page.wait_for_function("document.querySelector('[role=img][aria-label^=\"Graph of\"]')")
    times.append(time.perf_counter() - began)
    page.evaluate("location.hash = 'solution_tree'")
    page.wait_for_function("document.querySelector('.player[data-run]')")
    times.append(time.perf_counter() - began)
    idle(page)
    return [*times, time.perf_counter() - began]


def idle(page: Page) -> None:
    page.wait_for_function("document.body.dataset.python === 'idle'", polling=20)


def site_waits(page: Page, work: Work) -> list[list[float]]:
    """Return the milliseconds until each run's data has come, and until it is drawn."""
    waits = []
    for seed, (graph, numbers) in enumerate(work):
        page.evaluate("location.hash = 'graph'")
        file = {"name": f"{seed}.csv", "mimeType": "text/csv", "buffer": edge_list(graph, "v")}
        page.locator("input[type=file]").set_input_files(file)
        page.get_by_role("heading", name=f"{seed}.csv").wait_for()
        page.evaluate("location.hash = 'solution_tree'")
        page.locator(".player[data-run]").wait_for()
        idle(page)
        waits += [page.evaluate(ALPHA_WAIT, (10 + 4 * number) / 100) for number in numbers]
    return waits[CHANGES:]


def measure(browser: Browser, folder: Path, work: Work, times: int, alone: float) -> None:
    """Print one row: a first visit and the changes of α, with the processor slowed `times`."""
    with serving(folder) as server, browser.new_context() as context:
        page = context.new_page()
        page.set_default_timeout(180_000)
        page.goto(f"{server.url}/domset-site.json")  # starts the process that is to be slowed
        with slowed(browser, times):
            seconds = arrival(page, server.url)
            page.evaluate("navigator.serviceWorker.ready.then(() => {})")
            megabytes = sum(size for _, size in server.sent) / 1e6
            arrived, drawn = map(statistics.median, zip(*site_waits(page, work), strict=True))
    cells = [f"slowed {times} times" if times > 1 else "as it is", f"{megabytes:.1f} MB"]
    cells += [f"{each:.1f} s" for each in seconds]
    cells += [f"{arrived:.0f} ms", f"{arrived / alone:.1f}", f"{drawn:.0f} ms"]
    print("| " + " | ".join(cells) + " |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="4 graphs instead of 14")
    work = hall_work(4 if parser.parse_args().quick else 14)
    with tempfile.TemporaryDirectory() as scratch:
        build_site(folder := Path(scratch), [], partial(print, file=sys.stderr))
        with running_server() as app:
            alone = statistics.median(asyncio.run(app_waits(app.url, work)))
        print(f"A lone student on the app waits {alone:.0f} ms for a change of α, at the median.\n")
        print(
            "| processor | first visit | first picture | first run | Python ready "
            "| a change of α | against the app | until drawn |\n" + "| --- " * 8 + "|"
        )
        with sync_playwright() as playwright:
            program = shutil.which("chromium-headless-shell") or shutil.which("chromium")
            browser = playwright.chromium.launch(executable_path=program, args=["--disable-gpu"])
            for times in (1, 4):
                measure(browser, folder, work, times, alone)


if __name__ == "__main__":
    main()
