"""The forms in which an answer can be taken away: the set, the marked graph, a picture."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from domset.drawing.outputs.raster import write_png
from domset.drawing.outputs.svg import write_svg
from domset.drawing.outputs.tikz import write_tikz
from domset.drawing.sheet import Sheet
from domset.graphs.writers import graphs, sets
from domset.graphs.writers.answer import Answer, Terms
from domset.graphs.writers.picture import picture_of

__all__ = ["EXPORTS", "Answer", "Export", "Terms"]


@dataclass(frozen=True)
class Export:
    title: str
    group: Literal["set", "graph", "picture"]
    suffix: str
    mime: str
    needs_positions: bool
    write: Callable[[Answer], bytes]


def _picture(title: str, suffix: str, mime: str, write: Callable[[Sheet], bytes]) -> Export:
    """Return the export that draws an answer and writes the drawing with `write`."""
    return Export(title, "picture", suffix, mime, True, lambda answer: write(picture_of(answer)))


EXPORTS: dict[str, Export] = {
    "csv": Export("CSV", "set", ".csv", "text/csv", False, sets.write_csv),
    "json": Export("JSON", "set", ".json", "application/json", False, sets.write_json),
    "sol": Export("PACE solution", "set", ".sol", "text/plain", False, sets.write_pace),
    "graphml": Export(
        "GraphML", "graph", ".graphml", "application/xml", False, graphs.write_graphml
    ),
    "gml": Export("GML", "graph", ".gml", "text/plain", False, graphs.write_gml),
    "dot": Export("DOT", "graph", ".dot", "text/vnd.graphviz", False, graphs.write_dot),
    "gr": Export("PACE graph", "graph", ".gr", "text/plain", False, graphs.write_pace),
    "png": _picture("PNG", ".png", "image/png", write_png),
    "svg": _picture("SVG", ".svg", "image/svg+xml", write_svg),
    "tikz": _picture("TikZ", ".tex", "application/x-tex", write_tikz),
}
