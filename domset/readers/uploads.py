"""Opens one or two uploaded files, and returns all that the app wants to know of them."""

import contextlib
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import networkx as nx

from domset.errors import GraphError
from domset.graphs.places import Places
from domset.limits import MAX_UPLOAD_BYTES
from domset.readers.archives import EDGE_LIST, VERTEX_LIST
from domset.readers.choices import Columns, checked_choices
from domset.readers.collecting import collect, vertex_table
from domset.readers.content import Content
from domset.readers.detect import TABLE
from domset.readers.messages import quoted
from domset.readers.previews import Preview, preview_of
from domset.readers.rivals import Rival, rivals_of
from domset.readers.tables.headers import end_columns
from domset.readers.tables.kinds.vertices import key_column
from domset.readers.tables.table import Choices

_MAX_FIRST_EDGES = 1_000_000  # one far outlier must not join all the other places to each other

Files = Sequence[tuple[str, bytes]]  # each with its name


@dataclass(frozen=True)
class Opened:
    """The graph of an upload, with its arcs or places and a preview of the file.

    For places, `graph` is at the connecting radius, and `graph.graph["radius"]` says which.
    """

    name: str  # of the file that holds the graph
    graph: nx.Graph
    arcs: list[tuple[Hashable, Hashable]] | None
    places: Places | None
    preview: Preview


def open_files(
    files: Files,
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Columns | None = None,
    encoding: str | None = None,
    max_bytes: int = MAX_UPLOAD_BYTES,
) -> Opened:
    """Read a graph, with its table of vertices if there are two files, in either order."""
    choices = checked_choices(format, header, columns)
    name, content, nodes = _contents(files, encoding, max_bytes)
    shown = preview_of(content, format, header, columns)
    builder = collect(content, choices, nodes)
    if builder.format == "numbers":
        shown = replace(shown, format="numbers", rows=(), header=None, columns=None)
    if builder.may_be_distances and not (choices.format or choices.columns):
        try:
            builder = collect(content, replace(choices, wants_places=True), nodes)
            shown = replace(shown, format="distances", columns=None)
        except GraphError:
            pass  # it stands as a graph with weights
    if places := builder.places():
        return Opened(name, _first_graph(places), None, places, shown)
    graph = builder.finish()
    arcs = None
    if builder.has_directions():
        names = list(graph)
        arcs = [(names[u], names[v]) for u, v in zip(*builder.arcs().T.tolist(), strict=True)]
    return Opened(name, graph, arcs, None, shown)


def preview_files(
    files: Files,
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Columns | None = None,
    encoding: str | None = None,
    max_bytes: int = MAX_UPLOAD_BYTES,
) -> Preview:
    """Return what can be shown of files that `open_files` refuses."""
    try:
        return preview_of(_contents(files, encoding, max_bytes)[1], format, header, columns)
    except ValueError:
        return Preview()


def preview(data: bytes, name: str = "", **options: Any) -> Preview:
    """Return what can be shown of one file; the options are those of `preview_files`."""
    return preview_files([(name, data)], **options)


def rival_readings(
    files: Files, encoding: str | None = None, max_bytes: int = MAX_UPLOAD_BYTES
) -> list[Rival]:
    """Return the possible readings of the file that holds the graph; none if it has a format."""
    try:
        return rivals_of(_contents(files, encoding, max_bytes)[1])
    except ValueError:
        return []


def _contents(
    files: Files, encoding: str | None, max_bytes: int
) -> tuple[str, Content, Content | None]:
    if not 1 <= len(files) <= 2:
        raise GraphError("Bring one file, or two: one with the edges and one with the vertices.")
    contents = []
    for name, data in files:
        try:
            contents.append((name, Content.of(data, name, max_bytes, encoding)))
        except GraphError as error:
            raise GraphError(f"In {quoted(name)}: {error}") if files[1:] else error from None
    if len(contents) == 1:
        return *contents[0], None
    (name, edges), (other, nodes) = contents
    first, second = _likeness(edges, nodes), _likeness(nodes, edges)
    if first[0] and second[0] and min(first[1], second[1]) >= 0:
        raise GraphError(
            f"Both {quoted(name)} and {quoted(other)} hold edges; bring one graph at a time."
        )
    return (name, edges, nodes) if first >= second else (other, nodes, edges)


def _likeness(content: Content, other: Content) -> tuple[bool, int, float]:
    """How much a file looks like the edges: beyond doubt, by its name, and by how many of its
    names one column of the other file holds."""
    by_name = bool(EDGE_LIST.search(content.name)) - bool(VERTEX_LIST.search(content.name))
    with contextlib.suppress(GraphError):
        if content.kind(Choices()) not in (TABLE, "json"):
            return True, by_name, 0
        if any(end_columns(cells) for _, cells in vertex_table(content).sample[:5]):
            return True, by_name, 0
    if by_name:
        return False, by_name, 0
    try:
        builder = collect(content, Choices())
        known = builder.keys_by_name()
        keys = key_column(list(vertex_table(other).rows()), known)[1]
    except GraphError:
        return False, 0, -1
    share = len(known.keys() & keys) / max(len(builder.index), 1)
    return False, 0, share * (builder.coordinates is None) * len(set(keys)) / max(len(keys), 1)


def _first_graph(places: Places) -> nx.Graph:
    radius = connecting = places.connecting_radius()
    while True:
        try:
            graph = places.graph(radius, max_edges=_MAX_FIRST_EDGES)
            break
        except GraphError:
            if radius <= connecting / 2**30:
                raise
            radius /= 2
    if radius < connecting:
        graph.graph["notes"].append(
            f"A radius that connects all the places gives over {_MAX_FIRST_EDGES:,} edges, "
            "so a smaller one was taken."
        )
    return graph
