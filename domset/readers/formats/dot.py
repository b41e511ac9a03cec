"""DOT, the language of Graphviz.

pydot is far slower, backtracks exponentially on nested braces, and leaves groups and ports as text.
"""

import html
import re

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.messages import SEVERAL_GRAPHS, broken, quoted
from domset.readers.text import MAX_DEPTH, line_at

_TOKEN = re.compile(
    r"""(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?(?:\*/|\Z))*+
    (?: "(?P<string>(?:[^"\\]++|\\.)*+)"
      | (?P<word>-?(?:[\w.]|[^\x00-\x7f\s])++)
      | (?P<sign>--|->|.)
      | (?P<end>\Z) )""",
    re.VERBOSE | re.DOTALL,
)
_PLAIN_EDGE = re.compile(r"\s*+(--|->)\s*+(\w++)\s*+;")
_ESCAPE = re.compile(r"\\(.)", re.DOTALL)
_ANGLE = re.compile("[<>]")
_TAG = re.compile("<[^<>]*+>")
_LOOKS = re.compile(r"width|height|margin|sides|peripheries|skew|.*color|font.*|penwidth|xlabel")
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_IN_NAMES = {'"': '"', "\n": ""}
_IN_LABELS = _IN_NAMES | {"\\": "\\"} | dict.fromkeys("nlr", "\n")


def read(text: str, builder: Builder) -> None:
    _Parser(text, builder).graph()


class _Parser:
    """Parses DOT by recursive descent; `kind` is "id", "end", a keyword or a sign."""

    def __init__(self, text: str, builder: Builder) -> None:
        self.text, self.builder = text, builder
        self.kind = self.value = ""
        self.offset = 0
        self.groups: dict[str, dict[int, None]] = {}
        self.defaults: dict[str, dict[str, str]] = {"graph": {}, "node": {}, "edge": {}}
        self.advance()

    def graph(self) -> None:
        self.accept("strict")
        self.builder.directed = self.accept("digraph")
        if not self.builder.directed:
            self.expect("graph", "'graph' or 'digraph'")
        self.accept("id")
        self.block(0)
        self.accept(";")
        if self.kind in ("strict", "graph", "digraph"):
            self.builder.notes.append(SEVERAL_GRAPHS)
        else:
            self.expect("end", "nothing after the last '}'")

    def block(self, depth: int) -> dict[int, None]:
        if depth > MAX_DEPTH:
            raise self.error(f"Braces are nested past the limit of {MAX_DEPTH} levels")
        self.expect("{", "'{'")
        members: dict[int, None] = {}
        outer, self.defaults = self.defaults, dict(self.defaults)
        while not self.accept("}"):
            if (kind := self.kind) in self.defaults:
                self.advance()
                self.defaults[kind] = self.defaults[kind] | self.attributes()
            elif not (self.plain_edge(members) or self.accept(";")):
                self.statement(members, depth)
        self.defaults = outer
        return members

    def plain_edge(self, members: dict[int, None]) -> bool:
        """Read a statement such as `a -- b;` without descent; it fills most of a large file."""
        rest = self.kind == "id" and _PLAIN_EDGE.match(self.text, self.offset)
        if not rest or self.defaults["node"] or self.defaults["edge"] or "\\" in self.value:
            return False
        if (rest[1] == "->") != self.builder.directed or rest[2].lower() in _KEYWORDS:
            return False
        u, v = self.builder.add_vertex(self.value), self.builder.add_vertex(rest[2])
        self.builder.join(u, v)
        members[u] = members[v] = None
        self.offset = rest.end()
        self.advance()
        return True

    def statement(self, members: dict[int, None], depth: int) -> None:
        is_group = self.kind != "id"
        chain = [self.operand(depth)]
        links = []
        while self.kind in ("--", "->"):
            is_arrow = self.kind == "->"
            self.advance()
            chain.append(self.operand(depth))
            start = self.builder.listed_edges
            self.builder.join_all(list(chain[-2]), list(chain[-1]))
            links.append((is_arrow, start, self.builder.listed_edges))
        attributes = self.attributes()
        heads = attributes.get("dir") or self.defaults["edge"].get("dir")
        for is_arrow, start, stop in links:
            one_way = heads in ("forward", "back") or (is_arrow and heads not in ("none", "both"))
            if heads == "back":
                ends, tails = self.builder.ends, slice(2 * start, 2 * stop, 2)
                tips = slice(2 * start + 1, 2 * stop, 2)
                ends[tails], ends[tips] = ends[tips], ends[tails]
            if one_way != self.builder.directed:
                self.builder.mark_direction(one_way, start, stop)
        for operand in chain:
            members.update(dict.fromkeys(operand))
        if len(chain) > 1:
            self.builder.weighted |= "weight" in attributes
        elif not is_group:
            for vertex, name in chain[0].items():
                self.describe(vertex, name, attributes)

    def operand(self, depth: int) -> dict[int, str]:
        """The vertices on one side of an edge, with their names unless they are a group."""
        if self.kind in ("subgraph", "{"):
            title = self.identifier() if self.accept("subgraph") and self.kind == "id" else None
            members = self.groups.setdefault(title, {}) if title else {}
            if self.kind == "{" or not title:
                members.update(self.block(depth + 1))
            return dict.fromkeys(members, "")
        vertices: dict[int, str] = {}
        while True:
            name = _unescaped(self.identifier(), _IN_NAMES)
            if self.accept("="):  # a setting of the graph
                self.identifier()
                self.accept(",")
                return vertices
            if self.defaults["node"] and name not in self.builder.index:
                self.builder.describe(self.builder.add_vertex(name), _data(self.defaults["node"]))
            vertices[self.builder.add_vertex(name)] = name
            while self.accept(":"):  # a port
                self.identifier()
            if not self.accept(",") or self.kind != "id":
                return vertices

    def describe(self, vertex: int, name: str, attributes: dict[str, str]) -> None:
        self.builder.describe(vertex, _data(attributes))
        if "label" in attributes:
            label = _unescaped(attributes["label"], _IN_LABELS | {"N": name})
            self.builder.add_vertex(name, html.unescape(label))
        if len(point := attributes.get("pos", "").rstrip("!").split(",")) > 1:
            self.builder.place(vertex, point[0], point[1])

    def attributes(self) -> dict[str, str]:
        found = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.identifier()
                key = key.lower() if key.lower() in ("label", "pos", "dir") else key
                found[key] = self.identifier() if self.accept("=") else ""
                self.accept(",")
                self.accept(";")
        return found

    def identifier(self) -> str:
        pieces = [self.expect("id", "a name")]
        while self.accept("+"):
            pieces.append(self.expect("id", "a string after '+'"))
        return "".join(pieces)

    def accept(self, kind: str) -> bool:
        if self.kind != kind:
            return False
        self.advance()
        return True

    def expect(self, kind: str, wanted: str) -> str:
        value = self.value
        if not self.accept(kind):
            found = "the file ends before its last '}'"
            if self.kind != "end":
                found = "a quote is not closed" if value == '"' else f"found {quoted(value)}"
            raise self.error(f"Expected {wanted}, but {found}")
        return value

    def advance(self) -> None:
        token = _TOKEN.match(self.text, self.offset)
        assert token and token.lastgroup  # the pattern takes any character, and the end
        self.offset, self.value = token.end(), token[token.lastgroup]
        if token.lastgroup == "word" and self.value.lower() in _KEYWORDS:
            self.kind = self.value.lower()
        elif token["sign"] == "<":
            self.kind, self.value = "id", self.markup()
        else:
            self.kind = token["sign"] or ("end" if token.lastgroup == "end" else "id")

    def markup(self) -> str:
        """The text of an HTML-like string, whose first '<' has been read."""
        depth = 1
        for angle in _ANGLE.finditer(self.text, self.offset):
            depth += 1 if angle[0] == "<" else -1
            if not depth:
                inside, self.offset = self.text[self.offset : angle.start()], angle.end()
                return " ".join(_TAG.sub(" ", inside).split())
        raise self.error("A '<' is not closed")

    def error(self, cause: str) -> GraphError:
        return broken(cause, line_at(self.text, min(self.offset, len(self.text.rstrip()))))


def _data(attributes: dict[str, str]) -> dict[str, str]:
    return {
        _unescaped(key, _IN_NAMES): _unescaped(value, _IN_NAMES)
        for key, value in attributes.items()
        if not _LOOKS.fullmatch(key)
    }


def _unescaped(string: str, meanings: dict[str, str]) -> str:
    if "\\" not in string:
        return string
    return _ESCAPE.sub(lambda escape: meanings.get(escape[1], escape[0]), string)
