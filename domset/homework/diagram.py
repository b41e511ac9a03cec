"""The small drawn graph of one question, and the random maps from which most topics take theirs."""

import hashlib
from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import networkx as nx

from domset.algorithms.problem import Problem
from domset.drawing.figure import Figure, Marking, marking_of_set
from domset.drawing.looks import Point
from domset.homework.dice import Dice
from domset.trace import phrases

# I and O look like digits, and L and U stand for the bounds.
LETTERS = "ABCDEFGHJKMNPQRSTVWXYZ"
MAP_SIZES = {1: (11, 14), 2: (14, 19), 3: (17, 24)}  # vertices and edges at each level
ROW_HEIGHT = 1.73  # of a grid of equal-sided triangles whose side is 2


@dataclass(frozen=True)
class Diagram:
    """A graph with a name and a point for each vertex. Vertices are numbered from 0."""

    names: tuple[str, ...]
    edges: tuple[tuple[int, int], ...]
    points: tuple[Point, ...]

    @classmethod
    def lettered(cls, edges: Iterable[tuple[int, int]], points: Sequence[Point]) -> "Diagram":
        """Make a diagram whose vertices are called A, B, C, … in the order of `points`."""
        pairs = sorted((min(edge), max(edge)) for edge in edges)
        return cls(tuple(LETTERS[: len(points)]), tuple(pairs), tuple(points))

    @cached_property
    def graph(self) -> nx.Graph:
        graph = nx.empty_graph(len(self.names))
        graph.add_edges_from(self.edges)
        return graph

    @cached_property
    def problem(self) -> Problem:
        return Problem.of(self.graph)

    @cached_property
    def closed(self) -> list[frozenset[int]]:
        """The closed neighbourhoods: what each vertex dominates, itself included.

        Most drawn maps are rejected on these alone, before the dearer `problem` is built.
        """
        closed = [{vertex} for vertex in range(len(self.names))]
        for u, v in self.edges:
            closed[u].add(v)
            closed[v].add(u)
        return list(map(frozenset, closed))

    @property
    def figure(self) -> Figure:
        return Figure(self.names, self.points, self.edges)

    def fingerprint(self) -> Hashable:
        """Return a value that relabelling cannot change, so that unequal ones mean other graphs."""
        looks: list[tuple] = [(len(near),) for near in self.closed]
        for _ in range(3):  # each round takes in what the neighbours look like
            looks = [
                (looks[vertex], *sorted(looks[other] for other in near))
                for vertex, near in enumerate(self.closed)
            ]
        return hashlib.sha256(repr(sorted(looks)).encode()).digest()

    def in_order(self, vertices: Collection[Hashable]) -> tuple[int, ...]:
        """Return vertices, as the solver gives them, in the order of the alphabet."""
        return tuple(vertex for vertex in range(len(self.names)) if vertex in vertices)

    def numbered(self, names: Iterable[str]) -> tuple[int, ...]:
        return tuple(map(self.names.index, names))

    def named(self, vertices: Iterable[int]) -> list[str]:
        return [self.names[vertex] for vertex in vertices]

    def undominated(self, members: Iterable[int]) -> frozenset[int]:
        return frozenset(range(len(self.names))).difference(*(self.closed[v] for v in members))

    def plain_picture(self, states: Mapping[int, str] | None = None) -> Marking:
        """Return the picture in which all vertices look alike, apart from those in `states`."""
        return Marking([(states or {}).get(vertex, "plain") for vertex in range(len(self.names))])

    def picture_of(self, members: Iterable[int]) -> Marking:
        """Return the picture of a set and of what it dominates."""
        return marking_of_set(self.figure, frozenset(members))

    def listed(self, vertices: Iterable[int]) -> str:
        """Name vertices for a sentence, in the order given: "A, C and F"."""
        return phrases.listed(self.named(vertices) or ["none"], most=len(self.names))

    def braced(self, vertices: Iterable[int]) -> str:
        """Write vertices as a set: "{A, C, F}"."""
        return "{" + ", ".join(self.named(sorted(vertices))) + "}"


def map_of_level(dice: Dice, level: int, leaves: bool = True) -> Diagram | None:
    """Draw a map of the usual size for a level, give or take an edge, or return None.

    A map without `leaves` has no forced vertices, and needs one more edge.
    """
    order, size = MAP_SIZES[level]
    return random_map(dice, order, size - leaves + dice.below(3), 1 if leaves else 2)


def random_map(dice: Dice, order: int, size: int, least_degree: int = 1) -> Diagram | None:
    """Draw a connected graph with `order` vertices and `size` edges, or return None on bad luck.

    The edges are streets of a triangular grid, so none cross and all are equally long.
    """
    rows = 3 if order <= 13 else 4
    grid = [(2 * x + y % 2, y) for y in range(rows) for x in range(order // rows + 1)]
    spots = sorted(dice.shuffled(grid)[:order], key=lambda spot: spot[::-1])
    near: list[set[int]] = [set() for _ in spots]
    edges = []
    for (u, (x, y)), (v, (other_x, other_y)) in combinations(enumerate(spots), 2):
        if (abs(x - other_x), other_y - y) in ((2, 0), (1, 1)):
            edges.append((u, v))
            near[u].add(v)
            near[v].add(u)
    if min(map(len, near)) < least_degree or len(_reached(near, 0)) < order:
        return None
    for u, v in dice.shuffled(edges):
        if len(edges) > size and min(len(near[u]), len(near[v])) > least_degree:
            near[u].remove(v)
            near[v].remove(u)
            if v in _reached(near, u):
                edges.remove((u, v))
            else:
                near[u].add(v)
                near[v].add(u)
    points = [(x, round(-ROW_HEIGHT * y, 2)) for x, y in spots]
    return Diagram.lettered(edges, points) if len(edges) == size else None


def _reached(near: list[set[int]], start: int) -> set[int]:
    """Return the vertices to which a path leads from `start`."""
    reached, frontier = {start}, {start}
    while frontier := set().union(*(near[vertex] for vertex in frontier)) - reached:
        reached |= frontier
    return reached
