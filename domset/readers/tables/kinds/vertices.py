"""A table of vertices beside the edges: labels, numbers, positions and isolated vertices."""

import numpy as np

from domset.errors import GraphError
from domset.graphs import geometry
from domset.readers.attributes import COSTS
from domset.readers.builder import Builder
from domset.readers.messages import counted, listed, quoted
from domset.readers.numerals import MISSING, whole_spellings
from domset.readers.tables import headers
from domset.readers.tables.kinds.points import degrees
from domset.readers.tables.table import Row, Table, cell_at
from domset.readers.tables.tidying.sideways import turned
from domset.readers.tables.titles import MAX_TITLE_ROWS, is_units
from domset.readers.text import is_number, whole

_MAX_KEY_COLUMNS = 12
_PLACES = ("town", "village", "site", "place", "location", "stadt", "ort", "ville", "ciudad")


def read_vertex_table(table: Table, builder: Builder, is_asked_for: bool) -> None:
    """Add the labels, numbers, positions and isolated vertices of a table to the builder.

    One that is not asked for is left alone if it does not name the vertices read so far.
    """
    rows = list(_fitted(table, builder).rows())
    known = builder.keys_by_name()
    column, keys = key_column(rows, known)
    if is_asked_for and (first := _first_position(rows, keys, known)) is not None:
        builder.notes.append(f"The table of vertices has no ids, so its rows count from {first}.")
        column, keys = 0, ["id", *map(str, range(first, first + len(rows) - 1))]
        rows = [(line, [key, *cells]) for key, (line, cells) in zip(keys, rows, strict=True)]
    named = {known[key] for key in keys if key in known}
    if not named or (2 * len(named) < len(builder.index) and not is_asked_for):
        cause = f"names none of the graph's vertices, such as {listed(list(builder.index)[:2])}"
        if is_asked_for:
            raise GraphError(f"The table of vertices {cause}.")
        builder.notes.append("The table of vertices was not read: it lacks most of the graph's.")
        return
    header, start = _header(rows, column, keys, known)
    if unlisted := [key for key in builder.index if key not in named]:
        builder.notes.append(f"The table of vertices lacks {listed(unlisted)}.")
    labels = [at for at, title in enumerate(header) if headers.names_a_label(title)]
    label = min(labels, key=lambda at: header[at].lower() != "label", default=None)
    if not header and all(len(cells) == 2 and not is_number(cells[1]) for _, cells in rows[start:]):
        label = 1 if column == 0 and keys[start].isdigit() else None
    titles = header
    if not header and all(len(cells) == 2 and is_number(cells[1]) for _, cells in rows[start:]):
        titles = ["", "weight"]
        builder.notes.append("The numbers beside the vertices were named 'weight'.")
    x, y, on_globe = headers.point_columns(header) or (None, None, False)
    seen: dict[str, list[str]] = {}
    before, spots = len(builder.index), {}
    for (line, cells), key in zip(rows[start:], keys[start:], strict=True):
        if not key or cells == header or (key not in known and headers.TOTAL.fullmatch(key)):
            continue
        if seen.setdefault(key, cells) != cells:
            raise table.broken(f"The table of vertices has two rows for {quoted(key)}", line)
        vertex = builder.add_vertex(
            known.get(key, key), None if label is None else cell_at(cells, label)
        )
        titled = enumerate(zip(titles, cells, strict=False))
        builder.describe(vertex, {t: c for at, (t, c) in titled if at not in (column, label, x, y)})
        if x is not None and y is not None:
            spots[vertex] = (degrees(cell_at(cells, x)), degrees(cell_at(cells, y)))
    points = np.array(list(spots.values()), float)
    if spots and (abs(points) < 1e100).all():
        drawn = geometry.flattened(points) if on_globe else points
        for vertex, point in zip(spots, drawn.tolist(), strict=True):
            builder.place(vertex, *point)
    if builder.coordinates is not None and len(builder.index) > before:
        raise GraphError(f"The vertex {quoted(list(builder.index)[before])} has no point.")
    added = [
        (label is not None and cell_at(seen.get(key, []), label)) or key
        for key in list(builder.index)[before:]
    ]
    names = f": {listed(added)}" * bool(added)
    isolated = counted(len(added), "isolated vertex", "isolated vertices")
    builder.notes.append(f"The table of vertices was read too, and added {isolated}{names}.")


def _fitted(table: Table, builder: Builder) -> Table:
    """The table upright; and the vertices of a bare matrix counted as the table counts them."""
    if builder.is_nameless:
        heads = {cells[0] for _, cells in table.rows()}
        numbers = [str(vertex) in heads for vertex in range(len(builder.index) + 1)]
        if all(numbers[:-1]) and not numbers[-1]:
            builder.count_from_zero()
    top = table.sample[0][1] if len(table.sample) == 2 else []
    return turned(table) if len(top) > 2 and builder.index.keys() <= set(top) else table


def key_column(rows: list[Row], known: dict[str, str]) -> tuple[int, list[str]]:
    """The column that names the most vertices; in a tie, the one with the fewest repeats."""
    candidates = []
    for at in range(min(_MAX_KEY_COLUMNS, max((len(cells) for _, cells in rows), default=1))):
        keys = [cell_at(cells, at) for _, cells in rows]
        spellings = whole_spellings(filter(is_number, keys))
        keys = [key if key in known else spellings.get(key, key) for key in keys]
        is_id = any(key and headers.names_an_id(key) for key in keys[:MAX_TITLE_ROWS])
        found = len(known.keys() & keys)
        is_titled = keys[:1] != [""] and "".join(keys[:1]).lower() not in COSTS
        candidates.append(
            ((is_id and 2 * found > len(known), found, len(set(keys)), is_titled), at, keys)
        )
    _, column, keys = max(candidates, key=lambda candidate: candidate[0])
    return column, keys


def _first_position(rows: list[Row], keys: list[str], known: dict[str, str]) -> int | None:
    """Return 0 or 1 if the vertices are the numbers of the table's rows, counted from there."""
    header = rows[0][1] if rows else []
    if not any(headers.names_a_label(title) or title.lower() in COSTS for title in header):
        return None
    if any(title and headers.names_an_id(title) for title in header):
        return None
    leading = {cells[0] for _, cells in rows[1:]}
    if header[0].lower() not in COSTS and all(map(str.isdigit, leading)):
        return None  # ids under another title, which may fail to match
    first = int("0" not in known)
    if not all((n := whole(key)) is not None and n < first + len(rows) - 1 for key in known):
        return None
    found = [key for key in keys[1:] if key in known]
    are_ids = len(set(found)) == len(found) and 2 * len(found) >= len(known)
    return None if are_ids and keys[0].lower() not in COSTS else first


def _header(
    rows: list[Row], column: int, keys: list[str], known: dict[str, str]
) -> tuple[list[str], int]:
    """The header, if there is one, and where the vertices start; the first may be isolated."""
    first = next(at for at, key in enumerate(keys) if key in known)
    body = [cells for _, cells in rows[first : first + 200]]
    width = max(len(list(filter(None, cells))) for cells in body)
    numeric = [c for c in range(len(body[0])) if all(is_number(cell_at(r, c) or "0") for r in body)]
    seen = {cell for cells in body for cell in cells}
    spaces = max(name.count(" ") for name in known)

    def is_title(at: int) -> bool:
        filled = len(list(filter(None, rows[at][1])))
        return filled < min(2, width) or (filled == 1 and keys[at].count(" ") > spaces + 1)

    def likeness(at: int) -> int:
        cells = rows[at][1]
        if is_title(at) or any(map(is_number, cells)):
            return 0
        if keys[at] and (headers.names_an_id(keys[at]) or headers.names_a_label(keys[at])):
            return 3
        if any(cell_at(cells, c) and not MISSING.fullmatch(cells[c]) for c in numeric):
            return 2
        is_apart = (
            width > 1 and len(body) > 2 and len(seen) < width * len(body) and seen.isdisjoint(cells)
        )
        is_under_title = at > 0 and is_title(at - 1) and rows[at][0] > rows[at - 1][0] + 1
        is_noun = headers.has_header_nouns(cells) or keys[at].lower() in _PLACES
        return int(is_noun or is_apart or is_under_title)

    above = range(min(first, MAX_TITLE_ROWS))
    if above and likeness(at := max(above, key=likeness)):
        return rows[at][1], at + 1 + (at + 1 < first and is_units(rows[at + 1][1]))
    return [], next((at for at in above if not is_title(at)), len(above))
