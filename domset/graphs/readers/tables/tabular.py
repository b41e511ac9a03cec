"""Reads a table as the kind of graph that it is, with any table of vertices beside it."""

from itertools import islice

from domset.graphs.readers.builder import Builder
from domset.graphs.readers.messages import counted
from domset.graphs.readers.tables import adjacency_list, edge_list, matrix
from domset.graphs.readers.tables.guess import guess_layout
from domset.graphs.readers.tables.headers import words_of
from domset.graphs.readers.tables.table import Choices, Table, cell_at


def read_table(table: Table, choices: Choices, builder: Builder) -> str:
    """Return the format that the table was read as."""
    layout = guess_layout(table, choices)
    builder.notes += (*table.notes, *layout.notes)
    if layout.format == "matrix":
        matrix.read(table, layout, builder)
    elif layout.format == "adjlist":
        adjacency_list.read(table, layout, builder)
    else:
        edge_list.read(table, layout, builder, may_guess=choices.header is None)
    return layout.format


def read_vertex_table(table: Table, builder: Builder) -> None:
    """Add the labels and isolated vertices, if one column holds every vertex read so far."""
    first = table.sample[0][1] if table.sample else []
    titles = ["".join(words_of(cell)) for cell in first]
    for column in range(min(len(first), 5)):
        has_header = first[column] not in builder.index
        rows = [cells for _, cells in islice(table.rows(), has_header, None)]
        if {cell_at(cells, column) for cells in rows} >= builder.index.keys():
            break
    else:
        return
    known = len(builder.index)
    label = titles.index("label") if has_header and "label" in titles else column
    for cells in rows:
        if key := cell_at(cells, column):
            builder.add_vertex(key, cell_at(cells, label))
    isolated = counted(len(builder.index) - known, "isolated vertex", "isolated vertices")
    builder.notes.append(f"The table of vertices was read too, and added {isolated}.")
