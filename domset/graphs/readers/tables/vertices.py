"""A table of vertices beside the edges: labels, numbers, positions and isolated vertices."""

import numpy as np

from domset.errors import GraphError
from domset.graphs import geometry
from domset.graphs.readers.builder import Builder
from domset.graphs.readers.messages import counted, listed, quoted
from domset.graphs.readers.numerals import whole_spellings
from domset.graphs.readers.tables import headers
from domset.graphs.readers.tables.points import degrees
from domset.graphs.readers.tables.table import Row, Table, cell_at
from domset.graphs.readers.tables.titles import MAX_TITLE_ROWS, is_units
from domset.graphs.readers.text import is_number

_MAX_KEY_COLUMNS = 12


def read_vertex_table(table: Table, builder: Builder, is_asked_for: bool) -> None:
    """One that is not asked for is left alone if it does not name the vertices read so far."""
    rows = list(table.rows())
    known = builder.keys_by_name()
    column, keys = key_column(rows, known)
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
        titled = enumerate(zip(header, cells, strict=False))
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
    isolated = counted(len(builder.index) - before, "isolated vertex", "isolated vertices")
    builder.notes.append(f"The table of vertices was read too, and added {isolated}.")


def key_column(rows: list[Row], known: dict[str, str]) -> tuple[int, list[str]]:
    """The column that names the most vertices; in a tie, not one that merely counts the rows."""
    candidates = []
    for at in range(min(_MAX_KEY_COLUMNS, max((len(cells) for _, cells in rows), default=1))):
        keys = [cell_at(cells, at) for _, cells in rows]
        spellings = whole_spellings(filter(is_number, keys))
        keys = [key if key in known else spellings.get(key, key) for key in keys]
        is_id = any(key and headers.names_an_id(key) for key in keys[:MAX_TITLE_ROWS])
        found = len(known.keys() & keys)
        candidates.append(
            ((is_id and 2 * found > len(known), found, bool(keys[:1] != [""])), at, keys)
        )
    _, column, keys = max(candidates, key=lambda candidate: candidate[0])
    return column, keys


def _header(
    rows: list[Row], column: int, keys: list[str], known: dict[str, str]
) -> tuple[list[str], int]:
    """The header, if there is one, and where the vertices start; the first may be isolated."""
    first = next(at for at, key in enumerate(keys) if key in known)
    body = [cells for _, cells in rows[first : first + 200]]
    above = [cells for _, cells in rows[: min(first, MAX_TITLE_ROWS)]]
    filled = [len(list(filter(None, cells))) for cells in above]
    least = min(2, max(len(list(filter(None, cells))) for cells in body))
    full = [at for at, count in enumerate(filled) if count >= least]
    titled = [at for at in full if headers.names_an_id(keys[at]) or headers.names_a_label(keys[at])]
    if not full:
        return [], first if first < MAX_TITLE_ROWS else 0
    at = (titled or full)[0]
    cells = above[at]
    numeric = [c for c in range(len(cells)) if all(is_number(cell_at(row, c)) for row in body)]
    is_data = any(is_number(cells[c]) for c in numeric) or any(map(is_number, cells))
    if not titled and (is_data or not (numeric or headers.names_things(cells) or at)):
        return [], at
    return cells, at + 1 + is_units(rows[at + 1][1])
