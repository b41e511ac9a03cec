"""The best cover and the best bound of one component of a problem."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from domset.setcover.instance import SetCover
from domset.setcover.rows import Ints


@dataclass(eq=False)
class Incumbent:
    """The best cover found so far for a problem, and the best lower bound proved for it."""

    cover: SetCover
    best: Ints
    lower: int
    changed: Callable[["Incumbent"], None] = lambda incumbent: None

    def __post_init__(self) -> None:
        self.upper = self.cover.cost(self.best)

    @property
    def gap(self) -> int:
        """The best cover's cost less the lower bound; 0 once the cover is proved cheapest."""
        return self.upper - self.lower

    def offer(self, sets: Ints | list[int], even_if_equal: bool = False) -> None:
        """Keep this cover if it is cheaper than the best so far."""
        if (cost := self.cover.cost(sets)) < self.upper + even_if_equal:
            self.best, self.upper = np.asarray(sets, np.intp), cost
            self.changed(self)

    def prove(self, lower: int) -> None:
        """Keep this lower bound if it is higher than the best so far."""
        if lower > self.lower:
            self.lower = lower
            self.changed(self)
