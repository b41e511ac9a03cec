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

GROUPS = {
    "": "Sample",
    "lessons": "For Trees and Why it is hard",
    "kinds": "Other kinds of domination",
    "tuning": "Where α and the rules matter",
}


@dataclass(frozen=True)
class Sample:
    """A graph that comes with domset, and what the app says of it."""

    file: str
    title: str
    about: str
    # For someone who is new to the subject: the question in everyday words, and its rule.
    question: str = ""
    story: str = ""
    group: str = ""  # one of `GROUPS`
    board: int = 0
    radius: float | None = None  # for a table of places
    kind: dict[str, Any] = field(default_factory=dict)  # of domination, to open Explore with

    def graph(self, directed: bool = False) -> nx.Graph:
        graph = read_graph(FOLDER / self.file, directed=directed, radius=self.radius)
        graph.graph.update(name=self.title, board=self.board, notes=[])
        return graph

    def places(self) -> Places | None:
        """Return the table of places that the sample is made from, if it is one."""
        if self.radius is None:
            return None
        return open_files([(self.file, (FOLDER / self.file).read_bytes())]).places


@cache
def samples() -> dict[str, Sample]:
    """Return the samples by title. The app opens with the first."""
    index = json.loads((FOLDER / "index.json").read_text(encoding="utf-8"))
    return {entry["title"]: Sample(**entry) for entry in index}
