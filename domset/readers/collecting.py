"""Hands a decoded file to the reader of its format, and takes the graph from the builder."""

import re
from importlib import import_module

import networkx as nx

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.choices import FORMATS
from domset.readers.content import Content
from domset.readers.detect import SUFFIXES, TABLE, is_bracketed, suffix_of
from domset.readers.formats import json_graph
from domset.readers.tables.delimited import text_table
from domset.readers.tables.kinds.vertices import read_vertex_table
from domset.readers.tables.table import Choices, Table
from domset.readers.unmarked.choosing import choose
from domset.readers.unmarked.odd_lists import against_lists_of_edges
from domset.readers.unmarked.odd_names import against_names

# Any other format has the module of its own name, which is loaded when it is first needed.
_MODULES = {"dimacs": "pace", "mtx": "matrix_market"}


def collect(content: Content, choices: Choices, nodes: Content | None = None) -> Builder:
    builder = Builder(content.notes)
    builder.format = format = content.kind(choices)
    if format == TABLE:
        content = content.first_graph()
        builder = choose(content, choices)
        builder.notes[:0] = content.notes
        named = SUFFIXES.get(suffix_of(content.name), TABLE)
        if named != TABLE and not choices.format:
            builder.notes.append(f"The file is named as {FORMATS[named]}, but holds a table.")
    elif format == "json":
        json_graph.read(content.text, builder, choices)
        is_loose = not (choices.format or re.search("[\"']", content.text))  # no name is quoted
        findings = list(against_names(builder, [])) if is_loose else []
        if builder.lists_both_ways and not choices.format:
            findings += against_lists_of_edges(builder)
        for _, clause in findings:
            raise GraphError(f"Read as lists in brackets (--format json), {clause}.")
    else:
        module = import_module(f"domset.readers.formats.{_MODULES.get(format, format)}")
        module.read(content.text, builder)
    if nodes:
        builder.notes += nodes.notes
        read_vertex_table(vertex_table(nodes), builder, is_asked_for=True)
    elif content.vertices and format == TABLE:
        read_vertex_table(content.vertices, builder, is_asked_for=False)
    return builder


def vertex_table(content: Content) -> Table:
    try:
        if not content.sheet and is_bracketed(content.text):
            return json_graph.vertex_table(content.text)
        return content.vertices or content.sheet or text_table(content.text, "vertices")
    except GraphError as error:
        raise GraphError(f"In the table of vertices: {error}") from None


def graph_of(
    builder: Builder, directed: bool, radius: float | None, routes: bool = False
) -> nx.Graph:
    if routes and radius is None:
        raise ValueError("routes needs a radius: places are joined if a route is within it.")
    places = builder.places()
    if places and radius is None:
        what = "points" if places.has_points else "distances"
        unit = " in km" if places.on_globe else ""
        raise GraphError(
            f"This is a table of {what}, not of edges; give a radius{unit}, and places at most "
            "that far apart are joined."
        )
    if radius is None:
        return builder.finish(directed)
    if not places:
        raise GraphError(
            f"A radius needs a table of points or of distances; this is {FORMATS[builder.format]}."
        )
    return places.with_routes(routes).graph(radius, directed)
