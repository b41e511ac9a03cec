"""Workbooks (xlsx, xls and ods): finds the sheet that holds the graph."""

import json
import re
import sys
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from pathlib import Path

from domset.errors import GraphError
from domset.readers.archives import VERTEX_LIST
from domset.readers.attributes import COSTS
from domset.readers.messages import listed, quoted
from domset.readers.tables.delimited import text_table
from domset.readers.tables.headers import end_columns, paired_columns
from domset.readers.tables.sheet_cells import NO_LIBRARY, cells_by_sheet
from domset.readers.tables.sheet_repairs import FAR_APART, TOO_WIDE, repaired
from domset.readers.tables.table import Choices, Row, Table, cell_at, trimmed
from domset.readers.tables.tabular import layout_of

_SCRIPT = Path(__file__).with_name("sheet_cells.py")
_MAX_SECONDS = 120
_DAMAGED = "The workbook is damaged, locked by a password or too large; save the sheet as CSV."
_NO_LIBRARY = (
    "Workbooks need the package python-calamine, which is missing or does not load here; "
    "save the sheet as CSV."
)
_OF_EDGES = re.compile("edge|link|graph|matrix|network", re.IGNORECASE)


def workbook_tables(data: bytes) -> tuple[Table, Table | None]:
    """The table of the graph, and the table of its vertices if there is one."""
    tables = {title: Table(partial(_rows, rows), "row") for title, rows in _sheets(data).items()}
    tables = {title: table for title, table in tables.items() if table.sample}
    if not tables:
        raise GraphError("The workbook is empty.")
    title = max(tables, key=lambda title: _likeness(title, tables[title]))
    for name in [name for name, table in tables.items() if table.sample[0][1] == [TOO_WIDE]]:
        is_needed = _OF_EDGES.search(name) or VERTEX_LIST.search(name)
        if is_needed or not any(_likeness(title, tables[title])[1::3]):
            raise GraphError(f"The sheet {quoted(name)} {FAR_APART}; delete the stray cells.")
    table = tables.pop(title)
    if all(len(list(filter(None, cells))) == 1 for _, cells in table.sample):
        table = replace(text_table(table.as_text(), None), unit="row")  # pasted into one column
    if tables:
        note = f"The graph was read from the sheet {quoted(title)}, not {listed(list(tables))}."
        table = replace(table, notes=(note, *table.notes))
    named = (other for title, other in tables.items() if VERTEX_LIST.search(title))
    return table, next(chain(named, filter(_has_costs, tables.values())), None)


def _has_costs(table: Table) -> bool:
    header = table.sample[0][1]
    is_of_edges = end_columns(header) or paired_columns(header)
    is_keyed = len({cells[0] for _, cells in table.sample}) == len(table.sample)
    return is_keyed and not is_of_edges and any(title.lower() in COSTS for title in header)


def _likeness(title: str, table: Table) -> tuple[bool, ...]:
    """A key by which the sheet that looks most like a graph sorts last."""
    try:
        layout = layout_of(table, Choices())
    except GraphError:
        return ()
    body = table.body(layout)
    first, second = ({cell_at(row, at) for row in body} for at in layout.ends)
    is_named = bool(end_columns(table.sample[layout.start][1]))
    is_titled = bool(_OF_EDGES.search(title))
    is_linked = layout.format in ("matrix", "points", "distances") or bool(first & second - {""})
    return bool(body), is_named, not VERTEX_LIST.search(title), is_titled, is_linked


def _sheets(data: bytes) -> dict[str, list[Row]]:
    data = repaired(data)
    if sys.platform == "emscripten":  # a browser starts no processes
        try:
            return cells_by_sheet(data)
        except Exception as error:
            raise GraphError(_NO_LIBRARY if isinstance(error, ImportError) else _DAMAGED) from None
    import subprocess

    command = [sys.executable, "-P", str(_SCRIPT)]
    try:
        run = subprocess.run(command, input=data, capture_output=True, timeout=_MAX_SECONDS)
    except subprocess.TimeoutExpired:
        raise GraphError(f"The workbook takes longer than the limit of {_MAX_SECONDS} s.") from None
    if run.returncode:
        raise GraphError(_NO_LIBRARY if run.returncode == NO_LIBRARY else _DAMAGED)
    return json.loads(run.stdout)


def _rows(rows: list[Row]) -> Iterator[Row]:
    return ((line, cells) for line, cells in rows if trimmed(cells))
