"""The way from a file to a graph: unpack, decode, tell the format, read."""

import contextlib
import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from numbers import Integral
from typing import IO

import networkx as nx

from domset.errors import GraphError
from domset.graphs.readers.archives import read_at_most, too_large, unpack
from domset.graphs.readers.builder import Builder
from domset.graphs.readers.detect import SUFFIXES, TABLE, detect, is_bracketed, suffix_of
from domset.graphs.readers.formats import (
    dot,
    gexf,
    gml,
    graph6,
    graphml,
    json_graph,
    matrix_market,
    metis,
    pace,
    pajek,
)
from domset.graphs.readers.tables.delimited import text_table
from domset.graphs.readers.tables.framed import inner_matrix, without_totals
from domset.graphs.readers.tables.guess import guess_layout
from domset.graphs.readers.tables.table import Choices, Table
from domset.graphs.readers.tables.tabular import read_table, read_vertex_table
from domset.graphs.readers.tables.workbook import workbook_tables
from domset.graphs.readers.text import decode, lines
from domset.graphs.readers.typed.notations import unwrapped
from domset.limits import MAX_FILE_BYTES, MAX_UPLOAD_BYTES

FORMATS = {
    "edgelist": "Edge list",
    "adjlist": "Adjacency list",
    "matrix": "Adjacency matrix",
    "pace": "PACE (.gr)",
    "dimacs": "DIMACS",
    "metis": "METIS",
    "gml": "GML",
    "graphml": "GraphML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "dot": "DOT",
    "graph6": "graph6 or sparse6",
    "mtx": "Matrix Market",
    "json": "JSON, or Python lists and dicts",
}
_TABLES = ("edgelist", "adjlist", "matrix")
_READERS: dict[str, Callable[[str, Builder], None]] = {
    "pace": pace.read,
    "dimacs": pace.read,
    "metis": metis.read,
    "gml": gml.read,
    "graphml": graphml.read,
    "gexf": gexf.read,
    "pajek": pajek.read,
    "dot": dot.read,
    "graph6": graph6.read,
    "mtx": matrix_market.read,
}
_PREVIEW_ROWS, _PREVIEW_COLUMNS, _PREVIEW_WIDTH = 8, 30, 120

Columns = Sequence[int | str]


@dataclass(frozen=True)
class Preview:
    """The start of a file, and what was guessed. `columns` index the cells of `rows`."""

    format: str | None = None
    lines: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()  # of a table, from its header on, all equally long
    header: bool | None = None
    columns: tuple[int, int] | None = None


@dataclass(frozen=True)
class _Content:
    name: str
    notes: list[str]
    text: str = ""
    table: Table | None = None  # of a workbook
    vertices: Table | None = None


def read_graph(
    source: str | os.PathLike[str] | IO,
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Columns | None = None,
) -> nx.Graph:
    """Read a simple undirected graph from a path or an open file, in any form of docs/formats.md.

    The format is judged by content and name. `format` overrules that; for a table, `header` says
    whether it has one, and `columns` gives the two ends, by header name or by index from 0.
    `graph.graph["notes"]` lists what was assumed or dropped. A bad file raises `GraphError`.

    >>> import io
    >>> graph = read_graph(io.StringIO("A-B, B-C, C-C"))
    >>> list(graph.edges), graph.graph["notes"]
    ([('A', 'B'), ('B', 'C')], ['Dropped 1 loop from a vertex to itself.'])
    """
    choices = _choices(format, header, columns)
    return _read(_content(*_load(source), MAX_FILE_BYTES), choices)


def read_bytes(
    data: bytes,
    name: str = "",
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Columns | None = None,
    max_bytes: int = MAX_UPLOAD_BYTES,
) -> nx.Graph:
    """As `read_graph`, for an upload or for typed text."""
    choices = _choices(format, header, columns)
    return _read(_content(data, name, max_bytes), choices)


def preview(
    data: bytes,
    name: str = "",
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Columns | None = None,
    max_bytes: int = MAX_UPLOAD_BYTES,
) -> Preview:
    """As much as can be shown of a file, however broken it is."""
    shown = Preview()
    with contextlib.suppress(ValueError):
        content = _content(data, name, max_bytes)
        filled = (line for _, line in lines(content.text) if line.strip())
        shown = Preview(lines=tuple(map(_clipped, islice(filled, _PREVIEW_ROWS))))
        choices = _choices(format, header, columns)
        kind = _kind(content, choices)
        if kind != TABLE:
            return replace(shown, format=kind)
        table = _table(content, choices)
        shown = replace(shown, format=choices.format, rows=_first_rows(table, 0))
        layout = guess_layout(table, choices)
        rows = _first_rows(table, layout.start, max(layout.columns or (0,)) + 1)
        return Preview(layout.format, shown.lines, rows, layout.header, layout.columns)
    return shown


def _choices(format: str | None, header: bool | None, columns: Columns | None) -> Choices:
    key = None if format is None else str(format).lower()
    if key is not None and key not in FORMATS:
        if key not in SUFFIXES:
            raise ValueError(f"format must be one of {', '.join(FORMATS)}, not {format!r}.")
        key = None if SUFFIXES[key] == TABLE else SUFFIXES[key]
    if header not in (None, True, False):
        raise ValueError(f"header must be True, False or None, not {header!r}.")
    header = None if header is None else bool(header)
    if columns is None:
        return Choices(key, header)
    pair = list(columns) if isinstance(columns, list | tuple) else []
    usable = [c for c in pair if isinstance(c, str) or (isinstance(c, Integral) and int(c) >= 0)]
    if not len(usable) == len(pair) == 2:
        raise ValueError(f"columns must be two header names or indices from 0, not {columns!r}.")
    first, second = (column if isinstance(column, str) else int(column) for column in pair)
    return Choices(key, header, (first, second))


def _load(source: str | os.PathLike[str] | IO) -> tuple[bytes, str]:
    name = str(source if isinstance(source, str | os.PathLike) else getattr(source, "name", ""))
    try:
        if isinstance(source, str | os.PathLike):
            if os.path.getsize(source) > MAX_FILE_BYTES:
                raise too_large(MAX_FILE_BYTES)
            with open(source, "rb") as file:
                return read_at_most(file, MAX_FILE_BYTES), name
        if not hasattr(source, "read"):
            raise GraphError(f"Expected a path or an open file, not {type(source).__name__}.")
        return read_at_most(source, MAX_FILE_BYTES), name
    except GraphError:
        raise
    except (OSError, ValueError, EOFError) as error:
        cause = getattr(error, "strerror", None) or str(error).rstrip(".")
        raise GraphError(f"Cannot read {name[-200:] or 'the file'!r}: {cause}.") from None


def _content(data: bytes, name: str, max_bytes: int) -> _Content:
    file = unpack(data, name, max_bytes)
    notes = list(file.notes)
    if file.is_workbook:
        return _Content(file.name, notes, "", *workbook_tables(file.data))
    vertices = None
    with contextlib.suppress(GraphError):  # the edges stand without it
        vertices = text_table(decode(file.vertex_list, []), "edgelist")
    return _Content(file.name, notes, unwrapped(decode(file.data, notes)), vertices=vertices)


def _kind(content: _Content, choices: Choices) -> str:
    if choices.format is not None and choices.format not in _TABLES:
        if content.table:
            raise GraphError(f"This is an Excel workbook, not {FORMATS[choices.format]}.")
        return choices.format
    if content.table:
        return TABLE
    if choices.format:
        return "json" if is_bracketed(content.text) else TABLE
    return detect(content.text, content.name)


def _table(content: _Content, choices: Choices) -> Table:
    table = content.table or text_table(content.text, choices.format)
    if suffix_of(content.name) in ("adjlist", "adj") and not table.format:
        return replace(table, format="adjlist", has_header=False)
    may_be_matrix = (choices.format or table.format) in (None, "matrix") and not choices.columns
    if may_be_matrix and choices.header is not False:
        table = inner_matrix(table)
    return table if table.format else without_totals(table)


def _read(content: _Content, choices: Choices) -> nx.Graph:
    builder = Builder(content.notes)
    format = _kind(content, choices)
    if format == TABLE:
        format = read_table(_table(content, choices), choices, builder)
        if content.vertices:
            read_vertex_table(content.vertices, builder)
    elif format == "json":
        json_graph.read(content.text, builder, choices)
    else:
        _READERS[format](content.text, builder)
    return builder.finish(format)


def _first_rows(table: Table, start: int, least_width: int = 0) -> tuple[tuple[str, ...], ...]:
    rows = [cells for _, cells in table.sample[start:]]
    width = max(least_width, min(_PREVIEW_COLUMNS, max(map(len, rows), default=0)))
    padded = ((cells[:width] + [""] * width)[:width] for cells in rows[:_PREVIEW_ROWS])
    return tuple(tuple(map(_clipped, cells)) for cells in padded)


def _clipped(text: str) -> str:
    return text if len(text) <= _PREVIEW_WIDTH else text[: _PREVIEW_WIDTH - 1] + "…"
