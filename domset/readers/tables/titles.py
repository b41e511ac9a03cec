"""Finds the rows that stand above a table: a title, a date, or the order of a matrix."""

import re

from domset.readers.tables.headers import looks_like_header, paired_columns
from domset.readers.tables.table import Table
from domset.readers.text import is_number

MAX_TITLE_ROWS = 20
_NUMBERED = re.compile(
    r"(?:graph|network|homework|exercise|problem|example|question|task|figure|sheet) #?[\d.]++\w?",
    re.IGNORECASE,
)
_UNIT = re.compile(
    r"[-–—/]*+|[(\[].*[)\]]|(?:in )?(?:[kcm]?m|mi|miles?|ft|min|minutes|h|hours|s|sec|ms|kg|%|°"
    r"|deg|degrees?|°[NE]|[$€£]|eur|usd|gbp|[kMG](?:W|V|VA|bps|bit/s)|km/h|ohms?|p\.?u\.?|units?:?"
    r"|met(?:er|re)s|text|string|str|int|integer|float|double|number|numeric|name|id|n/?a|none)",
    re.IGNORECASE,
)


def is_units(cells: list[str]) -> bool:
    """Whether the row under a header gives the units or the types of its columns."""
    return all(map(_UNIT.fullmatch, cells)) and not any(map(is_number, cells))


def title_rows(table: Table) -> int:
    """Count the rows of titles above the table."""
    if table.has_header is False:
        return 0
    filled = [[cell for cell in cells if cell] for _, cells in table.sample]
    most = min(MAX_TITLE_ROWS, len(filled) - 1)
    for at, cells in enumerate(filled[:most]):
        rest = filled[at + 1 :]
        if all(map(is_number, cells)) or all(len(row) == 1 for row in rest):
            is_square = len(rest) > 2 and all(len(row) == len(rest) for row in rest)
            return at + (is_square and len(cells) < 3 and cells[0] == str(len(rest)))
        if not _is_title(table, at, cells, rest):
            return at
    return most


def _is_title(table: Table, at: int, cells: list[str], rest: list[list[str]]) -> bool:
    body = [row for row in rest if len(row) > 1]
    later = body[len(body) // 2 :]  # surely past any further titles
    if all(len(cell) <= 2 for cell in cells):
        return False
    if any(cell.endswith(":") for cell in cells) and not later[-1][0].endswith(":"):
        return True
    is_new = set(cells).isdisjoint(cell for row in rest for cell in row)
    is_apart = table.sample[at + 1][0] > table.sample[at][0] + 1
    is_numeric = all(is_number(cell) for row in later for cell in row[-2:])
    has_header = looks_like_header(body[0], body[1:], is_whole=False)
    if len(cells) == 1:
        is_phrase = cells[0].count(" ") > max(row[0].count(" ") for row in body)
        return is_new and (is_apart or has_header or is_numeric or is_phrase)
    if (is_new and is_apart and has_header) or (
        is_numeric and _NUMBERED.fullmatch(" ".join(cells))
    ):
        return True
    # A sentence that was split at its spaces, unlike a header over columns left empty.
    is_long = {len(row) for row in later} == {len(later[0])} and len(cells) > len(later[0])
    has_gaps = any("" in row for _, row in table.sample[at:])
    return is_long and (is_numeric or is_new) and not has_gaps and not paired_columns(cells)
