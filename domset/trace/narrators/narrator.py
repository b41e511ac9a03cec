"""What every narrator does: keep the set on show and its marks, and write steps."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from domset.algorithms.problem import Vertices
from domset.control import Control
from domset.domination.solver import Result
from domset.scene import Scene
from domset.trace import phrases
from domset.trace.recording import Details, Recording
from domset.trace.steps import Cells, Line, Marks, Pairs, Question, Step

QUESTIONS_OF_A_KIND = 2
LEFT = "{left}"  # at the end of a sentence, stands for how many vertices remain undominated


class Narrator:
    """Runs one algorithm and writes its steps. A subclass gives `run`, `summary` and `details`."""

    algorithm: str
    title: str
    code: tuple[Line, ...]
    legend: tuple[str, ...]  # in order; states and badges that the run never uses are left out

    def __init__(self, scene: Scene) -> None:
        self.scene, self.problem = scene, scene.problem
        self.steps: list[Step] = []
        self.members: set[int] = set()
        self.missing = self.problem.order
        self.lower = self.upper = self.anchor = 0  # as in `Recording`
        self.states: dict[int, str] = {}  # overrule the look that the set gives a vertex
        self.cells: dict[int, Cells] = {}
        self.dominators = [0] * self.problem.order  # how many members dominate each vertex
        self._names = [phrases.vertex_name(name) for name in scene.names]
        self._state_changes: list[tuple[int, str | None, str | None]] = []
        self._cell_changes: list[tuple[int, Cells | None, Cells | None]] = []
        self._looks_used = {"member", "dominated", "open", "edge"}
        self._questions: Counter[str] = Counter()

    def run(self, control: Control) -> Result:
        """Run the algorithm, writing every step up to the last."""
        raise NotImplementedError

    def summary(self, result: Result) -> str:
        """Return the whole run in one line."""
        raise NotImplementedError

    def details(self) -> Details:
        """Return what this algorithm's own views need besides the steps."""
        raise NotImplementedError

    def record(self, control: Control) -> Recording:
        """Run the algorithm and return all that it did."""
        result = self.run(control)
        return Recording(
            tuple(self.steps),
            result,
            self.algorithm,
            self.title,
            self.summary(result),
            self.scene,
            self.code,
            tuple(key for key in self.legend if key in self._looks_used),
            self.anchor,
            self.lower,
            result.stats.get("greedy", 0),
            self.details(),
        )

    def say(
        self,
        kind: str,
        text: str,
        *,
        show: Iterable[int] | None = None,
        fresh: Vertices = (),
        gone: Vertices = (),
        badges: Mapping[int, str] | None = None,
        lines: Mapping[str, Pairs] | None = None,
        shades: Sequence[Pairs] = (),
        is_bare: bool = False,
        **more: Any,
    ) -> int:
        """Add a step and return its index.

        The set becomes `show`, or else gains `fresh` and loses `gone`. `more` are fields of `Step`.
        """
        added, removed = fresh, gone
        if show is not None:
            wanted = set(show)
            added, removed = tuple(wanted - self.members), tuple(self.members - wanted)
        for vertex in removed:
            self._count(vertex, -1)
        for vertex in added:
            self._count(vertex, +1)
        self.members.difference_update(removed)
        self.members.update(added)
        if text.endswith(LEFT):
            left = f"That leaves {phrases.vertices(self.missing)} to dominate."
            text = text.removesuffix(LEFT) + (left if self.missing else "All are dominated.")
        if fresh or gone:
            self._looks_used.add("fresh" if fresh else "gone")
        if self._state_changes or self._cell_changes or badges or lines or shades or is_bare:
            more["marks"] = self._marks(badges or {}, lines or {}, tuple(shades), is_bare)
        size = len(self.members)
        self.steps.append(Step(kind, text, size, self.missing, added, removed, fresh, gone, **more))
        return len(self.steps) - 1

    def set_state(self, vertices: Iterable[int], state: str | None) -> None:
        """From the next step on, draw these vertices in a state; None leaves it to the set."""
        for vertex in vertices:
            _change(self.states, self._state_changes, vertex, state)

    def set_cells(self, vertex: int, cells: Cells | None) -> None:
        """From the next step on, show these values under a vertex."""
        _change(self.cells, self._cell_changes, vertex, cells)

    def name(self, vertex: int) -> str:
        """Return a vertex's name as it stands in a sentence."""
        return self._names[vertex]

    def listed(self, vertices: Sequence[int], most: int = 6) -> str:
        """Return the names of some vertices as a phrase, such as "‹a›, ‹b› and 7 more"."""
        shown = [self._names[vertex] for vertex in vertices[:most]]
        return phrases.listed(shown + [""] * (len(vertices) - len(shown)), most)

    def around(self, vertex: int) -> Pairs:
        """Return the shade that covers a vertex and its neighbours."""
        return tuple((near, vertex) for near in self.problem.closed[vertex])

    def rationed(self, kind: str, question: Question) -> Question | None:
        """Return the question, unless enough of its kind have been asked in this run."""
        self._questions[kind] += 1
        return question if self._questions[kind] <= QUESTIONS_OF_A_KIND else None

    def _marks(
        self,
        badges: Mapping[int, str],
        lines: Mapping[str, Pairs],
        shades: tuple[Pairs, ...],
        is_bare: bool,
    ) -> Marks:
        states, cells = tuple(self._state_changes), tuple(self._cell_changes)
        self._state_changes, self._cell_changes = [], []
        self._looks_used.update((now for _, _, now in states if now), badges.values(), lines)
        self._looks_used.update(["set"] * bool(shades))
        is_bare = is_bare or bool(shades)
        return Marks(states, cells, tuple(badges.items()), tuple(lines.items()), shades, is_bare)

    def _count(self, vertex: int, change: int) -> None:
        dominators, edge = self.dominators, int(change > 0)
        for neighbour in self.problem.closed[vertex]:
            dominators[neighbour] += change
            if dominators[neighbour] == edge:
                self.missing -= change


def _change(current: dict, changes: list, vertex: int, now: object) -> None:
    """Set or clear one vertex's entry, and note the change for the next step."""
    if (before := current.get(vertex)) != now:
        changes.append((vertex, before, now))
        if now is None:
            del current[vertex]
        else:
            current[vertex] = now
