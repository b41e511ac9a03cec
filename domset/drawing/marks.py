"""The shapes of one vertex: the mark of its state, and a badge around it."""

from domset.drawing.looks import BADGES, INK, PAPER, STATES, Point, colour, corners_of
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
