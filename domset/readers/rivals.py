"""Lists the graphs that a doubtful or refused file may hold, so that a person can choose."""

import contextlib
from dataclasses import dataclass

import networkx as nx

from domset.errors import GraphError
from domset.readers.collecting import collect
from domset.readers.content import Content
from domset.readers.detect import TABLE
from domset.readers.tables.table import Choices
from domset.readers.unmarked.choosing import ranked

_MOST_RIVALS = 3
_MAX_CHARACTERS = 2**21  # each rival is read in full


@dataclass(frozen=True)
class Rival:
    """One way to read a file, with the graph that it gives and the options that force it."""

    title: str
    objection: str  # what speaks against it, if anything does
    format: str
    header: bool | None
    graph: nx.Graph


def rivals_of(content: Content) -> list[Rival]:
    """Return up to three readings of an unmarked text that give different graphs, best first."""
    ways: list[tuple[str, str, str, bool | None]] = []
    with contextlib.suppress(GraphError):
        if len(content.text) <= _MAX_CHARACTERS and content.kind(Choices()) == TABLE:
            for at, reading in enumerate(ranked(content.first_graph(), Choices())):
                if reading.is_table or reading.score > 0 or not at:
                    ways.append((reading.title, reading.objection, reading.format, None))
                if reading.format == "edgelist" and reading.score >= 0:
                    ways.append(("an edge list under a header", "", "edgelist", True))
                    ways.append(("an edge list with no header", "", "edgelist", False))
    rivals: list[Rival] = []
    for title, objection, format, header in sorted(ways, key=lambda way: way[3] is not None):
        with contextlib.suppress(GraphError):
            graph = collect(content, Choices(format, header)).finish()
            # The first row is only questioned if the table's own doubt is about it.
            is_wanted = header is None or "header" in "".join(rivals[0].graph.graph["doubts"])
            if is_wanted and not any(_are_alike(graph, rival.graph) for rival in rivals):
                rivals.append(Rival(title, objection, format, header, graph))
        if not rivals:
            break
    return rivals[:_MOST_RIVALS]


def _are_alike(one: nx.Graph, other: nx.Graph) -> bool:
    return one.nodes.keys() == other.nodes.keys() and one.edges == other.edges
