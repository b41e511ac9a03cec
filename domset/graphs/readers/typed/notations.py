"""Takes the wrapping off what mathematicians paste: a LaTeX matrix, a Wolfram list of edges."""

import re

_HEAD = 2_000
_BEGIN = re.compile(
    r"\\begin\{(?:[pbvB]?matrix|smallmatrix|(?:array|tabular)\}\s*+\{[^{}]*+)\}[ \t]*+"
)
_ROW = re.compile(r"\s*+[^&\n]*+&[^\n]*\\\\[ \t]*+\n")
_DECORATION = re.compile(r"\\(?:hline|toprule|midrule|bottomrule)\b|(?<!\\)\$")
_WOLFRAM = re.compile(
    r"""(?P<before>\s*+(?:\w++\s*+=\s*+)?(?:Graph\[\s*+(?:\{(?P<vertices>[^{}<>]*+)\}\s*+,\s*+)?)?)
    \{(?P<edges>\s*+(?:\w++|"[^"]*+")\s*+(?:<?->|\\\[(?:Und|D)irectedEdge\])[^{}]*+)\}
    (?:\s*+,[^\n]*+|[\s\];]*+)\s*+\Z""",
    re.VERBOSE,
)


def unwrapped(text: str) -> str:
    """The table or the typed edges inside, on the same lines; any other text as it is.

    >>> unwrapped("Graph[{1 <-> 2, 2 <-> 3}]")
    '1 <-> 2, 2 <-> 3'
    """
    if wolfram := _WOLFRAM.match(text):
        edges = wolfram["edges"].replace(r"\[UndirectedEdge]", "<->")
        edges = "\n" * wolfram["before"].count("\n") + edges.replace(r"\[DirectedEdge]", "->")
        vertices = " ".join((wolfram["vertices"] or "").split())
        return f"{edges}\nvertices: {vertices}" if vertices else edges
    begin = _BEGIN.search(text, 0, _HEAD)
    if begin and not re.search('["<,;]', text[: begin.start()]):  # not a label in another format
        body = text[begin.end() :].partition(r"\end{")[0]
        if "&" in body:
            return "\n" * text.count("\n", 0, begin.end()) + _latex_rows(body)
    return _latex_rows(text) if _ROW.match(text[:_HEAD]) else text


def _latex_rows(body: str) -> str:
    rows = re.sub(r"\\\\[ \t]*+\n?", "\n", _DECORATION.sub("", body))
    return re.sub(r"\\([&%$#_])", r"\1", re.sub(r"(?<!\\)&", "\t", rows))
