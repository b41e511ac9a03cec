"""Sheets as the pages of a PDF, through ReportLab."""

import io
from collections.abc import Iterable
from typing import Any

from domset.drawing import fonts
from domset.drawing.looks import PAPER
from domset.drawing.sheet import Box, Disc, Lines, Polygon, Sheet, Text
from domset.text import printable

POINTS = 0.75  # in a pixel, so that 1280×720 is the usual slide of 13⅓ × 7½ inches
FONT = "DejaVuSans"
SHARED_LINES = 200  # so many are stored once, for all pages that show them
SHARPNESS = 4  # of letters that are drawn as an image


def write_pdf(sheets: Iterable[Sheet], title: str, subject: str = "") -> bytes:
    """Return a PDF with a page for each sheet, in which the text can be searched and copied."""
    from reportlab.pdfbase import pdfmetrics, ttfonts
    from reportlab.pdfgen.canvas import Canvas

    if FONT not in pdfmetrics.getRegisteredFontNames():
        pdfmetrics.registerFont(ttfonts.TTFont(FONT, fonts.OWN))
    file = io.BytesIO()
    canvas = Canvas(file, pageCompression=1, initialFontName=FONT, lang="en", invariant=1)
    canvas.setTitle(printable(title))
    canvas.setSubject(subject)
    canvas.setCreator("domset")
    forms: dict[Lines, str] = {}
    for sheet in sheets:
        canvas.setPageSize((sheet.width * POINTS, sheet.height * POINTS))
        canvas.scale(POINTS, POINTS)
        canvas.translate(0, sheet.height)  # from here on, a sheet's y is drawn at −y
        for shape in sheet.basic_shapes():
            if isinstance(shape, Text):
                _write(canvas, shape)
            elif not isinstance(shape, Lines):
                _fill(canvas, shape)
            elif len(shape.segments) < SHARED_LINES:
                _stroke(canvas, shape)
            else:
                if shape not in forms:
                    forms[shape] = f"l{len(forms)}"
                    canvas.beginForm(forms[shape], 0, -sheet.height, sheet.width, 0)
                    _stroke(canvas, shape)
                    canvas.endForm()
                canvas.doForm(forms[shape])
        canvas.showPage()
    canvas.save()
    return file.getvalue()


def _set_pen(canvas: Any, colour: str, shape: Lines | Disc | Polygon) -> None:
    """Make the canvas stroke in this colour, with the shape's width and dashes."""
    canvas.setStrokeColor(colour)
    canvas.setLineWidth(shape.width)
    canvas.setLineCap(0 if shape.dash else 1)
    canvas.setDash(list(shape.dash or ()))


def _stroke(canvas: Any, lines: Lines) -> None:
    """Draw straight lines on the page."""
    _set_pen(canvas, lines.colour, lines)
    canvas.lines([(x, -y, u, -v) for (x, y), (u, v) in lines.segments])


def _fill(canvas: Any, shape: Disc | Polygon) -> None:
    """Draw a disc or a polygon on the page, with its outline if it has one."""
    paint = {"fill": bool(shape.fill), "stroke": bool(shape.outline)}
    if shape.fill:
        canvas.setFillColor(shape.fill)
    if shape.outline:
        _set_pen(canvas, shape.outline, shape)
    if isinstance(shape, Disc):
        canvas.circle(shape.at[0], -shape.at[1], shape.radius, **paint)
        return
    path = canvas.beginPath()
    for place, (x, y) in enumerate(shape.corners):
        (path.lineTo if place else path.moveTo)(x, -y)
    path.close()
    canvas.drawPath(path, **paint)


def _write(canvas: Any, text: Text) -> None:
    """Write a line of text on the page, each stretch of it in a font that has its letters."""
    x, y = text.start
    if text.halo:
        box = Box(
            x - 1, text.at[1] - text.size / 2, fonts.width_of(text.text, text.size), text.size
        )
        canvas.setFillColor(PAPER)
        canvas.rect(box.left, -box.bottom, box.width + 2, box.height, stroke=0, fill=1)
    canvas.setFillColor(text.colour)
    canvas.setFont(FONT, text.size)
    for run in fonts.runs_of(text.text):
        if run.is_simple:
            canvas.drawString(x, -y, run.letters)
        else:
            _write_as_image(canvas, x, -y, run, text)
        x += run.ems * text.size


def _write_as_image(canvas: Any, x: float, y: float, run: fonts.Run, text: Text) -> None:
    """Draw letters with Pillow, over invisible text that stands for them in a search.

    ReportLab does not join letters, does not read most fonts for East Asia, and writes a broken
    map from glyphs to letters for those above U+FFFF.
    """
    from PIL import Image, ImageDraw
    from reportlab.lib.utils import ImageReader

    font = fonts.font(run.font, text.size * SHARPNESS)
    left, top, right, bottom = font.getbbox(run.letters, anchor="ls")
    size = int(right - left) + 1, int(bottom - top) + 1
    image, mask = Image.new("RGB", size, text.colour), Image.new("L", size)
    ImageDraw.Draw(mask).text((-left, -top), run.letters, 255, font, "ls")
    image.putalpha(mask)
    corner = x + left / SHARPNESS, y - bottom / SHARPNESS
    canvas.drawImage(ImageReader(image), *corner, *(s / SHARPNESS for s in size), mask="auto")
    canvas.saveState()
    canvas.addLiteral(f"/Span <</ActualText <FEFF{run.letters.encode('utf-16-be').hex()}>>> BDC")
    stand_in = canvas.beginText(x, y)
    stand_in.setTextRenderMode(3)
    stand_in.setHorizScale(100 * run.ems / fonts.width_of("?", 1))
    stand_in.textOut("?")
    canvas.drawText(stand_in)
    canvas.addLiteral("EMC")
    canvas.restoreState()
