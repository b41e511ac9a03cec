"""A lesson is a graph, its positions, the settings and a step. It travels as a file or a link.

What a released version wrote must open in every later one: a change to the document needs a new
VERSION and a migration, and the fixtures of version 1 stay in the tests.
"""

import base64
import binascii
import json
import zlib
from dataclasses import asdict, dataclass, field
from typing import Any

import networkx as nx

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.errors import GraphError
from domset.graphs.layout.placing import HEIGHT, WIDTH, Positions, is_drawable, layout
from domset.limits import MAX_EDGES, MAX_UPLOAD_BYTES, MAX_VERTICES
from domset.scene import Scene

FORMAT = "domset-lesson"
VERSION = 1
PAGES = ("graph", "bds", "dbs")
MAX_LINK_LENGTH = 8_000  # what common proxies and mail programs pass on whole
MAX_LINK_BYTES = 4 * 2**20  # unpacked


@dataclass(frozen=True)
class Lesson:
    scene: Scene
    options: Options = field(default_factory=Options)
    time_limit: float = 10.0
    page: str = "graph"
    step: int = 0
    title: str = ""
    notes: str = ""
    predict: bool = False


def to_file(lesson: Lesson) -> bytes:
    fields = (
        f" {json.dumps(key)}: {json.dumps(value)}" for key, value in _document(lesson).items()
    )
    return ("{\n" + ",\n".join(fields) + "\n}\n").encode()


def to_link(lesson: Lesson) -> str:
    """The value of a link's `lesson` parameter: the version, a dot, and the deflated document."""
    text = json.dumps(_document(lesson), separators=(",", ":"))
    return (
        f"{VERSION}.{base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().rstrip('=')}"
    )


def is_lesson(data: bytes) -> bool:
    return f'"{FORMAT}"' in data[:400].decode(json.detect_encoding(data), errors="ignore")


def from_file(data: bytes) -> Lesson:
    if len(data) > MAX_UPLOAD_BYTES:
        raise GraphError(f"The lesson file is over the limit of {MAX_UPLOAD_BYTES >> 20} MB.")
    return _parsed(data, "lesson file")


def from_link(value: str) -> Lesson:
    version, dot, body = value.strip().partition(".")
    if dot and version.isascii() and version.isdigit() and len(version) < 9:
        _check_version(int(version), "link")
        try:
            inflater = zlib.decompressobj()
            data = inflater.decompress(base64.urlsafe_b64decode(body + "=="), MAX_LINK_BYTES)
        except (binascii.Error, ValueError, zlib.error):
            pass
        else:
            if inflater.eof:
                return _parsed(data, "link")
            if len(data) == MAX_LINK_BYTES:
                raise GraphError(
                    f"The link unpacks to over the limit of {MAX_LINK_BYTES >> 20} MB."
                )
    raise GraphError("The link is damaged; perhaps it was cut short when it was copied.")


def _document(lesson: Lesson) -> dict[str, Any]:
    scene = lesson.scene
    nodes = scene.problem.nodes
    return {
        "format": FORMAT,
        "version": VERSION,
        "title": lesson.title,
        "notes": lesson.notes,
        "page": lesson.page,
        "step": lesson.step,
        "predict": lesson.predict,
        "settings": asdict(lesson.options),
        "time_limit": lesson.time_limit,
        "graph": {
            "title": scene.title,
            "about": scene.about,
            "vertices": nodes,
            "names": None if scene.names == tuple(map(str, nodes)) else scene.names,
            "edges": sorted(scene.edges().tolist()),
            "positions": scene.positions,
            "board": scene.board,
        },
    }


def _check_version(version: int, what: str) -> None:
    if version > VERSION:
        raise GraphError(
            f"This {what} has format version {version}, from a newer domset; this one reads up "
            f"to version {VERSION}. Update domset to open it."
        )


class _Damaged(Exception):
    """Names the part of the document that is wrong."""


def _parsed(data: bytes, what: str) -> Lesson:
    try:
        document = json.loads(data)
    except json.JSONDecodeError as error:
        raise GraphError(f"The {what} is damaged at line {error.lineno}: {error.msg}.") from None
    except (ValueError, RecursionError):
        raise GraphError(f"The {what} is damaged: it is not JSON that can be read.") from None
    try:
        if _field(document, "format", str) != FORMAT or _field(document, "version", int) < 1:
            raise _Damaged('its "format" and "version" are not those of a lesson')
        _check_version(document["version"], what)
        return _lesson(document)
    except _Damaged as damage:
        raise GraphError(f"The {what} is damaged: {damage}.") from None


def _field(document: Any, key: str, *kinds: type) -> Any:
    value = document.get(key) if isinstance(document, dict) else None
    if type(value) not in kinds or (isinstance(value, str) and not _is_text(value)):
        raise _Damaged(f'"{key}" is missing or of the wrong kind')
    return value


def _is_text(value: Any) -> bool:
    """JSON can spell half a surrogate pair, which no page or file can hold."""
    return isinstance(value, str) and value.encode(errors="replace").decode() == value


def _lesson(document: dict[str, Any]) -> Lesson:
    settings = _field(document, "settings", dict)
    if unknown := settings.keys() - Options.__dataclass_fields__.keys():
        raise _Damaged(f"there is no setting {min(unknown)[:40]!r}")
    try:
        options = Options(**settings)
    except ValueError as error:
        raise _Damaged(str(error)[:160].rstrip(".")) from None
    page, step = _field(document, "page", str), _field(document, "step", int)
    seconds = _field(document, "time_limit", int, float)
    if page not in PAGES or not 0 <= step < 10**9 or not 0 < seconds < 10**9:
        raise _Damaged('"page", "step" or "time_limit" is out of range')
    title, notes = _field(document, "title", str), _field(document, "notes", str)
    predict = bool(_field(document, "predict", bool, type(None)))
    scene = _scene(_field(document, "graph", dict))
    return Lesson(scene, options, seconds, page, step, title, notes, predict)


def _scene(stored: dict[str, Any]) -> Scene:
    nodes, edges = _field(stored, "vertices", list), _field(stored, "edges", list)
    if len(nodes) > MAX_VERTICES or len(edges) > MAX_EDGES:
        raise GraphError(
            f"The lesson's graph is over the limit of {MAX_VERTICES:,} vertices "
            f"and {MAX_EDGES:,} edges."
        )
    are_names = all(type(node) is int or _is_text(node) for node in nodes)
    if not are_names or len(set(nodes)) < len(nodes):
        raise _Damaged('"vertices" must be different names or whole numbers')
    names = _field(stored, "names", list, type(None)) or [str(node) for node in nodes]
    if len(names) != len(nodes) or not all(map(_is_text, names)):
        raise _Damaged('"names" must hold one text for each vertex')
    graph = nx.empty_graph(nodes)
    for count, edge in enumerate(edges, 1):
        if not _is_pair(edge, len(nodes) - 1, len(nodes) - 1):
            raise _Damaged(f"edge {count} does not join two of the {len(nodes)} vertices")
        graph.add_edge(nodes[edge[0]], nodes[edge[1]])
    board = _field(stored, "board", int)
    if board and (board < 0 or board**2 != len(nodes)):
        raise _Damaged('"board" does not match the number of vertices')
    title, about = _field(stored, "title", str), _field(stored, "about", str)
    return Scene(title, Problem.of(graph), tuple(names), _positions(stored, graph), board, about)


def _positions(stored: dict[str, Any], graph: nx.Graph) -> Positions | None:
    points = _field(stored, "positions", list, type(None))
    if not is_drawable(len(graph), graph.size()):
        return None
    if points is None:
        return layout(graph)
    if len(points) != len(graph) or not all(_is_pair(point, WIDTH, HEIGHT) for point in points):
        raise _Damaged(f'"positions" must give each vertex a point within {WIDTH} by {HEIGHT}')
    return tuple((x, y) for x, y in points)


def _is_pair(value: Any, first_most: int, second_most: int) -> bool:
    match value:
        case [int(first), int(second)]:
            return 0 <= first <= first_most and 0 <= second <= second_most
    return False
