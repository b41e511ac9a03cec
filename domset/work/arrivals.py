"""The tasks that make a scene: reading files, generating, and joining places up to a radius."""

import hashlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import networkx as nx

from domset.errors import GraphError
from domset.graphs.generators.families import generate
from domset.readers import Preview, open_files, preview_files
from domset.readers.archives import EDGE_LIST, VERTEX_LIST
from domset.readers.builder import at_most
from domset.scene import Scene
from domset.teaching import lessons
from domset.teaching.radii import tidy
from domset.teaching.readings import Offer, offers
from domset.trace import phrases
from domset.work.host import Caps
from domset.work.worker import Watch

BRIEF_BYTES = 200_000
BRIEF_VERTICES = 350

Settings = tuple[tuple[str, Any], ...]


@dataclass(frozen=True)
class Arrival:
    """The outcome of a task: a scene, a lesson, or why there is neither."""

    scene: Scene | None = None
    lesson: lessons.Lesson | None = None
    error: str = ""
    preview: Preview | None = None
    offers: tuple[Offer, ...] = ()  # the possible readings of a doubtful or refused file


@dataclass(frozen=True, eq=False)
class Upload:
    """Files with their names, which a hash stands for in the cache."""

    files: tuple[tuple[str, bytes], ...]

    @cached_property
    def digest(self) -> tuple[tuple[str, str], ...]:
        return tuple((name, hashlib.sha256(data).hexdigest()) for name, data in self.files)

    @property
    def is_small(self) -> bool:
        is_workbook = any(data.startswith((b"PK", b"\xd0\xcf")) for _, data in self.files)
        return sum(len(data) for _, data in self.files) <= BRIEF_BYTES and not is_workbook

    def after(self, earlier: "Upload") -> "Upload":
        """Join this upload to the one before, if their names say vertices and edges."""
        files = (*earlier.files, *self.files)
        names = [name for name, _ in files]
        halves = [[bool(half.search(name)) for name in names] for half in (VERTEX_LIST, EDGE_LIST)]
        return Upload(files) if sorted(halves) == [[False, True], [True, False]] else self


class _TooLong(Exception):
    """The work is more than a moment's, and must go to a worker."""


def opened(
    watch: Watch, upload: Upload, overrules: Settings, caps: Caps
) -> Iterator[Arrival | str]:
    """Read uploaded files; yield what is being done, and at last the outcome."""
    limit = BRIEF_BYTES if watch.is_brief else caps.upload_mb * 2**20
    choices: dict[str, Any] = {**dict(overrules), "max_bytes": limit}
    most_vertices = BRIEF_VERTICES if watch.is_brief else caps.max_vertices

    def readings() -> tuple[Offer, ...]:
        if any(choices.get(option) is not None for option in ("format", "header", "columns")):
            return ()  # the person has chosen
        with at_most(most_vertices):
            return offers(upload.files, choices.get("encoding"), limit)

    def refusal(error: str) -> Arrival:
        return Arrival(
            error=error, preview=preview_files(upload.files, **choices), offers=readings()
        )

    def steps() -> Iterator[Arrival | str]:
        if lessons.is_lesson(data := upload.files[0][1]) and len(upload.files) == 1:
            lesson = lessons.from_file(data)
            caps.check_size(lesson.scene.problem.order, lesson.scene.problem.edge_count)
            yield Arrival(_ready(lesson.scene), lesson)
            return
        with at_most(most_vertices):
            read = open_files(upload.files, **choices)
        graph, places = read.graph, read.places
        if places and (radius := tidy(graph.graph["radius"])) != graph.graph["radius"]:
            notes, graph = graph.graph["notes"], places.graph(radius, max_edges=caps.max_edges)
            graph.graph["notes"] = notes
        yield from _checked(watch, graph, caps)
        scene = Scene.of(graph, read.name or "Typed graph", arcs=read.arcs, places=places)
        rivals = readings() if graph.graph.get("doubts") else ()
        yield Arrival(_ready(scene), preview=read.preview, offers=rivals if rivals[1:] else ())

    yield from _or_why_not(watch, steps(), refusal)


def generated(watch: Watch, family: str, values: Settings, caps: Caps) -> Iterator[Arrival | str]:
    def steps() -> Iterator[Arrival | str]:
        graph = generate(family, **dict(values))
        yield from _checked(watch, graph, caps)
        yield Arrival(_ready(Scene.of(graph)))

    yield from _or_why_not(watch, steps())


def rejoined(
    watch: Watch, scene: Scene, radius: float, routes: bool, caps: Caps
) -> Iterator[Arrival | str]:
    """Join a scene's places again, up to this radius, along routes or by the listed pairs."""

    def steps() -> Iterator[Arrival]:
        assert scene.places
        measured = replace(scene, places=scene.places.with_routes(routes))
        yield Arrival(_ready(measured.with_radius(radius, caps.max_edges)))

    yield from _or_why_not(watch, steps())


def _checked(watch: Watch, graph: nx.Graph, caps: Caps) -> Iterator[str]:
    order, edges = len(graph), graph.size()
    caps.check_size(order, edges)
    if watch.is_brief and order > BRIEF_VERTICES:
        raise _TooLong
    yield f"Arranging {phrases.vertices(order)} and {phrases.counted(edges, 'edge')}"


def _ready(scene: Scene) -> Scene:
    """Work out the scene's hashes here, so that the server need not."""
    assert scene.digest
    return scene


def _or_why_not(
    watch: Watch,
    steps: Iterator[Arrival | str],
    refusal: Callable[[str], Arrival] = lambda error: Arrival(error=error),
) -> Iterator[Arrival | str]:
    """Yield the steps, or the error that ends them; hand work that proves long to a worker."""
    try:
        yield from steps
    except _TooLong:
        watch.cancel.set()
    except MemoryError:
        yield Arrival(error="There is not enough memory for this graph.")
    except ValueError as error:
        if watch.is_brief and isinstance(error, GraphError) and "limit" in str(error):
            watch.cancel.set()  # perhaps only the moment's limit
        else:
            yield refusal(str(error))
