"""The sentences and questions of the solution tree."""

from dataclasses import replace
from typing import Any, NamedTuple

from domset.algorithms import events
from domset.algorithms.options import Options
from domset.algorithms.problem import Vertices
from domset.domination.solver import Result
from domset.scene import Scene
from domset.trace import phrases, pseudocode
from domset.trace.narrators.narrator import Narrator
from domset.trace.steps import Path, Question, RoundLog

RULES = {1: "the first of σ", 2: "drawn at random from σ", 3: "drawn at random from the candidates"}
BASES_ASKED_ABOUT = 2  # at the start of each round, besides the one that improves


class Standing(NamedTuple):
    """How far a run has come at one of its steps."""

    bases: int
    upper: int
    best_at: int  # the base that gave U; 0 for greedy
    base_size: int | None


class DbsNarrator(Narrator):
    title = "Solution tree"
    code = pseudocode.DBS

    def __init__(self, scene: Scene, options: Options) -> None:
        self.standings: list[Standing] = []  # one for each step
        self.rounds: list[RoundLog] = []
        self.paths: list[Path] = []
        self._tried = self._best_at = 0
        self._pick_asked = False
        self._random_picks = False
        super().__init__(scene, options)

    def say(self, kind: str, text: str, **more: Any) -> int:
        base_size = self.rounds[-1].base_size if self.rounds else None
        self.standings.append(Standing(self._tried, self.upper, self._best_at, base_size))
        return super().say(kind, text, **more)

    def after_bounds(self) -> str:
        if self.lower == self.upper:
            return "That meets U, so there is nothing to improve."
        return f"DBS now looks for a set smaller than U = {self.upper:,}."

    def hear_search(self, event: events.Event) -> None:
        match event:
            case events.RoundBegan():
                self._round(event)
            case events.OrderSwitched(repeated):
                draw = f" ({self.listed(repeated)})" if repeated else ""
                self.rounds[-1].switch = self.say(
                    "switch",
                    f"The next draw{draw} repeats an earlier base. From now on bases come in "
                    "lexicographic order of their bit strings, leaving out those already tried.",
                    show=self.problem.forced + repeated,
                )
            case events.BaseBegan():
                self._base(event)
            case events.Added():
                self._added(event)
            case events.Dropped(vertex):
                self.paths[-1].left.append((vertex, self.say_dropped("drop", vertex)))
            case events.MovesSkipped(vertices):
                self._moves_skipped(vertices)
            case events.BaseFailed():
                text = (
                    f"Base {self._tried:,} fails: at U − 1 = {phrases.vertices(len(self.members))} "
                    f"it leaves {self.missing:,} undominated, and one more would not beat U."
                )
                self._close(self.say("failed", text), f"end with {self.missing:,} undominated")
            case events.BasesSkipped(count, switched):
                self._bases_skipped(count, switched)
            case events.Improved(vertices):
                text = (
                    f"Base {self._tried:,} improves: the set dominates with "
                    f"{phrases.vertices(len(vertices))}, so U falls from {self.upper:,} to "
                    f"{len(vertices):,} and this set is the new σ."
                )
                self.upper = self.paths[-1].improved = len(vertices)
                self._best_at = self._tried
                step = self.say("improved", text, show=vertices)
                self._close(step, f"dominate with {phrases.vertices(len(vertices))}")

    def ending(self, result: Result) -> str:
        size, lower = result.size, result.lower_bound
        if result.optimal and not self.rounds:
            return (
                f"γ = {size}. Greedy's set already meets the lower bound, so DBS builds no base "
                "and α has no effect. A tree grows only on a graph where U is above L."
            )
        if result.stop_reason == "optimal":
            return f"γ = {size}. The run stops because U has met the lower bound L = {lower:,}."
        unproved = f"The size found is {size:,} and the lower bound is {lower:,}."
        if result.stop_reason != "bases_exhausted":
            reason, tried = phrases.STOP_REASONS[result.stop_reason], result.stats["bases"]
            return (
                f"Stopped after {phrases.counted(tried, 'base')}: {reason}. {unproved} "
                "A smaller set may exist."
            )
        beta = self.rounds[-1].base_size
        proof = f"Every base of size β = {beta} was tried, which proves γ > {beta}"
        if result.optimal:
            return f"γ = {size}. {proof}, and the marked set has {size}."
        advice = "There was only one base; try a higher α." if self._single_base() else ""
        return f"{proof} and no more. {unproved} {advice}".strip()

    def summary(self, result: Result) -> str:
        if result.optimal and not self.rounds:
            return f"greedy already meets L = {result.size:,}, so there are no bases to try"
        sizes = [log.upper for log in self.rounds]
        sizes += [result.size] * (result.size not in sizes)
        parts = [
            f"U: {' → '.join(map(str, sizes if len(sizes) < 6 else [sizes[0], '…', sizes[-1]]))}"
        ]
        if self.rounds:
            parts.insert(0, f"first β = {self.rounds[0].base_size}")
        parts += [
            phrases.counted(result.stats["bases"], "base"),
            phrases.STOP_REASONS[result.stop_reason],
        ]
        if self._single_base() and not result.optimal:
            parts.append("β = s leaves one base: try a higher α")
        return " · ".join(parts)

    def details(self) -> dict[str, Any]:
        problem = self.problem
        return {
            "rounds": self.rounds,
            "paths": self.paths,
            "trunk": problem.forced,
            "levels": problem.candidates,
        }

    def _single_base(self) -> bool:
        return bool(self.rounds) and self.rounds[-1].base_size == len(self.problem.forced)

    def _round(self, event: events.RoundBegan) -> None:
        alpha, forced, beta = self.options.alpha, len(self.problem.forced), event.base_size
        formula = f"⌊{alpha}({event.upper} − {forced})⌋ + {forced} = {beta}"
        possible = phrases.choose(len(self.problem.candidates), beta - forced)
        self.rounds.append(
            RoundLog(
                event.upper, beta, formula, possible, event.sigma, len(self.steps), self._tried
            )
        )
        self._pick_asked = False
        if self._single_base():
            plan = "That is just the forced vertices, so there is a single base; try a higher α."
        else:
            held = f"the {forced} forced vertices and {beta - forced} more"
            plan = f"Each base holds {held if forced else phrases.vertices(beta)}."
        question = Question(
            f"α = {alpha}, U = {event.upper} and s = {forced}. What is the base size β?",
            "number",
            (beta,),
            f"β = ⌊α(U − s)⌋ + s = {formula}.",
        )
        text = f"Round {len(self.rounds)}: the base size is β = ⌊α(U − s)⌋ + s = {formula}. {plan}"
        step = self.say("round", text, show=event.sigma, question=question)
        if len(self.rounds) == 1:
            self.anchor = step + 1

    def _base(self, event: events.BaseBegan) -> None:
        self._tried = event.number
        rule = "lexicographic" if event.lexicographic else f"rule {event.rule}"
        how = "next in order" if event.lexicographic else RULES[event.rule]
        if not event.vertices:
            held = "the forced vertices alone" if self.problem.forced else "the empty set"
        else:
            start = "the forced vertices with " if self.problem.forced else ""
            held = f"{start}{self.listed(event.vertices)}, {how}"
        step = self.say(
            "base",
            f"Base {event.number:,} ({rule}): {held}. {{left}}",
            show=self.problem.forced + event.vertices,
            fresh=event.vertices,
        )
        self.paths.append(Path(event.number, len(self.rounds) - 1, rule, event.vertices, step))

    def _added(self, event: events.Added) -> None:
        path, question = self.paths[-1], None
        self._random_picks = event.ranking is None
        if self._random_picks:
            text = f"Add {self.name(event.vertex)}, drawn at random: {self.gain(event)}."
        else:
            text = self.best_pick(event)
            # The first pick of a base is where we ask whether it will improve.
            if path.joined and not self._pick_asked:
                question, self._pick_asked = self.pick_question(event), True
        step = self.say("add", text, fresh=(event.vertex,), question=question)
        path.joined.append((event.vertex, step))

    def _moves_skipped(self, vertices: Vertices) -> None:
        text = (
            "Skipped: the rest of this base's moves, "
            f"which lead to {phrases.vertices(len(vertices))}."
        )
        step = self.say("add", text + " {left}", show=vertices)
        self.paths[-1].joined += [(vertex, step) for vertex in self.steps[step].added]
        self.paths[-1].left += [(vertex, step) for vertex in self.steps[step].removed]

    def _bases_skipped(self, count: int, switched: bool) -> None:
        log = self.rounds[-1]
        self._tried += count
        text = (
            f"Skipped: {phrases.counted(count, 'more base')}, too many to record. "
            "The fast kernel extended each of them, and none improved U."
        )
        if switched:
            log.switch = len(self.steps)
            text += " Among them a draw repeated, and the order became lexicographic."
        log.skips.append((self.say("skip", text, show=self.problem.forced), count))

    def _close(self, step: int, outcome: str) -> None:
        """End the current path. Only now is the answer known to "will this base improve?"."""
        path, log = self.paths[-1], self.rounds[-1]
        path.end = step
        early = path.number - log.bases_before <= BASES_ASKED_ABOUT
        # A lone base that grows at random could only be guessed at.
        can_be_reasoned = not self._random_picks or self.options.extension == "random"
        if path.joined and can_be_reasoned and (early or path.improved):
            picks = phrases.counted(log.upper - 1 - log.base_size, "more pick")
            way = "at random" if self._random_picks else "greedily"
            question = Question(
                f"This base leaves {self.steps[path.step].missing:,} undominated and gets up to "
                f"{picks}, made {way}. Will it improve U = {log.upper}?",
                "choice",
                (0 if path.improved else 1,),
                # Not which vertices it adds: that may be the next question.
                f"It will {outcome}; step on to see how. {self.steps[path.step + 1].text}",
                choices=("Yes", "No"),
            )
            self.steps[path.step + 1] = replace(self.steps[path.step + 1], question=question)
