"""Beyond one smallest set: all optima and roles, and the other kinds of domination."""

import random
import time
from collections.abc import Callable, Iterator
from typing import Any

import networkx as nx

import domset
from benchmarks.solver.baselines import Timing, ilp
from benchmarks.solver.measuring import check_agreement, heading, line, ours, shown
from benchmarks.solver.sections import Setup, Verdict, indexed
from domset.graphs.generators import shapes

ROLE_FILES = "dolphins.gml", "football.gml"
SAMPLED_VERTICES = 6  # the ILP's time for the roles is scaled up from this many vertices
KINDS: dict[str, dict[str, Any]] = {
    "total": {"total": True},
    "independent": {"independent": True},
    "distance 2": {"distance": 2},
    "whole costs": {"weight": "whole"},
    "real costs": {"weight": "real"},
}
CONNECTED_FILES = "karate.gml", "dolphins.gml", "lesmis.gml", "power_case118.gr"
LARGE_CONNECTED_FILE = "Power Grid.gml.gz"


def _timed(task: Callable[..., Any], *args: Any) -> tuple[Any, float]:
    start = time.process_time()
    return task(*args), time.process_time() - start


def _present(setup: Setup, *names: str) -> Iterator[tuple[str, nx.Graph]]:
    for name in names:
        if setup.graphs and (setup.graphs / name).exists():
            yield name, domset.read_graph(setup.graphs / name)


def optima(setup: Setup) -> Iterator[Verdict]:
    heading("All optima and roles, CPU seconds", "question", "ours", "ILP", "ILP's solves")
    queens = shapes.queens(8)
    count, seconds = _timed(lambda: len(set(domset.minimum_sets(queens))))
    solves = 200 * ilp(queens, setup.cap).cpu_seconds
    line(f"{count:,} smallest sets of the 8×8 queens", seconds, solves, 200)
    yield Verdict(
        "Queens: all 4,860 smallest sets sooner than 200 ILP solves",
        f"{count:,} in {shown(seconds)} s; ILP {shown(solves)} s",
        count == 4860 and seconds < solves,
    )
    for name, graph in _present(setup, *ROLE_FILES):
        roles, seconds = _timed(domset.roles, graph)
        gamma, spent = domset.solve(graph).size, 0.0
        sample = random.Random(0).sample(list(graph), 2 if setup.quick else SAMPLED_VERTICES)
        for node in sample:
            for value, role in (0, "every"), (1, "none"):
                run = ilp(graph, setup.cap, fixed=(node, value))
                spent += run.cpu_seconds * len(graph) / len(sample)
                if run.proved and (run.size > gamma) != (roles[node] == role):
                    raise SystemExit(f"{name}: the ILP denies that {node} is in {roles[node]}.")
        line(f"roles of {name}", seconds, spent, 2 * len(graph))
        yield Verdict(
            f"Roles of {name}: 5 times as fast as two ILP solves a vertex",
            f"{shown(seconds)} s; ILP {shown(spent)} s",
            "unknown" not in roles.values() and 5 * seconds <= spent,
        )


def kinds(setup: Setup) -> Iterator[Verdict]:
    cap = min(setup.cap, 30)
    runs: dict[str, list[tuple[Timing, Timing]]] = {name: [] for name in KINDS}
    heading("Kinds: CPU seconds, ours and the ILP's", "file", *KINDS)
    for row, graph in indexed(setup.graphs):
        rng = random.Random(0)
        for node in graph:
            graph.nodes[node].update(whole=rng.randint(1, 10), real=rng.uniform(1, 10))
        for name, kind in KINDS.items():
            asked = graph.copy()
            if name == "total":
                asked.remove_nodes_from(list(nx.isolates(graph)))
            pair = (
                ours(asked, "auto", cap, **kind),
                setup.ilp.timing(f"{row['file']}, {name}", asked, cap, **kind),
            )
            check_agreement(f"{row['file']}, {name}", *pair)
            runs[name].append(pair)
        line(
            row["file"],
            *(
                " / ".join(shown(t.cpu_seconds) + "*" * (not t.proved) for t in r[-1])
                for r in runs.values()
            ),
        )
    for name, pairs in runs.items() if setup.graphs else ():
        easy = [pair for pair in pairs if pair[1].proved]
        own, theirs = (sum(t.cpu_seconds for t in side) for side in zip(*easy, strict=True))
        yield Verdict(
            f"{name.capitalize()}: proved wherever the ILP proves it in {cap} s, in no more time",
            f"{sum(t.proved for t, _ in pairs)} of {len(pairs)} proved, ILP {len(easy)}; "
            f"on those {shown(own)} s, ILP {shown(theirs)} s",
            all(t.proved for t, _ in easy) and own <= theirs,
        )


def connected(setup: Setup) -> Iterator[Verdict]:
    heading("Connected, 10 s", "file", "auto", "CPU s", "nx connected_dominating_set")
    for name, graph in _present(setup, *CONNECTED_FILES, LARGE_CONNECTED_FILE):
        auto = ours(graph, "auto", 10, connected=True)
        theirs = len(nx.connected_dominating_set(graph))
        line(name, auto, auto.cpu_seconds, theirs)
        must_prove = name != LARGE_CONNECTED_FILE
        yield Verdict(
            f"Connected, {name}: "
            + ("proved in 10 s" if must_prove else "no larger than networkx's"),
            f"{shown(auto)} in {shown(auto.cpu_seconds)} s; networkx {theirs:,}",
            auto.size <= theirs and (auto.proved or not must_prove),
        )
