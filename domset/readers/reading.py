"""The way from a file to a graph: unpack, decode, tell the format, read.

The readers are loaded by the first call, so that `import domset` does not wait for them.
"""

from __future__ import annotations

import io
from typing import TYPE_CHECKING

import networkx as nx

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
    from domset.readers.choices import checked_choices
    from domset.readers.collecting import collect, graph_of
    from domset.readers.content import Content, load

    choices = checked_choices(format, header, columns, radius)

    def content(file: Source) -> Content:
        is_text = isinstance(file, io.TextIOBase)  # already decoded
        return Content.of(*load(file), MAX_FILE_BYTES, "utf-8" if is_text else encoding)

    builder = collect(content(source), choices, None if nodes is None else content(nodes))
    return graph_of(builder, directed, radius)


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
    from domset.readers.choices import checked_choices
    from domset.readers.collecting import collect, graph_of
    from domset.readers.content import Content

    choices = checked_choices(format, header, columns, radius)
    return graph_of(collect(Content.of(data, name, max_bytes, encoding), choices), directed, radius)
