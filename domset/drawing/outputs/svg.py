"""The picture as SVG."""

from xml.sax.saxutils import escape

from domset.graphs.writers.answer import Answer, as_file
from domset.graphs.writers.picture import BLUE, GREY, LIGHT_BLUE, WHITE, Picture, picture_of


def write(answer: Answer) -> bytes:
    picture = picture_of(answer)
    width, height = f"{picture.width:g}", f"{picture.height:g}"
    return as_file(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
            f'viewBox="0 0 {width} {height}" role="img">',
            f"<title>{answer.caption}</title>",
            f'<rect width="{width}" height="{height}" fill="{WHITE}"/>',
            *_lines(picture, is_bold=False),
            *_lines(picture, is_bold=True),
            *_marks(picture),
            *_texts(picture),
            "</svg>",
        ]
    )


def _lines(picture: Picture, is_bold: bool) -> list[str]:
    ends = ((*line.start, *line.end) for line in picture.lines if line.dominates == is_bold)
    return [
        f'<g stroke="{BLUE if is_bold else GREY}" stroke-width="{picture.stroke(is_bold):.2f}">',
        *(f'<line x1="{x1}" y1="{y1}" x2="{x2}" y2="{y2}"/>' for x1, y1, x2, y2 in ends),
        "</g>",
    ]


def _marks(picture: Picture) -> list[str]:
    half = picture.half_side
    parts = [f'<g stroke="{BLUE}" stroke-width="{picture.stroke():.2f}" fill="{LIGHT_BLUE}">']
    for mark in picture.marks:
        x, y = mark.at
        parts.append(
            f'<rect x="{x - half:.1f}" y="{y - half:.1f}" width="{2 * half:.1f}" '
            f'height="{2 * half:.1f}" fill="{BLUE}"/>'
            if mark.is_member
            else f'<circle cx="{x}" cy="{y}" r="{picture.radius}"/>'
        )
    return [*parts, "</g>"]


def _texts(picture: Picture) -> list[str]:
    parts = ['<g font-family="Helvetica, Arial, sans-serif" text-anchor="middle">']
    for text in picture.texts:
        # A plain baseline, since slide programs ignore dominant-baseline.
        place = f'x="{text.at[0]}" y="{text.at[1] + 0.35 * text.size:.1f}" font-size="{text.size}"'
        halo = f' stroke="{WHITE}" stroke-width="3" stroke-linejoin="round" paint-order="stroke"'
        look = f'fill="{text.colour}"{"" if text.is_inside else halo}'
        parts.append(f"<text {place} {look}>{escape(text.content)}</text>")
    return [*parts, "</g>"]
