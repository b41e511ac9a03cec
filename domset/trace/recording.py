"""A whole recorded run, as the player and the slides read it."""

from dataclasses import dataclass, field

from domset.algorithms.problem import Vertices
from domset.domination.solver import Result
from domset.scene import Scene
from domset.trace.steps import Cells, Line, Node, Pairs, Path, RoundLog, Step, Trial


@dataclass(frozen=True)
class BdsDetails:
    trials: list[Trial]
    nodes: list[Node]


@dataclass(frozen=True)
class DbsDetails:
    rounds: list[RoundLog]
    paths: list[Path]
    trunk: Vertices  # the forced vertices, which every path of the solution tree starts with
    levels: Vertices  # the vertex that each further level decides on
    alpha: float
    rules: tuple[int, int]  # for the first base of a round, and for the later ones


@dataclass(frozen=True)
class MscDetails:
    nodes: list[Node]
    bests: list[tuple[int, int]]  # (step, the size of the smaller set that it found)


@dataclass(frozen=True)
class TableDetails:
    """What the player needs to show each step's own table beside the graph."""

    placeholder: str  # stands there while a step has none
    cells: tuple[str, ...] = ()  # what each of the boxes under a vertex means
    costs: tuple[str, ...] = ()  # of each vertex, if they differ


@dataclass(frozen=True)
class ReductionDetails:
    old: Scene  # the graph of the vertex cover; the recording's own scene is the new graph
    kept: Vertices  # for the first vertices of the new graph, their numbers in the old
    edges: Pairs  # for each of the others, the edge that it stands for
    built: int  # the first step at which the new graph is whole


@dataclass(frozen=True)
class Side:
    """One of two runs side by side."""

    name: str
    setting: str
    run: "Recording"


@dataclass(frozen=True)
class PairDetails:
    sides: tuple[Side, Side]


Details = BdsDetails | DbsDetails | MscDetails | TableDetails | ReductionDetails | PairDetails


@dataclass(frozen=True)
class Recording:
    """The steps of a run, its result, and what its views need besides."""

    steps: tuple[Step, ...] = field(repr=False)
    result: Result
    algorithm: str = field(repr=False)
    heading: str = field(repr=False)  # the algorithm's name on screen
    summary: str = field(repr=False)  # the whole run in one line
    scene: Scene = field(repr=False)
    code: tuple[Line, ...] = field(repr=False)
    legend: tuple[str, ...] = field(repr=False)
    anchor: int = field(repr=False)  # the first step that depends on the settings
    lower: int = field(repr=False)  # L and U before the search, for a run that starts from them
    upper: int = field(repr=False)
    details: Details = field(repr=False)


class Cursor:
    """The set, and the marks that last, at one step of a recording. It only moves forwards."""

    def __init__(self, run: Recording) -> None:
        self.run, self.index = run, -1
        self.members: set[int] = set()
        self.states: dict[int, str] = {}
        self.cells: dict[int, Cells] = {}

    @property
    def step(self) -> Step:
        return self.run.steps[self.index]

    def move_to(self, index: int) -> None:
        while self.index < index:
            self.index += 1
            self.members.difference_update(self.step.removed)
            self.members.update(self.step.added)
            if marks := self.step.marks:
                _apply(self.states, marks.states)
                _apply(self.cells, marks.cells)


def _apply(current: dict, changes: tuple) -> None:
    for vertex, _, now in changes:
        if now is None:
            del current[vertex]
        else:
            current[vertex] = now
