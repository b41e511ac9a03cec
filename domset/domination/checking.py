"""Hold a given set against the definitions, with none of the solver's machinery."""

from collections.abc import Hashable
from dataclasses import dataclass

import networkx as nx

from domset.domination.costs import Costs
from domset.domination.question import Kind


@dataclass(frozen=True)
class Check:
    """What a check of a set found: its cost, and each way in which it breaks the definitions."""

    cost: float
    missed: list[Hashable]  # in the graph's order, as are the others
    neighbours: list[tuple[Hashable, Hashable]]  # members that break independence
    apart: list[Hashable]  # one member of each part, if they break connection

    @property
    def passed(self) -> bool:
        return not (self.missed or self.neighbours or self.apart)


def check_set(
    graph: nx.Graph,
    vertices: frozenset[Hashable],
    kind: Kind,
    targets: frozenset[Hashable] | None = None,
) -> Check:
    """Return the cost of a set and whatever keeps it from being a dominating set of this kind.

    With `targets`, only those vertices must be dominated.
    """
    costs = Costs.of(graph, kind.weight)
    is_member = [node in vertices for node in graph]
    units = len(vertices) if costs.units is None else int(costs.units[is_member].sum())
    members = [node for node in graph if node in vertices]
    inside = nx.empty_graph(members)
    if kind.independent or kind.connected:
        inside.add_edges_from((u, v) for u, v in graph.edges(members) if v in vertices and u != v)
    neighbours = list(inside.edges) if kind.independent else []
    apart = []
    if kind.connected and len(parts := list(nx.connected_components(inside))) > 1:
        places = {node: place for place, node in enumerate(members)}
        apart = [min(part, key=places.__getitem__) for part in parts]
    missed = [v for v in _missed(graph, members, kind) if targets is None or v in targets]
    return Check(costs.amount(units), missed, neighbours, apart)


def _missed(graph: nx.Graph, members: list[Hashable], kind: Kind) -> list[Hashable]:
    """Return the vertices that the members do not dominate under this kind.

    The search starts from all members at once. It keeps two dominators for a vertex, so that for
    total domination one is not the vertex itself.
    """
    enough = 1 + kind.total
    dominators: dict[Hashable, list[Hashable]] = {node: [node] for node in members}
    level = [(node, node) for node in members]
    for _ in range(min(kind.distance, len(graph))):
        reached, level = level, []
        for node, member in reached:
            for other in graph[node]:
                known = dominators.setdefault(other, [])
                if len(known) < enough and member not in known:
                    known.append(member)
                    level.append((other, member))
    if kind.total:
        return [node for node in graph if dominators.get(node, [node]) in ([], [node])]
    return [node for node in graph if node not in dominators]
