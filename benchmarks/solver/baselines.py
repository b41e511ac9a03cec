"""What a Python user would do without domset: write an ILP, or call a networkx heuristic."""

import json
import math
import time
from dataclasses import asdict, dataclass
from pathlib import Path

import highspy
import networkx as nx
import numpy as np

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.experiments.compare import HEURISTICS, contend


@dataclass(frozen=True)
class Timing:
    seconds: float  # a capped run counts as its cap
    cpu_seconds: float
    size: int
    lower_bound: int

    @property
    def proved(self) -> bool:
        return self.size == self.lower_bound


def ilp(graph: nx.Graph, cap: float) -> Timing:
    """HiGHS on one thread, on the textbook model: a 0/1 variable and a constraint a vertex."""
    start, cpu_start = time.perf_counter(), time.process_time()
    order = len(graph)
    index = {node: vertex for vertex, node in enumerate(graph)}
    rows = [sorted({index[node], *map(index.get, graph[node])}) for node in graph]
    model = highspy.HighsLp()
    model.num_col_ = model.num_row_ = order
    model.col_cost_ = model.col_upper_ = model.row_lower_ = np.ones(order)
    model.col_lower_, model.row_upper_ = np.zeros(order), np.full(order, np.inf)
    model.integrality_ = [highspy.HighsVarType.kInteger] * order
    model.a_matrix_.start_ = np.cumsum([0, *map(len, rows)])
    model.a_matrix_.index_ = np.concatenate(rows)
    model.a_matrix_.value_ = np.ones(sum(map(len, rows)))
    highs = highspy.Highs()
    # The default relative gap would call a set of 20,000 optimal when it is two too large.
    options = {"output_flag": False, "threads": 1, "time_limit": float(cap), "mip_rel_gap": 0.0}
    for name, value in options.items():
        highs.setOptionValue(name, value)
    highs.passModel(model)
    highs.run()
    info = highs.getInfo()
    size = round(min(info.objective_function_value, order))
    lower_bound = math.ceil(max(0.0, info.mip_dual_bound) - 1e-6)
    seconds = min(cap, time.perf_counter() - start)
    return Timing(seconds, min(cap, time.process_time() - cpu_start), size, lower_bound)


class IlpRuns:
    """Runs the ILP, and keeps its timings in a file if given one, so that tuning need not wait."""

    def __init__(self, path: Path | None) -> None:
        self._path = path
        self._kept = json.loads(path.read_text()) if path and path.exists() else {}

    def timing(self, name: str, graph: nx.Graph, cap: float) -> Timing:
        key = f"{name}, n={len(graph)}, m={graph.size()}, cap={cap:g}"
        if key not in self._kept:
            self._kept[key] = asdict(ilp(graph, cap))
            if self._path:
                self._path.write_text(json.dumps(self._kept, indent=1))
        return Timing(**self._kept[key])


def networkx_sizes(graph: nx.Graph, cap: float) -> list[int | None]:
    """From `dominating_set` and `min_weighted_dominating_set`; None where the cap came first."""
    problem = Problem.of(graph)
    results = (contend(problem, key, Options(), Control(cap)).result for key in HEURISTICS)
    return [result.size if result else None for result in results]
