"""Shows the start of a file and what was guessed about it, so that a user can overrule that."""

import contextlib
from dataclasses import dataclass, replace
from itertools import islice

from domset.readers.choices import Columns, checked_choices
from domset.readers.content import Content
from domset.readers.detect import TABLE
from domset.readers.tables.kinds.distances import length_column
from domset.readers.tables.table import Table, cell_at
from domset.readers.tables.tabular import layout_of
from domset.readers.text import lines

_ROWS, _COLUMNS, _WIDTH = 8, 30, 120


@dataclass(frozen=True)
class Preview:
    """The first lines or rows of a file, and what was guessed about them.

    `columns` index the cells of `rows`; a workbook has no encoding.
    """

    format: str | None = None
    lines: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()  # of a table, from its header on, all equally long
    header: bool | None = None
    columns: tuple[int, int] | None = None
    encoding: str | None = None
    encoding_is_guess: bool = False
    lengths: str = ""  # the title of an edge list's column of numbers, which may be distances


def preview_of(
    content: Content, format: str | None, header: bool | None, columns: Columns | None
) -> Preview:
    """Return as much as can be shown of a file, however broken it is."""
    filled = (line for _, line in lines(content.text) if line.strip())
    shown = Preview(
        lines=tuple(map(_clipped, islice(filled, _ROWS))),
        encoding=content.encoding,
        encoding_is_guess=content.encoding_is_guess,
    )
    with contextlib.suppress(ValueError):
        choices = checked_choices(format, header, columns)
        if (kind := content.kind(choices)) != TABLE:
            return replace(shown, format=kind)
        table = content.first_graph().table(choices)
        shown = replace(shown, format=choices.format, rows=_first_rows(table, 0))
        layout = layout_of(table, choices)
        rows = _first_rows(table, layout.start, max(layout.columns or (0,)) + 1)
        ends = layout.columns if layout.format == "edgelist" else None
        if ends and layout.header and (column := length_column(table, layout)) is not None:
            shown = replace(shown, lengths=cell_at(table.header(layout), column))
        return replace(shown, format=layout.format, rows=rows, header=layout.header, columns=ends)
    return shown


def _first_rows(table: Table, start: int, least_width: int = 0) -> tuple[tuple[str, ...], ...]:
    rows = [cells for _, cells in table.sample[start:]]
    width = max(least_width, min(_COLUMNS, max(map(len, rows), default=0)))
    padded = ((cells[:width] + [""] * width)[:width] for cells in rows[:_ROWS])
    return tuple(tuple(map(_clipped, cells)) for cells in padded)


def _clipped(text: str) -> str:
    return text if len(text) <= _WIDTH else text[: _WIDTH - 1] + "…"
