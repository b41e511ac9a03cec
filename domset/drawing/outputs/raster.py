"""Sheets as an animated GIF, through Pillow."""

import io
import math
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

import numpy as np

from domset.drawing import fonts
from domset.drawing.sheet import COLOURS, HEIGHT, INK, PAPER, WIDTH, Disc, Lines, Point, Sheet, Words

if TYPE_CHECKING:
    from PIL.Image import Image
    from PIL.ImageDraw import ImageDraw

SCALE = 2  # Pillow does not smooth shapes, so they are drawn larger than saved
UNCHANGED = 255  # the transparent entry of the palette
DASH = 5


def write(sheets: Iterable[Sheet]) -> bytes:
    """Frame by frame, since Pillow's own `save` holds them all in memory."""
    from PIL import GifImagePlugin, Image

    file, palette, before = io.BytesIO(), _palette(), None
    for sheet in sheets:
        frame = _drawn(sheet).quantize(palette=palette, dither=Image.Dither.NONE)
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
    """Each colour, fading into the paper and into the ink."""
    from PIL import Image, ImageColor

    entries = list(ImageColor.getrgb(PAPER))
    for colour in COLOURS:
        own = np.array(ImageColor.getrgb(colour))
        for other, count in ((PAPER, 8 if own.sum() < 650 else 1), (INK, 6)):
            blends = np.linspace(own, ImageColor.getrgb(other), count, endpoint=False)
            entries += blends.round().astype(int).ravel().tolist()
    palette = Image.new("P", (1, 1))
    palette.putpalette(entries + [0, 255, 0] * (256 - len(entries) // 3))
    return palette


def _drawn(sheet: Sheet) -> "Image":
    from PIL import Image, ImageDraw

    image = Image.new("RGB", (WIDTH * SCALE, HEIGHT * SCALE), PAPER)
    draw = ImageDraw.Draw(image)
    for shape in sheet.shapes:
        if isinstance(shape, Words):
            font = fonts.font(shape.font, shape.size * SCALE)
            draw.text(_scaled(shape.at), shape.text, shape.colour, font, "ls")
            continue
        width = max(1, round(shape.width * SCALE))
        if isinstance(shape, Lines):
            _draw_lines(draw, shape, width)
        elif isinstance(shape, Disc):
            radius = shape.radius * SCALE + (width / 2 if shape.outline else 0)
            draw.ellipse(_around(shape.at, radius), shape.fill, shape.outline, width)
        else:
            corners = list(map(_scaled, shape.corners))
            draw.polygon(corners, shape.fill)
            if shape.outline:
                draw.line([*corners, *corners[:2]], shape.outline, width, "curve")
    return image.reduce(SCALE)


def _draw_lines(draw: "ImageDraw", lines: Lines, width: int) -> None:
    for segment in lines.segments:
        for start, end in _dashes(*segment) if lines.is_dashed else [segment]:
            draw.line([_scaled(start), _scaled(end)], lines.colour, width)
        for end in segment if lines.width > 6 else ():
            draw.ellipse(_around(end, width / 2), lines.colour)


def _dashes(start: Point, end: Point) -> Iterator[tuple[Point, Point]]:
    parts = 2 * round(math.dist(start, end) / DASH / 2) + 1
    points = [(x, y) for x, y in np.linspace(start, end, parts + 1).tolist()]
    return zip(points[::2], points[1::2], strict=True)


def _scaled(point: Point) -> Point:
    return point[0] * SCALE, point[1] * SCALE


def _around(centre: Point, radius: float) -> tuple[float, float, float, float]:
    x, y = _scaled(centre)
    return x - radius, y - radius, x + radius, y + radius
