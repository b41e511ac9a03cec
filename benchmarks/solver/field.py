"""Beside the field: the PACE 2025 exact track, and large graphs on which nothing is proved."""

from collections.abc import Iterator

import networkx as nx

from benchmarks.solver.baselines import Timing, cpsat, ilp, rc2
from benchmarks.solver.formulas import formula_graph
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
    """Race RC2 and CP-SAT on PACE instances; those without a known γ also get a short run."""
    heading("PACE, CPU seconds", "file", "n", "auto", "auto s", "RC2 s", "CP-SAT s", "auto in 10 s")
    easy, hard, reached, beside_cpsat = [], [], [], []
    for row, graph in indexed(setup.pace):
        auto = ours(graph, "auto", SHORT_SECONDS if setup.quick else LONG_SECONDS)
        baseline = rc2(graph, min(setup.cap, BASELINE_SECONDS))
        check_agreement(row["file"], auto, baseline, Timing(0, 0, int(row["best known"]), 0))
        (easy if baseline.proved else hard).append((auto, baseline))
        short = None if row["gamma"] else ours(graph, "auto", SHORT_SECONDS)
        if short:
            reached.append(short.size <= int(row["best known"]))
        if stock := cpsat(graph, min(setup.cap, BASELINE_SECONDS)):
            check_agreement(row["file"], auto, stock)
            beside_cpsat.append((auto, stock))
        line(row["file"], len(graph), auto, *map(_seconds, (auto, baseline, stock)), short)
    yield from _no_slower("PACE", "CP-SAT", beside_cpsat)
    yield from _no_slower("PACE", "RC2", easy)
    if hard:
        proved = sum(t.proved for t, _ in hard)
        yield Verdict(
            "PACE: half of the others proved", f"{proved} of {len(hard)}", 2 * proved >= len(hard)
        )
    if reached:
        yield Verdict(
            "PACE: the best known size in 10 s", f"{sum(reached)} of {len(reached)}", all(reached)
        )


def formulas(setup: Setup) -> Iterator[Verdict]:
    """Race CP-SAT on graphs that encode a random 3-SAT formula."""
    variables, runs = 150 if setup.quick else 250, []
    heading(f"3-SAT of {variables} variables, CPU seconds", "seed", "auto", "auto s", "CP-SAT s")
    for seed in range(3 if setup.quick else 8):
        graph, cap = formula_graph(variables, seed), min(setup.cap, BASELINE_SECONDS)
        auto, stock = ours(graph, "auto", cap), cpsat(graph, cap)
        if stock:
            check_agreement(f"formula {seed}", auto, stock)
            runs.append((auto, stock))
        line(seed, auto, _seconds(auto), _seconds(stock))
    yield from _no_slower("3-SAT", "CP-SAT", runs)


def clustered(setup: Setup) -> Iterator[Verdict]:
    """Race the ILP at independent domination of scale-free graphs with many triangles."""
    order, runs = 400 if setup.quick else 900, []
    heading(
        f"Independent, {order} clustered vertices, CPU seconds", "seed", "auto", "auto s", "ILP s"
    )
    for seed in range(3 if setup.quick else 9):
        graph = nx.powerlaw_cluster_graph(order, 2, 0.5, seed=seed)
        auto = ours(graph, "auto", SHORT_SECONDS, independent=True)
        stock = ilp(graph, setup.cap, independent=True)
        check_agreement(f"clustered {seed}", auto, stock)
        runs.append((auto, stock))
        line(seed, auto, _seconds(auto), _seconds(stock))
    yield from _no_slower("Independent and clustered", "the ILP", runs)


def _seconds(timing: Timing | None) -> float | str | None:
    return timing and (timing.cpu_seconds if timing.proved else "capped")


def _no_slower(title: str, rival: str, runs: list[tuple[Timing, Timing]]) -> Iterator[Verdict]:
    """Judge our runs on the graphs that the rival proves; no verdict if it proves none."""
    if easy := [pair for pair in runs if pair[1].proved]:
        own, theirs = (sum(t.cpu_seconds for t in side) for side in zip(*easy, strict=True))
        yield Verdict(
            f"{title}: all that {rival} proves is proved, in no more time",
            f"{sum(t.proved for t, _ in runs)} of {len(runs)} proved, {rival} {len(easy)}; "
            f"on those {shown(own)} s against {shown(theirs)} s",
            all(t.proved for t, _ in easy) and own <= theirs,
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
