"""Decide where the names and tags of vertices go: inside their marks, or beside them."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from domset.drawing.fonts import width_of
from domset.drawing.looks import Point
from domset.drawing.sheet import Box, Text

LONGEST_INSIDE = 2.7  # in ems
SMALLEST_FONT = 6.0
_SPACING_SAMPLE = 500


def spacing_of(points: NDArray[np.float64]) -> float:
    """Return about the least distance between two points; one close pair does not decide it."""
    if len(points) < 2:
        return np.inf
    sample = points[:: len(points) // _SPACING_SAMPLE + 1]
    nearest = [np.partition(np.hypot(*(points - point).T), 1)[1] for point in sample]
    return max(float(np.min(nearest)), 0.5 * float(np.median(nearest)))


def sizes_inside(names: Sequence[str], radius: float) -> list[float]:
    """Return the font size at which each name fits inside its mark, or 0 if it goes beside it.

    A few short names among long ones go beside too, so that the picture has one look.
    """
    widths = [width_of(name, 1) if len(name) <= 5 else np.inf for name in names]
    sizes = [min(radius, 1.65 * radius / max(width, 1)) for width in widths]
    fits = [w <= LONGEST_INSIDE and s >= SMALLEST_FONT for w, s in zip(widths, sizes, strict=True)]
    if sum(fits) < 0.85 * len(fits):
        return [0] * len(names)
    return [size * fit for size, fit in zip(sizes, fits, strict=True)]


class LabelPlacer:
    """Puts labels beside marks one by one, each where it covers least of what is there."""

    def __init__(self, points: NDArray[np.float64], radius: float, frame: Box) -> None:
        self._radius, self._frame = radius, frame
        self._taken = np.hstack([points - radius, points + radius])

    def keep_clear(self, box: Box) -> None:
        """Keep later labels off this box."""
        self._taken = np.vstack([self._taken, [box.left, box.top, box.right, box.bottom]])

    def beside(self, point: Point, label: str, size: float, clearance: float = 1) -> Text:
        """Place one label next to the mark at `point`, `clearance` radii from its centre."""
        radius, half = self._radius * clearance, np.array([width_of(label, size), size]) / 2
        across, down = half + radius + 3
        shifts = [(0, down), (0, -down), (across, 0), (-across, 0)]
        shifts += [
            (x * (across - radius / 3), y * (down - radius / 3)) for y in (1, -1) for x in (1, -1)
        ]
        centres = np.add(point, shifts)
        boxes = np.hstack([centres - half, centres + half])
        frame = self._frame
        inside = _overlap(boxes, np.array([[frame.left, frame.top, frame.right, frame.bottom]]))
        best = int((_overlap(boxes, self._taken) - 2 * inside).round(3).argmin())
        self._taken = np.vstack([self._taken, boxes[best]])
        x, y = centres[best].tolist()
        return Text((x, y), label, size, align=0.5, halo=True)


def _overlap(boxes: NDArray, others: NDArray) -> NDArray:
    """Return for each box the area that it shares with the others; rows are two corners."""
    low = np.maximum(boxes[:, None, :2], others[None, :, :2])
    high = np.minimum(boxes[:, None, 2:], others[None, :, 2:])
    return (high - low).clip(0).prod(axis=2).sum(axis=1)
