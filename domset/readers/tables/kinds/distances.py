"""Tables of distances: a square, either triangle, or a row for each pair of places."""

import math
import re
from itertools import pairwise, product

import numpy as np

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.messages import counted, listed, quoted
from domset.readers.numerals import MISSING, column_numbers
from domset.readers.tables import headers
from domset.readers.tables.columns import counts_rows
from domset.readers.tables.kinds.matrix import check_names, odd_names
from domset.readers.tables.table import Grid, Layout, Row, Table, cell_at
from domset.readers.text import is_number

_Placed = tuple[list[str], list[int], list[int]]  # the places, and those of the rows and columns
_Sides = tuple[list[str], list[str]]
_MAX_ROWS_ABOVE = 6
_NUMERAL = re.compile(r"[-+−]?[\d.,][\d.,'’ \xa0\u202f]*+(?:[eE][-+]?\d++)?")


def grid_of(table: Table, header: bool | None) -> Grid | None:
    """The table as rows and columns of places, if it can be one."""
    sample = table.sample
    if table.format or not (table.is_short or max(len(cells) for _, cells in sample) > 20):
        return None
    rows = sample if table.is_short else list(table.rows())
    for start in range(min(_MAX_ROWS_ABOVE, len(rows) - 1)):
        margin = min(next(at for at, cell in enumerate(cells) if cell) for _, cells in rows[start:])
        below = [(line, cells[margin:]) for line, cells in rows[start:]]
        for has_header, has_names in product((True, False), repeat=2):
            if header in (None, has_header) and (grid := _fit(below, start, has_header, has_names)):
                return grid
        filled = list(filter(None, rows[start][1]))
        if len(filled) > 1 and any(map(is_number, filled[1:-1] + filled[-1:] * (len(filled) < 4))):
            break  # no title
    return None


def is_unmistakable(grid: Grid) -> bool:
    """Whether a grid is full of distances, and could not as well list neighbours."""
    cells = [
        c for _, own, others, row in grid.rows for o, c in zip(others, row, strict=True) if o != own
    ]
    has_diagonal = all(own in others for _, own, others, _ in grid.rows)
    is_clear = has_diagonal or not all(map(str.isdigit, cells + grid.places))
    are_lengths = all(is_number(cell) and not _is_nought(cell) and cell[0] != "-" for cell in cells)
    return len(grid.places) > 2 and is_clear and are_lengths and len(set(cells)) > 1


def read_grid(table: Table, grid: Grid, builder: Builder) -> None:
    check_names(table, [(line, grid.places[place]) for line, place, _, _ in grid.rows], "row")
    check_names(table, [(table.sample[grid.start][0], name) for name in grid.places], "column")
    builder.notes += grid.notes
    for name in grid.places:
        builder.add_vertex(name)
    builder.check_room(len(grid.places) ** 2)
    rows = {place for _, place, _, _ in grid.rows}
    if grid.header and all(rows.isdisjoint(others) for _, _, others, _ in grid.rows):
        down = [name for at, name in enumerate(grid.places) if at in rows]
        across = [name for at, name in enumerate(grid.places) if at not in rows]
        corner = re.split(r"[/\\]", table.sample[grid.start][1][0])
        _assign_roles((down, across), (corner[:1] + down, corner[1:] + across), builder)
    value_of = _values({cell for *_, cells in grid.rows for cell in cells}, builder)
    lengths = np.full((len(grid.places),) * 2, np.nan)
    for line, place, others, cells in grid.rows:
        lengths[place, others] = [_length(cell, value_of, table, line) for cell in cells]
    np.fill_diagonal(lengths, np.nan)
    lower = np.tri(len(lengths), k=-1, dtype=bool)
    for half in (lower, lower.T):
        if not (lengths[half] > 0).any() and (lengths.T[half] > 0).any():
            lengths[half] = lengths.T[half]
    lengths = np.where(np.isnan(lengths), lengths.T, lengths)
    if not builder.sites:  # a client may well lie at a site
        _unlink_false_zeros(lengths, builder)
    pairs = np.argwhere(np.isfinite(lengths))
    if not np.array_equal(lengths, lengths.T, equal_nan=True):
        builder.notes.append("Some distances differ by direction; an edge takes the shorter.")
    builder.add_distances(pairs, lengths[np.isfinite(lengths)])


def read_pairs(table: Table, layout: Layout, builder: Builder) -> None:
    """Read rows of two places and their distance into the builder."""
    first, second = layout.ends
    if (column := length_column(table, layout)) is None:
        raise GraphError(
            "A radius needs a table of points (x and y, or latitude and longitude) or of "
            "distances; this is a list of edges with no column of distances."
        )
    rows = list(table.rows_below(layout))
    if header := table.header(layout):
        title = cell_at(header, column)
        builder.notes.append(f"Distances were read from the column {quoted(title)}.")
    value_of = _values({cell_at(cells, column) for _, cells in rows}, builder)
    lengths: dict[tuple[int, int], float] = {}
    for line, cells in rows:
        ends = [builder.add_vertex(name) for at in (first, second) if (name := cell_at(cells, at))]
        if len(set(ends)) == 2:
            length = _length(cell_at(cells, column), value_of, table, line)
            if length < lengths.get((ends[0], ends[1]), math.inf):
                lengths[ends[0], ends[1]] = length
    titles = [cell_at(header, at) for at in (first, second)]
    left, right = ({cell_at(cells, at) for _, cells in rows} - {""} for at in (first, second))
    are_titled = headers.site_score(titles[:1]) != headers.site_score(titles[1:])
    are_alike = not layout.header or headers.end_columns(titles) or headers.paired_columns(titles)
    is_full = len(lengths) == len(left) * len(right) > 4 and min(len(left), len(right)) > 1
    if left.isdisjoint(right) and (are_titled or is_full or not are_alike):
        sides = [name for name in builder.index if name in left], sorted(right)
        _assign_roles(sides, (titles[:1] + sides[0], titles[1:] + sides[1]), builder)
    elif are_titled and not are_alike:
        builder.doubt(
            f"{quoted(min(left & right))} stands under both {quoted(titles[0])} and "
            f"{quoted(titles[1])}, so all were read as places of one kind; name sites and clients "
            "differently to keep them apart."
        )
    builder.add_distances(np.array(list(lengths)).reshape(-1, 2), np.array(list(lengths.values())))


def _assign_roles(sides: _Sides, words: _Sides, builder: Builder) -> None:
    """Make one side the sites: the first, unless the `words` on the two sides say otherwise."""
    first, second = map(headers.site_score, words)
    sites, clients = sides if first >= second else sides[::-1]
    builder.sites = set(sites)
    builder.notes.append(
        f"The table was read as {counted(len(sites), 'site')} to choose from ({listed(sites, 2)}) "
        f"and {counted(len(clients), 'client')} to serve ({listed(clients, 2)})."
    )


def length_column(table: Table, layout: Layout) -> int | None:
    header, body = table.header(layout), table.body(layout)
    numeric = [
        at
        for at in range(min(30, max(map(len, body), default=0)))
        if at not in layout.ends
        and 2 * sum(bool(_NUMERAL.fullmatch(cell_at(cells, at))) for cells in body) >= len(body)
        and not (header and headers.names_an_index(cell_at(header, at)))
    ]
    titled = [at for at, title in enumerate(header) if headers.names_a_distance(title)]
    titled = [at for at in titled if at not in layout.ends]
    return next(iter([at for at in titled if at in numeric] or numeric or titled), None)


def _is_entry(cell: str) -> bool:
    return bool(_NUMERAL.fullmatch(cell)) or _is_gap(cell)


def _is_gap(cell: str) -> bool:
    return cell in ("x", "X", "*", "\\") or MISSING.fullmatch(cell) is not None


def _is_nought(cell: str) -> bool:
    return _is_gap(cell) or not re.search("[1-9]", cell.partition("e")[0])


def _fit(rows: list[Row], start: int, has_header: bool, has_names: bool) -> Grid | None:
    top, body = rows[0][1] if has_header else [], rows[has_header:]
    if not has_header and not has_names and not any(_is_entry(cells[-1]) for _, cells in body):
        # A road atlas has each name on the diagonal.
        body, has_names = [(line, [cells[-1], *cells[:-1]]) for line, cells in body], True
    heads = [cells[0] for _, cells in body] if has_names else []
    spelled = {head.casefold(): head for head in heads} | {head: head for head in heads}
    top = [spelled.get(name, spelled.get(name.casefold(), name)) for name in top]
    entries = [cells[has_names:] for _, cells in body]
    probe = [cell for cells in entries[:30] for cell in cells[:30]]
    if not probe or sum(not _is_entry(cell) for cell in probe) > len(probe) // 8:
        return None
    if all(map(is_number, top + heads)) and not (
        counts_rows(top[has_names:]) and counts_rows(heads)
    ):
        return None  # the numbers are distances, not names
    steps = {len(below) - len(above) for above, below in pairwise(entries)}
    slope = steps.pop() if steps in ({1}, {-1}) else 0
    if top and heads:
        placed = _by_names(top, heads, max(map(len, entries)))
    else:
        placed = _by_shape(heads or top, entries, slope)
    if placed is None:
        return None
    places, own, order = placed
    found = []
    for (line, _), place, cells in zip(body, own, entries, strict=True):
        others = order[len(order) - len(cells) :] if slope < 0 else order[: len(cells)]
        is_hollow = place not in others or _is_nought(cells[others.index(place)])
        if not is_hollow and not (top and heads and not is_number(heads[0])):
            return None
        found.append((line, place, others, cells))
    columns = [places[at] for at in order]
    is_odd = len(own) == len(order) < len(places) < 2 * len(own) and heads[1:] != columns[:-1]
    notes = (odd_names(heads, columns),) if is_odd and heads[:-1] != columns[1:] else ()
    return Grid(start, has_header, places, found, slope, notes)


def _by_names(top: list[str], heads: list[str], width: int) -> _Placed | None:
    has_corner = not top[0] or top[1:] == heads or (top[0] not in heads and len(top) > width)
    columns = top[has_corner:]
    shared = set(columns) & set(heads)
    is_corner = headers.site_score(top[:1]) or re.search(r"[/\\]|^$", top[0])
    is_crossed = is_corner or headers.is_series(columns)
    are_words = not any(map(is_number, heads + columns))
    is_two_mode = has_corner and is_crossed and are_words and len(columns) > 1 and not shared
    is_close = len(shared) >= max(1, min(len(columns), len(heads)) - max(1, len(heads) // 4))
    if width > len(columns) or len(set(columns)) < len(columns) or not (is_two_mode or is_close):
        return None
    is_shifted = columns[1:] == heads[:-1]  # a triangle without its empty first row
    places = list(dict.fromkeys(columns + heads if is_shifted else heads + columns))
    number = {name: at for at, name in enumerate(places)}
    return places, [number[name] for name in heads], [number[name] for name in columns]


def _by_shape(names: list[str], entries: list[list[str]], slope: int) -> _Placed | None:
    height, size = len(entries), max(map(len, entries))
    if slope:
        corner = -1 if slope > 0 else 0
        size += not all(cells and _is_nought(cells[corner]) for cells in entries)
    elif not any(cell for cells in entries for cell in cells[:1]):  # an upper triangle
        height += height == size - 1
    places = names or [str(at + 1) for at in range(size)]
    if len(set(places) - {""}) != size or not size - abs(slope) <= height <= size:
        return None
    first = size - height if slope > 0 else 0
    return places, list(range(first, first + len(entries))), list(range(size))


def _values(cells: set[str], builder: Builder) -> dict[str, int | float | None]:
    ordered = sorted(cells)
    return dict(zip(ordered, column_numbers(ordered, builder.notes), strict=True))


def _length(cell: str, value_of: dict[str, int | float | None], table: Table, line: int) -> float:
    """Return a cell's distance: NaN if it says nothing, and infinity if there is no way."""
    value = value_of[cell]
    if value == -1 or cell.lower().startswith(("inf", "∞")):
        return math.inf
    if value is None and _is_gap(cell):
        return math.nan
    if value is None or value < 0:
        raise table.broken(f"Expected a distance, not {quoted(cell)}", line)
    return value


def _unlink_false_zeros(lengths: np.ndarray, builder: Builder) -> None:
    """Take distances of 0 for missing links, unless the places really coincide.

    Places that are 0 apart are about equally far from the rest; otherwise 0 means no road.
    """
    known = np.where(np.isfinite(lengths), lengths, 0)
    slack = known.max(initial=0) / 10
    if any(abs(known[u] - known[v]).max() > slack for u, v in np.argwhere(lengths == 0)[:1000]):
        lengths[lengths == 0] = np.inf
        builder.notes.append("A distance of 0 between two places was taken to mean no link.")
