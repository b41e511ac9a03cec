"""Decides what a table is: where it starts, its kind and its header."""

from dataclasses import replace

from domset.errors import GraphError
from domset.readers.attributes import COSTS
from domset.readers.builder import is_undirected
from domset.readers.messages import counted, listed, quoted
from domset.readers.tables import headers
from domset.readers.tables.columns import with_columns
from domset.readers.tables.kinds.matrix import matrix_layout
from domset.readers.tables.table import Choices, Layout, Row, Table, cell_at
from domset.readers.tables.titles import MAX_TITLE_ROWS, title_rows
from domset.readers.text import is_number, whole
from domset.readers.typed.words import split_names

_Cells = list[list[str]]


def guess_layout(table: Table, choices: Choices) -> Layout:
    format = choices.format or ("edgelist" if choices.columns else table.format)
    header = table.has_header if choices.header is None else choices.header
    if choices.columns and any(isinstance(column, str) for column in choices.columns):
        header = header is not False
    may_have_header = choices.header is not False and table.format != "adjlist"
    named = _named_header(table.sample, choices) if may_have_header else None
    if named is not None:
        header = True
    start = title_rows(table) if named is None else named
    rows = [cells for _, cells in table.sample[start:]]
    margin = min(next(at for at, cell in enumerate(cells) if cell) for cells in rows)
    rows = [cells[margin:] for cells in rows]
    layout = None
    if format == "matrix" or (format is None and named is None):
        layout = matrix_layout(rows, table.is_short, header, forced=format == "matrix")
    if layout is None:
        is_guess = header is None
        if header is None:
            header = headers.looks_like_header(rows[0], rows[1:], table.is_short)
        may_be_form = header and named is None and format in (None, "adjlist")
        if may_be_form and (extra := _columns_before_names(rows)):
            note = (
                f"Each row was read as {quoted(rows[0][extra])} and then its neighbours; "
                f"{listed(rows[0][:extra])} was dropped."
            )
            layout, margin = Layout("adjlist", header=True, notes=(note,)), margin + extra
        else:
            layout = _list_layout(table, rows, format, header, named is not None)
        if layout.format == "edgelist":
            layout = with_columns(layout, table, rows, margin, choices)
        if header and is_guess:
            note = f"The first row ({listed(rows[0])}) was taken to be a header."
            layout = replace(layout, notes=(note, *layout.notes))
    if start and not all(whole(cells[0]) is not None for _, cells in table.sample[:start]):
        title = quoted(" ".join(filter(None, table.sample[0][1])))
        note = f"Skipped {counted(start, table.unit)} above the table, starting with {title}."
        layout = replace(layout, notes=(note, *layout.notes))
    return replace(layout, start=start, margin=margin)


def _named_header(sample: list[Row], choices: Choices) -> int | None:
    """The row that names the two ends, in the user's words or the usual ones."""
    wanted = {column.casefold() for column in choices.columns or () if isinstance(column, str)}
    for at, (_, cells) in enumerate(sample[:MAX_TITLE_ROWS]):
        if wanted and wanted <= {cell.casefold() for cell in cells}:
            return at
        if not wanted and (columns := headers.end_columns(cells)):
            # Words in a sentence, or an edge between two such names, are not a header.
            others = [row for _, row in sample[:at] + sample[at + 1 :] if row != cells]
            recurs = any(cells[column] in row for row in others for column in columns)
            widest = max((len(row) for _, row in sample[at + 1 :]), default=len(cells))
            if at == 0 or not (recurs or len(cells) > 2 * widest):
                return at
    return None


def _list_layout(
    table: Table, rows: _Cells, format: str | None, header: bool, named: bool
) -> Layout:
    body = rows[header:]
    if format is None and not named:
        if header and headers.names_vertices(rows[0]):
            raise GraphError("This is a table of vertices (Id, Label); bring the table of edges.")
        if all(len(cells) == 1 for cells in rows):
            cause = f"No edges were found: an edge needs two names, not just {quoted(rows[0][0])}"
            raise table.broken(cause, table.sample[0][0])
        if _is_mostly_bits(rows):
            cause = "This looks like a matrix, but its rows and columns do not line up"
            raise table.broken(cause, table.sample[0][0])
    says_so = header and headers.names_neighbours(cell_at(rows[0], 1))
    has_values = any(t.lower() in COSTS or headers.names_a_distance(t) for t in rows[0][2:3])
    says_so = (says_so and not has_values) or (header and _numbers_neighbours(rows[0], body))
    may_be_packed = format != "edgelist" and not table.is_parted
    if may_be_packed and _is_packed(body, says_so or format == "adjlist"):
        note = "The second column was read as a list of neighbours."
        return Layout("adjlist", header=header, packed=True, notes=(note,))
    if format is None and not named and (says_so or not header) and _is_adjacency(body, says_so):
        note = "Each row was read as a vertex and then its neighbours (an adjacency list)."
        return Layout("adjlist", header=header, notes=(note,))
    return Layout(format or "edgelist", header=header)


def _is_mostly_bits(rows: _Cells) -> bool:
    """Read as edges, such rows would join only vertices named 0 and 1."""
    seconds = [cells[1] for cells in rows[1:] if len(cells) > 3 and cells[2] in ("0", "1")]
    return len(seconds) == len(rows) - 1 > 2 and set(seconds) == {"0", "1"}


def _numbers_neighbours(header: list[str], body: _Cells) -> bool:
    """Whether the columns are like Student, Friend 1, Friend 2."""
    stems = {tuple(headers.words_of(cell)[:-1]) for cell in header[1:]}
    if len(header) < 3 or len(stems) > 1 or () in stems or headers.names_an_index(header[0]):
        return False
    others = {cell for cells in body for cell in cells[1:]}
    is_apart = tuple(headers.words_of(header[0])[:-1]) not in stems
    return is_apart and any(cells[0] in others for cells in body)


def _columns_before_names(rows: _Cells) -> int:
    """Count the columns before Name in a form's export, such as Time, Name, Friend 1, Friend 2."""
    for extra in range(1, min(4, len(rows[0]) - 2)):
        body = [cells[extra:] or [""] for cells in rows[1:]]
        heads, others = {cells[0] for cells in body}, {c for cells in body for c in cells[1:]}
        are_names = not any(map(is_number, heads)) and 2 * len(heads & others) >= len(heads)
        if are_names and "" not in heads and _numbers_neighbours(rows[0][extra:], body):
            return extra
    return 0


def _is_packed(body: _Cells, is_expected: bool) -> bool:
    if any(len(cells) > 2 for cells in body):
        return False
    heads = {cells[0] for cells in body}
    lists = [split_names(row[1]) for row in body if len(row) == 2 and row[1] not in heads]
    names = [name for names in lists if len(names) > 1 for name in names]
    if is_expected and not any(" " in head for head in heads):
        return bool(names)
    return len(heads) == len(body) and 2 * sum(name in heads for name in names) > len(names)


def _is_adjacency(body: _Cells, is_expected: bool) -> bool:
    """Whether the cells past the second are more neighbours, and not weights or remarks."""
    extras = [cell for cells in body for cell in cells[2:] if cell]
    if not extras or is_expected:
        return bool(extras)
    heads = {cells[0] for cells in body}
    names = heads | {cells[1] for cells in body if len(cells) > 1}
    if len(heads) < len(body) or "{…}" in extras:
        return False
    if {_kind(cell) for cell in extras} - {_kind(name) for name in names}:
        return False
    if body[0][1:] == [str(len(body) - 1)] and len({len(cells) for cells in body[1:]}) == 1:
        return False  # the counts, and then edges with weights
    widths = {len(cells) for cells in body}
    if len(widths) == 1:
        seconds = {cells[1] for cells in body}
        is_relation = len(seconds) == 1 < len(body) and not seconds <= heads  # A knows B
        if is_relation or heads.isdisjoint([*seconds, *extras]):
            return False
    if len(widths) == 1 and all(map(is_number, extras)):
        arcs = {(cells[0], cell) for cells in body for cell in cells[1:]}
        is_regular = len(arcs) == len(body) * (len(body[0]) - 1)
        return is_regular and is_undirected(arcs)
    recurring = sum(cell in names for cell in extras)
    if len(widths) == 1:
        return 2 * recurring > len(extras) or all(len(cell) == 1 for cell in [*extras, *names])
    return recurring > 0 or len(widths) > 2 or all(len(cell) <= 2 for cell in extras)


def _kind(cell: str) -> str:
    return "whole" if cell.isdigit() else "number" if is_number(cell) else "word"
