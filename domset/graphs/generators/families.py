"""The families of graphs that can be generated, and the parameters that each takes."""

from collections.abc import Callable
from dataclasses import dataclass
from numbers import Real

import networkx as nx

from domset.errors import GraphError
from domset.graphs.generators import random_graphs, shapes
from domset.graphs.generators.random_graphs import paper_graph

__all__ = ["FAMILIES", "Family", "Parameter", "generate", "paper_graph"]


@dataclass(frozen=True)
class Parameter:
    """One number of a family; it must be whole if its default is an int."""

    name: str
    label: str
    help: str
    default: int | float
    minimum: int | float
    maximum: int | float
    step: int | float = 1

    @property
    def help_with_range(self) -> str:
        return f"{self.help} From {self.minimum:,} to {self.maximum:,}."


@dataclass(frozen=True)
class Family:
    title: str
    about: str
    parameters: tuple[Parameter, ...]
    build: Callable[..., nx.Graph]


def generate(family_key: str, **values: float) -> nx.Graph:
    """Build one graph of a family; a parameter left out takes its default.

    >>> print(generate("grid", rows=2, columns=3))
    Graph named '2×3 grid' with 6 nodes and 7 edges
    """
    if family_key not in FAMILIES:
        raise GraphError(f"There is no family {family_key!r}; choose among {', '.join(FAMILIES)}.")
    family = FAMILIES[family_key]
    names = [parameter.name for parameter in family.parameters]
    if unknown := sorted(values.keys() - names):
        raise GraphError(f"{family.title} takes {', '.join(names)}, not {', '.join(unknown)}.")
    checked = {p.name: _checked(p, values.get(p.name, p.default)) for p in family.parameters}
    return family.build(**checked)


def _checked(parameter: Parameter, value: float) -> float:
    """Return a parameter's value as a number of its type, or raise `GraphError` if it is bad."""
    whole = isinstance(parameter.default, int)
    in_range = isinstance(value, Real) and parameter.minimum <= value <= parameter.maximum
    if not in_range or (whole and value != int(value)):
        raise GraphError(
            f"{parameter.label} must be a {'whole ' if whole else ''}number from "
            f"{parameter.minimum:,} to {parameter.maximum:,}, not {value!r}."
        )
    return int(value) if whole else float(value)


def _order(default: int, minimum: int = 1, maximum: int = 100_000) -> Parameter:
    """Return the parameter for the number of vertices."""
    about = "How many vertices the graph has."
    return Parameter("order", "Vertices", about, default, minimum, maximum)


def _fraction(name: str, label: str, about: str, default: float) -> Parameter:
    """Return a parameter that runs from 0 to 1."""
    return Parameter(name, label, about, default, 0.0, 1.0, 0.01)


def _side(default: int) -> Parameter:
    """Return the parameter for the side of a chess board."""
    return Parameter("side", "Board size", "How many squares lie along one side.", default, 1, 26)


_SEED = Parameter(
    "seed", "Seed", "The same seed gives the same graph; change it for another.", 0, 0, 2**32 - 1
)

FAMILIES: dict[str, Family] = {
    "paper": Family(
        "As in the paper",
        "A random graph of a chosen density, with a leaf hung on each support.",
        (
            _order(20, 2, 5_000),
            _fraction("density", "Density", "The share of all pairs that are joined.", 0.2),
            Parameter("supports", "Supports", "How many vertices are given a leaf.", 2, 0, 2_500),
            _SEED,
        ),
        random_graphs.paper,
    ),
    "gnp": Family(
        "Random G(n, p)",
        "Each pair of vertices is joined with the same probability.",
        (
            _order(20),
            _fraction("probability", "Probability", "The chance that a pair is joined.", 0.2),
            _SEED,
        ),
        random_graphs.gnp,
    ),
    "geometric": Family(
        "Geometric",
        "Random points in a square, joined when they are close, like radios in range.",
        (
            _order(24),
            _fraction("radius", "Radius", "How far a point reaches; the square is 1 wide.", 0.32),
            _SEED,
        ),
        random_graphs.geometric,
    ),
    "scale_free": Family(
        "Scale-free",
        "Each new vertex prefers neighbours that are already popular, so hubs form.",
        (
            _order(24, 2),
            Parameter("links", "Links", "How many edges each new vertex brings.", 2, 1, 100),
            _SEED,
        ),
        random_graphs.scale_free,
    ),
    "tree": Family(
        "Tree",
        "A random connected graph with no cycle, and so with many leaves.",
        (_order(20), _SEED),
        random_graphs.tree,
    ),
    "greedy_worst_case": Family(
        "Greedy's worst case",
        "T and B dominate the top and the bottom row, so γ = 2. Greedy takes a hub H for each "
        "block instead, since the largest block left is always one more than is left of a row.",
        (Parameter("blocks", "Blocks", "How many vertices greedy will take.", 4, 2, 12),),
        shapes.greedy_worst_case,
    ),
    "path": Family("Path", "Vertices in a line; γ = ⌈n/3⌉.", (_order(12),), shapes.path),
    "cycle": Family("Cycle", "Vertices in a ring; γ = ⌈n/3⌉.", (_order(12, 3),), shapes.cycle),
    "grid": Family(
        "Grid",
        "Street corners in rows and columns.",
        (
            Parameter("rows", "Rows", "How many vertices from top to bottom.", 4, 1, 300),
            Parameter("columns", "Columns", "How many vertices from left to right.", 5, 1, 300),
        ),
        shapes.grid,
    ),
    "hypercube": Family(
        "Hypercube",
        "Bit strings, joined when they differ in one bit; a dominating set is a covering code.",
        (Parameter("dimension", "Dimension", "How many bits each vertex has.", 4, 1, 14),),
        shapes.hypercube,
    ),
    "queens": Family(
        "Queens",
        "How few queens hold or attack every square of the board?",
        (_side(5),),
        shapes.queens,
    ),
    "kings": Family(
        "Kings",
        "How few kings hold or attack every square of the board?",
        (_side(5),),
        shapes.kings,
    ),
    "knights": Family(
        "Knights",
        "How few knights hold or attack every square of the board?",
        (_side(5),),
        shapes.knights,
    ),
    "complete": Family(
        "Complete",
        "Every pair is joined, so any one vertex dominates.",
        (_order(10, 1, 1_000),),
        shapes.complete,
    ),
    "star": Family(
        "Star",
        "One centre joined to every leaf; the centre alone dominates.",
        (Parameter("leaves", "Leaves", "How many vertices surround the centre.", 11, 1, 100_000),),
        shapes.star,
    ),
    "wheel": Family(
        "Wheel",
        "A cycle, and a hub joined to all of it.",
        (Parameter("spokes", "Spokes", "How many vertices lie on the rim.", 11, 3, 100_000),),
        shapes.wheel,
    ),
    "complete_bipartite": Family(
        "Complete bipartite",
        "Two groups, with each vertex joined to all of the other group.",
        (
            Parameter("top", "First group", "How many vertices are in the top row.", 4, 1, 5_000),
            Parameter("bottom", "Second group", "How many are in the bottom row.", 6, 1, 5_000),
        ),
        shapes.complete_bipartite,
    ),
    "petersen": Family(
        "Petersen",
        "A ring tied to an inner star. P(5, 2) is the Petersen graph itself.",
        (
            Parameter("ring", "Ring (n)", "How many vertices lie on the outer ring.", 5, 3, 50_000),
            Parameter("skip", "Skip (k)", "How far an inner edge jumps around.", 2, 1, 24_999),
        ),
        shapes.petersen,
    ),
    "regular": Family(
        "Regular",
        "A random graph in which all vertices have the same degree.",
        (
            _order(16, 1, 10_000),
            Parameter("degree", "Degree", "How many neighbours each vertex has.", 3, 0, 50),
            _SEED,
        ),
        random_graphs.regular,
    ),
    "small_world": Family(
        "Small-world",
        "A ring of close neighbours, with a few edges moved to make shortcuts.",
        (
            _order(20, 3),
            Parameter(
                "neighbours",
                "Neighbours",
                "How many ring neighbours each starts with.",
                4,
                2,
                50,
                2,
            ),
            _fraction("rewiring", "Rewiring", "The chance that an edge is moved.", 0.15),
            _SEED,
        ),
        random_graphs.small_world,
    ),
}
