"""The whole graph with the set marked, as GraphML, GML, DOT or PACE.

Written a line at a time: networkx cannot write repeated labels in GML, nor control characters
in GraphML, and its DOT writer refuses names with a colon.
"""

import math
import re
from collections.abc import Hashable, Iterable
from numbers import Integral, Real
from xml.sax.saxutils import escape, quoteattr

import networkx as nx
import numpy as np

from domset.drawing.looks import STATES, colour
from domset.graphs.attributes import RESERVED
from domset.graphs.writers.answer import Answer, as_file, pace_numbers
from domset.text import printable

_MEMBER, _OTHER = (colour(STATES[state].fill) for state in ("member", "dominated"))
_PAGE = (800, 600)
_GRAPHML_KEYS = (
    ("graph", "optimal", "boolean"),
    ("node", "label", "string"),
    ("node", "in_set", "boolean"),
    ("node", "x", "double"),
    ("node", "y", "double"),
)


def write_graphml(answer: Answer) -> bytes:
    """Return the graph as GraphML, with `in_set` true on the members of the set."""

    def data(**values: object) -> str:
        """Return a GraphML `<data>` element for each keyword."""
        texts = {k: str(v).lower() if isinstance(v, bool) else str(v) for k, v in values.items()}
        return "".join(f'<data key="{key}">{escape(text)}</data>' for key, text in texts.items())

    points, columns = _points(answer), _numeric_columns(answer)
    bound_type = "int" if answer.cost is None else _graphml_type([answer.lower_bound])
    keys = {title: f"d{at}" for at, title in enumerate(columns)}
    ids = {node: quoteattr(printable(node, keep="\n\t")) for node in answer.graph}
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(
            f'  <key id="{k}" for="{of}" attr.name="{k}" attr.type="{t}"/>'
            for of, k, t in (("graph", "lower_bound", bound_type), *_GRAPHML_KEYS)
        ),
        *(
            f'  <key id="{keys[title]}" for="node" attr.name={quoteattr(printable(title))} '
            f'attr.type="{_graphml_type(cells.values())}"/>'
            for title, cells in columns.items()
        ),
        f'  <graph edgedefault="{"directed" if answer.graph.is_directed() else "undirected"}">',
        f"    {data(lower_bound=answer.lower_bound, optimal=answer.optimal)}",
    ]
    for node in answer.graph:
        label = printable(answer.label(node), keep="\n\t")
        place = data(x=points[node][0], y=points[node][1]) if points else ""
        marks = data(label=label, in_set=node in answer.vertices)
        marks += data(**{keys[t]: printable(c[node]) for t, c in columns.items() if node in c})
        lines.append(f"    <node id={ids[node]}>{marks}{place}</node>")
    lines += (f"    <edge source={ids[u]} target={ids[v]}/>" for u, v in answer.graph.edges)
    return as_file([*lines, "  </graph>", "</graphml>"])


def write_gml(answer: Answer) -> bytes:
    """Return the graph as GML, with `in_set` 1 on the members of the set."""

    def string(text: object) -> str:
        """Quote a text for GML, with all but plain ASCII as numbered entities."""
        return '"' + re.sub(r'[^ -~]|["&\\]', lambda c: f"&#{ord(c[0])};", str(text)) + '"'

    points, numbers = _points(answer), pace_numbers(answer.graph)
    has_labels = any(answer.label(node) != str(node) for node in answer.graph)
    # A key of GML is a letter and then letters, digits or underscores.
    columns = {
        re.sub(r"^(?![A-Za-z])", "n", re.sub(r"\W", "_", title, flags=re.ASCII)): cells
        for title, cells in _numeric_columns(answer).items()
    }
    lines = [
        "graph [",
        f"  directed {answer.graph.is_directed():d}",
        f"  lowerbound {answer.lower_bound}",
    ]
    lines.append(f"  optimal {answer.optimal:d}")
    for node in answer.graph:
        is_member, label = node in answer.vertices, answer.label(node)
        name = f" name {string(node)}" if has_labels else ""
        place = f"x {points[node][0]} y {points[node][1]} " if points else ""
        for key, cells in columns.items():
            if node in cells:
                value = cells[node]
                # GML wants a point in every real number.
                numeral = re.sub(r"^(-?\d+)e", r"\1.0e", str(value))
                name += f" {key} {string(value) if isinstance(value, str) else numeral}"
        look = (
            f'type "rectangle" fill "{_MEMBER}"' if is_member else f'type "ellipse" fill "{_OTHER}"'
        )
        lines.append(
            f"  node [ id {numbers[node]} label {string(label)}{name} in_set {is_member:d} "
            f"graphics [ {place}{look} ] ]"
        )
    lines += (f"  edge [ source {numbers[u]} target {numbers[v]} ]" for u, v in answer.graph.edges)
    return as_file([*lines, "]"])


def write_dot(answer: Answer) -> bytes:
    """Return the graph in Graphviz's DOT, with the members of the set as blue boxes."""

    def string(text: object) -> str:
        """Quote a text for DOT.

        Only the quote is escaped there, so an odd backslash before one needs a second.
        """
        even = re.sub(r'(\\\\)|\\(?=["\n]|\Z)', r"\\\\", printable(text, keep="\n\t"))
        return '"' + even.replace('"', '\\"') + '"'

    points, columns = _points(answer), _numeric_columns(answer)
    kind, link = ("digraph", "->") if answer.graph.is_directed() else ("graph", "--")
    ids = {node: string(node) for node in answer.graph}
    if len(set(ids.values())) < len(ids):
        ids = {node: str(number) for node, number in pace_numbers(answer.graph).items()}
    lines = [
        f"// {answer.caption}",
        f"{kind} {{",
        f'  node [style=filled, fillcolor="{_OTHER}"];',
    ]
    for node in answer.graph:
        # Graphviz reads entities and escapes in a label.
        label = answer.label(node).replace("&", "&amp;").replace("\\", "\\\\")
        label = string(label).replace("\n", "\\n")
        look = f', in_set=true, shape=box, fillcolor="{_MEMBER}", fontcolor=white'
        place = f', pos="{points[node][0]},{points[node][1]}"' if points else ""
        place += "".join(
            f", {string(t)}={string(c[node])}" for t, c in columns.items() if node in c
        )
        lines.append(f"  {ids[node]} [label={label}{look * (node in answer.vertices)}{place}];")
    lines += (f"  {ids[u]} {link} {ids[v]};" for u, v in answer.graph.edges)
    return as_file([*lines, "}"])


def write_pace(answer: Answer) -> bytes:
    """Return the graph as a PACE `.gr` file, with the set and the names in comments."""
    numbers = pace_numbers(answer.graph)
    chosen = " ".join(map(str, sorted(numbers[node] for node in answer.vertices)))
    graph = nx.Graph(answer.graph) if answer.graph.is_directed() else answer.graph
    lines = [f"p ds {len(graph)} {graph.size()}"]
    lines += (f"{numbers[u]} {numbers[v]}" for u, v in graph.edges)
    names = [f"c vertex {n} is {printable(v)}" for v, n in numbers.items() if str(v) != str(n)]
    # The names come last, so that the 'p' line stays near the top of a large file.
    return as_file([f"c {answer.caption}", *lines, f"c set {chosen}".rstrip(), *names])


def _numeric_columns(answer: Answer) -> dict[str, dict[Hashable, int | float | str]]:
    """Collect the vertex attributes that hold numbers, each as a mapping from vertex to value.

    Any other value among them goes as text.
    """
    columns: dict[str, dict[Hashable, int | float | str]] = {}
    for node, attributes in answer.graph.nodes(data=True):
        for title, value in attributes.items():
            if str(title).lower() not in RESERVED and value is not None:
                is_number = isinstance(value, Real) and not isinstance(value, bool)
                if is_number and isinstance(value, Integral):
                    value = int(value)
                else:
                    value = float(value) if is_number and math.isfinite(value) else str(value)
                columns.setdefault(str(title), {})[node] = value
    return {t: cells for t, cells in columns.items() if set(map(type, cells.values())) != {str}}


def _graphml_type(values: Iterable[int | float | str]) -> str:
    """Return the narrowest GraphML type that holds all these values."""
    kinds = set(map(type, values))
    return "string" if str in kinds else "double" if float in kinds else "long"


def _points(answer: Answer) -> dict[Hashable, tuple[float, float]]:
    """Return each vertex's position on the scale of a page, as drawing programs expect it."""
    if not answer.positions:
        return {}
    points = np.array(answer.points(), float) / 2  # halved, so that huge values cannot overflow
    points -= points.min(axis=0)
    rounded = (points / ((points.max(axis=0) / _PAGE).max() or 1)).round(2).tolist()
    return {node: (x, y) for node, (x, y) in zip(answer.graph, rounded, strict=True)}
