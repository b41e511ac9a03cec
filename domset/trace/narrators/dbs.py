"""The sentences and questions of the solution tree."""

from dataclasses import replace
from typing import Any, NamedTuple

from domset.algorithms import events
from domset.algorithms.dbs.bases import Round
from domset.algorithms.dbs.stepper import dbs_steps
from domset.algorithms.options import Options
from domset.algorithms.problem import Vertices
from domset.domination.solver import Algorithm, Result, as_algorithm
from domset.scene import Scene
from domset.trace import phrases
from domset.trace.narrators.narrator import LEFT
from domset.trace.narrators.opening import SearchNarrator
from domset.trace.recording import DbsDetails
from domset.trace.steps import Path, Question, RoundLog

RULES = {
    1: "from the front of the best set",
    2: "at random from the best set",
    3: "at random from the whole graph",
}
BASES_ASKED_ABOUT = 2  # at the start of each round, besides the one that improves


class Standing(NamedTuple):
    """How far a run of DBS has come at one of its steps."""

    bases: int
    upper: int
    best_at: int  # the base that gave U; 0 for greedy
    base_size: int | None


class DbsNarrator(SearchNarrator):
    algorithm = "dbs"
    title = "Solution tree"
    introduction = (
        "This search tries to beat greedy. It fixes a few vertices, the base, and fills in the "
        "rest; if that fails, it tries another base. The setting α decides how large a base is. "
        "First, greedy finds a set to beat."
    )
    code = (
        (("forced", "greedy", "trim", "greedy_end"), 0, "best set ← greedy's set"),
        (("bounds",), 0, "while a smaller one may exist:"),
        (("round",), 1, "α gives the size of a base"),
        (("base", "switch", "skip"), 1, "for each base of that size:"),
        (("add",), 2, "add vertices to the base"),
        (("failed",), 2, "too many needed: next base"),
        (("drop",), 2, "remove redundant vertices"),
        (("improved",), 2, "new best set: new round"),
        (("done",), 0, "return the best set"),
    )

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

    def search(self, moves: int) -> Algorithm:
        return as_algorithm(dbs_steps, moves, self.hear)

    def after_bounds(self) -> str:
        if self.lower == self.upper:
            return "Greedy's set is that small already, so there is nothing to improve."
        return f"Now look for a set smaller than greedy's {self.upper:,}."

    def hear_search(self, event: events.Event) -> None:
        match event:
            case events.RoundBegan():
                self._round(event)
            case events.OrderSwitched(repeated):
                draw = f" ({self.listed(repeated)})" if repeated else ""
                self.rounds[-1].switch = self.say(
                    "switch",
                    f"The next random base{draw} has been tried before. So that none is tried "
                    "twice, the remaining bases now come one by one, in a fixed order.",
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
                    f"Base {self._tried:,} fails. With {phrases.vertices(len(self.members))} it "
                    f"still leaves {self.missing:,} undominated, and with one more it would be no "
                    "smaller than the best set."
                )
                self._close(self.say("failed", text), f"end with {self.missing:,} undominated")
            case events.BasesSkipped(count, switched):
                self._bases_skipped(count, switched)
            case events.Improved(vertices):
                text = (
                    f"Base {self._tried:,} improves on the best set: it dominates with "
                    f"{phrases.vertices(len(vertices))} instead of {self.upper:,}. "
                    "This is the new best set."
                )
                self.upper = self.paths[-1].improved = len(vertices)
                self._best_at = self._tried
                step = self.say("improved", text, show=vertices)
                self._close(step, f"dominate with {phrases.vertices(len(vertices))}")

    def ending(self, result: Result) -> str:
        size = result.size
        if result.optimal and not self.rounds:
            return (
                f"γ = {size}. Greedy's set is as small as the lower bound, so no base is tried "
                "and α has no effect. To see a tree grow, choose a graph such as Villages."
            )
        if result.stop_reason == "optimal":
            return f"γ = {size}. The best set is as small as the lower bound, so the search stops."
        if result.stop_reason != "bases_exhausted":
            reason, tried = phrases.STOP_REASONS[result.stop_reason], result.stats["bases"]
            return (
                f"Stopped after {phrases.counted(tried, 'base')}: {reason}. {self.unproved(result)}"
            )
        beta = self.rounds[-1].base_size
        proof = f"Every base of {beta} was tried and none dominates by itself, so {beta} is too few"
        if result.optimal:
            return f"γ = {size}. {proof}. The marked set has {size}."
        advice = " There was only one base; try a higher α." * self._single_base()
        return f"{proof}. {self.unproved(result)}{advice}"

    def summary(self, result: Result) -> str:
        if result.optimal and not self.rounds:
            return "greedy's set is already smallest, so there are no bases to try"
        sizes = [log.upper for log in self.rounds]
        sizes += [result.size] * (result.size not in sizes)
        best = " → ".join(map(str, sizes if len(sizes) < 6 else [sizes[0], "…", sizes[-1]]))
        tried = f"{phrases.counted(result.stats['bases'], 'base')} tried"
        advice = "; try a higher α" * (self._single_base() and not result.optimal)
        return f"best size {best}{' throughout' * (len(sizes) == 1)}, {tried}{advice}"

    def details(self) -> DbsDetails:
        problem, options = self.problem, self.options
        rules = options.first_rule, options.next_rule
        trunk, levels = problem.forced, problem.candidates
        return DbsDetails(self.rounds, self.paths, trunk, levels, options.alpha, rules)

    def _single_base(self) -> bool:
        return bool(self.rounds) and self.rounds[-1].base_size == len(self.problem.forced)

    def _round(self, event: events.RoundBegan) -> None:
        alpha, forced, beta = self.options.alpha, len(self.problem.forced), event.base_size
        formula = f"⌊{alpha}({event.upper} − {forced})⌋ + {forced} = {beta}"
        possible = phrases.choices(len(self.problem.candidates), beta - forced)
        number, others = len(self.rounds) + 1, event.upper - forced
        orders = Round(self.problem, self.options, event.sigma, number, 0).first_base_orders()
        step = len(self.steps)
        self.rounds.append(
            RoundLog(event.upper, beta, formula, possible, event.sigma, orders, step, self._tried)
        )
        self._pick_asked = False
        best = f"The best set has {phrases.vertices(event.upper)}"
        best += f": {forced} forced and {others} more." if forced else "."
        share = f"α = {alpha} of those {others}, rounded down, is {beta - forced}."
        if self._single_base():
            plan = "That leaves just one base, with no choice in it; try a higher α."
        elif forced:
            plan = f"So a base has {beta} vertices: the forced ones and {beta - forced} more."
        else:
            plan = f"So a base has {phrases.vertices(beta)}."
        question = Question(
            f"{best} With α = {alpha}, how many vertices does a base have"
            f"{', counting the forced' * bool(forced)}?",
            "number",
            (beta,),
            f"{share} {plan}",
        )
        text = f"Round {number}. {best} {share} {plan}"
        step = self.say("round", text, show=event.sigma, question=question)
        if len(self.rounds) == 1:
            self.anchor = step + 1

    def _base(self, event: events.BaseBegan) -> None:
        self._tried = event.number
        rule = "in order" if event.lexicographic else f"rule {event.rule}"
        how = "next in order" if event.lexicographic else f"taken {RULES[event.rule]} ({rule})"
        if not event.vertices:
            held = "just the forced vertices" if self.problem.forced else "the empty set"
        else:
            start = "the forced vertices plus " if self.problem.forced else ""
            held = f"{start}{self.listed(event.vertices)}, {how}"
        step = self.say(
            "base",
            f"Base {event.number:,} is {held}. {LEFT}",
            show=self.problem.forced + event.vertices,
            fresh=event.vertices,
        )
        self.paths.append(Path(event.number, len(self.rounds) - 1, rule, event.vertices, step))

    def _added(self, event: events.Added) -> None:
        path, question = self.paths[-1], None
        self._random_picks = event.ranking is None
        if self._random_picks:
            text = f"{self.name(event.vertex)}, drawn at random. It {self.gain(event)}."
            if not path.joined and self.options.extension == "paper":
                text += " Only a base of rule 1 is filled at random; greedy fills the others."
        else:
            text = self.best_pick(event)
            # The first pick of a base is where we ask whether it will improve.
            if path.joined and not self._pick_asked:
                question, self._pick_asked = self.pick_question(event), True
        text = f"Base {path.number:,}: add {text}"
        step = self.say("add", text, fresh=(event.vertex,), question=question)
        path.joined.append((event.vertex, step))

    def _moves_skipped(self, vertices: Vertices) -> None:
        text = (
            "Skipped: the rest of this base's moves, "
            f"which lead to {phrases.vertices(len(vertices))}."
        )
        step = self.say("add", f"{text} {LEFT}", show=vertices)
        self.paths[-1].joined += [(vertex, step) for vertex in self.steps[step].added]
        self.paths[-1].left += [(vertex, step) for vertex in self.steps[step].removed]

    def _bases_skipped(self, count: int, switched: bool) -> None:
        log = self.rounds[-1]
        self._tried += count
        text = (
            f"Skipped: {phrases.counted(count, 'more base')}, too many to record. "
            "A faster form of the same search tried each, and none led to a smaller set."
        )
        if switched:
            log.switch = len(self.steps)
            text += " A random base came up twice, so the rest came in a fixed order."
        log.skips.append((self.say("skip", text, show=self.problem.forced), count))

    def _close(self, step: int, outcome: str) -> None:
        """End the current base's path, and put the question "will it improve?" at its start."""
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
                f"{picks}, made {way}. Will it beat the best set, of {log.upper}?",
                "choice",
                (0 if path.improved else 1,),
                # Not which vertices it adds: that may be the next question.
                f"It will {outcome}; step on to see how. {self.steps[path.step + 1].text}",
                choices=("Yes", "No"),
            )
            self.steps[path.step + 1] = replace(self.steps[path.step + 1], question=question)
