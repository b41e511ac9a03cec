"""Lines that are given by coordinates, and so join whatever vertices they run through."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

_NEAR = 0.005  # cm


@dataclass(frozen=True)
class Frame:
    """A rectangle, or with a `step` a grid, between two corners."""

    one: complex
    other: complex
    step: float | None = None


class Dots:
    """The vertices' points, by their places in the list."""

    def __init__(self, points: list[complex | None]) -> None:
        self._points = np.array([np.nan if at is None else at for at in points], complex)

    def along(self, start: complex, end: complex) -> list[int]:
        """Return the vertices that lie on the straight line between two points, in order."""
        if not _NEAR < (length := abs(end - start)) < 1e9:
            return []
        turned = (self._points - start) * (length / (end - start))
        is_between = (turned.real > -_NEAR) & (turned.real < length + _NEAR)
        found = np.flatnonzero(is_between & (abs(turned.imag) < _NEAR))
        return found[np.argsort(turned.real[found])].tolist()

    def edges_of(self, frame: Frame) -> list[tuple[int, int]]:
        """Return the edges that a rectangle or grid draws, if a vertex is on each corner."""
        xs, ys = (
            self._stops(min(ends), max(ends), frame.step)
            for ends in ((frame.one.real, frame.other.real), (frame.one.imag, frame.other.imag))
        )
        corners = (complex(x, y) for x in xs for y in ys)
        if not (xs and ys and all((abs(self._points - at) < _NEAR).any() for at in corners)):
            return []
        lines = [(complex(x, ys[0]), complex(x, ys[-1])) for x in xs]
        lines += [(complex(xs[0], y), complex(xs[-1], y)) for y in ys]
        return [edge for line in lines for edge in pairwise(self.along(*line))]

    def _stops(self, low: float, high: float, step: float | None) -> list[float]:
        if step is None:
            return [low, high]
        if not (step > _NEAR and high - low < step * len(self._points)):
            return []
        return [low + step * at for at in range(int((high - low + _NEAR) / step) + 1)]
