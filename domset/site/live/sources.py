"""The ways to a graph: the chooser on the Graph page, and the actions that bring a graph in."""

import base64
from collections.abc import Generator, Iterator, Mapping
from typing import Any

from domset.graphs.generators.families import FAMILIES
from domset.readers import ENCODINGS, FORMATS, Preview
from domset.samples import GROUPS, samples
from domset.site.live.questions import ANY_SET
from domset.site.live.visit import Message, Visit, graph_state, opening, text_of
from domset.site.live.widgets import Part, box, button, choice, control, drawer, show, table, text
from domset.teaching import labels, lessons, readings, runs
from domset.teaching.labels import KEPT, Label
from domset.teaching.settings import Setting
from domset.text import shortened
from domset.work import arrivals
from domset.work.arrivals import Arrival, Upload
from domset.work.host import Caps
from domset.work.worker import Task

DRAW_ELSEWHERE = "To draw a graph with the mouse, use the domset app."
TABS = ("Lessons", "Sample", "Generate", "Upload", "Type")


def first_form(has_lessons: bool) -> dict[str, Any]:
    """Return what the chooser's fields hold on a first visit."""
    numbers = {
        key: {parameter.name: parameter.default for parameter in family.parameters}
        for key, family in FAMILIES.items()
    }
    return {"tab": TABS[not has_lessons], "family": next(iter(FAMILIES)), "numbers": numbers}


def chooser(teachers: Mapping[str, Label]) -> list[Part]:
    """Return the chooser. `teachers` are the site's own lessons, by the names that open them."""
    tabs: dict[str, list[Any]] = {
        "Lessons": [button(words, open=name, look="lesson") for name, words in teachers.items()],
        "Sample": [*map(_shelf, GROUPS), {"type": "region", "name": "about"}],
        "Generate": _generator(),
        "Upload": [{"type": "files", **readings.UPLOAD}],
        "Type": [
            {"type": "area", **labels.TYPED, "path": "form.typed", "example": labels.TYPED_EXAMPLE},
            box("row", {**button(labels.USE_TYPED, look="primary"), "type": "typed"}),
            text(DRAW_ELSEWHERE, "quiet"),
        ],
    }
    names = [(name, name) for name in TABS if tabs[name]]
    return [
        choice(Label(label="Source", help=""), names, type="tabs", path="form.tab"),
        *(box("stack", *parts, when=("form.tab", name)) for name, parts in tabs.items()),
        {"type": "region", "name": "reading"},
        {**button(labels.BRING_BACK), "type": "aside"},
    ]


def _shelf(group: str) -> Part:
    titles = [(title, title) for title, sample in samples().items() if sample.group == group]
    radios = choice(Label(label=GROUPS[group], help=""), titles, type="samples")
    return drawer(GROUPS[group], radios, look="shelf") if group else radios


def _generator() -> list[Part]:
    titles = [(key, family.title) for key, family in FAMILIES.items()]
    parts = [choice(labels.FAMILY, titles, path="form.family", do="generate")]
    for key, family in FAMILIES.items():
        fields = [
            control(
                Setting(p.label, p.help_with_range, "number", p.default, p.minimum, p.maximum),
                path=f"form.numbers.{key}.{p.name}",
                do="generate",
            )
            for p in family.parameters
        ]
        own = text(family.about), box("columns", *fields)
        parts.append(box("stack", *own, when=("form.family", key)))
    return [*parts, box("row", button(labels.GENERATE, do="generate", look="primary"))]


def generate(visit: Visit, _: Any) -> Iterator[Message]:
    form = visit.state["form"]
    values = tuple(form["numbers"][form["family"]].items())
    yield {"doing": "Generating"}
    arrival = yield from _arrival(visit, arrivals.generated, form["family"], values)
    if not arrival.scene:
        raise ValueError(f"{arrival.error} {KEPT}")
    yield {"open": graph_state(arrival.scene)}


def read(visit: Visit, overrules: dict[str, Any]) -> Iterator[Message]:
    """Read the tab's files or typed text, with the guesses that the person has overruled."""
    files = tuple((name, base64.b64decode(data)) for name, data in visit.state["files"])
    if not (files[0][0] or files[0][1].strip()):
        yield show(reading=[text(labels.NOTHING_TYPED, "notice")], offers=[])
        return
    yield {"doing": "Reading"}
    options = tuple((k, tuple(v) if k == "columns" else v) for k, v in overrules.items())
    arrival = yield from _arrival(visit, arrivals.opened, Upload(files), options)
    if arrival.lesson:
        yield opening(arrival.lesson, is_own=True)
        return
    scene, seen = arrival.scene, arrival.preview
    parts: list[Any] = [text(" + ".join(shortened(name, 60) for name, _ in files))]
    if scene:
        yield {"open": graph_state(scene, is_own=True)}
        parts.append(text(readings.what_was_read(scene), "notice success", role="status"))
        parts += [text(f"• {note}") for note in readings.page_notes(scene.notes)]
        if seen and seen.lengths and not scene.places:
            words = readings.as_distances(shortened(seen.lengths, 20))
            parts.append(button(words, do="read", value=overrules | {"format": "distances"}))
    else:
        reason = readings.UNCLEAR if arrival.offers else readings.page_notes([arrival.error])[0]
        parts.append(text(f"{reason} {KEPT}", "notice failure", role="alert"))
    parts.append(seen and drawer(readings.PREVIEW, *_overrules(seen, overrules), isOpen=True))
    yield show(reading=parts, offers=[seen and arrival.offers and _offers(arrival, seen)])


def _offers(arrival: Arrival, seen: Preview) -> Part:
    """Return a doubtful file's first lines beside a card for each of its possible readings."""
    cards = [
        box("stack", text("Its first lines", tag="h3"), text("\n".join(seen.lines), tag="pre"))
    ]
    for number, offer in enumerate(arrival.offers, 1):
        title, is_open = f"Reading {number}: {offer.counts}", number == 1 and not arrival.error
        words = Label(label=f"{'Keep' if is_open else 'Use'} reading {number}", help="")
        chosen = {"format": offer.format, "header": offer.header}
        card = (
            text(title, tag="h3"),
            offer.picture and {"type": "image", "url": offer.picture_url, "label": title},
            button(words, do="read", value=chosen, look="primary" * is_open),
            text(offer.verdict),
        )
        cards.append(box("stack", *card))
    return box("stack offers", text(readings.WHICH_GRAPH, tag="h2"), box("columns", *cards))


def _overrules(seen: Preview, overrules: dict[str, Any]) -> list[Part | None]:
    """Return the lists by which a person corrects the reader's guesses, and the file's start."""

    def listed(words: Label, option: str, guess: Any, choices: Mapping[Any, str]) -> Part:
        named = [(overrules | {option: value}, name) for value, name in choices.items()]
        return choice(words, named, do="read", value=overrules | {option: guess})

    lists = [listed(readings.FORMAT, "format", seen.format, FORMATS)]
    if seen.header is not None:
        lists.append(listed(readings.FIRST_ROW, "header", seen.header, readings.HEADERS))
    if seen.encoding_is_guess or "encoding" in overrules:
        lists.append(listed(readings.LETTERS, "encoding", seen.encoding, ENCODINGS))
    if seen.columns and seen.rows and len(seen.rows[0]) > 2:
        first, second = seen.columns
        names = {at: readings.column_name(seen, at) for at in range(len(seen.rows[0]))}
        ends = {
            "from": {(at, second): name for at, name in names.items()},
            "to": {(first, at): name for at, name in names.items()},
        }
        for end, pairs in ends.items():
            words = labels.naming(readings.EDGE_END, end)
            lists.append(listed(words, "columns", seen.columns, pairs))
    start = table(readings.preview_rows(seen)) or text("\n".join(seen.lines), tag="pre")
    return [box("columns", *lists), start]


def radius(visit: Visit, distance: float) -> Iterator[Message]:
    assert visit.scene.places
    yield from _rejoin(visit, distance, visit.scene.places.routes)


def routes(visit: Visit, follows: bool) -> Iterator[Message]:
    yield from _rejoin(visit, visit.scene.radius, follows)


def _rejoin(visit: Visit, distance: float, follows: bool) -> Iterator[Message]:
    """Join the places again. The vertices are the same, so the kind and the pins stay."""
    yield {"doing": "Joining the places"}
    arrival = yield from _arrival(visit, arrivals.rejoined, visit.scene, float(distance), follows)
    if not arrival.scene:
        raise ValueError(f"{arrival.error} {KEPT}")
    yield {"set": {"graph": text_of(arrival.scene), **ANY_SET}}


def spanning_tree(visit: Visit, _: Any) -> Iterator[Message]:
    yield {"open": graph_state(runs.spanning_forest(visit.scene))}


def link(_: Visit, value: str) -> Iterator[Message]:
    yield opening(lessons.from_link(value))


def _arrival(visit: Visit, task: Task, *arguments: Any) -> Generator[Message, None, Arrival]:
    """Run a task of `work/arrivals.py`, say what it is doing, and return its outcome."""
    for item in task(visit.watch, *arguments, Caps()):
        if isinstance(item, Arrival):
            return item
        yield {"doing": item}
    return Arrival(error="Cancelled.")
