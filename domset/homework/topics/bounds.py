"""Work out the four lower bounds on γ, and the best of them."""

from dataclasses import replace
from itertools import pairwise

import networkx as nx

from domset.algorithms.bounds import bounds
from domset.algorithms.options import LOWER_BOUNDS
from domset.homework.diagram import MAP_SIZES, Diagram, random_map
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic
from domset.homework.topics.shared import numbers

LABELS = ("Degree bound", "Radius bound", "Diameter bound", "No. of supports")


def draw(dice: Dice, level: int) -> Exercise | None:
    order = MAP_SIZES[level][0]
    diagram = random_map(dice, order, order + level - 1 + dice.below(3))
    if not diagram or not diagram.problem.forced:
        return None
    exercise = pose(diagram, {})
    return exercise if len(set(exercise.key)) > 1 else None  # or L would need no choosing


def pose(diagram: Diagram, given: Given) -> Exercise:
    found, graph, names = bounds(diagram.graph), diagram.graph, diagram.names
    busiest = max(graph, key=graph.degree)
    reach = nx.eccentricity(graph)
    centre, rim = min(graph, key=reach.get), max(graph, key=reach.get)
    longest = max(
        nx.single_source_shortest_path(graph, rim).values(), key=lambda path: (len(path), path[-1])
    )
    supports = diagram.problem.forced
    picture = diagram.plain_picture(dict.fromkeys(supports, "forced"))
    return Exercise(
        topic="bounds",
        diagram=diagram,
        setting="Every dominating set has at least ⌈n/(Δ+1)⌉ vertices (the degree bound), ⌈2r/3⌉ "
        "(radius bound), ⌈(d+1)/3⌉ (diameter bound), and as many as there are supports. Here n "
        "counts the vertices, Δ is the largest degree, r the radius and d the diameter. A "
        "support is the neighbour of a leaf, and ⌈x⌉ is x rounded up.",
        task="Give the four bounds, and L, the largest of them.",
        parts=(
            *(
                Part(name, label, "number")
                for name, label in zip(LOWER_BOUNDS, LABELS, strict=True)
            ),
            Part("lower", "L", "number"),
        ),
        picture=diagram.plain_picture(),
        hint="The distance of two vertices is the fewest edges between them. The diameter is the "
        "longest distance. The radius is how far the most central vertex is from the farthest one.",
        key=(*(getattr(found, name) for name in LOWER_BOUNDS), found.lower),
        solution=(
            f"n = {len(names)}, and {names[busiest]} has the most neighbours, so Δ = "
            f"{graph.degree[busiest]} and the degree bound is {found.degree}.",
            f"All vertices are within {reach[centre]} edges of {names[centre]}, and none does "
            f"better, so r = {reach[centre]} and the radius bound is {found.radius}.",
            f"No two are farther apart than {diagram.listed([rim, longest[-1]])}, so d = "
            f"{reach[rim]} and the diameter bound is {found.diameter}.",
            f"Supports: {diagram.listed(supports)}. The largest of the four is L = {found.lower}.",
        ),
        solved_picture=replace(picture, lines={"diameter": list(pairwise(longest))}),
        short_form=ShortForm(
            "What is L, the largest of these four bounds?", part=len(LOWER_BOUNDS)
        ),
        outcome=found.lower,
    )


TOPIC = Topic(
    "bounds",
    "Lower bounds",
    "the four lower bounds on γ, and L",
    numbers.EQUAL_SHARES,
    draw,
    pose,
    numbers.judge_numbers,
    asks_for_working=True,
)
