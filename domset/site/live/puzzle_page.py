"""The Try it page: which puzzle, its γ, and hints on request."""

import random
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

from domset.site.live import questions
from domset.site.live.visit import Message, Visit
from domset.site.live.widgets import (
    box,
    button,
    choice,
    explanation,
    packed_picture,
    show,
    text,
    view,
)
from domset.teaching import kinds, puzzles
from domset.teaching.exploring import Best
from domset.teaching.labels import Label
from domset.work import tasks


def draw(visit: Visit) -> Iterator[Message]:
    state = visit.state
    chosen = state["puzzle"] or puzzles.first_choice(visit.scene)
    scene, task = puzzles.chosen(chosen, state.get("seed", 0), visit.scene)
    words, choices = Label(label="Puzzle", help=""), puzzles.CHOICES.items()
    ladder = choice(words, choices, type="buttons", path="puzzle", value=chosen)
    yield show(settings=[box("row", ladder, button(puzzles.DEAL, do="puzzle", value=_DEAL))])
    if not scene.is_steppable:
        yield show(top=[text(puzzles.TOO_LARGE, "notice")], below=[explanation("try_it")])
        return
    left_out = scene is visit.scene and puzzles.what_is_left_out(scene, visit.lesson.exploration)
    scene = replace(scene, sites=()) if scene.sites else scene
    kind, picture, best = kinds.fitted(scene, visit.kind), packed_picture(scene), None

    def board(hints: dict[str, Any] | None = None) -> Message:
        data = puzzles.board_data(scene, kind, task, best) | {"picture": picture, "hints": hints}
        return show(top=[view("Puzzle", data, do="puzzle")])

    below = [text(left_out, "quiet"), questions.kind_row(scene, kind), explanation("try_it")]
    yield {"doing": "Working out γ"} | show(below=below)
    yield board()
    for best in questions.best_of_kind(visit, scene, kind):  # noqa: B007
        yield board()
    asked = state.get("hint")
    if isinstance(best, Best) and asked and asked["puzzle"] == puzzles.name_of(scene, kind):
        yield {"doing": "Looking for a hint"}
        picks = tuple(asked["picks"])
        for steps in visit.run(tasks.hinted, scene, scene, kind, picks, best, visit.seconds):
            yield board({"picks": picks, "steps": [asdict(hint) for hint in steps]})


_DEAL = {"next": puzzles.RANDOM}


def take(_: Visit, message: dict[str, Any]) -> Iterator[Message]:
    """Act on a request for another puzzle, or for hints."""
    if "next" in message:
        yield {"set": {"puzzle": message["next"], "seed": random.randrange(2**32)}}
    else:
        yield {"set": {"hint": message}}
