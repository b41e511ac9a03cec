"""A sheet as SVG."""

from xml.sax.saxutils import escape

from domset.drawing.looks import PAPER
from domset.drawing.sheet import Basic, Dash, Disc, Lines, Sheet, Text
from domset.text import printable

_ANCHORS = {0: "start", 0.5: "middle", 1: "end"}


def write_svg(sheet: Sheet) -> bytes:
    """Return the sheet as an SVG file, in which names stay text."""
    width, height = f"{sheet.width:g}", f"{sheet.height:g}"
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" stroke-linejoin="round" '
        'font-family="DejaVu Sans, Verdana, sans-serif">',
        f"<title>{escape(printable(sheet.title))}</title>",
        f'<rect width="{width}" height="{height}" fill="{PAPER}"/>',
        *map(_element, sheet.basic_shapes()),
        "</svg>\n",
    ]
    return "\n".join(lines).encode()


def _element(shape: Basic) -> str:
    """Return the SVG markup of one shape."""
    if isinstance(shape, Text):
        # A plain baseline, since slide programs ignore dominant-baseline.
        place = f'x="{shape.at[0]:.1f}" y="{shape.at[1] + 0.36 * shape.size:.1f}"'
        look = f'font-size="{shape.size:.1f}" text-anchor="{_ANCHORS[shape.align]}"'
        look += f' stroke="{PAPER}" stroke-width="3" paint-order="stroke"' * shape.halo
        if shape.text != shape.text.strip():
            look += ' xml:space="preserve"'
        return f'<text {place} {look} fill="{shape.colour}">{escape(printable(shape.text))}</text>'
    if isinstance(shape, Lines):
        lines = "".join(
            f'\n<line x1="{x:.1f}" y1="{y:.1f}" x2="{u:.1f}" y2="{v:.1f}"/>'
            for (x, y), (u, v) in shape.segments
        )
        cap = ' stroke-linecap="round"' * (not shape.dash)
        return f"<g {_stroke(shape.colour, shape.width, shape.dash)}{cap}>{lines}</g>"
    paint = f'fill="{shape.fill or "none"}" {_stroke(shape.outline, shape.width, shape.dash)}'
    if isinstance(shape, Disc):
        x, y = shape.at
        return f'<circle cx="{x:.1f}" cy="{y:.1f}" r="{shape.radius:.1f}" {paint}/>'
    corners = " ".join(f"{x:.1f},{y:.1f}" for x, y in shape.corners)
    return f'<polygon points="{corners}" {paint}/>'


def _stroke(colour: str | None, width: float, dash: Dash) -> str:
    """Return the SVG attributes of a line or an outline."""
    dashes = f' stroke-dasharray="{dash[0]:.1f} {dash[1]:.1f}"' if dash else ""
    return f'stroke="{colour}" stroke-width="{width:.2f}"{dashes}' if colour else ""
