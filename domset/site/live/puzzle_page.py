"""The Try it page: a puzzle with its γ and hints, or a question of Practice."""

import random
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

from domset.homework.practice import FIRST, practice_data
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

NO_QUERY = {"query": None}  # the state's copy of what follows "?" in the page's address


def draw(visit: Visit) -> Iterator[Message]:
    """Show what the page's address names, or else the puzzle that was chosen."""
    state, query = visit.state, visit.state.get("query") or {}
    chosen, seed = state["puzzle"] or puzzles.first_choice(visit.scene), state.get("seed", 0)
    try:
        if "practice" in query:
            data = practice_data(query["practice"], state.get("practised"))
            yield show(settings=[], top=[view("Practice", data, do="practice")], below=[])
            return
        if "puzzle" in query:
            chosen, seed = puzzles.RANDOM, puzzles.seed_at(query["puzzle"])
            if seed is None:
                raise ValueError(puzzles.BAD_ADDRESS)
    except ValueError as error:
        yield {"error": str(error), "set": NO_QUERY}
        return
    yield from _puzzle(visit, chosen, seed)


def _puzzle(visit: Visit, chosen: str, seed: int) -> Iterator[Message]:
    scene, task = puzzles.chosen(chosen, seed, visit.scene)
    words, choices = Label(label="Puzzle", help=""), puzzles.CHOICES.items()
    ladder = choice(words, choices, type="buttons", path="puzzle", value=chosen, set=NO_QUERY)
    deal = button(puzzles.DEAL, do="puzzle", value={"next": puzzles.RANDOM})
    practise = button(puzzles.PRACTISE, do="practice", value={})
    yield show(settings=[box("row puzzles", ladder, deal, practise)])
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
    asked = visit.state.get("hint")
    if isinstance(best, Best) and asked and asked["puzzle"] == puzzles.name_of(scene, kind):
        yield {"doing": "Looking for a hint"}
        picks = tuple(asked["picks"])
        for steps in visit.run(tasks.hinted, scene, scene, kind, picks, best, visit.seconds):
            yield board({"picks": picks, "steps": [asdict(hint) for hint in steps]})


def take(_: Visit, message: dict[str, Any]) -> Iterator[Message]:
    """Act on a request for another puzzle, or for hints."""
    if "next" not in message:
        yield {"set": {"hint": message}}
    elif message["next"] == puzzles.RANDOM:
        seed = random.randrange(2**32)
        query = {"puzzle": puzzles.address_of(seed)}
        yield {"set": {"puzzle": puzzles.RANDOM, "seed": seed, "query": query}}
    else:
        yield {"set": {"puzzle": message["next"], **NO_QUERY}}


def practise(visit: Visit, message: dict[str, Any]) -> Iterator[Message]:
    """Act on a request of Practice. An empty one goes back to the last question, or the first."""
    last = (visit.state.get("practised") or {}).get("address", FIRST)
    if address := message.get("address", last):
        yield {"set": {"practised": message | {"address": address}, "query": {"practice": address}}}
    else:
        yield {"set": NO_QUERY}
