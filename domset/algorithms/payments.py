"""Why greedy is never far off: each pick costs 1, shared by the vertices that it newly dominates.

Around any vertex with d payers, the payments add up to at most H(d) = 1 + 1/2 + … + 1/d: while i
of them were left, greedy could have picked that vertex, so its own pick gained at least i.
"""

from collections.abc import Iterable
from fractions import Fraction

from domset.algorithms.problem import Problem, Vertices


def payers_of(problem: Problem, picks: Iterable[int]) -> dict[int, Vertices]:
    """Return for each of greedy's picks the vertices that it was the first to dominate.

    What the forced vertices dominate pays nothing, since some smallest set holds those too.
    """
    is_open: list[bool] = problem.is_open.tolist()
    payers = {}
    for pick in picks:
        payers[pick] = tuple(vertex for vertex in problem.closed[pick] if is_open[vertex])
        for vertex in payers[pick]:
            is_open[vertex] = False
    return payers


def payments_of(payers: dict[int, Vertices]) -> dict[int, Fraction]:
    """Return what each vertex pays: an equal share of the pick that first dominated it."""
    return {vertex: Fraction(1, len(group)) for group in payers.values() for vertex in group}


def harmonic(count: int) -> Fraction:
    """Return the harmonic number H(count) = 1 + 1/2 + … + 1/count.

    >>> harmonic(3)
    Fraction(11, 6)
    """
    return sum((Fraction(1, term) for term in range(1, count + 1)), Fraction())
