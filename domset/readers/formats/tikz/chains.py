"""The short notations: TikZ's `\\graph`, and the commands of tkz-graph and tikz-network."""

import re

from domset.readers.formats.tikz.paths import Path, Spot, arrow_of
from domset.readers.formats.tikz.tex import MAX_WORK, items, plain, value_of
from domset.readers.messages import broken, quoted
from domset.readers.text import MAX_DEPTH

_LINKS = {"--": 0, "<->": 0, "->": 1, "<-": -1, "-!-": None}
_TOKEN = re.compile(r'\s*+(<->|-!-|--|->|<-|[{}\[,;]|(?:"[^"]*+"|\$[^$]*+\$|[^-<{}\[,;"$])++|.)')
_MAKES_EDGES = re.compile(r"clique|cycle|path|grid$|.*bipartite|matching|butterfly|subgraph\b.*")


def read_graph_command(rest: Path) -> None:
    """Read the vertices and edges of a command such as `graph { a -- {b, c} -> d }`."""
    if rest.accept("["):
        _refuse_operators(items(rest.group()), rest.line)
    if not rest.accept("{"):
        raise rest.unexpected("graph")
    _group(rest, 0)


def _group(rest: Path, depth: int) -> tuple[list[Spot], list[Spot]]:
    """Read up to the closing brace; return where the chains inside start and end."""
    starts: list[Spot] = []
    ends: list[Spot] = []
    last: list[Spot] = []
    link = ""
    while (token := _TOKEN.match(rest.text, rest.at)) and depth < MAX_DEPTH:
        word, rest.at = token[1].strip(), token.end()
        if word == "[":
            _refuse_operators(items(rest.group()), rest.line)
        elif word in _LINKS and last and not link:
            link = word
        elif word in (",", ";", "}") and not link:
            ends, last = ends + last, []
            if word == "}":
                return starts, ends
        elif word in ("}", ",", ";", "-", "<", '"', "$", *_LINKS) or (last and not link):
            raise rest.unexpected(word)
        else:
            heads, tails = _group(rest, depth + 1) if word == "{" else (_node(word, rest),) * 2
            if not link:
                starts += heads
            elif (arrow := _LINKS[link]) is not None:
                if len(rest.drawing.lines) + len(last) * len(heads) > MAX_WORK:
                    raise broken(r"This \graph has more edges than the limit", rest.line)
                rest.drawing.lines += [([u, v], arrow) for u in last for v in heads]
            last, link = tails, ""
    raise broken(r"The braces of this \graph are not closed, or nested past the limit", rest.line)


def _node(word: str, rest: Path) -> list[Spot]:
    name, _, text = word.partition("/")
    name = name.strip('"() ')
    _refuse_operators([name] * name.startswith(("subgraph", "\\")), rest.line)
    known = rest.drawing.named.get(name)
    return [known or rest.drawing.add(Spot(None, name, plain(text.strip('" ') or name), (), True))]


def _refuse_operators(options: list[str], line: int) -> None:
    for option in options:
        if _MAKES_EDGES.fullmatch(option) or option.startswith("\\"):
            raise broken(rf"In a \graph, {quoted(option)} is not read; list the edges", line)


def read_package_command(name: str, rest: Path) -> None:
    """Read tkz-graph's command `Vertex`, `Edge` or `Edges`."""
    drawing = rest.drawing
    options = drawing.options(rest.group()) if rest.accept("[") else ()
    values = dict(option.partition("=")[::2] for option in options)
    if name == "Vertex":
        if not rest.accept("{"):
            raise rest.unexpected(name)
        key, at = rest.group().strip(), None
        if "x" in values or "y" in values:
            at = complex(*(value_of(values.get(axis, "0")) or 0 for axis in "xy"))
        drawing.add(Spot(at, key, plain(values.get("L") or values.get("label", "")), (), True))
        return
    run = []
    while rest.accept("("):
        run += [drawing.find(end, rest.line) for end in items(rest.group())]
    if len(run) < 2:
        raise rest.unexpected(name)
    arrow = int("Direct" in values) or arrow_of(tuple(items(values.get("style", "").strip("{}"))))
    drawing.lines.append((run, arrow))
