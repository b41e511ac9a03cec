"""The tasks themselves. Each yields results that are small enough to cache and to send."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from domset.algorithms.bounds import Bounds, Measures, bounds_of
from domset.algorithms.options import FIRST_RULES, NEXT_RULES, Options
from domset.algorithms.problem import Problem
from domset.control import Progress, Stopped
from domset.domination.question import Kind
from domset.domination.solver import Result, run
from domset.experiments import compare, sweep, tables
from domset.scene import Scene
from domset.slides import Slides, Stretch, make_slides
from domset.teaching.exploring import Best
from domset.teaching.hints import Hint, hints
from domset.trace.recorder import narrate, player_data, side_by_side, trace_of
from domset.trace.steps import RoundLog, Trial
from domset.work.worker import Watch

SWEPT_ALPHAS = tuple(tenths / 10 for tenths in range(1, 10))


@dataclass(frozen=True)
class Run:
    """A finished run. `player` is empty where it was not recorded."""

    result: Result
    history: tuple[Progress, ...]
    player: str = ""
    trials: tuple[Trial, ...] = ()
    rounds: tuple[RoundLog, ...] = ()
    steps: int = 0
    rival: "Run | None" = None  # the second of two side by side; `player` then holds both


def solved(
    watch: Watch, problem: Problem, algorithm: str, options: Options, seconds: float
) -> Iterator[Run]:
    control = watch.control(seconds)
    yield Run(run(problem, algorithm, options, control), tuple(control.history))


def recorded(
    watch: Watch, scene: Scene, algorithm: str, options: Options, seconds: float
) -> Iterator[Run]:
    control = watch.control(seconds)
    narration = narrate(scene, algorithm, options, control)
    details = narration.narrator.details()
    yield Run(
        narration.result,
        tuple(control.history),
        player_data(trace_of(narration)),
        tuple(details.get("trials", ())),
        tuple(details.get("rounds", ())),
        len(narration.narrator.steps),
    )


def paired(
    watch: Watch, scene: Scene, options: Options, rival: Options, seconds: float
) -> Iterator[Run]:
    """Each of the two settings gets the whole time limit."""
    both = [narrate(scene, "dbs", each, watch.control(seconds)) for each in (options, rival)]
    a, b = (Run(each.result, (), rounds=tuple(each.narrator.details()["rounds"])) for each in both)
    trace = side_by_side(*both)
    yield replace(a, player=player_data(trace), steps=len(trace.steps), rival=b)


def drawn(
    watch: Watch, player: str, form: str, stretch: Stretch, title: str, notes: str
) -> Iterator[Slides]:
    with contextlib.suppress(Stopped):
        yield make_slides(player, form, stretch, title, notes, watch.control(None))


def measured(watch: Watch, problem: Problem, seconds: float) -> Iterator[tuple[Measures, Bounds]]:
    measures = Measures.of(problem, watch.control(seconds))
    yield measures, bounds_of(problem, measures)


def hinted(
    watch: Watch, scene: Scene, kind: Kind, picks: Sequence[int], best: Best, seconds: float
) -> Iterator[tuple[Hint, ...]]:
    yield hints(scene, kind, picks, best, watch.control(seconds))


def compared(
    watch: Watch, problem: Problem, options: Options, seconds: float
) -> Iterator[compare.Entry]:
    compare.warm_up()
    for key in compare.CONTENDERS:
        if not watch.cancel.is_set():
            yield compare.contend(problem, key, options, watch.control(seconds))


def swept(
    watch: Watch, problem: Problem, options: Options, seeds: range, seconds: float
) -> Iterator[list[sweep.Cell]]:
    rule_pairs = list(product(FIRST_RULES, NEXT_RULES))
    yield list(
        sweep.sweep(problem, options, SWEPT_ALPHAS, rule_pairs, seeds, watch.control(seconds))
    )


@dataclass(frozen=True)
class Experiment:
    names: tuple[str, ...]  # of the tables
    quick: bool
    seconds: float
    seed: int
    token: str  # makes each request a new measurement, never one from the cache

    def shapes(self) -> list[tables.Shape]:
        return [shape for table in self.names for shape in tables.plan(table, quick=self.quick)]


def rerun(watch: Watch, experiment: Experiment) -> Iterator[tables.Row]:
    for shape in experiment.shapes():
        row = tables.run_row(shape, experiment.seconds, experiment.seed, watch.cancel)
        if watch.cancel.is_set():
            return
        yield row
