"""Takes off what a console or a word processor puts around a table. Lines keep their numbers."""

import re
from itertools import pairwise

from domset.readers.messages import broken
from domset.readers.tables.headers import end_columns, paired_columns
from domset.readers.text import line_at

_HEAD, _PAGE = 2_000, 2**18
_ROW_COUNT = re.compile(r"\n(?:\(\d++ rows?\)|\[\d++ rows x \d++ columns\])\s*+\Z")
_R_COLUMNS = re.compile(r"^(?: ++\[,\d++\])++ *+$", re.MULTILINE)
_R_ROW = re.compile(r"^ *+\[\d++,\]", re.MULTILINE)
_R_TYPES = re.compile(r"^(?: ++<(?:chr|dbl|int|fct|lgl|date)>)++ *+$", re.MULTILINE)
_MATLAB = re.compile(
    r"""\s*+\w++\ =[ \t]*+\n(?:\s*+\d++[×x]\d++\ \w++\ (?:array|matrix)[ \t]*+\n)?
    (?:\s*+(?P<factor>1\.0e[-+]\d\d)\ \*[ \t]*+\n)?(?=\s*+(?:-?[\d.]++|Inf)\ ++[-\dI])""",
    re.VERBOSE,
)
_NUMPY_TRUTHS = re.compile(r"\s*+\[\[ ?(?:True|False) (?:True|False|[\[\]\s])++")
# pandas names both axes of a matrix, and pads the second name to the full width.
_CROSSTAB = re.compile(r"(\w++)((?: {2,}+\S++){2,}+)\n\w++ {4,}+(?=\n\S++(?: ++[\d.]++){2,}+\n)")
_DEFAULTDICT = re.compile(r"\A(\s*+)defaultdict\(<class '\w++'>,")
_BULLET = re.compile(r"^[ \t]*+(?:[-*•]|(\d++)[.)])[ \t]++(?=\w[^:\n]*+$)", re.MULTILINE)
_TUPLE = r"(\([^(),\n]++(?:, [^(),\n]++)++\))"
_TUPLE_EDGE = re.compile(rf"^{_TUPLE} {_TUPLE}(?= \{{| [\d.]++$|$)", re.MULTILINE)

_TUPLE_LISTS = re.compile(rf"#.*+\n# GMT .*+\n#.*+\n{_TUPLE}\s")  # networkx's adjacency list
_SCIPY = re.compile(r"\s*+<[A-Z].*+\n.{0,80}shape \((\d{1,9}+), \1\)>\s*+Coords\s++Values")
_SPARSE = re.compile(r"\s*+(?:\w++ =\s*\n)?(?:.{0,40}sparse \w++ matrix.*+\n)?")
_ENTRY = re.compile(r"\((\d++), ?(\d++)\)(?:\t| {2,}+)(\S++)")
_ENTRIES = re.compile(rf"(?:\s*+{_ENTRY.pattern})++\s*+")


def bare_table(text: str) -> str:
    r"""Strip what R, MATLAB, pandas or a word processor prints around a table.

    >>> bare_table("     [,1] [,2]\n[1,]    1    2")
    '\n    1    2'
    """
    head = text[:_HEAD]
    if count := _ROW_COUNT.search(text, max(0, len(text) - 100)):
        text = text[: count.start()]
    # A wide matrix is printed in several blocks, which are not rows of one table.
    if _R_COLUMNS.search(head) and len(_R_COLUMNS.findall(text)) == 1:
        return _R_ROW.sub("", _R_COLUMNS.sub("", text))
    if crossed := _CROSSTAB.match(head):
        return f"{' ' * len(crossed[1])}{crossed[2]}\n{text[crossed.end() :]}"
    if _R_TYPES.search(head):
        return _R_TYPES.sub("", text, 1)
    if matlab := _MATLAB.match(head):
        rows, factor = text[matlab.end() :], float(matlab["factor"] or 1)
        if factor != 1:
            rows = re.sub(r"\d++\.\d++", lambda value: f"{float(value[0]) * factor:.10g}", rows)
        return "\n" * matlab[0].count("\n") + rows
    if _NUMPY_TRUTHS.fullmatch(text):
        return text.replace("True", "1").replace("False", "0")
    if _DEFAULTDICT.match(head):
        return _DEFAULTDICT.sub(r"\1dict(", text, 1)
    if "，" in head and not re.search("[,;|\t]", head) and "\n" in head.partition("，")[2]:
        return text.replace("，", ",") if head.count("，") >= head.strip().count("\n") else text
    if _TUPLE_LISTS.match(head) or (_TUPLE_EDGE.match(head) and _has_tuples_as_names(head)):
        return re.sub(_TUPLE, r'"\1"', text)
    if len(text) > _PAGE:
        return text
    return _BULLET.sub("", text) if _is_bulleted(text) else _with_tabs(text)


def sparse_entries(text: str) -> str | None:
    """The edges of a sparse matrix as scipy or MATLAB prints it, rewritten as a list of pairs."""
    scipy = _SCIPY.match(text)
    above = scipy or _SPARSE.match(text)
    if not (above and (entries := _ENTRIES.match(text, above.end()))):
        return None
    if text[entries.end() :].startswith(":"):
        cause = "The printout leaves out a part of the matrix; write it in full"
        raise broken(cause, line_at(text, entries.end()))
    if entries.end() < len(text):
        return None
    edges = ", ".join(f"[{u}, {v}]" for u, v, _ in _ENTRY.findall(text))
    return f"V = [0, ..., {int(scipy[1]) - 1}], E = [{edges}]" if scipy else f"[{edges}]"


def _with_tabs(text: str) -> str:
    """Put tabs between the columns of a printed data frame.

    pandas and R align columns on the right, so that one space may part names with spaces.
    """
    header, *rows = text.rstrip().split("\n")
    titles = header.split()
    if {len(row) for row in rows} != {len(header)} or re.search('[,;|\t"]', text):
        return text
    cuts = [0, *(title.end() for title in re.finditer(r"\S++", header))]
    is_aligned = all(re.match(r"\S(?: |$)", row[cut - 1 :]) for row in rows for cut in cuts[1:])
    if not (is_aligned and header[0] == " ") or not (end_columns(titles) or paired_columns(titles)):
        return text
    cells = [[row[start:end].strip() for start, end in pairwise(cuts)] for row in rows]
    if all(re.match(r"\d++ ", row[0]) for row in cells):  # the index, which has no title
        cells = [[row[0].split(None, 1)[1], *row[1:]] for row in cells]
    if not any(" " in cell for row in cells for cell in row):
        return text
    return "\n".join(map("\t".join, [titles, *cells]))


def _has_tuples_as_names(head: str) -> bool:
    """Whether tuples name vertices, as in networkx's grids; an edge would not come twice."""
    names = [name for edge in _TUPLE_EDGE.findall(head) for name in edge]
    is_even = len(names) >= 2 * head.strip().count("\n")
    return is_even and (") {" in head or len(set(names)) < len(names))


def _is_bulleted(text: str) -> bool:
    rows = [row for row in text.split("\n") if row.strip()]
    for place, row in enumerate(rows, 1):
        bullet = _BULLET.match(row)
        if not bullet or bullet[1] not in (None, str(place)):
            return False
        if bullet[1] and not re.fullmatch(r"\w++[\s,;]++\w++\s*+", row[bullet.end() :]):
            return False  # `1. 2.` is an edge, and `1. FC Köln` a name
    return len(rows) > 1
