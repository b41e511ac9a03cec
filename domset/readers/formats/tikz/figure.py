"""Finds the picture and its commands, and decides which of the things drawn are vertices."""

import re
from bisect import bisect_right
from itertools import accumulate, pairwise

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.formats.tikz.chains import read_graph_command, read_package_command
from domset.readers.formats.tikz.paths import Drawing, Path, Scope, Spot
from domset.readers.formats.tikz.strokes import Dots
from domset.readers.formats.tikz.tex import Expander, closing
from domset.readers.messages import SEVERAL_GRAPHS, broken, listed, quoted

_COMMAND = re.compile(r"\\(?:(begin|end)\s*+\{(?:tikzpicture|scope)\}|([A-Za-z]++)|.)\s*+")
_PATHS = ("draw", "filldraw", "path", "fill", "shade", "shadedraw", "node", "coordinate")
_UNREAD = re.compile(r"matrix|pic|if\w*|gr[A-Z]\w+|Vertices|(?:NO|SO)?(?:EA|WE)|NO|SO|input")
_MAX_CAPTIONS = 500


def read(text: str, builder: Builder) -> None:
    drawing = _drawing(re.sub(r"(\\.)|%[^\n]*+", r"\1", text), builder)
    # What lies at one point is one thing, and the most solid of them stands for it.
    spots = sorted(drawing.spots, key=lambda s: (not s.is_drawn, not s.name, s.text is None))
    by_point: dict[object, Spot] = {}
    same = {spot: by_point.setdefault(_point(spot), spot) for spot in spots}
    for spot, main in same.items():
        if spot.name and main.name not in ("", spot.name) and spot.text is not None:
            same[spot] = spot
        elif spot is not main:
            main.name, main.label = main.name or spot.name, main.label or spot.text or spot.label
    linked = {same.get(spot, spot) for run, _ in drawing.lines for spot in run}
    solid = [spot for spot in linked if spot.is_drawn or spot.text is not None]
    looks = {(bool(spot.name), spot.options) for spot in solid if not spot.is_drawn}
    has_marks = bool(solid) or any(spot.is_drawn for spot in spots)

    def is_vertex(spot: Spot) -> bool:
        if spot.text is None and not spot.is_drawn:
            return spot in linked and (not solid or bool(spot.label))
        may_be_bare = not has_marks or (bool(looks) and " " not in (spot.text or ""))
        is_alike = (bool(spot.name), spot.options) in looks or (bool(spot.name) and may_be_bare)
        return spot.is_drawn or spot in linked or is_alike

    kept = [spot for spot in drawing.spots if same[spot] is spot]
    vertices = [spot for spot in kept if is_vertex(spot)]
    if not vertices:
        raise GraphError(r"The picture has no nodes; expected \node and \draw (line 1).")
    _add_captions(vertices, [spot for spot in kept if spot.text and not is_vertex(spot)], builder)
    named_by = {spot.label for spot in vertices}
    if loose := [s.text for s in kept if s.text and not is_vertex(s) and s.text not in named_by]:
        builder.notes.append(f"Text that no line reaches was left out: {listed(loose)}.")
    names = {spot.name for spot in vertices}
    is_named = "" not in names and len(names) == len(vertices)
    y_down = re.search(r"[\[,]\s*y\s*=\s*-", text) is not None
    numbers = {}
    for at, spot in enumerate(vertices, 1):
        label = spot.text or spot.label or spot.name
        numbers[spot] = builder.add_vertex(spot.name if is_named else str(at), label)
        if spot.at is not None:
            builder.place(numbers[spot], spot.at.real, spot.at.imag, y_down)
    numbers |= {spot: numbers[main] for spot, main in same.items() if main in numbers}
    _join(drawing, vertices, numbers, builder)


def _join(
    drawing: Drawing, vertices: list[Spot], numbers: dict[Spot, int], builder: Builder
) -> None:
    dots = Dots([spot.at for spot in vertices])
    for run, arrow in drawing.lines:
        if run[0] not in numbers or run[-1] not in numbers:
            builder.notes.append("Lines that end at no node were left out.")
        stops = run[:1]
        for one, other in pairwise(run):
            if (one, other) in drawing.straight and one.at is not None and other.at is not None:
                passed = (vertices[at] for at in dots.along(one.at, other.at))
                stops += (s for s in passed if _point(s) not in (_point(one), _point(other)))
            stops.append(other)
        start = builder.listed_edges
        for u, v in pairwise([numbers[spot] for spot in stops[:: arrow or 1] if spot in numbers]):
            builder.join(u, v)
        builder.mark_direction(bool(arrow), start)
    start = builder.listed_edges
    for frame in drawing.frames:
        edges = dots.edges_of(frame)
        if edges and frame.step and drawing.lines:
            builder.notes.append("The grid was taken for a backdrop, not for edges.")
        else:
            for u, v in edges:
                builder.join(numbers[vertices[u]], numbers[vertices[v]])
    builder.mark_direction(False, start)


def _point(spot: Spot) -> object:
    return spot if spot.at is None else (round(spot.at.real, 2), round(spot.at.imag, 2))


def _add_captions(vertices: list[Spot], captions: list[Spot], builder: Builder) -> None:
    """Name blank vertices by the loose texts beside them, if there are about as many of each."""
    blank = [spot for spot in vertices if not (spot.text or spot.label)]
    if not blank or not len(blank) <= len(captions) <= _MAX_CAPTIONS:
        return
    gaps = [
        (vertex.at - caption.at, vertex, caption)
        for vertex in blank
        for caption in captions
        if vertex.at is not None and caption.at is not None
    ]
    gaps.sort(key=lambda gap: _remoteness(gap[0]))
    used = set()
    for _, vertex, caption in gaps:
        if not vertex.label and caption not in used:
            vertex.label = caption.text or ""
            used.add(caption)
            builder.notes.append("Vertices were named by the texts nearest to them.")


def _remoteness(gap: complex) -> float:
    """The middle of a long text may lie nearer to another vertex, but not straight beside it."""
    return abs(gap) * (1 if min(abs(gap.real), abs(gap.imag)) < abs(gap) / 200 else 1.5)


def _drawing(source: str, builder: Builder) -> Drawing:
    if end := re.search(r"\\end\s*+\{tikzpicture\}", source):
        if "{tikzpicture}" in source[end.end() :]:
            builder.notes.append(SEVERAL_GRAPHS)
        source = source[: end.start()]
    lines, pieces = zip(*Expander().pieces(source, 1, {}), strict=True)
    text, starts = "".join(pieces), list(accumulate(map(len, pieces)))
    picture = re.search(r"\\begin\s*+\{tikzpicture\}", text)
    drawing, scopes, at = Drawing(), [Scope()], 0
    while command := _COMMAND.search(text, at):
        name, at = command[2] or "", command.end()
        line = lines[bisect_right(starts, command.start())]
        rest = Path(drawing, scopes[-1], text, line)
        rest.at = at
        if name == "tikzset" and rest.accept("{"):
            scopes[-1] = drawing.inside(scopes[-1], drawing.options(rest.group()))
        elif name == "tikzstyle" and rest.accept("{"):
            style = rest.group()
            rest.accept("=")
            drawing.styles[style] = rest.group() if rest.accept("[") else ""
        elif picture and command.start() < picture.start():
            continue
        elif command[1] == "begin" or name == "tikz":
            options = drawing.options(rest.group()) if rest.accept("[") else ()
            scopes.append(drawing.inside(scopes[-1], options))
        elif command[1] == "end":
            scopes = scopes[:-1] or scopes
        elif name in _PATHS:
            if (stop := closing(text, at, ";")) < 0:
                raise broken(rf"This \{name} has no ';' at its end", line)
            body = f"{name} " * (name in ("node", "coordinate")) + text[at:stop]
            Path(drawing, scopes[-1], body, line).follow(is_stroked="draw" in name)
            rest.at = stop + 1
        elif name in ("Vertex", "Edge", "Edges"):
            read_package_command(name, rest)
        elif name == "graph":
            read_graph_command(rest)
        elif _UNREAD.fullmatch(name):
            cause = quoted(name).replace("'", "'\\", 1)
            raise broken(rf"Of TikZ, \node and \draw are read, but not {cause}", line)
        at = rest.at
    return drawing
