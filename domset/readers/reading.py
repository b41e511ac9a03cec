"""Takes a file to a graph: unpacks it, decodes it, tells its format and reads it.

The readers are loaded by the first call, so that `import domset` does not wait for them.
"""

from __future__ import annotations

import io
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

import networkx as nx

from domset.errors import GraphError
from domset.limits import MAX_FILE_BYTES, MAX_UPLOAD_BYTES

if TYPE_CHECKING:
    from domset.readers.choices import Columns
    from domset.readers.content import Source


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
    routes: bool = False,
) -> nx.Graph:
    """Read a simple graph from a path or an open file, in any form of docs/formats.md.

    The format is judged by content and name. `format` and `encoding` overrule that; for a table,
    `header` says whether it has one, and `columns` gives the two ends, by header name or by index
    from 0. `nodes` is a second file with a table of the vertices. `directed` keeps directions, in
    a `DiGraph`. With `radius`, the file holds points or distances, and places at most that far
    apart are joined; with `routes` too, the distance is that of the shortest route over the listed
    pairs. `graph.graph["notes"]` lists what was assumed or dropped, and `graph.graph["doubts"]`
    repeats those notes which say that another graph may be meant. A bad file raises `GraphError`.

    >>> import io
    >>> graph = read_graph(io.StringIO("A-B, B-C, C-C"))
    >>> list(graph.edges), graph.graph["notes"]
    ([('A', 'B'), ('B', 'C')], ['Dropped 1 loop from a vertex to itself.'])
    """
    from domset.readers.choices import checked_choices
    from domset.readers.collecting import collect, graph_of
    from domset.readers.content import Content, load

    choices = checked_choices(format, header, columns, radius)

    def content(file: Source) -> Content:
        is_text = isinstance(file, io.TextIOBase)  # already decoded
        return Content.of(*load(file), MAX_FILE_BYTES, "utf-8" if is_text else encoding)

    builder = collect(content(source), choices, None if nodes is None else content(nodes))
    return graph_of(builder, directed, radius, routes)


def read_graphs(
    source: Source, *, on_error: Callable[[GraphError], object] | None = None, **options: Any
) -> Iterator[nx.Graph]:
    """Yield every graph of a path or an open file, one at a time; options are as in `read_graph`.

    `graph.graph["line"]` is the line on which a graph starts. A graph that cannot be read is
    skipped and its error passed to `on_error`; without `on_error` the error is raised.

    >>> import io
    >>> [graph.size() for graph in read_graphs(io.StringIO("Cg\\nC~"))]
    [2, 6]
    """
    from domset.readers.builder import Builder
    from domset.readers.choices import checked_choices
    from domset.readers.collecting import graph_of
    from domset.readers.formats import graph6
    from domset.readers.streams import graph_parts

    if isinstance(source, io.TextIOBase):  # already decoded
        options["encoding"] = "utf-8"
    format = checked_choices(options.get("format"), None, None).format
    for line, part in graph_parts(source, format, options.get("encoding")):
        try:
            if not isinstance(part, str):
                graph = read_graph(part, **options)
            elif part in graph6.HEADERS:
                continue
            else:
                builder = Builder()
                builder.format = "graph6"
                graph6.read_code(line, part, builder)
                graph = graph_of(builder, options.get("directed", False), options.get("radius"))
        except GraphError as error:
            place = f"In the graph whose line 1 is line {line} of the file: "
            placed = GraphError(f"{place}{error}") if isinstance(part, io.StringIO) else error
            if on_error is None:
                raise placed from None
            on_error(placed)
            continue
        graph.graph["line"] = line
        yield graph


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
    routes: bool = False,
    max_bytes: int = MAX_UPLOAD_BYTES,
) -> nx.Graph:
    """Read a graph from an upload or from typed text; the options are those of `read_graph`."""
    from domset.readers.choices import checked_choices
    from domset.readers.collecting import collect, graph_of
    from domset.readers.content import Content

    choices = checked_choices(format, header, columns, radius)
    builder = collect(Content.of(data, name, max_bytes, encoding), choices)
    return graph_of(builder, directed, radius, routes)
