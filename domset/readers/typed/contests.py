"""Numbers in the layouts of programming contests and of sparse matrices, put as an exercise."""

import re

from domset.readers.messages import broken
from domset.readers.text import line_at

_PAIRS = r"(?:\n[ \t]*+\d{1,9}+[ \t]++\d{1,9}+[ \t]*+)++"
_WITH_COSTS = re.compile(
    r"\s*+(\d{1,9}+)(?:[ \t]++(\d{1,9}+))?[ \t]*+\n"
    rf"((?:[ \t]*+[\d.]++){{4,}}+)[ \t]*+({_PAIRS})\s*+"
)
_ENDED = re.compile(rf"(\s*+(\d{{1,9}}+)[ \t]++(\d{{1,9}}+)[ \t]*+)({_PAIRS})\s*+")
_SCIPY = re.compile(r"\s*+<[A-Z].*+\n.{0,80}shape \((\d{1,9}+), \1\)>\s*+Coords\s++Values")
_MATLAB = re.compile(r"\s*+(?:\w++ =\s*\n)?(?:.{0,40}sparse \w++ matrix.*+\n)?")
_ENTRY = re.compile(r"\((\d++), ?(\d++)\)(?:\t| {2,}+)(\S++)")
_ENTRIES = re.compile(rf"(?:\s*+{_ENTRY.pattern})++\s*+")


def as_exercise(text: str) -> str | None:
    r"""
    >>> as_exercise("4 1\n5 6 7 8\n1 2")
    'n = 4, cost = [5, 6, 7, 8], edges = [[1, 2]]'
    """
    if found := _WITH_COSTS.fullmatch(text):
        order, costs, edges = int(found[1]), found[3].split(), _pairs(found[4])
        is_inside = all(end <= order for edge in edges for end in edge)
        if is_inside and len(costs) == order and len(edges) == int(found[2] or order - 1):
            return f"n = {order}, cost = [{', '.join(costs)}], edges = {edges}"
    if text.split()[-2:] == ["0", "0"] and (found := _ENDED.fullmatch(text)):
        ends = [end for edge in _pairs(found[4])[:-1] for end in edge]
        if len(ends) == 2 * int(found[3]) > 0 and 0 < min(ends) <= max(ends) <= int(found[2]):
            return found[1] + found[4].rpartition("\n")[0]  # `0 0` ends the input
    return _sparse(text)


def _pairs(lines: str) -> list[list[int]]:
    return [list(map(int, line.split())) for line in lines.strip().split("\n")]


def _sparse(text: str) -> str | None:
    scipy = _SCIPY.match(text)
    above = scipy or _MATLAB.match(text)
    if not (above and (entries := _ENTRIES.match(text, above.end()))):
        return None
    if text[entries.end() :].startswith(":"):
        cause = "The printout leaves out a part of the matrix; write it in full"
        raise broken(cause, line_at(text, entries.end()))
    if entries.end() < len(text):
        return None
    edges = ", ".join(f"[{u}, {v}]" for u, v, _ in _ENTRY.findall(text))
    return f"V = [0, ..., {int(scipy[1]) - 1}], E = [{edges}]" if scipy else f"[{edges}]"
