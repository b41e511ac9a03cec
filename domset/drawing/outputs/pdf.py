"""Sheets as a PDF of lines and text, through ReportLab."""

import io
from collections.abc import Iterable
from typing import Any

from domset.drawing import fonts
from domset.graphs.writers.answer import printable
from domset.drawing.sheet import HEIGHT, WIDTH, Disc, Lines, Sheet, Words

POINTS = 0.75  # in a pixel: the page is 13⅓ × 7½ inches, as slides usually are
FONT = "DejaVuSans"
SHARED_LINES = 200  # so many are stored once, for all pages that show them
SHARPNESS = 4


def write(sheets: Iterable[Sheet], title: str, subject: str) -> bytes:
    from reportlab.pdfbase import pdfmetrics, ttfonts
    from reportlab.pdfgen.canvas import Canvas

    if FONT not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(ttfonts.TTFont(FONT, fonts.OWN))
    file, size = io.BytesIO(), (WIDTH * POINTS, HEIGHT * POINTS)
    canvas = Canvas(file, size, pageCompression=1, initialFontName=FONT, lang="en")
    canvas.setTitle(printable(title))
    canvas.setSubject(subject)
    canvas.setCreator("domset")
    forms: dict[Lines, str] = {}
    for sheet in sheets:
        canvas.scale(POINTS, POINTS)
        for shape in sheet.shapes:
            if isinstance(shape, Words):
                _write(canvas, shape)
            elif not isinstance(shape, Lines):
                _fill(canvas, shape)
            elif len(shape.segments) < SHARED_LINES:
                _stroke(canvas, shape)
            else:
                if shape not in forms:
                    canvas.beginForm(forms.setdefault(shape, f"l{len(forms)}"), 0, 0, WIDTH, HEIGHT)
                    _stroke(canvas, shape)
                    canvas.endForm()
                canvas.doForm(forms[shape])
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def _stroke(canvas: Any, lines: Lines) -> None:
    canvas.setStrokeColor(lines.colour)
    canvas.setLineWidth(lines.width)
    canvas.setLineCap(0 if lines.is_dashed else 1)
    canvas.setDash([5, 4] if lines.is_dashed else [])
    canvas.lines([(x, HEIGHT - y, u, HEIGHT - v) for (x, y), (u, v) in lines.segments])
    canvas.setDash([])


def _fill(canvas: Any, shape: Any) -> None:
    paint = {"fill": bool(shape.fill), "stroke": bool(shape.outline)}
    if shape.fill:
        canvas.setFillColor(shape.fill)
    if shape.outline:
        canvas.setStrokeColor(shape.outline)
        canvas.setLineWidth(shape.width)
    if isinstance(shape, Disc):
        canvas.circle(shape.at[0], HEIGHT - shape.at[1], shape.radius, **paint)
        return
    path = canvas.beginPath()
    for place, (x, y) in enumerate(shape.corners):
        (path.lineTo if place else path.moveTo)(x, HEIGHT - y)
    path.close()
    canvas.drawPath(path, **paint)


def _write(canvas: Any, words: Words) -> None:
    x, y = words.at[0], HEIGHT - words.at[1]
    if words.font == fonts.OWN and not any(map(fonts.needs_shaping, words.text)):
        canvas.setFillColor(words.colour)
        canvas.setFont(FONT, words.size)
        canvas.drawString(x, y, words.text)
        return
    # ReportLab neither joins letters nor reads most fonts for East Asia, so Pillow draws these.
    from PIL import Image, ImageDraw
    from reportlab.lib.utils import ImageReader

    font = fonts.font(words.font, words.size * SHARPNESS)
    left, top, right, bottom = font.getbbox(words.text, anchor="ls")
    size = int(right - left) + 1, int(bottom - top) + 1
    image, mask = Image.new("RGB", size, words.colour), Image.new("L", size)
    ImageDraw.Draw(mask).text((-left, -top), words.text, 255, font, "ls")
    image.putalpha(mask)
    corner = x + left / SHARPNESS, y - bottom / SHARPNESS
    canvas.drawImage(ImageReader(image), *corner, *(s / SHARPNESS for s in size), mask="auto")
