"""The picture as PNG, through Pillow."""

import io

from domset.drawing import fonts
from domset.graphs.writers.answer import Answer
from domset.graphs.writers.picture import BLUE, GREY, LIGHT_BLUE, WHITE, picture_of

# Pillow does not smooth shapes, so they are drawn twice as large as saved.
_SCALE = 4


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
    for text in picture.texts:
        x, y = scaled(text.at[0], text.at[1] + 0.36 * text.size)
        other = (name for name in map(fonts.font_with, text.content) if name and name != fonts.OWN)
        font = fonts.font(next(other, fonts.OWN), text.size * _SCALE)
        edge = 0 if text.is_inside else halo
        draw.text(
            (x, y), text.content, text.colour, font, "ms", stroke_width=edge, stroke_fill=WHITE
        )
    file = io.BytesIO()
    image.reduce(2).save(file, "PNG", dpi=(192, 192))
    return file.getvalue()
