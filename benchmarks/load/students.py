"""What the people in the hall do."""

import asyncio
import itertools
import random
import statistics
import time
import uuid
from dataclasses import dataclass, field
from typing import Any

import networkx as nx
import numpy as np

from benchmarks.load.client import Tab, unpacked

CHANGES = 5  # of α, on each graph
SEEDS = itertools.count()


@dataclass
class Tally:
    waits: list[float] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)
    foreign: int = 0
    peak_mb: float = 0
    upload_seconds: float = 0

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
    before = tab.shown("Figure")["id"]
    await tab.upload("mine.csv", edge_list(graph, mark))
    await tab.settle(lambda: tab.shown("Figure")["id"] != before)
    tally.foreign += not all(name.startswith(mark) for name in tab.shown("Figure")["names"])


async def change_alpha(tab: Tab, tally: Tally, number: int) -> dict[str, Any]:
    alpha, began = (10 + 4 * number) / 100, time.perf_counter()
    await tab.slide("α", alpha)
    await tab.settle()
    assert "Player" in tab.views, "no player came"
    tally.waits.append(time.perf_counter() - began)
    run = tab.shown("Player")
    assert all(f"⌊{alpha}(" in log["formula"] for log in run["rounds"])
    return run["picture"]


async def pin(tab: Tab, tally: Tally, number: int) -> dict[str, Any]:
    """The wait ends when the set has come; the other sets, the roles and the proof follow."""
    data, began = tab.views["Explorer"], time.perf_counter()
    vertex = number % len(tab.shown("Explorer")["names"])
    choices = {"pins": [vertex], "bans": [], "shown": unpacked(data["found"])["shown"]}
    rest = {"graph": data["graph"], "overlay": "set", "moves": [], "share": False}
    revision = uuid.uuid4().hex

    def answers(data: dict[str, Any]) -> bool:
        return data["revision"] == revision and vertex in (unpacked(data["found"])["shown"] or ())

    await tab.tell("Explorer", {**choices, **rest, "revision": revision}, answers)
    await tab.settle()
    assert tab.answered_at, "no set came"
    tally.waits.append(tab.answered_at - began)
    return tab.shown("Explorer")


async def student(
    url: str, tally: Tally, graphs: int, thinking: tuple[float, float], explores: bool
) -> None:
    """Upload a graph that nobody else has, so no cache helps; then try values of α, or pins."""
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
            for page in ["explore"] if explores else ["binary_search", "solution_tree"]:
                await think()
                await tab.open(page)
                await tab.settle()
            for number in draw.sample(range(20), CHANGES):
                await think()
                shown = await (pin if explores else change_alpha)(tab, tally, number)
                tally.foreign += not all(name.startswith(mark) for name in shown["names"])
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


def million_edges() -> bytes:
    ends = np.random.default_rng(next(SEEDS)).integers(200_000, size=(1_000_000, 2))
    return "".join(f"{u} {v}\n" for u, v in ends.tolist()).encode()


async def heavy_uploader(url: str, tally: Tally, data: bytes) -> None:
    await asyncio.sleep(5)
    async with Tab(url) as tab:
        await tab.open("")
        began = time.perf_counter()
        await tab.upload("large.txt", data)
        await tab.settle(lambda: "Figure" not in tab.views)
        assert "Figure" not in tab.views, "the sample is still on show"
        tally.upload_seconds = time.perf_counter() - began
        await tab.settle()
        tally.errors += tab.errors
