"""OR-Tools' CP-SAT on the textbook model. Only the benchmark needs it: `pip install '.[bench]'`.

OR-Tools carries its own copy of HiGHS, which clashes with highspy's. So this module runs in a
process of its own, and imports nothing that loads highspy.
"""

import math
import time

import networkx as nx


def run_cpsat(graph: nx.Graph, cap: float, independent: bool) -> tuple[float, float, int, int]:
    """Solve on one worker, guided by cores; return seconds, CPU seconds, size and lower bound."""
    from ortools.sat.python import cp_model

    start, cpu_start = time.perf_counter(), time.process_time()
    model = cp_model.CpModel()
    taken = {node: model.new_bool_var("") for node in graph}
    for node in graph:
        model.add_bool_or([taken[node], *(taken[other] for other in graph[node])])
    for u, v in graph.edges if independent else ():
        model.add_bool_or([~taken[u], ~taken[v]])
    model.minimize(cp_model.LinearExpr.sum(list(taken.values())))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.optimize_with_core = True
    solver.parameters.max_time_in_seconds = cap
    has_set = solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    size = round(solver.objective_value) if has_set else len(graph)
    bound = max(0, math.ceil(solver.best_objective_bound - 1e-6))
    seconds, cpu_seconds = time.perf_counter() - start, time.process_time() - cpu_start
    return min(cap, seconds), min(cap, cpu_seconds), size, bound
