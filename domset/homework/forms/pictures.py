"""An exercise's graph as a picture that prints well in black and white."""

import math
from itertools import combinations

from domset.drawing.figure import Marking
from domset.drawing.graph import GraphPainter
from domset.drawing.legend import paint_legend
from domset.drawing.looks import MUTED
from domset.drawing.sheet import Box, Sheet
from domset.homework.diagram import Diagram

LARGEST = 420, 300
SPACING, MARGIN = 56, 46  # between the closest two vertices if there is room, and around all
LEGEND_HEIGHT, LEGEND_SIZE = 20, 10


def size_of(diagram: Diagram, marking: Marking) -> tuple[int, int]:
    """Return the width and the height at which a graph is easy to read, with any legend."""
    closest = min((math.dist(*pair) for pair in combinations(diagram.points, 2)), default=0) or 1
    spans = [max(axis) - min(axis) or 1 for axis in zip(*diagram.points, strict=True)]
    limits = ((most - MARGIN) / span for most, span in zip(LARGEST, spans, strict=True))
    scale = min(SPACING / closest, *limits)
    return max(320, round(spans[0] * scale + MARGIN)), round(
        spans[1] * scale + MARGIN + _legend_height(marking)
    )


def paint_picture(sheet: Sheet, box: Box, diagram: Diagram, marking: Marking) -> None:
    """Paint a marked graph into a box, with a legend under it if anything is marked."""
    above, below = box.split(box.height - _legend_height(marking), 0)
    room = 10 * bool(marking.cells or marking.tags)
    keys = GraphPainter(diagram.figure, above, 13, room, MUTED).paint(sheet, marking)
    if below.height:
        paint_legend(
            sheet, below, [key for key in keys if key not in ("plain", "edge")], LEGEND_SIZE
        )


def picture(diagram: Diagram, marking: Marking) -> Sheet:
    """Return a sheet that holds only the marked graph."""
    sheet = Sheet(*size_of(diagram, marking), described(diagram))
    paint_picture(sheet, Box(0, 0, sheet.width, sheet.height), diagram, marking)
    return sheet


def described(diagram: Diagram) -> str:
    """List a graph's edges, for someone who cannot see its picture."""
    edges = ", ".join("–".join(diagram.named(edge)) for edge in diagram.edges)
    return f"Graph of {len(diagram.names)} vertices, with the edges {edges}"


def _legend_height(marking: Marking) -> int:
    return LEGEND_HEIGHT if marking.lines or set(marking.states) != {"plain"} else 0
