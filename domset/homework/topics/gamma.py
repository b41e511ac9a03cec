"""Give γ, on a graph where a packing lets a student be sure of it."""

from domset.homework.diagram import Diagram, map_of_level
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic
from domset.homework.topics.shared import numbers, sets

TASK = "What is γ, the number of vertices in a smallest dominating set?"
GAMMAS = {1: (3, 4, 5), 2: (3, 4, 5), 3: (4, 5, 6)}


def draw(dice: Dice, level: int) -> Exercise | None:
    diagram = map_of_level(dice, level)
    if not diagram or (least := len(sets.largest_packing(diagram))) not in GAMMAS[level]:
        return None
    exercise = pose(diagram, {})
    return exercise if exercise.key == (least,) else None


def pose(diagram: Diagram, given: Given) -> Exercise:
    best = sets.smallest_set(diagram)
    return Exercise(
        topic="gamma",
        diagram=diagram,
        setting=sets.DOMINATING,
        task=TASK,
        parts=(Part("gamma", "γ", "number"),),
        picture=diagram.plain_picture(),
        hint="Find a small dominating set. Then look for equally many vertices that lie so far "
        "apart that no vertex dominates two of them.",
        key=(len(best),),
        solution=(
            f"{diagram.braced(best)} dominates, so {len(best)} vertices are enough.",
            sets.why_none_is_smaller(diagram, len(best)),
        ),
        solved_picture=diagram.picture_of(best),
        short_form=ShortForm(TASK),
        outcome=len(best),
    )


TOPIC = Topic(
    "gamma",
    "The number γ",
    "γ, the size of a smallest dominating set",
    "There are no part marks.",
    draw,
    pose,
    numbers.judge_numbers,
)
