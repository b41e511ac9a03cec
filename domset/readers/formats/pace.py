"""PACE and DIMACS: a line `p KIND n m`, then edges between vertices numbered from 1."""

from domset.errors import GraphError
from domset.readers.builder import Builder, check_declared
from domset.readers.messages import SEVERAL_GRAPHS, broken, quoted
from domset.readers.text import lines, whole

_NOT_GRAPHS = {"hs": "a hitting set instance", "cnf": "a formula", "wcnf": "a formula"}
# DIMACS lines on supplies, coordinates and the like.
_OTHER_LINES = ("n", "v", "d", "x")


def read(text: str, builder: Builder) -> None:
    declared_edges = None
    vertex_of = builder.index.get
    for line, content in lines(text):
        words = content.split()
        if len(words) == 2 and declared_edges is not None:
            u, v = vertex_of(words[0]), vertex_of(words[1])
            if u is not None and v is not None:
                builder.join(u, v)
                continue
        kind = words[0].lower() if words else "c"
        if kind[0] in "c#%":
            continue
        if kind == "p":
            if declared_edges is not None:
                builder.notes.append(SEVERAL_GRAPHS)
                break
            declared_edges = _read_problem(words, line, builder)
        elif declared_edges is None:
            if kind in ("e", "a") or kind.isdigit():
                raise broken("An edge comes before the line 'p ds VERTICES EDGES'", line)
            builder.notes.append("Text above the 'p' line was skipped.")
        elif kind == "n" and len(words) == 3:
            vertex = numbered_vertex(words[1], len(builder.index), line)
            builder.describe(vertex, {"weight": words[2]})
        elif kind in _OTHER_LINES:
            builder.notes.append("Values given for vertices were dropped.")
        else:
            builder.directed |= kind == "a"
            _read_edge(words[1:] if kind in ("e", "a") else words, line, builder)
    if declared_edges is None:
        raise GraphError("The line 'p ds VERTICES EDGES' is missing (line 1).")
    builder.compare_count(declared_edges, builder.listed_edges, "edges")


def _read_problem(words: list[str], line: int, builder: Builder) -> int:
    if len(words) > 1 and (other := _NOT_GRAPHS.get(words[1].lower())):
        raise broken(f"This is {other}, not a graph", line)
    counts = [count for count in map(whole, words[1:]) if count is not None]
    if len(counts) == 3 and words[1].lower() == "ocr":  # the two sides are counted apart
        counts = [counts[0] + counts[1], counts[2]]
    if len(counts) < 2:
        raise broken(f"Expected 'p ds VERTICES EDGES', not {quoted(' '.join(words))}", line)
    check_declared(counts[0], counts[1], line)
    builder.add_numbered(counts[0])
    return counts[1]


def _read_edge(words: list[str], line: int, builder: Builder) -> None:
    if len(words) < 2:
        raise broken("An edge needs two vertices", line)
    order = len(builder.index)
    builder.join(numbered_vertex(words[0], order, line), numbered_vertex(words[1], order, line))
    builder.weighted |= len(words) > 2 and words[2][0] not in "c#%"


def numbered_vertex(word: str, order: int, line: int, first: int = 1) -> int:
    """The index from 0 of a vertex that the file numbers from `first`."""
    vertex = whole(word)
    if vertex is None:
        raise broken(f"Expected the number of a vertex, not {quoted(word)}", line)
    if not first <= vertex < first + order:
        raise broken(f"Vertex {vertex} is outside the range {first} to {first + order - 1}", line)
    return vertex - first
