"""The sentences with which four runs begin: the forced vertices, greedy, and the lower bound."""

from domset.algorithms import events
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem, Vertices
from domset.control import Control
from domset.domination.solver import Algorithm, Result, run
from domset.limits import MAX_RECORDED_STEPS
from domset.scene import Scene
from domset.trace import phrases
from domset.trace.narrators.narrator import LEFT, Narrator
from domset.trace.steps import Question

FEWEST_MOVES = 400
RECORDING_WORK = 3_000_000  # in visits to a vertex; about a third of a second
BOUND_NAMES = {
    "degree": "the degree bound",
    "radius": "the radius bound",
    "diameter": "the diameter bound",
    "supports": "the forced vertices",
}


class OpeningNarrator(Narrator):
    """Tells the forced vertices and greedy's picks. A subclass tells what follows them."""

    introduction: str
    legend: tuple[str, ...] = (
        *("member", "forced", "dominated", "open", "leaf", "fresh", "gone", "edge"),
    )
    pick_prefix = "Greedy: add"
    leaf_state = "leaf"

    def __init__(self, scene: Scene, options: Options) -> None:
        super().__init__(scene)
        self.options = options
        self.asked: set[frozenset[int]] = set()  # the sets whose next pick was a question
        self.say("start", self.introduction)

    def hear_opening(self, event: events.Event) -> None:
        match event:
            case events.Forced(forced):
                self.set_state(self.problem.leaves, self.leaf_state)
                self.set_state(forced, "forced")
                self.say("forced", self._forced_text(forced), fresh=forced)
            case events.Added():
                question = self.rationed("greedy", self.pick_question(event, "greedy"))
                if question:
                    self.asked.add(frozenset(self.members))
                text = f"{self.pick_prefix} {self.best_pick(event)}"
                fresh, ranking = (event.vertex,), event.ranking
                self.say("greedy", text, fresh=fresh, ranking=ranking, span=1, question=question)
            case events.Dropped(vertex):
                self.say_dropped("trim", vertex)
            case events.GreedyEnded(sigma, skipped):
                self.upper = len(sigma)
                text = self.greedy_verdict()
                if skipped:
                    shown = len(self.steps) - 2
                    text = f"Skipped: greedy's moves after the first {shown}. {text}"
                self.say("greedy_end", text, show=sigma)

    def greedy_verdict(self) -> str:
        """Return the sentence for the step at which greedy's set is complete."""
        return (
            f"Greedy's set dominates with {phrases.vertices(self.upper)}. A smallest set has no "
            f"more than that, so the upper bound is U = {self.upper:,}."
        )

    def gain(self, added: events.Added) -> str:
        """Return what a pick does, such as "dominates 5 of the 9 that are left"."""
        before = added.gain + added.missing
        if before == 1:
            return f"{'dominates' if added.gain else 'misses'} the one vertex that is left"
        share = "all" if not added.missing else f"{added.gain or 'none'} of the"
        return f"dominates {share} {before:,} that are left"

    def best_pick(self, added: events.Added, among: str = "any other vertex") -> str:
        """Return a pick with its reason, to follow the word "add"."""
        assert added.ranking
        others = added.ranking.ties[1:]
        why = f", more than {among} would."
        if others:
            rivals = self.listed(others) if len(others) <= 2 else f"{len(others):,} other vertices"
            why = f". So would {rivals}; a tie goes to the first."
        return f"{self.name(added.vertex)}. It {self.gain(added)}{why}"

    def pick_question(self, added: events.Added, who: str = "the search") -> Question:
        assert added.ranking
        ties = added.ranking.ties
        best = f"{self.listed(ties)} {'dominates' if len(ties) == 1 else 'each dominate'}"
        return Question(
            f"Which vertex does {who} add next? Pick it in the graph, or type its name.",
            "vertex",
            ties,
            f"{best} {added.gain} of the {added.gain + added.missing:,} left, and no vertex "
            f"does better. The run takes {self.name(added.vertex)}.",
        )

    def say_dropped(self, kind: str, vertex: int) -> int:
        text = f"Remove {self.name(vertex)}: it is redundant, since the others dominate without it."
        return self.say(kind, text, gone=(vertex,))

    def _forced_text(self, forced: Vertices) -> str:
        if not forced:
            return (
                "A leaf's neighbour, or a vertex with no neighbour, could be taken at once. This "
                "graph has neither, so no vertex is forced."
            )
        isolated = sum(not self.problem.degrees[vertex] for vertex in forced)
        reasons = []
        if isolated < len(forced):
            reasons.append("a leaf's only neighbour dominates all that the leaf would")
        if isolated:
            reasons.append("a vertex with no neighbour must dominate itself")
        these = "It is" if len(forced) == 1 else "These are"
        return f"Take {self.listed(forced)}. {these} forced: {', and '.join(reasons)}. {LEFT}"


class SearchNarrator(OpeningNarrator):
    """Tells a search that starts from greedy's set and a lower bound: BDS, DBS or MSC."""

    _has_bounds = False

    def search(self, moves: int) -> Algorithm:
        """Return the algorithm, set to report about this many moves to `hear`."""
        raise NotImplementedError

    def hear_search(self, event: events.Event) -> None:
        """Write the step for an event that follows the bounds."""
        raise NotImplementedError

    def after_bounds(self) -> str:
        """Return a sentence on what the bounds mean for this algorithm."""
        raise NotImplementedError

    def ending(self, result: Result) -> str:
        """Return the last sentence: why the run stopped, and what it proved."""
        raise NotImplementedError

    def run(self, control: Control) -> Result:
        search = self.search(_affordable_moves(self.problem))
        result = run(self.problem, search, self.options, control)
        self.finish(result)
        return result

    def finish(self, result: Result) -> None:
        self.say("done", self.ending(result), show=self.scene.numbers(result.vertices))

    def hear(self, event: events.Event) -> None:
        if self._has_bounds:
            self.hear_search(event)
        elif isinstance(event, events.Bounded):
            self.lower, self._has_bounds = event.lower, True
            self.anchor = self.say("bounds", f"{_bounds_text(event)} {self.after_bounds()}")
        else:
            self.hear_opening(event)

    def unproved(self, result: Result) -> str:
        """Return a sentence on a set that is not proved smallest, and on the bound it has."""
        raised = f" now, up from L = {self.lower:,}" * (0 < self.lower < result.lower_bound)
        return (
            f"The best set found has {phrases.vertices(result.size)}. The lower bound is "
            f"{result.lower_bound:,}{raised}, so a smaller set may exist."
        )


def _affordable_moves(problem: Problem) -> int:
    """Return how many moves to record: fewer where each costs more, so that no one waits."""
    row = len(problem.members) / max(1, problem.order)
    move = 1 + 4 * problem.order + min(row * row, len(problem.members))
    return int(min(MAX_RECORDED_STEPS - 200, max(FEWEST_MOVES, RECORDING_WORK / move)))


def _bounds_text(event: events.Bounded) -> str:
    lower = f"the lower bound L = {event.lower:,}"
    if not event.by_name:
        return f"With every bound off, we know only that each component needs a vertex: {lower}."
    if event.components != 1:
        return f"The {event.components:,} components' own lower bounds add up to {lower}."
    name = BOUND_NAMES[max(event.by_name, key=lambda bound: bound[1])[0]]
    estimate = " (with distances estimated from below)" * event.estimated
    if max(value for _, value in event.by_name) < event.lower:
        return f"Every graph needs at least one vertex: {lower}."
    return f"By {name}{estimate}, no set of fewer than {event.lower:,} dominates. That is {lower}."
