"""Auto: hand the graph to the set cover engine, starting from the greedy set."""

import numpy as np

from domset.algorithms.bounds import counting_bound
from domset.algorithms.opening import offer_greedy
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.setcover.incumbent import Incumbent
from domset.setcover.portfolio.schedule import minimise


def auto(problem: Problem, options: Options, control: Control) -> str:
    """Solve plain domination with the set cover engine, and report sets and bounds to `control`."""
    sigma, forced = offer_greedy(problem, control), problem.forced
    control.prove(counting_bound(problem))
    if len(sigma) == control.lower_bound:
        return "optimal"
    control.check()
    cover = problem.remaining_cover()

    def report(whole: Incumbent) -> None:
        if len(forced) + len(whole.best) < len(control.best or ()):
            control.offer(forced + tuple(cover.names[whole.best].tolist()))
        control.prove(len(forced) + whole.lower)

    best = np.searchsorted(cover.names, sigma[len(forced) :])
    whole = Incumbent(cover, best, control.lower_bound - len(forced), report)
    minimise(whole, control, options.seed)
    return "optimal"
