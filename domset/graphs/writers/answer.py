"""What every writer is given, and how it names vertices."""

import re
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass

import networkx as nx

# Control characters, and code points that XML or UTF-8 cannot hold.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Answer:
    graph: nx.Graph
    vertices: frozenset[Hashable]
    lower_bound: int
    positions: Mapping[Hashable, Sequence[float]] | None = None  # (x, y), y up, any scale

    @property
    def members(self) -> list[Hashable]:
        """The set, in the graph's order."""
        return [node for node in self.graph if node in self.vertices]

    @property
    def optimal(self) -> bool:
        return len(self.vertices) == self.lower_bound

    @property
    def caption(self) -> str:
        if self.optimal:
            return f"An optimal dominating set of size {len(self.vertices)}"
        return f"A dominating set of size {len(self.vertices)}; lower bound {self.lower_bound}"

    def label(self, node: Hashable) -> str:
        return str(self.graph.nodes[node].get("label", node))


def pace_numbers(graph: nx.Graph) -> dict[Hashable, int]:
    """PACE numbers vertices 1 … n: by their names if those are 1 … n, otherwise in order."""
    names = {str(node): node for node in graph}
    numbers = range(1, len(graph) + 1)
    if all(str(number) in names for number in numbers):
        return {names[str(number)]: number for number in numbers}
    return dict(zip(graph, numbers, strict=True))


def printable(text: object, keep: str = "") -> str:
    """Text with a visible sign in place of each control character.

    >>> printable("a\\x1b[0m")
    'a␛[0m'
    """

    def sign(match: re.Match[str]) -> str:
        code = ord(match[0])
        return (
            match[0] if match[0] in keep else chr(0x2400 + code) if code < 32 else f"\\u{code:04x}"
        )

    return _UNPRINTABLE.sub(sign, str(text))


def as_file(lines: Iterable[object]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()
