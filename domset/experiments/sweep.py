"""What α and the base rules do to DBS on one graph."""

import time
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import product

from domset.algorithms import events
from domset.algorithms.dbs.stepper import dbs_steps
from domset.algorithms.greedy import greedy_set
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.domination.solver import as_algorithm, run
from domset.experiments.compare import warm_up


@dataclass(frozen=True)
class Run:
    seed: int
    size: int
    bases: int
    bases_to_best: int  # the number of the base that gave the last improvement; 0 if none did
    cut_short: bool


@dataclass(frozen=True)
class Cell:
    alpha: float
    first_rule: int
    next_rule: int
    runs: tuple[Run, ...]


def sweep(
    problem: Problem,
    options: Options,
    alphas: Iterable[float],
    rule_pairs: Iterable[tuple[int, int]],
    seeds: Iterable[int],
    control: Control,
) -> Iterator[Cell]:
    """Run DBS for each α, pair of (first, next) rules and seed; the rest comes from `options`.

    Each run gets an equal share of the time left. Every cell is yielded unless `control` is
    cancelled; a run that got no time at all is cut short at the greedy size.
    """
    seeds = tuple(seeds)
    settings = [
        replace(options, alpha=alpha, first_rule=first, next_rule=later)
        for alpha, (first, later) in product(alphas, rule_pairs)
    ]
    greedy_size = len(greedy_set(problem, control))
    runs_left = len(settings) * len(seeds)
    warm_up()
    for setting in settings:
        runs = []
        for seed in seeds:
            if control.seconds_left:
                runs.append(_fair_run(problem, replace(setting, seed=seed), control, runs_left))
            else:
                runs.append(Run(seed, greedy_size, 0, 0, cut_short=True))
            runs_left -= 1
        if control.cancel.is_set():
            return
        yield Cell(setting.alpha, setting.first_rule, setting.next_rule, tuple(runs))


def _fair_run(problem: Problem, options: Options, whole: Control, runs_left: int) -> Run:
    """Run DBS once on its share of the time, and again if another process took that time.

    A share is only milliseconds, so it is easily lost.
    """
    for _ in range(3):
        share, began = whole.seconds_left / runs_left, time.thread_time()
        found = _run(problem, options, Control(share, whole.cancel))
        if not found.cut_short or time.thread_time() - began >= share / 4:
            break
    return found


def _run(problem: Problem, options: Options, control: Control) -> Run:
    improved_at = [0]

    def listen(event: events.Event) -> None:
        if isinstance(event, events.Improved):
            improved_at.append(control.stats["bases"])

    result = run(problem, as_algorithm(dbs_steps, listen=listen), options, control)
    cut_short = result.stop_reason in ("time_limit", "cancelled")
    return Run(options.seed, result.size, result.stats["bases"], improved_at[-1], cut_short)
