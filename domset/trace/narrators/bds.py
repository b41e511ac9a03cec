"""The sentences and questions of binary search."""

from typing import Any

from domset.algorithms import events
from domset.algorithms.bds.stepper import bds_steps
from domset.algorithms.options import Options
from domset.domination.solver import Algorithm, Result, as_algorithm
from domset.scene import Scene
from domset.text import shortened
from domset.trace import phrases
from domset.trace.narrators.opening import SearchNarrator
from domset.trace.recording import BdsDetails
from domset.trace.steps import Node, Question, Trial


class BdsNarrator(SearchNarrator):
    algorithm = "bds"
    title = "Binary search"
    introduction = (
        "Binary search finds γ, the size of a smallest dominating set. It asks “are this many "
        "vertices enough?”, and each answer halves the range that γ can lie in. First, greedy "
        "finds a set that is enough."
    )
    code = (
        (("forced",), 0, "take the forced vertices"),
        (("greedy", "trim", "greedy_end"), 0, "high ← the size of greedy's set"),
        (("bounds",), 0, "low ← the lower bound − 1"),
        ((), 0, "while some size lies between them:"),
        (("trial", "skip"), 1, "try the middle size:"),
        (("add",), 2, "add the best vertex on the list"),
        (("swap",), 2, "if that fails: swap it for the next"),
        (("prune",), 2, "if the picks left are too few, or"),
        (("list_end",), 2, "the list is used up: backtrack"),
        (("found",), 1, "if a set dominates: high ← its size"),
        (("failed",), 1, "if none does: low ← the size tried"),
        (("done",), 0, "γ is high"),
    )

    def __init__(self, scene: Scene, options: Options) -> None:
        super().__init__(scene, options)
        self.trials: list[Trial] = []
        self.nodes: list[Node] = []
        self._path: list[int] = []  # the nodes from the trial's root to the latest pick
        self._asked_in: Trial | None = None

    def search(self, moves: int) -> Algorithm:
        return as_algorithm(bds_steps, moves, self.hear)

    def after_bounds(self) -> str:
        if self.lower == self.upper:
            return "Greedy's set is that small already, so there is no size left to try."
        return f"So low = {self.lower - 1:,} is too few, and high = {self.upper:,} is enough."

    def hear_search(self, event: events.Event) -> None:
        match event:
            case events.TrialBegan():
                self._began(event)
            case events.Added():
                text = f"Add {self.best_pick(event, 'any other on the list')}"
                self._picked("add", text, event)
            case events.Swapped(removed, added):
                text = (
                    f"{self.name(removed)} led nowhere, so swap it for the next on the list, "
                    f"{self.name(added.vertex)}. It {self.gain(added)}."
                )
                self._picked("swap", text, added, removed)
            case events.Pruned():
                self._pruned(event)
            case events.ListEnded(removed):
                text = "The list for the next pick is empty"
                if removed is not None:
                    text = f"{self.name(removed)} led nowhere, and was the last on its list"
                self._grow("back", "", removed)
                self._move("list_end", f"{text}, so {self._backing_up(removed)}.", removed)
            case events.TrialSkipped(built, tested):
                trial = self.trials[-1]
                shown = len(self.steps) - trial.step - 1
                trial.built, trial.tested, trial.skipped = built, tested, True
                text = (
                    "Skipped: this trial is too long to record past "
                    f"{phrases.counted(shown, 'move')}. "
                    "A faster form of the same search ran it to its end, and "
                    f"built {phrases.counted(built, 'set')}."
                )
                del self._path[1:]
                self._grow("skip", "")
                self._move("skip", text, show=self.problem.forced)
            case events.TrialCut(built, tested, was_batched):
                trial = self.trials[-1]
                trial.is_cut, trial.skipped = True, was_batched
                # The batched search starts afresh, and may be stopped before it has caught up.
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
            return f"{stop} {self.unproved(result)}"
        if not size:
            return "γ = 0: a graph with no vertices needs none."
        failed = any(trial.size == size - 1 for trial in self.trials if not trial.is_cut)
        return (
            f"γ = {size}. The marked set of {size:,} dominates, and "
            f"{'a trial' if failed else 'the lower bound'} proved that {size - 1:,} is too few. "
            "No size lies between the two, so the search stops."
        )

    def summary(self, result: Result) -> str:
        built = phrases.counted(sum(trial.built for trial in self.trials), "set")
        stop = f"; {phrases.STOP_REASONS[result.stop_reason]}" * (not result.optimal)
        return f"{phrases.counted(len(self.trials), 'trial')}, {built} built{stop}"

    def details(self) -> BdsDetails:
        return BdsDetails(self.trials, self.nodes)

    def _began(self, event: events.TrialBegan) -> None:
        size, forced = event.size, len(self.problem.forced)
        possible = phrases.choices(len(self.problem.candidates), size - forced)
        trial = Trial(size, event.low, event.high, possible, step=len(self.steps))
        trial.tested = int(size == forced)
        self.trials.append(trial)
        middle = f"Halfway between low = {event.low} and high = {event.high}"
        middle += f"{', rounded down,' * ((event.low + event.high) % 2)} is {size}."
        if size < forced:
            plan = f"The {forced} forced vertices are already too many."
        else:
            start = f"the {forced} forced" if forced else "nothing"
            plan = f"Can {phrases.vertices(size)} dominate? Start from {start}, with "
            plan += f"{phrases.counted(size - forced, 'pick')} to make."
        question = Question(
            f"low = {event.low} is too few and high = {event.high} is enough. "
            "Which size is tried next?",
            "number",
            (size,),
            f"Binary search tries the middle. {middle}",
        )
        text = f"Trial {len(self.trials)}. {middle} {plan}"
        self._path = []
        self._grow("root", f"size {size}")
        self._move("trial", text, show=self.problem.forced, question=question)

    def _picked(
        self, kind: str, text: str, added: events.Added, removed: int | None = None
    ) -> None:
        trial = self.trials[-1]
        trial.built += 1
        is_full = len(self.members) + (removed is None) == trial.size
        self._grow(
            kind, shortened(self.scene.names[added.vertex]), removed, is_full and added.missing > 0
        )
        if is_full:
            trial.tested += 1
            if added.missing:
                text += f" All {trial.size} are picked, and {added.missing:,} left undominated."
        # Until its first swap, a trial's list holds every candidate that a student could name.
        is_fresh = kind == "add" and trial.built == len(self.members) + 1 - len(self.problem.forced)
        question = None
        if is_fresh and self._asked_in is not trial and frozenset(self.members) not in self.asked:
            question, self._asked_in = self.pick_question(added), trial
            self.asked.add(frozenset(self.members))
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
        text = "" if event.removed is None else f"Take {self.name(event.removed)} back. "
        best = "The best vertex" if event.picks == 1 else f"The best {event.picks:,} vertices"
        text += (
            f"With {phrases.counted(event.picks, 'pick')} left, this cannot work. {best} not yet "
            f"tried would dominate at most {reach} of the {event.missing:,} left, "
            f"so {self._backing_up(event.removed)}."
        )
        self._grow("prune", "", event.removed)
        self._move("prune", text, event.removed, ranking=window, span=event.picks)

    def _backing_up(self, removed: int | None) -> str:
        picks = len(self.members) - len(self.problem.forced) - (removed is not None)
        return "backtrack to the pick before" if picks else "this size has no choice left to try"

    def _ended(self, event: events.TrialEnded) -> None:
        trial = self.trials[-1]
        trial.built, trial.tested = event.built, event.tested
        if event.found is None:
            kind, fact = "failed", f"No set of {phrases.vertices(trial.size)} dominates."
            move = f"That size is too small, so low rises from {trial.low} to {trial.size}."
        else:
            trial.found = len(event.found)
            kind, fact = "found", f"A set of {phrases.vertices(trial.found)} dominates."
            move = f"That size is enough, so high falls from {trial.high} to {trial.found}."
        question = Question(
            f"{fact} Which moves: low, the size that is too few, or high, the size that is enough?",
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
        """Add a node to the search tree under the latest pick, once `removed` is taken back."""
        if self._path and self.nodes[self._path[-1]].kind in ("prune", "back"):
            self._path.pop()
        if removed is not None:
            self._path.pop()
        parent = self._path[-1] if self._path else None
        self._path.append(len(self.nodes))
        self.nodes.append(Node(parent, kind, label, len(self.steps), is_dead))

    def _move(self, kind: str, text: str, removed: int | None = None, **more: Any) -> None:
        """Add a step of the current trial, with its counts and its place in the tree."""
        trial = self.trials[-1]
        gone = () if removed is None else (removed,)
        counts: dict[str, Any] = {
            "built": trial.built,
            "tested": trial.tested,
            "node": self._path[-1],
        }
        self.say(kind, text, gone=gone, **counts, **more)
