"""Beside the field: the PACE 2025 exact track, and large graphs on which nothing is proved."""

from collections.abc import Iterator

import networkx as nx

from benchmarks.solver.baselines import Timing, rc2
from benchmarks.solver.measuring import (
    check_agreement,
    heading,
    in_fresh_process,
    line,
    ours,
    shown,
)
from benchmarks.solver.sections import Setup, Verdict, indexed

BASELINE_SECONDS, LONG_SECONDS, SHORT_SECONDS = 20, 120, 10
# What Root, an entry of the heuristic track in C++, finds in 10 s.
ROOT = {
    "4-regular, 30,000 vertices": (lambda: nx.random_regular_graph(4, 30_000, seed=1), 6_919),
    "uniform, 20,000 vertices": (lambda: nx.gnm_random_graph(20_000, 100_000, seed=1), 2_498),
}


def pace(setup: Setup) -> Iterator[Verdict]:
    """The last column is for the instances that the index gives no γ for."""
    heading("PACE, CPU seconds", "file", "n", "auto", "auto s", "RC2 s", "auto in 10 s")
    easy, hard, reached = [], [], []
    for row, graph in indexed(setup.pace):
        auto = ours(graph, "auto", SHORT_SECONDS if setup.quick else LONG_SECONDS)
        baseline = rc2(graph, min(setup.cap, BASELINE_SECONDS))
        check_agreement(row["file"], auto, baseline, Timing(0, 0, int(row["best known"]), 0))
        (easy if baseline.proved else hard).append((auto, baseline))
        short = None if row["gamma"] else ours(graph, "auto", SHORT_SECONDS)
        if short:
            reached.append(short.size <= int(row["best known"]))
        theirs = baseline.cpu_seconds if baseline.proved else "capped"
        line(row["file"], len(graph), auto, auto.cpu_seconds, theirs, short)
    if easy:
        own, theirs = (sum(t.cpu_seconds for t in side) for side in zip(*easy, strict=True))
        yield Verdict(
            "PACE: all that RC2 proves is proved, in no more time",
            f"{sum(t.proved for t, _ in easy)} of {len(easy)} in {shown(own)} s; "
            f"RC2 {shown(theirs)} s",
            all(t.proved for t, _ in easy) and own <= theirs,
        )
    if hard:
        proved = sum(t.proved for t, _ in hard)
        yield Verdict(
            "PACE: half of the others proved", f"{proved} of {len(hard)}", 2 * proved >= len(hard)
        )
    if reached:
        yield Verdict(
            "PACE: the best known size in 10 s", f"{sum(reached)} of {len(reached)}", all(reached)
        )


def _huge_run(order: int, seconds: float) -> Timing:
    return ours(nx.gnm_random_graph(order, 3 * order, seed=1), "auto", seconds)


def large(setup: Setup) -> Iterator[Verdict]:
    heading("Large random graphs", "graph", "seconds", "auto", "Root", "MB")
    for name, (build, size) in ROOT.items():
        auto = ours(build(), "auto", SHORT_SECONDS)
        line(name, auto.seconds, auto, size, None)
        yield Verdict(
            f"{name}: within 0.5% of Root",
            f"{auto.size:,}; Root {size:,}",
            auto.size <= 1.005 * size,
        )
    order, seconds = (100_000, 5) if setup.quick else (500_000, 30)
    auto, peak = in_fresh_process(_huge_run, order, seconds)
    line(f"uniform, {order:,} vertices", auto.seconds, auto, None, peak)
    yield Verdict(
        f"{order:,} vertices: keeps a limit of {seconds} s, in under 2 GB",
        f"{shown(auto.seconds)} s; {shown(peak)} MB",
        auto.seconds <= seconds + 1 and (peak or 0) < 2048,
    )
