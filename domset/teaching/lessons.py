"""A lesson is a graph, its positions, the settings and what is on show.

It travels as a file or a link. What a released version wrote must open in every later one: a change
to the document needs a new VERSION and a migration, and the fixtures of each stay in the tests.
"""

import base64
import binascii
import json
import zlib
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from domset.algorithms.options import Options
from domset.domination.question import Kind
from domset.errors import GraphError
from domset.limits import MAX_UPLOAD_BYTES
from domset.scene import Scene
from domset.teaching.exploring import OVERLAYS, Exploration
from domset.teaching.kinds import fitted
from domset.teaching.stored_scenes import (
    Damaged,
    entry,
    restored_scene,
    stored_scene,
    vertex_numbers,
)

FORMAT = "domset-lesson"
VERSION = 3
PAGES = ("graph", "explore", "greedy", "bds", "dbs", "msc", "trees", "reduction")
TREE_METHODS = ("tree", "tree_rule")
MAX_LINK_LENGTH = 8_000  # what common proxies and mail programs pass on whole
MAX_LINK_BYTES = 8 * 2**20  # unpacked
CUT_SHORT = "The link is damaged; perhaps it was cut short when it was copied."


@dataclass(frozen=True)
class Lesson:
    """A graph with its settings, and the page, step and words to open it with."""

    scene: Scene
    options: Options = field(default_factory=Options)
    time_limit: float = 10.0
    page: str = "graph"
    step: int = 0
    title: str = ""
    notes: str = ""
    predict: bool = False
    kind: Kind = field(default_factory=Kind)
    exploration: Exploration = field(default_factory=Exploration)
    rival: Options | None = None  # a second setting of DBS, run beside the first
    tree_method: str = "tree"  # which of `TREE_METHODS` the Trees page shows


def to_file(lesson: Lesson) -> bytes:
    """Return the contents of a lesson file."""
    fields = (
        f" {json.dumps(key)}: {json.dumps(value)}" for key, value in _document(lesson).items()
    )
    return ("{\n" + ",\n".join(fields) + "\n}\n").encode()


def to_link(lesson: Lesson) -> str:
    """Return the value of a link's `lesson` parameter: the version, a dot, and the lesson.

    The lesson is deflated JSON in base64. The browser may add another dot and
    `{"title": …, "notes": …}` in base64, so that it can copy a link with the words just typed
    and need not wait for the server.
    """
    text = json.dumps(_document(lesson), separators=(",", ":"))
    return (
        f"{VERSION}.{base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip('=')}"
    )


def is_lesson(data: bytes) -> bool:
    """Tell whether the bytes of a file look like a lesson rather than a graph."""
    return f'"{FORMAT}"' in data[:400].decode(json.detect_encoding(data), errors="ignore")


def from_file(data: bytes) -> Lesson:
    """Open a lesson file of any version; raise `GraphError` if it cannot be."""
    if len(data) > MAX_UPLOAD_BYTES:
        raise GraphError(f"The lesson file is over the limit of {MAX_UPLOAD_BYTES >> 20} MB.")
    return _parsed(data, "lesson file")


def from_link(value: str) -> Lesson:
    """Open the lesson that `to_link` wrote, in any version; raise `GraphError` if it cannot be."""
    version, dot, body = value.strip().partition(".")
    body, _, words = body.partition(".")
    if dot and version.isascii() and version.isdigit() and len(version) < 9:
        _check_version(int(version), "link")
        try:
            inflater = zlib.decompressobj()
            data = inflater.decompress(base64.urlsafe_b64decode(body + "=="), MAX_LINK_BYTES)
        except (binascii.Error, ValueError, zlib.error):
            pass
        else:
            if inflater.eof:
                return _with_words(_parsed(data, "link"), words)
            if len(data) == MAX_LINK_BYTES:
                raise GraphError(
                    f"The link unpacks to over the limit of {MAX_LINK_BYTES >> 20} MB."
                )
    raise GraphError(CUT_SHORT)


def _with_words(lesson: Lesson, words: str) -> Lesson:
    """Give a lesson the title and notes that the last part of its link holds, if it has one."""
    if not words:
        return lesson
    try:
        stored = json.loads(base64.urlsafe_b64decode(words + "=="))
        return replace(lesson, title=entry(stored, "title", str), notes=entry(stored, "notes", str))
    except (ValueError, RecursionError, Damaged):
        raise GraphError(CUT_SHORT) from None


def _document(lesson: Lesson) -> dict[str, Any]:
    """Return a lesson as plain data for JSON."""
    return {
        "format": FORMAT,
        "version": VERSION,
        "title": lesson.title,
        "notes": lesson.notes,
        "page": lesson.page,
        "step": lesson.step,
        "predict": lesson.predict,
        "settings": asdict(lesson.options),
        **({"rival": asdict(lesson.rival)} if lesson.rival else {}),
        "time_limit": lesson.time_limit,
        "tree_method": lesson.tree_method,
        "kind": asdict(lesson.kind),
        "explore": asdict(lesson.exploration),
        "graph": stored_scene(lesson.scene),
    }


def _check_version(version: int, what: str) -> None:
    """Raise `GraphError` if a lesson was written by a newer version than this one."""
    if version > VERSION:
        raise GraphError(
            f"This {what} has format version {version}, from a newer domset; this one reads up "
            f"to version {VERSION}. Update domset to open it."
        )


def _parsed(data: bytes, what: str) -> Lesson:
    """Read a lesson's JSON, and bring an older version up to this one."""
    try:
        document = json.loads(data)
    except json.JSONDecodeError as error:
        raise GraphError(f"The {what} is damaged at line {error.lineno}: {error.msg}.") from None
    except (ValueError, RecursionError):
        raise GraphError(f"The {what} is damaged: it is not JSON that can be read.") from None
    try:
        if entry(document, "format", str) != FORMAT or entry(document, "version", int) < 1:
            raise Damaged('its "format" and "version" are not those of a lesson')
        _check_version(document["version"], what)
        if document["version"] == 1:  # it knew only plain domination, and had no Explore
            document |= {"kind": {}, "explore": {"pins": [], "bans": [], "overlay": "set"}}
        if document["version"] <= 2:  # it had no Trees page, and no sites
            document["tree_method"] = "tree"
        return _lesson(document)
    except Damaged as damage:
        raise GraphError(f"The {what} is damaged: {damage}.") from None


def _lesson(document: dict[str, Any]) -> Lesson:
    """Build a lesson from its JSON; raise `Damaged` if any part is wrong."""
    options, kind = _settings(document, "settings", Options), _settings(document, "kind", Kind)
    page, step = entry(document, "page", str), entry(document, "step", int)
    seconds = entry(document, "time_limit", int, float)
    if page not in PAGES or not 0 <= step < 10**9 or not 0 < seconds < 10**9:
        raise Damaged('"page", "step" or "time_limit" is out of range')
    title, notes = entry(document, "title", str), entry(document, "notes", str)
    predict = bool(entry(document, "predict", bool, type(None)))
    scene = restored_scene(entry(document, "graph", dict))
    if fitted(scene, kind) != kind:
        raise Damaged('"kind" asks for costs or directions that the graph does not have')
    exploration = read_exploration(entry(document, "explore", dict), scene.problem.order)
    rival = None if document.get("rival") is None else _settings(document, "rival", Options)
    if (method := entry(document, "tree_method", str)) not in TREE_METHODS:
        raise Damaged('"tree_method" is unknown')
    return Lesson(
        scene, options, seconds, page, step, title, notes, predict, kind, exploration, rival, method
    )


def _settings(document: dict[str, Any], key: str, holder: Any) -> Any:
    """Build the dataclass `holder` from the fields stored under a key."""
    settings = entry(document, key, dict)
    if unknown := settings.keys() - holder.__dataclass_fields__.keys():
        raise Damaged(f"there is no setting {min(unknown)[:40]!r}")
    try:
        return holder(**settings)
    except ValueError as error:
        raise Damaged(str(error)[:160].rstrip(".")) from None


def read_exploration(stored: dict[str, Any], order: int) -> Exploration:
    """Read pins, bans, the set on show and the overlay, for a graph of `order` vertices."""
    pins, bans, overlay = (
        vertex_numbers(stored, "pins", order),
        vertex_numbers(stored, "bans", order),
        entry(stored, "overlay", str),
    )
    if overlay not in OVERLAYS or set(pins) & set(bans):
        raise Damaged('"overlay" is unknown, or a vertex is both pinned and banned')
    shown = None if stored.get("shown") is None else vertex_numbers(stored, "shown", order)
    return Exploration(pins, bans, shown, overlay)
