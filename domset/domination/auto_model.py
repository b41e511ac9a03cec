"""Auto for any kind of domination: hand its model to the engine, and report in its costs."""

from domset.control import Control
from domset.domination.model import Model
from domset.setcover.exact.relaxation import quick_bound
from domset.setcover.improve.start import first_cover
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import NoCover, SetCover
from domset.setcover.linked.search import first_linked_cover, minimise_linked
from domset.setcover.portfolio.schedule import minimise


def solve_model(model: Model, control: Control, seed: int) -> SetCover:
    """Solve any kind of domination with the engine, and report sets and bounds to `control`.

    The return value is the model's cover, with the cuts that a proof for connected sets has added.
    """
    cover, costs, links = model.cover, model.costs, model.links
    if model.is_empty:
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
