"""What is asked of a graph: a kind of domination, and the vertices that must be in or out."""

from collections.abc import Hashable, Iterable
from dataclasses import dataclass, fields
from numbers import Integral
from typing import Any

import networkx as nx
import numpy as np

from domset.algorithms.problem import NoSuchSet, check_graph, named_flags

__all__ = ["Kind", "NoSuchSet", "Question", "check_question"]


@dataclass(frozen=True)
class Kind:
    """The options combine. Independence and connection speak of edges, without directions."""

    total: bool = False  # a member does not dominate itself
    independent: bool = False  # no edge joins two members
    connected: bool = False  # the members induce a connected subgraph
    distance: int = 1  # a member dominates all within this many edges
    weight: str | None = None  # the vertex attribute that holds the costs
    directed: bool = False  # a member dominates only along its arcs

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if isinstance(value, np.generic):
                object.__setattr__(self, name, value.item())
        for name in "total", "independent", "connected", "directed":
            if not isinstance(value := getattr(self, name), bool):
                raise ValueError(f"{name} must be True or False, not {value!r}.")
        distance = self.distance
        if not isinstance(distance, Integral) or isinstance(distance, bool) or distance < 1:
            raise ValueError(f"distance must be a whole number, 1 or more, not {distance!r}.")
        if not isinstance(self.weight, str | None):
            raise ValueError(f"weight must be the name of a vertex attribute, not {self.weight!r}.")

    @property
    def options(self) -> list[str]:
        """The names of those that are set."""
        return [field.name for field in fields(self) if getattr(self, field.name) != field.default]

    @property
    def is_plain(self) -> bool:
        return not self.options

    @property
    def noun(self) -> str:
        """Such as "connected distance-2 dominating set"."""
        words = [name for name in ("connected", "independent", "total") if getattr(self, name)]
        return " ".join(
            [*words, *[f"distance-{self.distance}"] * (self.distance > 1), "dominating set"]
        )


@dataclass(frozen=True)
class Question:
    kind: Kind = Kind()
    include: frozenset[Hashable] = frozenset()
    exclude: frozenset[Hashable] = frozenset()

    def __post_init__(self) -> None:
        for name in "include", "exclude":
            object.__setattr__(self, name, _vertices(getattr(self, name), name))

    @classmethod
    def of(cls, include: Any = (), exclude: Any = (), **kind: Any) -> "Question":
        """From the keywords of the public functions."""
        if unknown := sorted(kind.keys() - {field.name for field in fields(Kind)}):
            raise TypeError(f"There is no option {unknown[0]!r}.")
        return cls(Kind(**kind), include, exclude)


def check_question(graph: nx.Graph, question: Question) -> None:
    check_graph(graph, question.kind.directed)
    for option in "include", "exclude":
        if strangers := [node for node in getattr(question, option) if node not in graph]:
            named_flags(graph, sorted(strangers, key=repr), option)


def _vertices(nodes: object, option: str) -> frozenset[Hashable]:
    if isinstance(nodes, str) or not isinstance(nodes, Iterable):
        raise ValueError(f"{option} must be a list of vertices, not {nodes!r}.")
    named = list(nodes)
    for node in named:
        try:
            hash(node)
        except TypeError:
            raise ValueError(
                f"{option} names {node!r}, which is not a vertex of the graph."
            ) from None
    return frozenset(named)
