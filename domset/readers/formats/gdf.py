"""GDF, of GUESS and Gephi: a table under `nodedef>` and another under `edgedef>`."""

import re

from domset.readers.builder import Builder
from domset.readers.messages import SEVERAL_GRAPHS, broken
from domset.readers.text import content_lines

_HEADING = re.compile(r"(node|edge)def\s*+>", re.IGNORECASE)
_CELL = re.compile(
    r"""\s*+(?:'((?:\\.|''|[^']|'(?!\s*+(?:,|$)))*+)'|"((?:\\.|""|[^"])*+)"|([^,]*+))\s*+(?:,|$)"""
)
_TYPE = re.compile(
    r"\s++(?:varchar|text|string|double|float|(?:tiny|big)?int(?:eger)?|long|bool(?:ean)?)\b"
    r"(?:.*?\bdefault\s++(.*+))?",
    re.IGNORECASE,
)
_LOOKS = ("width", "height", "color", "style", "visible", "labelvisible", "fixed")


def read(text: str, builder: Builder) -> None:
    section = ""
    defaults: dict[str, str] = {}
    for line, content in content_lines(text):
        if heading := _HEADING.match(content):
            if section == "edge" and heading[1].lower() == "node":
                builder.notes.append(SEVERAL_GRAPHS)
                break
            section = heading[1].lower()
            defaults = dict(map(_column, _cells(content[heading.end() :])))
            continue
        if not section:
            raise broken("Expected 'nodedef>' above the first row", line)
        cells = _cells(content)
        given = defaults | {key: cell for key, cell in zip(defaults, cells, strict=False) if cell}
        values = {key.lower(): cell for key, cell in given.items()}
        if section == "node":
            if not cells[0]:
                raise broken("This node has no name", line)
            vertex = builder.add_vertex(cells[0], values.get("label"))
            builder.place(vertex, values.get("x"), values.get("y"))
            builder.describe(vertex, {k: given[k] for k in [*given][1:] if k.lower() not in _LOOKS})
            continue
        pair = [values["node1"], values.get("node2", "")] if "node1" in values else cells[:2]
        if len(pair) < 2 or not all(pair):
            raise broken("An edge needs two vertices", line)
        builder.defer_edge(pair[0], pair[1], values.get("directed", "").lower() in ("true", "1"))
        builder.weighted |= "weight" in values
    builder.add_deferred_edges()


def _column(definition: str) -> tuple[str, str]:
    """The title and the default of a column such as `cost DOUBLE default 1`."""
    kind = _TYPE.search(definition)
    return (definition[: kind.start()], (kind[1] or "").strip("'\"")) if kind else (definition, "")


def _cells(row: str) -> list[str]:
    if "'" not in row and '"' not in row:
        return [cell.strip() for cell in row.split(",")]
    return [
        (re.sub(r"['\\]'", "'", single) + re.sub(r'["\\]"', '"', double) + bare).strip()
        for single, double, bare in _CELL.findall(row)
    ]
