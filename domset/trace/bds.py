"""The sentences and questions of binary search."""

from typing import Any

from domset.algorithms import events
from domset.algorithms.options import Options
from domset.domination.solver import Result
from domset.scene import Scene
from domset.trace import phrases, pseudocode
from domset.trace.narrator import Narrator
from domset.trace.steps import Question, Trial


class BdsNarrator(Narrator):
    title = "Binary search"
    code = pseudocode.BDS

    def __init__(self, scene: Scene, options: Options) -> None:
        super().__init__(scene, options)
        self.trials: list[Trial] = []
        self._asked_in: Trial | None = None

    def after_bounds(self) -> str:
        if self.lower == self.upper:
            return "That meets U, so no trial is needed."
        return f"Start with low = {self.lower - 1:,}, too small, and high = {self.upper:,}, enough."

    def hear_search(self, event: events.Event) -> None:
        match event:
            case events.TrialBegan():
                self._began(event)
            case events.Added():
                self._picked("add", self.best_pick(event, "any other on its list"), event)
            case events.Swapped(removed, added):
                text = f"Swap {self.name(removed)} for {self.name(added.vertex)}, next on its list"
                self._picked("swap", f"{text}: {self.gain(added)}.", added, removed)
            case events.Pruned():
                self._pruned(event)
            case events.ListEnded(removed):
                text = "No candidate is left behind the latest pick"
                if removed is not None:
                    text = f"{self.name(removed)} was the last on its list"
                self._move("list_end", f"{text}, so {self._backing_up(removed)}.", removed)
            case events.TrialSkipped(built, tested):
                trial = self.trials[-1]
                shown = len(self.steps) - trial.step - 1
                trial.built, trial.tested, trial.skipped = built, tested, True
                text = (
                    "Skipped: this trial is too long to record past "
                    f"{phrases.counted(shown, 'move')}. "
                    "The fast kernel ran it from the start and "
                    f"built {phrases.counted(built, 'set')}."
                )
                self._move("skip", text, show=self.problem.forced)
            case events.TrialEnded():
                self._ended(event)

    def ending(self, result: Result) -> str:
        size = result.size
        if not result.optimal:
            reason = phrases.STOP_REASONS[result.stop_reason]
            cut = ""
            if self.trials and self.trials[-1].end is None:
                cut = f" in trial {len(self.trials)}, whose later moves are skipped"
            return (
                f"Stopped{cut}: {reason}. The best set found has size {size:,} and the lower "
                f"bound is {result.lower_bound:,}, so it is not proved smallest."
            )
        if not size:
            return "γ = 0: a graph with no vertices needs none."
        failed = any(trial.size == size - 1 for trial in self.trials if trial.end)
        proof = "a trial" if failed else "the lower bound"
        return (
            f"γ = {size}. The marked set dominates, "
            f"and {proof} proved that size {size - 1:,} is too small."
        )

    def summary(self, result: Result) -> str:
        built = phrases.counted(sum(trial.built for trial in self.trials), "set")
        trials = phrases.counted(len(self.trials), "trial")
        return f"L = {self.lower:,}, U = {self.upper:,} · {trials} · {built} built"

    def details(self) -> dict[str, Any]:
        return {"trials": self.trials}

    def _began(self, event: events.TrialBegan) -> None:
        size, forced = event.size, len(self.problem.forced)
        possible = phrases.choose(len(self.problem.candidates), size - forced)
        trial = Trial(size, event.low, event.high, possible, step=len(self.steps))
        trial.tested = int(size == forced)
        self.trials.append(trial)
        formula = f"ν = ⌊({event.low} + {event.high})/2⌋ = {size}"
        if size < forced:
            plan = f"The {forced} forced vertices are already too many."
        else:
            start = f"the {forced} forced" if forced else "the empty set"
            plan = f"Can a set of size {size} dominate? Start from {start}, with "
            plan += f"{phrases.counted(size - forced, 'pick')} to make."
        question = Question(
            f"low = {event.low} and high = {event.high}. Which size ν is tried next?",
            "number",
            (size,),
            f"Binary search tries the middle, rounded down: {formula}.",
        )
        text = f"Trial {len(self.trials)}: {formula}. {plan}"
        self._move("trial", text, show=self.problem.forced, question=question)

    def _picked(
        self, kind: str, text: str, added: events.Added, removed: int | None = None
    ) -> None:
        trial = self.trials[-1]
        trial.built += 1
        if len(self.members) + (removed is None) == trial.size:
            trial.tested += 1
            if added.missing:
                text += f" The set is full and misses {added.missing:,}."
        # Until its first swap, a trial's list holds every candidate that a student could name.
        is_fresh = kind == "add" and trial.built == len(self.members) + 1 - len(self.problem.forced)
        question = None
        if is_fresh and self._asked_in is not trial and frozenset(self.members) not in self.asked:
            question, self._asked_in = self.pick_question(added), trial
        self._move(
            kind,
            text,
            removed,
            fresh=(added.vertex,),
            ranking=added.ranking,
            span=1,
            question=question,
        )

    def _pruned(self, event: events.Pruned) -> None:
        window = event.ranking
        degrees = [degree for _, degree in window.entries[window.position :][: event.picks]]
        reach = f"{event.reach:,}"
        if 1 < len(degrees) <= 6 and sum(degrees) == event.reach:
            reach = f"{' + '.join(map(str, degrees))} = {reach}"
        text = "Prune: " if event.removed is None else f"Take {self.name(event.removed)} back. "
        text += (
            f"{phrases.counted(event.picks, 'more pick')} from this list can dominate at most "
            f"{reach} of the {event.missing:,} left, so {self._backing_up(event.removed)}."
        )
        self._move("prune", text, event.removed, ranking=window, span=event.picks)

    def _backing_up(self, removed: int | None) -> str:
        picks = len(self.members) - len(self.problem.forced) - (removed is not None)
        return "back up one level" if picks else "no choice of a first pick is left"

    def _ended(self, event: events.TrialEnded) -> None:
        trial = self.trials[-1]
        trial.built, trial.tested = event.built, event.tested
        if event.found is None:
            kind, fact = "failed", f"No set of size {trial.size} dominates."
            move = f"So {trial.size} is too small: low rises from {trial.low} to {trial.size}."
        else:
            trial.found = len(event.found)
            kind, fact = "found", f"A dominating set of size {trial.found} is found."
            move = f"So {trial.found} is enough: high falls from {trial.high} to {trial.found}."
        question = Question(
            f"{fact} Which bound moves?",
            "choice",
            (int(event.found is not None),),
            move,
            choices=("low", "high"),
        )
        trial.end = len(self.steps)
        shown = self.problem.forced if event.found is None else event.found
        self._move(kind, f"{fact} {move}", show=shown, question=question)

    def _move(self, kind: str, text: str, removed: int | None = None, **more: Any) -> None:
        trial = self.trials[-1]
        gone = () if removed is None else (removed,)
        self.say(kind, text, gone=gone, built=trial.built, tested=trial.tested, **more)
