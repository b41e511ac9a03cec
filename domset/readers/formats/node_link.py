"""Graphs held in dicts: lists of nodes and links, or the neighbours of each vertex.

networkx reads only its own layouts, and takes D3's links by position for new vertices.
"""

import re
from typing import Any

from domset.errors import GraphError
from domset.readers.builder import Builder, check_declared
from domset.readers.messages import ONE_SIDED, broken, listed, quoted
from domset.readers.tables.headers import end_columns, paired_columns
from domset.readers.text import is_number

NEIGHBOURS = ("neighbors", "neighbours", "edges", "links", "connections")
NAMES = ("labels", "names")
_ABOUT = ("graph", "g", "options", "attributes", "metadata", "meta", "data", "adjacency")
_NODES = ("nodes", "vertices", "vertexes", "v")
_EDGES = ("edges", "links", "arcs", "connections", "relationships", "edge_list", "edgelist", "e")
_ORDER = re.compile(
    r"n|\|?v\|?|order|nodes|vertices|(?:n|num|number_?of)_?(?:nodes|vertices|courses|cities)"
    r"|(?:node|vertex)_?count"
)
_SURROGATE = re.compile("[\ud800-\udfff]")


def is_node_link(fields: dict[str, Any]) -> bool:
    """Whether a dict holds lists of nodes and links.

    V and E may also be vertices in a dict of neighbours.
    """
    if any(isinstance(fields.get(key), list | dict) for key in (*_NODES[:-1], *_EDGES[:-1])):
        return True
    edges = fields.get("e")
    if isinstance(edges, list) and isinstance(vertices := fields.get("v"), list) and edges:
        is_pair = isinstance(edges[0], list) and len(edges[0]) > 1
        if is_pair and all(end in vertices for end in edges[0][:2]):
            return True
    if not isinstance(edges, list) or not fields.keys() <= {"v", "e", "g", "n", "m"}:
        return False
    return (
        not all(is_scalar(edge) and str(edge).lower() in fields for edge in edges) or "v" in fields
    )


def read_node_link(fields: dict[str, Any], builder: Builder) -> None:
    _read_nodes_and_edges(fields, builder)
    parts = fields.keys() - {*_NODES, *_EDGES, *_ABOUT}
    for key in [key for key in fields if key in parts and not is_scalar(fields[key])]:
        is_numbered = order_of(fields) and all(map(str.isdigit, builder.index))
        are_in_order = bool(is_numbered or not is_scalar(first_of(fields, _NODES)))
        if fields[key] and not _read_by_vertex(key, fields[key], builder, are_in_order):
            builder.notes.append(f"The part named {quoted(text_of(key))} was not read.")


def _read_by_vertex(title: str, values: Any, builder: Builder, are_in_order: bool) -> bool:
    """Take `cost = [4, 3]` or `cost = {'A': 4}`, unless it may be about something else."""
    if isinstance(values, list):
        may_be_of_edges = len(values) == builder.listed_edges and title not in NAMES
        if not are_in_order or len(values) != len(builder.index):
            return False
        if may_be_of_edges and not re.match(r"cost|price|node|vertex", title):
            return False
        values = dict(zip(builder.index, values, strict=True))
    if not all(key in builder.index and is_scalar(value) for key, value in values.items()):
        return False
    for key, value in values.items():
        if title in NAMES:
            builder.add_vertex(key, text_of(value))
        else:
            builder.describe(builder.index[key], {text_of(title): text_of(value)})
    return True


def _read_nodes_and_edges(fields: dict[str, Any], builder: Builder) -> None:
    nodes, edges = first_of(fields, _NODES) or [], first_of(fields, _EDGES) or []
    nodes = nodes or order_of(fields) or []
    builder.directed = fields.get("directed") is True or fields.get("type") == "directed"
    options = fields_of(fields.get("options"))  # graphology's
    builder.directed |= options.get("type") == "directed"
    builder.as_written = "directed" not in fields and options.get("type") != "undirected"
    if isinstance(nodes, int):
        check_declared(nodes, 0, 1)
        nodes = _numbered(nodes, edges, builder)
    if isinstance(nodes, dict):
        nodes = [
            (node if isinstance(node, dict) else {}) | {"id": key} for key, node in nodes.items()
        ]
    if not isinstance(nodes, list) or is_scalar(edges):
        raise GraphError("The nodes and the edges must each be a list.")
    keys = [_read_node(node, item, builder) for item, node in enumerate(nodes, 1)]
    if len(builder.index) < len(keys):
        builder.notes.append("Nodes with the same id were merged.")
    if not edges and isinstance(rows := fields.get("adjacency"), list):
        edges = dict(zip(keys, rows, strict=False))
    if isinstance(edges, dict):
        if not all(end_columns(list(fields_of(edge))) for edge in edges.values()):
            return read_neighbours(edges, builder)
        edges = list(edges.values())
    if not edges and nodes:
        inline = [first_of(fields_of(n), NEIGHBOURS) for n in nodes]
        if any(inline):
            return read_neighbours(dict(zip(keys, inline, strict=True)), builder)
        builder.notes.append("No edges were found; they belong in a list named edges or links.")
    ends = [end for item, edge in enumerate(edges, 1) for end in _ends(edge, item, builder)]
    for at, edge in enumerate(edges):
        if isinstance(edge, dict) and ("directed" in edge or "undirected" in edge):
            one_way = edge.get("directed") is True or edge.get("undirected") is False
            builder.mark_direction(one_way, at, at + 1)
    names = [name_of(end, at // 2 + 1, "edge") for at, end in enumerate(ends)]
    has_ids = any(not isinstance(n, dict) or fields_of(n).keys() & {"id", "key"} for n in nodes[:1])
    if keys and ends and all(type(end) is int for end in ends):
        fits = all(name in builder.index for name in names)
        outside = [at for at, end in enumerate(ends) if not 0 <= end < len(keys)]
        if not outside and not (has_ids and fits):
            builder.notes.append("Links were read as positions in the list of nodes, from 0.")
            names = [keys[end] for end in ends]
        elif not has_ids and not fits:
            cause = f"There is no node at position {ends[outside[0]]}"
            raise broken(cause, outside[0] // 2 + 1, "edge")
    builder.deferred = names
    builder.add_deferred_edges()
    wrapped = (node["data"] for node in nodes if isinstance(node, dict) and "data" in node)
    builder.drop_groups({text_of(fields_of(data).get("parent")) for data in wrapped})  # Cytoscape's
    if not any(isinstance(node, dict) for node in nodes):
        builder.merge_whole_numbers()


def order_of(fields: dict[str, Any]) -> int | None:
    """The number of vertices, where an exercise states it as in `n = 6`."""
    counts = (value for key, value in fields.items() if _ORDER.fullmatch(key))
    return next((count for count in counts if type(count) is int and count >= 0), None)


def read_neighbours(rows: dict[str, Any], builder: Builder) -> None:
    scalars = [key for key, row in rows.items() if is_scalar(row) and row not in (None, "∅")]
    if scalars and not all(text_of(rows[key]) in rows for key in scalars):
        raise GraphError(
            f"Expected nodes and links, or a list of neighbours for each key; "
            f"{quoted(text_of(scalars[0]))} has {quoted(text_of(rows[scalars[0]]))}."
        )
    builder.lists_both_ways = True
    vertices = [builder.add_vertex(name_of(key, at, "entry")) for at, key in enumerate(rows, 1)]
    for item, (vertex, row) in enumerate(zip(vertices, rows.values(), strict=True), 1):
        if isinstance(row, dict):
            row = first_of(fields_of(row), NEIGHBOURS) or row
        if isinstance(row, dict):
            builder.weighted |= any(row.values())
            if zeros := {key for key, value in row.items() if value in (0, "0.0")}:
                builder.notes.append("Entries of zero were not read as edges.")
                row = [key for key in row if key not in zeros]
        names = []
        for other in [] if row in (None, "∅") else [row] if is_scalar(row) else row:
            is_weighted = (
                isinstance(other, list) and len(other) == 2 and is_number(text_of(other[1]))
            )
            if is_weighted and str(other) not in rows:
                builder.weighted, other = True, other[0]
            names.append(name_of(other, item, "entry"))
        builder.join_all([vertex], list(map(builder.add_vertex, names)))
    if not builder.is_symmetric():
        builder.notes.append(ONE_SIDED["lists"])


def fields_of(value: Any) -> dict[str, Any]:
    """Return a dict by lower-case key, with the inner dicts of Cytoscape and others merged in."""
    if not isinstance(value, dict):
        return {}
    fields = {key.lower(): item for key, item in value.items()}
    for inner in ("data", "attributes", "position"):
        if isinstance(fields.get(inner), dict):
            fields = {key.lower(): item for key, item in fields[inner].items()} | fields
    return fields


def values_of(node: Any) -> dict[str, str]:
    """The plain values of a dict and of its inner dicts, by their keys as written."""
    if not isinstance(node, dict):
        return {}
    inner = [node.get(key) for key in ("data", "attributes", "properties", "metadata")]
    parts = [part for part in (*inner, node) if isinstance(part, dict)]
    return {text_of(key): text_of(value) for part in parts for key, value in part.items()}


def first_of(fields: dict[str, Any], keys: tuple[str, ...]) -> Any:
    return next((fields[key] for key in keys if fields.get(key) is not None), None)


def is_scalar(value: Any) -> bool:
    return not isinstance(value, list | dict)


def name_of(value: Any, item: int, unit: str) -> str:
    if isinstance(value, dict):  # D3 replaces an end by its node
        value = first_of(fields_of(value), ("id", "key", "name", "label"))
    if isinstance(value, list) and value and all(map(is_scalar, value)):  # a tuple as a node
        value = f"({', '.join(map(str, value))})"
    if value is None or value == "" or not is_scalar(value):
        raise broken("A vertex has no usable name", item, unit)
    return text_of(value)


def text_of(value: Any) -> str:
    """Return a scalar as text that can be encoded.

    JSON can spell half of a surrogate pair, which cannot be written out again.
    """
    text = "" if value is None or not is_scalar(value) else str(value)
    if _SURROGATE.search(text):
        return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return text


def _numbered(order: int, edges: Any, builder: Builder) -> list[int]:
    """The vertices that a count stands for, from 0 or from 1 as the edges suggest."""
    items = edges if isinstance(edges, list) else []
    scratch = Builder()
    ends = {text_of(end) for at, edge in enumerate(items, 1) for end in _ends(edge, at, scratch)}
    if not all(map(str.isdigit, ends)):
        builder.compare_count(order, len(ends), "vertices")
        return []
    if "0" not in ends and str(order) not in ends:
        builder.notes.append(f"The vertices were taken to be 1 to {order}, not 0 to {order - 1}.")
    return list(range(order)) if "0" in ends else list(range(1, order + 1))


def _read_node(node: Any, item: int, builder: Builder) -> str:
    if isinstance(node, list) and len(node) == 2 and isinstance(node[1], dict):
        node = node[1] | {"id": node[0]}  # as networkx lists nodes with their data
    fields = fields_of(node)
    key = first_of(fields, ("id", "key")) if isinstance(node, dict) else node
    if isinstance(node, dict) and key is None:
        key = first_of(fields, ("name", "label"))
        if key is None or text_of(key) in builder.index:
            key = item - 1
    name = name_of(key, item, "node")
    vertex = builder.add_vertex(name, text_of(fields.get("label")), text_of(fields.get("name")))
    if len(fields) > 1:
        builder.describe(vertex, values_of(node))
    if isinstance(point := fields.get("pos"), list) and len(point) > 1:
        builder.place(vertex, text_of(point[0]), text_of(point[1]))
    elif "x" in fields:
        builder.place(vertex, text_of(fields["x"]), text_of(fields.get("y")), y_down=True)
    return name


def _ends(edge: Any, item: int, builder: Builder) -> list[Any]:
    if isinstance(edge, dict) and len(edge) == 2 and "source" in edge and "target" in edge:
        return [edge["source"], edge["target"]]
    if isinstance(edge, list) and len(edge) > 1:
        builder.weighted |= len(edge) > 2 and bool(edge[2])
        is_weight_first = [is_number(text_of(part)) for part in edge[:4]] == [True, False, False]
        return edge[1:] if is_weight_first and all(map(is_scalar, edge)) else edge[:2]
    if isinstance(edge, str):  # A-B, or AB
        pair = re.split(r"\s*+(?:<?-{1,2}>?|[–→↔])\s*+|\s++", edge) if len(edge) > 2 else list(edge)
        if len(pair) == 2:
            return pair
        halves = ([edge[:at], edge[at:]] for at in range(1, min(len(edge), 40)))  # v1v2
        if len(pairs := [two for two in halves if all(v in builder.index for v in two)]) == 1:
            return pairs[0]
    fields = fields_of(edge)
    builder.weighted |= "weight" in fields or "value" in fields
    if "source" in fields and "target" in fields:
        return [fields["source"], fields["target"]]
    keys = list(fields)
    if columns := end_columns(keys) or paired_columns(keys) or (len(keys) == 2 and (0, 1)):
        return [fields[keys[column]] for column in columns]
    found = f"the keys {listed(keys)}" if keys else quoted(text_of(edge) or "…")
    raise broken(f"An edge needs a source and a target, but this has {found}", item, "edge")
