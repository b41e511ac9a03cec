"""Greedy for any set cover, in the stepper's order but many tied picks at a time."""

import numpy as np

from domset.control import Control, Stopped
from domset.setcover.instance import SetCover
from domset.setcover.rows import Flags, Ints, pair_keys

ENTRIES_AT_ONCE = 200_000
# This many entries, about a tenth of a second, are handled whatever the clock says, so that all
# but huge graphs get their greedy set even from a time limit of 0.
FREE_ENTRIES = 2_000_000


def greedy_picks(
    cover: SetCover, allowed: Flags, missing: Flags, control: Control, limit: int | None = None
) -> Ints:
    """Return greedy's picks: the allowed set of highest gain each time, until nothing is missing.

    Of equal sets the earlier is taken.

    It ends early after `limit` picks. Without a limit the picks always cover: if `control` stops
    the run, `rough_picks` does the rest.
    """
    missing = missing.copy()
    gains = np.where(allowed, cover.sets.count(missing), 0)
    picks: list[int] = []
    work = cover.entries
    while (gain := int(gains.max(initial=0))) > 0 and (limit is None or len(picks) < limit):
        if work > FREE_ENTRIES:
            try:
                control.check()
            except Stopped:
                if limit is not None:
                    raise
                rest = rough_picks(cover, gains, missing)
                return np.concatenate((np.array(picks, np.intp), rest))
        tied = np.flatnonzero(gains == gain)
        tied = tied[: 1 + np.searchsorted(cover.sets.lengths[tied].cumsum(), ENTRIES_AT_ONCE)]
        elements = cover.sets.take(tied).members
        # Gains only fall, so a tied set is still the best unless an earlier pick has touched it.
        covered: set[int] = set()
        # Rows are cut as they are needed: a list of lists would set off the garbage collector.
        rows = zip(*[iter(elements[missing[elements]].tolist())] * gain, strict=True)
        for pick, row in zip(tied.tolist(), rows, strict=True):
            if covered.isdisjoint(row):
                covered.update(row)
                picks.append(pick)
        newly = np.fromiter(covered, np.intp, len(covered))
        missing[newly] = False
        touched = cover.holders.take(newly).members
        np.subtract.at(gains, touched, 1)
        work += len(elements) + len(touched) + len(gains) // 64
    return np.array(picks[:limit], np.intp)


def rough_picks(cover: SetCover, gains: Ints, missing: Flags) -> Ints:
    """Cover the missing elements in one pass, in which each takes its holder of highest gain."""
    count = len(gains)
    # Ties are scrambled; in input order nearly every vertex of a grid would name a different set.
    merits = np.maximum(gains, 0).astype(np.int64) << 10 | scrambled(np.arange(count)) >> 22
    keys = pair_keys(merits, np.arange(count), count)
    taken = np.zeros(count, bool)
    taken[cover.holders.fold(np.maximum, keys)[missing] % count] = True
    return np.flatnonzero(taken)


def without_redundant(cover: SetCover, picks: Ints, kept: int = 0) -> Ints:
    """Return a cover without its redundant sets, dropping the latest first and sparing `kept`.

    `kept` is the number of picks at the start that must stay.
    """
    rows = cover.sets.take(picks)
    counts = np.bincount(rows.members, minlength=len(cover.holders))
    suspects = np.flatnonzero(rows.fold(np.minimum, counts)[kept:] > 1) + kept
    stays = np.ones(len(picks), bool)
    count_of, starts, members = counts.data, rows.starts.data, rows.members.data
    for position in reversed(suspects.tolist()):
        row = members[starts[position] : starts[position + 1]]
        if 1 not in map(count_of.__getitem__, row):
            stays[position] = False
            for element in row:
                count_of[element] -= 1
    return picks[stays]


def greedy_cover(cover: SetCover, control: Control, start: Ints | None = None) -> Ints:
    """Extend `start` greedily to a cover, which is minimal unless time ran out on a huge one."""
    start = np.zeros(0, np.intp) if start is None else start
    allowed = np.ones(len(cover.sets), bool)
    picks = np.concatenate((start, greedy_picks(cover, allowed, cover.missed_by(start), control)))
    return picks if is_late(cover, control) else without_redundant(cover, picks)


def greedy_packing(cover: SetCover, ranks: Ints) -> Ints:
    """Return elements of which no two share a holder, taking those of low rank first."""
    starts, members = cover.holders.starts.data, cover.holders.members.data
    used: set[int] = set()
    found = []
    for element in np.argsort(ranks, kind="stable").tolist():
        if used.isdisjoint(row := members[starts[element] : starts[element + 1]]):
            used.update(row)
            found.append(element)
    return np.array(found, np.intp)


def scrambled(numbers: Ints) -> Ints:
    """Hash numbers to 32 bits, to break ties in an order that follows no pattern of the input."""
    return numbers.astype(np.int64) * 2654435761 % 2**32


def is_late(cover: SetCover, control: Control) -> bool:
    """Whether there is no time for even one more pass over a cover of this size."""
    return 3 * cover.entries > FREE_ENTRIES and not control.seconds_left
