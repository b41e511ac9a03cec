"""Takes the wrapping off what people paste: a LaTeX matrix, a Wolfram list, an exercise."""

import re

from domset.readers.typed.printouts import bare_table, sparse_entries

_HEAD, _PAGE = 2_000, 2**18
_FENCED = re.compile(r"^```mermaid[ \t]*+\n(.*?)^```", re.MULTILINE | re.DOTALL)
_TYPE = r"(?:(?:const|let|var|final|int|auto|(?:std::)?vector<[\w<>:, ]*>)(?:\[\])*+ ++)"
_CAPTION = re.compile(r"\A\s*+(?:Example ?\d*+:\s*+)?(?:Input ?:[ \t]*+)?", re.IGNORECASE)
_EXERCISE = re.compile(rf"{_CAPTION.pattern}\s*+{_TYPE}*+\w++(?:\[\d*+\])*+ *+=", re.IGNORECASE)
_DECLARATION = re.compile(rf"\b{_TYPE}*+(\w++)(?:\[\d*+\])*+ *+=(?: *+new [\w\[\]]++)?")
_ANSWER = re.compile(r"\b(?:Output|Explanation) ?:")
_BEGIN = re.compile(
    r"\\begin\{(?:[pbvB]?matrix|smallmatrix|(?:array|tabular)\}\s*+\{[^{}]*+)\}[ \t]*+"
)
_ROW = re.compile(r"\s*+[^&\n]*+&[^\n]*\\\\[ \t]*+\n")
_DECORATION = re.compile(r"\\(?:hline|toprule|midrule|bottomrule)\b|(?<!\\)\$")
_LATEX_SETS = re.compile(r"\s*+(?:\$++|\\[(\[])?\s*+[GVE](?:\(G\))?\s*+=[^\n]*?\\\{")
_MATH = re.compile(r"\$|\\(?:[()\[\],;\\ ]|left|right|q?quad)|\\(?=[{}])")
_SET_OF = re.compile(r"\b([VE])\([A-Z]\w?\)(?= *+:?= *+\{)")  # V(G) = {…}
_POINT = re.compile(r"\b([^\W\d]\w*+) ?\((-?[\d.]++), ?(-?[\d.]++)\)[,;.]?\s*+")
_SUBSCRIPT = re.compile(r"_\{(\w++)\}")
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
    if _LATEX_SETS.match(text[:_HEAD]):
        text = _MATH.sub("", _SUBSCRIPT.sub(r"_\1", text))
    if _SET_OF.search(text, 0, _HEAD):
        text = _SET_OF.sub(r"\1", text)
    if len(text) <= _PAGE and (plain := sparse_entries(text) or _named_points(text)):
        return plain
    if fenced := "```mermaid" in text[:_PAGE] and _FENCED.search(text):
        return "\n" * text.count("\n", 0, fenced.start(1)) + fenced[1]
    if re.search(r"=\s*+(?:new [\w\[\]]++\s*+)?[\[{]", text[:_HEAD]) and _EXERCISE.match(text):
        text = _DECLARATION.sub(r"\1 =", _ANSWER.split(text, 1)[0])
        return _CAPTION.sub(lambda caption: "\n" * caption[0].count("\n"), text, 1)
    if "tikzpicture" in text[:_PAGE]:
        return text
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
    return _latex_rows(text) if _ROW.match(text[:_HEAD]) else bare_table(text)


def _named_points(text: str) -> str | None:
    """Rewrite `A(0, 0), B(3, 4)` as a table of points, unless a name repeats as `edge` would."""
    points = _POINT.findall(text) if _POINT.match(text.lstrip()) else []
    if len({name for name, _, _ in points}) < max(2, len(points)) or _POINT.sub("", text).strip():
        return None
    return "\n".join(["name,x,y", *map(",".join, points)])


def _latex_rows(body: str) -> str:
    rows = re.sub(r"\\\\[ \t]*+\n?", "\n", _DECORATION.sub("", body))
    return re.sub(r"\\([&%$#_])", r"\1", re.sub(r"(?<!\\)&", "\t", rows))
