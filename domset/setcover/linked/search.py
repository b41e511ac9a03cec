"""The cheapest linked cover: solve without the links, add the cuts that the answer breaks, repeat.

Each round's optimum is a bound, and each round's cover, once joined, is an answer.
"""

import random
from itertools import cycle

import numpy as np

from domset.control import Control
from domset.setcover.exact.maxsat import CoreSearch
from domset.setcover.improve.start import extended, first_cover
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SetCover
from domset.setcover.linked.cuts import Links
from domset.setcover.linked.joining import Backbone, joined
from domset.setcover.portfolio.schedule import minimise
from domset.setcover.portfolio.tactics import stage
from domset.setcover.rows import Ints, Rows, flagged

SHAKES_PER_SET = 3
MAX_RESUMED_SETS, FIRST_BUDGET = 1_000, 100_000


def first_linked_cover(links: Links, control: Control) -> Ints:
    """Return some connected cover, made by joining the parts of a greedy one.

    Each linked part of all the sets must cover everything.
    """
    return _repaired(links, first_cover(links.cover, control), control).sets()


def minimise_linked(whole: Incumbent, links: Links, control: Control, seed: int = 0) -> SetCover:
    """Find a cheapest connected cover and prove it, unless `control` stops the run.

    `whole` receives the cover and the bound. The return value is the problem with the cuts found.
    """
    control.check()
    search = _Search(whole, links, seed)
    steps = [search.solve_afresh, search.shake]
    if len(whole.cover.sets) <= MAX_RESUMED_SETS:
        steps.append(search.resume)
    for step in cycle(steps):
        if not whole.gap:
            break
        control.check()
        with stage(control, 0.4) as clock:
            step(clock)
    return search.cover()


class _Search:
    def __init__(self, whole: Incumbent, links: Links, seed: int) -> None:
        self._whole, self._links, self._seed = whole, links, seed
        self._random = random.Random(seed)
        self._cover = whole.cover.with_elements(links.first_cuts())
        self._fresh_cuts: set[tuple[int, ...]] = set()
        self._backbone = Backbone(links, whole.best.tolist())
        self._resumed: tuple[Incumbent, CoreSearch] | None = None
        self._budget = FIRST_BUDGET

    def cover(self) -> SetCover:
        if self._fresh_cuts:
            self._cover = self._cover.with_elements(Rows.of_lists(sorted(self._fresh_cuts)))
            self._fresh_cuts.clear()
        return self._cover

    def solve_afresh(self, control: Control) -> None:
        """Solve the cover and its cuts anew with the whole portfolio, and add the cuts it breaks.

        Greedy covers then break more cuts, at far less cost.
        """
        control.stats["rounds"] += 1
        whole = self._whole
        loose = Incumbent(self.cover(), whole.best, whole.lower, lambda own: whole.prove(own.lower))
        with stage(control, 0.6) as clock:
            minimise(loose, clock, self._seed)
        chosen = loose.best
        if whole.gap:
            self._repair(chosen, control)
        while whole.gap and whole.cover.cost(chosen) < whole.upper and self._cuts(chosen, control):
            chosen = extended(self.cover(), chosen, control)

    def shake(self, control: Control) -> None:
        try:
            self._backbone.shake(SHAKES_PER_SET * len(self._cover.sets), self._random, control)
        finally:
            self._whole.offer(self._backbone.sets())

    def resume(self, control: Control) -> None:
        """Go on with the MaxSAT search, the only one that keeps its proof when cuts are added."""
        whole = self._whole

        def report(own: Incumbent) -> None:
            whole.offer(own.best)
            whole.prove(own.lower)

        def objections(chosen: Ints) -> list[tuple[int, ...]]:
            if cuts := self._cuts(chosen, self._clock):
                self._repair(chosen, self._clock)
            own.offer(whole.best)
            return cuts

        self._clock = control
        if self._resumed is None:
            own = Incumbent(self.cover(), whole.best, whole.lower, report)
            self._resumed = own, CoreSearch(own, objections)
        own, cores = self._resumed
        own.offer(whole.best)
        own.prove(whole.lower)
        self._budget *= 2
        cores.run(control, self._budget)

    def _cuts(self, chosen: Ints, control: Control) -> list[tuple[int, ...]]:
        """Record and return the cuts that a cover breaks.

        There are none if a connected part of it is a cover, and that part is then offered.
        """
        parts = self._links.parts(chosen.tolist())
        if part := next(self._links.covering(parts), None):
            self._whole.offer(part)
            return []
        cuts = set()
        for cut in self._links.cuts(parts, control):
            cuts.add(cut)
            self._fresh_cuts.add(cut)
        return sorted(cuts)

    def _repair(self, chosen: Ints, control: Control) -> None:
        backbone = _repaired(self._links, chosen, control)
        if self._cover.cost(sets := backbone.sets()) <= self._whole.upper:
            self._whole.offer(sets)
            self._backbone = backbone


def _repaired(links: Links, chosen: Ints, control: Control) -> Backbone:
    """Join the parts of a cover, and drop the sets that the connected cover can spare."""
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
    """Add cuts until no cover, connected or not, is cheaper than the cheapest connected `best`."""
    return minimise_linked(Incumbent(cover, best, 0), links, control)
