"""The sentences of the simple rule for trees without costs, and of the packing that proves it."""

from domset.algorithms.tree.rooting import NO_PARENT, Forest
from domset.algorithms.tree.rule import rule_picks
from domset.control import Control
from domset.domination.solver import Result
from domset.scene import Scene
from domset.trace import phrases
from domset.trace.narrators.narrator import LEFT, Narrator
from domset.trace.narrators.tree import MOST_EXPLAINED, hung_from_roots
from domset.trace.recording import TableDetails
from domset.trace.steps import Question, Table

MOST_ROWS = 8


class TreeRuleNarrator(Narrator):
    algorithm = "tree_rule"
    title = "Trees: the simple rule"
    legend = ("member", "dominated", "open", "witness", "both", "edge", "set")
    code = (
        ((), 0, "while some vertex is not dominated:"),
        (("deepest",), 1, "mark a deepest such vertex"),
        (("take",), 1, "take its parent"),
        (("done",), 0, "the marked vertices prove the set smallest"),
    )

    def __init__(self, scene: Scene) -> None:
        self._forest = Forest.of(scene.problem)
        super().__init__(hung_from_roots(scene, self._forest))

    def run(self, control: Control) -> Result:
        self.say(
            "start",
            "Without costs, one rule solves a tree: find a deepest vertex that is not yet "
            "dominated, and take its parent. Step on to see why that never wastes a pick.",
        )
        picks = list(rule_picks(self._forest))
        for done, (deepest, taken) in enumerate(picks[:MOST_EXPLAINED], 1):
            latest = picks[max(0, done - MOST_ROWS) : done]
            self._say_pick(deepest, taken, [(self.name(a), self.name(b)) for a, b in latest])
        if rest := picks[MOST_EXPLAINED:]:
            for deepest, taken in rest:
                self.set_state([deepest], "both" if deepest == taken else "witness")
            text = f"Skipped: {phrases.counted(len(rest), 'more pick')}, too many to record."
            self.say("skip", text, show=[taken for _, taken in picks])
        size = len(picks)
        self.say(
            "done",
            f"γ = {size}. Each diamond needs a member in its shaded area, and no two areas "
            f"overlap: the diamonds are a packing. So no set has fewer than {size:,}, and this "
            f"one has {size:,}."
            if picks
            else "γ = 0: a graph with no vertices needs none.",
            shades=[self.around(deepest) for deepest, _ in picks],
            table=self.steps[-1].table,
        )
        nodes = frozenset(self.problem.nodes[taken] for _, taken in picks)
        return Result(nodes, size, "optimal", control.seconds)

    def summary(self, result: Result) -> str:
        return f"{phrases.counted(result.size, 'pick')}, and a packing as large"

    def details(self) -> TableDetails:
        return TableDetails("Each pick will be listed here, with the vertex that called for it.")

    def _say_pick(self, deepest: int, taken: int, rows: list[tuple[str, str]]) -> None:
        name, columns = self.name(deepest), ("Deepest left", "Taken for it")
        self.set_state([deepest], "witness")
        self.say(
            "deepest",
            f"{name} is a deepest vertex that is not yet dominated. Some vertex in its shaded "
            "area must be in the set. Mark it with a diamond.",
            shades=[self.around(deepest)],
            table=Table("", columns, (*rows[:-1], (name, "")), ((len(rows) - 1, 0),)),
        )
        text = (
            f"Take its parent {self.name(taken)}. All below {name} is dominated already, so no "
            "other choice would dominate anything that the parent does not."
        )
        prompt = f"Which vertex does the rule take to dominate {name}?"
        question = self.rationed("take", Question(prompt, "vertex", (taken,), text))
        if self._forest.parents[deepest] == NO_PARENT:
            text, question = f"{name} is a root and has no parent, so take it itself.", None
        if taken in self.states:
            self.set_state([taken], "both")
        table = Table("", columns, tuple(rows), ((len(rows) - 1, 1),))
        self.say("take", f"{text} {LEFT}", fresh=(taken,), table=table, question=question)
