"""Stands up a table that lies on its side: sources above targets, or x above y."""

from dataclasses import replace
from itertools import zip_longest

from domset.readers.numerals import is_whole
from domset.readers.tables.headers import end_columns, point_columns
from domset.readers.tables.table import Choices, Table, trimmed

_FEWEST_EDGES = 4  # two rows of three numbers are two edges with weights
_SURELY_EDGES = 6


def upright(table: Table, choices: Choices, is_declared: bool = False) -> Table:
    """Transpose a table whose edges or points run along its rows.

    `is_declared` where the text names the rows as such, as `edge_index` does.
    """
    if choices.wants_places and _holds_points(table):
        return turned(table)
    if choices != Choices() or table.format or not table.is_short or len(table.sample) != 2:
        return table
    (_, sources), (_, targets) = table.sample
    if len(sources) != len(targets):
        return table
    has_titles = bool(end_columns([sources[0], targets[0]])) and not end_columns(sources)
    if not (is_declared or has_titles or _are_vertices(sources + targets)):
        return table
    note = "The two rows were read as sources and targets, with one edge in each column."
    notes = (*table.notes, note)
    return replace(turned(table), format="edgelist", has_header=has_titles, notes=notes)


def turned(table: Table) -> Table:
    columns = zip_longest(*(cells for _, cells in table.sample), fillvalue="")
    rows = [(at, trimmed(list(cells))) for at, cells in enumerate(columns, 1) if any(cells)]
    return replace(table, rows=lambda: iter(rows), unit="column")


def _are_vertices(cells: list[str]) -> bool:
    """Whether two rows hold vertices, and not bits or two edges with weights and times."""
    if len(cells) < 2 * _FEWEST_EDGES or not all(map(is_whole, cells)):
        return False
    values = [float(cell.replace(",", ".")) for cell in cells]
    is_wide = len(cells) >= 2 * _SURELY_EDGES
    return min(values) >= 0 and max(values) > 1 and (is_wide or max(values) <= len(cells))


def _holds_points(table: Table) -> bool:
    if table.format or not 2 <= len(table.sample) <= 5:
        return False
    heads, top = [cells[0] for _, cells in table.sample], table.sample[0][1]
    return bool(point_columns(heads)) and not point_columns(top) and len(top) > 3
