"""Find a dominating set that is minimal but not smallest."""

from dataclasses import replace

from domset.algorithms.growing_set import GrowingSet
from domset.domination.optima import minimal_sets
from domset.domination.solver import solve
from domset.homework.diagram import Diagram, map_of_level
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic, Value, Verdict
from domset.homework.topics.shared import sets

GAMMA = {1: 3, 2: 4, 3: 5}


def draw(dice: Dice, level: int) -> Exercise | None:
    diagram = map_of_level(dice, level)
    if not diagram or solve(diagram.graph).size != GAMMA[level]:
        return None
    has_larger = any(len(found) > GAMMA[level] for found in minimal_sets(diagram.graph))
    return pose(diagram, {}) if has_larger else None


def pose(diagram: Diagram, given: Given) -> Exercise:
    best = sets.smallest_set(diagram)
    larger = (found for found in minimal_sets(diagram.graph) if len(found) > len(best))
    _, members = min((len(found), diagram.in_order(found)) for found in larger)
    losses = []
    for member in members:
        others = diagram.undominated(set(members) - {member}) - {member}
        losses.append(
            f"{diagram.names[member]} for {diagram.names[min(others)] if others else 'itself'}"
        )
    return Exercise(
        topic="minimal",
        diagram=diagram,
        setting=f"{sets.DOMINATING} It is minimal if it stops dominating when any one member is "
        f"taken away. The smallest dominating sets of this graph have {len(best)} vertices.",
        task=f"Find a minimal dominating set with more than {len(best)} vertices.",
        parts=(Part("set", "Minimal set", "set"),),
        picture=diagram.plain_picture(),
        hint="Choose badly on purpose: keep taking a vertex that is not yet dominated and has few "
        "neighbours. Each such member is needed, if only for itself.",
        key=(members,),
        solution=(
            f"{diagram.braced(members)} dominates, and has {len(members)} vertices.",
            f"Every member is needed to dominate some vertex: {'; '.join(losses)}.",
        ),
        solved_picture=diagram.picture_of(members),
        short_form=ShortForm(
            "Which of these is a minimal dominating set, but not a smallest one?", tempting=best
        ),
    )


def judge(exercise: Exercise, values: tuple[Value, ...]) -> Verdict:
    diagram, (members,) = exercise.diagram, values
    if fault := sets.fault_of(diagram, members):
        return fault
    picture, cover = diagram.picture_of(members), GrowingSet(diagram.problem, members)
    if spare := [member for member in members if cover.is_redundant(member)]:
        sentence = (
            f"The set still dominates without {diagram.names[spare[0]]}, so it is not minimal."
        )
        return Verdict(0, sentence, replace(picture, badges={spare[0]: "redundant"}))
    if len(members) == solve(diagram.graph).size:
        return Verdict(0.5, "The set is minimal, but it is also a smallest one.", picture)
    return Verdict(1, "Right: every member is needed, and yet a smaller set exists.", picture)


TOPIC = Topic(
    "minimal",
    "Minimal is not smallest",
    "a dominating set that is minimal but not smallest",
    "Half marks for a minimal set that is also a smallest one.",
    draw,
    pose,
    judge,
)
