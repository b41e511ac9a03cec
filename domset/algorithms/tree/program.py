"""The dynamic program that finds a cheapest dominating set of a forest in linear time.

For each vertex it keeps the least cost of a set within its subtree that dominates everything below
the vertex, in three cases:

- *in*: the vertex is in the set;
- *dominated*: it is not, but one of its children is;
- *waiting*: neither it nor a child is, so its parent will have to be.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from domset.algorithms.tree.rooting import NO_PARENT, Forest

IN, DOMINATED, WAITING = range(3)
CASES = ("in", "dominated", "waiting")


@dataclass(frozen=True)
class Values:
    """The three values of every vertex."""

    by_vertex: list[tuple[int, int, int]]
    infinity: int  # more than all vertices cost together; stands for a case that cannot occur
    best_child: list[int]  # the child that is cheapest to put in, for the case *dominated*


def values_of(
    forest: Forest, costs: Sequence[int], pins: Collection[int] = (), bans: Collection[int] = ()
) -> Values:
    """Work out the three values from the leaves up. `pins` must be in the set, and `bans` not."""
    order, infinity = len(costs), sum(costs) + 1
    # Each finished child adds its part to its parent's sums.
    if_in, if_out, if_waiting = list(costs), [0] * order, [0] * order
    extra, best_child = [infinity] * order, [NO_PARENT] * order
    by_vertex = [(0, 0, 0)] * order
    for vertex in forest.upwards:
        inside = infinity if vertex in bans else min(if_in[vertex], infinity)
        dominated = waiting = infinity
        if vertex not in pins:
            dominated = min(if_out[vertex] + extra[vertex], infinity)
            waiting = min(if_waiting[vertex], infinity)
        by_vertex[vertex] = inside, dominated, waiting
        if (parent := forest.parents[vertex]) != NO_PARENT:
            unaided = min(inside, dominated)
            if_in[parent] += min(unaided, waiting)
            if_out[parent] += unaided
            if_waiting[parent] += dominated
            if inside - unaided < extra[parent]:
                extra[parent], best_child[parent] = inside - unaided, vertex
    return Values(by_vertex, infinity, best_child)


def case_of_child(values: Values, child: int, parent: int, parents_case: int) -> int:
    """Return the cheapest case that a child may take, given its parent's. Ties avoid *in*."""
    inside, dominated, waiting = values.by_vertex[child]
    if parents_case == WAITING:
        return DOMINATED
    if parents_case == DOMINATED and child == values.best_child[parent]:
        return IN
    if parents_case == IN and waiting <= min(inside, dominated):
        return WAITING
    return DOMINATED if dominated <= inside else IN


def cases_of(forest: Forest, values: Values) -> list[int]:
    """Walk from the roots down and return each vertex's case; those *in* are a cheapest set."""
    cases = [IN] * len(forest.parents)
    for vertex in reversed(forest.upwards):
        if (parent := forest.parents[vertex]) != NO_PARENT:
            cases[vertex] = case_of_child(values, vertex, parent, cases[parent])
        elif values.by_vertex[vertex][DOMINATED] <= values.by_vertex[vertex][IN]:
            cases[vertex] = DOMINATED  # a root has no parent to wait for
    return cases
