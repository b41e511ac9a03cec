"""Parses brackets into lists and dicts: JSON, and the looser kinds of Python and MATLAB.

Nothing is evaluated. Numerals other than plain integers stay text, as written.
"""

import json
import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from domset.errors import GraphError
from domset.readers.builder import check_declared
from domset.readers.messages import broken, quoted
from domset.readers.text import MAX_DEPTH, is_number, line_at

_TOKEN = re.compile(
    r"""(?:[^\S\n]++|(?:\#|//)[^\n]*+)*+
    (?: (?P<string>"(?:[^"\\\n]++|\\.)*+"|'(?:[^'\\\n]++|\\.)*+'|“[^“”\n]*+”|‘[^‘’\n]*+’)
      | (?P<open>[\w.]*+\(|[\[{])
      | (?P<close>[\])}])
      | (?P<sign>:=|[,;:=\n])
      | (?P<word>[^\[\](){},;:=\n"'\#][^\[\](){},;:=\n"\#]*+)
      | (?P<stray>.)
      | \Z )""",
    re.VERBOSE,
)
_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")
_CONSTANTS = {
    "None": None,
    "null": None,
    "True": True,
    "true": True,
    "False": False,
    "false": False,
}
_CODE = "This looks like code, which is not run; keep only the list of edges"
_DOTS = re.compile(r"\.\.\.|…|\\[lc]?dots")
_NUMBERED = re.compile(r"([^\W\d]*+)(0|[1-9][0-9]{0,17})")
_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|x([0-9a-fA-F]{2})|(.))")


@dataclass
class _Group:
    opener: str
    offset: int
    items: list[Any] = field(default_factory=list)
    keys: dict[int, Any] = field(default_factory=dict)  # by the place of the item that follows
    row_ends: list[int] = field(default_factory=list)
    words: list[int] = field(default_factory=list)
    has_commas: bool = False
    has_semicolons: bool = False
    dots: int | None = None  # the place of an ellipsis
    dots_offset: int = 0


def parse_literal(text: str) -> Any:
    try:
        return json.loads(text, parse_float=str, parse_constant=str)
    except (ValueError, RecursionError):
        return _parse_loosely(text)


def _parse_loosely(text: str) -> Any:
    path = [_Group("", 0)]
    call_line, has_range = 0, False
    for token in _TOKEN.finditer(text):
        kind, group = token.lastgroup, path[-1]
        piece = token[kind] if kind else ""
        if kind == "string":
            group.items.append(_ESCAPE.sub(_character, piece[1:-1]))
        elif kind == "word":
            if _DOTS.fullmatch(piece.strip()):
                group.dots, group.dots_offset = len(group.items), token.end()
            group.words.append(len(group.items))
            group.items.append(_scalar(piece.strip()))
        elif kind == "open":
            if len(path) > MAX_DEPTH:
                cause = f"Brackets are nested past the limit of {MAX_DEPTH} levels"
                raise broken(cause, line_at(text, token.end()))
            if len(path) == 1 and len(piece) > 1 and not call_line:
                call_line = line_at(text, token.end())
            path.append(_Group(piece, token.end()))
        elif kind == "close" and _CLOSERS.get(group.opener[-1:]) == piece:
            if group.dots is not None:
                line = line_at(text, group.dots_offset)
                _fill_in(group.items, group.dots, line, may_count=not has_range)
                has_range = True  # one at most, so that a short text stays a small graph
            if len(path) == 2 and group.opener[:-1] not in ("", "set") and not group.items:
                raise broken(_CODE, line_at(text, token.end()))
            path[-2].items.append(_value(group))
            path.pop()
        elif piece in (":", "=", ":=") and group.items and len(group.items) - 1 not in group.keys:
            key = group.items.pop()
            if piece == "=" and re.search(r"\w ?[-+|]$", str(key)):  # edges += […]
                raise broken(_CODE, line_at(text, token.end()))
            group.keys[len(group.items)] = key
        elif piece in (";", "\n"):
            group.row_ends.append(len(group.items))
            group.has_semicolons |= piece == ";"
        elif piece == ",":
            group.has_commas = True
        elif kind:
            cause = (
                "A quote is not closed" if kind == "stray" else f"Did not expect {quoted(piece)}"
            )
            raise broken(cause, line_at(text, token.end()))
    if len(path) > 1:
        cause = f"The file ends before the bracket {quoted(path[-1].opener[-1])} is closed"
        raise broken(cause, line_at(text, path[-1].offset))
    top = path[0]
    top.items = [item for item in top.items if item != "."]
    loose = [item for at, item in enumerate(top.items) if at not in top.keys]
    if call_line and loose and len(top.items) > 1:
        raise broken(_CODE, call_line)
    if len(top.items) != 1 or top.keys:
        return _value(top)
    (only,) = top.items
    holds_rows = isinstance(only, list) and all(isinstance(row, list) for row in only)
    is_one_edge = text.lstrip().startswith("(") and not holds_rows
    return _value(top) if is_one_edge else only


def _fill_in(items: list[Any], at: int, line: int, may_count: bool) -> None:
    """Spell out `1, 2, ..., 9` or `v1, ..., v9`; any other ellipsis hides a part of the graph."""
    around = [_NUMBERED.fullmatch(str(item)) for item in items[max(0, at - 2) : at + 2]]
    found = [(name[1], int(name[2])) for name in around if name]
    if may_count and 0 < at == len(items) - 2 and len(found) == len(around) - 1:
        (stem, before), (_, first), (other, last) = found[0], found[-2], found[-1]
        if stem == other and first - before == len(found) - 2 and first < last:
            check_declared(last - first, 0, line)
            items[at : at + 1] = (_scalar(f"{stem}{n}") for n in range(first + 1, last))
            return
    raise broken("The dots leave out a part of the graph; write it in full", line)


def _value(group: _Group) -> Any:
    items = group.items
    if group.opener[:-1] and items and 0 not in group.keys:
        return items[0]  # a call, such as array([…]) or int64(3)
    if group.keys and _weighs_pairs(group):
        return [[*pair, items[at]] for at, pair in group.keys.items()]
    if group.keys:
        for item in (item for at, item in enumerate(items) if at not in group.keys):
            if group.opener or isinstance(item, list | dict):  # a word outside may be a title
                raise GraphError(f"{quoted(str(item))} stands among named values but has no name.")
        return {str(key): items[at] if at < len(items) else None for at, key in group.keys.items()}
    if group.has_commas and not group.row_ends:
        return items
    if group.opener and items and len(group.words) == len(items):
        # Spaces may part the entries, and semicolons or lines the rows: [0 1; 1 0].
        cuts = sorted({0, *group.row_ends, len(items)})
        rows = [_entries(items[start:end]) for start, end in pairwise(cuts)]
        if len(rows) == 1 or len({len(row) for row in rows}) > 1 or len(rows[0]) == 1:
            return [entry for row in rows for entry in row]
        is_numeric = all(is_number(str(entry)) for row in rows for entry in row)
        is_table = group.has_semicolons or (is_numeric and len(rows) >= len(rows[0]))
        return rows if is_table else [entry for row in rows for entry in row]
    return items


def _weighs_pairs(group: _Group) -> bool:
    """Whether a dict gives weights to pairs, as `{('A', 'B'): 3}` does."""
    return (
        len(group.keys) == len(group.items)
        and all(
            isinstance(key, list) and len(key) == 2 and is_number(str(value))
            for key, value in zip(group.keys.values(), group.items, strict=True)
        )
        and max(group.keys) < len(group.items)
    )


def _entries(words: list[Any]) -> list[Any]:
    pieces = str(words[0]).split() if len(words) == 1 else []
    if len(pieces) > 1 and all(
        is_number(piece) or (len(piece) == 1 and piece.isalpha()) for piece in pieces
    ):
        return list(map(_scalar, pieces))
    return words


def _scalar(word: str) -> Any:
    return int(word) if _INTEGER.fullmatch(word) else _CONSTANTS.get(word, word)


def _character(escape: re.Match[str]) -> str:
    code = escape[1] or escape[2]
    return chr(int(code, 16)) if code else {"n": "\n", "t": "\t"}.get(escape[3], escape[3])
