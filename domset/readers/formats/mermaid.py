"""Mermaid's flowcharts. A subgraph only groups; it is a vertex if an edge ends at it."""

import html
import re

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.messages import SEVERAL_GRAPHS, broken, quoted
from domset.readers.text import line_at

_ID = r"\w(?:\w|[-.](?=\w))*+"
_GAP = re.compile(r"(?:[\s;]++|%%\{.{0,3000}?\}%%|%%[^\n]*+)*+", re.DOTALL)
_FRONT_MATTER = re.compile(r"\s*+---\n.*?\n---[ \t]*+\n", re.DOTALL)
_HEADING = re.compile(
    r"(?i)(?:graph|flowchart(?:-elk)?)(?:[ \t]++(?:T[DB]|BT|LR|RL))?"
    r"(?=[ \t]*+(?:[;\n%]|\Z)|(?<=[DBTRL]) )"
)
_SKIPPED = re.compile(
    r"""(?:classDef|class|style|linkStyle|click|direction)[ \t]++(?![-=&~<])(?:"[^"]*+"|[^\n;])*+
      | acc(?:Title|Descr)[ \t]*+(?::[^\n]*+|\{[^}]*+\}) | end(?=[ \t]*+(?:[;\n%]|\Z))""",
    re.VERBOSE,
)
_SUBGRAPH = re.compile(rf"subgraph\b[ \t]*+(?:({_ID})[ \t]*+\[([^\]\n]*+)\])?[^\n;]*+")
_NODE = re.compile(
    rf"""\s*+(?P<id>{_ID})
    (?: [ \t]*+[\[({{>]++[/\\]?[ \t]*+"(?P<quoted>[^"]*+)"[ \t]*+[/\\]?[\])}}]++
      | [ \t]*+(?:[\[>]|\(\[)[\[(/\\]?(?P<square>[^\]\n]*+)\][\])]?
      | [ \t]*+\(++(?P<round>[^)\n]*+)\)++
      | [ \t]*+\{{++(?P<curly>[^}}\n]*+)\}}++
      | @\{{(?P<fields>(?:"[^"]*+"|[^}}])*+)\}} )?
    (?::::{_ID})?""",
    re.VERBOSE,
)
_LINK = re.compile(
    r"""\s*+(?:\w++@)?(?P<tail>[<ox](?=[-=]))?
    (?: (?P<hidden>~{3,}+)
      | (?:--|==|-\.)(?![-=.>]|[ox]\s)(?:"[^"]*+"|[^\n"]){1,300}?(?:-{2,}+|={2,}+|\.++-)
      | -{2,}+ | ={2,}+ | -\.++- )
    (?P<head>>|[ox](?=[\s|])|(?<=[^-=][-=]{2})[ox])?
    (?:[ \t]*+\|(?:"[^"]*+"|[^|])*+\|)?""",
    re.VERBOSE,
)
_AND = re.compile(r"[ \t]*+&")
_END = re.compile(r"[ \t]*+(?:[;\n]|%%|\Z)")


def read(text: str, builder: Builder) -> None:
    matter = _FRONT_MATTER.match(text)
    at, groups, has_heading = matter.end() if matter else 0, {}, False
    while (at := _after(_GAP, text, at)) < len(text):
        if found := _HEADING.match(text, at):
            if has_heading:
                builder.notes.append(SEVERAL_GRAPHS)
                break
            has_heading = True
        elif found := _SUBGRAPH.match(text, at):
            groups[found[1] or found[0][8:].strip()] = found[2]
        found = found or _SKIPPED.match(text, at)
        at = found.end() if found else _statement(text, at, builder)
    for key in groups.keys() & builder.index.keys():
        builder.add_vertex(key, _plain(groups[key] or ""))
        builder.notes.append("A subgraph at which an edge ends was read as a vertex of its own.")
    builder.drop_groups(groups)
    if not builder.index:
        raise GraphError("The flowchart is empty.")


def _after(pattern: re.Pattern[str], text: str, at: int) -> int:
    return found.end() if (found := pattern.match(text, at)) else at


def _statement(text: str, at: int, builder: Builder) -> int:
    if (node := _NODE.match(text, at)) and re.search(r"\b(?:animat|curve)", node["fields"] or ""):
        return node.end()  # the looks of an edge
    sources, at = _nodes(text, at, builder)
    while link := _LINK.match(text, at):
        targets, at = _nodes(text, link.end(), builder)
        if not link["hidden"]:
            start = builder.listed_edges
            is_reversed = link["tail"] and not link["head"]
            builder.join_all(*((targets, sources) if is_reversed else (sources, targets)))
            if bool(link["head"]) != bool(link["tail"]):
                builder.mark_direction(True, start)
        sources = targets
    if not _END.match(text, at):
        raise _unexpected("a link such as '-->'", text, at)
    return at


def _nodes(text: str, at: int, builder: Builder) -> tuple[list[int], int]:
    vertices = []
    while True:
        if not (node := _NODE.match(text, at)):
            raise _unexpected("a node", text, at)
        field = re.search(r'label:\s*+(?:"([^"]*+)"|([^,]*+))', node["fields"] or "")
        label = (
            node["quoted"] or node["round"] or node["curly"] or (field and (field[1] or field[2]))
        )
        if square := node["square"]:
            label = square.rstrip("/\\" if square.count("(") == square.count(")") else ")")
        vertices.append(builder.add_vertex(node["id"], _plain(label or "")))
        if (at := _after(_AND, text, node.end())) == node.end():
            return vertices, at


def _plain(label: str) -> str:
    label = re.sub(r"<br\s*+/?>|\bfa[bsr]?:fa-[\w-]++", " ", label.strip('"`'))
    label = re.sub(r"#(\d{1,7};)|#(\w{2,10};)", lambda e: "&" + (e[2] or e[0]), label)
    return " ".join(html.unescape(re.sub(r"</?[biu]>|\*\*", "", label)).split())


def _unexpected(wanted: str, text: str, at: int) -> GraphError:
    found = text[at : at + 80].strip().partition("\n")[0]
    cause = f"not {quoted(found)}" if found else "but the text ends"
    return broken(f"In Mermaid, expected {wanted}, {cause}", line_at(text, at))
