"""The one painter of graphs outside the browser. Sizes follow those of `player/web/graph/`."""

import math
from collections.abc import Iterable

import numpy as np

from domset.drawing import marks
from domset.drawing.figure import Figure, Marking, Pairs
from domset.drawing.fonts import width_of
from domset.drawing.labels import LabelPlacer, sizes_inside, spacing_of
from domset.drawing.looks import (
    ACCENT,
    BADGES,
    EDGE,
    LINES,
    SHADES,
    STATES,
    Point,
    colour,
    faded,
)
from domset.drawing.sheet import Basic, Box, Dash, Disc, Lines, Polygon, Sheet, Text, Vertex
from domset.text import printable, shortened

LONGEST_NAME = 40
MOST_NAMES_BESIDE = 300  # of more, only the prominent vertices are named
SMALLEST_RADIUS = 1.6
SMALLEST_CELL, LARGEST_CELL = 10, 24


class GraphPainter:
    """Fits a figure into a box once, and then paints any number of markings of it.

    `margin` is extra room at the sides and below, for tags.
    """

    def __init__(
        self,
        figure: Figure,
        box: Box,
        largest_radius: float = 22,
        margin: float = 0,
        edge_colour: str = EDGE,
    ) -> None:
        self._figure, self._box, self._edge_colour = figure, box, edge_colour
        self._names = [
            shortened(printable(" ".join(name.split())), LONGEST_NAME) for name in figure.names
        ]
        self._keys = figure.keys or self._names
        has_long_names = any(len(name) > 4 for name in self._names)
        square = min(box.width, box.height) / figure.board if figure.board > 1 else 0
        border = square / 2 or 1.5 * largest_radius + 2
        side = max(margin, min(40, box.width / 16) * has_long_names)
        room = np.array([box.width - 2 * (border + side), box.height - 2 * border - margin / 2])
        points, self._scale = _fitted(figure.points, room)
        self._array = points + np.array([box.left + box.width / 2, box.top + box.height / 2])
        share = 0.27 if has_long_names else 0.35
        self._spacing = spacing_of(points)
        self.radius = float(np.clip(share * self._spacing, SMALLEST_RADIUS, largest_radius))
        self.points: list[Point] = [(x, y) for x, y in self._array.round(1).tolist()]
        self._sizes = sizes_inside(self._names, self.radius)
        # One object for all markings, so that a PDF stores it once.
        self._all_edges = self._plain_edges(figure.edges)

    def paint(self, sheet: Sheet, marking: Marking) -> list[str]:
        """Add the graph with these marks to a sheet, and return the keys for its legend."""
        figure, states, radius = self._figure, marking.states, self.radius
        self._paint_board(sheet)
        ranged = [v for v, state in enumerate(states) if state == "member" and figure.reach]
        self._paint_ranges(sheet, ranged)
        for place, pairs in enumerate(marking.shades):
            sheet.shapes.append(self._lines(pairs, SHADES[place % len(SHADES)], 2.7 * radius + 2))
        edges = figure.edges
        if all(states):
            sheet.shapes.append(self._all_edges)
        else:
            edges = [(u, v) for u, v in edges if states[u] and states[v]]
            sheet.shapes.append(self._plain_edges(edges))
        self._paint_arrow_heads(sheet, edges, self._edge_colour)
        is_crowded = len(figure.edges) > 6 * len(states)
        bold = max(0.8, min(5, radius * (0.1 if is_crowded else 0.22)))
        for key, pairs in marking.lines.items():
            look = LINES[key]
            dash = (1.2 * bold, 2.2 * bold) if look.dotted else None
            sheet.shapes.append(self._lines(pairs, colour(look.colour), look.width * bold, dash))
            self._paint_arrow_heads(sheet, pairs, colour(look.colour))
        self._paint_vertices(sheet, marking)
        used = {*states, *marking.badges.values(), *marking.lines}
        areas = ["set"] * bool(marking.shades) + ["range"] * bool(ranged)
        return [key for key in (*STATES, *BADGES, *LINES) if key in used] + areas

    def _paint_vertices(self, sheet: Sheet, marking: Marking) -> None:
        """Add each vertex's mark and name, then the badges, the boxes and the tags."""
        radius, states, badges = self.radius, marking.states, marking.badges
        shown = [vertex for vertex, state in enumerate(states) if state]
        placer = LabelPlacer(self._array[shown], radius, self._box)
        size = float(np.clip(0.5 * radius + 7, 8, 18))

        def beside(vertex: int, text: str) -> Text:
            return placer.beside(self.points[vertex], text, size, 1.45 if vertex in badges else 1)

        boxes = self._cells(marking, placer)
        tags = [beside(vertex, tag) for vertex, tag in marking.tags.items() if states[vertex]]
        outside = [vertex for vertex in shown if not self._sizes[vertex]]
        first = [v for v in outside if v in badges or STATES[states[v]].prominent]
        named = next((each for each in (outside, first) if len(each) <= MOST_NAMES_BESIDE), [])
        labels = {v: beside(v, self._names[v]) for v in dict.fromkeys([*first, *named]) if named}
        for vertex in shown:
            at, state = self.points[vertex], states[vertex]
            label = labels.get(vertex)
            if self._sizes[vertex]:
                ink = colour(STATES[state].ink)
                label = Text(at, self._names[vertex], self._sizes[vertex], ink, 0.5)
            own = max(radius, 2.6) if STATES[state].prominent else radius
            sheet.shapes.append(Vertex(self._keys[vertex], at, marks.mark(at, state, own), label))
        for vertex, key in badges.items():
            sheet.shapes += marks.badge(self.points[vertex], key, max(radius, 4))
        sheet.shapes += [*boxes, *tags]

    def _cells(self, marking: Marking, placer: LabelPlacer) -> list[Basic]:
        """Return the boxes under the vertices; where those crowd, only under the badged ones."""
        shapes: list[Basic] = []
        for vertex, (texts, picked) in marking.cells.items():
            size = min(LARGEST_CELL, self._spacing / (0.9 + 0.85 * len(texts)))
            if size >= SMALLEST_CELL or vertex in marking.badges:
                size, (x, y) = max(size, SMALLEST_CELL), self.points[vertex]
                top, half = y + 0.85 * self.radius, size * max(2, len(texts)) / 2
                placer.keep_clear(Box(x - half, top, 2 * half, size))
                shapes += marks.cells((x, top), texts, picked, size)
        return shapes

    def _plain_edges(self, pairs: Pairs) -> Lines:
        return self._lines(pairs, self._edge_colour, max(0.5, 0.085 * self.radius))

    def _lines(self, pairs: Pairs, code: str, width: float, dash: Dash = None) -> Lines:
        """Return lines of one look between these pairs of vertices."""
        segments = [(self.points[u], self.points[v]) for u, v in pairs]
        ends = [(self._keys[u], self._keys[v]) for u, v in pairs]
        return Lines(segments, code, width, dash, ends)

    def _paint_arrow_heads(self, sheet: Sheet, arcs: Iterable[tuple[int, int]], code: str) -> None:
        """Add a head to each arc where it meets its target's mark, if the figure is directed."""
        size = max(5, 0.75 * self.radius)
        for tail, head in arcs if self._figure.is_directed else ():
            (u, v), (x, y) = self.points[tail], self.points[head]
            if (length := math.hypot(x - u, y - v)) >= 2 * self.radius + size:
                dx, dy = (x - u) / length, (y - v) / length
                x, y = x - 1.15 * self.radius * dx, y - 1.15 * self.radius * dy
                barbs = [
                    (x - size * (dx + s * dy), y - size * (dy - s * dx)) for s in (0.45, -0.45)
                ]
                sheet.shapes.append(Polygon([(x, y), *barbs], code))

    def _paint_ranges(self, sheet: Sheet, members: list[int]) -> None:
        """Add a pale disc around each member, as far as it reaches on the map."""
        reach = self._figure.reach * self._scale
        for fill, outline in (faded(ACCENT, 0.07), None), (None, faded(ACCENT, 0.55)):
            sheet.shapes += [Disc(self.points[member], reach, fill, outline) for member in members]

    def _paint_board(self, sheet: Sheet) -> None:
        """Add the dark squares of the chess board, if the figure has one."""
        count, box = self._figure.board, self._box
        side = min(box.width, box.height) / max(1, count)
        left = box.left + (box.width - side * count) / 2
        top = box.top + (box.height - side * count) / 2
        for row, column in np.argwhere(np.indices((count, count)).sum(axis=0) % 2).tolist():
            sheet.box(Box(left + column * side, top + row * side, side, side), colour("square"))


def still(figure: Figure, marking: Marking, title: str = "") -> Sheet:
    """Return a sheet that holds just this graph, in a frame of the graph's own proportions."""
    points, _ = _fitted(figure.points, np.array([800, 600]))
    width, height = np.ptp(points, axis=0).tolist() if len(points) else (0, 0)
    longest = max((width_of(name[:LONGEST_NAME], 16) for name in figure.names[:2000]), default=0)
    margin = 0 if figure.board > 1 else max(longest / 2 - 20, 20 * bool(marking.tags), 0)
    sheet = Sheet(math.ceil(width + 70 + 2 * margin), math.ceil(height + 70 + margin / 2), title)
    GraphPainter(figure, Box(0, 0, sheet.width, sheet.height), 20, margin).paint(sheet, marking)
    return sheet


def _fitted(points: Iterable[Point], room: np.ndarray) -> tuple[np.ndarray, float]:
    """Scale points to fill `room` around the origin, with y down; return them and the scale."""
    array = np.array(list(points), float).reshape(-1, 2) * (0.5, -0.5)  # halved against overflow
    if not np.isfinite(array).all():
        raise ValueError("Positions must be finite numbers.")
    if not len(array):
        return array, 1.0
    array -= array.min(axis=0) / 2 + array.max(axis=0) / 2
    scale = 1 / float((np.ptp(array, axis=0) / np.maximum(room, 1)).max() or 1)
    return array * scale, scale / 2
