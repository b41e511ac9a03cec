"""The controls that put a question about a graph, and the search for its answer."""

from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

from domset.domination.question import Kind
from domset.scene import Scene
from domset.site.live.visit import Visit
from domset.site.live.widgets import (
    Part,
    box,
    choice,
    control,
    drawer,
    packed_picture,
    switch,
    text,
)
from domset.teaching import kinds, labels
from domset.teaching.answers import Answers, Chosen, explorer_data
from domset.teaching.exploring import Best, Exploration, Refusal
from domset.teaching.labels import Label
from domset.teaching.radii import radius_setting
from domset.teaching.readings import ROUTES
from domset.work.questions import answered, explain_best_set, smallest

ANY_SET = {"explore.shown": None}  # a set of the last kind is no guide to one of the next


def kind_row(scene: Scene, kind: Kind, *more: Part | None) -> Part:
    """Return the choice of the kind of domination, with its definition."""
    current, choices = kinds.choices(scene, kind)
    boxes = [
        switch(Label(label=name, help=""), on, getattr(Kind, key), path=f"kind.{key}", set=ANY_SET)
        for name, options in kinds.offered(scene, kind).items()
        for key, on in options.items()
    ]
    listed = [(asdict(each), name) for name, each in choices.items()]
    words = Label(label="Kind", help="")
    definition = kinds.definition(kind, bool(scene.sites))
    return box(
        "row kinds",
        choice(words, listed, path="kind", value=asdict(choices[current]), set=ANY_SET),
        drawer(labels.COMBINE["label"], text(labels.COMBINE["help"]), *boxes, look="menu"),
        text([("γ", kinds.subscript(kind)), f" {definition}"], "definition"),
        *more,
    )


def radius_row(scene: Scene) -> Part | None:
    """Return the slider for the radius, if the graph is one of places."""
    if not (places := scene.places):
        return None
    slider = control(radius_setting(places, scene.radius), do="radius", value=scene.radius)
    routes = places.unlisted_pairs and switch(ROUTES, do="routes", value=places.routes)
    return box("row radius", slider, routes)


def best_of_kind(visit: Visit, scene: Scene, kind: Kind) -> Iterator[Best | Refusal]:
    """Yield ever better sets of a kind, without pins and bans."""
    if kind.is_plain and not scene.sites:
        for run in visit.run(smallest, scene, scene.problem, visit.seconds):
            yield Best.of(run.result, scene.numbers(run.result.vertices))
    else:
        question = Exploration().question(scene, kind)
        for chosen in visit.run(answered, scene, scene, question, None, None, visit.seconds):
            yield chosen.best


def answers(visit: Visit) -> Iterator[Answers]:
    """Yield what is known of the visit's question: nothing at first, and at last all."""
    scene, kind, choices = visit.scene, visit.lesson.kind, visit.lesson.exploration
    question, is_free = choices.question(scene, kind), not (choices.pins or choices.bans)
    yield (known := Answers(question, None, None, True))
    for free in best_of_kind(visit, scene, kind):
        chosen = Chosen(free) if isinstance(free, Refusal) else Chosen(free, free.members)
        is_answer = isinstance(free, Refusal) or (is_free and choices.shown in (None, free.members))
        yield (known := Answers(question, free, chosen if is_answer else None, True))
    if isinstance(first := known.free, Best) and not known.chosen:
        asked = scene, question, first, choices.shown, visit.seconds
        for chosen in visit.run(answered, scene, *asked):
            # If the first search was cut short, one under pins and bans may have done better.
            found, free = chosen.best, first
            if isinstance(found, Best) and found.cost < first.cost:
                free = replace(found, lower=first.lower)
            yield (known := Answers(question, free, chosen, True))
    yield replace(known, is_searching=False)


def explored(visit: Visit) -> Iterator[dict[str, Any]]:
    """Yield the explorer's data each time that more is known. `isSolving` ends with the search."""
    scene, choices = visit.scene, visit.lesson.exploration
    own = {"picture": packed_picture(scene), "revision": visit.state.get("revision", "")}
    findings: dict[str, Any] = {}

    def data(is_working: bool) -> dict[str, Any]:
        found = explorer_data(scene, choices, known, findings, is_working)
        return found | own | {"isSolving": known.is_searching}

    for known in answers(visit):
        best = known.chosen and known.chosen.best
        yield data(isinstance(best, Best) and not known.is_searching)
    if isinstance(best, Best):
        for found in visit.run(explain_best_set, scene, scene, known.question, best, visit.seconds):
            findings |= found
            yield data(True)
        yield data(False)
