"""The forms in which an answer can be taken away: the set, the marked graph, a picture."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from domset.drawing.outputs import svg, tikz
from domset.graphs.writers import graphs, png, sets
from domset.graphs.writers.answer import Answer

__all__ = ["EXPORTS", "Answer", "Export"]


@dataclass(frozen=True)
class Export:
    title: str
    group: Literal["set", "graph", "picture"]
    suffix: str
    mime: str
    needs_positions: bool
    write: Callable[[Answer], bytes]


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
    "png": Export("PNG", "picture", ".png", "image/png", True, png.write),
    "svg": Export("SVG", "picture", ".svg", "image/svg+xml", True, svg.write),
    "tikz": Export("TikZ", "picture", ".tex", "application/x-tex", True, tikz.write),
}
