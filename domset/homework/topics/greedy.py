"""Run greedy by hand.

The graphs have no leaves and no pick turns out redundant, so that the textbook's greedy and the
one on the Greedy page make the same moves.
"""

from domset.algorithms.greedy import greedy_steps
from domset.homework.diagram import Diagram, map_of_level
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic, Value, Verdict
from domset.homework.topics.shared import picks

PICKS = {1: 4, 2: 5, 3: 6}


def draw(dice: Dice, level: int) -> Exercise | None:
    diagram = map_of_level(dice, level, leaves=False)
    if not diagram or picks.fewest_picks(diagram) != PICKS[level]:
        return None
    return pose(diagram, {}) if len(list(greedy_steps(diagram.problem))) == PICKS[level] else None


def pose(diagram: Diagram, given: Given) -> Exercise:
    made = picks.additions(greedy_steps(diagram.problem))
    order = tuple(pick.vertex for pick in made)
    return Exercise(
        topic="greedy",
        diagram=diagram,
        setting=f"A vertex dominates itself and its neighbours. Greedy {picks.RULE}. It stops "
        "when all are dominated. In a tie, any choice is right.",
        task="List greedy's picks in order.",
        parts=(Part("picks", "Picks, in order", "order"),),
        picture=diagram.plain_picture(),
        hint="After each pick, cross out what it dominates. Then count again, for every vertex: "
        "one that is crossed out may still be picked.",
        key=(order,),
        solution=tuple(picks.told(diagram, pick) for pick in made),
        solved_picture=picks.picture_of_picks(diagram, order),
        short_form=ShortForm("Which of these could be greedy's picks, in order?"),
    )


def judge(exercise: Exercise, values: tuple[Value, ...]) -> Verdict:
    return picks.judge_picks(exercise.diagram, values[0])


TOPIC = Topic(
    "greedy",
    "Greedy",
    "greedy's picks, in order",
    "The picks before the first slip earn their share of the mark.",
    draw,
    pose,
    judge,
    asks_for_working=True,
)
