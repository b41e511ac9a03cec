"""A graph stated in parts, as exercises do: `n = 4, roads = […]`, names and a matrix, `(V, E)`."""

import re
from typing import Any

from domset.readers.builder import is_undirected
from domset.readers.formats.node_link import (
    NAMES,
    fields_of,
    first_of,
    is_node_link,
    is_scalar,
    order_of,
    text_of,
)
from domset.readers.tables.kinds.matrix import value_of

_BY_VERTEX = re.compile(r"""\b(?:adj\w*+|graph|neighbou?rs)["']?\s*+[:=]\s*+[\[{]\s*+[\[{]""", re.I)
_MATLAB_ORDER = re.compile(r"graph\(\s*+s\s*+,\s*+t\s*+,[^,()]*+,\s*+(\d{1,9})\s*+\)")


def restated(value: Any) -> Any:
    """Rewrite a count and a list, or `(V, E)`, as nodes and links or as rows by vertex.

    Any other value is returned as it is.
    """
    return _counted(value) or _pair_of_sets(value) or value


def named_matrix(value: Any) -> list[list[Any]]:
    """Return the header and rows of a table, if a list of names stands beside a square matrix."""
    fields = fields_of(value)
    names = first_of(fields, (*NAMES, "nodes", "vertices", "cities", "v"))
    if not _is_flat(names) or len(names) < 2:
        return []
    for key, rows in fields.items():
        is_square = _is_nested(rows) and all(len(row) == len(names) for row in [rows, *rows])
        if is_square and not re.match(r"e$|edge|link|arc", key):
            cells = (cell for row in rows for cell in row)
            if all(is_scalar(cell) and value_of(text_of(cell)) is not None for cell in cells):
                return [["", *names], *([n, *row] for n, row in zip(names, rows, strict=True))]
    return []


def first_position(rows: list[Any], text: str) -> int | None:
    """Return the first vertex, 0 or 1, if each row lists the neighbours of its own position."""
    is_named = _BY_VERTEX.search(text, 0, 2**16) is not None
    if not _is_nested(rows) or (all(len(row) == 2 for row in rows) and not is_named):
        return None
    if not all(type(v) is int for row in rows for v in row):
        return None
    for first in (0, 1):
        arcs = {(u, v - first) for u, row in enumerate(rows) for v in row}
        if len(arcs) == sum(map(len, rows)) and is_undirected(arcs):
            return first
    has_short_rows = any(len(row) < 2 for row in rows)  # which no list of edges has
    is_inside = all(0 <= v < len(rows) and v != u for u, row in enumerate(rows) for v in row)
    return 0 if is_named and has_short_rows and is_inside else None


def matlab_graph(value: Any, text: str) -> dict[str, Any]:
    """Rewrite MATLAB's `s = [1 2]; t = [2 3]; G = graph(s, t)` as nodes and links."""
    if not isinstance(value, dict) or list(value)[:2] != ["s", "t"]:
        return {}
    sources, targets = value["s"], value["t"]
    if not (isinstance(sources, list) and isinstance(targets, list)):
        return {}
    is_called = "s" in value.values()  # a call stands for its first argument
    is_numbered = all(type(end) is int for end in sources + targets) and sources != targets
    if len(sources) != len(targets) or not (is_called or (is_numbered and len(value) < 4)):
        return {}
    graph = {"edges": list(map(list, zip(sources, targets, strict=True)))}
    names = first_of(fields_of(value), (*NAMES, "nodenames"))
    if is_numbered and _is_flat(names):
        return graph | {"nodes": list(range(1, len(names) + 1)), "names": names}
    order = _MATLAB_ORDER.search(text)
    return graph | {"n": int(order[1])} if order else graph


def _counted(value: Any) -> Any:
    """Rewrite a count beside one list of lists, as in `n = 4, roads = […]`, as a graph."""
    fields = fields_of(value)
    order = order_of(fields)
    parts = [key for key, item in fields.items() if not is_scalar(item)]
    keys = [key for key in parts if len(parts) == 1 or _is_nested(fields[key])]
    if order is None or len(keys) != 1:
        return None
    (key,), rows = keys, fields[keys[0]]
    if isinstance(rows, dict):
        return {"n": order, "edges": rows} if not is_node_link(fields) else None
    if not _is_nested(rows):
        return None
    is_square = len(rows) == order and all(len(row) == order for row in rows)
    is_square = is_square and (order > 3 or all(cell in (0, 1) for row in rows for cell in row))
    is_by_vertex = is_square or (len(rows) == order and key.startswith(("adj", "graph")))
    if is_by_vertex and not key.startswith("edge"):
        return rows if len(parts) == 1 else None
    return {k: v for k, v in fields.items() if k != key} | {"n": order, "edges": rows}


def _pair_of_sets(value: Any) -> dict[str, Any] | None:
    if not (isinstance(value, list) and len(value) == 2 and _is_flat(value[0])):
        return None
    vertices, edges = value
    is_pair = edges and _is_nested(edges) and all(len(edge) in (2, 3) for edge in edges)
    return {"nodes": vertices, "edges": edges} if is_pair else None


def _is_flat(value: Any) -> bool:
    return isinstance(value, list) and all(map(is_scalar, value))


def _is_nested(value: Any) -> bool:
    return isinstance(value, list) and all(isinstance(row, list) for row in value)
