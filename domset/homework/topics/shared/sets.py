"""Smallest sets: finding one, saying why none is smaller, and judging a student's."""

from collections.abc import Iterable
from dataclasses import replace

from domset.algorithms.problem import Vertices
from domset.domination.checking import check_set
from domset.domination.optima import minimum_sets
from domset.domination.packing import packing
from domset.domination.question import Kind
from domset.drawing.figure import Marking
from domset.homework.diagram import Diagram
from domset.homework.exercise import Exercise, Verdict

PLAIN = Kind()
DOMINATING = "A set is dominating if every vertex is in it or next to one of its members."
ONE_TOO_MANY = "Half marks for a set that does the job with one vertex too many."


def smallest_set(diagram: Diagram, kind: Kind = PLAIN) -> Vertices:
    """Return the smallest set that comes first in the alphabet, which is the same everywhere."""
    return min(map(diagram.in_order, minimum_sets(diagram.graph, **vars(kind))))


def largest_packing(diagram: Diagram) -> Vertices:
    return diagram.in_order(packing(diagram.graph))


def why_none_is_smaller(diagram: Diagram, gamma: int) -> str:
    """Give the reason that γ vertices are needed: a packing, if there is one that large."""
    witnesses = largest_packing(diagram)
    if len(witnesses) < gamma or gamma < 2:
        return f"A search of all sets of {gamma - 1} finds none that dominates."
    return (
        f"No vertex dominates two of {diagram.listed(witnesses)}. Each of these {gamma} needs a "
        "member of its own, so no smaller set dominates."
    )


def not_dominated(diagram: Diagram, missed: frozenset[int]) -> str:
    """Say which vertices a set leaves out."""
    return f"{diagram.listed(sorted(missed))} {'is' if len(missed) == 1 else 'are'} not dominated."


def fault_of(diagram: Diagram, members: Vertices, kind: Kind = PLAIN) -> Verdict | None:
    """Return a verdict of 0 if a set is not a dominating set of this kind, and otherwise None."""
    check, picture = check_set(diagram.graph, frozenset(members), kind), diagram.picture_of(members)
    missed = frozenset(diagram.in_order(check.missed))
    if outside := missed.difference(members):
        return Verdict(0, not_dominated(diagram, outside), picture)
    if missed:
        names = diagram.listed(sorted(missed))
        sentence = f"No member is next to {names}. In a total set, members need one too."
        return Verdict(0, sentence, replace(picture, badges=dict.fromkeys(missed, "lonely")))
    if check.neighbours:
        clashes = [(u, v) for u, v in diagram.edges if u in members and v in members]
        sentence = f"{diagram.listed(clashes[0])} are neighbours, so the set is not independent."
        return Verdict(0, sentence, replace(picture, lines={"clash": clashes}))
    if check.apart:
        ends = diagram.in_order(check.apart)[:2]
        sentence = (
            f"No path through members joins {diagram.listed(ends)}, so the set is not connected."
        )
        return Verdict(0, sentence, with_badges(picture, ends))
    return None


def judge_smallest(exercise: Exercise, members: Vertices, kind: Kind = PLAIN) -> Verdict:
    """Mark a set that should be a smallest one of its kind."""
    diagram, (best,) = exercise.diagram, exercise.key
    if fault := fault_of(diagram, members, kind):
        return fault
    picture, excess = diagram.picture_of(members), len(members) - len(best)
    if not excess:
        return Verdict(1, f"Right: no set of fewer than {len(best)} will do.", picture)
    sentence = (
        f"These {len(members)} vertices do the job, but {len(best)} are enough, "
        f"for example {diagram.braced(best)}."
    )
    return Verdict(0.5 if excess == 1 else 0, sentence, picture)


def with_badges(picture: Marking, vertices: Iterable[int]) -> Marking:
    """Return a picture with a ring around the vertices that a sentence is about."""
    return replace(picture, badges=dict.fromkeys(vertices, "noted"))
