"""The sentences of the reduction from vertex cover, which shows why domination is hard."""

from dataclasses import replace

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.algorithms.reduction import Reduction
from domset.control import Control
from domset.domination.solver import Result, run
from domset.graphs.layout.triangles import with_triangles
from domset.scene import Scene
from domset.trace import phrases
from domset.trace.narrators.narrator import Narrator
from domset.trace.recording import ReductionDetails
from domset.trace.steps import HIDDEN, Question

MOST_EDGES, MOST_VERTICES = 60, 120  # of the old graph; past these the new one cannot be read


def why_not_reducible(scene: Scene) -> str:
    """Return why the reduction cannot be shown on this graph, or "" if it can."""
    problem = scene.problem
    if not problem.edge_count:
        return "This graph has no edges, so there is nothing for a vertex cover to touch."
    if problem.edge_count > MOST_EDGES or problem.order > MOST_VERTICES:
        return (
            f"The reduction adds a vertex for each edge, so it is shown only for graphs of up to "
            f"{MOST_EDGES} edges and {MOST_VERTICES} vertices. This one has "
            f"{problem.edge_count:,} and {problem.order:,}."
        )
    return ""


class ReductionNarrator(Narrator):
    algorithm = "reduction"
    title = "Why it is hard"
    legend = ("covering", "uncovered", "open", "dominated", "current")
    code = ()

    def __init__(self, scene: Scene) -> None:
        if reason := why_not_reducible(scene):
            raise ValueError(reason)
        self._old, self._reduction = scene, Reduction.of(scene.problem)
        super().__init__(_new_scene(scene, self._reduction))
        self._looks_used.update(self.legend)  # the old graph's marks are worked out from the set

    def run(self, control: Control) -> Result:
        result = run(self.problem, "auto", Options(), control)
        cover = self._reduction.cover_for(self.scene.numbers(result.vertices))
        self._say_construction()
        self._built = self.say(
            "try",
            "Your turn: pick vertices in either graph. An edge of the old graph is uncovered "
            "exactly when its added vertex is undominated, so the two light up together.",
        )
        self._say_both_ways(cover, result.optimal)
        size = len(cover)
        optima = f"γ = {size} in the new graph, and a smallest cover of the old has {size} too."
        if not result.optimal:
            optima = f"The best found is {size} for both; the lower bound is {result.lower_bound}."
        meaning = (
            "So a fast way to dominate would also solve vertex cover, which is NP-hard. "
            "Domination is therefore at least as hard as vertex cover."
        )
        question = Question(
            "We turned a vertex cover question into a domination question. What does that prove?",
            "choice",
            (0,),
            f"{optima} {meaning}",
            ("Domination is at least as hard", "Vertex cover is at least as hard"),
        )
        self.say("done", f"{optima} {meaning}", show=cover, question=question)
        return replace(result, vertices=cover, cost=size)

    def summary(self, result: Result) -> str:
        best = "both optima are" if result.optimal else "the best found is"
        return f"{phrases.vertices(len(self._reduction.edges))} added; {best} {result.size:,}"

    def details(self) -> ReductionDetails:
        return ReductionDetails(self._old, self._reduction.kept, self._reduction.edges, self._built)

    def _say_construction(self) -> None:
        reduction = self._reduction
        self.set_state(range(self.problem.order), HIDDEN)
        self.say(
            "start",
            "A vertex cover is a set of vertices that touches every edge. Finding a smallest one "
            "is known to be NP-hard. We will disguise that problem as domination, in a new graph.",
        )
        self.set_state(range(len(reduction.kept)), "plain")
        isolated = self._old.problem.order > len(reduction.kept)
        left_out = " Leave out vertices with no edge: no cover needs them." * isolated
        self.say("copy", f"The new graph starts as a copy of the old one.{left_out}")
        for added in reduction.added:
            ends = reduction.edge_of(added)
            first, second = map(self.name, ends)
            text = (
                f"For the edge between {first} and {second}, add a vertex {self.name(added)} "
                "joined to both."
            )
            if added - reduction.added.start < 2:
                text += f" Just as {first} or {second} covers the edge, either dominates it."
            prompt = (
                f"Next, a vertex is added for the edge between {first} and {second}. "
                "How many neighbours does it get?"
            )
            is_second = added == reduction.added.start + 1
            self.set_state([added], "plain")
            self.say(
                "edge",
                text,
                lines={"current": (ends, (added, ends[0]), (added, ends[1]))},
                question=Question(prompt, "number", (2,), text) if is_second else None,
            )
        self.set_state(range(self.problem.order), None)

    def _say_both_ways(self, cover: frozenset[int], is_proved: bool) -> None:
        """Show that a cover dominates, and that a dominating set can be made a cover."""
        text = (
            f"One way: this {'smallest ' * is_proved}cover of {len(cover)} touches every edge. So "
            "in the new graph it dominates every added vertex, and every old one too."
        )
        prompt = "How many vertices does a smallest vertex cover of the old graph have?"
        question = Question(prompt, "number", (len(cover),), text) if is_proved else None
        self.say("cover", text, show=cover, question=question)
        added, end, rest = self._set_with_an_added_vertex(cover)
        name, (first, second) = self.name(added), self._reduction.edge_of(added)
        triangle = {"current": ((first, second), (added, first), (added, second))}
        self.say(
            "dominating",
            f"The other way: a dominating set may hold an added vertex, as this one holds {name}. "
            "The old graph has no such vertex, so the set is not a cover as it stands.",
            show=rest | {added},
            lines=triangle,
        )
        text = (
            f"Swap {name} for {self.name(end)}, which dominates all that {name} does. The set is "
            "no larger, and without added vertices it must touch every edge: it is a cover."
        )
        prompt = f"Which vertex can take the place of {name} and lose nothing?"
        question = Question(prompt, "vertex", (first, second), text)
        fresh = () if end in rest else (end,)
        self.say("swap", text, gone=(added,), fresh=fresh, lines=triangle, question=question)

    def _set_with_an_added_vertex(self, cover: frozenset[int]) -> tuple[int, int, frozenset[int]]:
        """Return an added vertex, an end of its edge, and old vertices that dominate with it.

        The end is a member of the cover that has as few edges to itself as possible.
        """
        edges = self._reduction.edges

        def own_edges(member: int) -> list[int]:
            return [k for k, edge in enumerate(edges) if cover.intersection(edge) == {member}]

        end = min((m for m in sorted(cover) if own_edges(m)), key=lambda m: len(own_edges(m)))
        first, *others = own_edges(end)
        helpers = {vertex for k in others for vertex in edges[k]}
        return self._reduction.added[first], end, (cover | helpers) - {end}


def _new_scene(old: Scene, reduction: Reduction) -> Scene:
    """Return the new graph, drawn as the old one is, with each added vertex beside its edge."""
    assert old.positions is not None
    names = [old.names[vertex] for vertex in reduction.kept]
    added = [names[u] + names[v] for u, v in reduction.edges]
    prefix = "e"
    if not all(len(name) == 1 and name.isalpha() for name in old.names):
        while set(added := [f"{prefix}{k + 1}" for k in range(len(added))]) & set(old.names):
            prefix += "′"
    points = with_triangles(tuple(old.positions[v] for v in reduction.kept), reduction.edges)
    return Scene(old.title, Problem.of(reduction.graph()), (*names, *added), points)
