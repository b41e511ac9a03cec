"""What every writer is given, and how it names vertices."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import networkx as nx

from domset.text import printable

__all__ = ["Answer", "Terms", "as_file", "pace_numbers", "printable"]


@dataclass(frozen=True)
class Terms:
    """The question that an answer is for, as far as a file shows it. The default is plain."""

    words: str = ""  # the whole question in a sentence
    noun: str = "dominating set"
    weight: str | None = None  # the vertex attribute that holds the costs
    distance: int = 1
    joins_members: bool = False  # edges between members matter, as in a connected set
    pins: Sequence[Hashable] = ()
    bans: Sequence[Hashable] = ()
    sites: Sequence[Hashable] = ()  # the vertices that need not be dominated
    reach: float = 0  # the radius of a member's range on a map, in the unit of the positions


@dataclass(frozen=True)
class Answer:
    """A set in its graph, with what is proved about it."""

    graph: nx.Graph
    vertices: frozenset[Hashable]
    lower_bound: float
    positions: Mapping[Hashable, Sequence[float]] | None = None  # (x, y), y up, any scale
    cost: float | None = None  # only if vertices have costs
    terms: Terms = field(default_factory=Terms)

    @property
    def members(self) -> list[Hashable]:
        """The vertices of the set, in the graph's order."""
        return [node for node in self.graph if node in self.vertices]

    @property
    def optimal(self) -> bool:
        return (len(self.vertices) if self.cost is None else self.cost) == self.lower_bound

    @property
    def caption(self) -> str:
        """One line that says what the set is, and whether it is proved optimal."""
        measure = f"{self.terms.noun} of size {len(self.vertices)}"
        measure += f" and cost {self.cost}" * (self.cost is not None)
        found = f"An optimal {measure}"
        if not self.optimal:
            found = f"{'An' if measure[0] in 'aeiou' else 'A'} {measure}"
            found += f"; lower bound {self.lower_bound}"
        return printable(f"{found}. {self.terms.words}".rstrip(". "))

    def label(self, node: Hashable) -> str:
        """Return the text by which a vertex is shown: its label, or else its name."""
        return str(self.graph.nodes[node].get("label", node))

    def points(self) -> list[tuple[float, float]]:
        """Return the positions in the graph's order; raise `ValueError` if a vertex has none."""
        positions = self.positions or {}
        if missing := [node for node in self.graph if node not in positions]:
            raise ValueError(
                f"A picture needs a position for every vertex; {missing[0]!r} has none."
            )
        return [(positions[node][0], positions[node][1]) for node in self.graph]


def pace_numbers(graph: nx.Graph) -> dict[Hashable, int]:
    """Number the vertices 1 … n for PACE: by their names if those are 1 … n, otherwise in order."""
    names = {str(node): node for node in graph}
    numbers = range(1, len(graph) + 1)
    if all(str(number) in names for number in numbers):
        return {names[str(number)]: number for number in numbers}
    return dict(zip(graph, numbers, strict=True))


def as_file(lines: Iterable[object]) -> bytes:
    """Join lines into the UTF-8 contents of a text file."""
    return "".join(f"{line}\n" for line in lines).encode()
