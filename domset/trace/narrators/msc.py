"""The sentences and questions of branch and reduce."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

from domset.algorithms import events
from domset.algorithms.events import Reach
from domset.algorithms.options import Options
from domset.algorithms.problem import Vertices
from domset.domination.solver import Result
from domset.scene import Scene
from domset.trace import phrases, pseudocode
from domset.trace.narrators.narrator import Narrator
from domset.trace.steps import Marks, Node, Question

QUESTIONS_OF_A_KIND = 2
MOST_SHADES = 7


@dataclass(frozen=True)
class _Branch:
    """What the rules have settled on the way to a node of the tree, besides the set itself."""

    node: int = 0
    dropped: frozenset[int] = field(default_factory=frozenset)  # vertices whose sets are gone
    waived: frozenset[int] = field(default_factory=frozenset)  # elements dropped uncovered
    folded: frozenset[int] = field(default_factory=frozenset)  # rule 5 decides on them later

    def plus(self, part: str, vertices: Vertices) -> "_Branch":
        return replace(self, **{part: getattr(self, part).union(vertices)})


class MscNarrator(Narrator):
    title = "Branch and reduce"
    code = pseudocode.MSC

    def __init__(self, scene: Scene, options: Options) -> None:
        super().__init__(scene, options)
        self.nodes: list[Node] = []
        self.bests: list[tuple[int, int]] = []  # (step, the new U)
        self._branch = _Branch()
        self._untried: list[tuple[_Branch, frozenset[int]]] = []
        self._looks: dict[int, str] = {}
        self._questions: Counter[str] = Counter()
        self._is_recording = True

    def after_bounds(self) -> str:
        if self.lower == self.upper:
            return "That meets U, so no rule is needed."
        return f"Now look for a set smaller than U = {self.upper:,}."

    def hear_search(self, event: events.Event) -> None:
        match event:
            case events.CoverBegan(sets, elements):
                self.nodes.append(Node(None, "root", "start", len(self.steps)))
                self._branch = _Branch(dropped=frozenset(self.problem.leaves))
                start = "the forced vertices" if self.problem.forced else "the empty set"
                text = (
                    f"Start again from {start}. Each of {phrases.counted(sets, 'candidate')} "
                    f"stands for a set: what it would dominate of the {elements:,} left. "
                    "We want the fewest sets that cover them all."
                )
                self._move("cover", text, show=self.problem.forced)
            case events.RuleFired():
                rules = self._single, self._inside, self._implied, self._counting
                (*rules, self._fold, self._matching, self._split)[event.rule - 1](event)
            case events.BranchCut():
                self._cut(event)
            case events.BackedUp(reach):
                self._back(reach)
            case events.NoBetter(vertices):
                self._covered("no_better", vertices, f"no better than U = {self.upper:,}")
            case events.Improved(vertices):
                fall = f"so U falls from {self.upper:,} to {len(vertices):,}"
                self.upper = len(vertices)
                self.bests.append((len(self.steps), self.upper))
                self._covered("found", vertices, fall)
            case events.SearchSkipped():
                text = (
                    "Skipped: the search is too long to record past "
                    f"{phrases.counted(len(self.steps) - self.nodes[0].step - 1, 'move')}. "
                    "It goes on by the same rules, and only smaller sets are shown."
                )
                self._branch, self._is_recording = _Branch(), False
                self._grow("skip", "")
                self._move("skip", text, show=self.problem.forced)

    def finish(self, result: Result) -> None:
        found = [place for place, node in enumerate(self.nodes) if node.kind == "found"]
        self._branch = _Branch(found[-1] if found else 0)
        self._move("done", self.ending(result), show=self.scene.numbers(result.vertices))

    def ending(self, result: Result) -> str:
        size, branchings = result.size, phrases.counted(result.stats["branches"], "branching")
        if not result.optimal:
            return (
                f"Stopped after {branchings}: {phrases.STOP_REASONS[result.stop_reason]}. The best "
                f"set found has size {size:,} and the lower bound is {result.lower_bound:,}, "
                "so it is not proved smallest."
            )
        if not self.nodes:
            return (
                f"γ = {size}. Greedy's set already meets the lower bound, so no rule is applied. "
                "The rules run only on a graph where U is above L."
            )
        if size == self.lower:
            return f"γ = {size}. The run stops because U has met the lower bound L = {size:,}."
        if not result.stats["branches"]:
            return (
                f"γ = {size}. Each rule keeps some smallest set within reach, and the rules "
                "left none smaller than the marked one. No branching was needed."
            )
        return (
            f"γ = {size}. Both sides of every branching ({result.stats['branches']:,} in all) "
            "were followed, and none holds a set smaller than the marked one."
        )

    def summary(self, result: Result) -> str:
        reductions = sum(result.stats.get(f"rule_{rule}", 0) for rule in range(1, 7))
        return (
            f"L = {self.lower:,}, U = {result.stats['greedy']:,} · "
            f"{phrases.counted(reductions, 'reduction')} · "
            f"{phrases.counted(result.stats['branches'], 'branching')}"
        )

    def details(self) -> dict[str, Any]:
        return {"nodes": self.nodes, "bests": self.bests}

    def _single(self, event: events.RuleFired) -> None:
        (reach,), element = event.sets, self.name(event.elements[0])
        reason = f"only {self._owner(reach)}'s set {self._held(reach)} holds {element}"
        question = self._ask_for_vertex(
            event, f"Just one vertex can still dominate {element}. Which?", f"Rule 1: {reason}."
        )
        text = f"Rule 1: {reason}, so take {self._owner(reach)}."
        self._move("rule_1", text, event, fresh=reach.owners, question=question)

    def _inside(self, event: events.RuleFired) -> None:
        small, large = event.sets
        relation = "equals" if small.elements == large.elements else "lies inside"
        text = (
            f"Rule 2: {self._owner(small)}'s set {self._held(small)} {relation} "
            f"{self._owner(large)}'s set {self._held(large)}. So rule out {self._owner(small)}: "
            f"{self._owner(large)} does at least as well."
        )
        prompt = (
            f"{self._owner(small)} would dominate {self._held(small)}. "
            "Which other candidate would dominate all of that?"
        )
        self._branch = self._branch.plus("dropped", small.owners)
        question = self._ask_for_vertex(event, prompt, text)
        self._move("rule_2", text, event, struck=small.owners, question=question)

    def _implied(self, event: events.RuleFired) -> None:
        kept, dropped = map(self.name, event.elements)
        owners = phrases.listed([self._owner(reach) for reach in event.sets], 4)
        self._branch = self._branch.plus("waived", event.elements[1:])
        text = (
            f"Rule 3: every set that holds {kept} (those of {owners}) also holds {dropped}. "
            f"So forget {dropped}: it comes free with {kept}."
        )
        # The rest of those sets is beside the point, and would cover the picture.
        parts = tuple(replace(reach, elements=event.elements) for reach in event.sets)
        self._move("rule_3", text, replace(event, sets=parts))

    def _counting(self, event: events.RuleFired) -> None:
        reach, *others = event.sets
        outside = {e for other in others for e in other.elements} - set(reach.elements)
        owner, partners = self._owner(reach), phrases.listed(list(map(self._owner, others)), 4)
        text = (
            f"Rule 4: without {owner}, covering {self.listed(event.elements)} takes {partners}, "
            f"whose sets reach only {phrases.vertices(len(outside))} beyond {owner}'s. "
            f"Taking {owner} and a set for each such vertex costs no more, so take {owner}."
        )
        self._move("rule_4", text, event, fresh=reach.owners)

    def _fold(self, event: events.RuleFired) -> None:
        pair, first, second = map(self._owner, event.sets)
        owners = tuple(vertex for reach in event.sets for vertex in reach.owners)
        self._branch = self._branch.plus("folded", owners).plus("waived", event.elements)
        text = (
            f"Rule 5: to cover {self._held(event.sets[0])} we need {pair}, or else both {first} "
            f"and {second}. Count one vertex now and merge those two into one set, "
            f"{first}+{second}. If that is never taken, {pair} is."
        )
        self._move("rule_5", text, event)

    def _matching(self, event: events.RuleFired) -> None:
        left = len({element for reach in event.sets for element in reach.elements})
        pairs = left - len(event.sets)
        owners = tuple(vertex for reach in event.sets for vertex in reach.owners)
        rest = f", and {left - 2 * pairs:,} more for the rest" if left > 2 * pairs else ""
        text = (
            f"Rule 6: every set holds just two of the {left:,} left, so pair them up. A maximum "
            f"matching needs {phrases.counted(pairs, 'set')}{rest}: take {self.listed(owners)}."
        )
        self._move("rule_6", text, event, fresh=owners)

    def _split(self, event: events.RuleFired) -> None:
        (reach,) = event.sets
        owner = self._owner(reach)
        text = (
            f"Rule 7: no other rule fits, so branch on a largest set: {owner}'s, which "
            f"holds {phrases.vertices(len(reach.elements))}. First take {owner}; later, try "
            "without it."
        )
        prompt = "No reduction fits, so we branch. Which candidate has a largest set?"
        question = self._ask_for_vertex(event, prompt, text)
        self._untried.append((self._branch, frozenset(self.members)))
        self._grow("take", owner)
        self._move("rule_7", text, event, fresh=reach.owners, question=question)

    def _cut(self, event: events.BranchCut) -> None:
        more = -(-event.missing // event.longest)
        owed = event.size - len(self.members)
        spent = f"{len(self.members):,} taken" + f" + {owed:,} counted by rule 5" * bool(owed)
        facts = (
            f"{phrases.vertices(event.missing)} to cover, and no set holds more than "
            f"{event.longest:,} of them"
        )
        text = (
            f"Cut: {facts}, so it takes at least {more:,} more. {spent} + {more:,} = "
            f"{event.size + more:,} cannot beat U = {self.upper:,}."
        )
        prompt = f"{facts}. At least how many more sets does that take?"
        question = self._rationed("cut", Question(prompt, "number", (more,), text))
        self._grow("prune", "")
        self._move("cut", text, question=question)

    def _back(self, reach: Reach) -> None:
        branch, members = self._untried.pop()
        self._branch, owner = branch.plus("dropped", reach.owners), self._owner(reach)
        self._grow("drop", owner)
        text = f"Back to the branching on {owner}. All that follows from taking it has been seen, "
        self._move("back", f"{text}so now rule out {owner}.", struck=reach.owners, show=members)

    def _covered(self, kind: str, vertices: Vertices, verdict: str) -> None:
        late = tuple(sorted(set(vertices) - self.members)) if self._is_recording else ()
        lead = "All is covered" if self._is_recording else "A later branch covers all"
        if late:
            lead = f"No set is left to choose, so rule 5 now adds {self.listed(late)}. {lead}"
        if not self._is_recording:
            self._branch = _Branch()
        self._grow(kind, str(len(vertices)))
        self._branch = _Branch(self._branch.node, self._branch.dropped | self._branch.folded)
        text = f"{lead} with {phrases.vertices(len(vertices))}, {verdict}."
        self._move(kind, text, show=vertices, fresh=late)

    def _grow(self, kind: str, label: str) -> None:
        self.nodes.append(Node(self._branch.node, kind, label, len(self.steps)))
        self._branch = replace(self._branch, node=len(self.nodes) - 1)

    def _move(
        self,
        kind: str,
        text: str,
        event: events.RuleFired | None = None,
        struck: Vertices = (),
        **more: Any,
    ) -> None:
        node = self._branch.node if self.nodes else None
        marks = Marks(
            shades=tuple(map(self._shade, event.sets[:MOST_SHADES])) if event else (),
            about=event.elements if event else (),
            struck=struck,
        )
        self.say(kind, text, node=node, marks=marks, **more)
        before, self._looks = self._looks, self._current_looks()
        changed = {vertex for vertex, _ in before.items() ^ self._looks.items()}
        marks.looks = tuple((v, before.get(v), self._looks.get(v)) for v in sorted(changed))

    def _current_looks(self) -> dict[int, str]:
        """The vertices that look otherwise than the set alone would have them."""
        branch, dominators = self._branch, self._dominators
        looks = {vertex: "waived" for vertex in branch.waived if not dominators[vertex]}
        looks |= dict.fromkeys(branch.folded, "folded")
        for vertex in branch.dropped:
            looks[vertex] = "out" if dominators[vertex] or vertex in branch.waived else "needy"
        return {vertex: look for vertex, look in looks.items() if vertex not in self.members}

    def _shade(self, reach: Reach) -> tuple[tuple[int, int], ...]:
        elements, closed = set(reach.elements), self.problem.closed
        hung = {e: owner for owner in reach.owners for e in closed[owner] if e in elements}
        return tuple(hung.items())

    def _owner(self, reach: Reach) -> str:
        return phrases.shortened("+".join(map(self.name, reach.owners)), 40)

    def _held(self, reach: Reach) -> str:
        names = [self.name(vertex) for vertex in reach.elements[:6]]
        if len(reach.elements) > 6 or len(", ".join(names)) > 40:
            names = [*names[:2], f"… {len(reach.elements):,} in all"] if names[2:] else names
        return "{" + ", ".join(names) + "}"

    def _ask_for_vertex(self, event: events.RuleFired, prompt: str, why: str) -> Question | None:
        if any(len(owners) > 1 for owners in event.ties):  # a merged set cannot be clicked
            return None
        answers = tuple(owners[0] for owners in event.ties)
        return self._rationed(f"rule_{event.rule}", Question(prompt, "vertex", answers, why))

    def _rationed(self, kind: str, question: Question) -> Question | None:
        self._questions[kind] += 1
        return question if self._questions[kind] <= QUESTIONS_OF_A_KIND else None
