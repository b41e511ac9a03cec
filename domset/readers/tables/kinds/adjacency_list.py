"""Adjacency lists: each row is a vertex and then its neighbours."""

from domset.readers.builder import Builder
from domset.readers.messages import ONE_SIDED
from domset.readers.tables.gaps import drop_gaps
from domset.readers.tables.table import Layout, Table, cell_at
from domset.readers.typed.words import split_names


def read(table: Table, layout: Layout, builder: Builder) -> None:
    builder.lists_both_ways = True
    heads = set()
    for line, cells in table.rows_below(layout):
        if not (head := cell_at(cells, layout.margin)):
            raise table.broken("This row lists neighbours but does not say whose", line)
        heads.add(head)
        builder.add_vertex(head)
    for _, cells in table.rows_below(layout):
        head, *names = filter(None, cells[layout.margin :])
        if layout.packed and len(names) == 1 and names[0] not in heads:
            names = split_names(names[0])
        builder.join_all([builder.index[head]], list(map(builder.add_vertex, names)))
    drop_gaps(table, layout, builder)
    if not builder.is_symmetric():
        builder.notes.append(ONE_SIDED["lists"])
