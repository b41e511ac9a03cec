"""JSON and its looser kin: finds the graph in the brackets, and which kind it is."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.formats.exercises import first_position, matlab_graph, named_matrix, restated
from domset.readers.formats.node_link import (
    NEIGHBOURS,
    fields_of,
    first_of,
    is_node_link,
    is_scalar,
    name_of,
    read_neighbours,
    read_node_link,
    text_of,
    values_of,
)
from domset.readers.messages import SEVERAL_GRAPHS, broken, listed, quoted
from domset.readers.tables.columns import counts_rows
from domset.readers.tables.headers import end_columns, paired_columns, point_columns
from domset.readers.tables.table import Choices, Row, Table, trimmed
from domset.readers.tables.tabular import read_table
from domset.readers.tables.tidying.sideways import upright
from domset.readers.text import is_number
from domset.readers.typed.blackboard import typed_table
from domset.readers.typed.literals import parse_literal
from domset.readers.unmarked.audit import audit
from domset.readers.unmarked.evidence import TITLES, VETO

_WRAPPERS = (
    "elements",
    "graph",
    "graphs",
    "network",
    "data",
    "adjacency",
    "adjacency_list",
    "adj",
    "matrix",
    "adjacency_matrix",
)
_MAX_WRAPPERS = 5
_NUMBERED_EDGES = re.compile(r"(?:edges|edge_list|graph|[EG])_?\w?", re.IGNORECASE)
_SET_OF_SETS = re.compile(r"\bE(?:\(G\))? ?= ?\{\s*+\{\s*+\w++\s*+,[^;]*+\Z")  # not C's arrays


def read(text: str, builder: Builder, choices: Choices) -> None:
    if not any(bracket in text for bracket in "[{("):
        raise broken("Expected JSON, but the text has no brackets", 1)
    value = parse_literal(text)
    if frame := _frame(value) or named_matrix(value):
        format = read_table(replace(_table(frame), has_header=True), choices, builder).format
        builder.format = format if format in ("points", "distances") else builder.format
        return
    value = restated(_first_graph(_unwrapped(value), builder))
    fields = fields_of(value)
    builder.as_written = True
    if points := _points(value, choices):
        builder.format = read_table(points, choices, builder).format
    elif is_node_link(fields):
        read_node_link(fields, builder)
        builder.as_written &= not _SET_OF_SETS.search(text, 0, 2**16)
    elif parts := matlab_graph(value, text):
        builder.notes.append("The lists s and t were read as the ends of edges.")
        read_node_link(parts, builder)
    elif isinstance(value, dict) and end_columns(list(value)) and _are_columns(value):
        columns = [list(c.values()) if isinstance(c, dict) else c for c in value.values()]
        read_table(_table([list(value), *map(list, zip(*columns, strict=True))]), choices, builder)
    elif isinstance(value, dict) and value:
        read_neighbours(value, builder)
    elif isinstance(value, list) and value:
        _read_list(value, builder, choices, text)
    elif value in ([], {}):
        raise GraphError("The brackets are empty.")
    else:
        raise GraphError("Expected nodes and links, a dict of neighbours or a list of pairs.")


def vertex_table(text: str) -> Table:
    """Make a table of vertices from a list of names or of dicts, or a dict of either by name."""
    value = _unwrapped(parse_literal(text))
    value = first_of(fields_of(value), ("nodes", "vertices")) or value
    if isinstance(value, dict):
        value = [
            {"id": key} | (item if isinstance(item, dict) else {"weight": item})
            for key, item in value.items()
        ]
    if not isinstance(value, list):
        raise GraphError("Expected a list of vertices.")
    if all(isinstance(item, dict) for item in value):
        return _records(value)
    return _table([item if isinstance(item, list) else [item] for item in value])


def _records(items: list[Any]) -> Table:
    records = list(map(values_of, items))
    keys = list(dict.fromkeys(key for record in records[:1000] for key in record))
    return _table([keys, *([record.get(key) for key in keys] for record in records)])


def _points(value: Any, choices: Choices) -> Table | None:
    """Make a table of points from GeoJSON, from dicts with coordinates, or from named pairs."""
    if isinstance(value, dict) and isinstance(value.get("features"), list):
        value = value["features"]
    elif isinstance(value, dict) and choices.wants_places:
        if all(isinstance(point, list) and len(point) == 2 for point in value.values()):
            return _table([["name", "x", "y"], *([key, *point] for key, point in value.items())])
        value = first_of(fields_of(value), ("nodes", "vertices", "points", "places"))
    if not (isinstance(value, list) and value and all(isinstance(v, dict) for v in value)):
        return None
    if "geometry" in value[0]:
        value = [_feature(feature, item) for item, feature in enumerate(value, 1)]
    keys = list(values_of(value[0]))
    is_graph = _is_edge(fields_of(value[-1])) or first_of(fields_of(value[0]), NEIGHBOURS)
    return _records(value) if point_columns(keys) and (len(keys) == 2 or not is_graph) else None


def _feature(feature: dict[str, Any], item: int) -> dict[str, Any]:
    point = fields_of(feature.get("geometry")).get("coordinates")
    if not (isinstance(point, list) and len(point) > 1 and all(map(is_scalar, point))):
        raise broken("Of GeoJSON only points are read, and this is none", item, "feature")
    values = values_of(feature)
    others = {
        k: v
        for k, v in values.items()
        if not point_columns([k, "lat"]) and not point_columns([k, "lon"])
    }
    return others | {"lon": point[0], "lat": point[1]}


def _unwrapped(value: Any) -> Any:
    for _ in range(_MAX_WRAPPERS):
        if isinstance(value, list) and len(value) == 1 and is_node_link(fields_of(value[0])):
            value = value[0]
        if not isinstance(value, dict) or is_node_link({k.lower(): v for k, v in value.items()}):
            break
        inner = (
            next(iter(value.values())) if len(value) == 1 else first_of(fields_of(value), _WRAPPERS)
        )
        members = inner.values() if isinstance(inner, dict) else inner
        if not isinstance(inner, list | dict) or all(map(is_scalar, members)):
            break
        value = inner
    return value


def _first_graph(value: Any, builder: Builder) -> Any:
    """Return the first graph of a list or dict of graphs, and any other value as it is."""
    items = list(value.values()) if isinstance(value, dict) else value
    if not isinstance(items, list) or len(items) < 2 or is_node_link(fields_of(value)):
        return value

    def is_graph(item: Any) -> bool:
        if isinstance(item, list):
            return isinstance(value, list) and len(item) > 2 and not any(map(is_scalar, item))
        return any(isinstance(fields_of(item).get(key), list) for key in ("nodes", "vertices"))

    are_titled = isinstance(value, dict) and all(map(_NUMBERED_EDGES.fullmatch, value))
    holds_pairs = isinstance(items[0], list) and items[0] and not any(map(is_scalar, items[0]))
    if not (all(map(is_graph, items)) or (are_titled and holds_pairs)):
        return value
    builder.notes.append(SEVERAL_GRAPHS)
    return items[0]


def _frame(value: Any) -> list[Any]:
    """The header and the rows of a table that pandas saved as a dict, in any `orient`."""
    if not isinstance(value, dict) or not value:
        return []
    if value.keys() - {"index"} == {"columns", "data"}:
        titles, rows = value["columns"], value["data"]
        if not isinstance(rows, list) or not all(isinstance(r, list) for r in [titles, *rows]):
            return []
        if value.get("index") == titles and len(rows) == len(titles) > 2:  # a matrix
            return [["", *titles], *([t, *row] for t, row in zip(titles, rows, strict=True))]
        return [titles, *rows]
    outer, first = list(value), next(iter(value.values()))
    inner = list(first) if isinstance(first, dict) else []
    if not inner or counts_rows(outer) == counts_rows(inner):
        return []
    if not all(isinstance(part, dict) and list(part) == inner for part in value.values()):
        return []
    titles, rows = inner, [list(part.values()) for part in value.values()]
    if counts_rows(inner):
        titles, rows = outer, list(map(list, zip(*rows, strict=True)))
    # Otherwise these are neighbours and their weights.
    has_names = any(isinstance(cell, str) and not is_number(cell) for cell in rows[0])
    is_table = has_names or end_columns(titles) or paired_columns(titles)
    is_flat = len(titles) > 1 and all(is_scalar(cell) for row in rows for cell in row)
    return [titles, *rows] if is_table and is_flat else []


def _are_columns(value: dict[str, Any]) -> bool:
    return not any(map(is_scalar, value.values())) and len(set(map(len, value.values()))) == 1


def _read_list(items: list[Any], builder: Builder, choices: Choices, source: str) -> None:
    if all(isinstance(item, dict) for item in items):
        edges = [item for item in items if _is_edge(fields_of(item))]
        nodes = [item for item in items if not _is_edge(fields_of(item))]
        if choices.columns:
            rows = [[item.get(key) for key in items[0]] for item in items]
            read_table(_table([list(items[0]), *rows]), choices, builder)
        elif edges or first_of(fields_of(nodes[0]), NEIGHBOURS) is not None:
            read_node_link({"nodes": nodes, "edges": edges}, builder)
        else:
            raise broken(f"Expected a source and a target, not {listed(list(items[0]))}", 1, "item")
    elif all(map(is_scalar, items)):
        text = "\n".join(map(text_of, items))
        table = typed_table(text, [line for line in text.split("\n")[:200] if line.strip()])
        if table is None and len(items) != 2:
            raise broken(f"Expected a pair of vertices, not {quoted(text_of(items[0]))}", 1, "item")
        read_table(table or _table([items]), choices, builder)
    elif choices == Choices() and (first := first_position(items, source)) is not None:
        builder.notes.append(
            f"Each list was read as the neighbours of a vertex, counting from {first}."
        )
        if not (first or items[0]):
            builder.doubt("The empty first list was read as a vertex 0; it may only fill a place.")
        read_neighbours({str(vertex): row for vertex, row in enumerate(items, first)}, builder)
    else:
        table = upright(_table(items), choices, "edge_index" in source[:200])
        layout = read_table(table, choices, builder)
        spare = [cells[2:] for _, cells in table.sample]
        may_be_lists = len(set(map(len, spare))) > 1 or any("".join(s).isalpha() for s in spare)
        may_be_lists |= layout.columns == (0, 1) and any("." in row[0] for _, row in table.sample)
        if may_be_lists and layout.format in TITLES and not choices.is_overruled:
            for weight, clause in audit(table, layout, builder, ""):
                if weight == VETO:
                    how = f"{TITLES[layout.format]} (--format {layout.format})"
                    raise GraphError(f"Read as {how}, {clause}.")


def _is_edge(fields: dict[str, Any]) -> bool:
    keys = list(fields)
    return "source" in fields or bool(end_columns(keys) or paired_columns(keys))


def _table(items: list[Any]) -> Table:
    def cell(value: Any, item: int) -> str:
        if isinstance(value, dict) or value == []:
            return "{…}" if value else ""
        return text_of(value).strip() if is_scalar(value) else name_of(value, item, "item")

    def rows() -> Iterator[Row]:
        for item, row in enumerate(items, 1):
            if not isinstance(row, list):
                raise broken(
                    f"Expected a pair of vertices, not {quoted(text_of(row))}", item, "item"
                )
            if cells := trimmed([cell(value, item) for value in row]):
                yield item, cells

    return Table(rows, unit="item")
