"""Measure a lone student, then rounds of a whole class, against one server."""

import argparse
import asyncio
import itertools
import random
import statistics
import time
from dataclasses import dataclass, field

import networkx as nx
import psutil

from benchmarks.load.client import Tab
from benchmarks.server import running_server, workers

STUDENTS, STUCK = 30, 3
CHANGES = 5  # of α, on each graph
THINKING = (2.0, 6.0)  # seconds between one student's actions
SEEDS = itertools.count()


@dataclass
class Tally:
    waits: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    foreign: int = 0
    peak_mb: float = 0

    def percentile(self, percent: int) -> float:
        return 1000 * statistics.quantiles(self.waits, n=100, method="inclusive")[percent - 1]


def edge_list(graph: nx.Graph, mark: str) -> bytes:
    """Every vertex carries its owner's mark, so a graph in the wrong tab is seen."""
    numbered = nx.convert_node_labels_to_integers(graph)
    return "".join(
        ["source,target\n", *(f"{mark}{u},{mark}{v}\n" for u, v in numbered.edges)]
    ).encode()


async def visit(tab: Tab, tally: Tally, graph: nx.Graph, mark: str) -> None:
    await tab.open("")
    await tab.upload("mine.csv", edge_list(graph, mark))
    tally.foreign += not all(name.startswith(mark) for name in tab.shown("Figure")["names"])


async def student(url: str, tally: Tally, graphs: int, thinking: tuple[float, float]) -> None:
    """Upload a graph that nobody else has, so no cache helps, and try values of α on it."""
    draw = random.Random(next(SEEDS))

    async def think() -> None:
        await asyncio.sleep(draw.uniform(*thinking))

    await asyncio.sleep(draw.uniform(0, thinking[1]))
    async with Tab(url) as tab:
        for _ in range(graphs):
            seed = next(SEEDS)
            mark = f"s{seed}v"
            await visit(
                tab, tally, nx.gnp_random_graph(draw.randint(20, 40), 0.15, seed=seed), mark
            )
            await tab.settle()
            for page in ("binary_search", "solution_tree"):
                await think()
                await tab.open(page)
                await tab.settle()
            for percent in draw.sample(range(10, 90, 3), CHANGES):
                await think()
                began = time.perf_counter()
                await tab.slide("α", percent / 100)
                await tab.settle()
                assert "Player" in tab.views, "no player came"
                tally.waits.append(time.perf_counter() - began)
                run = tab.shown("Player")
                tally.foreign += not all(name.startswith(mark) for name in run["picture"]["names"])
                assert all(f"⌊{percent / 100}(" in log["formula"] for log in run["rounds"])
        tally.errors += tab.errors


async def stuck_student(url: str, tally: Tally) -> None:
    """Keep a solver busy for the whole round, on graphs that no time limit suffices for."""
    async with Tab(url) as tab:
        try:
            while True:
                seed = next(SEEDS)
                await visit(tab, tally, nx.random_regular_graph(8, 400, seed=seed), f"s{seed}v")
                await tab.settle()
                await tab.open("binary_search")
                await tab.settle()
                assert "time ran out" in tab.shown("Player")["steps"][-1]["text"]
        finally:
            tally.errors += tab.errors


def megabytes(pid: int) -> float:
    """Resident memory of the server and its workers."""
    total = 0
    server = psutil.Process(pid)
    for process in (server, *server.children(recursive=True)):
        try:
            total += process.memory_info().rss
        except psutil.NoSuchProcess:
            continue
    return total / 2**20


async def class_round(url: str, pid: int, graphs: int) -> Tally:
    tally = Tally()
    stuck = [asyncio.create_task(stuck_student(url, tally)) for _ in range(STUCK)]
    others = [student(url, tally, graphs, THINKING) for _ in range(STUDENTS - STUCK)]
    everyone = asyncio.gather(*others, return_exceptions=True)
    while not everyone.done():
        tally.peak_mb = max(tally.peak_mb, megabytes(pid))
        await asyncio.sleep(0.5)
    for task in stuck:
        task.cancel()  # closes the tab in the middle of a solve
    outcomes = [*everyone.result(), *await asyncio.gather(*stuck, return_exceptions=True)]
    tally.errors += [repr(outcome) for outcome in outcomes if isinstance(outcome, Exception)]
    return tally


async def measure(url: str, pid: int, rounds: int, graphs: int) -> bool:
    await student(url, Tally(), 1, (0, 0))  # the first visit pays for the imports
    alone = Tally()
    await student(url, alone, 12 * graphs, (0.05, 0.1))
    print(
        "| who | changes | median ms | p95 ms | p95 / lone | errors | "
        "others' graphs | peak MB | MB after | workers left |"
    )
    print("| --- " * 10 + "|")
    clean = True
    for number in range(rounds + 1):
        tally = await class_round(url, pid, graphs) if number else alone
        await asyncio.sleep(2)
        cells = (
            f"class, round {number}" if number else "a lone student",
            len(tally.waits),
            f"{tally.percentile(50):.0f}",
            f"{tally.percentile(95):.0f}",
            f"{tally.percentile(95) / alone.percentile(95):.1f}",
            len(tally.errors),
            tally.foreign,
            f"{tally.peak_mb:.0f}" if number else "",
            f"{megabytes(pid):.0f}",
            len(workers(pid)),
        )
        print("| " + " | ".join(map(str, cells)) + " |", *tally.errors[:3], sep="\n", flush=True)
        clean = clean and not tally.errors and not tally.foreign
    return clean


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="one short round")
    parser.add_argument("--rounds", type=int, default=6, choices=range(1, 21), metavar="1-20")
    args = parser.parse_args()
    rounds, graphs = (1, 1) if args.quick else (args.rounds, 2)
    with running_server() as server:
        work = measure(server.url, server.pid, rounds, graphs)
        clean = asyncio.run(asyncio.wait_for(work, 240 * (rounds + 1)))
        if server.tracebacks():
            print(server.log.read_text())
            return 1
    return 0 if clean else 1


if __name__ == "__main__":
    raise SystemExit(main())
