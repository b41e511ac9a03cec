"""The part of a run that all algorithms share: the set on show, and the opening steps."""

from collections.abc import Iterable, Sequence
from typing import Any

from domset.algorithms import events
from domset.algorithms.options import Options
from domset.algorithms.problem import Vertices
from domset.domination.solver import Result
from domset.scene import Scene
from domset.trace import phrases
from domset.trace.pseudocode import Line
from domset.trace.steps import Question, Step

GREEDY_QUESTIONS = 2
FORMULAS = {
    "degree": "⌈n/(Δ+1)⌉",
    "radius": "⌈2r/3⌉",
    "diameter": "⌈(d+1)/3⌉",
    "supports": "s",
}


class Narrator:
    """Hears events and writes steps. A subclass tells what follows the bounds."""

    title: str
    code: tuple[Line, ...]

    def __init__(self, scene: Scene, options: Options) -> None:
        self.scene, self.problem, self.options = scene, scene.problem, options
        self.steps: list[Step] = []
        self.members: set[int] = set()
        self.missing = self.problem.order
        self.lower = self.upper = 0
        self.anchor = 0  # the first step that depends on the settings
        self.asked: set[frozenset[int]] = set()  # the sets whose next pick was a question
        self._dominators = [0] * self.problem.order
        self._names = [phrases.shortened(name) for name in scene.names]
        self._opening = True
        self._greedy_picks = 0
        order, edges = self.problem.order, self.problem.edge_count
        self.say(
            "start",
            f"{phrases.vertices(order)}, {phrases.counted(edges, 'edge')}. We want a smallest "
            "set S such that every vertex is in S or next to it. Its size is called γ.",
        )

    def hear(self, event: events.Event) -> None:
        if self._opening:
            self._hear_opening(event)
        else:
            self.hear_search(event)

    def hear_search(self, event: events.Event) -> None:
        raise NotImplementedError

    def after_bounds(self) -> str:
        """What the bounds mean for this algorithm."""
        raise NotImplementedError

    def ending(self, result: Result) -> str:
        """Why the run stopped, and what it proved."""
        raise NotImplementedError

    def summary(self, result: Result) -> str:
        """The whole run in one line."""
        raise NotImplementedError

    def details(self) -> dict[str, Any]:
        """What this algorithm's own views need besides the steps."""
        raise NotImplementedError

    def finish(self, result: Result) -> None:
        self.say("done", self.ending(result), show=self.scene.numbers(result.vertices))

    def say(
        self,
        kind: str,
        text: str,
        *,
        show: Iterable[int] | None = None,
        fresh: Vertices = (),
        gone: Vertices = (),
        **more: Any,
    ) -> int:
        """Add a step and return its index. The set becomes `show`, or changes by the marks.

        A `text` may end with "{left}", which stands for how many vertices remain undominated.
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
        if text.endswith("{left}"):
            left = f"That leaves {phrases.vertices(self.missing)} to dominate."
            text = text.removesuffix("{left}") + (left if self.missing else "All is dominated.")
        size = len(self.members)
        self.steps.append(Step(kind, text, size, self.missing, added, removed, fresh, gone, **more))
        return len(self.steps) - 1

    def name(self, vertex: int) -> str:
        return self._names[vertex]

    def listed(self, vertices: Sequence[int]) -> str:
        shown = [self._names[vertex] for vertex in vertices[:6]]
        return phrases.listed(shown + [""] * (len(vertices) - len(shown)))

    def gain(self, added: events.Added) -> str:
        before = added.gain + added.missing
        if before == 1:
            return f"it {'dominates' if added.gain else 'misses'} the one vertex that is left"
        share = "all" if not added.missing else f"{added.gain or 'none'} of the"
        return f"it dominates {share} {before:,} that are left"

    def best_pick(self, added: events.Added, among: str = "any other") -> str:
        assert added.ranking
        others = added.ranking.ties[1:]
        why = f"more than {among}"
        if others:
            rivals = self.listed(others) if len(others) <= 2 else f"{len(others):,} others"
            why = f"tied for best with {rivals}; the earlier vertex wins"
        return f"Add {self.name(added.vertex)}: {self.gain(added)}, {why}."

    def pick_question(self, added: events.Added) -> Question:
        assert added.ranking
        self.asked.add(frozenset(self.members))
        ties = added.ranking.ties
        who = f"{self.listed(ties)} {'dominates' if len(ties) == 1 else 'each dominate'}"
        return Question(
            f"{'Greedy. ' * self._opening}Which vertex is picked next? Click it, or type its name.",
            "vertex",
            ties,
            f"{who} {added.gain} of the {added.gain + added.missing:,} left, and no candidate "
            f"does better. The run takes {self.name(added.vertex)}.",
        )

    def say_dropped(self, kind: str, vertex: int) -> int:
        text = f"Drop {self.name(vertex)}: the rest of the set dominates all that it does."
        return self.say(kind, text, gone=(vertex,))

    def _count(self, vertex: int, change: int) -> None:
        dominators, edge = self._dominators, int(change > 0)
        for neighbour in self.problem.closed[vertex]:
            dominators[neighbour] += change
            if dominators[neighbour] == edge:
                self.missing -= change

    def _hear_opening(self, event: events.Event) -> None:
        match event:
            case events.Forced(forced):
                self.say("forced", self._forced_text(forced), fresh=forced)
            case events.Added():
                self._greedy_picks += 1
                asks = self._greedy_picks <= GREEDY_QUESTIONS
                self.say(
                    "greedy",
                    "Greedy. " + self.best_pick(event),
                    fresh=(event.vertex,),
                    ranking=event.ranking,
                    span=1,
                    question=self.pick_question(event) if asks else None,
                )
            case events.Dropped(vertex):
                self.say_dropped("trim", vertex)
            case events.GreedyEnded(sigma, skipped):
                self.upper = len(sigma)
                text = f"The greedy set dominates with {phrases.vertices(self.upper)}"
                text += f", so γ is at most U = {self.upper:,}: the upper bound."
                if skipped:
                    shown = len(self.steps) - 2
                    text = f"Skipped: greedy's moves after the first {shown}. {text}"
                self.say("greedy_end", text, show=sigma)
            case events.Bounded():
                self.lower, self._opening = event.lower, False
                self.anchor = self.say("bounds", f"{_bounds_text(event)} {self.after_bounds()}")

    def _forced_text(self, forced: Vertices) -> str:
        if not forced:
            return "There is no leaf and no isolated vertex, so nothing is forced: s = 0."
        isolated = sum(not self.problem.degrees[vertex] for vertex in forced)
        reasons = []
        if isolated < len(forced):
            reasons.append("a leaf's one neighbour, its support, always does as well as the leaf")
        if isolated:
            reasons.append("an isolated vertex must dominate itself")
        return (
            f"Force {self.listed(forced)} (s = {len(forced):,}): {', and '.join(reasons)}. {{left}}"
        )


def _bounds_text(event: events.Bounded) -> str:
    if not event.by_name:
        return (
            "With every bound off we know only that each component "
            f"needs a vertex: L = {event.lower:,}."
        )
    estimate = " (r and d estimated from below)" if event.estimated else ""
    if event.components != 1:
        return (
            f"The best lower bounds of the {event.components:,} components{estimate} "
            f"add up to L = {event.lower:,}."
        )
    parts = ", ".join(f"by {name} {FORMULAS[name]} = {value:,}" for name, value in event.by_name)
    return f"Lower bounds{estimate}: {parts}. So γ is at least L = {event.lower:,}."
