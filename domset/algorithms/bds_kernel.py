"""A trial of BDS, decided without reporting its moves."""

from domset.algorithms.control import Control
from domset.algorithms.cover import Cover
from domset.algorithms.events import Added, Swapped, TrialEnded
from domset.algorithms.problem import Problem


def decide_trial(problem: Problem, size: int, prune: bool, control: Control) -> TrialEnded:
    from domset.algorithms.bds import trial_steps

    cover = Cover(problem, problem.forced)
    built, tested = 0, int(len(cover) == size)
    for event in trial_steps(problem, cover, size, prune):
        control.check()
        if isinstance(event, Added | Swapped):
            built += 1
            tested += len(cover) == size
    found = tuple(cover.vertices) if not cover.missing and len(cover) <= size else None
    return TrialEnded(found, built, tested)
