"""The components that a first try leaves open: reduced further, and then solved in rounds."""

from contextlib import ExitStack

from domset.control import Control
from domset.setcover.incumbent import Incumbent
from domset.setcover.portfolio.first_tries import first_tries
from domset.setcover.portfolio.tactics import is_dense, stage
from domset.setcover.portfolio.turns import Portfolio
from domset.setcover.reduce.decomposition import open_components
from domset.setcover.reduce.deeper import deeply_reduced

RETRIED_SETS = 60  # what the dearer rules cut off gets another first try up to this size


def solve_in_rounds(
    whole: Incumbent, hard: list[Incumbent], contexts: ExitStack, control: Control, seed: int
) -> None:
    """Let the methods take turns on the hard components until the whole is solved.

    Components share the time by their size. If `control` stops the run, `Stopped` is raised.
    """
    portfolios = [
        Portfolio(part, seed, control)
        for component in hard
        if whole.gap
        for part in _reduced_further(component, contexts, control, seed)
    ]
    while portfolios := [portfolio for portfolio in portfolios if portfolio.component.gap]:
        entries = sum(portfolio.component.cover.entries for portfolio in portfolios)
        for portfolio in portfolios:
            if not whole.gap:
                return
            control.check()
            share = max(portfolio.component.cover.entries / entries, 0.25 / len(portfolios))
            with stage(control, share) as clock:
                portfolio.play_round(clock)
            entries -= portfolio.component.cover.entries


def _reduced_further(
    component: Incumbent, contexts: ExitStack, control: Control, seed: int
) -> list[Incumbent]:
    reduction = None
    if not is_dense(component):
        with stage(control, 0.3) as clock:
            reduction = deeply_reduced(component.cover, clock)
    if reduction is None:
        return [component]
    parts = list(contexts.enter_context(open_components(component, control, reduction)))
    first_tries((part for part in parts if len(part.cover.sets) <= RETRIED_SETS), control, seed)
    return parts
