"""What is asked of a graph: a kind of domination, and the vertices that must be in or out."""

from collections.abc import Hashable
from dataclasses import dataclass, fields
from numbers import Integral
from typing import Any

import numpy as np

from domset.algorithms.problem import NoSuchSet, vertex_set

__all__ = ["Kind", "NoSuchSet", "Question"]


@dataclass(frozen=True)
class Kind:
    """A kind of domination, as options that combine.

    Independence and connection speak of the graph's edges, without directions.
    """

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
        """The names of the options that differ from plain domination."""
        return [field.name for field in fields(self) if getattr(self, field.name) != field.default]

    @property
    def is_plain(self) -> bool:
        return not self.options

    @property
    def noun(self) -> str:
        """The name of a set of this kind, such as "connected distance-2 dominating set"."""
        words = [name for name in ("connected", "independent", "total") if getattr(self, name)]
        return " ".join(
            [*words, *[f"distance-{self.distance}"] * (self.distance > 1), "dominating set"]
        )


@dataclass(frozen=True)
class Question:
    """A kind of domination, the vertices that must be in the set or out of it, and the targets."""

    kind: Kind = Kind()
    include: frozenset[Hashable] = frozenset()
    exclude: frozenset[Hashable] = frozenset()
    targets: frozenset[Hashable] | None = None  # those that must be dominated; None means all

    def __post_init__(self) -> None:
        for name in ["include", "exclude"] + ["targets"] * (self.targets is not None):
            object.__setattr__(self, name, vertex_set(getattr(self, name), name))

    @classmethod
    def of(
        cls, include: Any = (), exclude: Any = (), targets: Any = None, **kind: Any
    ) -> "Question":
        """Build a question from the keywords of the public functions."""
        return cls(Kind(**kind), include, exclude, targets)

    @property
    def auto_only_options(self) -> list[str]:
        """The names of the options in use that only the algorithm "auto" takes."""
        return self.kind.options + ["targets"] * (self.targets is not None)
