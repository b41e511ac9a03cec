"""GEXF, Gephi's format, in any version."""

from domset.errors import GraphError
from domset.graphs.readers.builder import Builder
from domset.graphs.readers.formats.xml_elements import declare_vertex, elements
from domset.graphs.readers.text import whole


def read(text: str, builder: Builder) -> None:
    ends: list[str] = []
    has_graph = False
    for element in elements(text, ("graph", "nodes", "edges", "node", "edge")):
        attributes = element.attributes
        if element.tag == "node":
            vertex = declare_vertex(builder, element, attributes.get("label"), None)
            if point := next(element.find("position"), None):
                builder.place(vertex, point.attributes.get("x"), point.attributes.get("y"))
        elif element.tag == "edge":
            ends += (element.need("source"), element.need("target"))
            builder.directed |= attributes.get("type") == "directed"
            builder.weighted |= "weight" in attributes
        elif element.tag == "graph":
            has_graph = True
            builder.directed |= attributes.get("defaultedgetype") == "directed"
            if attributes.get("mode") == "dynamic":
                builder.notes.append("Times were dropped: the graph has every edge of any time.")
        elif element.depth == 2:
            found = len(builder.index) if element.tag == "nodes" else len(ends) // 2
            builder.compare_count(whole(attributes.get("count", "")), found, element.tag)
    if not has_graph:
        raise GraphError("GEXF needs a <graph> element, and there is none (line 1).")
    builder.add_edges_of_declared(ends)
