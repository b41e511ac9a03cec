"""Follow binary search on the size of the set.

The question states the range to search. On graphs this small, the range between the lower bound and
greedy's set is so narrow that the sizes could be guessed without the graph.
"""

from domset.algorithms.bds.stepper import halving_steps
from domset.algorithms.events import TrialBegan
from domset.control import Control
from domset.domination.solver import solve
from domset.homework.diagram import Diagram, map_of_level
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic, Value, Verdict
from domset.homework.topics.shared import sets

TRIALS = {1: 2, 2: 3, 3: 3}
MOST_ABOVE = 4  # how far above γ the range may end
SECONDS = 10  # reached only if a key was edited to hold a hard graph


def draw(dice: Dice, level: int) -> Exercise | None:
    if not (diagram := map_of_level(dice, level)):
        return None
    gamma = len(sets.largest_packing(diagram))
    if solve(diagram.graph).size != gamma:
        return None
    given = {"low": dice.below(gamma - 1), "high": gamma + dice.below(MOST_ABOVE + 1)}
    sizes = [trial.size for trial in _trials(diagram, given)]
    # A trial above γ may stumble on a smaller set, after which the sizes would depend on luck.
    return pose(diagram, given) if len(sizes) == TRIALS[level] and max(sizes) <= gamma else None


def pose(diagram: Diagram, given: Given) -> Exercise:
    trials, best = _trials(diagram, given), sets.smallest_set(diagram)
    sizes, gamma = tuple(trial.size for trial in trials), len(best)
    steps = [
        f"low = {trial.low} and high = {trial.high}, so try {trial.size}: "
        + ("enough." if trial.size >= gamma else "too few.")
        for trial in trials
    ]
    return Exercise(
        topic="bds",
        diagram=diagram,
        given=given,
        setting="Binary search looks for γ, the size of a smallest dominating set. It knows that "
        f"the size low = {trials[0].low} is too few, and high = {trials[0].high} is enough. "
        "It tries the size (low + high)/2, rounded down. If a set of that size dominates, the size "
        "becomes high, and otherwise low. It stops when high = low + 1.",
        task="List the sizes that it tries, in order, and give γ.",
        parts=(Part("sizes", "Sizes, in order", "numbers"), Part("gamma", "γ", "number")),
        picture=diagram.plain_picture(),
        hint="Find γ first. A size is then enough exactly if it is γ or more.",
        key=(sizes, gamma),
        solution=(
            f"{diagram.braced(best)} dominates. {sets.why_none_is_smaller(diagram, gamma)}",
            *steps,
            f"Now low = {gamma - 1} and high = {gamma}, so γ = {gamma}.",
        ),
        solved_picture=diagram.picture_of(best),
        short_form=ShortForm("Which sizes does it try, in order?"),
        outcome=gamma,
    )


def judge(exercise: Exercise, values: tuple[Value, ...]) -> Verdict:
    (sizes, gamma), (given_sizes, given_gamma) = exercise.key, values
    faults = []
    if given_sizes != sizes:
        outcomes = [f"{size} ({'enough' if size >= gamma else 'too few'})" for size in sizes]
        faults.append(f"The search tries {', then '.join(outcomes)}.")
    if given_gamma != gamma:
        faults.append(f"γ is {gamma}.")
    return Verdict(1 - len(faults) / 2, " ".join(faults) or "Right.", exercise.solved_picture)


def _trials(diagram: Diagram, given: Given) -> list[TrialBegan]:
    """Run binary search on the given range, and return its trials."""
    low, high = given["low"], min(given["high"], len(diagram.names))
    events = halving_steps(diagram.problem, low, high, True, Control(SECONDS), moves=0)
    return [event for event in events if isinstance(event, TrialBegan)]


TOPIC = Topic(
    "bds",
    "Binary search",
    "the sizes that binary search tries, and γ",
    "Half of the mark is for the sizes, and half for γ.",
    draw,
    pose,
    judge,
    asks_for_working=True,
)
