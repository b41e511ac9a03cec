"""Excel workbooks, through openpyxl: finds the sheet that holds the graph."""

import io
import re
import warnings
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from domset.errors import GraphError
from domset.graphs.readers.archives import VERTEX_LIST
from domset.graphs.readers.messages import listed, quoted
from domset.graphs.readers.tables.delimited import text_table
from domset.graphs.readers.tables.guess import guess_layout
from domset.graphs.readers.tables.headers import end_columns
from domset.graphs.readers.tables.table import Choices, Row, Table, trimmed

_MAX_ROWS = 2**20  # Excel's own
_MAX_CELLS = 30_000_000  # counting the empty ones, which cost time but no bytes
_MAX_SHEETS = 50
_DAMAGED = "The workbook is damaged; open it in Excel and save it again, as xlsx or CSV."


def workbook_tables(data: bytes) -> tuple[Table, Table | None]:
    """The table of the graph, and the table of its vertices if there is one."""
    import openpyxl

    # It warns of styles and extensions, which we do not read.
    warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")
    try:
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True)
    except Exception:  # openpyxl raises whatever its parsers do
        raise GraphError(_DAMAGED) from None
    sheets = sorted(book.worksheets[:_MAX_SHEETS], key=lambda s: s.sheet_state != "visible")
    tables = {sheet.title: Table(partial(_rows, sheet), unit="row") for sheet in sheets}
    tables = {title: table for title, table in tables.items() if table.sample}
    if not tables:
        raise GraphError("The workbook is empty.")
    title = max(tables, key=lambda title: _promise(title, tables[title]))
    table = tables.pop(title)
    if all(len(list(filter(None, cells))) == 1 for _, cells in table.sample):
        table = _as_text(table)
    if tables:
        note = f"The graph was read from the sheet {quoted(title)}, not {listed(list(tables))}."
        table = replace(table, notes=(note, *table.notes))
    return table, next((tables[other] for other in tables if VERTEX_LIST.search(other)), None)


def _promise(title: str, table: Table) -> tuple[bool, ...]:
    try:
        layout = guess_layout(table, Choices())
    except GraphError:
        return ()
    body = [cells for _, cells in table.sample[layout.start + layout.header :]]
    first, second = ({"".join(row[at : at + 1]) for row in body} for at in layout.columns or (0, 1))
    is_named = bool(end_columns(table.sample[layout.start][1]))
    is_titled = bool(re.search("(?i)edge|link|graph|matrix|network", title))
    is_linked = layout.format == "matrix" or bool(first & second - {""})
    return bool(body), is_named, not VERTEX_LIST.search(title), is_titled, is_linked


def _as_text(table: Table) -> Table:
    """Text that was pasted into one column."""
    content = {line: cells[-1].replace("\n", " ") for line, cells in table.rows()}
    text = "\n".join(content.get(line, "") for line in range(1, max(content) + 1))
    return replace(text_table(text, None), unit="row")


def _rows(sheet: Any) -> Iterator[Row]:
    sheet.reset_dimensions()  # other programs often state them wrongly
    cells = 0
    try:
        for line, values in enumerate(sheet.iter_rows(values_only=True), 1):
            cells += len(values)
            if line > _MAX_ROWS or cells > _MAX_CELLS:
                raise GraphError(f"The sheet is past the limit of rows or cells (row {line}).")
            if row := trimmed([_text(value) for value in values]):
                yield line, row
    except GraphError:
        raise
    except Exception:
        raise GraphError(_DAMAGED) from None


def _text(value: object) -> str:
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if value is None else str(value).strip().removesuffix(" 00:00:00")
