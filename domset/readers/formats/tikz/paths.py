"""Follows the commands of a picture, and gathers its nodes and the lines between them."""

import cmath
import math
import re
from dataclasses import dataclass, field

from domset.errors import GraphError
from domset.readers.formats.tikz.strokes import Frame
from domset.readers.formats.tikz.tex import closing, items, plain, value_of
from domset.readers.messages import broken, quoted
from domset.readers.text import MAX_DEPTH

_STEP = re.compile(r"\s*+(--|-\||\|-|\.\.|\+\+?|[A-Za-z]++|\S|\Z)")
_ARROW = re.compile(
    r"([<>|]*+|\{?[A-Za-z]++'?(?:\[.*\])?\}?)\s*+-\s*+([<>|]*+|\{?[A-Za-z]++'?(?:\[.*\])?\}?)"
)
_STYLE = re.compile(r"(?s)([^=]*?)\s*/\.(append )?style\s*=\s*\{?(.*?)\}?")
_SIDE = re.compile(r"(?:above|below|left|right)\b")


@dataclass(eq=False)
class Spot:
    """A node, a dot or a bare point; `at` is None where only TeX could tell."""

    at: complex | None
    name: str = ""
    text: str | None = None  # None unless it is a node
    options: tuple[str, ...] = ()
    is_drawn: bool = False
    label: str = ""


@dataclass(frozen=True)
class Scope:
    options: tuple[str, ...] = ()
    turn: complex = 1
    shift: complex = 0


@dataclass
class Drawing:
    spots: list[Spot] = field(default_factory=list)
    lines: list[tuple[list[Spot], int]] = field(default_factory=list)  # 1, -1 or 0: the arrow
    straight: set[tuple[Spot, Spot]] = field(default_factory=set)  # from coordinates to others
    frames: list[Frame] = field(default_factory=list)
    named: dict[str, Spot] = field(default_factory=dict)
    styles: dict[str, str] = field(default_factory=dict)

    def options(self, text: str, used: set[str] | None = None) -> tuple[str, ...]:
        """The options with their styles spelled out; a definition among them is remembered."""
        found: list[str] = []
        used = set() if used is None else used
        for option in items(text):
            if style := _STYLE.fullmatch(option):
                earlier = self.styles.get(style[1], "") if style[2] else ""
                self.styles[style[1]] = f"{earlier},{style[3]}"
            elif option in self.styles and option not in used and len(used) < MAX_DEPTH:
                used.add(option)
                found += self.options(self.styles[option], used)
            else:
                found.append(re.sub(r"\s*=\s*", "=", option, count=1))
        return tuple(found)

    def inside(self, scope: Scope, options: tuple[str, ...]) -> Scope:
        turn, shift = scope.turn, scope.shift
        for key, _, value in (option.partition("=") for option in options):
            if key == "shift":
                shift += turn * (point_of(value.strip("{}() ")) or 0)
            elif key in ("xshift", "yshift"):
                shift += turn * (value_of(value) or 0) * (1j if key == "yshift" else 1)
            elif key == "rotate":
                turn *= cmath.rect(1, math.radians(value_of(value) or 0))
            elif key == "scale":
                turn *= value_of(value) or 1
        return Scope(scope.options + options, turn, shift)

    def add(self, spot: Spot) -> Spot:
        self.spots.append(spot)
        if spot.name:
            self.named[spot.name] = spot
        return spot

    def find(self, name: str, line: int) -> Spot:
        name = " ".join(name.split())
        if spot := self.named.get(name) or self.named.get(name.rpartition(".")[0]):
            return spot
        raise broken(f"No node is named {quoted(name)}", line)


def point_of(text: str) -> complex | None:
    is_polar = ":" in text
    parts = [value_of(part) for part in (text.split(":") if is_polar else items(text))]
    if len(parts) != 2 or parts[0] is None or parts[1] is None:
        return None
    return cmath.rect(parts[1], math.radians(parts[0])) if is_polar else complex(parts[0], parts[1])


def arrow_of(options: tuple[str, ...]) -> int:
    tips = [
        found for option in options if (found := _ARROW.fullmatch(option.removeprefix("arrows=")))
    ]
    return bool(tips[-1][2].strip("|")) - bool(tips[-1][1].strip("|")) if tips else 0


def is_visible(options: tuple[str, ...]) -> bool:
    paints = dict(option.partition("=")[::2] for option in options)
    return any(paints.get(key, "none") not in ("none", "white") for key in ("draw", "fill"))


class Path:
    """One command, from its name to its semicolon."""

    def __init__(self, drawing: Drawing, scope: Scope, text: str, line: int) -> None:
        self.drawing, self.scope, self.text, self.line = drawing, scope, text, line
        self.at = 0
        self.here: Spot | None = None

    def follow(self, is_stroked: bool, parent: Spot | None = None, depth: int = 0) -> None:
        run: list[Spot] = []
        own: tuple[str, ...] = ()
        link = relative = ""
        while word := self.word():
            if word == "[":
                options = self.drawing.options(self.group())
                if link:
                    own += options
                else:
                    self.scope = self.drawing.inside(self.scope, options)
                    is_stroked = is_stroked or is_visible(tuple(o for o in options if "draw" in o))
                    # A style that is defined elsewhere, as in \path[edge], is there to draw.
                    is_stroked |= any(
                        re.fullmatch(r"(?:\w+ )?(?:edge|line|arrow|link)s?", o) for o in options
                    )
                    is_stroked &= "draw=none" not in options
            elif word in ("node", "coordinate"):
                node = self.node(word == "node", is_on_line=bool(link))
                if parent and node:
                    self.drawing.lines.append(([parent, node], arrow_of(self.scope.options)))
                    parent = None
            elif word in ("--", "-|", "|-", "to", "edge") and not self.accept("from"):
                link = word
            elif word == "..":
                link = word
                if self.accept("controls"):
                    self.at = max(self.text.find("..", self.at), self.at)
            elif word in ("+", "++"):
                relative = word
            elif word in ("(", "cycle"):
                end = self.spot(self.group(), relative) if word == "(" else run[0] if run else None
                if link and not (self.here and end):
                    raise self.unexpected(link)
                arrow = arrow_of(self.scope.options + own)
                if link == "edge" and self.here and end and "draw=none" not in own:
                    self.drawing.lines.append(([self.here, end], arrow))
                elif link != "edge" and end:
                    if not link or not run:
                        run = [self.here] if link and self.here else []
                    if len(run) == 1 and is_stroked:
                        self.drawing.lines.append((run, arrow))
                    if link == "--" and self.here and not (self.here.name or end.name):
                        self.drawing.straight.add((self.here, end))
                    run.append(end)
                    self.here = end
                link, relative, own = "", "", ()
            elif word in ("circle", "ellipse"):
                radius = self.group() if self.accept("(") or self.accept("[") else ""
                size = value_of(radius.rpartition("=")[2].partition("and")[0]) or 0
                if self.here and size < 0.6:  # a larger one rings a part of the graph
                    self.here.is_drawn = True
            elif word == "child" and depth < MAX_DEPTH and self.here:
                is_missing = self.accept("[") and "missing" in self.group()
                if self.accept("{") and (body := self.group()) != "missing" and not is_missing:
                    Path(self.drawing, self.scope, body, self.line).follow(
                        False, self.here, depth + 1
                    )
            elif word in ("rectangle", "grid", "arc", "plot"):
                if is_stroked and word in ("rectangle", "grid"):
                    self.frame(is_grid=word == "grid")
                return
            elif word not in ("edge", "parent", "{", "}"):
                raise self.unexpected(word)
            elif word == "parent":
                return  # the rest labels the edge from the parent

    def frame(self, is_grid: bool) -> None:
        options = self.scope.options
        options += self.drawing.options(self.group()) if self.accept("[") else ()
        if "help lines" in options or not (self.here and self.accept("(")):
            return
        corner, turn = self.group(), self.scope.turn
        if named := self.drawing.named.get(corner.strip()):
            other = named.at
        else:
            other = None if (at := point_of(corner)) is None else self.scope.shift + turn * at
        steps = [value_of(option[5:]) or 0 for option in options if option.startswith("step=")]
        step = abs(turn) * (steps or [1])[-1] if is_grid else None
        if self.here.at is not None and other is not None and cmath.isfinite(other):
            self.drawing.frames.append(Frame(self.here.at, other, step))

    def node(self, has_text: bool, is_on_line: bool) -> Spot | None:
        spot = Spot(None, text="" if has_text else None)
        place = self.here
        options = self.drawing.options(self.drawing.styles.get("every node", "")) * has_text
        while True:
            if self.accept("["):
                options += self.drawing.options(self.group())
            elif not spot.name and self.accept("("):
                spot.name = " ".join(self.group().split())
            elif self.accept("at"):
                if not self.accept("("):
                    raise self.unexpected("at")
                place = self.spot(self.group(), "")
            else:
                break
        if has_text:
            if not self.accept("{"):
                raise broken("A node needs its text in braces, even if that is empty", self.line)
            spot.text = plain(self.group())
        values = dict(option.partition("=")[::2] for option in options)
        spot.name = spot.name or values.get("name", "")
        is_along = values.keys() & {"midway", "pos", "near end", "near start"}
        if is_on_line or (is_along and not spot.name):
            return None  # it labels an edge
        label = values.get("label", "").strip("{}")
        spot.label = plain(re.sub(r"^(?:\[.*?\])?(?:[-\w ]*+:)?", "", label))
        spot.options, spot.is_drawn = options, is_visible(options) and "fit" not in values
        beside = [option for option in options if _SIDE.match(option)]
        if "at" in values:
            place = self.spot(values["at"].strip("{}() "), "")
        if place and not any("of" in option for option in beside):
            spot.at = place.at
        is_bare_text = has_text and not (spot.is_drawn or spot.name)
        is_beside = beside or "anchor" in values
        if place and is_bare_text and (is_beside or place.is_drawn or place.text is not None):
            place.label = place.label or spot.text or ""
            return None
        if "fit" not in values:
            self.drawing.add(spot)
        elif spot.name:
            self.drawing.named[spot.name] = spot
        if place and place.text is None and place.name and not spot.name:
            spot.name = place.name
            spot.is_drawn |= bool(spot.label) and not spot.text  # its mark is a path of its own
            self.drawing.named[spot.name] = spot
        if self.here is None:
            self.here = spot
        return spot

    def spot(self, text: str, relative: str) -> Spot:
        if not text.strip() and self.here:
            return self.here  # a loop
        text = re.sub(r"^\s*\[[^\]]*+\]", "", text)
        if not re.search(r"[,:$]|\|-|-\|", text):
            return self.drawing.find(text, self.line)
        point, origin = point_of(text), self.scope.shift
        if relative:
            origin = self.here.at if self.here and self.here.at is not None else math.nan
        at = None if point is None else origin + self.scope.turn * point
        return self.drawing.add(Spot(at if at is not None and cmath.isfinite(at) else None))

    def word(self) -> str:
        step = _STEP.match(self.text, self.at)
        assert step  # the pattern takes any character, and the end
        self.at = step.end()
        return step[1]

    def accept(self, word: str) -> bool:
        before = self.at
        if self.word() != word:
            self.at = before
        return self.at > before

    def group(self) -> str:
        """The inside of the brackets that were just opened."""
        start, end = self.at, closing(self.text, self.at - 1)
        if end < 0:
            raise broken(f"A {quoted(self.text[start - 1])} is not closed", self.line)
        self.at = end + 1
        return self.text[start:end]

    def unexpected(self, word: str) -> GraphError:
        word += self.word() * (word == "\\")
        return broken(f"In TikZ, {quoted(word)} is not read here, or a ';' is missing", self.line)
