"""Finds what a table leaves unexplained once it is read: odd names, odd rows, unused cells."""

import re
from collections.abc import Iterator
from itertools import islice

import numpy as np

from domset.readers.builder import Builder
from domset.readers.tables.table import Layout, Table
from domset.readers.text import is_number, lines
from domset.readers.unmarked.evidence import VETO, Finding, declared_counts, is_slip
from domset.readers.unmarked.odd_edges import (
    against_columns,
    against_odd_rows,
    against_two_tables,
    against_unused_cells,
)
from domset.readers.unmarked.odd_lists import against_lists
from domset.readers.unmarked.odd_names import against_names

_EDGE_NAME = re.compile(r"(?i:e|edge)\W?\d++|\w++-\w++|[rc]\d++")


def audit(table: Table, layout: Layout, builder: Builder, text: str) -> Iterator[Finding]:
    """Yield the findings against a table whose header does not say what its columns are."""
    rows = table.sample[layout.start + layout.header + builder.count_rows :]
    if layout.format == "matrix":
        yield from _against_matrix([cells[layout.margin :] for _, cells in rows], layout, builder)
    else:
        yield from against_names(builder, rows)
    body = [cells[layout.margin :] for _, cells in rows]
    is_telling = len(set(map(len, body))) > 1 or not all(map(is_number, builder.index))
    for at in (0, 1) if is_telling and len(body) > 4 and layout.format != "matrix" else ():
        are_degrees = all(row[at : at + 1] == [str(len(row) - at - 1)] for row in body[1:])
        is_tag = min(layout.columns or (0,)) > at and len(set(map(len, body))) == 1
        if are_degrees and max(map(len, body)) > at + 2 and not is_tag:
            yield VETO, f"column {at + 1} counts the cells after it, as a degree would"
    if layout.format == "adjlist":
        yield from against_lists(body, builder, table)
    elif layout.format == "edgelist":
        titles = len(table.header(layout)) + 1 if layout.header else 0
        if any(len(cells) > titles for _, cells in rows):
            yield from against_unused_cells(rows, layout.ends, builder, table)
        yield from against_odd_rows(rows, layout.ends, table)
        yield from against_two_tables(rows)
        yield from against_columns(body, layout, table)
        if builder.count_rows and builder.doubts and table.is_short:
            above = table.sample[layout.start : layout.start + builder.count_rows]
            first, size = above[0][1][0], int(above[-1][1][-1])
            ends = {name for cells in body for name in cells[:2]}
            is_surplus = size < len(body) and not is_slip(size, len(body))
            # Edges may be listed both ways or be counted first, and a small number is no count.
            is_surplus &= not (2 * size == 2 * builder.size() == len(body))
            is_surplus &= (first, size) != (str(len(body)), len(ends))
            is_surplus &= 2 * size >= len(ends)
            if is_surplus or len(set(map(len, body))) > 1:
                yield VETO, f"the file declares {size} edges but holds {len(body)} rows"
    if layout.start > len(rows) and not layout.header:
        yield VETO, "more lines would be skipped as a title than read"
    if rows and len(declared_counts(" ".join(rows[0][1]))) == 2:
        yield VETO, f"line {rows[0][0]} holds counts"
    for line, content in islice(lines(text), min(20, rows[0][0] - 1) if rows else 0):
        order = declared_counts(content).get("vertices", len(builder.index))
        if order != len(builder.index) and not content.lstrip().startswith(("#", "%")):
            weight = -4 if is_slip(order, len(builder.index)) else VETO
            yield weight, f"line {line} declares {order} vertices, not {len(builder.index)}"


def _against_matrix(rows: list[list[str]], layout: Layout, builder: Builder) -> Iterator[Finding]:
    """Yield the signs that a matrix holds more than a graph, or is an incidence matrix."""
    if layout.row_names and all(len(cells) == 1 for cells in rows):
        yield VETO, "it has no entries"
    height, width = len(rows), min(map(len, rows), default=0)
    if not (layout.header or layout.row_names) and height != width and min(height, width) > 3:
        cells, size = np.array([row[:width] for row in rows]), min(height, width)
        for square in (cells[:size, :size], cells[-size:, -size:]):
            if (square == square.T).all() and set(square.diagonal()) == {"0"}:
                yield VETO, "it is a square matrix with other values beside it"
    arcs, names = np.array(builder.ends, np.intp).reshape(-1, 2), list(builder.index)
    is_adjacency = np.isin(arcs[:, 0], arcs[:, 1]).any() and (arcs[:, 0] != arcs[:, 1]).all()
    for side, what in enumerate(() if is_adjacency else ("row", "column")):
        vertices, counts = np.unique(arcs[:, side], return_counts=True)
        if len(vertices) > 4 and (counts == 2).all():
            weight = VETO if all(_EDGE_NAME.fullmatch(names[v]) for v in vertices) else -2
            yield weight, f"each {what} has two entries, as in an incidence matrix"
