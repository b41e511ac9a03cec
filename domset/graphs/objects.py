"""Turn the objects that people hold a graph in into a networkx graph.

scipy, pandas and igraph are recognised by their classes and never imported.
"""

import math
import os
import warnings
from collections.abc import Hashable, Iterable, Mapping, Sequence
from numbers import Real
from typing import Any, TypeAlias

import networkx as nx
import numpy as np

from domset.errors import GraphError

GraphLike: TypeAlias = Any  # whatever `as_graph` takes

END_COLUMNS = (("source", "target"), ("from", "to"), ("src", "dst"), ("u", "v"))
POINT_COLUMNS = {"x", "y", "lat", "lon", "lng", "latitude", "longitude"}
ACCEPTED = (
    "Pass a networkx or igraph graph, an adjacency matrix, a DataFrame, a list of pairs or a dict "
    "of neighbours."
)


def as_graph(thing: GraphLike, directed: bool = False) -> nx.Graph:
    """Return a networkx graph as it is, or build one from another kind of object.

    The others are an adjacency matrix (numpy, scipy or nested lists), a DataFrame of edges or a
    labelled square one, pairs, a dict of neighbours, and an igraph graph. With `directed`, each
    entry or pair is an arc. A `GraphError` says why an object is ambiguous, or is no graph.

    >>> as_graph({"a": ["b", "c"], "d": []}).edges
    EdgeView([('a', 'b'), ('a', 'c')])
    """
    if isinstance(thing, nx.Graph):
        return thing
    if isinstance(thing, str | bytes | os.PathLike) or hasattr(thing, "read"):
        raise GraphError(
            f"Expected a graph, not {type(thing).__name__}. domset.read_graph opens a file."
        )
    if _is_a(thing, "igraph", "Graph"):
        return _from_igraph(thing, directed)
    if _is_a(thing, "pandas", "DataFrame"):
        return _from_frame(thing, directed)
    if hasattr(thing, "tocoo"):
        return _from_sparse(thing, directed)
    if isinstance(thing, np.ndarray):
        return _from_array(np.asarray(np.ma.filled(thing, 0)), directed)
    if isinstance(thing, Mapping) and not isinstance(thing, nx.reportviews.OutEdgeView):
        return _from_neighbours(thing, directed)
    if isinstance(thing, Iterable) and not hasattr(thing, "columns"):
        return _from_rows(list(thing), directed)
    raise GraphError(f"Expected a graph, not {type(thing).__name__}. {ACCEPTED}")


def _is_a(thing: object, package: str, name: str) -> bool:
    return any(
        (kind.__module__.partition(".")[0], kind.__name__) == (package, name)
        for kind in type(thing).__mro__
    )


def _is_collection(value: object) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, str | bytes)


def _empty(directed: bool) -> nx.Graph:
    return nx.DiGraph() if directed else nx.Graph()


def _vertex(name: Any, place: str) -> Hashable:
    """Return a vertex's name as a plain Python value, or refuse one that cannot be a name."""
    name = name.item() if isinstance(name, np.generic) else name
    if name is None or (isinstance(name, float) and math.isnan(name)):
        raise GraphError(f"{place} has a missing value where a vertex should be.")
    try:
        hash(name)
    except TypeError:
        raise GraphError(f"{place} has {name!r:.60}, which cannot name a vertex.") from None
    return name


def _from_pairs(pairs: Iterable[Any], directed: bool) -> nx.Graph:
    graph = _empty(directed)
    for number, pair in enumerate(pairs):
        ends = list(pair) if _is_collection(pair) and not isinstance(pair, Mapping) else []
        if len(ends) == 3 and isinstance(ends[2], Mapping):  # networkx's edges(data=True)
            ends.pop()
        if len(ends) != 2:
            raise GraphError(f"Item {number} is {pair!r:.60}, not a pair of vertices. {ACCEPTED}")
        graph.add_edge(*(_vertex(end, f"Pair {number}") for end in ends))
    return graph


def _from_rows(rows: list[Any], directed: bool) -> nx.Graph:
    """Read a list as a matrix if it is a square of numbers, and otherwise as pairs."""
    is_square = bool(rows) and all(
        isinstance(row, Sequence | np.ndarray)
        and len(row) == len(rows)
        and all(isinstance(entry, Real | np.bool_) for entry in row)
        for row in rows
    )
    if is_square:
        matrix = np.array(rows)
        is_binary, are_tuples = bool(np.isin(matrix, (0, 1)).all()), isinstance(rows[0], tuple)
        # Tuples are how edges are written, and two or three of them make a square by chance.
        if len(rows) == 2:
            is_square = is_binary and not are_tuples
        elif len(rows) == 3:
            is_square = is_binary or not are_tuples
    return _from_array(matrix, directed) if is_square else _from_pairs(rows, directed)


def _from_array(array: np.ndarray, directed: bool) -> nx.Graph:
    if array.shape[:1] == (0,):
        return _empty(directed)
    if array.ndim != 2 or array.shape[1] not in (2, len(array)):
        raise GraphError(
            f"An array of shape {array.shape} is neither an adjacency matrix (n × n) nor a list of "
            "pairs (m × 2)."
            + " If each column is a pair, pass array.T."
            * (array.shape[:-1] == (2,))
        )
    if array.shape == (2, 2) and array.dtype.kind in "iuf" and array.tolist() != [[0, 1], [1, 0]]:
        raise GraphError(
            "A 2 × 2 array could be an adjacency matrix or a list of two pairs. Say which with "
            "networkx.from_numpy_array(array) or networkx.from_edgelist(array)."
        )
    if array.shape[1] != len(array) or (len(array) == 2 and array.dtype.kind in "OSU"):
        return _from_pairs(_whole_numbers(array).tolist(), directed)
    return _from_matrix(array, range(len(array)), directed)


def _whole_numbers(pairs: np.ndarray) -> np.ndarray:
    """Return pairs of floats as integers, as `numpy.loadtxt` leaves them; refuse fractions."""
    if pairs.dtype.kind != "f" or not np.isfinite(pairs).all():
        return pairs
    if (pairs % 1).any():
        raise GraphError(
            "The two columns hold fractions, so they look like points and not like pairs of "
            "vertices. domset.read_graph(file, radius=...) joins points."
        )
    return pairs.astype(np.int64)


def _from_matrix(matrix: np.ndarray, names: Sequence[Hashable], directed: bool) -> nx.Graph:
    try:
        matrix = matrix if matrix.dtype.kind in "biuf" else matrix.astype(str).astype(float)
    except ValueError:
        raise GraphError("An adjacency matrix must hold only numbers.") from None
    rows, columns = matrix.nonzero()
    return _from_entries(rows, columns, matrix[rows, columns], names, directed)


def _from_sparse(matrix: Any, directed: bool) -> nx.Graph:
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise GraphError(f"An adjacency matrix must be square, not of shape {matrix.shape}.")
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    entries.eliminate_zeros()
    return _from_entries(entries.row, entries.col, entries.data, range(matrix.shape[0]), directed)


def _from_entries(
    rows: np.ndarray,
    columns: np.ndarray,
    values: np.ndarray,
    names: Sequence[Hashable],
    directed: bool,
) -> nx.Graph:
    """Build the graph of a matrix from its entries that are not zero."""
    order = len(names)

    def cell(entry: np.integer) -> str:
        return f"[{names[rows[entry]]!r}, {names[columns[entry]]!r}]"

    if (is_bad := ~np.isfinite(values) | (values < 0)).any():
        raise GraphError(
            f"Entry {cell(is_bad.argmax())} of the matrix is {values[is_bad.argmax()]}. An "
            "adjacency matrix has a positive number for an edge and 0 for none."
        )
    codes, mirrored = rows * np.int64(order) + columns, columns * np.int64(order) + rows
    if not directed and (is_one_way := ~np.isin(mirrored, codes)).any():
        raise GraphError(
            f"The matrix is not symmetric: entry {cell(is_one_way.argmax())} is an edge and its "
            "mirror image is 0. Pass matrix + matrix.T, or solve it with directed=True."
        )
    apart = values[rows != columns]
    if order > 2 and len(apart) == order * (order - 1) and apart.min() < apart.max():
        warnings.warn(
            "The matrix has no 0 off its diagonal, so the graph is complete. If it holds "
            "distances, pass matrix <= radius.",
            stacklevel=2,
        )
    graph = _empty(directed)
    graph.add_nodes_from(names)
    kept = directed | (rows <= columns)
    pairs = zip(rows[kept].tolist(), columns[kept].tolist(), strict=True)
    graph.add_edges_from((names[row], names[column]) for row, column in pairs)
    return graph


def _from_frame(frame: Any, directed: bool) -> nx.Graph:
    """Read a DataFrame as a matrix if rows and columns have the same labels, or else as edges."""
    # `read_csv` makes numbers of the index and leaves the header as text.
    rows, columns = list(map(str, frame.index)), list(map(str, frame.columns))
    if rows == ["0", "1"] == columns:
        return _from_array(frame.to_numpy(), directed)
    if sorted(rows) == sorted(columns):
        if len(set(rows)) < len(rows):
            raise GraphError("The DataFrame is square, but gives two rows the same label.")
        places = {label: place for place, label in enumerate(columns)}
        matrix = frame.iloc[:, [places[label] for label in rows]].to_numpy()
        return _from_matrix(matrix, frame.index.tolist(), directed)
    titles = [title.strip().lower() for title in columns]
    named = next((ends for ends in END_COLUMNS if set(ends) <= set(titles)), None)
    if not named and (len(titles) != 2 or set(titles) <= POINT_COLUMNS):
        raise GraphError(
            f"The DataFrame's columns ({', '.join(columns):.200}) do not say where its edges are. "
            "Pass the two that hold the ends, as in frame[['a', 'b']], or a square whose index "
            "equals its columns. For points, use domset.read_graph(file, radius=...)."
        )
    ends = frame.iloc[:, list(map(titles.index, named))] if named else frame
    if (is_missing := ends.isna().any(axis=1)).any():
        raise GraphError(f"Row {is_missing.idxmax()} of the DataFrame lacks an end of its edge.")
    return _from_pairs(_whole_numbers(ends.to_numpy()).tolist(), directed)


def _from_neighbours(neighbours: Mapping[Any, Any], directed: bool) -> nx.Graph:
    if "nodes" in neighbours and ("edges" in neighbours or "links" in neighbours):
        raise GraphError("The dict looks like node-link data; pass networkx.node_link_graph(data).")
    graph = _empty(directed)
    graph.add_nodes_from(_vertex(node, "The dict") for node in neighbours)
    for node, others in neighbours.items():
        if not _is_collection(others):
            raise GraphError(f"The neighbours of {node!r} must be a list, not {others!r:.60}.")
        if isinstance(others, Mapping):  # a row of a matrix has 0 for no edge
            others = [key for key, value in others.items() if not isinstance(value, Real) or value]
        for other in others:
            other = _vertex(other, f"The list of {node!r}")
            if isinstance(other, tuple) and not isinstance(node, tuple) and other not in graph:
                raise GraphError(
                    f"The list of {node!r} holds {other!r:.60}, which looks like a neighbour "
                    "with a weight. List the neighbours alone."
                )
            graph.add_edge(node, other)
    return graph


def _from_igraph(source: Any, directed: bool) -> nx.Graph:
    """Copy an igraph graph with its vertex attributes; `name`, if it has one, names a vertex."""
    if source.is_directed() and not directed:
        raise GraphError(
            "The graph is directed; pass graph.as_undirected() instead, "
            "or solve it with directed=True."
        )
    names = source.vs["name"] if "name" in source.vs.attributes() else range(source.vcount())
    graph = _empty(source.is_directed())
    for name, vertex in zip(names, source.vs, strict=True):
        if _vertex(name, "The attribute 'name'") in graph:
            raise GraphError(f"Two vertices of the igraph graph are named {name!r}.")
        given = {key: value for key, value in vertex.attributes().items() if value is not None}
        graph.add_nodes_from([(name, given)])
    graph.add_edges_from((names[u], names[v]) for u, v in source.get_edgelist())
    return graph
