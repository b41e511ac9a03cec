"""A sheet as PNG, and several as an animated GIF, through Pillow."""

import io
import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from domset.drawing import fonts
from domset.drawing.looks import ACCENT, INK, LOOKS, PAPER, SHADES, Point, faded
from domset.drawing.sheet import Dash, Disc, Lines, Polygon, Sheet, Text

if TYPE_CHECKING:
    from PIL.Image import Image

OVERSAMPLING = 2  # Pillow does not smooth shapes, so they are drawn larger than saved
UNCHANGED = 255  # the transparent entry of a GIF's palette


def write_png(sheet: Sheet, sharpness: int = 2, colours: int = 0) -> bytes:
    """Return the sheet as a PNG file with `sharpness` pixels for each of its own.

    Limiting the number of `colours` makes the file several times smaller.
    """
    from PIL import Image

    file, image = io.BytesIO(), _Canvas(sheet, sharpness).image()
    if colours:
        image = image.quantize(colours, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE)
    image.save(file, "PNG", dpi=(96 * sharpness,) * 2)
    return file.getvalue()


def write_gif(sheets: Iterable[Sheet]) -> bytes:
    """Return an animated GIF with a frame for each sheet.

    It is written frame by frame, since Pillow's own `save` holds them all in memory.
    """
    from PIL import GifImagePlugin, Image

    file, palette, before = io.BytesIO(), _palette(), None
    for sheet in sheets:
        frame = _Canvas(sheet, 1).image().quantize(palette=palette, dither=Image.Dither.NONE)
        pixels = np.array(frame)
        if before is None:
            header, _ = GifImagePlugin.getheader(frame, info={"loop": 0, "optimize": False})
            file.writelines(header)
        else:
            frame.frombytes(np.where(pixels == before, np.uint8(UNCHANGED), pixels).tobytes())
        timing: dict[str, Any] = {"duration": round(1000 * sheet.seconds), "disposal": 1}
        file.writelines(GifImagePlugin.getdata(frame, transparency=UNCHANGED, **timing))
        before = pixels
    return file.getvalue() + b";"


def _palette() -> "Image":
    """Return a GIF palette: each colour of the looks, and its blends with paper and with ink."""
    from PIL import Image, ImageColor

    paper, ink = np.array(ImageColor.getrgb(PAPER)), np.array(ImageColor.getrgb(INK))
    codes = {*LOOKS["themes"]["light"].values(), *LOOKS["palette"].values()}
    own = [np.array(ImageColor.getrgb(code)) for code in sorted(codes)]
    colours = own + [np.array(ImageColor.getrgb(code)) for code in (*SHADES, faded(ACCENT, 0.07))]
    colours += list(np.linspace(ink, paper, 14)[1:-1])
    blends = (UNCHANGED - len(colours)) // (2 * len(own))
    for each in own:
        for other in paper, ink:
            colours += list(np.linspace(each, other, blends + 2)[1:-1])
    entries = np.round(colours).astype(int).ravel().tolist()
    palette = Image.new("P", (1, 1))
    palette.putpalette(entries + [0, 255, 0] * (256 - len(colours)))
    return palette


class _Canvas:
    """Draws one sheet's shapes with Pillow."""

    def __init__(self, sheet: Sheet, sharpness: int) -> None:
        from PIL import Image, ImageDraw

        self._sheet, self._scale = sheet, sharpness * OVERSAMPLING
        size = math.ceil(sheet.width) * self._scale, math.ceil(sheet.height) * self._scale
        self._image = Image.new("RGB", size, PAPER)
        self._draw = ImageDraw.Draw(self._image)

    def image(self) -> "Image":
        """Draw every shape of the sheet, and return the finished image."""
        for shape in self._sheet.basic_shapes():
            if isinstance(shape, Text):
                self._write(shape)
            elif isinstance(shape, Lines):
                for segment in shape.segments:
                    self._stroke(segment, shape.colour, shape.width, shape.dash)
                    for end in segment if shape.width > 6 else ():
                        self._draw.ellipse(self._around(end, shape.width / 2), shape.colour)
            else:
                self._fill(shape)
        return self._image.reduce(OVERSAMPLING)

    def _write(self, text: Text) -> None:
        """Draw a line of text, each stretch of it in a font that has its letters."""
        (x, y), halo = text.start, round(1.5 * self._scale) * text.halo
        for run in fonts.runs_of(text.text):
            font, at = fonts.font(run.font, text.size * self._scale), self._scaled((x, y))
            look: dict[str, Any] = {"stroke_width": halo, "stroke_fill": PAPER}
            self._draw.text(at, run.letters, text.colour, font, "ls", **look)
            x += run.ems * text.size

    def _fill(self, shape: Disc | Polygon) -> None:
        """Draw a disc or a polygon, with its outline if it has one."""
        if isinstance(shape, Polygon):
            self._draw.polygon(list(map(self._scaled, shape.corners)), shape.fill)
            path = [*shape.corners, *shape.corners[: 1 if shape.dash else 2]]
        elif shape.dash:
            if shape.fill:
                self._draw.ellipse(self._around(shape.at, shape.radius), shape.fill)
            (x, y), turns = shape.at, np.linspace(0, math.tau, 33)
            path = [(x + shape.radius * math.cos(a), y + shape.radius * math.sin(a)) for a in turns]
        else:
            rim = shape.radius + shape.width / 2 * bool(shape.outline)
            width = max(1, round(shape.width * self._scale))
            return self._draw.ellipse(self._around(shape.at, rim), shape.fill, shape.outline, width)
        if shape.outline:
            self._stroke(path, shape.outline, shape.width, shape.dash)

    def _stroke(self, path: Sequence[Point], colour: str, width: float, dash: Dash) -> None:
        """Draw a line through these points."""
        for part in _dashes(path, *dash) if dash else [path]:
            points, pixels = list(map(self._scaled, part)), max(1, round(width * self._scale))
            self._draw.line(points, colour, pixels, "curve" if len(points) > 2 else None)

    def _scaled(self, point: Point) -> Point:
        return point[0] * self._scale, point[1] * self._scale

    def _around(self, centre: Point, radius: float) -> tuple[float, float, float, float]:
        """Return the corners of the square that holds a circle, in the image's pixels."""
        (x, y), reach = self._scaled(centre), radius * self._scale
        return x - reach, y - reach, x + reach, y + reach


def _dashes(path: Sequence[Point], stroke: float, gap: float) -> Iterator[list[Point]]:
    """Cut a path into the short straight strokes of a dashed line."""
    reached = np.cumsum([0, *(math.dist(a, b) for a, b in pairwise(path))])
    xs, ys = zip(*path, strict=True)
    for start in np.arange(0, reached[-1], stroke + gap):
        ends = [start, start + stroke]
        yield list(zip(np.interp(ends, reached, xs), np.interp(ends, reached, ys), strict=True))
