"""Run an algorithm and keep what it did."""

import html
from dataclasses import dataclass, field
from typing import Any

import networkx as nx

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.domination.solver import STEPPERS, Result, driven, run
from domset.limits import MAX_RECORDED_STEPS
from domset.player.packing import packed, picture
from domset.player.page import standalone_page
from domset.scene import Scene
from domset.trace.bds import BdsNarrator
from domset.trace.dbs import DbsNarrator
from domset.trace.narrator import Narrator
from domset.trace.steps import Step

NARRATORS: dict[str, type[Narrator]] = {"bds": BdsNarrator, "dbs": DbsNarrator}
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
    """Run "bds" or "dbs" and keep its steps. The options are those of `solve`.

    About 5,000 steps are kept. Past that the run goes on unrecorded, and a step says so.

    >>> trace = record(nx.cycle_graph(7), "bds")
    >>> trace.steps[-1].text
    'γ = 3. The marked set dominates, and the lower bound proved that size 2 is too small.'
    """
    if algorithm not in NARRATORS:
        raise ValueError(f"Only {' and '.join(NARRATORS)} can be recorded, not {algorithm!r}.")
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
    stepper = driven(STEPPERS[algorithm], _affordable_moves(scene.problem), narrator.hear)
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


def _affordable_moves(problem: Problem) -> int:
    """Fewer steps on a graph where each costs more, so that recording never makes anyone wait."""
    row = len(problem.members) / max(1, problem.order)
    move = 1 + 4 * problem.order + min(row * row, len(problem.members))
    return int(min(MAX_RECORDED_STEPS - 200, max(FEWEST_MOVES, RECORDING_WORK / move)))
