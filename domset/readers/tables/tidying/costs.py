"""Takes a column of the vertices' costs out of a matrix or a list of neighbours."""

from collections.abc import Iterator
from dataclasses import replace

from domset.readers.attributes import COSTS
from domset.readers.tables.headers import TOTAL, end_columns, names_neighbours
from domset.readers.tables.table import Row, Table, cell_at, trimmed

_MAX_ROWS_ABOVE = 10


def with_costs_apart(table: Table) -> Table:
    if table.format:
        return table
    for at, (_, header) in enumerate(table.sample[:_MAX_ROWS_ABOVE]):
        if end_columns(header):
            break
        for column, title in enumerate(header):
            if title.lower() in COSTS and (others := _other_rows(table, at, column)) is not None:
                return _parted(table, at, column, others)
    return table


def _other_rows(table: Table, at: int, column: int) -> set[int] | None:
    """The lines of totals and units, if the column holds the costs of the rows' vertices."""
    header, side = table.sample[at][1], int(column == 0)
    below = [(line, cell_at(cells, side)) for line, cells in table.sample[at + 1 :]]
    others = {line for line, head in below if not head or TOTAL.fullmatch(head)}
    heads = {head for line, head in below if line not in others}
    if not 2 <= len(heads) == len(below) - len(others) or header[column] in heads:
        return None
    is_matrix = len(heads) > 2 and heads <= set(header)
    # After the neighbours, a cost would be that of an edge.
    return others if is_matrix or (column < 2 and names_neighbours(cell_at(header, 2))) else None


def _parted(table: Table, at: int, column: int, others: set[int]) -> Table:
    top, side = table.sample[at][0], int(column == 0)

    def rest() -> Iterator[Row]:
        for line, cells in table.rows():
            if kept := trimmed(cells[:column] + cells[column + 1 :]) if line >= top else cells:
                yield line, kept

    def costs() -> Iterator[Row]:
        for line, cells in table.rows():
            kept = trimmed(["id" if line == top else cell_at(cells, side), cell_at(cells, column)])
            if kept and line >= top and line not in others:
                yield line, kept

    return replace(table, rows=rest, vertices=Table(costs, table.unit))
