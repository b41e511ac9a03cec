"""Our algorithms and networkx's two heuristics on one graph."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from itertools import count
from typing import Any

import networkx as nx

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control, Progress, Stopped
from domset.domination.solver import Result, run

CONTENDERS = {
    "greedy": "Greedy",
    "bds": "BDS",
    "dbs": "DBS",
    "msc": "MSC",
    "auto": "Auto",
    "nx_dominating_set": "networkx dominating_set",
    "nx_min_weighted": "networkx min_weighted_dominating_set",
}
HEURISTICS: dict[str, Callable[[nx.Graph], set[int]]] = {
    "nx_dominating_set": nx.dominating_set,
    "nx_min_weighted": nx.approximation.min_weighted_dominating_set,
}
# For each count in `Result.stats` that is shown: what one is called, and what several are.
WORK = {
    "sets": ("set tested", "sets tested"),
    "bases": ("base tried", "bases tried"),
    "branches": ("branch", "branches"),
    "cores": ("MaxSAT core", "MaxSAT cores"),
    "states": ("frontier state", "frontier states"),
    "sweeps": ("annealing sweep", "annealing sweeps"),
    "swaps": ("local search step", "local search steps"),
    "relaxation_steps": ("relaxation step", "relaxation steps"),
    "highs_nodes": ("HiGHS node", "HiGHS nodes"),
}
# networkx cannot be stopped during its first pass over the graph, which takes about this long.
SECONDS_PER_VERTEX, SECONDS_PER_EDGE = 2e-6, 2e-7


@dataclass(frozen=True)
class Entry:
    key: str
    result: Result | None  # None where networkx did not finish; `work` then says why
    history: tuple[Progress, ...]
    work: str


@cache
def warm_up() -> None:
    """Load what is loaded on first use, so that it does not count against whichever runs first."""
    problem = Problem.of(nx.grid_2d_graph(4, 5))
    for key in CONTENDERS:
        contend(problem, key, Options(max_bases=20), Control())


def contend(problem: Problem, key: str, options: Options, control: Control) -> Entry:
    """Run one of `CONTENDERS` on the problem, and return its result, history and work.

    `control` must be fresh. networkx's heuristics know no include or exclude.
    """
    if key not in CONTENDERS:
        raise ValueError(f"key must be one of {', '.join(CONTENDERS)}, not {key!r}.")
    if key in HEURISTICS:
        return _networkx(problem, key, control)
    result = run(problem, key, options, control)
    return Entry(key, result, tuple(control.history), _work(key, result))


def _work(key: str, result: Result) -> str:
    if key == "greedy":
        return f"{result.size:,} pick" + "s" * (result.size != 1)
    counts = [(number, words) for name, words in WORK.items() if (number := result.stats.get(name))]
    if counts:
        return ", ".join(f"{number:,} {words[number != 1]}" for number, words in counts)
    return "no search needed" if result.optimal else "stopped before the search"


def _networkx(problem: Problem, key: str, control: Control) -> Entry:
    try:
        graph = _numbered(problem, control)
        first_pass = problem.order * SECONDS_PER_VERTEX + problem.edge_count * SECONDS_PER_EDGE
        if first_pass > control.seconds_left + 0.5:
            raise Stopped("time_limit")
        start = time.perf_counter()
        found = HEURISTICS[key](graph) if problem.order else set()
        seconds = time.perf_counter() - start
    except Stopped:
        reason = "cancelled" if control.cancel.is_set() else "cannot finish within the time limit"
        return Entry(key, None, (), reason)
    control.offer(found)
    result = Result(frozenset(problem.nodes[vertex] for vertex in found), 0, "heuristic", seconds)
    return Entry(key, result, (Progress(seconds, result.size, 0),), _work("greedy", result))


def _numbered(problem: Problem, control: Control) -> nx.Graph:
    """Rebuild the problem as a networkx graph on integers, whose hashes never vary.

    `min_weighted_dominating_set` takes quadratic time and has no limit of its own. It asks every
    vertex for its weight before each pick, so a few of them look at the clock when asked.
    """

    class Watchful(dict[str, Any]):
        def get(self, key: str, default: Any = None) -> Any:
            control.check()
            return default

    graph, numbers = nx.Graph(), count()
    graph.node_attr_dict_factory = lambda: {} if next(numbers) % 32 else Watchful()
    blocks = list(problem.rows.slices(50_000))
    for vertices in blocks:
        control.check()
        graph.add_nodes_from(vertices.tolist())
    for vertices in blocks:
        control.check()
        rows = problem.rows.take(vertices)
        ends, others = vertices[rows.owners()], rows.members
        once = ends < others
        graph.add_edges_from(zip(ends[once].tolist(), others[once].tolist(), strict=True))
    return graph
