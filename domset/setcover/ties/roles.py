"""Whether each set is in every cheapest cover, in some, or in none."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from domset.control import Control
from domset.setcover.exact.batched import OverBudget
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SetCover
from domset.setcover.rows import Flags, Ints, flagged, pair_keys
from domset.setcover.ties.components import LinkedComponent, TiedComponents
from domset.setcover.ties.finders import finders

ROLES = ("unknown", "every", "some", "none")
UNKNOWN, EVERY, SOME, NONE = range(4)


def decide_roles(tied: TiedComponents, roles: Ints, control: Control) -> Iterator[None]:
    """Fill in `roles`, which has a place for each set, and yield whenever more are decided."""
    roles[:] = NONE
    roles[tied.taken] = EVERY
    for component in tied.components:
        roles[component.cover.names] = UNKNOWN
    yield
    for component in tied.components:
        for keys, role in _of_component(component, tied.links, control):
            roles[component.cover.names[keys]] = role
            yield


def _of_component(
    component: Incumbent, links: LinkedComponent | None, control: Control
) -> Iterator[tuple[Ints, Ints | int]]:
    """Yield groups of a component's sets with their role, as the roles are decided.

    A set is in some optima once a cheapest cover disagrees about it with the known one.
    """
    cover = component.cover
    is_best, is_open = flagged(component.best, len(cover.sets)), np.ones(len(cover.sets), bool)

    def witnessed(chosen: Ints) -> tuple[Ints, int]:
        varies = flagged(chosen, len(cover.sets)) != is_best
        if links is None:
            varies |= _swappable(cover, chosen)
        is_open[varies] = False
        return np.flatnonzero(varies), SOME

    yield witnessed(component.best)
    for make in finders(component, control, links):
        if not is_open.any():
            return
        with suppress(OverBudget):
            finder = make()
            while len(keys := np.flatnonzero(is_open)):
                control.check()
                found, asked = finder.differing(keys)
                if found is None:
                    is_open[keys := keys[:asked]] = False
                    yield keys, np.where(is_best[keys], EVERY, NONE)
                else:
                    yield witnessed(found)


def _swappable(cover: SetCover, chosen: Ints) -> Flags:
    """Flag both sets of each one-for-one swap that turns this cheapest cover into another."""
    count = len(cover.sets)
    counts, sums, losses = cover.tally(chosen)
    sole = np.flatnonzero(counts == 1)
    holders = cover.holders.take(sole)
    pairs, shared = np.unique(
        pair_keys(sums[sole][holders.owners()], holders.members, count), return_counts=True
    )
    old, new = np.divmod(pairs, count)
    fits = (shared == losses[old]) & (old != new) & (cover.each_cost[old] == cover.each_cost[new])
    if cover.rivals:
        rivals = cover.rivals.take(chosen)
        against = np.bincount(rivals.members, minlength=count)[new]
        which = np.bincount(rivals.members, chosen[rivals.owners()], count)[new]
        fits &= (against == 0) | ((against == 1) & (which == old))
    return flagged(np.concatenate((old[fits], new[fits])), count)
