"""The answers to a question so far, and their way to and from the explorer in the browser."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any

from domset.algorithms.problem import Vertices
from domset.domination.question import Question
from domset.graphs.layout.placing import HEIGHT
from domset.player.serialising import packed
from domset.scene import Scene
from domset.teaching import kinds
from domset.teaching.exploring import Best, Exploration, Refusal
from domset.teaching.sharing import file_stem


@dataclass(frozen=True)
class Chosen:
    """The solver's best set, from which the others are numbered, and the equally good one on
    show.
    """

    best: Best | Refusal
    shown: Vertices = ()


@dataclass(frozen=True)
class Answers:
    """The answers to a question so far. One that has not come yet is None."""

    question: Question
    free: Best | Refusal | None  # without pins and bans
    chosen: Chosen | None
    is_searching: bool  # a better set may yet come


def explorer_data(
    scene: Scene, exploration: Exploration, answers: Answers, findings: dict, is_working: bool
) -> dict[str, Any]:
    """Return what `explore/explorer.js` takes. The host adds `picture`, `start` and `revision`."""
    chosen, kind = answers.chosen, answers.question.kind
    found = {
        "kind": kinds.rule(scene, kind),
        "free": answers.free and asdict(answers.free),
        "best": chosen and asdict(chosen.best),
        "shown": chosen and chosen.shown,
        "isSearching": answers.is_searching,
        "isWorking": is_working,
        **findings,
    }
    return {
        "graph": scene.graph_digest,
        "title": scene.title,
        "found": packed(found),
        "pins": exploration.pins,
        "bans": exploration.bans,
        "overlay": exploration.overlay,
        "question": kinds.question_in_words(scene, kind, exploration.pins, exploration.bans),
        "stem": file_stem(scene.title),
        "isMap": bool(scene.scale),
    }


def after_moves(scene: Scene, moves: Iterable[tuple[int, float, float]]) -> Scene:
    """Return the scene with the vertices that were dragged on the screen, where y points down."""
    return scene.moved({int(v): (float(x), HEIGHT - float(y)) for v, x, y in moves})
