"""GML: nested lists of keys and values.

networkx refuses much real GML: repeated edges, repeated or missing labels, any non-ASCII text.
"""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.messages import SEVERAL_GRAPHS, broken, quoted
from domset.readers.text import MAX_DEPTH, line_at

_GAP = r"(?:\s++|#[^\n]*+)*+"
# GML has no \" but writers use it; one that ends a line or a list is taken to close the string.
_STRING = r'"(?:[^"\\]++|\\"(?![ \t]*+[\n\]])|\\\\|\\)*+"'
# Most of a large file is plain edges, which are taken whole.
_PLAIN_EDGE = r"edge\s*+\[\s*+source\s++(0|[1-9]\d*+)\s++target\s++(0|[1-9]\d*+)\s*+"
_ENTRY = re.compile(
    rf'{_GAP}(?:(?:{_PLAIN_EDGE})?(\])|([^\s\[\]"]++){_GAP}(\[|{_STRING}|[^\s\[\]"]++)?|(\S)|\Z)'
)
_IDS = ("id", "source", "target")
_INTEGER = re.compile(r"[-+]?[0-9]{1,99}")
_ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#[xX][0-9a-fA-F]{1,6}|\w{1,30});")


@dataclass(slots=True)
class _List:
    key: str
    offset: int
    values: dict[str, str] = field(default_factory=dict)  # by lower-case key
    spellings: dict[str, str] | None = None  # of the keys that have capitals


def read(text: str, builder: Builder) -> None:
    y_down = re.search(r'(?i)creator\s+"yfiles', text[:1000]) is not None
    offsets: list[int] = []
    groups: list[str] = []
    graphs = 0
    for item in _lists(text):
        values = item.values
        if item.key == "graph":
            graphs += 1
            builder.directed |= values.get("directed") == "1"
        elif graphs:
            builder.notes.append(SEVERAL_GRAPHS)
            break
        elif item.key == "node":
            key = _id(text, item, "id" if "id" in values or "label" not in values else "label")
            if key in builder.index:
                raise broken(f"Two nodes have the id {quoted(key)}", line_at(text, item.offset))
            vertex = builder.add_vertex(key, values.get("label"), values.get("name"))
            if values.pop("isgroup", "0") == "1":  # yEd's
                groups.append(key)
            values.pop("gid", None)
            spelled = item.spellings or {}
            builder.describe(vertex, {spelled.get(k, k): value for k, value in values.items()})
            if "x" in values:
                builder.place(vertex, values["x"], values.get("y"), y_down)
        else:
            one_way = values["directed"] == "1" if "directed" in values else None
            builder.defer_edge(_id(text, item, "source"), _id(text, item, "target"), one_way)
            offsets.append(item.offset)
            builder.weighted |= "weight" in values or "value" in values
    if not graphs:
        raise GraphError("GML needs a list 'graph [ … ]', and there is none (line 1).")
    for at, key in enumerate(builder.deferred):
        if key not in builder.index:
            line = line_at(text, offsets[at // 2])
            raise broken(f"An edge ends at {quoted(key)}, which is the id of no node", line)
    builder.add_deferred_edges()
    builder.drop_groups(groups)


def _id(text: str, item: _List, key: str) -> str:
    if key not in item.values:
        raise broken(f"This {item.key} has no {key}", line_at(text, item.offset))
    return item.values[key]


def _lists(text: str) -> Iterator[_List]:
    """Yield each node and edge, and then its graph, as their brackets close."""
    path = [_List("", 0)]
    for entry in _ENTRY.finditer(text):
        source, target, close, key, value, stray = entry.groups()
        if source:
            path.append(_List("edge", entry.start(1), {"source": source, "target": target}))
        if value == "[":
            if len(path) > MAX_DEPTH:
                cause = f"Lists are nested past the limit of {MAX_DEPTH} levels"
                raise broken(cause, line_at(text, entry.end()))
            path.append(_List(key.lower(), entry.start(4)))
        elif value:
            if value[0] in "0+-" and key.lower() in _IDS and _INTEGER.fullmatch(value):
                value = str(int(value))
            path[-1].values[key.lower()] = _unescaped(value[1:-1]) if value[0] == '"' else value
            if path[-1].key == "node" and not key.islower():
                path[-1].spellings = (path[-1].spellings or {}) | {key.lower(): key}
        elif close and len(path) > 1:
            item = path.pop()
            if (path[-1].key, item.key) in (("", "graph"), ("graph", "node"), ("graph", "edge")):
                yield item
            elif item.key in ("node", "edge") and path[-1].key in ("node", "edge"):
                cause = f"The ']' that closes this {path[-1].key} is missing"
                raise broken(cause, line_at(text, path[-1].offset))
            elif item.key in ("node", "edge") and len(path) == 1:
                cause = f"This {item.key} is outside the graph; a ']' comes too early"
                raise broken(cause, line_at(text, item.offset))
            elif item.key in ("graphics", "center"):
                path[-1].values.update({k: item.values[k] for k in "xy" if k in item.values})
        elif key and len(path) > 1:
            cause = f"The key {quoted(key)} has no value, or a quote is not closed"
            raise broken(cause, line_at(text, entry.start(4)))
        elif close or stray:
            raise broken(f"Did not expect {quoted(close or stray)}", line_at(text, entry.end()))
    if len(path) > 1:
        cause = f"The file ends before the ']' that closes {quoted(path[-1].key)}"
        raise broken(cause, line_at(text, path[-1].offset))


def _unescaped(string: str) -> str:
    return _ENTITY.sub(_character, string.replace('\\"', '"'))


def _character(entity: re.Match[str]) -> str:
    # html.unescape drops control characters, which a label may hold.
    return chr(int(entity[1])) if entity[1] and int(entity[1]) < 128 else html.unescape(entity[0])
