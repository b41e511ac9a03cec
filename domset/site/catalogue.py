"""The samples and the teacher's lessons, with their pages worked out during the build.

These are on show while Python is still loading. They come from the same code that then takes over.
"""

import gzip
import json
import time
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from domset.domination.question import Kind
from domset.errors import GraphError
from domset.limits import MAX_UPLOAD_BYTES
from domset.samples import samples
from domset.site.live import desk, sources
from domset.site.live.visit import Message, State, Visit, graph_state, lesson_state, opening
from domset.site.supplies import Tell
from domset.teaching.labels import Label
from domset.teaching.lessons import Lesson
from domset.teaching.pages import NEXT, PAGES
from domset.teaching.readings import page_notes
from domset.teaching.sample_scenes import first_scene, sample_scene
from domset.work import arrivals
from domset.work.arrivals import Arrival, Upload
from domset.work.host import Caps
from domset.work.worker import Watch

PREPARED_SECONDS = 1.5  # a page that takes longer is left to the visitor's browser
PREPARED_BYTES = 60_000  # so is one that is larger, unless a lesson opens with it


@dataclass(frozen=True)
class Entry:
    """A sample or a teacher's file: how it is listed, and the message that opens it."""

    words: Label
    message: Message


def teachers_entry(file: Path, tell: Tell) -> Entry:
    """Read a lesson or a graph; raise `GraphError` if it is refused or in doubt."""
    try:
        with file.open("rb") as stream:
            upload = Upload(((file.name, stream.read(MAX_UPLOAD_BYTES + 1)),))
    except OSError as error:
        raise GraphError(f"{file} cannot be read: {error.strerror}.") from None
    arrival = list(arrivals.opened(Watch(), upload, (), Caps()))[-1]
    assert isinstance(arrival, Arrival)
    if not arrival.scene or arrival.offers:
        reason = page_notes([arrival.error])[0] or "It can be read as more than one graph."
        advice = " Open it in the app, choose how to read it, and give its lesson file instead."
        raise GraphError(f"{file}: {reason}{advice * bool(arrival.offers)}")
    for note in page_notes(arrival.scene.notes):
        tell(f"Note: {file}: {note}")
    if lesson := arrival.lesson:
        words = Label(label=lesson.title or lesson.scene.title, help=lesson.notes)
        return Entry(words, opening(lesson))
    return Entry(Label(label=arrival.scene.title, help=""), {"open": graph_state(arrival.scene)})


def catalogue(teachers: Sequence[Entry]) -> tuple[dict[str, Any], dict[str, bytes]]:
    """Return what `site/tab.js` needs at its start, and a file for each sample and lesson."""
    own = {f"lesson {number}": entry for number, entry in enumerate(teachers, 1)}
    messages = {
        title: {"open": graph_state(sample_scene(title), Kind(**sample.kind))}
        for title, sample in samples().items()
    } | {name: entry.message for name, entry in own.items()}
    first = lesson_state(Lesson(first_scene())) | graph_state(first_scene())
    paths = {name: f"graphs/{number}.bin" for number, name in enumerate(messages)}
    files = {paths[name]: _prepared(message, first) for name, message in messages.items()}
    start = {
        "pages": {key: asdict(page) | {"isHere": key in desk.PAGES} for key, page in PAGES.items()},
        "next": NEXT,
        "entries": paths,
        "form": sources.first_form(bool(own)),
        "chooser": sources.chooser({name: entry.words for name, entry in own.items()}),
        "state": first,
        "mostBytes": MAX_UPLOAD_BYTES,
    }
    return start, files


def _prepared(message: Message, first: State) -> bytes:
    """Return the file of one entry: its message, the state that follows, and that state's pages."""
    state = json.loads(json.dumps(first | message["open"]))
    pages = {}
    for page in desk.PAGES:
        is_opening = page == message.get("go", {"page": "graph"})["page"]
        regions = _regions(page, state)
        if regions and (is_opening or len(json.dumps(regions)) <= PREPARED_BYTES):
            pages[page] = regions
    contents = json.dumps({"message": message, "state": state, "pages": pages})
    return gzip.compress(contents.encode(), mtime=0)


def _regions(page: str, state: State) -> dict[str, Any] | None:
    """Return what a page shows in the end, or None if that takes long to work out."""
    deadline = time.perf_counter() + min(PREPARED_SECONDS, state["settings"]["time_limit"] / 3)
    flag = desk.PolledFlag(lambda: time.perf_counter() > deadline)
    regions: dict[str, Any] = {}
    for message in desk.PAGES[page](Visit(page, state, Watch(flag))):
        regions |= message.get("show", {})
    return None if flag.is_set() else regions
