"""XML as a stream of small elements with their lines; what GraphML and GEXF share.

networkx builds the whole tree, expands entities, and fails on attribute types that we never use.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from xml.parsers import expat

from domset.readers.builder import Builder
from domset.readers.messages import broken, quoted
from domset.readers.text import MAX_DEPTH, line_at

_CHUNK = 2**20
# Only these keep what is inside them, and only so much, so that memory follows the graph.
_RECORDS = ("node", "edge", "key", "attributes")
_MAX_DESCENDANTS = 5_000
_PLAIN_EDGE, _HOLDERS = {"id", "source", "target"}, ("graph", "edges")


@dataclass(slots=True)
class Element:
    tag: str  # lower case, without its prefix
    attributes: dict[str, str]
    line: int
    depth: int
    is_data: bool = False  # of another namespace, or inside <data>
    is_group: bool = False  # a node with nodes inside
    descendants: int = 0
    pieces: list[str] = field(default_factory=list)
    children: list["Element"] = field(default_factory=list)

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def need(self, attribute: str) -> str:
        if (value := self.attributes.get(attribute)) is None:
            raise broken(f"This <{self.tag}> has no {attribute}", self.line)
        return value

    def find(self, tag: str) -> Iterator["Element"]:
        for child in self.children:
            if child.tag == tag:
                yield child
            yield from child.find(tag)


def elements(text: str, wanted: Collection[str]) -> Iterator[Element]:
    """Yield the wanted elements as they close; `wanted` must include nodes and edges."""
    start = len(text) - len(text.lstrip())
    lines_above = line_at(text, start) - 1
    parser = expat.ParserCreate()
    path: list[Element] = []
    records: list[Element] = []
    closed: list[Element] = []
    home: list[str] = []  # the namespace of the format

    def line() -> int:
        return parser.CurrentLineNumber + lines_above

    def namespace(prefix: str) -> str:
        key = f"xmlns:{prefix}" if prefix else "xmlns"
        return next((e.attributes[key] for e in reversed(path) if key in e.attributes), prefix)

    def on_open(tag: str, attributes: dict[str, str]) -> None:
        is_plain_edge = tag == "edge" and attributes.keys() <= _PLAIN_EDGE  # most of a large file
        if is_plain_edge and path and path[-1].tag in _HOLDERS and not path[-1].is_data:
            path.append(Element(tag, attributes, parser.CurrentLineNumber + lines_above, len(path)))
            records.append(path[-1])
            return
        if len(path) > MAX_DEPTH:
            raise broken(f"Tags are nested past the limit of {MAX_DEPTH} levels", line())
        if not "".join(attributes).islower():
            attributes = {key.lower(): value for key, value in attributes.items()}
        prefix, name = _split(tag)
        element = Element(name, attributes, parser.CurrentLineNumber + lines_above, len(path))
        is_inside = bool(path) and (path[-1].is_data or path[-1].tag == "data")
        path.append(element)
        if name in ("graphml", "gexf") and not home:
            home.append(namespace(prefix))
        elif is_inside or (name in wanted and (prefix or "xmlns" in attributes)):
            element.is_data = is_inside or namespace(prefix) not in home
        if name in _RECORDS and not element.is_data:
            if name == "node" and records:
                records[-1].is_group = True
            records.append(element)

    def on_close(_: str) -> None:
        element = path.pop()
        if records and records[-1] is element:
            records.pop()
        if element.tag in wanted and not element.is_data:
            closed.append(element)
        elif records and records[-1].descendants < _MAX_DESCENDANTS:
            records[-1].descendants += 1
            path[-1].children.append(element)

    def on_text(piece: str) -> None:
        if path and (path[-1].pieces or not piece.isspace()):
            path[-1].pieces.append(piece)

    def on_entity(name: str, *_: object) -> None:
        raise broken(f"XML entities are not allowed, and this defines {quoted(name)}", line())

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = on_open, on_close
    parser.CharacterDataHandler, parser.EntityDeclHandler = on_text, on_entity
    for at in range(start, len(text), _CHUNK):
        try:
            parser.Parse(text[at : at + _CHUNK], at + _CHUNK >= len(text))
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code).replace("no element found", "it is cut short")
            raise broken(f"The XML is broken: {cause}", error.lineno + lines_above) from None
        yield from closed
        closed.clear()


@lru_cache(256)
def _split(tag: str) -> tuple[str, str]:
    """Split an XML tag such as `y:Node` into its prefix and its name, in lower case."""
    prefix, _, name = tag.lower().rpartition(":")
    return prefix, name


def declare_vertex(
    builder: Builder, node: Element, label: str | None, alias: str | None, groups: set[str]
) -> int:
    key = node.need("id")
    if node.is_group or "yfiles.foldertype" in node.attributes:
        groups.add(key)
    if key in builder.index:
        builder.notes.append("Nodes with the same id were merged.")
    return builder.add_vertex(key, label, alias)
