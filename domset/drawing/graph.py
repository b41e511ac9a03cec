"""The graph of a slide, in the player's shapes and colours."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from domset.graphs.writers.picture import box_of, label_beside, spacing_of
from domset.drawing import sheet as hues
from domset.slides.recording import Cursor, Record
from domset.drawing.sheet import Box, Disc, Lines, Point, Polygon, Sheet, width_of
from domset.trace.phrases import shortened


def _turns(count: int, radius: float, start: float = 0, share: float = 1) -> list[Point]:
    angles = (2 * math.pi * (start + share * corner / count) for corner in range(count))
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]


class Look(NamedTuple):
    name: str
    fill: str
    corners: list[Point] | None = None  # of a mark of radius 1; None for a circle


LEAF = [(0.9, -0.9), *_turns(8, 0.92, 0, 0.28), (-0.9, 0.9), *_turns(8, 0.92, 0.5, 0.28)]
LOOKS = {
    "member": Look("in the set", hues.ACCENT, _turns(4, 1.34, 1 / 8)),
    "forced": Look("forced", hues.PINK, _turns(6, 1.14)),
    "dominated": Look("dominated", hues.TINT),
    "open": Look("not yet dominated", hues.YELLOW),
    "leaf": Look("excluded leaf", hues.GREY, LEAF),
    "out": Look("ruled out", hues.GREY, LEAF),
    "needy": Look("ruled out, undominated", hues.YELLOW, LEAF),
    "waived": Look("comes free", hues.PAPER),
    "folded": Look("decided later", hues.LILAC, _turns(4, 1.3)),
}
BADGES = {
    "about": ("in question", "!", hues.PLUM),
    "struck": ("just ruled out", "×", hues.BAD),
    "gone": ("just removed", "−", hues.BAD),
    "fresh": ("just added", "+", hues.GOOD),
}
MOST_NAMED = 40  # of more vertices, only those of the step and the set are named beside marks


class GraphDrawing:
    def __init__(self, picture: Record, box: Box) -> None:
        self._picture, self._box = picture, box
        self._names = [shortened(" ".join(name.split()), 16) for name in picture.names]
        has_long = any(len(name) > 3 for name in self._names)
        margin = min(box.width, box.height) / picture.board / 2 if picture.board > 1 else 32
        room = np.array([box.width - 2 * margin - 70 * has_long, box.height - 2 * margin])
        points = np.array([(point.x, point.y) for point in picture.points], float).reshape(-1, 2)
        if len(points):
            points -= (points.min(axis=0) + points.max(axis=0)) / 2
            points *= (room / np.maximum(np.ptp(points, axis=0), 1)).min()
        points += (box.left + box.width / 2, box.top + box.height / 2)
        self._radius = float(np.clip((0.3 if has_long else 0.36) * spacing_of(points), 2.5, 21))
        self._points: list[Point] = [(x, y) for x, y in points.tolist()]
        self._edges = list(zip(picture.edges[::2], picture.edges[1::2], strict=True))
        self._backdrop = self._lines(self._edges, hues.EDGE, max(0.5, self._radius / 13))

    def draw(self, sheet: Sheet, cursor: Cursor) -> list[str]:
        """Returns the looks and badges that were used."""
        members, marks, radius = cursor.members, cursor.step.marks, self._radius
        reaching = [(u, v) for u, v in self._edges if (u in members) != (v in members)]
        looks = self._looks(cursor, reaching)
        self._board(sheet)
        shades = marks.shades if marks else []
        for place, pairs in reversed(list(enumerate(shades))):
            colour, width = (hues.OTHER_SHADE, 3.7) if place else (hues.FIRST_SHADE, 2.8)
            sheet.shapes.append(self._lines(pairs, colour, width * radius + 2))
        sheet.shapes.append(self._backdrop)
        if not shades:
            sheet.shapes.append(self._lines(reaching, hues.ACCENT, max(0.8, radius * 0.2)))
        for point, look in zip(self._points, looks, strict=True):
            _mark(sheet, point, look, radius)
        fields = vars(cursor.step) | (vars(marks) if marks else {})
        badges = {vertex: badge for badge in BADGES for vertex in fields.get(badge, ())}
        for vertex, badge in badges.items():
            _badge(sheet, self._points[vertex], badge, max(radius, 6))
        self._name(sheet, looks, [*badges, *sorted(members)])
        return [*looks, *badges.values(), *["set"] * bool(shades)]

    def _name(self, sheet: Sheet, looks: list[str], first: list[int]) -> None:
        names, radius, longest = self._names, self._radius, max(map(len, self._names), default=0)
        if longest <= 3 and radius >= 8:
            widest = max((width_of(name, 1) for name in names), default=0)
            size = min(radius, 1.7 * radius / max(1, widest))
            for point, name, look in zip(self._points, names, looks, strict=True):
                sheet.write(point, name, size, hues.PAPER if look == "member" else hues.INK, 0.5)
            return
        everyone = range(len(names) if len(names) <= MOST_NAMED else 0)
        points = np.array(self._points)
        taken = np.hstack([points - radius, points + radius])
        for vertex in list(dict.fromkeys([*first, *everyone]))[:MOST_NAMED]:
            label = label_beside(points[vertex], names[vertex], radius + 1, taken, size=15)
            taken = np.vstack([taken, box_of(label)])
            (x, y), width = label.at, width_of(label.content, label.size) + 4
            sheet.box(Box(x - width / 2, y - 8, width, 16), hues.PAPER)
            sheet.write(label.at, label.content, label.size, align=0.5)

    def _looks(self, cursor: Cursor, reaching: list[tuple[int, int]]) -> list[str]:
        looks = dict.fromkeys(range(len(self._points)), "open")
        looks |= {vertex: "dominated" for edge in reaching for vertex in edge}
        if cursor.index and not cursor.step.marks:
            looks |= dict.fromkeys(self._picture.leaves, "leaf")
        looks |= dict.fromkeys(cursor.members, "member")
        looks |= dict.fromkeys(cursor.members.intersection(self._picture.forced), "forced")
        looks |= {vertex: look for vertex, look in cursor.looks.items() if look}
        return list(looks.values())

    def _lines(self, pairs: Iterable[tuple[int, int]], colour: str, width: float) -> Lines:
        return Lines([(self._points[u], self._points[v]) for u, v in pairs], colour, width)

    def _board(self, sheet: Sheet) -> None:
        count, box = self._picture.board, self._box
        side = min(box.width, box.height) / max(1, count)
        left, top = box.left + (box.width - side * count) / 2, box.top
        top += (box.height - side * count) / 2
        for row, column in np.argwhere(np.indices((count, count)).sum(axis=0) % 2).tolist():
            sheet.box(Box(left + column * side, top + row * side, side, side), hues.SQUARE)


def draw_legend(sheet: Sheet, at: Point, used: set[str]) -> None:
    """Only of what this slide shows."""
    x, y = at
    names = {key: entry[0] for key, entry in (LOOKS | BADGES).items()} | {"set": "a set"}
    shown = {key: name for key, name in names.items() if key in used}
    size = min(
        17, (hues.WIDTH - 2 * x - 44 * len(shown)) / max(1, width_of("".join(shown.values()), 1))
    )
    for key, name in shown.items():
        if key in LOOKS:
            _mark(sheet, (x + 11, y), key, 10)
        elif key in BADGES:
            _badge(sheet, (x + 11, y), key, 6)
        else:
            sheet.shapes.append(Disc((x + 11, y), 9, hues.FIRST_SHADE, hues.OTHER_SHADE, 5))
        x = sheet.write((x + 28, y), name, size) + 16


def _mark(sheet: Sheet, at: Point, look: str, radius: float) -> None:
    _, fill, corners = LOOKS[look]
    width = radius / (7 if fill == hues.YELLOW else 12)
    if corners:
        points = [(at[0] + x * radius, at[1] + y * radius) for x, y in corners]
        sheet.shapes.append(Polygon(points, fill, hues.INK, width))
    else:
        sheet.shapes.append(Disc(at, radius, fill, hues.INK, width))


def _badge(sheet: Sheet, at: Point, badge: str, radius: float) -> None:
    (_, sign, colour), ring, size = BADGES[badge], radius * 1.4 + 1.5, max(6, radius * 0.46)
    corner = at[0] + 0.75 * ring, at[1] - 0.75 * ring
    sheet.shapes += [Disc(at, ring, None, colour, max(2, radius * 0.2)), Disc(corner, size, colour)]
    sheet.write(corner, sign, size * 1.7, hues.PAPER, 0.5)
