"""The way from a file to a graph: unpack, decode, tell the format, read."""

from importlib import import_module

import networkx as nx

from domset.errors import GraphError
from domset.graphs.places import checked_radius
from domset.graphs.readers.builder import Builder
from domset.graphs.readers.choices import FORMATS, Columns, checked_choices
from domset.graphs.readers.content import Content, Source, load
from domset.graphs.readers.detect import SUFFIXES, TABLE, is_bracketed, suffix_of
from domset.graphs.readers.formats import json_graph
from domset.graphs.readers.not_graphs import refuse_signs
from domset.graphs.readers.tables.delimited import text_table
from domset.graphs.readers.tables.table import Choices, Table
from domset.graphs.readers.tables.tabular import read_table
from domset.graphs.readers.tables.vertices import read_vertex_table
from domset.limits import MAX_FILE_BYTES, MAX_UPLOAD_BYTES

# Any other format has the module of its own name, which is loaded when it is first needed.
_MODULES = {"dimacs": "pace", "mtx": "matrix_market"}


def read_graph(
    source: Source,
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Columns | None = None,
    encoding: str | None = None,
    nodes: Source | None = None,
    directed: bool = False,
    radius: float | None = None,
) -> nx.Graph:
    """Read a simple graph from a path or an open file, in any form of docs/formats.md.

    The format is judged by content and name. `format` and `encoding` overrule that; for a table,
    `header` says whether it has one, and `columns` gives the two ends, by header name or by index
    from 0. `nodes` is a second file with a table of the vertices. `directed` keeps directions, in
    a `DiGraph`. With `radius`, the file holds points or distances, and places at most that far
    apart are joined. `graph.graph["notes"]` lists what was assumed or dropped. A bad file raises
    `GraphError`.

    >>> import io
    >>> graph = read_graph(io.StringIO("A-B, B-C, C-C"))
    >>> list(graph.edges), graph.graph["notes"]
    ([('A', 'B'), ('B', 'C')], ['Dropped 1 loop from a vertex to itself.'])
    """
    choices = checked_choices(format, header, columns, radius is not None)
    if radius is not None:
        checked_radius(radius)

    def content(file: Source) -> Content:
        is_text = hasattr(file, "encoding")  # already decoded
        return Content.of(
            *load(file), MAX_FILE_BYTES, "utf-8" if is_text and encoding else encoding
        )

    builder = collect(content(source), choices, None if nodes is None else content(nodes))
    return _graph(builder, directed, radius)


def read_bytes(
    data: bytes,
    name: str = "",
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Columns | None = None,
    encoding: str | None = None,
    directed: bool = False,
    radius: float | None = None,
    max_bytes: int = MAX_UPLOAD_BYTES,
) -> nx.Graph:
    """As `read_graph`, for an upload or for typed text."""
    choices = checked_choices(format, header, columns, radius is not None)
    return _graph(collect(Content.of(data, name, max_bytes, encoding), choices), directed, radius)


def collect(content: Content, choices: Choices, nodes: Content | None = None) -> Builder:
    builder = Builder(content.notes)
    builder.format = format = content.kind(choices)
    if format == TABLE:
        builder.format = read_table(content.table(choices), choices, builder)
        if not (choices.format or content.sheet or builder.names_ends):
            refuse_signs(builder.index, content.text)
        named = SUFFIXES.get(suffix_of(content.name), TABLE)
        if named != TABLE and not choices.format:
            builder.notes.append(f"The file is named as {FORMATS[named]}, but holds a table.")
    elif format == "json":
        json_graph.read(content.text, builder, choices)
    else:
        module = import_module(f"domset.graphs.readers.formats.{_MODULES.get(format, format)}")
        module.read(content.text, builder)
    if nodes:
        builder.notes += nodes.notes
        read_vertex_table(vertex_table(nodes), builder, is_asked_for=True)
    elif content.vertices and format == TABLE:
        read_vertex_table(content.vertices, builder, is_asked_for=False)
    return builder


def vertex_table(content: Content) -> Table:
    try:
        if not content.sheet and is_bracketed(content.text):
            return json_graph.vertex_table(content.text)
        return content.vertices or content.sheet or text_table(content.text, "points")
    except GraphError as error:
        raise GraphError(f"In the table of vertices: {error}") from None


def _graph(builder: Builder, directed: bool, radius: float | None) -> nx.Graph:
    places = builder.places()
    if places and radius is None:
        what = "points" if places.has_points else "distances"
        unit = " in km" if places.on_globe else ""
        raise GraphError(
            f"This is a table of {what}, not of edges; give a radius{unit}, and places at most "
            "that far apart are joined."
        )
    if radius is None:
        return builder.finish(directed)
    if not places:
        raise GraphError(
            f"A radius needs a table of points or of distances; this is {FORMATS[builder.format]}."
        )
    return places.graph(radius, directed)
