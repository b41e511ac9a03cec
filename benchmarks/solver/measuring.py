"""Time our solver, weigh its memory, and print Markdown tables."""

import multiprocessing
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

import networkx as nx

import domset
from benchmarks.solver.baselines import Timing
from domset.domination.checking import check_set
from domset.domination.question import Kind


def ours(graph: nx.Graph, algorithm: str, cap: float, **kind: Any) -> Timing:
    """From the networkx graph to the result, as for the ILP. The set is checked afterwards."""
    start, cpu_start = time.perf_counter(), time.process_time()
    result = domset.solve(graph, algorithm, time_limit=cap, **kind)
    seconds, cpu_seconds = time.perf_counter() - start, time.process_time() - cpu_start
    if not check_set(graph, result.vertices, Kind(**kind)).passed:
        raise SystemExit(f"{algorithm} returned a set that does not dominate {graph}.")
    return Timing(seconds, cpu_seconds, result.cost, result.lower_bound)


def check_agreement(name: str, *timings: Timing) -> None:
    if max(t.lower_bound for t in timings) > min(t.size for t in timings) + 1e-5:
        raise SystemExit(f"{name}: one solver's bound is above another's set: {timings}")


def in_fresh_process(task: Callable[..., Any], *args: Any) -> tuple[Any, float | None]:
    """The task's value and the process's peak memory in MB, which only Linux reports."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as executor:
        return executor.submit(_weighed, task, *args).result()


def _weighed(task: Callable[..., Any], *args: Any) -> tuple[Any, float | None]:
    value, status = task(*args), Path("/proc/self/status")
    if not status.exists():
        return value, None
    return value, int(status.read_text().partition("VmHWM:")[2].split()[0]) / 1024


def heading(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    line(*columns)
    line(*["---"] * len(columns))


def line(*cells: object) -> None:
    print("| " + " | ".join(map(shown, cells)) + " |", flush=True)


def shown(value: object) -> str:
    if isinstance(value, Timing):
        return shown(value.size) if value.proved else f"{value.size:,} (≥ {value.lower_bound:,})"
    if isinstance(value, float):
        return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    return "–" if value is None else f"{value:,}" if isinstance(value, int) else str(value)
