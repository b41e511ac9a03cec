"""A first cover, whatever the costs and the rivalries."""

import numpy as np

from domset.control import Control
from domset.setcover.improve.greedy import FREE_ENTRIES, greedy_cover, scrambled, without_redundant
from domset.setcover.instance import SetCover
from domset.setcover.rows import Ints, flagged

NEARLY, ROUGHLY = 0.7, 0.3  # of the best gain for its price: in time, and once time has run out


def first_cover(cover: SetCover, control: Control) -> Ints:
    """Return some minimal cover, by greedy or, if rivals block that, by a SAT solver.

    It raises `NoCover` if there is none, and `Stopped` only if greedy runs into a dead end.
    """
    only_holders = cover.holders.members[cover.holders.starts[:-1][cover.holders.lengths == 1]]
    found = completed(cover, np.flatnonzero(flagged(only_holders, len(cover.sets))), control)
    if found is not None:
        return found
    from domset.setcover.exact.sat import any_cover

    return trimmed(cover, any_cover(cover, control))


def completed(cover: SetCover, start: Ints, control: Control) -> Ints | None:
    """Extend `start` greedily to a minimal cover, or return None if rivalries bar the way."""
    if cover.is_plain:
        return greedy_cover(cover, control, start)
    missing, barred = cover.missed_by(start), cover.rivals_of(start)
    if barred[start].any():
        return None
    gains = np.where(barred, 0, cover.sets.count(missing))
    picks = [start]
    claims = np.full(len(missing), -1)
    ranks = np.full(len(gains), -1)
    while (best := (merits := gains / cover.prices).max(initial=0)) > 0:
        is_late = cover.entries > FREE_ENTRIES // 4 and not control.seconds_left
        # Of the sets that are nearly the best, take each that no better one overlaps or rivals.
        tied = np.flatnonzero(merits >= best * (ROUGHLY if is_late else NEARLY))
        tied = tied[np.lexsort((scrambled(tied), merits[tied]))]
        rows = cover.sets.take(tied)
        rows = rows.where(missing[rows.members])
        np.maximum.at(claims, rows.members, rows.owners())
        wins = rows.fold(np.maximum, claims) == np.arange(len(tied))
        claims[rows.members] = -1
        if cover.rivals:
            ranks[tied[wins]] = np.flatnonzero(wins)
            rivals = cover.rivals.take(tied)
            owners = rivals.owners()
            wins[owners[ranks[rivals.members] > owners]] = False
            ranks[tied] = -1
            gains[cover.rivals.take(tied[wins]).members] = 0
        picks.append(tied[wins])
        newly = rows.take(np.flatnonzero(wins)).members
        missing[newly] = False
        np.subtract.at(gains, cover.holders.take(newly).members, 1)
    return None if missing.any() else trimmed(cover, np.concatenate(picks))


def extended(cover: SetCover, start: Ints, control: Control) -> Ints:
    """Extend `start` greedily to a minimal cover, where no sets are rivals."""
    found = completed(cover, start, control)
    assert found is not None
    return found


def trimmed(cover: SetCover, chosen: Ints) -> Ints:
    """Return a cover without its redundant sets, dropping the dearest first."""
    if not len(chosen):
        return chosen
    return without_redundant(cover, chosen[np.argsort(cover.prices[chosen], kind="stable")])
