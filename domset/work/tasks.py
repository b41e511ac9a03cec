"""Tasks that run an algorithm for a page. Each yields results small enough to cache and send."""

import contextlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product

from domset.algorithms.bounds import Bounds, Measures, bounds_of
from domset.algorithms.options import FIRST_RULES, NEXT_RULES, Options
from domset.algorithms.problem import Problem
from domset.control import Progress, Stopped
from domset.domination.question import Kind, Question
from domset.domination.solver import Result, answer, run
from domset.experiments import compare, sweep, tables
from domset.player.serialising import player_data
from domset.scene import Scene
from domset.slides import Slides, Stretch, make_slides
from domset.teaching.exploring import Best
from domset.teaching.hints import Hint, hints
from domset.trace.phrases import counted
from domset.trace.recorder import RunRequest, record_run
from domset.trace.recording import BdsDetails, DbsDetails, PairDetails, Recording
from domset.trace.steps import RoundLog, Trial
from domset.work.worker import Watch

SWEPT_ALPHAS = tuple(tenths / 10 for tenths in range(1, 10))
STEPPED_COUNT_SECONDS = 2.0
USES_AUTO = ("greedy", "reduction")  # which of the smallest sets it finds may depend on the clock


@dataclass(frozen=True)
class Run:
    """A finished run of an algorithm, with what the pages show of it."""

    result: Result
    history: tuple[Progress, ...]
    player: str = ""  # the steps, packed for the browser; empty if they were not recorded
    trials: tuple[Trial, ...] = ()
    rounds: tuple[RoundLog, ...] = ()
    steps: int = 0
    rival: "Run | None" = None  # the second of two side by side; `player` then holds both
    # Kept only where running again might give other steps, since it is large to send and cache.
    recording: Recording | None = None


def solved(
    watch: Watch, problem: Problem, algorithm: str, options: Options, seconds: float
) -> Iterator[Run]:
    """Run an algorithm without recording its steps."""
    control = watch.control(seconds)
    yield Run(run(problem, algorithm, options, control), tuple(control.history))


def solved_tree(watch: Watch, scene: Scene) -> Iterator[Run]:
    """Run the dynamic program on a forest without recording its steps."""
    control = watch.control(None)
    yield Run(answer(scene.graph(), Question(), control, "tree"), tuple(control.history))


def recorded(
    watch: Watch, scene: Scene, request: RunRequest, seconds: float
) -> Iterator[Run | str]:
    """Record a run for the player, or yield the reason why it cannot be made on this graph."""
    control = watch.control(seconds)
    try:
        recording = record_run(scene, request, control)
    except ValueError as error:
        yield str(error)
        return
    details = recording.details
    sides = [side.run for side in details.sides] if isinstance(details, PairDetails) else []
    first, *second = map(_figures_of, sides or [recording])
    is_cut = any(
        each.result.stop_reason in ("time_limit", "cancelled") for each in (first, *second)
    )
    yield replace(
        first,
        history=tuple(control.history),
        player=player_data(recording),
        steps=len(recording.steps),
        rival=second[0] if second else None,
        recording=recording if is_cut or request.algorithm in USES_AUTO else None,
    )


def _figures_of(recording: Recording) -> Run:
    """Return a run with just what the tables under the player need."""
    details = recording.details
    trials = details.trials if isinstance(details, BdsDetails) else ()
    rounds = details.rounds if isinstance(details, DbsDetails) else ()
    return Run(recording.result, (), trials=tuple(trials), rounds=tuple(rounds))


def drawn(
    watch: Watch,
    source: Recording | tuple[Scene, RunRequest],
    form: str,
    stretch: Stretch,
    title: str,
    notes: str,
) -> Iterator[Slides]:
    """Make slides of a recording, or of a run that gives the same steps whenever it is made."""
    control = watch.control(None)
    with contextlib.suppress(Stopped):
        recording = source if isinstance(source, Recording) else record_run(*source, control)
        control.check()
        yield make_slides(recording, form, stretch, title, notes, control)


def measured(watch: Watch, problem: Problem, seconds: float) -> Iterator[tuple[Measures, Bounds]]:
    """Work out the graph's degrees, radius and diameter, and the bounds on γ that they give."""
    measures = Measures.of(problem, watch.control(seconds))
    yield measures, bounds_of(problem, measures)


def hinted(
    watch: Watch, scene: Scene, kind: Kind, picks: Sequence[int], best: Best, seconds: float
) -> Iterator[tuple[Hint, ...]]:
    """Work out the three hints for a student's picks."""
    yield hints(scene, kind, picks, best, watch.control(seconds))


def compared(
    watch: Watch, scene: Scene, options: Options, seconds: float
) -> Iterator[compare.Entry]:
    """Run each algorithm of the Compare page in turn, with the whole time limit."""
    compare.warm_up()
    for key in compare.CONTENDERS:
        if not watch.cancel.is_set():
            entry = compare.contend(scene.problem, key, options, watch.control(seconds))
            yield _with_stepped_count(entry, scene, watch) if key == "bds" else entry


def _with_stepped_count(entry: compare.Entry, scene: Scene, watch: Watch) -> compare.Entry:
    """Return the entry for BDS with the count of sets that the Binary search page shows.

    That page builds the sets one at a time, and the timed run in batches, so the counts differ.
    """
    timed = entry.result
    if not (timed and timed.optimal and timed.stats.get("sets") and scene.is_steppable):
        return entry
    control = Watch(watch.cancel).control(STEPPED_COUNT_SECONDS)
    stepped = record_run(scene, RunRequest("bds"), control).result
    if not stepped.optimal:
        return replace(entry, work=f"{counted(timed.stats['sets'], 'set')} built")
    work = f"{counted(stepped.stats['sets'], 'set')} built"
    if stepped.stats["sets"] != timed.stats["sets"]:
        work += f" step by step; {timed.stats['sets']:,} in batches, as timed"
    return replace(entry, work=work)


def swept(
    watch: Watch, problem: Problem, options: Options, seeds: range, seconds: float
) -> Iterator[list[sweep.Cell]]:
    """Run DBS with every α of `SWEPT_ALPHAS` and every pair of rules."""
    rule_pairs = list(product(FIRST_RULES, NEXT_RULES))
    yield list(
        sweep.sweep(problem, options, SWEPT_ALPHAS, rule_pairs, seeds, watch.control(seconds))
    )


@dataclass(frozen=True)
class Experiment:
    """A request to rerun some of the paper's tables."""

    names: tuple[str, ...]  # of the tables
    quick: bool
    seconds: float
    seed: int
    token: str  # makes each request a new measurement, never one from the cache

    def shapes(self) -> list[tables.Shape]:
        return [shape for table in self.names for shape in tables.plan(table, quick=self.quick)]


def rerun(watch: Watch, experiment: Experiment) -> Iterator[tables.Row]:
    """Yield each row of an experiment as it is measured."""
    for shape in experiment.shapes():
        row = tables.run_row(shape, experiment.seconds, experiment.seed, watch.cancel)
        if watch.cancel.is_set():
            return
        yield row
