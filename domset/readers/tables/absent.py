"""Finds the rows of a table of pairs that stand for no edge, as in a matrix in long form."""

import math
import re
from collections.abc import Iterator

from domset.readers.builder import Builder
from domset.readers.messages import quoted
from domset.readers.tables.kinds.matrix import value_of
from domset.readers.tables.table import Layout, Row, Table, cell_at

_YES_OR_NO = re.compile(r"(?:is|has)?[ _]?(?:connected|adjacent|linked|edge|link|exists)\??", re.I)
_OF_AN_EDGE = re.compile(r"directed|type|colou?r|sign|time", re.IGNORECASE)
_ENDLESS = ("inf", "infinity", "∞")


def without_absent(
    rows: Iterator[Row], table: Table, layout: Layout, builder: Builder
) -> Iterator[Row]:
    """Pass on the rows that are edges; the ends of the others stay as vertices."""
    first, second = layout.ends
    header, body = table.header(layout), table.body(layout)

    def present(column: int, means_none: bool, says_yes_or_no: bool = False) -> Iterator[Row]:
        absent, unclear = "", 0
        for line, cells in rows:
            value = cell_at(cells, column)
            for end in layout.ends:
                if (name := cell_at(cells, end)) and cells != header:
                    builder.add_vertex(name)
            if value.lower() in _ENDLESS or (means_none and value and value_of(value) == 0):
                absent = absent or value
                continue
            if says_yes_or_no and cells != header and (not value or value_of(value) is None):
                unclear = unclear or line
            yield line, cells
        builder.notes.append(f"Rows with a value such as {quoted(absent)} were not read as edges.")
        if unclear:
            builder.notes.append(
                f"Rows that say neither yes nor no under {quoted(header[column])} were read as "
                f"edges (first on {table.unit} {unclear})."
            )

    if (column := _yes_or_no_column(header, body, layout.ends)) is not None:
        return present(column, means_none=True, says_yes_or_no=True)
    column = max(first, second) + 1
    valued = [(row[first], row[second], row[column]) for row in body if len(row) > column]
    values, title = {value_of(cell) for _, _, cell in valued}, cell_at(header, column)
    if any(len(row) > column + 1 for row in body) or None in values or _OF_AN_EDGE.search(title):
        return rows
    means_none = 0 in values and _is_long_form(valued, table)
    if means_none or any(cell.lower() in _ENDLESS for _, _, cell in valued):
        return present(column, means_none)
    if values == {0, 1}:
        builder.notes.append("Rows with the value 0 were read as edges too.")
    return rows


def _yes_or_no_column(
    header: list[str], body: list[list[str]], ends: tuple[int, int]
) -> int | None:
    for column, title in enumerate(header):
        if column not in ends and _YES_OR_NO.fullmatch(title):
            cells = [cell for row in body if (cell := cell_at(row, column))]
            # `edge` may also number the rows.
            is_index = len(set(cells)) == len(cells) > 2 and all(map(str.isdigit, cells))
            if not is_index and 0 in map(value_of, cells):
                return column
    return None


def _is_long_form(valued: list[tuple[str, str, str]], table: Table) -> bool:
    nils = [(u, v) for u, v, cell in valued if value_of(cell) == 0]
    if not len(nils) < len(valued) <= 4 * len(nils):
        return False
    names = {name for u, v, _ in valued for name in (u, v)}
    pairs = {frozenset((u, v)) for u, v, _ in valued if u != v}
    has_all_pairs = table.is_short and len(pairs) == math.comb(len(names), 2) > 3
    are_bits = all(value_of(cell) in (0, 1) for _, _, cell in valued)
    return (has_all_pairs and are_bits) or any(u == v for u, v in nils)
