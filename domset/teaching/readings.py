"""Prepares what a page shows of a file that is in doubt: its possible readings, with pictures."""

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
from domset.readers.rivals import Rival
from domset.readers.uploads import Files, rival_readings
from domset.scene import Scene

WIDTH, HEIGHT = 260, 130
MOST_DRAWN_VERTICES, MOST_DRAWN_EDGES, MOST_NAMES = 300, 2_000, 24
UNCLEAR = "It is not clear which graph this file holds."
ROUTES_LABEL = "Follow routes"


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
    listed = f"Some pairs have no distance of their own; “{ROUTES_LABEL}” can join those too."
    kept = (note for note in notes if note != TARGETS_IN_PYTHON)
    advice = r"; if so, give --format [\w-]+| \(--format [\w-]+\)"
    return [listed if note == ONLY_LISTED_PAIRS else re.sub(advice, "", note) for note in kept]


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
