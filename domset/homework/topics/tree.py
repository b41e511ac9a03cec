"""Work out the three values of the dynamic program at marked vertices of a tree, and γ."""

import math
from dataclasses import replace

from domset.algorithms.tree.program import CASES, IN, cases_of, values_of
from domset.algorithms.tree.rooting import Forest
from domset.graphs.layout.trees import roots_on_top
from domset.homework.diagram import Diagram
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Given, Part, ShortForm, Topic
from domset.homework.topics.shared.numbers import EQUAL_SHARES, judge_numbers, written_number

ORDER, MARKED = {1: 13, 2: 15, 3: 18}, {1: 1, 2: 2, 3: 2}
MOST_CHILDREN, MOST_LEAVES, DEPTHS = 3, 8, (3, 4)  # so that the three values fit under a vertex
RULES = (
    "For “in”, add up each child's least value, and 1 more. For “dominated”, add up each child's "
    "“in” or “dominated”, with at least one “in”. For “waiting”, add up each child's “dominated”."
)


def draw(dice: Dice, level: int) -> Exercise | None:
    # Parents never decrease, so the letters run through the tree row by row.
    parents = sorted(dice.below(child) for child in range(1, ORDER[level]))
    diagram = Diagram.lettered(
        zip(parents, range(1, ORDER[level]), strict=True), [(0, 0)] * ORDER[level]
    )
    forest = Forest.of(diagram.problem)
    children = forest.children
    if (
        forest.roots != [0]
        or max(forest.depths) not in DEPTHS
        or max(map(len, children)) > MOST_CHILDREN
    ):
        return None
    grandparents = [
        v for v, below in enumerate(children) if v and any(children[child] for child in below)
    ]
    if children.count([]) > MOST_LEAVES or len(grandparents) < MARKED[level]:
        return None
    points = roots_on_top(list(forest.depth_first()), children, forest.depths)
    marked = sorted(dice.shuffled(grandparents)[: MARKED[level]])
    return pose(replace(diagram, points=points), {"marked": diagram.named(marked)})


def pose(diagram: Diagram, given: Given) -> Exercise:
    forest, names, marked = (
        Forest.of(diagram.problem),
        diagram.names,
        diagram.numbered(given["marked"]),
    )
    found = values_of(forest, [1] * len(names))
    values = [[math.inf if v == found.infinity else v for v in three] for three in found.by_vertex]
    texts = [list(map(written_number, three)) for three in values]
    best = [vertex for vertex, case in enumerate(cases_of(forest, found)) if case == IN]
    root = forest.roots[0]

    def working(vertex: int) -> str:
        below = "; ".join(
            f"{names[child]} has {', '.join(texts[child])}" for child in forest.children[vertex]
        )
        return f"{names[vertex]} has {', '.join(texts[vertex])}, from its children: {below}."

    return Exercise(
        topic="tree",
        diagram=diagram,
        given=given,
        setting=f"The tree hangs from its root {names[root]}. The subtree of a vertex is the "
        "vertex and all below it. Count the fewest members in the subtree that dominate "
        "everything below the vertex, in three cases: “in”, the vertex is a member; “dominated”, "
        "it is not, but a child is; “waiting”, neither it nor a child is. A case that cannot "
        "happen has the value ∞, so a leaf has 1, ∞ and 0.",
        task=f"Give the values of {diagram.listed(marked)}, and γ, the size of a smallest "
        "dominating set.",
        parts=(
            *(
                Part(f"{names[v]} {case}", f"{names[v]} {case}", "number", True)
                for v in marked
                for case in CASES
            ),
            Part("gamma", "γ", "number"),
        ),
        picture=diagram.plain_picture(dict.fromkeys(marked, "asked")),
        hint=f"Work upwards from the leaves. {RULES}",
        key=(*(value for vertex in marked for value in values[vertex]), len(best)),
        solution=(
            RULES,
            *map(working, [*reversed(marked), root]),
            "The root has no parent to wait for, so γ is the lesser of its first two values: "
            f"{len(best)}.",
        ),
        solved_picture=replace(
            diagram.plain_picture(dict.fromkeys(best, "member")),
            cells={vertex: (three, None) for vertex, three in enumerate(texts)},
        ),
        short_form=ShortForm(
            "Work out the values. What is γ, the size of a smallest dominating set?",
            part=3 * len(marked),
        ),
        outcome=len(best),
    )


TOPIC = Topic(
    "tree",
    "Trees",
    "the three values at marked vertices of a tree, and γ",
    EQUAL_SHARES,
    draw,
    pose,
    judge_numbers,
    asks_for_working=True,
)
