"""A picture as a list of shapes, in pixels from the top left. Later shapes lie on top."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from domset.drawing.fonts import width_of
from domset.drawing.looks import ACCENT, INK, Point
from domset.text import printable

Dash = tuple[float, float] | None  # the lengths of a stroke and of the gap after it
LINE_SPACING = 1.28
_VERTEX_NAME = re.compile("(‹[^‹›]*›)")  # as `trace.phrases.vertex_name` marks one


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        return self.left + self.width

    @property
    def bottom(self) -> float:
        return self.top + self.height

    def split(self, height: float, gap: float = 8) -> tuple["Box", "Box"]:
        """Return a strip of this height at the top, and what is left below it."""
        rest = Box(self.left, self.top + height + gap, self.width, self.height - height - gap)
        return self._replace(height=height), rest


@dataclass(frozen=True, eq=False)
class Lines:
    """Straight lines of one look. Where they are edges, `ends` has the `key` of each end."""

    segments: Sequence[tuple[Point, Point]]
    colour: str
    width: float
    dash: Dash = None
    ends: Sequence[tuple[str, str]] = ()


@dataclass(frozen=True)
class Disc:
    at: Point
    radius: float
    fill: str | None
    outline: str | None = None
    width: float = 1
    dash: Dash = None


@dataclass(frozen=True)
class Polygon:
    corners: Sequence[Point]
    fill: str
    outline: str | None = None
    width: float = 1
    dash: Dash = None


@dataclass(frozen=True)
class Text:
    """One line. `at` is halfway up it and `align` of the way along; a `halo` keeps lines off it."""

    at: Point
    text: str
    size: float
    colour: str = INK
    align: float = 0
    halo: bool = False

    @property
    def start(self) -> Point:
        """The left end of the baseline."""
        x, y = self.at
        return x - self.align * width_of(self.text, self.size), y + 0.36 * self.size


@dataclass(frozen=True)
class Vertex:
    """A vertex's mark with its name, kept together so that TikZ can write them as one node."""

    key: str
    at: Point
    mark: Disc | Polygon
    label: Text | None


Basic = Lines | Disc | Polygon | Text


@dataclass
class Sheet:
    width: float
    height: float
    title: str = ""
    seconds: float = 1  # for which a GIF shows it
    shapes: list[Basic | Vertex] = field(default_factory=list)

    def basic_shapes(self) -> Iterator[Basic]:
        """Yield the shapes with each vertex taken apart; in a run of them, names come last."""
        names: list[Text] = []
        for shape in self.shapes:
            if isinstance(shape, Vertex):
                yield shape.mark
                names += [shape.label] if shape.label else []
            else:
                yield from names
                names = []
                yield shape
        yield from names

    def line(self, start: Point, end: Point, colour: str, width: float, dash: Dash = None) -> None:
        self.shapes.append(Lines([(start, end)], colour, width, dash))

    def box(self, box: Box, fill: str, outline: str | None = None, width: float = 1) -> None:
        left, top, right, bottom = box.left, box.top, box.right, box.bottom
        corners = (left, top), (right, top), (right, bottom), (left, bottom)
        self.shapes.append(Polygon(corners, fill, outline, width))

    def write(
        self, at: Point, text: str, size: float, colour: str = INK, align: float = 0
    ) -> float:
        """Write one line, with vertices' names in colour, and return the x at which it ends.

        `at` is halfway up the line, and `align` of the way along it.
        """
        x = at[0] - align * width_of(text, size)
        for place, part in enumerate(_VERTEX_NAME.split(printable(text))):
            if part:
                own = ACCENT if place % 2 and colour == INK else colour
                self.shapes.append(Text((x, at[1]), part, size, own))
            x += width_of(part, size)
        return x

    def paragraph(
        self, box: Box, text: str, size: float, colour: str = INK, align: float = 0.5
    ) -> float:
        """Wrap a text into a box, shrinking it if it must, and return the y at which it ends.

        `align` is 0 to start at the top of the box, and 0.5 to stand in the middle of its height.
        """
        while len(lines := wrapped(text, size, box.width)) * LINE_SPACING * size > box.height:
            if size <= 8:
                break
            size -= 1
        row = LINE_SPACING * size
        top = box.top + align * (box.height - row * len(lines))
        for number, line in enumerate(lines):
            self.write((box.left, top + row * (number + 0.5)), line, size, colour)
        return top + row * len(lines)


def fitted(text: str, size: float, width: float) -> str:
    """Put a text on one line, and cut it with … so that it is at most `width` wide."""
    text = " ".join(text[:400].split())
    while width_of(text, size) > width and len(text) > 1:
        text = text[: min(len(text) - 2, int(len(text) * 0.97))] + "…"
    return text


def wrapped(text: str, size: float, width: float) -> list[str]:
    """Break a text at its spaces into lines that are at most `width` wide."""
    lines: list[str] = []
    for word in text.split():
        if lines and width_of(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines
