"""Parts a column that holds two things: the ends of an edge, or the coordinates of a point."""

import re
from collections.abc import Iterator

import numpy as np

from domset.readers.messages import quoted
from domset.readers.tables.headers import end_columns, names_a_label, paired_columns, point_columns
from domset.readers.tables.table import Row, Table, cell_at

_INTERACTION = re.compile(r"(.+?) \([^()]++\) (.+)")  # Cytoscape's name for an edge
_WKT = re.compile(r"POINT ?\((-?\d++(?:\.\d++)?) (-?\d++(?:\.\d++)?)\)", re.IGNORECASE)
_PAIR = re.compile(r"[(\[]?(-?\d++\.\d++), ?(-?\d++\.\d++)[)\]]?")
_PLACE = re.compile(r"coord|location|position|gps|lat", re.IGNORECASE)


def with_cells_parted(table: Table, wants_places: bool) -> Table:
    if len(table.sample) < 2:
        return table
    (top, header), *body = table.sample
    if end_columns(header) or paired_columns(header) or point_columns(header):
        return table
    # A third column of places may be data on the edges.
    is_of_things = wants_places or any(map(names_a_label, header[:2])) or "interaction" in header
    for column, title in enumerate(header[: 100 if is_of_things else 2]):
        if found := _parts(header, title, [cell_at(cells, column) for _, cells in body]):
            pattern, titles = found
            break
    else:
        return table

    def rows() -> Iterator[Row]:
        for line, cells in table.rows():
            parts = titles
            if line != top:
                if not (match := pattern.fullmatch(cell := cell_at(cells, column))):
                    cause = f"Expected {' and '.join(titles)}, not {quoted(cell)}"
                    raise table.broken(cause, line)
                parts = match[1], match[2]
            yield line, [*cells[:column], *parts, *cells[column + 1 :]]

    note = f"The column {quoted(title)} was read as {' and '.join(titles)}."
    return table.with_rows(rows, note)


def _parts(
    header: list[str], title: str, cells: list[str]
) -> tuple[re.Pattern[str], tuple[str, str]] | None:
    is_name = title in ("name", "shared name") and "interaction" in header
    if is_name and all(map(_INTERACTION.fullmatch, cells)):
        return _INTERACTION, ("source", "target")
    if _WKT.fullmatch(cells[0]) and not _WKT.fullmatch(title):
        pattern, titles = _WKT, ("lon", "lat")
    elif _PAIR.fullmatch(cells[0]) and _PLACE.search(title):
        is_lon_first = title.lower().startswith(("lon", "lng"))
        pattern, titles = _PAIR, ("lon", "lat") if is_lon_first else ("lat", "lon")
    else:
        return None
    if sum(bool(pattern.fullmatch(cell)) for cell in cells) < len(cells) / 2:
        return None
    points = [match.groups() for match in map(pattern.fullmatch, cells) if match]
    reach = dict(zip(titles, abs(np.array(points, float)).max(axis=0), strict=True))
    are_degrees = reach["lon"] <= 180 and reach["lat"] <= 90
    return pattern, titles if are_degrees else ("x", "y")
