"""Turn a dominating set of the reduction's new graph back into a vertex cover of the old one."""

import math
from dataclasses import replace
from itertools import product

from domset.algorithms.problem import Vertices
from domset.algorithms.reduction import Reduction
from domset.domination.optima import minimum_sets
from domset.drawing.figure import Marking
from domset.drawing.looks import Point
from domset.homework.diagram import Diagram, random_map
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic, Value, Verdict

SIZES = {1: (9, (8, 9)), 2: (10, (10,)), 3: (10, (11, 12))}  # old vertices, and counts of old edges
SWAPS = {1: 1, 2: 2, 3: 2}  # added vertices in the given set
ASIDE = 0.6  # how far an added vertex stands from the middle of its edge, whose length is 2
CLEARANCE = 0.5  # two added vertices in one triangle of the grid would be closer


def draw(dice: Dice, level: int) -> Exercise | None:
    order, sizes = SIZES[level]
    if not (old := random_map(dice, order, dice.choice(sizes))):
        return None
    if not (points := _with_added_points(old, dice)):
        return None
    diagram = Diagram.lettered(Reduction.of(old.problem).graph().edges, points)
    smallest = sorted(map(diagram.in_order, minimum_sets(diagram.graph)))
    fitting = [found for found in smallest if sum(v >= order for v in found) == SWAPS[level]]
    if not fitting:
        return None
    given = {"added": list(diagram.names[order:]), "set": diagram.named(dice.choice(fitting))}
    return pose(diagram, given)


def pose(diagram: Diagram, given: Given) -> Exercise:
    names, members, reduction = (
        diagram.names,
        diagram.numbered(given["set"]),
        _reduction(diagram, given),
    )
    cover = tuple(sorted(reduction.cover_for(members)))
    swaps = [
        f"{names[added]} was added for the edge "
        f"{'–'.join(diagram.named(reduction.edge_of(added)))}. Either end can replace it; take "
        f"{names[reduction.edge_of(added)[0]]}."
        for added in members
        if added in reduction.added
    ]
    states = dict.fromkeys(reduction.added, "added")
    states |= {vertex: "added_member" if vertex in states else "member" for vertex in members}
    return Exercise(
        topic="reduction",
        diagram=diagram,
        given=given,
        setting=f"The old graph has the vertices {names[0]} to {names[len(reduction.kept) - 1]}. "
        "For each of its edges a diamond was added, joined to both ends. A vertex cover of the "
        "old graph is a set of old vertices that touches every old edge. The set "
        f"{diagram.braced(members)} dominates the new graph.",
        task="List the whole vertex cover that this set stands for, once its added vertices are "
        "swapped for old ones.",
        parts=(Part("cover", "Vertex cover", "set"),),
        picture=diagram.plain_picture(states),
        hint="Keep the old vertices of the set. An added vertex dominates nothing that an end of "
        "its edge would not dominate too.",
        key=(cover,),
        solution=(
            *swaps,
            f"{diagram.braced(cover)} still dominates every added vertex, so it holds an end of "
            "every old edge.",
        ),
        solved_picture=_picture(diagram, reduction, cover),
        short_form=ShortForm(
            "Which of these is a vertex cover that this set stands for?", vertices=reduction.kept
        ),
    )


def judge(exercise: Exercise, values: tuple[Value, ...]) -> Verdict:
    diagram, (cover,) = exercise.diagram, values
    reduction, members = (
        _reduction(diagram, exercise.given),
        diagram.numbered(exercise.given["set"]),
    )
    picture = _picture(diagram, reduction, cover)
    if added := [vertex for vertex in cover if vertex in reduction.added]:
        return Verdict(0, f"{diagram.names[added[0]]} is not a vertex of the old graph.", picture)
    if missed := picture.lines.get("uncovered"):
        return Verdict(0, f"The edge {'–'.join(diagram.named(missed[0]))} is not covered.", picture)
    options = [reduction.edge_of(v) if v in reduction.added else (v,) for v in members]
    if any(set(choice) == set(cover) for choice in product(*options)):
        return Verdict(1, "Right: each added vertex gave way to an end of its edge.", picture)
    if len(cover) > len(members):
        return Verdict(
            0,
            f"This cover has {len(cover)} vertices, and the given set only {len(members)}.",
            picture,
        )
    sentence = (
        "This is a vertex cover, but it does not come from the given set by swapping added "
        "vertices."
    )
    return Verdict(0.5, sentence, picture)


def _reduction(diagram: Diagram, given: Given) -> Reduction:
    """Recover the reduction from its new graph, in which the added vertices come last."""
    order = len(diagram.names) - len(given["added"])
    return Reduction(
        tuple(range(order)), tuple(edge for edge in diagram.edges if max(edge) < order)
    )


def _picture(diagram: Diagram, reduction: Reduction, cover: Vertices) -> Marking:
    """Mark a would-be vertex cover, and the old edges that it misses."""
    states = dict.fromkeys(reduction.added, "added") | dict.fromkeys(cover, "covering")
    missed = [edge for edge in reduction.edges if not set(edge) & set(cover)]
    return replace(diagram.plain_picture(states), lines={"uncovered": missed} if missed else {})


def _with_added_points(old: Diagram, dice: Dice) -> list[Point] | None:
    """Place a vertex beside each edge, in a triangle of the grid of its own, so that none cross."""
    points = list(old.points)
    for u, v in old.edges:
        (x, y), (other_x, other_y) = points[u], points[v]
        across = (y - other_y) * ASIDE / 2, (other_x - x) * ASIDE / 2
        sides = [
            (
                round((x + other_x) / 2 + sign * across[0], 2),
                round((y + other_y) / 2 + sign * across[1], 2),
            )
            for sign in dice.shuffled((1, -1))
        ]
        free = [
            side
            for side in sides
            if all(math.dist(side, point) > CLEARANCE for point in points[len(old.points) :])
        ]
        if not free:
            return None
        points.append(free[0])
    return points


TOPIC = Topic(
    "reduction",
    "The reduction from vertex cover",
    "the vertex cover that a dominating set stands for",
    "Half marks for any other vertex cover that is no larger.",
    draw,
    pose,
    judge,
    asks_for_working=True,
)
