"""Classic graphs, each with its usual drawing."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations, pairwise, product
from string import ascii_lowercase

import networkx as nx

from domset.errors import GraphError

# Lower than the limit for files: a generator answers a slider, so it has only seconds.
MAX_GENERATED_EDGES = 1_000_000

Point = tuple[float, float]


def check_edges(edges: float) -> None:
    """Raise `GraphError` if a generated graph would have too many edges."""
    if edges > MAX_GENERATED_EDGES:
        raise GraphError(
            f"This graph would have about {round(edges):,} edges; "
            f"the limit for a generated graph is {MAX_GENERATED_EDGES:,}."
        )


def numbered(
    order: int, edges: Iterable[tuple[int, int]], name: str, points: Iterable[Sequence[float]] = ()
) -> nx.Graph:
    """Return a named graph on the vertices 1 … n, from edges on 0 … n−1 and optional positions."""
    graph = nx.Graph(name=name)
    graph.add_nodes_from(range(1, order + 1))
    graph.add_edges_from((u + 1, v + 1) for u, v in edges)
    for vertex, (x, y) in enumerate(points, 1):
        graph.nodes[vertex]["pos"] = (float(x), float(y))
    return graph


def circle(count: int, radius: float = 1.0) -> list[Point]:
    """Return evenly spaced points on a circle, clockwise from the top."""
    angles = (math.tau * i / count for i in range(count))
    return [(radius * math.sin(angle), radius * math.cos(angle)) for angle in angles]


def path(order: int) -> nx.Graph:
    width = order if order <= 8 else math.ceil(math.sqrt(order * 4 / 3))
    cells = (divmod(vertex, width) for vertex in range(order))
    snake = [(width - 1 - column if row % 2 else column, -row) for row, column in cells]
    return numbered(order, pairwise(range(order)), f"Path with {order} vertices", snake)


def cycle(order: int) -> nx.Graph:
    return numbered(order, _ring(order), f"Cycle with {order} vertices", circle(order))


def grid(rows: int, columns: int) -> nx.Graph:
    order = rows * columns
    edges = [(v, v + 1) for v in range(order) if (v + 1) % columns]
    edges += [(v, v + columns) for v in range(order - columns)]
    points = [(v % columns, -(v // columns)) for v in range(order)]
    return numbered(order, edges, f"{rows}×{columns} grid", points)


def complete(order: int) -> nx.Graph:
    check_edges(math.comb(order, 2))
    name = f"Complete graph with {order} vertices"
    return numbered(order, combinations(range(order), 2), name, circle(order))


def star(leaves: int) -> nx.Graph:
    spokes = [(0, leaf) for leaf in range(1, leaves + 1)]
    return numbered(leaves + 1, spokes, f"Star with {leaves} leaves", [(0, 0), *circle(leaves)])


def wheel(spokes: int) -> nx.Graph:
    edges = [(0, v + 1) for v in range(spokes)] + [(u + 1, v + 1) for u, v in _ring(spokes)]
    return numbered(spokes + 1, edges, f"Wheel with {spokes} spokes", [(0, 0), *circle(spokes)])


def complete_bipartite(top: int, bottom: int) -> nx.Graph:
    check_edges(top * bottom)
    height = max(top, bottom) / 2
    points = [(i - (top - 1) / 2, height) for i in range(top)]
    points += [(i - (bottom - 1) / 2, 0) for i in range(bottom)]
    edges = product(range(top), range(top, top + bottom))
    return numbered(top + bottom, edges, f"Complete bipartite graph K({top}, {bottom})", points)


def petersen(ring: int, skip: int) -> nx.Graph:
    if 2 * skip >= ring:
        raise GraphError(
            f"P(n, k) needs k below n/2, so with n = {ring} k is at most {(ring - 1) // 2}."
        )
    edges = _ring(ring) + [(v, ring + v) for v in range(ring)]
    edges += [(ring + v, ring + (v + skip) % ring) for v in range(ring)]
    name = "Petersen graph" if (ring, skip) == (5, 2) else f"Petersen graph P({ring}, {skip})"
    return numbered(2 * ring, edges, name, circle(ring) + circle(ring, 0.6))


def hypercube(dimension: int) -> nx.Graph:
    names = [f"{vertex:0{dimension}b}" for vertex in range(2**dimension)]
    graph = nx.Graph(name=f"Hypercube of dimension {dimension}")
    for name in names:
        axes = [_cube_axis(bit) for bit, digit in enumerate(reversed(name)) if digit == "1"]
        graph.add_node(name, pos=(math.fsum(x for x, _ in axes), math.fsum(y for _, y in axes)))
    for vertex, bit in product(range(len(names)), range(dimension)):
        graph.add_edge(names[vertex], names[vertex ^ (1 << bit)])
    return graph


def queens(side: int) -> nx.Graph:
    """Return the graph of a chess board, with squares joined if a queen moves between them."""
    return _board("Queens", side, [(1, 0), (0, 1), (1, 1), (1, -1)], reach=side)


def kings(side: int) -> nx.Graph:
    """Return the graph of a chess board, with squares joined if a king moves between them."""
    return _board("Kings", side, [(1, 0), (0, 1), (1, 1), (1, -1)], reach=1)


def knights(side: int) -> nx.Graph:
    """Return the graph of a chess board, with squares joined if a knight moves between them."""
    return _board("Knights", side, [(1, 2), (2, 1), (1, -2), (2, -1)], reach=1)


def _ring(order: int) -> list[tuple[int, int]]:
    """Return the edges of a cycle."""
    return [(v, (v + 1) % order) for v in range(order)]


def _cube_axis(bit: int) -> Point:
    """Return how far one bit of its number moves a vertex in the drawing of a hypercube.

    The first three bits draw a cube; each further one sets a copy beside or above it.
    """
    if bit < 3:
        return [(1.0, 0.0), (0.0, 1.0), (0.5, 0.4)][bit]
    shift = 2.2 * 2 ** ((bit - 3) // 2)
    return (shift, -0.17 * shift) if bit % 2 else (-0.17 * shift, shift)


def _board(piece: str, side: int, moves: list[tuple[int, int]], reach: int) -> nx.Graph:
    """Return the graph of a chess board, with squares joined where this piece can move."""
    squares = {(x, y): f"{ascii_lowercase[x]}{y + 1}" for y in range(side) for x in range(side)}
    graph = nx.Graph(name=f"{piece} on a {side}×{side} board", board=side)
    graph.add_nodes_from((name, {"pos": square}) for square, name in squares.items())
    for (x, y), (dx, dy), steps in product(squares, moves, range(1, reach + 1)):
        if attacked := squares.get((x + steps * dx, y + steps * dy)):
            graph.add_edge(squares[x, y], attacked)
    return graph


def greedy_worst_case(blocks: int) -> nx.Graph:
    """Return the graph on which greedy takes `blocks` vertices, though two dominate.

    Two rows of vertices each have a hub, T and B. The rows are also cut into blocks of 2, 4, 8, …
    vertices with a hub each, and the largest block left is always one more than what is left of a
    row. All hubs are joined.
    """
    sizes = [2**power for power in range(blocks, 0, -1)]
    width, rise = 2**blocks + blocks / 2 - 2.5, max(1.6, 2**blocks / 7)
    graph = nx.Graph(name=f"Greedy's worst case with {blocks} blocks")
    graph.add_node("T", pos=(width / 2, 2 * rise))
    graph.add_node("B", pos=(width / 2, -2 * rise))
    left, number = 0.0, 0
    for size in sizes:
        graph.add_node(f"H{size}", pos=(left + size / 4 - 0.5, 0.0))
        for column, (row_hub, y) in product(range(size // 2), (("T", rise), ("B", -rise))):
            graph.add_node(number := number + 1, pos=(left + column, y))
            graph.add_edges_from([(number, row_hub), (number, f"H{size}")])
        left += size / 2 + 0.5
    graph.add_edges_from(combinations(["T", "B", *(f"H{size}" for size in sizes)], 2))
    return graph
