"""Lower and upper bounds on γ, added up over the components."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from domset.algorithms.distances import components, radii_and_diameters
from domset.algorithms.greedy import greedy_set
from domset.algorithms.options import LOWER_BOUNDS
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.graphs.objects import GraphLike, as_graph
from domset.setcover.rows import Ints

QUICK_ENTRIES = 1_000_000  # up to here the components are found whatever the clock says


@dataclass(frozen=True)
class Bounds:
    """The lower and upper bounds on a graph's γ, each by name.

    `estimated` means that the radius and the diameter are lower estimates; the bounds still hold.
    """

    degree: int
    radius: int
    diameter: int
    supports: int
    greedy: int
    leaves: int
    max_degree: int
    lower: int
    upper: int
    estimated: bool


@dataclass(frozen=True, eq=False)
class Measures:
    """The order, top degree, radius, diameter and forced vertices of each component."""

    orders: Ints
    max_degrees: Ints
    radii: Ints
    diameters: Ints
    forced: Ints
    estimated: bool

    @classmethod
    def of(cls, problem: Problem, control: Control | None = None) -> "Measures":
        """Measure each component of the graph.

        If `control` stops the run, radii and diameters are estimates. If it does so before the
        components are known, `Stopped` is raised.
        """
        labels = components(problem, control if len(problem.members) > QUICK_ENTRIES else None)
        orders = np.bincount(labels)
        max_degrees = np.zeros_like(orders)
        np.maximum.at(max_degrees, labels, problem.degrees)
        radii, diameters, estimated = radii_and_diameters(problem, labels, control or Control())
        forced = np.bincount(labels[list(problem.forced)], minlength=len(orders))
        return cls(orders, max_degrees, radii, diameters, forced, estimated)

    def bound(self, name: str) -> Ints:
        return {
            "degree": -(-self.orders // (self.max_degrees + 1)),
            "radius": -(-2 * self.radii // 3),
            "diameter": -(-(self.diameters + 1) // 3),
            "supports": self.forced,
        }[name]

    def lower(self, names: Iterable[str] = LOWER_BOUNDS) -> int:
        """Return the sum over the components of the best named lower bound, at least 1 each."""
        return int(np.max([np.ones_like(self.orders), *map(self.bound, names)], axis=0).sum())


def counting_bound(problem: Problem) -> int:
    """Return a lower bound on γ from counting: no pick dominates more than Δ + 1 vertices."""
    reach = int(problem.degrees.max(initial=0)) + 1
    return len(problem.forced) - (-int(problem.is_open.sum()) // reach)


def bounds(graph: GraphLike) -> Bounds:
    """Bound γ, the size of a smallest dominating set, from both sides.

    Below: ⌈n/(Δ+1)⌉ (`degree`), ⌈2r/3⌉ (`radius`), ⌈(d+1)/3⌉ (`diameter`) and the number of
    forced vertices (`supports`). Above: the `greedy` size, n − leaves (`leaves`) and n − Δ
    (`max_degree`). `lower` and `upper` are the best of each side.

    >>> import networkx as nx
    >>> found = bounds(nx.path_graph(9))
    >>> found.degree, found.supports, found.lower, found.upper
    (3, 2, 3, 3)
    """
    problem = Problem.of(as_graph(graph))
    return bounds_of(problem, Measures.of(problem))


def bounds_of(problem: Problem, measures: Measures) -> Bounds:
    above = {
        "greedy": len(greedy_set(problem)),
        "leaves": problem.order - len(problem.leaves),
        "max_degree": problem.order - int(measures.max_degrees.sum()),
    }
    return Bounds(
        **{name: int(measures.bound(name).sum()) for name in LOWER_BOUNDS},
        **above,
        lower=measures.lower(),
        upper=min(above.values()),
        estimated=measures.estimated,
    )
