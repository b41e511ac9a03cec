"""A solved cover, reduced and split so that every cheapest cover survives."""

from dataclasses import dataclass, replace

import numpy as np

from domset.control import Control
from domset.setcover.exact.relaxation import Relaxation
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SetCover
from domset.setcover.linked.cuts import Links
from domset.setcover.reduce.components import Split
from domset.setcover.reduce.fixing import reduced_by_dual
from domset.setcover.reduce.rules import reduced
from domset.setcover.rows import Ints, flagged

RELAXED_SETS = 40  # a smaller cover is searched sooner than it is relaxed
RELAXED_ROUNDS = 8


@dataclass(frozen=True, eq=False)
class LinkedComponent:
    """The links of a whole cover, as seen from what the reductions left of it."""

    links: Links
    taken: Ints
    names: Ints

    def holds(self, chosen: Ints) -> bool:
        return self.links.holds(np.concatenate((self.taken, self.names[chosen])))

    def cuts(self, chosen: Ints, control: Control) -> list[Ints]:
        """Return the cuts that a cheapest cover breaks, which is none if it is connected."""
        parts = self.links.parts([*self.taken.tolist(), *self.names[chosen].tolist()])
        cuts = set(self.links.cuts(parts, control)) if len(parts) > 1 else ()
        return [np.flatnonzero(np.isin(self.names, cut)) for cut in sorted(cuts)]


@dataclass(frozen=True, eq=False)
class TiedComponents:
    """A solved cover, split so that each optimum is `taken` plus an optimum of each component."""

    taken: Ints
    components: list[Incumbent]  # smallest first; their sets are named as in the whole
    links: LinkedComponent | None


def tied_components(
    cover: SetCover, best: Ints, links: Links | None, control: Control
) -> TiedComponents:
    """Reduce a solved cover and split it into components, keeping every cheapest cover.

    `best` is a cheapest cover, with the links or without. Links leave a single component.
    """
    is_best = flagged(best, len(cover.sets))
    reduction = reduced(cover, control, keep_ties=True)
    taken, rest = reduction.taken, reduction.rest
    if len(rest.sets) > RELAXED_SETS:
        relaxation = Relaxation(rest)
        for _ in range(RELAXED_ROUNDS):
            relaxation.improve(control)
        cost = rest.cost(np.flatnonzero(is_best[rest.names]))
        more = reduced_by_dual(rest, relaxation.dual, cost, control, keep_ties=True).within(rest)
        taken, rest = np.concatenate((taken, more.taken)), more.rest
    if not rest.cells:
        return TiedComponents(taken, [], None)
    if links:
        covers = [rest]
    else:
        split = Split(rest, control)
        parts = split.parts(list(range(len(split))))
        covers = [replace(part, names=rest.names[part.names]) for _, part in parts]
    components = []
    for part in covers:
        own = np.flatnonzero(is_best[part.names])
        components.append(Incumbent(part, own, part.cost(own)))
    return TiedComponents(
        taken, components, LinkedComponent(links, taken, rest.names) if links else None
    )
