"""Tells the format of a text, by its content first and then by its name."""

import re
from pathlib import PurePosixPath

from domset.errors import GraphError
from domset.readers.formats import graph6, metis, sif, tgf
from domset.readers.not_graphs import refuse_suffix, refuse_unread

TABLE = "table"  # an edge list, an adjacency list or a matrix; the rows tell which

SUFFIXES = {
    **dict.fromkeys(
        ("csv", "tsv", "txt", "xlsx", "xls", "ods", "edges", "edgelist", "adjlist"), TABLE
    ),
    **dict.fromkeys(("col", "clq", "dimacs"), "dimacs"),
    **dict.fromkeys(("net", "paj"), "pajek"),
    **dict.fromkeys(("dot", "gv"), "dot"),
    **dict.fromkeys(("g6", "s6", "sparse6"), "graph6"),
    **dict.fromkeys(("json", "cyjs", "geojson"), "json"),
    **dict.fromkeys(("metis", "graph", "chaco"), "metis"),
    **dict.fromkeys(("mmd", "mermaid"), "mermaid"),
    **{suffix: suffix for suffix in ("dl", "gdf", "tgf", "sif", "tikz")},
    **{"gr": "pace", "gml": "gml", "graphml": "graphml", "gexf": "gexf", "mtx": "mtx"},
}

_HEAD = 2**18
_FLAGS = re.IGNORECASE | re.MULTILINE
_COMMENTS = r"(?:\s++|(?:\#|//)[^\n]*+|/\*(?s:.*?)\*/)*+"
_XML = re.compile(r"\s*+<(?:\?xml|!--|!doctype|(?:\w+:)?(?:graphml|gexf|html|svg|graph)\b)", _FLAGS)
_PROBLEM = re.compile(r"^[ \t]*+p[ \t]++([a-z][\w-]*+)[ \t]++-?\d", _FLAGS)
_ABOVE_PROBLEM = re.compile(r"(?:\s++|[c#%][^\n]*+)*+", _FLAGS)
_DIMACS_KINDS = ("edge", "edges", "col", "clq", "sp", "max", "min")
_BRACKETS = re.compile(
    rf"""{_COMMENTS}(?:
        [\[{{(]
      | (?:[\w|]++[ \t]*+[:=][ \t]*+\d++[,;\s]++{_COMMENTS})*+                # n = 6,
        (?:(?:const|let|var)\ )?[\w.()]++[ \t]*+:?=\s*+[\w.]*+[\[{{(]   # E = {{…}}
      | [\w.]++\(\s*+[\[{{]                                             # Graph([…])
      | (?:vertices|nodes|edges|V|E)[ \t]*+:\s*+[\[{{(] )""",
    re.IGNORECASE | re.VERBOSE,
)
_TIKZ = re.compile(
    r"^[^%,\"\n]*?\\(?:begin\s*+\{tikzpicture\}|tikz\b)"
    r"|^[ \t]*+\\(?:node|draw|path|Vertex)\s*+[\[({a]",
    re.MULTILINE,
)
_ENDS_IN_BRACKET = re.compile(r"[\]})][\s;,.]*+(?:(?:#|//)[^\n]*+\s*+)*+\Z")
_BRACKETED_NAME = re.compile(r"[\[({][\w.]++[\])}]")
_LETTER_PAIRS = re.compile(r"(?:\s*+[A-Z]{2}\b){2,}+\s*+")  # AB, BC: also valid graph6
_MARKS = (
    ("mtx", re.compile(r"\A\s*+%++[ \t]*+matrixmarket", _FLAGS)),
    ("graph6", re.compile(r"\A\s*+>>(?:graph6|sparse6)<<")),
    (
        "dot",
        re.compile(
            rf"\A{_COMMENTS}(?:strict\b{_COMMENTS})?(?:di)?graph\b{_COMMENTS}"
            rf'(?:(?:"(?:[^"\\]|\\.)*+"[\s+]*+)++|[^\s{{\[=:/]++)?{_COMMENTS}\{{',
            _FLAGS,
        ),
    ),
    ("gml", re.compile(r'(?:^|" )[ \t]*+graph\s*+\[(?!\s*+[{\d])', _FLAGS)),
    ("pajek", re.compile(r"^[ \t]*+\*(?:vertices|network|edges|arcs)\b", _FLAGS)),
    (
        "dl",
        re.compile(r"\A\s*+dl\b[\s,:]*+(?:n[rcm]?\s*+=|n\s++\d++\s++[a-z]{4}|format\b)", _FLAGS),
    ),
    ("gdf", re.compile(rf"\A{_COMMENTS}(?:node|edge)def\s*+>", _FLAGS)),
    (
        "mermaid",
        re.compile(
            r"\A(?:\s*+---\n(?s:.*?)\n---)?(?:\s++|%%\{(?s:.*?)\}%%|%%.*+)*+"
            r"(?:(?:graph|flowchart(?:-elk)?)"
            r"(?:[ \t]++(?:T[DB]|BT|LR|RL)\b|[ \t]*+[;\n]\s*+.*(?:--[->]|==>))"
            r"|(?:.*+\n){0,20}?[ \t]*+\w++"
            r"(?:[\[({].*[\])}] *+(?:--[->]|==>)| *+--[->] *+(?:\||\w++[\[({]|\w++ &)))",
            _FLAGS,
        ),
    ),
)


def suffix_of(name: str) -> str:
    return PurePosixPath(name).suffix[1:].lower()


def detect(text: str, name: str) -> str:
    """Return the format of a text with this file name: a key of FORMATS, or TABLE."""
    head, suffix = text[:_HEAD], suffix_of(name)
    if _XML.match(head):
        return _xml_format(head, suffix)
    for format, mark in _MARKS:
        if mark.search(head):
            return format
    if "\\" in head and _TIKZ.search(head):
        return "tikz"
    if problem := _problem_line(head, suffix):
        return "dimacs" if problem[1].lower() in _DIMACS_KINDS else "pace"
    refuse_unread(head)
    if suffix in ("tgf", "sif", "gdf", "dl", "tikz", "mmd", "mermaid"):
        return SUFFIXES[suffix]
    is_typed = SUFFIXES.get(suffix) != "graph6" and _LETTER_PAIRS.fullmatch(head)
    if graph6.fits(text) and suffix not in ("csv", "tsv") and not is_typed:
        return "graph6"
    if is_bracketed(text):
        return "json"
    if suffix == "metis" or metis.fits(text, is_named=SUFFIXES.get(suffix) == "metis"):
        return "metis"
    if tgf.fits(text):
        return "tgf"
    if sif.fits(text):
        return "sif"
    if (format := _by_name(head, suffix)) == TABLE:
        refuse_suffix(suffix)
    return format


def is_graph6_stream(first_lines: list[str], name: str) -> bool:
    """Whether most of the first lines are graph6 or sparse6, so that a bad one hides no others."""
    codes = list(filter(None, first_lines))
    fitting = [code for code in codes if graph6.fits(code)]
    is_most = 2 * len(fitting) >= len(codes) and all(len(code.split()) == 1 for code in codes)
    if not fitting or not (is_most or 2 * len(fitting) > len(codes)):
        return False
    return detect("\n".join(fitting), name) == "graph6"


def is_bracketed(text: str) -> bool:
    """Whether this is JSON or the like, not a table whose first name has brackets."""
    if not _BRACKETS.match(text[:_HEAD]):
        return False
    first = text.lstrip()[:200]
    if _BRACKETED_NAME.match(first):
        return False
    return first[0] != "(" or _ENDS_IN_BRACKET.search(text[-200:]) is not None or "," in first


def _xml_format(head: str, suffix: str) -> str:
    if root := re.search(r"<(?:\w+:)?(graphml|gexf)\b", head, _FLAGS):
        return root[1].lower()
    if re.search(r"<(?:!doctype\s+)?html\b", head, _FLAGS):
        raise GraphError("This is a web page, not a graph; download the raw file instead.")
    if suffix in ("graphml", "gexf"):
        return suffix
    raise GraphError("This XML is neither GraphML nor GEXF (line 1).")


def _problem_line(head: str, suffix: str) -> re.Match[str] | None:
    problem = _PROBLEM.search(head)
    if not problem or SUFFIXES.get(suffix) in ("pace", "dimacs"):
        return problem
    is_first = _ABOVE_PROBLEM.fullmatch(head, 0, problem.start())
    has_two_counts = re.match(r"\d*+[ \t]++\d", head[problem.end() :])
    return (
        problem if (is_first and has_two_counts) or problem[1].lower() in ("ds", "edge") else None
    )


def _by_name(head: str, suffix: str) -> str:
    """The content has no mark, so the file is a table under another name, or is broken."""
    format = SUFFIXES.get(suffix, TABLE)
    if format in ("pace", "dimacs"):
        return format if re.search(r"^[ \t]*+[cpe]\s", head, _FLAGS) else TABLE
    if format == "dot":
        return format if re.search("[{}]", head) else TABLE
    if format == "graph6":
        return TABLE if re.search(r"\S[ \t,;]+\S", head[:200]) else format
    if format in ("gml", "graphml", "gexf", "json"):
        return format if re.search(r"[<\[\]{}]", head) or not _has_pairs(head) else TABLE
    if format in ("pajek", "mtx"):
        return format if re.search(r"^[ \t]*+\*", head, _FLAGS) else TABLE
    return TABLE


def _has_pairs(head: str) -> bool:
    return len(re.findall(r"^[\w.]++[ \t,;-]++[\w.]++$", head[:2000], _FLAGS)) > 2
