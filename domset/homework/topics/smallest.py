"""Find a smallest dominating set, on a graph where greedy does not."""

from domset.algorithms.greedy import greedy_set
from domset.domination.solver import solve
from domset.homework.diagram import Diagram, map_of_level
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic, Value, Verdict
from domset.homework.topics.shared import picks, sets

GAMMA = {1: 3, 2: 4, 3: 5}


def draw(dice: Dice, level: int) -> Exercise | None:
    gamma, diagram = GAMMA[level], map_of_level(dice, level)
    if not diagram or picks.fewest_picks(diagram) != gamma + 1:
        return None
    if len(greedy_set(diagram.problem)) == gamma or len(sets.largest_packing(diagram)) != gamma:
        return None
    return pose(diagram, {}) if solve(diagram.graph).size == gamma else None


def pose(diagram: Diagram, given: Given) -> Exercise:
    best, greedy = sets.smallest_set(diagram), tuple(sorted(greedy_set(diagram.problem)))
    solution = [f"{diagram.braced(best)} dominates.", sets.why_none_is_smaller(diagram, len(best))]
    if len(greedy) > len(best):
        solution.append(
            f"Greedy, which always takes the vertex that helps most, needs {len(greedy)}: "
            f"{diagram.braced(greedy)}."
        )
    return Exercise(
        topic="smallest",
        diagram=diagram,
        setting=sets.DOMINATING,
        task="Find a dominating set with as few vertices as possible.",
        parts=(Part("set", "Smallest set", "set"),),
        picture=diagram.plain_picture(),
        hint="Begin with the vertices that have few neighbours, since few choices dominate them. "
        "The vertex with most neighbours may be a trap.",
        key=(best,),
        solution=tuple(solution),
        solved_picture=diagram.picture_of(best),
        short_form=ShortForm("Which of these is a smallest dominating set?", tempting=greedy),
    )


def judge(exercise: Exercise, values: tuple[Value, ...]) -> Verdict:
    return sets.judge_smallest(exercise, values[0])


TOPIC = Topic(
    "smallest", "A smallest set", "a smallest dominating set", sets.ONE_TOO_MANY, draw, pose, judge
)
