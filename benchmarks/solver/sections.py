"""One function for each target. It prints its measurements and yields its verdicts."""

import csv
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import networkx as nx
import numpy as np

import domset
from benchmarks.solver.baselines import IlpRuns, Timing, networkx_sizes
from benchmarks.solver.measuring import (
    check_agreement,
    heading,
    in_fresh_process,
    line,
    ours,
    shown,
)
from domset.algorithms import events
from domset.algorithms.dbs.stepper import dbs_steps
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.domination.solver import as_algorithm, run
from domset.experiments.tables import Shape, graph_of, plan
from domset.graphs.generators import random_graphs, shapes
from domset.setcover.blas import one_blas_thread

NETWORKX = ("nx dominating_set", "nx min_weighted")
NETWORKX_SECONDS = 10


@dataclass(frozen=True)
class Setup:
    quick: bool
    ilp: IlpRuns
    graphs: Path | None
    pace: Path | None

    @property
    def cap(self) -> float:
        return 3 if self.quick else 60


@dataclass(frozen=True)
class Verdict:
    target: str
    measured: str
    met: bool


def indexed(folder: Path | None) -> Iterator[tuple[dict[str, str], nx.Graph]]:
    """Each row of the folder's index.tsv, with its graph."""
    if folder is None:
        print("\nNo folder was given, so no files were measured.")
        return
    with open(folder / "index.tsv", encoding="utf-8", newline="") as index:
        for row in csv.DictReader(index, delimiter="\t", quoting=csv.QUOTE_NONE):
            yield row, domset.read_graph(folder / row["file"])


def _exact_runs(rows: list[Shape]) -> list[tuple[Timing, Timing]]:
    return [(ours(graph, "bds", 60), ours(graph, "auto", 60)) for graph in map(graph_of, rows)]


def tables(setup: Setup) -> Iterator[Verdict]:
    for number in 1, 2:
        rows = plan(f"table{number}", quick=setup.quick)
        runs, peak = in_fresh_process(_exact_runs, rows)
        heading(f"Table {number}", "row", "n", "γ", "bds s", "auto s", "ILP s", "ILP", *NETWORKX)
        ilp_total = 0.0
        for shape, (bds, auto) in zip(rows, runs, strict=True):
            name, graph = f"{shape.table} row {shape.row}", graph_of(shape)
            ilp = setup.ilp.timing(name, graph, setup.cap)
            check_agreement(name, bds, auto, ilp)
            ilp_total += ilp.seconds
            sizes = networkx_sizes(graph, NETWORKX_SECONDS)
            line(shape.row, shape.n, auto, bds.seconds, auto.seconds, ilp.seconds, ilp, *sizes)
        for name, timings in zip(("bds", "auto"), zip(*runs, strict=True), strict=True):
            total, proved = sum(t.seconds for t in timings), sum(t.proved for t in timings)
            needs_speed = number == 1 and not setup.quick
            yield Verdict(
                f"Table {number} by {name}: all proved, under 500 MB"
                + ", 100 times faster than the ILP" * needs_speed,
                f"{proved} of {len(rows)} in {shown(total)} s; ILP {shown(ilp_total)} s, "
                f"{shown(ilp_total / total)} times as long; {shown(peak)} MB",
                proved == len(rows)
                and (peak or 0) < 500
                and (ilp_total >= 100 * total or not needs_speed),
            )


def dbs(setup: Setup) -> Iterator[Verdict]:
    # At the default α these graphs have only n bases, each of one vertex.
    options, ratios, bases = Options(alpha=0.5), [], []
    heading(
        "Table 3, α = 0.5", "row", "n", "greedy", "dbs", "bases", "dbs s", "products s", *NETWORKX
    )
    for shape in plan("table3", quick=setup.quick):
        graph = graph_of(shape)
        result = domset.solve(graph, "dbs", alpha=options.alpha)
        bare = _bare_products(Problem.of(graph), options)
        ratios.append(result.seconds / bare)
        bases.append(result.stats["bases"])
        found = result.stats["greedy"], result.size, bases[-1], result.seconds, bare
        line(shape.row, shape.n, *found, *networkx_sizes(graph, NETWORKX_SECONDS))
    yield Verdict(
        "Table 3 by dbs: 10,000 bases in 3 times the bare products",
        f"{shown(min(ratios))} to {shown(max(ratios))} times",
        max(ratios) <= 3 and min(bases) == 10_000,
    )


def _bare_products(problem: Problem, options: Options) -> float:
    """Seconds for one row times the n × n matrix for each pick of each base, 512 rows at a time."""
    control, rounds = Control(), []

    def listen(event: events.Event) -> None:
        if isinstance(event, events.RoundBegan):
            rounds.append((control.stats["bases"], event.upper - 1 - event.base_size))

    last = run(problem, as_algorithm(dbs_steps, listen=listen), options, control).stats["bases"]
    ends = [first for first, _ in rounds[1:]] + [last]
    rows = sum((end - first) * picks for (first, picks), end in zip(rounds, ends, strict=True))
    matrix = problem.rows.dense(problem.order).astype(np.float32)
    block, out = matrix[:512].copy(), np.empty_like(matrix[:512])
    with one_blas_thread():
        start = time.perf_counter()
        for done in range(0, rows, 512):
            np.matmul(block[: rows - done], matrix, out=out[: rows - done])
        return time.perf_counter() - start


def files(setup: Setup) -> Iterator[Verdict]:
    if setup.graphs is None:
        print("\nNo --graphs folder was given, so no files were measured.")
        return
    heading("Files", "file", "n", "γ", "auto s", "ILP s", *NETWORKX)
    runs = []
    for row, graph in indexed(setup.graphs):
        auto, ilp = ours(graph, "auto", 30), setup.ilp.timing(row["file"], graph, setup.cap)
        check_agreement(row["file"], auto, ilp, Timing(0, 0, int(row["gamma"]), int(row["gamma"])))
        runs.append((auto, ilp))
        sizes = networkx_sizes(graph, NETWORKX_SECONDS)
        line(row["file"], len(graph), auto, auto.seconds, ilp.seconds, *sizes)
    total, ilp_total = (sum(t.seconds for t in side) for side in zip(*runs, strict=True))
    proved = sum(auto.proved for auto, _ in runs)
    slow = sum(auto.seconds > 2 * ilp.seconds + 0.2 for auto, ilp in runs)
    yield Verdict(
        "Files: all proved, no slower than the ILP in total, none over twice its time plus 0.2 s",
        f"{proved} of {len(runs)} in {shown(total)} s; ILP {shown(ilp_total)} s; {slow} over",
        proved == len(runs) and total <= ilp_total and not slow,
    )


def _scale_free_run(order: int) -> Timing:
    return ours(random_graphs.scale_free(order, 2, 0), "auto", 60)


def scale_free(setup: Setup) -> Iterator[Verdict]:
    heading("Scale-free, 2 edges a vertex", "n", "γ", "auto s", "MB", "ILP s", "ILP", *NETWORKX)
    for order in (10_000,) if setup.quick else (10_000, 30_000, 100_000):
        auto, peak = in_fresh_process(_scale_free_run, order)
        graph = random_graphs.scale_free(order, 2, 0)
        ilp = setup.ilp.timing("scale-free", graph, setup.cap)
        check_agreement("scale-free", auto, ilp)
        sizes = networkx_sizes(graph, min(setup.cap, NETWORKX_SECONDS))
        line(order, auto, auto.seconds, peak, ilp.seconds, ilp, *sizes)
    yield Verdict(
        f"Scale-free, {order:,} vertices: proved, under 1 GB"
        + ", twice as fast as the ILP" * (not setup.quick),
        f"{shown(auto.seconds)} s; ILP {shown(ilp.seconds)} s; {shown(peak)} MB",
        auto.proved and (peak or 0) < 1024 and (setup.quick or 2 * auto.seconds <= ilp.seconds),
    )


def grids(setup: Setup) -> Iterator[Verdict]:
    seconds = min(setup.cap, 10)
    heading(f"Grids, {seconds} s", "side", "γ", "auto", "ILP", *NETWORKX)
    for side, most in ((30, 202),) if setup.quick else ((30, 202), (100, 2_170)):
        graph: nx.Graph = shapes.grid(side, side)
        gamma = (side + 2) ** 2 // 5 - 4
        auto, ilp = ours(graph, "auto", seconds), setup.ilp.timing("grid", graph, seconds)
        check_agreement("grid", auto, ilp, Timing(0, 0, gamma, gamma))
        line(side, gamma, auto, ilp, *networkx_sizes(graph, seconds))
        yield Verdict(
            f"{side}×{side} grid in {seconds} s: at most {most:,}, and no worse than the ILP",
            f"{auto.size:,}; ILP {ilp.size:,}",
            auto.size <= min(most, ilp.size),
        )
