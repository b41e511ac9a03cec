"""The picture as PNG, through Pillow."""

import contextlib
import io
from collections.abc import Iterator
from typing import TYPE_CHECKING

from domset.graphs.writers.answer import Answer
from domset.graphs.writers.picture import BLUE, GREY, LIGHT_BLUE, WHITE, picture_of

if TYPE_CHECKING:
    from PIL.ImageFont import FreeTypeFont

# Pillow does not smooth shapes, so they are drawn twice as large as saved.
_SCALE = 4
# Pillow looks for these in the font folders of Linux, macOS and Windows.
_FONTS = (
    *("DejaVuSans.ttf", "arial.ttf", "Arial.ttf", "LiberationSans-Regular.ttf"),
    *("NotoSans-Regular.ttf", "NotoSansCJK-Regular.ttc", "wqy-zenhei.ttc", "wqy-microhei.ttc"),
    *("DroidSansFallbackFull.ttf", "Arial Unicode.ttf", "Hiragino Sans GB.ttc", "msyh.ttc"),
    *("malgun.ttf", "Nirmala.ttf", "seguisym.ttf", "FreeSerif.ttf", "unifont.otf"),
)


def write(answer: Answer) -> bytes:
    from PIL import Image, ImageDraw

    picture = picture_of(answer)
    image = Image.new("RGB", (int(picture.width * _SCALE), int(picture.height * _SCALE)), WHITE)
    draw = ImageDraw.Draw(image)

    def scaled(*values: float) -> list[int]:
        return [round(value * _SCALE) for value in values]

    thin, bold, halo = scaled(picture.stroke(), picture.stroke(True), 1.5)
    for line in picture.lines:
        colour, width = (BLUE, bold) if line.dominates else (GREY, thin)
        draw.line(scaled(*line.start, *line.end), colour, width)
    for mark in picture.marks:
        (x, y), half = mark.at, picture.half_side if mark.is_member else picture.radius
        box = scaled(x - half, y - half, x + half, y + half)
        if mark.is_member:
            draw.rectangle(box, BLUE)
        else:
            draw.ellipse(box, LIGHT_BLUE, BLUE, thin)
    fonts = {size: _Fonts(size * _SCALE) for size in {text.size for text in picture.texts}}
    for text in picture.texts:
        x, y = scaled(text.at[0], text.at[1] + 0.36 * text.size)
        font, edge = fonts[text.size].best_for(text.content), 0 if text.is_inside else halo
        draw.text(
            (x, y), text.content, text.colour, font, "ms", stroke_width=edge, stroke_fill=WHITE
        )
    file = io.BytesIO()
    image.reduce(2).save(file, "PNG", dpi=(192, 192))
    return file.getvalue()


class _Fonts:
    """The system's fonts at one size, each loaded only when the earlier ones lack a character."""

    def __init__(self, size: float) -> None:
        self._waiting = _installed(size)
        self._loaded = [next(self._waiting)]

    def best_for(self, text: str) -> "FreeTypeFont":
        if _missing(self._loaded[0], text):
            self._loaded += self._waiting
        return min(self._loaded, key=lambda font: _missing(font, text))


def _installed(size: float) -> Iterator["FreeTypeFont"]:
    from PIL import ImageFont

    for name in _FONTS:
        with contextlib.suppress(OSError):
            yield ImageFont.truetype(name, size)
    built_in = ImageFont.load_default(size)
    assert isinstance(built_in, ImageFont.FreeTypeFont)
    yield built_in


def _missing(font: "FreeTypeFont", text: str) -> int:
    """How many characters the font draws as its box for an unknown one."""
    rare = {character for character in text if not character.isascii()}
    unknown = bytes(font.getmask("\uffff")) if rare else b""
    return sum(bytes(font.getmask(character)) == unknown for character in rare)
