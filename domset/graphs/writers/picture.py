"""Decides where everything in a picture goes; PNG, SVG and TikZ only draw it."""

import unicodedata
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from domset.graphs.writers.answer import Answer, printable

BLUE, LIGHT_BLUE, GREY, INK, WHITE = "#0072B2", "#CDE7F7", "#B4BCC4", "#14212B", "#FFFFFF"

_PAGE = (800, 600)
_MARGIN = 14
_MIN_RADIUS, _MAX_RADIUS = 1.6, 19.0
_MIN_FONT = 6.0
_LONGEST_INSIDE = 2.5  # in ems
_LONGEST_LABEL = 40
_SPACING_SAMPLE = 500
_MAX_LABELS_BESIDE = 300

Point = tuple[float, float]


@dataclass(frozen=True)
class Mark:
    at: Point
    is_member: bool


@dataclass(frozen=True)
class Line:
    start: Point
    end: Point
    dominates: bool
    marks: tuple[int, int]  # at its ends


@dataclass(frozen=True)
class Text:
    at: Point  # its centre
    content: str
    size: float
    is_inside: bool
    colour: str
    mark: int = 0  # the one that it names


@dataclass(frozen=True)
class Picture:
    """In pixels from the top left. The bold lines come last, so that they lie on top."""

    width: float
    height: float
    radius: float
    lines: list[Line]
    marks: list[Mark]
    texts: list[Text]

    @property
    def half_side(self) -> float:
        return 0.95 * self.radius

    def stroke(self, is_bold: bool = False) -> float:
        return max(0.4, self.radius / 13) * (2.4 if is_bold else 1)


def fitted_points(answer: Answer) -> NDArray[np.float64]:
    """The positions in the graph's order, scaled alike in x and y to fit the page."""
    positions = answer.positions or {}
    if missing := [node for node in answer.graph if node not in positions]:
        raise ValueError(f"A picture needs a position for every vertex; {missing[0]!r} has none.")
    points = np.array([positions[node] for node in answer.graph], float).reshape(-1, 2)
    if not np.isfinite(points).all():
        raise ValueError("Positions must be finite numbers.")
    if not len(points):
        return points
    points = points / 2 - points.min(axis=0) / 2  # halved, so that huge values cannot overflow
    return points / ((points.max(axis=0) / _PAGE).max() or 1)


def picture_of(answer: Answer) -> Picture:
    points = fitted_points(answer) * (1, -1)
    radius = float(np.clip(0.36 * spacing_of(points), _MIN_RADIUS, _MAX_RADIUS))
    members = [node in answer.vertices for node in answer.graph]
    labels = [_shortened(answer.label(node)) for node in answer.graph]
    texts = _place_labels(points, labels, members, radius)
    corners = [np.zeros((1, 2)) if not len(points) else points - radius, points + radius]
    corners += [np.reshape(box_of(text), (2, 2)) for text in texts if not text.is_inside]
    low, high = np.vstack(corners).min(axis=0) - _MARGIN, np.vstack(corners).max(axis=0) + _MARGIN

    def moved(point: Point) -> Point:
        return round(float(point[0] - low[0]), 1), round(float(point[1] - low[1]), 1)

    at = dict(zip(answer.graph, map(moved, points), strict=True))
    place = {node: number for number, node in enumerate(answer.graph)}
    lines = [
        Line(at[u], at[v], (u in answer.vertices) != (v in answer.vertices), (place[u], place[v]))
        for u, v in answer.graph.edges
    ]
    return Picture(
        width=float(np.ceil(high[0] - low[0])),
        height=float(np.ceil(high[1] - low[1])),
        radius=round(radius, 1),
        lines=sorted(lines, key=lambda line: line.dominates),
        marks=[Mark(point, member) for point, member in zip(at.values(), members, strict=True)],
        texts=[replace(t, at=moved(t.at), size=round(t.size, 1)) for t in texts],
    )


def spacing_of(points: NDArray[np.float64]) -> float:
    """The distance to the nearest vertex, for the more crowded vertices."""
    if len(points) < 2:
        return np.inf
    sample = points[:: len(points) // _SPACING_SAMPLE + 1]
    nearest = [np.partition(np.hypot(*(points - point).T), 1)[1] for point in sample]
    return float(np.quantile(nearest, 0.15))


def _shortened(label: str) -> str:
    label = printable(" ".join(label.split()))
    return label if len(label) <= _LONGEST_LABEL else label[: _LONGEST_LABEL - 1] + "…"


def _ems(label: str) -> float:
    return sum(1.0 if unicodedata.east_asian_width(c) in "WF" else 0.62 for c in label)


def box_of(text: Text) -> tuple[float, float, float, float]:
    (x, y), half_width, half_height = text.at, _ems(text.content) * text.size / 2, text.size / 2
    return x - half_width, y - half_height, x + half_width, y + half_height


def _place_labels(
    points: NDArray[np.float64], labels: list[str], members: list[bool], radius: float
) -> list[Text]:
    def inside_size(label: str) -> float:
        return min(0.9 * radius, 1.7 * radius / max(_ems(label), 1))

    fits = [_ems(name) <= _LONGEST_INSIDE and inside_size(name) >= _MIN_FONT for name in labels]
    # A few short names among long ones go beside too, so that the picture has one look.
    if 2 * sum(fits) < len(fits):
        fits = [False] * len(fits)
    size = min(
        (inside_size(name) for name, fit in zip(labels, fits, strict=True) if fit), default=0
    )
    texts = [
        Text(tuple(points[v]), labels[v], size, True, WHITE if members[v] else INK, int(v))
        for v in np.flatnonzero(fits)
    ]
    waiting = sorted((v for v, fit in enumerate(fits) if not fit), key=lambda v: not members[v])
    if len(waiting) > _MAX_LABELS_BESIDE:
        waiting = [v for v in waiting if members[v]] if sum(members) <= _MAX_LABELS_BESIDE else []
    taken = np.hstack([points - radius, points + radius])
    for vertex in waiting:
        text = label_beside(points[vertex], labels[vertex], radius, taken)
        texts.append(replace(text, mark=vertex))
        taken = np.vstack([taken, box_of(texts[-1])])
    return texts


def label_beside(
    point: NDArray[np.float64], label: str, radius: float, taken: NDArray, size: float = 0
) -> Text:
    """The label on whichever side of its mark covers least of what is already there."""
    size = size or float(np.clip(0.5 * radius + 5, 7, 14))
    across, down = radius + 3 + _ems(label) * size / 2, radius + 2 + size / 2
    shifts = [(0, down), (0, -down), (across, 0), (-across, 0)]
    shifts += [
        (x * (across - radius / 3), y * (down - radius / 3)) for x in (1, -1) for y in (1, -1)
    ]

    def covered(text: Text) -> float:
        box = np.array(box_of(text))
        sides = np.minimum(taken[:, 2:], box[2:]) - np.maximum(taken[:, :2], box[:2])
        return float(sides.clip(0).prod(axis=1).sum())

    return min(
        (Text(tuple(point + shift), label, size, False, INK) for shift in shifts), key=covered
    )
