"""Prove that a set is smallest, by finding a packing that is as large."""

from dataclasses import replace
from itertools import combinations

from domset.algorithms.problem import Vertices
from domset.domination.solver import solve
from domset.drawing.figure import Marking
from domset.homework.diagram import Diagram, map_of_level
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic, Value, Verdict
from domset.homework.topics.shared import sets

GAMMA = {1: 4, 2: 5, 3: 6}


def draw(dice: Dice, level: int) -> Exercise | None:
    gamma, diagram = GAMMA[level], map_of_level(dice, level)
    # Leaves are easy members of a packing, so at least two must be found among the others.
    if not diagram or len(diagram.problem.forced) > gamma - 2:
        return None
    is_tight = len(sets.largest_packing(diagram)) == gamma == solve(diagram.graph).size
    return pose(diagram, {}) if is_tight else None


def pose(diagram: Diagram, given: Given) -> Exercise:
    best, witnesses = sets.smallest_set(diagram), sets.largest_packing(diagram)
    groups = "; ".join(
        f"{diagram.names[vertex]} from {diagram.braced(diagram.closed[vertex])}"
        for vertex in witnesses
    )
    return Exercise(
        topic="proof",
        diagram=diagram,
        setting=f"The set {diagram.braced(best)} is dominating: every vertex is in it or next to "
        "a member. A packing is a set of vertices of which no two are neighbours or share a "
        "neighbour.",
        task=f"Prove that no smaller set dominates, by finding a packing of {len(witnesses)} "
        "vertices.",
        parts=(Part("packing", "Packing", "set"),),
        picture=diagram.plain_picture(),
        hint="Begin at the rim, with vertices that have few neighbours. Any two of your vertices "
        "must be at least three edges apart.",
        key=(witnesses,),
        solution=(
            f"A dominating set needs a member for {groups}.",
            f"These {len(witnesses)} groups do not overlap, so it has at least {len(witnesses)} "
            "members.",
        ),
        solved_picture=_picture(diagram, witnesses),
        short_form=ShortForm(
            "Which of these is a packing, and so proves that no smaller set dominates?"
        ),
    )


def judge(exercise: Exercise, values: tuple[Value, ...]) -> Verdict:
    diagram, (chosen,), needed = exercise.diagram, values, len(exercise.key[0])
    picture = _picture(diagram, chosen)
    for pair in combinations(chosen, 2):
        if shared := diagram.closed[pair[0]] & diagram.closed[pair[1]]:
            both = min(shared)
            sentence = (
                f"{diagram.names[both]} dominates both {diagram.listed(pair)}, so this is no "
                "packing."
            )
            return Verdict(0, sentence, sets.with_badges(picture, [both]))
    if len(chosen) == needed:
        return Verdict(1, "Right: each of these needs a member of its own.", picture)
    sentence = (
        f"This is a packing, but it proves only {len(chosen)} of the {needed} members necessary."
    )
    return Verdict(0.5 if len(chosen) == needed - 1 else 0, sentence, picture)


def _picture(diagram: Diagram, witnesses: Vertices) -> Marking:
    """Mark each vertex of a packing, and shade what can dominate it."""
    stars = [[(vertex, near) for near in sorted(diagram.closed[vertex])] for vertex in witnesses]
    return replace(diagram.plain_picture(dict.fromkeys(witnesses, "witness")), shades=stars)


TOPIC = Topic(
    "proof",
    "Why no smaller set?",
    "a packing, which proves that a set is smallest",
    "Half marks for a packing with one vertex too few.",
    draw,
    pose,
    judge,
    asks_for_working=True,
)
