"""The sentences of the dynamic program on trees: three values up to the root, and the set down."""

from dataclasses import replace
from typing import Any

from domset.algorithms.tree.program import CASES, DOMINATED, IN, WAITING, case_of_child
from domset.algorithms.tree.rooting import Forest
from domset.control import Control
from domset.domination.question import Question as Asked
from domset.domination.solver import Result
from domset.domination.trees import solve_forest
from domset.graphs.layout.trees import roots_on_top
from domset.limits import MAX_RECORDED_STEPS
from domset.scene import Scene
from domset.trace import phrases
from domset.trace.narrators.narrator import Narrator
from domset.trace.recording import TableDetails
from domset.trace.steps import Cells, Question, Table

MOST_EXPLAINED = MAX_RECORDED_STEPS // 5  # vertices with children; each takes four steps
MOST_ROWS = 6
MEANINGS = (
    "in: it is in the set",
    "dominated: it is out, and a child is in",
    "waiting: it is out, and waits for its parent",
)


def hung_from_roots(scene: Scene, forest: Forest) -> Scene:
    """Return the scene drawn with each root on top and its children below."""
    if scene.positions is None:
        return scene
    points = roots_on_top(list(forest.depth_first()), forest.children, forest.depths)
    return replace(scene, positions=points, board=0, places=None)


class TreeNarrator(Narrator):
    algorithm = "tree"
    title = "Trees"
    legend = ("pending", "valued", "member", "dominated", "about", "pinned", "banned")
    code = (
        (("leaves", "skip"), 0, "for each vertex, from the leaves up:"),
        (("in",), 1, "in ← its cost + each child's least value"),
        (("dominated",), 1, "dominated ← no child waits, and one is in"),
        (("waiting",), 1, "waiting ← every child is dominated"),
        (("root",), 0, "at the root, take the less of in and dominated"),
        (("down", "done"), 0, "walk down, and collect the vertices that are in"),
    )

    def __init__(self, scene: Scene, asked: Asked) -> None:
        """`asked` may have costs, pins and bans, and names vertices as the scene's graph does."""
        self._solved = solved = solve_forest(scene.graph(), asked)
        super().__init__(hung_from_roots(scene, solved.forest))
        self._forest, self._values = solved.forest, solved.values
        self._has_costs = asked.kind.weight is not None
        self._choices = dict.fromkeys(scene.numbers(asked.include), "pinned")
        self._choices |= dict.fromkeys(scene.numbers(asked.exclude), "banned")

    def run(self, control: Control) -> Result:
        forest = self._forest
        parents = [vertex for vertex in forest.depth_first() if forest.children[vertex]]
        self.set_state(range(self.problem.order), "pending")
        measure = "the least cost" if self._has_costs else "the fewest picks"
        self._say(
            "start",
            "A tree needs no search. Hang it from a root and work up from the leaves. For each "
            f"vertex, find {measure} to dominate all below it, in three cases: the vertex is in "
            "the set, is dominated by a child, or is waiting for its parent.",
        )
        if self.problem.order:
            self._say_leaves()
            upwards = sorted(parents, key=forest.depths.__getitem__, reverse=True)
            for vertex in upwards[:MOST_EXPLAINED]:
                for case in IN, DOMINATED, WAITING:
                    self._say_value(vertex, case)
            if rest := upwards[MOST_EXPLAINED:]:
                for vertex in rest:
                    self._show_values(vertex)
                self._say("skip", f"Skipped: the values of {len(rest):,} more, too many to record.")
            self._say_roots()
            for vertex in sorted(parents, key=forest.depths.__getitem__)[:MOST_EXPLAINED]:
                self._say_children(vertex)
        nodes = frozenset(self.problem.nodes[member] for member in self._solved.members)
        cost = self._solved.cost
        result = Result(nodes, cost, "optimal", control.seconds, cost=cost)
        self._settle(range(self.problem.order))
        self._say("done", self._ending(result), show=self._solved.members, is_bare=False)
        return result

    def summary(self, result: Result) -> str:
        cost = f", costing {phrases.amount(result.cost)}" * self._has_costs
        return f"three values for each vertex give a set of {result.size:,}{cost}"

    def details(self) -> TableDetails:
        units = self._solved.units if self._has_costs else ()
        return TableDetails(
            "A vertex's values follow from its children's, which will be listed here.",
            MEANINGS,
            tuple(f"cost {self._amount(cost)}" for cost in units),
        )

    def _say(self, kind: str, text: str, about: int | None = None, **more: Any) -> None:
        badges = self._choices | ({} if about is None else {about: "about"})
        self.say(kind, text, badges=badges, **{"is_bare": True, **more})

    def _amount(self, units: int) -> str:
        is_infinite = units >= self._values.infinity
        return "∞" if is_infinite else phrases.amount(self._solved.costs.amount(units))

    def _texts(self, vertex: int, known: int = WAITING) -> tuple[str, ...]:
        """Return a vertex's values as text, blank after the case `known`."""
        values = self._values.by_vertex[vertex]
        return tuple(self._amount(value) * (case <= known) for case, value in enumerate(values))

    def _show_values(self, vertex: int, known: int = WAITING, picked: int | None = None) -> None:
        self.set_cells(vertex, Cells(self._texts(vertex, known), picked))
        self.set_state([vertex], "valued")

    def _say_leaves(self) -> None:
        for vertex, children in enumerate(self._forest.children):
            if not children:
                self._show_values(vertex)
        self._say(
            "leaves",
            f"Start with the leaves. In: the leaf is picked, which costs "
            f"{'its own cost' if self._has_costs else '1'}. Dominated: impossible (∞), as it has "
            "no child. Waiting: nothing is picked, which costs 0, and its parent must dominate it."
            + " A pin or ban makes the cases that it forbids ∞."
            * bool(self._choices),
        )

    def _say_value(self, vertex: int, case: int) -> None:
        """Write how one value of a vertex follows from its children's."""
        values, name, children = self._values, self.name(vertex), self._forest.children[vertex]
        cases = [case_of_child(values, child, vertex, case) for child in children]
        terms = [values.by_vertex[child][own] for child, own in zip(children, cases, strict=True)]
        if case == IN:
            terms.insert(0, self._solved.units[vertex])
            situation = f"{name} is in the set"
            rule = f"Count {name} itself, and each child's least value, since children may wait"
        elif case == DOMINATED:
            situation = f"{name} is out, and dominated by a child"
            best = self.name(values.best_child[vertex])
            rule = f"Its only child {best} must be in"
            if len(children) > 1:
                rule = (
                    f"A child must be in, and {best} does it most cheaply; the rest are in or "
                    "dominated"
                )
        else:
            situation = f"{name} waits for its parent"
            rule = "No child is in, so each must be dominated from below"
        value = self._amount(values.by_vertex[vertex][case])
        total = " + ".join(map(self._amount, terms)) if len(terms) <= MOST_ROWS else "the sum"
        reason = f"{rule}: {total} = {value}." if len(terms) > 1 else f"{rule}: {value}."
        if self._choices.get(vertex) == ("banned" if case == IN else "pinned"):
            reason, cases = f"But it is {self._choices[vertex]}, so that is impossible: ∞.", []
        question = None
        if value.isdigit():
            prompt = f"Suppose that {situation}. What is its value “{CASES[case]}”?"
            question = self.rationed(CASES[case], Question(prompt, "number", (int(value),), reason))
        self._show_values(vertex, case, case)
        self._say(
            CASES[case],
            f"{CASES[case].capitalize()}: suppose that {situation}. {reason}",
            vertex,
            lines={"current": tuple((vertex, child) for child in children)},
            table=self._table(vertex, case, cases, known=case),
            question=question,
        )
        if case == WAITING:
            self._show_values(vertex)

    def _table(self, vertex: int, case: int, cases: list[int], known: int = WAITING) -> Table:
        """Return a vertex's values over its children's, with those that count picked out."""
        children = self._forest.children[vertex]
        rows = [(self.name(vertex), *self._texts(vertex, known))]
        rows += [(f"child {self.name(each)}", *self._texts(each)) for each in children[:MOST_ROWS]]
        picked = [(row, own + 1) for row, own in enumerate([case, *cases[:MOST_ROWS]])]
        more = f"and {len(children) - MOST_ROWS:,} more children" * (len(children) > MOST_ROWS)
        return Table("", ("", *CASES), tuple(rows), tuple(picked), more)

    def _settle(self, vertices: list[int] | range) -> tuple[int, ...]:
        """Show the case that each of these vertices takes, and return those that are in."""
        cases = self._solved.cases
        for vertex in vertices:
            self.set_cells(vertex, Cells(self._texts(vertex), cases[vertex]))
        self.set_state(vertices, None)
        return tuple(vertex for vertex in vertices if cases[vertex] == IN)

    def _say_roots(self) -> None:
        roots = self._forest.roots
        root = max(roots, key=lambda root: len(self._forest.children[root]))
        inside, dominated, _ = self._texts(root)
        case = self._solved.cases[root]
        text = (
            f"The root {self.name(root)} has no parent to wait for. So take the less of in "
            f"({inside}) and dominated ({dominated}): {self._texts(root)[case]}. "
            + "The other trees' roots do likewise. " * (len(roots) > 1)
            + "Now walk down to see which vertices give that."
        )
        question = None
        if (least := self._texts(root)[case]).isdigit():
            prompt = f"The root {self.name(root)} has its values. Which is the answer for its tree?"
            question = Question(prompt, "number", (int(least),), text)
        table = self._table(root, case, [])
        self._say("root", text, root, fresh=self._settle(roots), table=table, question=question)

    def _say_children(self, vertex: int) -> None:
        """Write which case each child takes, now that its parent's is known."""
        children, cases = self._forest.children[vertex], self._solved.cases
        rule = {
            IN: "is in, so each child takes its least value",
            DOMINATED: "is dominated, so one child must be in and none may wait",
            WAITING: "waits for its parent, so each child must be dominated from below",
        }[cases[vertex]]
        outcomes = [
            f"{self.listed(group, 3)} {'is' if len(group) == 1 else 'are'} {CASES[case]}"
            for case in (IN, DOMINATED, WAITING)
            if (group := [child for child in children if cases[child] == case])
        ]
        self._say(
            "down",
            f"{self.name(vertex)} {rule}: {'; '.join(outcomes)}.",
            vertex,
            fresh=self._settle(children),
            lines={"current": tuple((vertex, child) for child in children)},
            table=self._table(vertex, cases[vertex], [cases[child] for child in children]),
        )

    def _ending(self, result: Result) -> str:
        opening = f"γ = {result.size}."
        if self._has_costs or self._choices:
            measure = "cost" if self._has_costs else "size"
            given = " with your pins and bans" * bool(self._choices)
            opening = f"The least {measure}{given} is {phrases.amount(result.cost)}."
        return (
            f"{opening} The vertices that are in form the set. Every case was weighed at every "
            "vertex, so no set does better, and the work grew only in step with the tree's size."
        )
