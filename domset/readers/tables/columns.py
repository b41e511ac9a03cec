"""Finds the two columns of an edge list that hold the ends."""

from dataclasses import replace

from domset.errors import GraphError
from domset.readers.messages import listed, quoted
from domset.readers.tables import headers
from domset.readers.tables.table import Choices, Layout, Table, cell_at
from domset.readers.text import is_number
from domset.readers.typed.words import split_names

_Cells = list[list[str]]


def with_columns(
    layout: Layout, table: Table, rows: _Cells, margin: int, choices: Choices
) -> Layout:
    header = rows[0] if layout.header else []
    body = rows[layout.header :]
    width = max(map(len, rows))
    # R leaves the row names out of its header.
    shift = int(bool(header and body) and all(len(cells) == len(header) + 1 for cells in body))
    if shift and counts_rows([cells[0] for cells in body]) and table.unit == "line":
        header = ["", *header]
    if choices.columns:
        columns = chosen_columns(choices, [""] * margin + header, margin + width)
        return replace(layout, columns=columns)
    commented = _header_in_comment(table, width) if not header else []
    named = headers.end_columns(header or commented) or headers.paired_columns(header)
    first, second = named or _likeliest_columns(header, body, width)
    others = [column for column in range(width) if column not in (first, second)]
    notes: tuple[str, ...] = ()
    if others and (header or table.has_header is None):
        titles = [cell_at(header, column) or f"column {margin + column + 1}" for column in others]
        ends = listed([header[first], header[second]]) if max(first, second) < len(header) else ""
        ends = ends.replace("', '", "' and '") or f"{margin + first + 1} and {margin + second + 1}"
        notes = (
            f"Edges were read from columns {ends}; "
            f"weights and other values were dropped ({listed(titles)}).",
        )
    elif others:
        notes = ("Edge weights were dropped.",)
    doubt = "" if named else _doubt_of_skipped_names(header, body, first)
    return replace(layout, columns=(margin + first, margin + second), notes=notes, doubt=doubt)


def _doubt_of_skipped_names(header: list[str], body: _Cells, first: int) -> str:
    """Return a doubt if each row begins with a name of its own, which a guess has passed over."""
    names = [cell_at(cells, 0) for cells in body]
    are_names = all(names) and not any(map(is_number, names)) and len(set(names)) == len(names)
    if first and header and are_names and not headers.names_an_index(header[0]):
        return (
            f"The names under {quoted(header[0])} were dropped, though they may be the vertices. "
            "If the numbers are distances, give a radius."
        )
    return ""


def chosen_columns(choices: Choices, header: list[str], width: int) -> tuple[int, int]:
    first, second = (_column(wanted, header, width) for wanted in choices.columns or ())
    if first == second:
        raise GraphError("The two ends of an edge need two different columns.")
    return first, second


def _column(wanted: int | str, header: list[str], width: int) -> int:
    if isinstance(wanted, int):
        if wanted >= width:
            raise GraphError(f"A chosen column is past the last: the table has {width}.")
        return wanted
    for cells, key in ((header, wanted), ([cell.casefold() for cell in header], wanted.casefold())):
        if key in cells:
            return cells.index(key)
    found = f"the header has {listed(header, 12)}" if header else "the table has no header"
    raise GraphError(f"No column is named {quoted(wanted)}; {found}.")


def _header_in_comment(table: Table, width: int) -> list[str]:
    last = table.comments[-1].lstrip("#% ") if table.comments else ""
    cells = split_names(last)
    return cells if len(cells) == width else []


def _likeliest_columns(header: list[str], body: _Cells, width: int) -> tuple[int, int]:
    """The first two, unless the first only counts rows or the names recur in another pair."""
    columns = {at: [cell_at(cells, at) for cells in body] for at in range(min(width, 10))}
    used = [at for at, values in columns.items() if any(values)]
    if len(used) < 3:
        return (used[0], used[1]) if len(used) == 2 else (0, 1)
    a, b, c = used[:3]
    is_wordy = {at: not all(map(is_number, filter(None, columns[at]))) for at in (a, b, c)}

    def shared(one: int, other: int) -> float:
        left, right = set(columns[one]) - {""}, set(columns[other]) - {""}
        return len(left & right) / max(len(left), len(right))

    is_index = counts_rows(columns[a]) and is_wordy[b] and is_wordy[c]
    if header and headers.names_an_index(cell_at(header, a)):
        is_unique = len(set(columns[a])) == len(body)
        is_index |= not cell_at(header, a) or (is_unique and shared(b, c) >= shared(a, b))
    if is_index:
        return b, c
    if not shared(a, b):
        if shared(b, c) >= 0.3 and (is_wordy[b] or is_wordy[a]):
            return b, c
        if shared(a, c) >= 0.3 and is_wordy[b] and (is_wordy[c] or len(set(columns[b])) == 1):
            return a, c
    return a, b


def counts_rows(values: list[str]) -> bool:
    return any(values == [str(at + first) for at in range(len(values))] for first in (0, 1))
