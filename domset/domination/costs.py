"""Costs as whole multiples of one unit, so that sums and ties are exact."""

import math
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


@dataclass(frozen=True, eq=False)
class Costs:
    units: Ints | None = None  # of each vertex; None if all cost the same
    unit: Fraction = Fraction(1)
    is_whole: bool = True

    @classmethod
    def of(cls, graph: nx.Graph, weight: str | None) -> "Costs":
        if weight is None or not graph:
            return cls()
        if not any(weight in data for _, data in graph.nodes(data=True)):
            raise ValueError(_no_attribute(graph, weight))
        exact: dict[tuple[type, Any], Fraction] = {}
        keys = []
        for node, value in graph.nodes(data=weight, default=1):
            if not _is_cost(value):
                raise ValueError(
                    f"The {weight!r} of vertex {node!r} must be a positive number, not {value!r}."
                )
            keys.append(key := (type(value), value))
            if key not in exact:
                exact[key] = _as_meant(value)
        scale = math.lcm(*{cost.denominator for cost in exact.values()})
        scaled = {key: cost.numerator * (scale // cost.denominator) for key, cost in exact.items()}
        common = math.gcd(*scaled.values())
        units = [scaled[key] // common for key in keys]
        array = (
            None if max(units) == 1 else np.array(units, np.int64 if sum(units) < 2**62 else object)
        )
        return cls(
            array, Fraction(common, scale), all(issubclass(kind, Integral) for kind, _ in exact)
        )

    def amount(self, units: int) -> float:
        """In the graph's own terms: an int if all costs are ints, or else the nearest float."""
        try:
            return int(units * self.unit) if self.is_whole else float(units * self.unit)
        except OverflowError:
            return int(units * self.unit)

    def bound(self, lower: int, upper: int) -> float:
        """As `amount`, but never rounded up to the cost that it falls short of."""
        bound, cost = self.amount(lower), self.amount(upper)
        if lower == upper or bound < cost:
            return bound
        return cost - 1 if isinstance(cost, int) else math.nextafter(cost, 0)


def _is_cost(value: Any) -> bool:
    if isinstance(value, Decimal):
        return value.is_finite() and value > 0
    return isinstance(value, Real) and not isinstance(value, bool) and bool(0 < value < math.inf)  # type: ignore[operator]


def _as_meant(value: Any) -> Fraction:
    """A float counts as the decimal that it prints as, or as the small fraction that gave it.

    So 0.1 + 0.2 ties with 0.3, and three times 1/3 with 1.
    """
    if isinstance(value, Rational):
        return Fraction(int(value.numerator), int(value.denominator))
    printed = Fraction(Decimal(str(value)))
    if isinstance(value, float) and printed.denominator > 10**12:
        return _small_fraction(value) or printed
    return printed


def _small_fraction(value: float) -> Fraction | None:
    """By a continued fraction in floats, since `limit_denominator` takes twenty times as long."""
    top, bottom, last_top, last_bottom, rest = int(value), 1, 1, 0, value % 1
    while top / bottom != value:
        if rest * 2 * SMALL_DENOMINATOR < 1:
            return None
        whole, rest = divmod(1 / rest, 1)
        top, last_top = int(whole) * top + last_top, top
        bottom, last_bottom = int(whole) * bottom + last_bottom, bottom
        if bottom > SMALL_DENOMINATOR:
            return None
    return Fraction(top, bottom)


def _no_attribute(graph: nx.Graph, weight: str) -> str:
    names = sorted({repr(name) for _, data in graph.nodes(data=True) for name in data})
    listed = ", ".join(names[:MOST_NAMED]) + (", …" if len(names) > MOST_NAMED else "")
    others = f"The vertices have {listed}." if names else "The vertices have no attributes."
    return f"No vertex has the attribute {weight!r} that weight names. {others}"
