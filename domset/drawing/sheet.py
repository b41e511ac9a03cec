"""A slide as a list of shapes, in pixels from the top left. The PDF and the GIF only draw it."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from domset.drawing import fonts
from domset.graphs.writers.answer import printable

WIDTH, HEIGHT = 1280, 720
# The player's colours, in its light theme.
INK, PAPER, MUTED, EDGE, PANEL = "#1c2430", "#ffffff", "#535d69", "#8b95a1", "#f1f4f7"
ACCENT, TINT, GOOD, BAD, PLUM = "#0068a3", "#d9ecf8", "#00714f", "#a84300", "#a04879"
YELLOW, PINK, GREY, LILAC, SQUARE = "#f0e442", "#cc79a7", "#c4c8cc", "#b9aef0", "#e6eaef"
FIRST_SHADE, OTHER_SHADE = "#f5c766", "#a6ddce"
COLOURS = (
    *(INK, MUTED, EDGE, PANEL, ACCENT, TINT, GOOD, BAD, PLUM),
    *(YELLOW, PINK, GREY, LILAC, SQUARE, FIRST_SHADE, OTHER_SHADE),
)

Point = tuple[float, float]


class Box(NamedTuple):
    left: float
    top: float
    width: float
    height: float


@dataclass(frozen=True, eq=False)
class Lines:
    segments: Sequence[tuple[Point, Point]]
    colour: str
    width: float
    is_dashed: bool = False


@dataclass(frozen=True)
class Disc:
    at: Point
    radius: float
    fill: str | None
    outline: str | None = None
    width: float = 1


@dataclass(frozen=True)
class Polygon:
    corners: Sequence[Point]
    fill: str
    outline: str | None = None
    width: float = 1


@dataclass(frozen=True)
class Words:
    """Letters of one font, from the left end of their baseline."""

    at: Point
    text: str
    font: str
    size: float
    colour: str


@dataclass
class Sheet:
    seconds: float = 1  # for which a GIF shows it
    shapes: list[Lines | Disc | Polygon | Words] = field(default_factory=list)

    def line(self, start: Point, end: Point, colour: str, width: float, dash: bool = False) -> None:
        self.shapes.append(Lines([(start, end)], colour, width, dash))

    def box(self, box: Box, fill: str, outline: str | None = None, width: float = 1) -> None:
        left, top, right, bottom = box.left, box.top, box.left + box.width, box.top + box.height
        corners = (left, top), (right, top), (right, bottom), (left, bottom)
        self.shapes.append(Polygon(corners, fill, outline, width))

    def write(
        self, at: Point, text: str, size: float, colour: str = INK, align: float = 0
    ) -> float:
        """`at` is halfway up the line, and `align` of the way along it. Returns where it ends."""
        x = at[0] - align * width_of(text, size)
        for letters, font, ems in _runs(text):
            self.shapes.append(Words((x, at[1] + 0.36 * size), letters, font, size, colour))
            x += ems * size
        return x

    def paragraph(self, box: Box, text: str, size: float) -> None:
        """In the middle of the box's height, and as much smaller than `size` as it must be."""
        while len(lines := _wrapped(text, size, box.width)) * 1.28 * size > box.height and size > 8:
            size -= 1
        for number, line in enumerate(lines):
            down = box.height / 2 + 1.28 * size * (number - (len(lines) - 1) / 2)
            self.write((box.left, box.top + down), line, size)


def width_of(text: str, size: float) -> float:
    return size * sum(ems for _, _, ems in _runs(text))


def fitted(text: str, size: float, width: float) -> str:
    text = " ".join(text[:400].split())
    while width_of(text, size) > width and len(text) > 1:
        text = text[: min(len(text) - 2, int(len(text) * 0.97))] + "…"
    return text


def _wrapped(text: str, size: float, width: float) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and width_of(f"{lines[-1]} {word}", size) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


@lru_cache(2**13)
def _runs(text: str) -> list[tuple[str, str, float]]:
    """Stretches of one font and one way of writing, each with its length in ems."""
    runs: list[tuple[str, str, bool]] = []
    for letter in printable(text):
        way = fonts.font_with(letter) or fonts.OWN, fonts.needs_shaping(letter)
        if runs and (letter == " " or runs[-1][1:] == way):
            runs[-1] = runs[-1][0] + letter, *runs[-1][1:]
        else:
            runs.append((letter, *way))
    # A PDF sets plain letters without kerning.
    return [
        (letters, font, (_ems(font, letters) if shaped else sum(_ems(font, c) for c in letters)))
        for letters, font, shaped in runs
    ]


@lru_cache(2**13)
def _ems(font: str, letters: str) -> float:
    return fonts.font(font, 512).getlength(letters) / 512
