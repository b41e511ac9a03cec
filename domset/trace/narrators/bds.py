"""The sentences and questions of binary search."""

from typing import Any

from domset.algorithms import events
from domset.algorithms.options import Options
from domset.domination.solver import Result
from domset.scene import Scene
from domset.trace import phrases, pseudocode
from domset.trace.narrators.narrator import Narrator
from domset.trace.steps import Node, Question, Trial


class BdsNarrator(Narrator):
    title = "Binary search"
    code = pseudocode.BDS

    def __init__(self, scene: Scene, options: Options) -> None:
        super().__init__(scene, options)
        self.trials: list[Trial] = []
        self.nodes: list[Node] = []
        self._path: list[int] = []  # the nodes from the trial's root to the latest pick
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
                self._grow("back", "", removed)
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
                del self._path[1:]
                self._grow("skip", "")
                self._move("skip", text, show=self.problem.forced)
            case events.TrialCut(built, tested, in_batches):
                trial = self.trials[-1]
                trial.is_cut, trial.skipped = True, in_batches
                # The kernel starts afresh, and may be stopped before it has caught up.
                trial.built, trial.tested = max(trial.built, built), max(trial.tested, tested)
            case events.TrialEnded():
                self._ended(event)

    def finish(self, result: Result) -> None:
        if not self.trials:
            return super().finish(result)
        trial = self.trials[-1]
        if trial.is_cut:
            trial.end = len(self.steps)
            trial.found = result.size if result.size <= trial.size else None
            del self._path[1:]
            if trial.skipped:
                self._grow("skip", "")
            if trial.found is not None:
                self._grow("found", str(trial.found))
        self._move("done", self.ending(result), show=self.scene.numbers(result.vertices))

    def ending(self, result: Result) -> str:
        size = result.size
        if not result.optimal:
            reason = phrases.STOP_REASONS[result.stop_reason]
            stop = f"Stopped: {reason}."
            if self.trials and (trial := self.trials[-1]).is_cut:
                recorded = self.steps[-1].built
                stop = f"Stopped in trial {len(self.trials)}: {reason} after "
                stop += phrases.counted(trial.built, "set")
                stop += f" ({recorded:,} of them recorded)" * (recorded < trial.built)
                verdict = "undecided" if trial.found is None else "shown to be enough"
                stop += f", with size {trial.size:,} {verdict}."
            return (
                f"{stop} The best set found has size {size:,} and the lower "
                f"bound is {result.lower_bound:,}, so it is not proved smallest."
            )
        if not size:
            return "γ = 0: a graph with no vertices needs none."
        failed = any(trial.size == size - 1 for trial in self.trials if not trial.is_cut)
        proof = "a trial" if failed else "the lower bound"
        return (
            f"γ = {size}. The marked set dominates, "
            f"and {proof} proved that size {size - 1:,} is too small."
        )

    def summary(self, result: Result) -> str:
        built = phrases.counted(sum(trial.built for trial in self.trials), "set")
        trials = phrases.counted(len(self.trials), "trial")
        stop = f" · {phrases.STOP_REASONS[result.stop_reason]}" * (not result.optimal)
        return f"L = {self.lower:,}, U = {self.upper:,} · {trials} · {built} built{stop}"

    def details(self) -> dict[str, Any]:
        return {"trials": self.trials, "nodes": self.nodes}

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
        self._path = []
        self._grow("root", f"ν = {size}")
        self._move("trial", text, show=self.problem.forced, question=question)

    def _picked(
        self, kind: str, text: str, added: events.Added, removed: int | None = None
    ) -> None:
        trial = self.trials[-1]
        trial.built += 1
        is_full = len(self.members) + (removed is None) == trial.size
        self._grow(kind, self.name(added.vertex), removed, is_full and added.missing > 0)
        if is_full:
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
        self._grow("prune", "", event.removed)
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
        if event.found is None:
            del self._path[1:]
        else:
            self._grow("found", str(trial.found))
        shown = self.problem.forced if event.found is None else event.found
        self._move(kind, f"{fact} {move}", show=shown, question=question)

    def _grow(
        self, kind: str, label: str, removed: int | None = None, is_dead: bool = False
    ) -> None:
        """Hang a node under the latest pick, once `removed` is taken back."""
        if self._path and self.nodes[self._path[-1]].kind in ("prune", "back"):
            self._path.pop()
        if removed is not None:
            self._path.pop()
        parent = self._path[-1] if self._path else None
        self._path.append(len(self.nodes))
        self.nodes.append(Node(parent, kind, label, len(self.steps), is_dead))

    def _move(self, kind: str, text: str, removed: int | None = None, **more: Any) -> None:
        trial = self.trials[-1]
        gone = () if removed is None else (removed,)
        counts: dict[str, Any] = {
            "built": trial.built,
            "tested": trial.tested,
            "node": self._path[-1],
        }
        self.say(kind, text, gone=gone, **counts, **more)
