"""Rerun the paper's three tables. Its graphs are not published, so ours match in shape only.

The printed figures in `paper/` are from Hernández Mira, Parra Inza, Sigarreta Almira and Vakhania,
"Algorithms for finding minimum dominating set in a graph", IOCA 2021 (CC BY 4.0).
"""

import csv
import threading
from collections.abc import Generator
from concurrent.futures import Executor, as_completed
from importlib.resources import files
from typing import Any

import networkx as nx

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.domination.solver import run
from domset.experiments.rows import WORK, Row, Shape, csv_text
from domset.experiments.verdicts import Claim, claims
from domset.graphs.generators.families import paper_graph

__all__ = [
    "FULL_SECONDS",
    "QUICK_SECONDS",
    "TABLES",
    "Claim",
    "Row",
    "Shape",
    "claims",
    "csv_text",
    "graph_of",
    "plan",
    "run_row",
    "run_table",
]

TABLES = ("table1", "table2", "table3")
FULL_SECONDS = 60.0
# The quick presets make 26 runs in all, so they end within a minute even if each hits its cap.
QUICK_SECONDS = 2.0
QUICK_ROWS = {"table1": 5, "table2": 5, "table3": 6}


def plan(table: str, *, quick: bool = False) -> list[Shape]:
    """Return the paper's rows of a table; if `quick`, a few spread evenly from first to last."""
    if table not in TABLES:
        raise ValueError(f"table must be one of {', '.join(TABLES)}, not {table!r}.")
    text = files("domset.experiments").joinpath(f"paper/{table}.tsv").read_text("utf-8")
    shapes = [_shape(table, line) for line in csv.DictReader(text.splitlines(), delimiter="\t")]
    if not quick:
        return shapes
    gaps = QUICK_ROWS[table] - 1
    return [shapes[step * (len(shapes) - 1) // gaps] for step in range(gaps + 1)]


def _shape(table: str, line: dict[str, str]) -> Shape:
    printed: dict[str, Any] = {}
    if table != "table3":
        printed["printed_gamma"] = int(line["gamma"])
        printed["printed_bds_seconds"] = float(line["bds_seconds"])
        printed["printed_msc_seconds"] = float(line["msc_seconds"])
    elif rounds := [number for number in "12" if line[f"size{number}"]]:
        # The second round's seconds are read as counting from the start of the run.
        printed["printed_dbs_size"] = int(line[f"size{rounds[-1]}"])
        printed["printed_dbs_bases"] = sum(int(line[f"generated{number}"]) for number in rounds)
        printed["printed_dbs_seconds"] = float(line[f"seconds{rounds[-1]}"])
    row, n, m, supports, greedy = (
        int(line.get(name, 0)) for name in ("row", "n", "m", "supports", "greedy")
    )
    return Shape(table, row, n, m, supports, greedy, **printed)


def graph_of(shape: Shape, seed: int = 0) -> nx.Graph:
    """Generate the random graph that stands in for the unpublished graph of a row."""
    return paper_graph(shape.n, shape.m, shape.supports, (1000 * seed + shape.row) % 2**64)


def run_row(
    shape: Shape, time_limit: float | None, seed: int, cancel: threading.Event | None = None
) -> Row:
    """Run the row's algorithms on one graph of its shape, each for `time_limit` at most."""
    options = Options(seed=seed)
    problem = Problem.of(graph_of(shape, options.seed))
    # What is loaded or cached on first use must not count against whichever runs first.
    run(problem, "greedy", options, Control(time_limit, cancel))
    measured: dict[str, Any] = {}
    for name in ("dbs",) if shape.table == "table3" else ("bds", "msc"):
        result = run(problem, name, options, Control(time_limit, cancel))
        measured["greedy_size"] = result.stats["greedy"]
        measured[f"{name}_seconds"], measured[f"{name}_size"] = result.seconds, result.size
        measured[f"{name}_capped"] = result.stop_reason in ("time_limit", "cancelled")
        measured[f"{name}_{WORK[name]}"] = result.stats.get(WORK[name], 0)
        if name != "dbs":
            measured[f"{name}_lower_bound"] = result.lower_bound
    return Row(**vars(shape), seed=options.seed, **measured)


def run_table(
    table: str,
    *,
    quick: bool = False,
    time_limit: float | None = None,
    seed: int = 0,
    executor: Executor | None = None,
) -> Generator[Row, None, None]:
    """Yield a table's rows as they finish. Closing the iterator cancels those not yet begun.

    `time_limit` caps each run: by default at 60 s, or `QUICK_SECONDS` if `quick`; `math.inf` lifts
    the cap. Any executor will do, since a task and its row can be pickled.

    >>> row = next(run_table("table2", quick=True))
    >>> row.n, row.m, row.bds_size == row.bds_lower_bound
    (50, 286, True)
    """
    shapes = plan(table, quick=quick)
    if time_limit is None:
        time_limit = QUICK_SECONDS if quick else FULL_SECONDS
    # Bad settings are refused here, and not later in some worker.
    Control(time_limit)
    Options(seed=seed)
    if executor is None:
        return (run_row(shape, time_limit, seed) for shape in shapes)
    return _as_finished(executor, shapes, time_limit, seed)


def _as_finished(
    executor: Executor, shapes: list[Shape], time_limit: float, seed: int
) -> Generator[Row, None, None]:
    futures = [executor.submit(run_row, shape, time_limit, seed) for shape in shapes]
    try:
        for future in as_completed(futures):
            yield future.result()
    finally:
        for future in futures:
            future.cancel()
