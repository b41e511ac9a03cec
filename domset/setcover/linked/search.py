"""The cheapest linked cover: solve without the links, add the cuts that the answer breaks, repeat.

Each round's optimum is a bound, and each round's cover, once joined, is an answer.
"""

import random
from collections.abc import Callable

import numpy as np

from domset.control import Control
from domset.setcover.improve.start import extended, first_cover
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SetCover
from domset.setcover.linked.cuts import Links
from domset.setcover.linked.joining import Backbone, joined
from domset.setcover.portfolio.schedule import minimise
from domset.setcover.portfolio.tactics import stage
from domset.setcover.rows import Ints, Rows, flagged

SHAKES_PER_SET = 3


def first_linked_cover(links: Links, control: Control) -> Ints:
    """Each linked part of all the sets must cover everything."""
    return _repaired(links, first_cover(links.cover, control), control).sets()


def minimise_linked(whole: Incumbent, links: Links, control: Control, seed: int = 0) -> SetCover:
    """Close the gap, unless `control` stops the run. Return the cover with the cuts found."""
    rng = random.Random(seed)
    control.check()
    cover = whole.cover.with_elements(links.first_cuts())
    backbone = Backbone(links, whole.best.tolist())
    while whole.gap:
        control.check()
        control.stats["rounds"] += 1
        loose = Incumbent(cover, whole.best, whole.lower, _bound_to(whole))
        with stage(control, 0.3) as clock:
            minimise(loose, clock, seed)
        if not whole.gap:
            break
        repaired = _repaired(links, loose.best, control)
        if whole.cover.cost(sets := repaired.sets()) <= whole.upper:
            whole.offer(sets)
            backbone = repaired
        if whole.gap:
            with stage(control, 0.3) as clock:
                backbone.shake(SHAKES_PER_SET * len(cover.sets), rng, clock)
            whole.offer(backbone.sets())
        cuts: set[tuple[int, ...]] = set()
        with stage(control, 0.3) as clock:
            # Greedy covers break many cuts too, and cost far less than the cheapest.
            chosen = loose.best
            while whole.gap and cover.cost(chosen) < whole.upper:
                parts = links.parts(chosen.tolist())
                if part := next(links.covering(parts), None):
                    whole.offer(part)
                    break
                for cut in links.cuts(parts, clock):
                    cuts.add(cut)
                cover, cuts = cover.with_elements(Rows.of_lists(sorted(cuts))), set()
                chosen = extended(cover, chosen, clock)
        if cuts:
            cover = cover.with_elements(Rows.of_lists(sorted(cuts)))
    return cover


def _bound_to(whole: Incumbent) -> Callable[[Incumbent], None]:
    return lambda loose: whole.prove(loose.lower)


def _repaired(links: Links, chosen: Ints, control: Control) -> Backbone:
    cover = links.cover
    regions = links.parts(list(range(len(cover.sets))))
    if len(regions) > 1:
        # No path leads from one region to another, so stay in the one that holds most of the cover.
        is_chosen = flagged(chosen, len(cover.sets))
        region = max(regions, key=lambda region: is_chosen[region].sum())
        inside = cover.restricted(
            flagged(region, len(cover.sets)), np.ones(len(cover.holders), bool)
        )
        chosen = inside.names[extended(inside, np.flatnonzero(is_chosen[inside.names]), control)]
    backbone = Backbone(links, joined(links, chosen.tolist()))
    backbone.prune(control)
    return backbone


def tightened(cover: SetCover, best: Ints, links: Links, control: Control) -> SetCover:
    """The cover with so many cuts that none, linked or not, is cheaper than this cheapest one."""
    return minimise_linked(Incumbent(cover, best, 0), links, control)
