"""An exercise's graph as a picture that prints well in black and white."""

from domset.drawing.figure import Marking
from domset.drawing.graph import GraphPainter
from domset.drawing.legend import paint_legend
from domset.drawing.looks import MUTED
from domset.drawing.sheet import Box, Sheet
from domset.homework.diagram import Diagram

WIDTH, HEIGHT = 400, 220
LEGEND_HEIGHT, LEGEND_SIZE = 20, 10


def paint_picture(sheet: Sheet, box: Box, diagram: Diagram, marking: Marking) -> None:
    """Paint a marked graph into a box, with a legend under it if anything is marked."""
    is_marked = set(marking.states) != {"plain"} or bool(marking.lines)
    above, below = box.split(box.height - LEGEND_HEIGHT * is_marked, 0)
    room = 22 * bool(marking.cells or marking.tags)
    keys = GraphPainter(diagram.figure, above, 13, room, MUTED).paint(sheet, marking)
    if is_marked:
        paint_legend(sheet, below, [key for key in keys if key not in ("plain", "edge")], LEGEND_SIZE)


def picture(diagram: Diagram, marking: Marking) -> Sheet:
    """Return a sheet that holds only the marked graph."""
    sheet = Sheet(WIDTH, HEIGHT, described(diagram))
    paint_picture(sheet, Box(0, 0, WIDTH, HEIGHT), diagram, marking)
    return sheet


def described(diagram: Diagram) -> str:
    """List a graph's edges, for someone who cannot see its picture."""
    edges = ", ".join("–".join(diagram.named(edge)) for edge in diagram.edges)
    return f"Graph of {len(diagram.names)} vertices, with the edges {edges}"
