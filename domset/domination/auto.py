"""Auto: hand the graph to the set cover engine, starting from the greedy set."""

import numpy as np

from domset.algorithms.bounds import counting_bound
from domset.algorithms.opening import offer_greedy
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.domination.model import Model
from domset.setcover.exact.relaxation import quick_bound
from domset.setcover.improve.start import first_cover
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import NoCover, SetCover
from domset.setcover.linked.search import first_linked_cover, minimise_linked
from domset.setcover.portfolio.schedule import minimise


def auto(problem: Problem, options: Options, control: Control) -> str:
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


def solve_model(model: Model, control: Control, seed: int) -> SetCover:
    """Auto for any kind. Return the cover, with the cuts that its proof has added."""
    cover, costs, links = model.cover, model.costs, model.links
    if not model.nodes:
        control.offer(())
        return cover
    try:
        best = first_linked_cover(links, control) if links else first_cover(cover, control)
    except NoCover as proof:
        raise model.no_cover(*proof.args) from None
    reported = None

    def report(whole: Incumbent) -> None:
        nonlocal reported
        if whole.upper != reported:
            reported = whole.upper
            cost = None if model.kind.weight is None else costs.amount(whole.upper)
            if cost is not None:
                # As a float, a cheaper set may cost what the bound was rounded to.
                control.lower_bound = min(control.lower_bound, costs.bound(whole.lower, reported))
            control.offer(cover.names[whole.best].tolist(), cost)
        control.prove(costs.bound(whole.lower, whole.upper))

    report(whole := Incumbent(cover, best, max(1, quick_bound(cover)), report))
    if links:
        return minimise_linked(whole, links, control, seed)
    if whole.gap:
        control.check()
        minimise(whole, control, seed)
    return cover
