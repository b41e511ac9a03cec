"""The sentences and questions of branch and reduce."""

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

from domset.algorithms import events
from domset.algorithms.events import Reach
from domset.algorithms.msc.stepper import msc
from domset.algorithms.options import Options
from domset.algorithms.problem import Vertices
from domset.domination.solver import Algorithm, Result
from domset.scene import Scene
from domset.text import shortened
from domset.trace import phrases
from domset.trace.narrators.opening import SearchNarrator
from domset.trace.recording import MscDetails
from domset.trace.steps import Node, Pairs, Question

MOST_SHADES = 7


@dataclass(frozen=True)
class _Branch:
    """What the rules have settled on the way to a node of the tree, besides the set itself."""

    node: int = 0
    dropped: frozenset[int] = field(default_factory=frozenset)  # vertices whose sets are gone
    waived: frozenset[int] = field(default_factory=frozenset)  # elements dropped uncovered
    folded: frozenset[int] = field(default_factory=frozenset)  # rule 5 decides on them later

    def plus(self, part: str, vertices: Vertices) -> "_Branch":
        """Return a copy with these vertices added to the field called `part`."""
        return replace(self, **{part: getattr(self, part).union(vertices)})


class MscNarrator(SearchNarrator):
    algorithm = "msc"
    title = "Branch and reduce"
    introduction = (
        "Branch and reduce finds γ, the size of a smallest dominating set. Six rules shrink the "
        "problem without guessing. When none fits, the seventh tries a vertex both in and out. "
        "First, greedy finds a set to beat."
    )
    legend = (
        *("member", "forced", "dominated", "open", "out", "needy", "waived", "folded"),
        *("set", "about"),
    )
    leaf_state = "out"
    code = (
        (("forced", "greedy", "trim", "greedy_end", "bounds"), 0, "best set ← greedy's set"),
        (("cover", "skip"), 0, "repeat the first line that fits:"),
        (("rule_1",), 1, "1. take a vertex's only dominator"),
        (("rule_2",), 1, "2. rule out a vertex if another does all that it does"),
        (("rule_3",), 1, "3. ignore a vertex that will be dominated anyway"),
        (("found", "no_better"), 1, "if all are dominated, or"),
        (("cut",), 1, "too many are needed: backtrack"),
        (("rule_4",), 1, "4. take a vertex if doing without it saves nothing"),
        (("rule_5",), 1, "5. put off a choice between one vertex and a pair"),
        (("rule_6",), 1, "6. if each dominates two at most: solve by a matching"),
        (("rule_7",), 1, "7. branch: take the best vertex,"),
        (("back",), 2, "and later try without it"),
        (("done",), 0, "return the best set"),
    )

    def __init__(self, scene: Scene, options: Options) -> None:
        super().__init__(scene, options)
        self.nodes: list[Node] = []
        self.bests: list[tuple[int, int]] = []  # (step, the new U)
        self._branch = _Branch()
        self._untried: list[tuple[_Branch, frozenset[int]]] = []
        self._is_recording = True

    def search(self, moves: int) -> Algorithm:
        return partial(msc, moves=moves, listen=self.hear)

    def after_bounds(self) -> str:
        if self.lower == self.upper:
            return "Greedy's set is that small already, so no rule is needed."
        return f"Now look for a set smaller than greedy's {self.upper:,}."

    def hear_search(self, event: events.Event) -> None:
        match event:
            case events.CoverBegan(sets, elements):
                self.nodes.append(Node(None, "root", "start", len(self.steps)))
                self._branch = _Branch(dropped=frozenset(self.problem.leaves))
                start = "the forced vertices" if self.problem.forced else "the empty set"
                text = (
                    f"Start again from {start}, with {phrases.vertices(elements)} left to dominate "
                    f"and {phrases.counted(sets, 'candidate')} to choose from. From here on, only "
                    "what a candidate would newly dominate counts."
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
                self._covered("no_better", vertices, f"no fewer than the best set's {self.upper:,}")
            case events.Improved(vertices):
                fall = f"fewer than {self.upper:,}. This is the new best set"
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
            reason = phrases.STOP_REASONS[result.stop_reason]
            return f"Stopped after {branchings}: {reason}. {self.unproved(result)}"
        if not self.nodes:
            return (
                f"γ = {size}. Greedy's set is as small as the lower bound, so no rule is applied. "
                "To see them at work, choose a graph such as Seven rules."
            )
        if size == self.lower:
            return f"γ = {size}. The best set is as small as the lower bound, so the search stops."
        if not result.stats["branches"]:
            return (
                f"γ = {size}. No rule ever loses all the smallest sets, and the rules left "
                "none smaller than the marked one. No branching was needed."
            )
        return (
            f"γ = {size}. Both sides of every branching ({result.stats['branches']:,} in all) "
            "were followed, and none holds a set smaller than the marked one."
        )

    def summary(self, result: Result) -> str:
        reductions = sum(result.stats.get(f"rule_{rule}", 0) for rule in range(1, 7))
        return (
            f"{phrases.counted(reductions, 'use')} of rules 1 to 6, "
            f"{phrases.counted(result.stats['branches'], 'branching')}"
        )

    def details(self) -> MscDetails:
        return MscDetails(self.nodes, self.bests)

    def _single(self, event: events.RuleFired) -> None:
        (reach,), element = event.sets, self.name(event.elements[0])
        reason = f"only {self._owner(reach)} can still dominate {element}"
        question = self._ask_for_vertex(
            event, f"Just one vertex can still dominate {element}. Which?", f"Rule 1: {reason}."
        )
        text = f"Rule 1: {reason}, so take {self._owner(reach)}."
        self._move("rule_1", text, event, fresh=reach.owners, question=question)

    def _inside(self, event: events.RuleFired) -> None:
        small, large = event.sets
        more = "the same" if small.elements == large.elements else "all that and more"
        text = (
            f"Rule 2: {self._owner(small)} would dominate {self._held(small)}, and "
            f"{self._owner(large)} would dominate {more}. So rule out {self._owner(small)}."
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
            f"Rule 3: every candidate that dominates {kept} ({owners}) also dominates {dropped}. "
            f"So ignore {dropped}: it will be dominated anyway."
        )
        # The rest of those sets is beside the point, and would cover the picture.
        parts = tuple(replace(reach, elements=event.elements) for reach in event.sets)
        self._move("rule_3", text, replace(event, sets=parts))

    def _counting(self, event: events.RuleFired) -> None:
        reach, *others = event.sets
        outside = {e for other in others for e in other.elements} - set(reach.elements)
        owner, partners = self._owner(reach), phrases.listed(list(map(self._owner, others)), 4)
        text = (
            f"Rule 4: without {owner}, we need {partners} to dominate "
            f"{self.listed(event.elements, 4)}. They reach only {phrases.vertices(len(outside))} "
            f"that {owner} misses. {owner} and a pick for each of those is no more, so take "
            f"{owner}."
        )
        self._move("rule_4", text, event, fresh=reach.owners)

    def _fold(self, event: events.RuleFired) -> None:
        pair, first, second = map(self._owner, event.sets)
        owners = tuple(vertex for reach in event.sets for vertex in reach.owners)
        self._branch = self._branch.plus("folded", owners).plus("waived", event.elements)
        text = (
            f"Rule 5: to dominate {self._held(event.sets[0])} we need {pair}, or else both {first} "
            f"and {second}. Count one vertex now and decide later: those two become one candidate. "
            f"If it is never taken, {pair} is."
        )
        self._move("rule_5", text, event)

    def _matching(self, event: events.RuleFired) -> None:
        left = len({element for reach in event.sets for element in reach.elements})
        pairs = left - len(event.sets)
        owners = tuple(vertex for reach in event.sets for vertex in reach.owners)
        rest = f", and the rest need {left - 2 * pairs:,} more" if left > 2 * pairs else ""
        text = (
            f"Rule 6: every candidate dominates just two of the {left:,} left. A maximum matching "
            f"finds {phrases.counted(pairs, 'separate pair')}{rest}: take {self.listed(owners)}."
        )
        self._move("rule_6", text, event, fresh=owners)

    def _split(self, event: events.RuleFired) -> None:
        (reach,) = event.sets
        owner = self._owner(reach)
        text = (
            f"Rule 7: no other rule fits, so branch on the candidate that dominates most, "
            f"{phrases.vertices(len(reach.elements))}. First take {owner}; later, try without it."
        )
        prompt = "No other rule fits, so we branch. Which candidate dominates most of what is left?"
        question = self._ask_for_vertex(event, prompt, text)
        self._untried.append((self._branch, frozenset(self.members)))
        self._grow("take", self._label(reach))
        self._move("rule_7", text, event, fresh=reach.owners, question=question)

    def _cut(self, event: events.BranchCut) -> None:
        more = -(-event.missing // event.longest)
        owed = event.size - len(self.members)
        spent = f"{len(self.members):,} taken" + f" and {owed:,} counted by rule 5" * bool(owed)
        facts = (
            f"{phrases.vertices(event.missing)} to dominate, and no candidate reaches more than "
            f"{event.longest:,} of them"
        )
        text = (
            f"Give this branch up: {facts}, so it takes at least {more:,} more. With {spent}, "
            f"that makes {event.size + more:,}, which cannot beat the best set's {self.upper:,}."
        )
        prompt = f"{facts}. At least how many more picks does that take?"
        question = self.rationed("cut", Question(prompt, "number", (more,), text))
        self._grow("prune", "")
        self._move("cut", text, question=question)

    def _back(self, reach: Reach) -> None:
        branch, members = self._untried.pop()
        self._branch, owner = branch.plus("dropped", reach.owners), self._owner(reach)
        self._grow("drop", self._label(reach))
        text = f"Back to the branching on {owner}. All that follows from taking it has been seen, "
        self._move("back", f"{text}so now rule out {owner}.", struck=reach.owners, show=members)

    def _covered(self, kind: str, vertices: Vertices, verdict: str) -> None:
        late = tuple(sorted(set(vertices) - self.members)) if self._is_recording else ()
        lead = "All are dominated" if self._is_recording else "A later branch dominates all"
        if late:
            lead = f"Now settle what rule 5 put off: add {self.listed(late)}. {lead}"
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
        """Add a step that shades what a rule speaks of, and shows what the branch has settled."""
        members = set(more["show"]) if "show" in more else {*self.members, *more.get("fresh", ())}
        states = self._states_with(members) if self.nodes else self.states
        self.set_state([vertex for vertex in self.states if vertex not in states], None)
        for vertex, state in sorted(states.items() - self.states.items()):
            self.set_state([vertex], state)
        badges = dict.fromkeys(event.elements if event else (), "about")
        badges |= dict.fromkeys(struck, "struck")
        shades = [self._shade(reach) for reach in event.sets[:MOST_SHADES]] if event else []
        node = self._branch.node if self.nodes else None
        self.say(kind, text, node=node, badges=badges, shades=shades, **more)

    def _states_with(self, members: set[int]) -> dict[int, str]:
        """Return the vertices that look otherwise than this set alone would have them."""
        branch, closed = self._branch, self.problem.closed
        dropped = branch.dropped.union(self.problem.leaves)
        needy = {v for v in dropped | branch.waived if members.isdisjoint(closed[v])}
        states = dict.fromkeys(branch.waived & needy, "waived")
        states |= dict.fromkeys(branch.folded, "folded")
        for vertex in dropped:
            states[vertex] = "needy" if vertex in needy and vertex not in branch.waived else "out"
        states = {vertex: state for vertex, state in states.items() if vertex not in members}
        return states | dict.fromkeys(self.problem.forced, "forced")

    def _shade(self, reach: Reach) -> Pairs:
        """Return the shade that covers what a candidate would dominate."""
        elements, closed = set(reach.elements), self.problem.closed
        hung = {e: owner for owner in reach.owners for e in closed[owner] if e in elements}
        return tuple(hung.items())

    def _label(self, reach: Reach) -> str:
        """Return a candidate's name. One that rule 5 made of several is called like "4+9"."""
        return shortened("+".join(self.scene.names[owner] for owner in reach.owners), 40)

    def _owner(self, reach: Reach) -> str:
        return phrases.vertex_name(self._label(reach))

    def _held(self, reach: Reach) -> str:
        return self.listed(reach.elements, 4) if reach.elements else "nothing new"

    def _ask_for_vertex(self, event: events.RuleFired, prompt: str, why: str) -> Question | None:
        if any(len(owners) > 1 for owners in event.ties):  # a merged set cannot be clicked
            return None
        answers = tuple(owners[0] for owners in event.ties)
        return self.rationed(f"rule_{event.rule}", Question(prompt, "vertex", answers, why))
