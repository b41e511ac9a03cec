"""The best cover and the best bound of one piece of a problem."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from domset.setcover.instance import SetCover
from domset.setcover.rows import Ints


@dataclass(eq=False)
class Incumbent:
    cover: SetCover
    best: Ints
    lower: int
    changed: Callable[["Incumbent"], None] = lambda incumbent: None

    @property
    def gap(self) -> int:
        return len(self.best) - self.lower

    def offer(self, sets: Ints | list[int]) -> None:
        if len(sets) < len(self.best):
            self.best = np.asarray(sets, np.int64)
            self.changed(self)

    def prove(self, lower: int) -> None:
        if lower > self.lower:
            self.lower = lower
            self.changed(self)
