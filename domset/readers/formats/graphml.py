"""GraphML, with the labels and positions of networkx, igraph, Gephi, yEd and Graphonline."""

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.formats.xml_elements import Element, declare_vertex, elements
from domset.readers.messages import SEVERAL_GRAPHS, broken


def read(text: str, builder: Builder) -> None:
    meanings: dict[str, str] = {}
    defaults: dict[str, str] = {}
    groups: set[str] = set()
    graphs = 0
    for element in elements(text, ("key", "graph", "node", "edge", "hyperedge")):
        attributes = element.attributes
        if element.tag == "key":
            key = attributes.get("id", "")
            meanings[key] = attributes.get("attr.name", key)
            default = next(element.find("default"), None)
            if default and attributes.get("for", "all") in ("node", "all"):
                defaults[meanings[key]] = default.text
        elif graphs:
            builder.notes.append(SEVERAL_GRAPHS)
        elif element.tag == "node":
            _read_node(element, _data(element, meanings), defaults, groups, builder)
        elif element.tag == "edge":
            arrow = attributes.get("directed", attributes.get("isdirect"))  # Graphonline's
            one_way = None if arrow is None else arrow in ("true", "1")
            builder.defer_edge(element.need("source"), element.need("target"), one_way)
            builder.weighted |= attributes.get("useweight") == "true"
            if element.children:
                builder.weighted |= "weight" in map(str.lower, _data(element, meanings))
        elif element.tag == "hyperedge":
            raise broken("A hyperedge has no place in a simple graph", element.line)
        elif element.depth <= 1:
            graphs += 1
            builder.directed |= attributes.get("edgedefault") == "directed"
        else:
            builder.notes.append("Nested graphs were flattened.")
    if not graphs:
        raise GraphError("GraphML needs a <graph> element, and there is none (line 1).")
    builder.add_deferred_edges()
    builder.drop_groups(groups)


def _data(element: Element, meanings: dict[str, str]) -> dict[str, str]:
    keyed = ((child.attributes.get("key", ""), child.text) for child in element.children)
    return {meanings.get(key, key): value for key, value in keyed}


def _read_node(
    node: Element,
    given: dict[str, str],
    defaults: dict[str, str],
    groups: set[str],
    builder: Builder,
) -> None:
    if not (node.children or defaults):
        own = node.attributes  # Graphonline keeps names and positions there
        vertex = declare_vertex(builder, node, own.get("maintext"), None, groups)
        if "positionx" in own:
            builder.place(vertex, own["positionx"], own.get("positiony"), y_down=True)
        return
    data = {key.lower(): value for key, value in given.items()}
    drawn_label = next((label.text for label in node.find("nodelabel") if label.text), None)
    label = data.get("label") or drawn_label
    vertex = declare_vertex(builder, node, label, data.get("name"), groups)
    builder.describe(vertex, defaults | given)
    if box := next(node.find("geometry"), None):
        builder.place(vertex, box.attributes.get("x"), box.attributes.get("y"), y_down=True)
    elif "x" in data:
        builder.place(vertex, data["x"], data.get("y"))
