"""Choose the narrator for a run, and record it."""

from dataclasses import dataclass, field

from domset.algorithms.options import Options
from domset.control import Control
from domset.domination.question import Question
from domset.scene import Scene
from domset.trace.narrators.bds import BdsNarrator
from domset.trace.narrators.dbs import DbsNarrator
from domset.trace.narrators.greedy import GreedyNarrator
from domset.trace.narrators.msc import MscNarrator
from domset.trace.narrators.narrator import Narrator
from domset.trace.narrators.pair import side_by_side
from domset.trace.narrators.reduction import ReductionNarrator
from domset.trace.narrators.tree import TreeNarrator
from domset.trace.narrators.tree_rule import TreeRuleNarrator
from domset.trace.recording import Recording

NARRATORS = {
    "greedy": lambda scene, run: GreedyNarrator(scene, run.options),
    "bds": lambda scene, run: BdsNarrator(scene, run.options),
    "dbs": lambda scene, run: DbsNarrator(scene, run.options),
    "msc": lambda scene, run: MscNarrator(scene, run.options),
    "tree": lambda scene, run: TreeNarrator(scene, run.question),
    "tree_rule": lambda scene, run: TreeRuleNarrator(scene),
    "reduction": lambda scene, run: ReductionNarrator(scene),
}


@dataclass(frozen=True)
class RunRequest:
    """Which run to record: one of `NARRATORS`, with its settings."""

    algorithm: str
    options: Options = field(default_factory=Options)
    rival: Options | None = None  # a second setting of "dbs", to run beside the first
    question: Question = field(default_factory=Question)  # costs, pins and bans, for "tree"


def record_run(scene: Scene, request: RunRequest, control: Control) -> Recording:
    """Run an algorithm on a scene and return its steps.

    A `ValueError` says why the algorithm cannot take this graph. Of two settings side by side,
    each gets the whole time that `control` has.
    """
    if request.rival is None:
        narrator: Narrator = NARRATORS[request.algorithm](scene, request)
        return narrator.record(control)
    a, b = DbsNarrator(scene, request.options), DbsNarrator(scene, request.rival)
    seconds = control.seconds_left
    return side_by_side((a, b), (a.record(control), b.record(Control(seconds, control.cancel))))
