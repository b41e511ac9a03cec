"""Run an algorithm and keep what it did."""

import html
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import networkx as nx

from domset.algorithms.msc.stepper import msc
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.domination.solver import STEPPERS, Result, as_algorithm, run
from domset.limits import MAX_RECORDED_STEPS
from domset.player.page import standalone_page
from domset.player.serialising import packed, picture
from domset.scene import Scene
from domset.trace.narrators.bds import BdsNarrator
from domset.trace.narrators.dbs import DbsNarrator
from domset.trace.narrators.msc import MscNarrator
from domset.trace.narrators.narrator import Narrator
from domset.trace.narrators.pair import NAMES, paired_steps, setting_of
from domset.trace.phrases import listed
from domset.trace.steps import Step

NARRATORS: dict[str, type[Narrator]] = {"bds": BdsNarrator, "dbs": DbsNarrator, "msc": MscNarrator}
FEWEST_MOVES = 400
RECORDING_WORK = 3_000_000  # in visits to a vertex; about a third of a second


@dataclass(frozen=True)
class Trace:
    """A recorded run: its `steps`, each with a `text`, and its `result`."""

    steps: tuple[Step, ...] = field(repr=False)
    result: Result
    _run: dict[str, Any] = field(repr=False)

    def to_html(self, title: str = "", notes: str = "", step: int = 0) -> str:
        """One page that holds the player and this run, opens at `step`, and needs no network."""
        heading = title or f"{self._run['heading']}: {self._run['title']}"
        return standalone_page(player_data(self), heading, notes, step)

    def _repr_html_(self) -> str:
        # The frame keeps the player's keys and styles apart from the notebook's.
        return (
            f'<iframe title="domset player" srcdoc="{html.escape(self.to_html())}" '
            'sandbox="allow-scripts" allow="fullscreen" width="100%" height="640"></iframe>'
        )


def player_data(trace: Trace) -> str:
    """The whole run as the player takes it."""
    return packed({**trace._run, "steps": trace.steps})


def record(
    graph: nx.Graph, algorithm: str = "bds", *, time_limit: float | None = 60, **options: Any
) -> Trace:
    """Run "bds", "dbs" or "msc" and keep its steps. The options are those of `solve`.

    About 5,000 steps are kept. Past that the run goes on unrecorded, and a step says so.

    >>> trace = record(nx.cycle_graph(7), "bds")
    >>> trace.steps[-1].text
    'γ = 3. The marked set dominates, and the lower bound proved that size 2 is too small.'
    """
    if algorithm not in NARRATORS:
        raise ValueError(f"Only {listed(list(NARRATORS))} can be recorded, not {algorithm!r}.")
    if unknown := options.keys() - Options.__dataclass_fields__.keys():
        raise ValueError(f"record has no option {min(unknown)!r}.")
    settings, control = Options(**options), Control(time_limit)
    return trace_of(narrate(Scene.to_step(graph), algorithm, settings, control))


@dataclass(frozen=True)
class Narration:
    algorithm: str
    narrator: Narrator
    result: Result


def narrate(scene: Scene, algorithm: str, options: Options, control: Control) -> Narration:
    narrator = NARRATORS[algorithm](scene, options)
    moves = _affordable_moves(scene.problem)
    if algorithm in STEPPERS:
        stepper = as_algorithm(STEPPERS[algorithm], moves, narrator.hear)
    else:
        stepper = partial(msc, moves=moves, listen=narrator.hear)
    result = run(scene.problem, stepper, options, control)
    narrator.finish(result)
    return Narration(algorithm, narrator, result)


def trace_of(narration: Narration) -> Trace:
    narrator, result = narration.narrator, narration.result
    run = {
        "algorithm": narration.algorithm,
        "heading": narrator.title,
        "title": narrator.scene.title,
        "summary": narrator.summary(result),
        "picture": picture(narrator.scene),
        "code": narrator.code,
        "lower": narrator.lower,
        "upper": result.stats["greedy"],
        "anchor": narrator.anchor,
        **narrator.details(),
    }
    return Trace(tuple(narrator.steps), result, run)


def side_by_side(first: Narration, second: Narration) -> Trace:
    """Two runs of DBS on one graph as one trace, whose result is that of the first."""
    a, b = first.narrator, second.narrator
    assert isinstance(a, DbsNarrator) and isinstance(b, DbsNarrator)
    steps, sides = paired_steps((a, b)), []
    for name, own, other in zip(NAMES, (first, second), (b, a), strict=True):
        trace, setting = trace_of(own), setting_of(own.narrator.options, other.options)
        sides.append({**trace._run, "steps": trace.steps, "name": name, "setting": setting})
    parting = next((place for place, step in enumerate(steps) if step.kind == "parting"), None)
    ends = f"A ends at {first.result.size:,}, B at {second.result.size:,}"
    run = {
        "algorithm": "pair",
        "heading": "Two settings of DBS",
        "title": a.scene.title,
        "summary": f"they part at step {parting:,} · {ends}" if parting else "they never part",
        "picture": [side.pop("picture") for side in sides][-1],
        "anchor": parting or a.anchor,
        "sides": sides,
    }
    return Trace(tuple(steps), first.result, run)


def _affordable_moves(problem: Problem) -> int:
    """Fewer steps on a graph where each costs more, so that recording never makes anyone wait."""
    row = len(problem.members) / max(1, problem.order)
    move = 1 + 4 * problem.order + min(row * row, len(problem.members))
    return int(min(MAX_RECORDED_STEPS - 200, max(FEWEST_MOVES, RECORDING_WORK / move)))
