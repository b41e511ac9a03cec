"""What a Python user would do without domset: an ILP, MaxSAT, CP-SAT or a networkx heuristic."""

import json
import math
import multiprocessing
import time
from collections.abc import Hashable
from dataclasses import asdict, dataclass
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import highspy
import networkx as nx
import numpy as np
from pysat.examples.rc2 import RC2
from pysat.formula import WCNF

from benchmarks.solver.cpsat import run_cpsat
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.experiments.compare import HEURISTICS, contend
from domset.setcover.reduce.rules import reduced


@dataclass(frozen=True)
class Timing:
    seconds: float  # a capped run counts as its cap
    cpu_seconds: float
    size: float  # the cost, where vertices have costs
    lower_bound: float

    @property
    def proved(self) -> bool:
        return self.size == self.lower_bound


def ilp(
    graph: nx.Graph,
    cap: float,
    total: bool = False,
    independent: bool = False,
    distance: int = 1,
    weight: str | None = None,
    fixed: tuple[Hashable, int] | None = None,
) -> Timing:
    """HiGHS on one thread, on the textbook model: a 0/1 variable and a constraint a vertex.

    Independence adds a constraint an edge. `fixed` gives one vertex's variable a value.
    """
    start, cpu_start = time.perf_counter(), time.process_time()
    order = len(graph)
    index = {node: vertex for vertex, node in enumerate(graph)}
    rows = []
    for node in graph:
        near = (
            graph[node]
            if distance == 1
            else nx.single_source_shortest_path_length(graph, node, distance)
        )
        rows.append(sorted({index[node], *map(index.get, near)} - {index[node] if total else None}))
    edges = [[index[u], index[v]] for u, v in graph.edges] if independent else []
    costs = np.array(
        [cost for _, cost in graph.nodes(data=weight, default=1)] if weight else [1] * order
    )
    bounds = np.array([np.zeros(order), np.ones(order)])
    if fixed:
        bounds[:, index[fixed[0]]] = fixed[1]
    model = highspy.HighsLp()
    model.num_col_, model.num_row_ = order, order + len(edges)
    model.col_cost_, (model.col_lower_, model.col_upper_) = costs.astype(float), bounds
    model.row_lower_ = np.repeat([1, -np.inf], [order, len(edges)])
    model.row_upper_ = np.repeat([np.inf, 1], [order, len(edges)])
    model.integrality_ = [highspy.HighsVarType.kInteger] * order
    model.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
    model.a_matrix_.start_ = np.cumsum([0, *map(len, rows + edges)])
    model.a_matrix_.index_ = entries = np.concatenate(rows + edges)
    model.a_matrix_.value_ = np.ones(len(entries))
    highs = highspy.Highs()
    # The default relative gap would call a set of 20,000 optimal when it is two too large.
    options = {"output_flag": False, "threads": 1, "time_limit": float(cap), "mip_rel_gap": 0.0}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    highs.passModel(model)
    highs.run()
    info = highs.getInfo()
    size, lower_bound = (
        min(info.objective_function_value, float(costs.sum())),
        max(0.0, info.mip_dual_bound),
    )
    if costs.dtype.kind == "i":
        size, lower_bound = round(size), math.ceil(lower_bound - 1e-6)
    elif highs.getModelStatus() == highspy.HighsModelStatus.kOptimal:
        lower_bound = size
    seconds = min(cap, time.perf_counter() - start)
    return Timing(seconds, min(cap, time.process_time() - cpu_start), size, lower_bound)


def rc2(graph: nx.Graph, cap: float) -> Timing:
    """MSC's rules 1 to 3, then python-sat's RC2 with Glucose 4. Its process is ended at the cap."""
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        pool.apply(_rc2, (nx.petersen_graph(),))  # starting up is not counted
        try:
            return pool.apply_async(_rc2, (graph,)).get(cap)
        except multiprocessing.TimeoutError:
            return Timing(cap, cap, len(graph), 0)


def _rc2(graph: nx.Graph) -> Timing:
    start, cpu_start = time.perf_counter(), time.process_time()
    reduction = reduced(Problem.of(graph).whole_cover(), Control())
    formula = WCNF()
    formula.extend([[key + 1 for key in row] for row in reduction.rest.holders.lists()])
    for key in range(len(reduction.rest.sets)):
        formula.append([-key - 1], weight=1)
    with RC2(formula, solver="g4", adapt=True, exhaust=True, minz=True) as solver:
        solver.compute()
        size = len(reduction.taken) + solver.cost
    return Timing(time.perf_counter() - start, time.process_time() - cpu_start, size, size)


def cpsat(graph: nx.Graph, cap: float, independent: bool = False) -> Timing | None:
    """Time CP-SAT in a fresh process, or return None if OR-Tools is not installed."""
    if find_spec("ortools") is None:
        return None
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return Timing(*pool.apply(run_cpsat, (graph, cap, independent)))


class IlpRuns:
    """Runs the ILP, and keeps its timings in a file if given one, so that tuning need not wait."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._kept = json.loads(path.read_text()) if path and path.exists() else {}

    def timing(self, name: str, graph: nx.Graph, cap: float, **kind: Any) -> Timing:
        key = f"{name}, n={len(graph)}, m={graph.size()}, cap={cap:g}"
        if key not in self._kept:
            self._kept[key] = asdict(ilp(graph, cap, **kind))
            if self._path:
                self._path.write_text(json.dumps(self._kept, indent=1))
        return Timing(**self._kept[key])


def networkx_sizes(graph: nx.Graph, cap: float) -> list[int | None]:
    """From `dominating_set` and `min_weighted_dominating_set`; None where the cap came first."""
    problem = Problem.of(graph)
    results = (contend(problem, key, Options(), Control(cap)).result for key in HEURISTICS)
    return [result.size if result else None for result in results]
