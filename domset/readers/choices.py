"""Lists the formats by name, and checks the options with which a user overrules a guess."""

from collections.abc import Sequence
from numbers import Integral

from domset.graphs.places import checked_radius
from domset.readers.detect import SUFFIXES, TABLE
from domset.readers.tables.table import Choices

FORMATS = {
    "edgelist": "Edge list",
    "adjlist": "Adjacency list",
    "matrix": "Adjacency matrix",
    "points": "Points",
    "distances": "Table of distances",
    "numbers": "Counts, then numbers",
    "pace": "PACE (.gr)",
    "dimacs": "DIMACS",
    "metis": "METIS",
    "gml": "GML",
    "graphml": "GraphML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "dot": "DOT",
    "graph6": "graph6 or sparse6",
    "mtx": "Matrix Market",
    "dl": "UCINET DL",
    "gdf": "GDF",
    "tgf": "TGF",
    "sif": "SIF",
    "mermaid": "Mermaid",
    "tikz": "TikZ",
    "json": "JSON, or Python lists and dicts",
}
TABLES = ("edgelist", "adjlist", "matrix", "points", "distances")

Columns = Sequence[int | str]


def checked_choices(
    format: str | None, header: bool | None, columns: Columns | None, radius: float | None = None
) -> Choices:
    key = None if format is None else str(format).lower()
    if key is not None and key not in FORMATS and not key.startswith("numbers-"):
        if key not in SUFFIXES:
            raise ValueError(f"format must be one of {', '.join(FORMATS)}, not {format!r}.")
        key = None if SUFFIXES[key] == TABLE else SUFFIXES[key]
    if header not in (None, True, False):
        raise ValueError(f"header must be True, False or None, not {header!r}.")
    header = None if header is None else bool(header)
    if radius is not None:
        checked_radius(radius)
    wants_places = radius is not None or key in ("points", "distances")
    if columns is None:
        return Choices(key, header, None, wants_places)
    pair = list(columns) if isinstance(columns, list | tuple) else []
    usable = [c for c in pair if isinstance(c, str) or (isinstance(c, Integral) and int(c) >= 0)]
    if not len(usable) == len(pair) == 2:
        raise ValueError(f"columns must be two header names or indices from 0, not {columns!r}.")
    first, second = (column if isinstance(column, str) else int(column) for column in pair)
    return Choices(key, header, (first, second), wants_places)
