"""The graphs of `sample_graphs/`."""

import json
from dataclasses import dataclass
from functools import cache

import networkx as nx

from domset.graphs.readers import read_graph
from domset.home import HOME

FOLDER = HOME / "sample_graphs"


@dataclass(frozen=True)
class Sample:
    file: str
    title: str
    about: str
    board: int = 0

    def graph(self) -> nx.Graph:
        graph = read_graph(FOLDER / self.file)
        graph.graph.update(name=self.title, board=self.board)
        return graph


@cache
def samples() -> dict[str, Sample]:
    """By title. The app opens with the first."""
    index = json.loads((FOLDER / "index.json").read_text(encoding="utf-8"))
    return {entry["title"]: Sample(**entry) for entry in index}
