"""Takes a column of the vertices' costs out of a matrix or a list of neighbours."""

from collections.abc import Iterator
from dataclasses import replace

from domset.graphs.readers.attributes import COSTS
from domset.graphs.readers.tables.headers import end_columns, names_neighbours
from domset.graphs.readers.tables.table import Row, Table, cell_at, trimmed


def with_costs_apart(table: Table) -> Table:
    if len(table.sample) < 3 or table.format:
        return table
    (top, header), *body = table.sample
    column = next((at for at, title in enumerate(header) if at and title.lower() in COSTS), None)
    heads = {cells[0] for _, cells in body}
    if column is None or len(heads) < len(body) or header[column] in heads or end_columns(header):
        return table
    is_matrix = len(heads) > 2 and heads <= set(header)
    # After the neighbours, a cost would be that of an edge.
    if not (is_matrix or (column == 1 and names_neighbours(cell_at(header, 2)))):
        return table

    def rest() -> Iterator[Row]:
        rows = ((line, trimmed(row[:column] + row[column + 1 :])) for line, row in table.rows())
        return (row for row in rows if row[1])

    def costs() -> Iterator[Row]:
        for line, cells in table.rows():
            if kept := trimmed(["id" if line == top else cells[0], cell_at(cells, column)]):
                yield line, kept

    return replace(table, rows=rest, vertices=Table(costs, table.unit))
