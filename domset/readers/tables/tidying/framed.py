"""Cuts the graph out of a busier sheet: captions, an index, totals, a column of remarks."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain, islice

from domset.readers.attributes import COSTS
from domset.readers.messages import listed
from domset.readers.numerals import MISSING
from domset.readers.tables import headers
from domset.readers.tables.kinds.matrix import value_of
from domset.readers.tables.table import Row, Table, cell_at, trimmed
from domset.readers.tables.titles import is_units
from domset.readers.text import is_number

_MAX_ROWS_ABOVE = 10
_REMARK = re.compile(r"(?:notes?|sources?|data|quelle|fuente|legend|key) ?: \S", re.IGNORECASE)
_SUMMARY = re.compile(r"(?:average|mean|median|count|(?:min|max)(?:imum)?):?", re.IGNORECASE)
_ABOUT_A_SITE = re.compile("address|note|remark|comment|description|owner", re.IGNORECASE)
_MARGINAL = re.compile(rf"|{headers.TOTAL.pattern}|degree|all", re.IGNORECASE)


def without_asides(table: Table) -> Table:
    """Drop the rows of an edge list or a matrix that are about it, and no part of it."""
    return _without_totals(_without_remarks(_without_units(_without_row_of_names(table))))


def with_header_of_points(table: Table) -> Table:
    """Turn a comment such as numpy's `# lat,lon` into the table's header."""
    titles = re.split(r"[\s,;]+", table.comments[-1].lstrip("#% ")) if table.comments else []
    if not (headers.point_columns(titles) and table.sample):
        return table
    line, first = table.sample[0]
    if len(first) != len(titles) or not is_number(first[-1]):
        return table
    return replace(table, rows=lambda: chain([(line - 1, titles)], table.rows()))


def _without_row_of_names(table: Table) -> Table:
    """Turn a row that names all the vertices, above the pairs, into a table of vertices."""
    (line, names), *below = [
        row for row in table.sample if row[1][1:] and row[1][0][:1].isalpha()
    ] or [(0, [])]
    ends = {name for _, cells in below for name in cells[:2]}
    are_pairs = len(below) > 2 and {len(cells) for _, cells in below} in ({2}, {3})
    is_counted = (
        line and line > table.sample[0][0] and table.sample[0][1][0] == str(len(set(names)))
    )
    if not (is_counted and are_pairs and len(names) > 3 and ends <= set(names)):
        return table
    vertices = Table(lambda: ((line, [name]) for name in ["id", *names]))
    return replace(table, rows=lambda: (r for r in table.rows() if r[0] != line), vertices=vertices)


def _without_remarks(table: Table) -> Table:
    """Drop what follows an edge list: `Source: the county`, or `Average,,3`."""
    rows = table.sample
    names_ends = any(headers.end_columns(cells) for _, cells in rows[:_MAX_ROWS_ABOVE])
    if not (table.is_short and names_ends):
        return table
    stop = len(rows)
    while stop > 2 and _is_remark(rows[stop - 1][1]):
        stop -= 1
    names = {cell for _, cells in rows[:stop] for cell in cells}
    if stop == len(rows) or any(cells[0] in names for _, cells in rows[stop:]):
        return table
    note = f"The remarks from {table.unit} {rows[stop][0]} on were skipped."
    return table.with_rows(lambda: iter(rows[:stop]), note)


def _is_remark(cells: list[str]) -> bool:
    if len(cells) == 1:
        return _REMARK.match(cells[0]) is not None
    return not cells[1] and is_number(cells[-1]) and _SUMMARY.fullmatch(cells[0]) is not None


def _without_totals(table: Table) -> Table:
    """Drop a last row of totals, and the last column too if it holds them."""
    if not table.is_short or len(table.sample) < 4:
        return table
    *above, (line, last) = table.sample
    is_sum = headers.TOTAL.fullmatch(last[0]) and all(is_number(cell) for cell in last[1:] if cell)
    if not is_sum or any(last[0] in cells for _, cells in above[1:]):
        return table
    header = above[0][1]
    width = len(header) - 1 if len(header) > 3 and headers.TOTAL.fullmatch(header[-1]) else None
    rows = [(at, kept) for at, cells in above if (kept := trimmed(cells[:width]))]
    note = f"The totals on {table.unit} {line} were skipped."
    return table.with_rows(lambda: iter(rows), note)


def _without_units(table: Table) -> Table:
    """Drop a row under the header that gives the units or the types of the columns."""
    rows = [cells for _, cells in table.sample]
    above = range(1, min(_MAX_ROWS_ABOVE, len(rows) - 1))
    at = next((at for at in above if _gives_units(rows[at - 1], rows[at], rows[at + 1 :])), None)
    if at is None:
        return table
    line = table.sample[at][0]
    note = f"The units on {table.unit} {line} were skipped."
    return table.with_rows(lambda: (row for row in table.rows() if row[0] != line), note)


def _gives_units(header: list[str], cells: list[str], body: list[list[str]]) -> bool:
    if any(map(is_number, header + cells)) or len(header) < max(2, len(cells), len(body[0])):
        return False
    ends = headers.end_columns(header)
    names = [cell_at(cells, column) for column in ends or (0, 1)]
    if any(name in row for name in names if name for row in body):
        return False
    for column, cell in enumerate(cells):
        below = [row[column] for row in body if cell_at(row, column)]
        if below and all(map(is_number, below)) and not MISSING.fullmatch(cell):
            is_no_edge = is_units([cell]) or is_units(names) or names[0] == names[1]
            return is_units(cells) or bool(ends and (is_no_edge or headers.end_columns(cells)))
    are_blank = all(re.fullmatch(r"[-–—]++|[(\[].*", name) for name in names)
    return bool(ends) and is_units(cells) and (are_blank or names[0] == names[1])


def without_columns_of_text(table: Table) -> Table:
    """Drop the remarks beside a table of sites against clients.

    Text before the numbers may be the second end of an edge, so there its title must tell.
    """
    if table.format or not table.is_short or len(table.sample) < 3:
        return table
    header, *body = (cells for _, cells in table.sample)
    sites = {cells[0] for cells in body}
    columns = {at: [cell_at(cells, at) for cells in body] for at in range(1, len(header))}
    texts = [at for at, cells in columns.items() if _is_text(cells)]
    kept = [at for at, cells in columns.items() if any(map(is_number, cells))]
    clients = [header[at] for at in kept]
    are_names = len(sites) == len(body) and not any(map(is_number, [*sites, *header]))
    if not (texts and are_names) or len(clients) < 3:
        return table
    is_aside = all(at > kept[-1] or _ABOUT_A_SITE.search(header[at]) for at in texts)
    if not (is_aside and sites.isdisjoint(header) and _are_clients(clients, header)):
        return table
    rows = [
        (line, trimmed([cell for at, cell in enumerate(cells) if at not in texts]))
        for line, cells in table.sample
    ]
    note = f"Columns of text were skipped ({listed([header[at] for at in texts])})."
    return table.with_rows(lambda: (row for row in rows if row[1]), note)


def _are_clients(titles: list[str], header: list[str]) -> bool:
    """Whether columns of numbers are headed by names, and not by what the numbers are."""
    has_values = any(title.lower() in COSTS or headers.names_a_distance(title) for title in titles)
    if has_values or headers.end_columns(header) or headers.point_columns(header):
        return False
    has_nouns = headers.has_header_nouns(titles) or headers.site_score(titles)
    is_of_sites = headers.site_score(header[:1]) > 0 and not headers.paired_columns(header)
    return headers.is_series(titles) or (is_of_sites and not has_nouns)


def _is_text(cells: list[str]) -> bool:
    return not any(map(is_number, cells)) and not all(map(MISSING.fullmatch, cells))


def inner_matrix(table: Table) -> Table:
    """The part where the same names run along a row and down a column, or else the table."""
    table = _with_columns_named(table)
    for at, (_, header) in enumerate(table.sample[:_MAX_ROWS_ABOVE]):
        names = {cell for cell in header if not _MARGINAL.fullmatch(cell) and not is_number(cell)}
        if len(names) < 3 or not table.is_short:
            continue
        body = [cells for _, cells in table.sample[at + 1 :]]
        for side in (0, 1, 2, len(header) - 1, len(header)):
            heads = [cell_at(cells, side) for cells in body]
            inner = [cells for cells in body if cell_at(cells, side) in names]
            if len(inner) < 3 or not all(h in names or _MARGINAL.fullmatch(h) for h in heads):
                continue
            shared = names.intersection(heads)
            kept = [column for column, cell in enumerate(header) if cell in shared]
            others = set(range(len(header))) - {side, *kept}
            has_extras = at or side or others or len(inner) < len(body)
            is_square = len(kept) == len(inner) and side not in kept and max(map(len, inner)) > 1
            is_numeric = all(value_of(cell_at(inner[0], c)) is not None for c in kept)
            is_matrix = has_extras and is_square and is_numeric
            if is_matrix and all(_is_extra(header, inner, column) for column in others):
                return _cut(table, at, side, kept)
    return table


def _with_columns_named(table: Table) -> Table:
    """Name the columns of a class list, `No, Name, 1, 2, 3`, after the rows of those numbers."""
    if len(table.sample) < 4 or not table.is_short:
        return table
    (top, header), *body = table.sample
    names = [cell_at(cells, 1) for _, cells in body]
    numbers = [cells[0].rstrip(".") for _, cells in body]
    if header[2:] != numbers or not all(map(str.isdigit, numbers)) or any(map(is_number, names)):
        return table
    rows = [(top, ["", *names]), *((line, cells[1:] or [""]) for line, cells in body)]
    return replace(table, rows=lambda: iter(rows)) if all(names) else table


def _is_extra(header: list[str], body: list[list[str]], column: int) -> bool:
    """Whether a column is clearly no vertex, unlike one whose row is merely missing."""
    cells = [cell_at(row, column) for row in body]
    is_index = len(set(cells)) == len(cells) > 2 and all(map(str.isdigit, cells)) and column == 0
    return is_index or bool(_MARGINAL.fullmatch(header[column])) or None in map(value_of, cells)


def _cut(table: Table, start: int, side: int, kept: list[int]) -> Table:
    line, header = table.sample[start]
    names = [header[column] for column in kept]

    def rows() -> Iterator[Row]:
        yield line, ["", *names]
        for below, cells in islice(table.rows(), start + 1, None):
            if cell_at(cells, side) in names:
                yield below, [cells[side], *(cell_at(cells, column) or "0" for column in kept)]

    note = f"Only the matrix of {len(names)} names was read, not the rows and columns around it."
    return table.with_rows(rows, note)
