"""The graphs of `sample_graphs/`."""

import json
from dataclasses import dataclass, field
from functools import cache
from typing import Any

import networkx as nx

from domset.graphs.places import Places
from domset.home import HOME
from domset.readers import open_files, read_graph

FOLDER = HOME / "sample_graphs"
TUNING_BUDGET = 30  # bases; the lines of the tuning samples speak of this many


@dataclass(frozen=True)
class Sample:
    file: str
    title: str
    about: str
    group: str = ""  # or "kinds" of domination, or "tuning": where α and the rules matter
    board: int = 0
    radius: float | None = None  # for a table of places
    kind: dict[str, Any] = field(default_factory=dict)  # of domination, to open Explore with

    def graph(self, directed: bool = False) -> nx.Graph:
        graph = read_graph(FOLDER / self.file, directed=directed, radius=self.radius)
        graph.graph.update(name=self.title, board=self.board, notes=[])
        return graph

    def places(self) -> Places | None:
        if self.radius is None:
            return None
        return open_files([(self.file, (FOLDER / self.file).read_bytes())]).places


@cache
def samples() -> dict[str, Sample]:
    """By title. The app opens with the first."""
    index = json.loads((FOLDER / "index.json").read_text(encoding="utf-8"))
    return {entry["title"]: Sample(**entry) for entry in index}
