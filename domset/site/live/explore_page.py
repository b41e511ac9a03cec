"""The Explore page: the explorer with its answers as they are found, and what it sends back."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from domset.player.serialising import TOO_LARGE
from domset.site.live import questions
from domset.site.live.visit import Message, Visit, text_of
from domset.site.live.widgets import (
    drawer,
    explanation,
    setting,
    show,
    table,
    text,
    view,
)
from domset.teaching import facts, labels
from domset.teaching.answers import after_moves
from domset.teaching.lessons import read_exploration
from domset.work.questions import each_kind

SEARCH_ELSEWHERE = "The domset app can still search it for a vertex, and pin or ban that."


def draw(visit: Visit) -> Iterator[Message]:
    scene, choices = visit.scene, visit.lesson.exploration

    def below(rows: list[facts.Row]) -> list[Any]:
        without = rows and (choices.pins or choices.bans) and text(labels.WITHOUT_CHOICES, "quiet")
        kinds = drawer(labels.KINDS_TABLE, table(rows), without, path="showsKinds")
        limit = drawer("Time limit", setting("time_limit"), look="menu")
        return [kinds, explanation("explore"), limit]

    row = questions.kind_row(scene, visit.lesson.kind, questions.radius_row(scene))
    yield {"doing": "Solving"} | show(settings=[row], below=below([]))
    if scene.positions is None:
        yield show(top=[text(f"{TOO_LARGE} {SEARCH_ELSEWHERE}", "notice")])
    else:
        for data in questions.explored(visit):
            doing = "Solving" if data.pop("isSolving") else labels.EXPLAINING
            yield {"doing": doing} | show(top=[view("Explorer", data, do="explore")])
    if visit.state.get("showsKinds"):
        rows: list[facts.Row] = []
        yield {"doing": "Solving each kind"}
        for found in visit.run(each_kind, scene, scene, visit.seconds):
            rows.append(facts.kind_row(scene, *found))
            yield show(below=below(rows))


def take(visit: Visit, message: dict[str, Any]) -> Iterator[Message]:
    """Take the pins, bans and moves from a message of the explorer."""
    scene, held = visit.scene, visit.lesson.exploration
    if message["graph"] != scene.graph_digest:
        return
    sent = read_exploration(message, scene.problem.order)
    changes: dict[str, Any] = {"revision": message["revision"]}
    if (sent.pins, sent.bans) != (held.pins, held.bans):
        changes["explore"] = asdict(sent)
    if message["moves"] and not scene.scale:
        changes |= {"graph": text_of(after_moves(scene, message["moves"])), "isOwn": True}
    yield {"set": changes}
    if message["share"]:
        yield {"do": "share", "value": {"exploration": asdict(sent)}}
