"""Tables of points: x and y, or latitude and longitude."""

import re

import numpy as np

from domset.graphs.places import MAX_COORDINATE
from domset.readers.builder import Builder
from domset.readers.messages import quoted
from domset.readers.numerals import column_numbers
from domset.readers.tables import headers
from domset.readers.tables.columns import chosen_columns
from domset.readers.tables.table import Choices, Layout, Table, cell_at
from domset.readers.tables.titles import MAX_TITLE_ROWS, is_units
from domset.readers.text import is_number, number

_SEXAGESIMAL = re.compile(
    r"""([NSEW]?)\s*+([-+−]?)([\d.,]++)\s*+[°º]?\s*+
    (?:([\d.,]++)\s*+['′’]\s*+)?(?:([\d.,]++)\s*+(?:["″”]|'')\s*+)?([NSEW]?)""",
    re.VERBOSE,
)


def headed_layout(table: Table, choices: Choices) -> Layout | None:
    """The layout, if a header names the coordinates."""
    if choices.header is False or table.format:
        return None
    for at, (_, header) in enumerate(table.sample[:MAX_TITLE_ROWS]):
        if headers.end_columns(header):
            return None
        if not (found := headers.point_columns(header)):
            continue
        x, y, on_globe = found
        body = [cells for _, cells in table.sample[at + 1 :]]
        # R leaves the row names out of its header.
        shift = bool(body) and all(len(row) == len(header) + 1 for row in body)
        if shift and any(is_number(row[0]) and row[0] != str(n) for n, row in enumerate(body, 1)):
            raise table.broken("The rows have more cells than the header", table.sample[at + 1][0])
        header, x, y = [""] * shift + header, x + shift, y + shift
        if {header[x], header[y]} <= {cells[0] for cells in body}:
            return None  # a matrix with vertices named x and y
        if not choices.wants_places and _may_be_graph(header, body, x, y, on_globe):
            return None
        filled = [cells for cells in body if degrees(cell_at(cells, x)) is not None]
        if (filled and 2 * len(filled) >= len(body)) or (on_globe and choices.wants_places):
            return Layout("points", at, True, columns=(x, y), on_globe=on_globe)
    return None


def bare_layout(table: Table, choices: Choices) -> Layout | None:
    """The layout, if the rows are two numbers, perhaps after a name, under no header we know."""
    rows = [cells for _, cells in table.sample]
    if not rows or table.format:
        return None
    start = int(rows[0] == [str(len(rows) - 1)])  # the count of points
    rows, header = rows[start:], choices.header
    if header is None:
        header = len(rows) > 1 and not is_number(rows[0][-1])
    body = rows[header:]
    if choices.columns:
        columns = chosen_columns(choices, rows[0], len(rows[0]))
        found = headers.point_columns(rows[0]) if header else None
        on_globe = found is not None and found[2] and set(found[:2]) == set(columns)
        columns = found[:2] if found and on_globe else columns
        return Layout("points", start, header, columns=columns, on_globe=on_globe)
    if not body or {len(cells) for cells in body} not in ({2}, {3}):
        return None
    x = len(body[0]) - 2
    if not all(is_number(cell) for cells in body for cell in cells[x:]):
        return None
    heads = [cells[0] for cells in body]
    is_named = bool(x) and len(set(heads)) == len(heads)
    has_fractions = any((number(cells[x]) or 0) % 1 for cells in body)
    if not choices.wants_places:
        is_fractional = all(
            2 * sum(bool((number(c[at]) or 0) % 1) for c in body) > len(body) for at in (x, x + 1)
        )
        recurs = not set(heads).isdisjoint(cells[1] for cells in body)
        if not ((is_named or not x) and is_fractional and len(body) > 2) or recurs:
            return None
    elif x and choices.format != "points" and not has_fractions:
        # Otherwise the rows are two numbered places and their distance.
        seconds = {cells[1] for cells in body}
        if not is_named or (len(seconds - set(heads)) <= 1 < len(seconds)):
            return None
    note = f"Columns {x + 1} and {x + 2} were read as x and y; for degrees, head them lat and lon."
    return Layout("points", start, header, columns=(x, x + 1), notes=(note,))


def read(table: Table, layout: Layout, builder: Builder) -> None:
    header = table.header(layout)
    rows = list(table.rows_below(layout))
    rows = [row for row in rows[bool(rows) and is_units(rows[0][1]) :] if row[1] != header]
    if not rows:
        raise table.broken("The table is empty below its header", table.sample[-1][0])
    x, y = layout.ends
    if header and all(len(cells) == len(header) + 1 for _, cells in rows):
        header = ["", *header]
    for line, cells in rows if header else ():
        if len(cells) > len(header) and all(map(str.isdigit, cells[-2:])):
            raise table.broken("This row has more cells than the header", line)
    axes = []
    for column, what, most in ((x, "longitude", 360), (y, "latitude", 90)):
        cells = [cell_at(cells, column) for _, cells in rows]
        values = list(map(degrees, cells)) if layout.on_globe else _coordinates(cells)
        if not layout.on_globe:
            what, most = "x" if column == x else "y", int(MAX_COORDINATE)
        for (line, _), cell, value in zip(rows, cells, values, strict=True):
            if value is None:
                found = f"not {quoted(cell)}" if cell else "but the cell is empty"
                raise table.broken(f"Expected a number for the {what}, {found}", line)
            if abs(value) > most:
                raise table.broken(f"The {what} {quoted(cell)} is outside ±{most:g}", line)
        axes.append(values)
    if "z" in map(str.lower, header):
        builder.notes.append("The column z plays no part in the distances.")
    if not layout.on_globe and not layout.notes and _may_be_degrees(np.array(axes, float)):
        builder.notes.append("x and y were read as a plane; for degrees, head them lon and lat.")
    body = [cells for _, cells in rows]
    key, label = _name_columns(header, body, (x, y))
    for at, cells in enumerate(body, 1):
        name = str(at) if key is None else cells[key]
        vertex = builder.add_vertex(name, None if label is None else cell_at(cells, label))
        titled = enumerate(zip(header, cells, strict=False))
        builder.describe(vertex, {t: c for i, (t, c) in titled if i not in (x, y, key, label)})
    builder.coordinates, builder.on_globe = np.array(axes, float).T, layout.on_globe


def degrees(cell: str) -> float | None:
    """Parse an angle in decimal degrees, or in degrees, minutes and seconds.

    >>> degrees("38,5"), degrees("9°30′W")
    (38.5, -9.5)
    """
    if (plain := number(cell)) is not None or not (parts := _SEXAGESIMAL.fullmatch(cell)):
        return plain
    before, sign, *sizes, after = parts.groups()
    values = [number(size or "0") for size in sizes]
    if None in values:
        return None
    value = sum((size or 0) / 60**place for place, size in enumerate(values))
    return -value if sign in ("-", "−") or (before or after) in ("S", "W") else value


def _may_be_degrees(axes: np.ndarray) -> bool:
    """Whether x and y look like degrees: they have fractions, and huddle far from the origin."""
    reach = abs(axes).max(axis=1)
    is_huddled = 2 * np.ptp(axes, axis=1).max() < reach.max()
    return bool((reach <= (180, 90)).all() and is_huddled and (axes % 1).any(axis=1).all())


def _coordinates(cells: list[str]) -> list[float | None]:
    """Parse a column of coordinates, in which a lone comma marks decimals."""
    plain = list(map(number, cells))
    return [*column_numbers(cells, [])] if None in plain else plain


def _may_be_graph(header: list[str], body: list[list[str]], x: int, y: int, on_globe: bool) -> bool:
    """Whether a table with columns x and y may still be an edge list or a matrix."""
    if len(body) == len(header) and all(set(cells) <= {"0", "1"} for cells in body):
        return True
    others = [at for at in range(min(len(header), 10)) if at not in (x, y)]
    words = [
        {cell_at(row, at) for row in body if not is_number(cell_at(row, at) or "0")}
        for at in others
    ]
    has_ends = headers.paired_columns([header[at] for at in others[:2]]) and min(x, y) > 1
    if has_ends and not any(map(headers.names_a_label, header)):
        return True
    if words[1:] and 3 * len(words[0] & words[1]) >= len(words[0]) > 0:
        first, second = others[:2]
        if not any(row[first] == cell_at(row, second) for row in body if row[first:]):
            return True
    if on_globe:
        return False
    pairs = [(cell_at(cells, x), cell_at(cells, y)) for cells in body]
    if min(x, y) or not all(u.isdigit() and v.isdigit() and u != v for u, v in pairs):
        return False
    return len(header) <= 3 and not {u for u, _ in pairs}.isdisjoint(v for _, v in pairs)


def _name_columns(
    header: list[str], body: list[list[str]], axes: tuple[int, int]
) -> tuple[int | None, int | None]:
    """The column of ids, if there is one, and the column of names."""
    width = min(30, max(map(len, body)))
    columns = {at: [cell_at(row, at) for row in body] for at in range(width) if at not in axes}
    columns = {at: cells for at, cells in columns.items() if any(cells)}
    distinct = [at for at, cells in columns.items() if len(set(cells) - {""}) == len(body)]
    wordy = [at for at, cells in columns.items() if not any(map(is_number, cells))]
    titled = [at for at in columns if headers.names_a_label(cell_at(header, at))]
    ids = [at for at in distinct if headers.names_an_id(cell_at(header, at))]
    first_words = [at for at in wordy if at in distinct or not (ids or at)]
    # A first column that is mostly repeats, such as a country, groups the places.
    varied = [at for at in first_words if 2 * len(set(columns[at])) > len(body)]
    label = next(iter(titled or varied or first_words), None)
    return next(iter(ids), None), label
