"""Costs as whole multiples of one unit, so that sums and ties are exact."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from numbers import Integral, Rational, Real
from typing import Any

import networkx as nx
import numpy as np

from domset.setcover.rows import Ints

SMALL_DENOMINATOR = 1_000
MOST_NAMED = 20

Ratio = tuple[int, int]  # making a Fraction for each vertex would be a large part of a solve


@dataclass(frozen=True, eq=False)
class Costs:
    """The vertices' costs, each as a whole number of one common unit."""

    units: Ints | None = None  # of each vertex; None if all cost the same
    unit: Fraction = Fraction(1)
    is_whole: bool = True

    @classmethod
    def of(cls, graph: nx.Graph, weight: str | None) -> "Costs":
        """Read the costs from the vertex attribute `weight`; refuse any that is not positive."""
        if weight is None or not graph:
            return cls()
        if not any(weight in data for _, data in graph.nodes(data=True)):
            raise ValueError(_no_attribute(graph, weight))
        exact: dict[tuple[type, Any], Ratio] = {}
        keys = []
        for node, value in graph.nodes(data=weight, default=1):
            if not _is_cost(value):
                raise ValueError(
                    f"The {weight!r} of vertex {node!r} must be a positive number, not {value!r}."
                )
            keys.append(key := (type(value), value))
            if key not in exact:
                exact[key] = _as_printed(value)
        long = [key for key in exact if isinstance(key[1], float) and exact[key][1] > 10**12]
        for place, ratio in _small_fractions([value for _, value in long]):
            exact[long[place]] = ratio
        scale = math.lcm(*{bottom for _, bottom in exact.values()})
        scaled = {key: top * (scale // bottom) for key, (top, bottom) in exact.items()}
        common = math.gcd(*scaled.values())
        units = [scaled[key] // common for key in keys]
        array = (
            None if max(units) == 1 else np.array(units, np.int64 if sum(units) < 2**62 else object)
        )
        return cls(
            array,
            Fraction(common, scale),
            all(issubclass(kind, Integral) for kind in {kind for kind, _ in exact}),
        )

    def amount(self, units: int) -> float:
        """Convert units to a cost: an int if all costs are ints, or else the nearest float."""
        try:
            return int(units * self.unit) if self.is_whole else float(units * self.unit)
        except OverflowError:
            return int(units * self.unit)

    def bound(self, lower: int, upper: int) -> float:
        """Convert a lower bound from units to a cost, never rounding it up to the cost `upper`."""
        bound, cost = self.amount(lower), self.amount(upper)
        if lower == upper or bound < cost:
            return bound
        return cost - 1 if isinstance(cost, int) else math.nextafter(cost, 0)


def _is_cost(value: Any) -> bool:
    if type(value) in (int, float):
        return 0 < value < math.inf
    if isinstance(value, Decimal):
        return value.is_finite() and value > 0
    return isinstance(value, Real) and not isinstance(value, bool) and bool(0 < value < math.inf)  # type: ignore[operator]


def _as_printed(value: Any) -> Ratio:
    """Return a number as the numerator and denominator of the decimal that it prints as.

    So 0.1 + 0.2 ties with 0.3.
    """
    if not isinstance(value, float) and isinstance(value, Rational):
        return int(value.numerator), int(value.denominator)
    return Decimal(str(value)).as_integer_ratio()


def _small_fractions(floats: list[float]) -> Iterator[tuple[int, Ratio]]:
    """Yield the position and fraction of each float that equals a small fraction, such as 1/3.

    All are expanded into continued fractions at once.
    """
    values, places = np.array(floats), np.arange(len(floats))
    rest = values % 1
    ratios = np.array([values - rest, np.ones_like(rest)])
    before = np.array([np.ones_like(rest), np.zeros_like(rest)])
    while len(places):
        is_met = (ratios[0] / ratios[1] == values) & (ratios[1] <= SMALL_DENOMINATOR)
        for place, (top, bottom) in zip(places[is_met], ratios.T[is_met], strict=True):
            yield int(place), (int(top), int(bottom))
        on = ~is_met & (ratios[1] < SMALL_DENOMINATOR) & (rest * 2 * SMALL_DENOMINATOR > 1)
        whole, rest = np.divmod(1 / rest[on], 1)
        ratios, before = whole * ratios[:, on] + before[:, on], ratios[:, on]
        values, places = values[on], places[on]


def _no_attribute(graph: nx.Graph, weight: str) -> str:
    """Word the error for a `weight` that no vertex has, listing the attributes that exist."""
    names = sorted({repr(name) for _, data in graph.nodes(data=True) for name in data})
    listed = ", ".join(names[:MOST_NAMED]) + (", …" if len(names) > MOST_NAMED else "")
    others = f"The vertices have {listed}." if names else "The vertices have no attributes."
    return f"No vertex has the attribute {weight!r} that weight names. {others}"
