"""GEXF, Gephi's format, in any version."""

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.formats.xml_elements import declare_vertex, elements
from domset.readers.messages import SEVERAL_GRAPHS
from domset.readers.text import whole


def read(text: str, builder: Builder) -> None:
    groups: set[str] = set()
    has_graph = False
    titles: dict[str, str] = {}
    defaults: dict[str, str] = {}
    for element in elements(text, ("graph", "attributes", "nodes", "edges", "node", "edge")):
        attributes = element.attributes
        if has_graph:
            builder.notes.append(SEVERAL_GRAPHS)
        elif element.tag == "attributes":
            for column in element.find("attribute") if attributes.get("class") != "edge" else ():
                key = column.attributes.get("id", "")
                titles[key] = column.attributes.get("title", key)
                if default := next(column.find("default"), None):
                    defaults[titles[key]] = default.text
        elif element.tag == "node":
            vertex = declare_vertex(builder, element, attributes.get("label"), None, groups)
            groups.update(parent.attributes.get("for", "") for parent in element.find("parent"))
            groups.add(attributes.get("pid", ""))
            given = (value.attributes for value in element.find("attvalue"))
            keyed = ((cell.get("for", cell.get("id", "")), cell.get("value", "")) for cell in given)
            builder.describe(vertex, defaults | {titles.get(k, k): value for k, value in keyed})
            if point := next(element.find("position"), None):
                builder.place(vertex, point.attributes.get("x"), point.attributes.get("y"))
        elif element.tag == "edge":
            one_way = attributes["type"] == "directed" if "type" in attributes else None
            builder.defer_edge(element.need("source"), element.need("target"), one_way)
            builder.weighted |= "weight" in attributes
        elif element.tag == "graph":
            has_graph = True
            builder.directed |= attributes.get("defaultedgetype") == "directed"
            if attributes.get("mode") == "dynamic":
                builder.notes.append("Times were dropped: the graph has every edge of any time.")
        elif element.depth == 2 and not groups - {""}:
            found = len(builder.index) if element.tag == "nodes" else len(builder.deferred) // 2
            builder.compare_count(whole(attributes.get("count", "")), found, element.tag)
    if not has_graph:
        raise GraphError("GEXF needs a <graph> element, and there is none (line 1).")
    builder.add_deferred_edges()
    builder.drop_groups(groups)
