"""Find a smallest total, independent or connected set, where a plain smallest set will not do.

The level chooses the kind, so that all variants of a homework ask for the same one.
"""

from domset.domination.question import Kind
from domset.domination.solver import solve
from domset.homework.diagram import Diagram, random_map
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic, Value, Verdict
from domset.homework.topics.shared import sets

# For each level: the kind, the vertices and edges of the map, and the size of the answer.
LEVELS = {1: ("total", 11, 14, 4), 2: ("independent", 14, 16, 5), 3: ("connected", 15, 20, 6)}
MEANINGS = {
    "total": "every member, too, is next to another member",
    "independent": "no two members are neighbours",
    "connected": "you can walk between any two members without leaving the set",
}
HINTS = {
    "total": "Members come in groups of two or more neighbours. Try to dominate with pairs.",
    "independent": "Two neighbours that would both be useful cannot both be members. Keep one, and "
    "replace the other by some of its neighbours.",
    "connected": "A vertex whose removal would cut the graph in two must be a member. Begin with "
    "those, and join them up.",
}


def draw(dice: Dice, level: int) -> Exercise | None:
    name, order, edges, size = LEVELS[level]
    diagram = random_map(dice, order, edges - 1 + dice.below(3))
    if not diagram or solve(diagram.graph).size >= size:
        return None
    is_wanted = solve(diagram.graph, **vars(_kind(name))).size == size
    return pose(diagram, {"kind": name}) if is_wanted else None


def pose(diagram: Diagram, given: Given) -> Exercise:
    name = given["kind"]
    meaning = MEANINGS[name]
    best, plain = sets.smallest_set(diagram, _kind(name)), sets.smallest_set(diagram)
    solution = [
        f"{diagram.braced(best)} dominates, and {meaning}.",
        f"A search of all sets of {len(best) - 1} finds no {name} dominating set.",
    ]
    if fault := sets.fault_of(diagram, plain, _kind(name)):
        solution.append(
            f"{diagram.braced(plain)} dominates with {len(plain)}, but will not do. "
            f"{fault.sentence}"
        )
    return Exercise(
        topic="kinds",
        diagram=diagram,
        given=given,
        setting=f"{sets.DOMINATING} It is {name} if {meaning}.",
        task=f"Find a smallest {name} dominating set.",
        parts=(Part("set", "Dominating set", "set"),),
        picture=diagram.plain_picture(),
        hint=HINTS[name],
        key=(best,),
        solution=tuple(solution),
        solved_picture=diagram.picture_of(best),
        short_form=ShortForm(
            f"Which of these is a smallest {name} dominating set?", tempting=plain
        ),
    )


def judge(exercise: Exercise, values: tuple[Value, ...]) -> Verdict:
    return sets.judge_smallest(exercise, values[0], _kind(exercise.given["kind"]))


def _kind(name: str) -> Kind:
    return Kind(name == "total", name == "independent", name == "connected")


TOPIC = Topic(
    "kinds",
    "Another kind of domination",
    "a smallest total (level 1), independent (2) or connected (3) set",
    sets.ONE_TOO_MANY,
    draw,
    pose,
    judge,
)
