"""The bases of one round of DBS, in the order in which they are tried."""

import math
import random
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from typing import NamedTuple

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem, Vertices


def base_size(alpha: float, upper: int, forced: int) -> int:
    """Return the size of a base, β = ⌊α(U − s)⌋ + s, with α read as the decimal that was typed.

    >>> base_size(0.29, 100, 0)
    29
    """
    return math.floor(Fraction(str(alpha)) * (upper - forced)) + forced


class Base(NamedTuple):
    """A starting set that DBS tries to extend to a dominating set, and how it was drawn."""

    number: int  # over the whole run, from 1
    vertices: Vertices  # without the forced ones
    rule: int
    lexicographic: bool
    repeated: Vertices | None  # the draw that caused the switch, on the first base after it
    random_picks: Vertices | None  # the whole extension, where it is random


class Round:
    """The bases of one round, each given once, for both the stepper and the batched search.

    Saved links replay a run from its seed, so only `random.Random.random` is used: Python keeps
    that one stream the same in every version.
    """

    def __init__(
        self, problem: Problem, options: Options, sigma: Vertices, number: int, tried: int
    ) -> None:
        self._problem, self._options = problem, options
        self._sigma, self._number = sigma, number
        self._picks = sigma[len(problem.forced) :]
        self._random = random.Random(f"{options.seed}/{number}").random
        self.upper = len(sigma)
        self.base_size = base_size(options.alpha, self.upper, len(problem.forced))
        self.exhausted = False  # true once every base has been handed out
        self.switched_at: int | None = None  # the number of the first lexicographic base
        self.bases = self._numbered(tried)

    def _numbered(self, tried: int) -> Iterator[Base]:
        """Yield the round's bases, numbered on from `tried`, until `max_bases` is reached."""
        extension, room = self._options.extension, self.upper - 1 - self.base_size
        for number, (vertices, rule, ordered, repeated) in enumerate(self._choices(), tried + 1):
            if number > self._options.max_bases:
                return
            if repeated is not None:
                self.switched_at = number
            picks = None
            if extension == "random" or (extension == "paper" and rule == 1):
                # Drawing as many more as the base holds leaves enough outside it.
                taken = set(vertices)
                drawn = self._draw(self._problem.candidates, room + len(taken))
                picks = tuple(vertex for vertex in drawn if vertex not in taken)[:room]
            yield Base(number, vertices, rule, ordered, repeated, picks)
        self.exhausted = True

    def _choices(self) -> Iterator[tuple[Vertices, int, bool, Vertices | None]]:
        """Yield the vertices of each base: by the rules, and after a repeat in sorted order."""
        count = self.base_size - len(self._problem.forced)
        seen: set[Vertices] = set()
        rule = self._options.first_rule
        while True:
            pool = self._problem.candidates if rule == 3 else self._picks
            drawn = pool[:count] if rule == 1 else tuple(sorted(self._draw(pool, count)))
            if (key := tuple(sorted(drawn))) in seen:
                break
            seen.add(key)
            yield drawn, rule, False, None
            rule = self._options.next_rule
        repeated: Vertices | None = drawn
        for vertices in combinations(self._problem.candidates, count):
            if vertices not in seen:
                yield vertices, rule, True, repeated
                repeated = None

    def _draw(self, pool: Sequence[int], count: int) -> list[int]:
        """Draw `count` different items at random, by a Fisher–Yates shuffle that copies nothing."""
        moved: dict[int, int] = {}
        drawn = []
        for position in range(count):
            other = position + int(self._random() * (len(pool) - position))
            drawn.append(pool[moved.get(other, other)])
            moved[other] = moved.get(position, position)
        return drawn

    def first_base_orders(self) -> tuple[Vertices, Vertices, Vertices]:
        """Return the order in which rules 1, 2 and 3 would each fill this round's first base.

        Whatever α is, that base takes its vertices from the front of its rule's order.
        """
        orders = [self._picks]
        for pool in self._picks, self._problem.candidates:
            fresh = Round(self._problem, self._options, self._sigma, self._number, 0)
            orders.append(tuple(fresh._draw(pool, len(self._picks))))
        return orders[0], orders[1], orders[2]
