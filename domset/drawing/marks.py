"""The shapes of one vertex: the mark of its state, a badge around it, and boxes under it."""

from collections.abc import Sequence

from domset.drawing.fonts import width_of
from domset.drawing.looks import (
    ACCENT,
    BADGES,
    INK,
    MUTED,
    PAPER,
    STATES,
    Point,
    colour,
    corners_of,
)
from domset.drawing.sheet import Basic, Disc, Polygon, Text


def mark(at: Point, state: str, radius: float) -> Disc | Polygon:
    """Return the shape that shows a vertex in this state."""
    look = STATES[state]
    dash = (0.3 * radius, 0.22 * radius) if look.dashed else None
    paint = colour(look.fill), INK, look.line * min(1.3, radius / 13), dash
    if corners := corners_of(look.shape):
        return Polygon([(at[0] + x * radius, at[1] + y * radius) for x, y in corners], *paint)
    return Disc(at, radius, *paint)


def badge(at: Point, key: str, radius: float) -> list[Basic]:
    """Return the ring and the small sign that go around a mark of this radius."""
    look, ring, size = BADGES[key], radius * 1.38 + 1.5, max(4.5, radius * 0.46)
    corner = at[0] + 0.75 * ring, at[1] - 0.75 * ring
    dash = (0.4 * ring, 0.22 * ring) if look.dashed else None
    return [
        Disc(at, ring, None, colour(look.colour), max(2, radius * 0.22), dash),
        Disc(corner, size, colour(look.colour)),
        Text(corner, look.sign, size * 1.7, PAPER, 0.5),
    ]


def cells(top: Point, texts: Sequence[str], picked: int | None, size: float) -> list[Basic]:
    """Return a row of boxes, `size` high, that hangs from a point and holds these texts."""
    widths = [max(size, width_of(text, 0.8 * size) + 4) for text in texts]
    left, y = top[0] - sum(widths) / 2, top[1]
    shapes: list[Basic] = []
    for place, (text, width) in enumerate(zip(texts, widths, strict=True)):
        fill, ink = (ACCENT, PAPER) if place == picked else (PAPER, INK)
        corners = (left, y), (left + width, y), (left + width, y + size), (left, y + size)
        shapes.append(Polygon(corners, fill, MUTED))
        shapes += [Text((left + width / 2, y + size / 2), text, 0.8 * size, ink, 0.5)] * bool(text)
        left += width
    return shapes
