import networkx as nx

from domset import solve
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.experiments.sweep import sweep

GRAPH = nx.grid_2d_graph(6, 6)


def cells(control):
    options = Options(max_bases=200)
    return sweep(Problem.of(GRAPH), options, [0.2, 0.6], [(1, 3), (2, 2)], range(2), control)


def test_each_run_is_the_one_that_solve_gives():
    found = list(cells(Control()))
    assert [(cell.alpha, cell.first_rule) for cell in found] == [
        (alpha, rule) for alpha in (0.2, 0.6) for rule in (1, 2)
    ]
    assert any(run.bases_to_best for cell in found for run in cell.runs)
    for cell in found:
        for run in cell.runs:
            settings = {name: getattr(cell, name) for name in ("alpha", "first_rule", "next_rule")}
            whole, enough, too_few = (
                solve(GRAPH, "dbs", max_bases=bases, seed=run.seed, **settings)
                for bases in (200, run.bases_to_best, max(0, run.bases_to_best - 1))
            )
            assert (run.size, run.bases, run.cut_short) == (whole.size, whole.stats["bases"], False)
            assert enough.size == run.size
            assert too_few.size > run.size or not run.bases_to_best


def test_without_time_every_cell_is_cut_short_at_the_greedy_size():
    runs = [run for cell in cells(Control(0)) for run in cell.runs]
    assert [(run.size, run.cut_short) for run in runs] == [(solve(GRAPH, "greedy").size, True)] * 8


def test_cancelling_ends_the_sweep():
    control = Control()
    coming = cells(control)
    next(coming)
    control.cancel.set()
    assert list(coming) == []
