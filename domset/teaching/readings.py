"""Prepares what a page shows of a file that is in doubt: its possible readings, with pictures."""

import base64
import re
from collections.abc import Iterable
from dataclasses import dataclass

import networkx as nx

from domset.drawing.figure import Figure, Marking
from domset.drawing.graph import GraphPainter
from domset.drawing.outputs.svg import write_svg
from domset.drawing.sheet import Box, Sheet
from domset.graphs.places import ONLY_LISTED_PAIRS, TARGETS_IN_PYTHON
from domset.limits import MAX_UPLOAD_BYTES
from domset.readers import FORMATS, Preview
from domset.readers.rivals import Rival
from domset.readers.uploads import Files, rival_readings
from domset.scene import Scene
from domset.teaching.labels import Label
from domset.trace.phrases import counted, shortened, vertices

WIDTH, HEIGHT = 260, 130
MOST_DRAWN_VERTICES, MOST_DRAWN_EDGES, MOST_NAMES = 300, 2_000, 24
UNCLEAR = "It is not clear which graph this file holds. Choose a reading above, or mend the file."
WHICH_GRAPH = "Which graph does this file hold?"
PREVIEW = "Preview, and how it is read"
HEADERS = {True: "Is a header", False: "Is data"}
UPLOAD = Label(
    label="A graph file or a saved lesson",
    help=f"{', '.join(FORMATS.values())}; also inside .gz or .zip. "
    "If the vertices and the edges are in two files, drop both.",
)
FORMAT = Label(
    label="Format", help="Judged by the content and the name. Choose another if that was wrong."
)
FIRST_ROW = Label(
    label="First row",
    help="Whether the first row names the columns or is already part of the graph.",
)
LETTERS = Label(
    label="Letters",
    help="The file does not say which code page it is in. If names look wrong, choose.",
)
EDGE_END = Label(label="Edges run", help="The column that holds this end of each edge.")
ROUTES = Label(
    label="Follow routes",
    help="The table leaves out some pairs. With this on, two places are also joined if a "
    "route of several legs between them is within the radius.",
)


@dataclass(frozen=True)
class Offer:
    """A reading as a page offers it. `format` and `header` are the options that choose it."""

    title: str
    objection: str
    format: str
    header: bool | None
    order: int
    size: int
    picture: str  # SVG, or "" for a graph that is too large for a small picture

    @property
    def counts(self) -> str:
        return f"{vertices(self.order)}, {counted(self.size, 'edge')}"

    @property
    def verdict(self) -> str:
        """What the file is taken for, and what speaks against that."""
        return f"{self.title}." + f" But {self.objection}." * bool(self.objection)

    @property
    def picture_url(self) -> str:
        return f"data:image/svg+xml;base64,{base64.b64encode(self.picture.encode()).decode()}"


def offers(
    files: Files, encoding: str | None = None, max_bytes: int = MAX_UPLOAD_BYTES
) -> tuple[Offer, ...]:
    """Return the readings among which a person can choose, best first.

    >>> [(offer.order, offer.size) for offer in offers([("", b"4 5\\n1 2\\n2 3\\n3 4\\n4 1")])]
    [(5, 5), (4, 4)]
    """
    return tuple(map(_offer, rival_readings(files, encoding, max_bytes)))


def page_notes(notes: Iterable[str]) -> list[str]:
    """Return a reader's notes without their advice for Python and the command line."""
    listed = f"Some pairs have no distance of their own; “{ROUTES['label']}” can join those too."
    kept = (note for note in notes if note != TARGETS_IN_PYTHON)
    advice = r"; if so, give --format [\w-]+| \(--format [\w-]+\)"
    return [listed if note == ONLY_LISTED_PAIRS else re.sub(advice, "", note) for note in kept]


def what_was_read(scene: Scene) -> str:
    """Return the sentence that confirms a reading."""
    return f"Read {vertices(scene.problem.order)} and {counted(scene.problem.edge_count, 'edge')}."


def as_distances(column: str) -> Label:
    """Return the words of the button that reads an edge list's column of numbers as distances."""
    help = "Join places within a radius, directly or by a route of several legs."
    return Label(label=f"Use {column} as distances", help=help)


def column_name(seen: Preview, position: int) -> str:
    """Return a column's number, with its title if the table has a header."""
    title = shortened(seen.rows[0][position], 20) if seen.header else ""
    return f"Column {position + 1}" + f": {title}" * bool(title)


def preview_rows(seen: Preview) -> list[dict[str, object]]:
    """Return the first columns of a table's first rows, under their numbers."""
    return [{str(at): cell for at, cell in enumerate(row[:12], 1)} for row in seen.rows]


def _offer(rival: Rival) -> Offer:
    order, size = len(rival.graph), rival.graph.size()
    is_small = order <= MOST_DRAWN_VERTICES and size <= MOST_DRAWN_EDGES
    title = rival.title[:1].upper() + rival.title[1:]
    picture = _picture(rival.graph, title) if is_small else ""
    return Offer(title, rival.objection, rival.format, rival.header, order, size, picture)


def _picture(graph: nx.Graph, title: str) -> str:
    scene = Scene.of(graph)
    is_named = len(graph) <= MOST_NAMES and all(len(name) < 4 for name in scene.names)
    names = scene.names if is_named else [""] * len(graph)
    figure = Figure(names, scene.positions or (), [(u, v) for u, v in scene.edges().tolist()])
    sheet = Sheet(WIDTH, HEIGHT, title)
    GraphPainter(figure, Box(0, 0, WIDTH, HEIGHT), 9).paint(sheet, Marking(["plain"] * len(graph)))
    return write_svg(sheet).decode()
