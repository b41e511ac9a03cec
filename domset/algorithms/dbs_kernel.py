"""Bases of DBS, extended without reporting their moves."""

from domset.algorithms.bases import Base, Round
from domset.algorithms.control import Control
from domset.algorithms.cover import Cover
from domset.algorithms.problem import Problem, Vertices


def try_bases(problem: Problem, current: Round, control: Control) -> tuple[Base, Vertices] | None:
    """The round's first base that grows into a dominating set, and that set in order of picks.

    `control.stats["bases"]` follows the number of the last base that failed.
    """
    for base in current.bases:
        control.check()
        grown = grow_base(problem, base, current.upper)
        if not Cover(problem, grown).missing:
            return base, grown
        control.stats["bases"] = base.number
    return None


def grow_base(problem: Problem, base: Base, upper: int) -> Vertices:
    """The base, extended until it dominates or has U − 1 vertices."""
    cover = Cover(problem, problem.forced + base.vertices)
    picks = iter(base.random_picks or ())
    while cover.missing and len(cover) < upper - 1:
        if base.random_picks is None:
            cover.add(max(problem.candidates, key=cover.active_degree.__getitem__))
        else:
            cover.add(next(picks))
    return tuple(cover.vertices)
