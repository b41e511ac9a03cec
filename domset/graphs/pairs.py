"""Edges as an array with a row of two vertex numbers each."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

import networkx as nx
import numpy as np

_BATCH = 2**16


def _codes(u: np.ndarray, v: np.ndarray) -> np.ndarray:
    return u.astype(np.int64) << 32 | v


def first_copies(pairs: np.ndarray, directed: bool) -> np.ndarray:
    """The rows without their repeats, in order."""
    u, v = pairs.T if directed else (np.minimum(*pairs.T), np.maximum(*pairs.T))
    return pairs[np.sort(np.unique(_codes(u, v), return_index=True)[1])]


def count_arcs(pairs: np.ndarray) -> int:
    """Count the different rows, by a plain sort."""
    codes = np.sort(_codes(*pairs.T))
    return int(np.count_nonzero(np.diff(codes, prepend=-1)))


@contextmanager
def _uncollected() -> Iterator[None]:
    """Pause garbage collection.

    A million new dicts set off one garbage collection after another, and none finds anything.
    """
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()


@_uncollected()
def add_pairs(graph: nx.Graph, pairs: np.ndarray) -> None:
    """Join vertices by their places in the graph's order; no edge may be there already."""
    nodes = list(graph)
    rows = [row for _, row in graph.adjacency()]
    for start in range(0, len(pairs), _BATCH):
        batch = zip(*pairs[start : start + _BATCH].T.tolist(), strict=True)
        if graph.is_directed():
            graph.add_edges_from((nodes[u], nodes[v]) for u, v in batch)
            continue
        # The edges are known to be new, so filling the rows is safe, and faster than add_edge.
        for u, v in batch:
            rows[u][nodes[v]] = rows[v][nodes[u]] = {}
