"""Adjacency matrices: with names or without, square or two-mode."""

import re
import unicodedata

import numpy as np

from domset.readers.builder import Builder
from domset.readers.messages import ONE_SIDED, listed, quoted
from domset.readers.numerals import whole_spellings
from domset.readers.tables.headers import paired_columns
from domset.readers.tables.table import Layout, Table, cell_at
from domset.readers.text import is_number, number

_Cells = list[list[str]]
_MARKS = dict.fromkeys(("", "0", "-", "–", "—", ".", "inf", "infinity", "∞", "na", "nan"), 0.0)
_MARKS |= dict.fromkeys(("false", "no", "none", "null", "falsch", "faux", "falso"), 0.0)
_MARKS |= dict.fromkeys(("1", "x", "true", "yes", "✓", "wahr", "vrai", "verdadero", "vero"), 1.0)


def matrix_layout(rows: _Cells, is_whole: bool, header: bool | None, forced: bool) -> Layout | None:
    """Return the layout of these first rows as a matrix, or None if they look like a list."""
    rows = [_split_digits(cells) for cells in rows] if all(len(row) == 1 for row in rows) else rows
    first, body = rows[0], rows[1:]
    if header is not False and body:
        if _is_framed(first, body, is_whole):
            return Layout("matrix", header=True, row_names=True)
        is_full = max(map(len, body)) == len(first) == len(set(first)) and first[0]
        is_square = len(body) == len(first) if is_whole else _are_names(first)
        if is_full and is_square and _is_bare(body, is_whole):
            return Layout("matrix", header=True)
    if not header and _is_bare(rows, is_whole):
        return Layout("matrix")
    if header is not False and body and _is_named(first, body):
        return Layout("matrix", header=True, row_names=True)
    has_names = not any(value_of(cells[0]) is not None for cells in rows[-2:])
    values = [cells[1:] for cells in rows]
    if not header and has_names and len(values[0]) > 2 and _is_bare(values, is_whole):
        return Layout("matrix", row_names=True)
    if not forced:
        return None
    if header is None:
        header = not first[0] or any(value_of(cell) is None for cell in first[1:])
    has_corner = header and (not first[0] or len(first) != len(body))
    return Layout("matrix", header=header, row_names=has_names or has_corner)


def read(table: Table, layout: Layout, builder: Builder) -> None:
    skipped = layout.margin + layout.row_names
    heads = [(line, cell_at(cells, layout.margin)) for line, cells in table.rows_below(layout)]
    sample = [cells[layout.margin :] for _, cells in table.sample[layout.start :]]
    if len(sample) <= layout.header:
        raise table.broken("The matrix has no rows", table.sample[-1][0])
    columns = _column_names(sample[0], sample[1:], layout.row_names) if layout.header else None
    width = len(columns or _split_digits(sample[0])[layout.row_names :])
    names = [head for _, head in heads] if layout.row_names else None
    check_names(table, [(table.sample[layout.start][0], name) for name in columns or ()], "column")
    check_names(table, heads if names else [], "row")
    row_vertices, column_vertices = _vertices(names, columns, len(heads), width, builder)
    # A spreadsheet leaves zeros blank, but without names a short row is a mistake.
    may_be_short = layout.header and layout.row_names and _has_blanks(sample[1:])
    grid = [cells[layout.row_names :] for cells in sample[layout.header :]]
    apart = (value_of(c) for u, row in enumerate(grid) for v, c in enumerate(row) if c and u != v)
    diagonal = np.array([value_of(row[v]) for v, row in enumerate(grid) if v < len(row)])
    if absent := mark_of_no_edge(np.array([v for v in apart if v is not None]), diagonal):
        builder.notes.append(f"An entry of {absent:g} was taken to mean no edge.")
    if crossed := _crossed_out(grid):
        builder.notes.append(f"An entry of {quoted(crossed)} was taken to mean no edge.")
    for vertex, (line, cells) in zip(row_vertices, table.rows_below(layout), strict=True):
        entries = cells[skipped:] if layout.row_names else _split_digits(cells[skipped:])
        if len(entries) > width or (len(entries) < width and not may_be_short):
            raise table.broken(
                f"This row of the matrix has {len(entries)} entries, not {width}", line
            )
        joined = []
        for column in [at for at, cell in enumerate(entries) if cell not in ("0", crossed)]:
            if (value := value_of(entries[column])) is None:
                cause = f"Expected a number in the matrix, not {quoted(entries[column])}"
                raise table.broken(cause, line)
            if value and value != absent:
                joined.append(column_vertices[column])
                builder.weighted |= value != 1
                builder.signed |= value < 0
        builder.join_all([vertex], joined)
    builder.lists_both_ways = True
    if builder.signed:
        builder.notes.append("Negative entries were read as edges; write 0 where there is none.")
    if set(row_vertices).isdisjoint(column_vertices):
        builder.as_written = False
    elif not builder.is_symmetric():
        builder.notes.append(ONE_SIDED["matrix"])


def value_of(cell: str) -> float | None:
    return _MARKS[cell.lower()] if cell.lower() in _MARKS else number(cell.replace("−", "-"))


def mark_of_no_edge(entries: np.ndarray, diagonal: np.ndarray) -> float | None:
    """Find the value, such as -1 or 999, that means no edge in a matrix of costs with no 0."""
    found, counts = (part.tolist() for part in np.unique(entries, return_counts=True))
    if len(found) < 2 or 0 in found:
        return None
    if found[0] == -1 and found[1] > 0 and (found[1:] != [1] or set(diagonal) == {-1}):
        return -1
    if len(set(diagonal)) == 1 and diagonal[0] in found and diagonal[0] != 1:
        return float(diagonal[0])  # no vertex is joined to itself
    top, is_many = f"{found[-1]:.0f}", counts[-1] > 3
    is_huge = re.fullmatch(r"9{3,}|10{6,}|2147483647", top) and found[-1] > 10 * found[-2]
    is_large = re.fullmatch(r"9{2,}|10{2,}|32767|65535", top) and found[-1] > 3 * found[-2]
    is_mark = found[-2] > 0 and ((is_huge and counts[-1] > 1) or (is_large and is_many))
    return found[-1] if is_mark else None


def _crossed_out(rows: _Cells) -> str | None:
    """Return the letter x if it means no edge, as it does among lengths but not among blanks."""
    cells = {cell for u, row in enumerate(rows) for v, cell in enumerate(row) if u != v}
    words = [cell for cell in cells if not number(cell)]
    is_full = len({len(row) for row in rows}) == 1
    return words[0] if is_full and words in (["x"], ["X"]) and cells - {*words, "1"} else None


def odd_names(rows: list[str], columns: list[str]) -> str:
    """Return a note that lists the names that a matrix has only as a row or only as a column."""
    odd = [
        f"{listed(names)} has a {one} but no {other}"
        for one, other, own, others in (
            ("row", "column", rows, set(columns)),
            ("column", "row", columns, set(rows)),
        )
        if (names := [name for name in own if name not in others])
    ]
    return f"In the matrix, {', and '.join(odd)}; each name was taken to be a vertex of its own."


def _split_digits(cells: list[str]) -> list[str]:
    """Split a row that is written without separators, as 0110, into its digits."""
    return list(cells[0]) if len(cells) == 1 and not cells[0].strip("01") else cells


def _has_blanks(body: _Cells) -> bool:
    is_triangle = len({len(cells) for cells in body}) == len(body) > 2
    return is_triangle or any("" in cells for cells in body) or not any("0" in row for row in body)


def _are_names(cells: list[str]) -> bool:
    """Whether distinct cells are names, as opposed to a first row of distances."""
    return not all(map(is_number, cells[1:])) or all(map(str.isdigit, cells[1:]))


def _is_framed(first: list[str], body: _Cells, is_whole: bool) -> bool:
    """Whether the same names head the rows and the columns, though they may be numbers."""
    columns = _column_names(first, body, True)
    heads = {cells[0] for cells in body}
    if not heads <= set(columns) or len(heads) < len(body) or (is_whole and heads != set(columns)):
        return False
    if not first[0]:
        return len(columns) > 2 or all(set(cells[1:]) <= {"0", "1"} for cells in body)
    if len(columns) < 3 or any(len(cells) != len(columns) + 1 for cells in body):
        return False
    # A symmetric matrix also has its first row down its first column, under a corner of 0.
    is_binary = all(value_of(cell) in (0, 1) for cells in body for cell in cells[1:])
    has_corner = columns == first or not is_number(first[0])
    return len(set(columns)) == len(columns) and (is_binary or (has_corner and len(columns) > 3))


def _is_bare(rows: _Cells, is_whole: bool) -> bool:
    """Whether numbers alone make a matrix, and not an edge list with weights."""
    width = max(map(len, rows))
    if width < 3 or len(rows) < 2:
        return False
    if not rows[0][0] and len(set(rows[0])) == width:  # an empty corner, then names
        return False
    values = [[value_of(cell) for cell in cells] for cells in rows]
    flat = [value for row in values for value in row]
    is_even = all(len(cells) == width for cells in rows)
    if all(value in (0, 1) for value in flat):
        return any(is_number(cell) or len(cell) > 3 for cell in rows[0]) and rows[0][0] != ""
    if None in flat:  # a stray word in a large matrix is a fault to report, not a name
        return flat.count(None) == 1 and len(flat) > 8 and set(flat) == {0, 1, None}
    if not is_even or (len(rows) != width if is_whole else len(rows) > width):
        return width > 4 and is_even and 2 * flat.count(0) > len(flat)
    side = range(len(rows))
    is_symmetric = all(values[u][v] == values[v][u] for u in side for v in range(u))
    is_hollow = not any(values[v][v] for v in side)
    is_hollow |= is_symmetric and all(values[v][v] == -1 for v in side)
    return is_hollow or (width > 3 and (is_symmetric or 4 * flat.count(0) > len(flat)))


def _column_names(first: list[str], body: _Cells, row_names: bool) -> list[str]:
    """Return the names of the columns, whether or not the header has a corner above the rows."""
    lacks_corner = max(map(len, body)) > len(first) or first == [cells[0] for cells in body]
    return first if not row_names or (first[0] and lacks_corner) else first[1:]


def _is_named(first: list[str], body: _Cells) -> bool:
    columns = _column_names(first, body, True)
    heads = [cells[0] for cells in body]
    values = [value_of(cell_at(cells, at + 1)) for cells in body for at in range(len(columns))]
    if len(columns) < 2 or values.count(None) > len(values) // 8:
        return False
    is_binary = set(values) <= {0, 1, None}
    shared = len(set(columns) & set(heads))
    if len(set(columns)) < len(columns) and all(value_of(cell) is not None for cell in columns):
        return False
    if all(map(is_number, first)):
        return False
    if set(columns) == set(heads) and len(heads) == len(columns):
        return len(columns) > 2 or is_binary or not is_number(heads[0])
    if len(set(heads)) < len(heads):
        return shared > 1 and len(columns) > 2 and (is_binary or not is_number(columns[0]))
    has_corner = not first[0] or columns == first
    is_sparse = 4 * values.count(0) >= len(values)
    if len(columns) > 2 and shared > 1 and (is_binary or is_sparse or not is_number(heads[0])):
        return is_binary or len(columns) > 3 or not is_number(heads[0])
    if is_binary:
        return has_corner or len(columns) > 2 or not is_number(heads[0])
    is_wordy = not all(map(is_number, heads))
    if paired_columns(columns) and len(columns) < 4:
        return False
    return (is_sparse and len(columns) > 3) or (has_corner and is_wordy)


def check_names(table: Table, names: list[tuple[int, str]], what: str) -> None:
    seen = set()
    for line, name in names:
        if not name:
            raise table.broken(f"A {what} of the matrix has no name", line)
        if name in seen:
            raise table.broken(f"Two {what}s of the matrix are named {quoted(name)}", line)
        seen.add(name)


def _vertices(
    rows: list[str] | None, columns: list[str] | None, height: int, width: int, builder: Builder
) -> tuple[list[int], list[int]]:
    """The vertices of the rows and of the columns, which are the same unless it is two-mode."""
    if rows and columns and (spellings := whole_spellings({*rows, *columns})):
        rows, columns = ([spellings.get(name, name) for name in names] for names in (rows, columns))
    if rows and columns and height == width and _are_mangled(rows, columns):
        columns = rows
    if height == width and not (rows and columns):
        builder.is_nameless = not (rows or columns)
        rows = columns = rows or columns or [str(at + 1) for at in range(width)]
    rows = rows or [f"r{at + 1}" for at in range(height)]
    columns = columns or [f"c{at + 1}" for at in range(width)]
    if set(rows).isdisjoint(columns):
        builder.notes.append(
            f"The matrix has {height} rows and {width} columns that name different things, so it "
            "was read as two-mode, not as a square adjacency matrix: rows are joined to columns."
        )
    elif set(rows) != set(columns):
        builder.notes.append(odd_names(rows, columns))
    return list(map(builder.add_vertex, rows)), list(map(builder.add_vertex, columns))


def _are_mangled(rows: list[str], columns: list[str]) -> bool:
    """Whether the columns bear altered forms of the rows' names.

    R turns the column `1` into X1 or V1, and `New York` into New.York; people shorten it.
    """

    def plain(name: str) -> str:
        return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name))).casefold()

    def is_short_for(column: str, row: str) -> bool:
        return len(rows) > 2 and column.isalpha() and row.startswith(column)

    are_apart = set(rows).isdisjoint(columns)
    return all(
        plain(column) == plain(row)
        or column in (f"X{row}", f"V{row}")
        or (are_apart and is_short_for(plain(column), plain(row)))
        for row, column in zip(rows, columns, strict=True)
    )
