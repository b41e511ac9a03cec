"""Parses numbers as people and tools write them, judging a column at a time."""

import math
import re
from collections.abc import Iterable, Sequence

from domset.readers.messages import quoted
from domset.readers.text import number

# Fifteen digits at most, so that a browser or a spreadsheet holds the number exactly.
PLAIN_NUMERAL = re.compile(r"0|-?[1-9][0-9]{0,14}")
MISSING = re.compile(r"[-–—.?]*|#?n/?a|nan|null|none|unknown|[-+]?inf(?:inity)?|∞", re.IGNORECASE)

_AS_FLOAT = re.compile(
    r"-?(?:(?:0|[1-9][0-9]*+)(?:\.0*+|,0)|[0-9](?:\.[0-9]++)?[eE][-+][0-9]{2,3})"
)
_GROUPED = {
    ",": re.compile(r"[-+]?[1-9]\d{0,2}(?:,\d{3})++(?:\.\d++)?"),
    ".": re.compile(r"[-+]?[1-9]\d{0,2}(?:\.\d{3})++(?:,\d++)?"),
}
_SPACED = re.compile(r"[-+]?[1-9]\d{0,2}(?:[ \xa0\u202f'’]\d{3})++(?:[.,]\d++)?")
_CURRENCY = re.compile(r"^[$€£¥₹]\s?|\s?[$€£¥₹]$")


def column_numbers(cells: Sequence[str], notes: list[str]) -> list[int | float | None]:
    """The value of each cell, with the marks for decimals and thousands that suit them all.

    >>> column_numbers(["2", "1,5", "n/a"], []), column_numbers(["1,200.5", "3,000"], [])
    ([2, 1.5, None], [1200.5, 3000])
    """
    bare = [_CURRENCY.sub("", cell) for cell in cells]
    is_money, cells = bare != list(cells), [cell.replace("−", "-") for cell in bare]
    mark = _thousands_mark(cells, notes, is_money)

    def value(cell: str) -> int | float | None:
        if mark and _GROUPED[mark].fullmatch(cell):
            cell = cell.replace(mark, "")
        elif _SPACED.fullmatch(cell):
            cell = re.sub(r"[^-\d.,]", "", cell)
        if PLAIN_NUMERAL.fullmatch(cell):
            return int(cell)
        found = number(cell)
        return found if found is not None and math.isfinite(found) else None

    return list(map(value, cells))


def are_plain_numerals(names: Sequence[str]) -> bool:
    """Whether every name is an integer as Python writes it; one pass is faster than many."""
    text = " ".join([*names, ""])
    is_plain = re.fullmatch(f"(?:(?:{PLAIN_NUMERAL.pattern}) )*+", text) is not None
    return is_plain and text.count(" ") == len(names)


def is_whole(name: str) -> bool:
    """Whether this is an integer, written plainly or as pandas and numpy write one."""
    return bool(PLAIN_NUMERAL.fullmatch(name) or whole_spellings([name]))


def whole_spellings(names: Iterable[str]) -> dict[str, str]:
    """Map names such as `2.0` and `2.000e+00` to `2`, if every name is a whole number.

    >>> whole_spellings(["1", "2.0"]), whole_spellings(["1.5", "2.0"])
    ({'2.0': '2'}, {})
    """
    spellings = {}
    for name in names:
        if not PLAIN_NUMERAL.fullmatch(name):
            value = float(name.replace(",", ".")) if _AS_FLOAT.fullmatch(name) else math.nan
            if not (value.is_integer() and abs(value) < 1e15):
                return {}
            spellings[name] = str(int(value))
    # No tool writes both 1.0 and 1.00.
    return spellings if len(set(spellings.values())) == len(spellings) else {}


def _thousands_mark(cells: list[str], notes: list[str], is_money: bool) -> str:
    for mark, other in (",.", ".,"):
        marked = [cell for cell in cells if mark in cell and not MISSING.fullmatch(cell)]
        if not marked or not all(map(_GROUPED[mark].fullmatch, marked)):
            continue
        if any(cell.count(mark) > 1 for cell in marked) or any(other in cell for cell in cells):
            return mark
        are_large = any(len(cell) == 3 and cell.isdigit() for cell in cells)
        if mark == "," or are_large or is_money:
            # A tool that pads decimals with zeros pads whole numbers too.
            has_zeros = any(cell.endswith("0") for cell in marked)
            has_whole = are_large or (is_money and any(map(str.isdigit, cells)))
            is_grouped = has_whole and (mark == "," or has_zeros)
            sign = "comma" if mark == "," else "point"
            taken = "thousands" if is_grouped else "decimals"
            notes.append(f"The {sign} in {quoted(marked[0])} was taken to mark {taken}.")
            return mark * is_grouped
    return ""
