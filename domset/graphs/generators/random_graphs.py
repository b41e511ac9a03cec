"""Random graphs on the vertices 1 … n. The same seed gives the same graph."""

import math
import random

import networkx as nx
import numpy as np
from numpy.typing import NDArray

from domset.errors import GraphError
from domset.graphs.generators.shapes import check_edges, circle, numbered

_SWAPS_PER_EDGE = 5


def paper_graph(order: int, edges: int, supports: int, seed: int) -> nx.Graph:
    """Return a random graph with this many vertices and edges, and a leaf on `supports` of them.

    The rest is a uniform graph on n − s vertices with m − s edges, as in the paper.

    >>> graph = paper_graph(20, 60, 3, seed=0)
    >>> len(graph), graph.size()
    (20, 60)
    """
    core = order - supports
    if not 0 <= supports <= core:
        raise GraphError(
            f"Each support needs its own leaf, so {order} vertices allow "
            f"0 to {order // 2} supports, not {supports}."
        )
    most = math.comb(core, 2) + supports
    if not supports <= edges <= most:
        raise GraphError(
            f"With {order} vertices and {supports} supports there are {supports} to {most:,} "
            f"edges, not {edges:,}; change the density or the number of supports."
        )
    check_edges(edges)
    rng = np.random.default_rng(seed)
    name = "Random graph"
    graph = numbered(order, _uniform_edges(core, edges - supports, rng), name)
    chosen = np.sort(rng.choice(core, supports, replace=False)) + 1
    graph.add_edges_from(zip(chosen.tolist(), range(core + 1, order + 1), strict=True))
    return graph


def paper(order: int, density: float, supports: int, seed: int) -> nx.Graph:
    """Return a random graph like the paper's, with this share of all possible edges."""
    return paper_graph(order, round(density * math.comb(order, 2)), supports, seed)


def gnp(order: int, probability: float, seed: int) -> nx.Graph:
    """Return a random graph in which each pair is joined with the same probability."""
    pairs = math.comb(order, 2)
    check_edges(pairs * probability)
    rng = np.random.default_rng(seed)
    edges = _uniform_edges(order, int(rng.binomial(pairs, probability)), rng)
    return numbered(order, edges, f"Random graph G({order}, {probability:g})")


def geometric(order: int, radius: float, seed: int) -> nx.Graph:
    """Return random points in the unit square, joined where they are within `radius`."""
    r = min(radius, 1.0)
    chance_of_an_edge = math.pi * r**2 - 8 * r**3 / 3 + r**4 / 2
    check_edges(math.comb(order, 2) * chance_of_an_edge)
    points = np.random.default_rng(seed).random((order, 2))
    name = "Geometric graph"
    return numbered(order, _close_pairs(points, radius), name, points.tolist())


def scale_free(order: int, links: int, seed: int) -> nx.Graph:
    """Return a Barabási–Albert graph: each new vertex links to `links` others, preferring hubs."""
    if links >= order:
        raise GraphError(f"A new vertex cannot link to {links} others among {order} vertices.")
    check_edges(links * (order - links))
    edges = nx.barabasi_albert_graph(order, links, seed).edges
    return numbered(order, edges, "Scale-free graph")


def tree(order: int, seed: int) -> nx.Graph:
    """Return a uniformly random tree."""
    edges = nx.random_labeled_tree(order, seed=seed).edges
    return numbered(order, edges, "Random tree")


def regular(order: int, degree: int, seed: int) -> nx.Graph:
    """Return a random graph in which every vertex has the same degree."""
    if degree >= order:
        raise GraphError(f"Among {order} vertices a degree is at most {order - 1}, not {degree}.")
    if order * degree % 2:
        raise GraphError(
            f"No graph has {order} vertices of degree {degree}: each edge has two ends, "
            "so the number of vertices or the degree must be even."
        )
    check_edges(order * degree // 2)
    # Swaps mix a sparse graph best, so a dense one is made as its complement.
    sparse_degree = min(degree, order - 1 - degree)
    edges = _shuffled_circulant(order, sparse_degree, random.Random(seed))
    if sparse_degree < degree:
        edges = {(u, v) for v in range(order) for u in range(v)} - edges
    return numbered(order, sorted(edges), f"{degree}-regular graph")


def small_world(order: int, neighbours: int, rewiring: float, seed: int) -> nx.Graph:
    """Return a Watts–Strogatz graph: a ring of near neighbours with some edges moved at random."""
    if neighbours % 2 or neighbours >= order:
        raise GraphError(
            f"The number of neighbours must be even and less than the {order} vertices, "
            f"not {neighbours}."
        )
    check_edges(order * neighbours // 2)
    edges = nx.watts_strogatz_graph(order, neighbours, rewiring, seed).edges
    return numbered(order, edges, "Small-world graph", circle(order))


def _uniform_edges(order: int, count: int, rng: np.random.Generator) -> list[tuple[int, int]]:
    """Return `count` different edges, drawn uniformly from all pairs of vertices.

    The pair (u, v) with u < v has the rank C(v, 2) + u, so it is enough to draw different ranks.
    """
    ranks = np.sort(rng.choice(math.comb(order, 2), count, replace=False))
    first_ranks = np.arange(order) * (np.arange(order) - 1) // 2
    larger = np.searchsorted(first_ranks, ranks, side="right") - 1
    return list(zip((ranks - first_ranks[larger]).tolist(), larger.tolist(), strict=True))


def _close_pairs(points: NDArray[np.float64], radius: float) -> list[tuple[int, int]]:
    """Return the pairs of points that are within `radius` of each other.

    It sweeps from left to right, comparing each point only with the strip ahead of it.
    """
    by_x = np.argsort(points[:, 0], kind="stable")
    x, y = points[by_x].T
    pairs: list[tuple[int, int]] = []
    for at, end in enumerate(np.searchsorted(x, x + radius, side="right").tolist()):
        ahead = slice(at + 1, end)
        close = (x[ahead] - x[at]) ** 2 + (y[ahead] - y[at]) ** 2 <= radius**2
        pairs.extend((int(by_x[at]), other) for other in by_x[ahead][close].tolist())
    return pairs


def _shuffled_circulant(order: int, degree: int, rng: random.Random) -> set[tuple[int, int]]:
    """Return the edges of a random regular graph, made by swapping those of a circulant one.

    The number of swaps is fixed, whereas the usual pairing of stubs may retry without end.
    """
    names = rng.sample(range(order), order)
    steps = [*range(1, degree // 2 + 1), *([order // 2] if degree % 2 else [])]
    present = {_pair(names[v], names[(v + s) % order]) for v in range(order) for s in steps}
    edges = sorted(present)
    for _ in range(_SWAPS_PER_EDGE * len(edges)):
        i, j = int(rng.random() * len(edges)), int(rng.random() * len(edges))
        a, b = edges[i]
        c, d = edges[j] if rng.random() < 0.5 else edges[j][::-1]
        first, second = _pair(a, c), _pair(b, d)
        if a != c and b != d and first not in present and second not in present:
            present.remove(edges[i])
            present.remove(edges[j])
            present.update((first, second))
            edges[i], edges[j] = first, second
    return present


def _pair(u: int, v: int) -> tuple[int, int]:
    """Return an edge with its smaller end first."""
    return (u, v) if u < v else (v, u)
