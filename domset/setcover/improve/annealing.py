"""Annealing, a colour class at a time.

The energy is the cost of the chosen sets, plus for each uncovered element its cheapest holder's,
so any state can be completed for no more; two chosen rivals add a fine. Sets of one colour share
no element, so their flips are independent, and one gather gives all their energy changes.

Where each set covers several elements alone, no flip is free and the state freezes. So until the
last stretch of a cooling such sets are marked up to twice their cost, except on a map, where
that spoils the regular patterns that are best.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from domset.control import Control
from domset.setcover.improve.recombining import recombined
from domset.setcover.improve.start import completed
from domset.setcover.incumbent import Incumbent
from domset.setcover.rows import Floats, Ints, Rows, flagged

# The temperature, in typical costs, at these shares of a cooling; by the markup on the sets.
SHARES, HEATS = (0, 0.85, 1), {1: (0.21, 0.1, 0.06), 2: (0.28, 0.115, 0.06)}
MARKED_UP_HOLDERS = 3.5  # the mean number of an element's holders from which the markup is 2
LAZINESS = 0.1  # about this share of the flips that change nothing is passed over
FINE = 0.8  # on two rivals, as a share of the dearer one's cost
HUB = 48  # an element with more holders would force as many colours, so they may flip together
PADDING, BLOCK_ENTRIES = 3_000, 100_000
SWEEPS_BETWEEN_OFFERS = 40
BLOCK_EFFORT, ENTRY_EFFORT = 20, 0.006  # in rough microseconds
COVERED = 100


@dataclass(frozen=True, eq=False)
class _Block:
    """Sets of one colour and of about one length, a column each."""

    taken: NDArray[np.int8]  # a view of the state
    elements: Ints  # padded with an element that is always covered
    prices: Floats | None
    penalties: Floats | None

    def flip(self, counts: NDArray[np.int8], thresholds: Floats, markup: float) -> None:
        taken = self.taken
        # What a set alone covers, or would: a count of 1 if it is taken, and of 0 if not.
        alone = counts.take(self.elements, mode="wrap") == taken
        if self.penalties is None or self.prices is None:
            kind = np.int8 if len(alone) < 127 else np.int32
            worth = np.add.reduce(alone.view(np.int8), 0, kind) - np.float32(markup)
        else:
            worth = np.einsum("ij,ij->j", alone, self.penalties) - self.prices * markup
        signs = 1 - 2 * taken
        flips = (worth * signs > thresholds).nonzero()[0]
        signs = signs[flips]
        taken[flips] += signs
        counts[self.elements.take(flips, 1)] += signs
        counts[-1] = COVERED


class Annealer:
    """Improves a component's cover by simulated annealing, flipping many sets at once.

    Counts are bytes and may wrap at a hub. That only misleads it: each offer is made afresh.
    """

    def __init__(self, component: Incumbent, seed: int, is_maplike: bool = False) -> None:
        self._component = component
        self._rng = np.random.default_rng(seed % 2**64)
        self._blocks: list[_Block] = []
        cover = component.cover
        is_crowded = cover.entries >= MARKED_UP_HOLDERS * len(cover.holders)
        self._markup = 2 if is_crowded and cover.costs is None and not is_maplike else 1

    def run(self, control: Control, effort: float, least: int = 30) -> None:
        """Anneal once from the best cover, with at least `least` sweeps unless time is short."""
        component = self._component
        if not component.gap:
            return
        if not self._blocks:
            self._lay_out(control)
        sweep_effort = sum(BLOCK_EFFORT + ENTRY_EFFORT * b.elements.size for b in self._blocks)
        sweeps = max(least, effort / sweep_effort)
        self._taken[:] = flagged(component.best, len(self._keys))[self._keys]
        counts = np.append(self._counts(self._holders), np.intp(COVERED)).astype(np.int8)
        # A pair of rivals counts one less, so that a set holds it "alone" just when the two clash.
        counts[len(component.cover.holders) : -1] -= 1
        noise = LAZINESS - self._rng.standard_exponential(BLOCK_ENTRIES + 2**16, np.float32)
        start, sweep, offered = control.seconds, 0, (0, SHARES[1])
        # Leave time for the last offer.
        seconds = max(1e-9, control.seconds_left * 0.98 - 1e-7 * component.cover.entries)
        try:
            while (done := max(sweep / sweeps, (control.seconds - start) / seconds)) < 1:
                control.check()
                heat = float(np.interp(done, SHARES, HEATS[self._markup]))
                markup = self._markup if done < SHARES[1] else 1
                offsets = self._rng.integers(2**16, size=len(self._blocks)).tolist()
                for block, offset in zip(self._blocks, offsets, strict=True):
                    block.flip(counts, noise[offset : offset + len(block.taken)] * heat, markup)
                if len(self._hubs):
                    counts[self._hubs] = np.minimum(self._counts(self._hub_holders), COVERED)
                sweep += 1
                if sweep > offered[0] + SWEEPS_BETWEEN_OFFERS and done > offered[1]:
                    offered = sweep, done + 0.02
                    self._offer(control)
                    if not component.gap:
                        return
        finally:
            control.stats["sweeps"] += sweep
            if sweep:
                self._offer(control)

    def _counts(self, holders: Rows) -> Ints:
        return holders.count(flagged(self._keys[self._taken > 0], len(self._keys)))

    def _offer(self, control: Control) -> None:
        component, cover = self._component, self._component.cover
        is_chosen = flagged(self._keys[self._taken > 0], len(self._keys))
        if cover.rivals:
            pairs = cover.rivals.pairs().members.reshape(-1, 2)
            is_chosen[pairs[is_chosen[pairs].all(axis=1), 0]] = False
        if (found := completed(cover, np.flatnonzero(is_chosen), control)) is not None:
            component.offer(recombined(cover, component.best, found), even_if_equal=True)

    def _lay_out(self, control: Control) -> None:
        cover, prices, penalties = self._component.cover, None, None
        if not cover.is_plain:
            prices = cover.prices / cover.prices[self._component.best].mean()
            prices = np.minimum(prices, 1e6).astype(np.float32)
            penalties = cover.holders.fold(np.minimum, prices)
            if cover.rivals:
                pairs = cover.rivals.pairs()
                penalties = np.append(penalties, -FINE * pairs.fold(np.maximum, prices))
                control.check()
                cover = cover.with_elements(pairs)
                control.check()
            penalties = np.append(penalties, np.float32(0)).astype(np.float32)
        control.check()
        self._holders, lengths = cover.holders, cover.sets.lengths
        is_hub = cover.holders.lengths > HUB
        self._hubs = np.flatnonzero(is_hub)
        self._hub_holders = cover.holders.take(self._hubs)
        order = np.argsort(-lengths, kind="stable")
        colours = _colours(cover.sets.take(order).within(~is_hub), len(is_hub), control)
        self._keys = order[np.argsort(colours, kind="stable")]
        self._taken = np.zeros(len(order), np.int8)
        blocks, start = [], 0
        for end in np.bincount(colours).cumsum().tolist():
            while start < end:
                control.check()
                longest = lengths[self._keys[start]]
                keys = self._keys[start : min(end, start + math.ceil(BLOCK_ENTRIES / longest))]
                keys = keys[: np.cumsum(longest - lengths[keys]).searchsorted(PADDING)]
                elements = _padded(cover.sets.take(keys), len(is_hub))
                blocks.append(
                    _Block(
                        self._taken[start : start + len(keys)],
                        elements,
                        None if prices is None else prices[keys],
                        None if penalties is None else penalties[elements],
                    )
                )
                start += len(keys)
        self._blocks = blocks


def _colours(rows: Rows, width: int, control: Control) -> Ints:
    """Colour the rows greedily, so that rows of one colour share no column."""
    used, colours = [0] * width, []
    starts, members = rows.starts.data, rows.members.data
    for number in range(len(rows)):
        if number % 1024 == 0:
            control.check()
        row, mask = members[starts[number] : starts[number + 1]].tolist(), 0
        for column in row:
            mask |= used[column]
        bit = ~mask & (mask + 1)
        for column in row:
            used[column] |= bit
        colours.append(bit.bit_length() - 1)
    return np.array(colours)


def _padded(rows: Rows, filler: int) -> Ints:
    matrix = np.full((len(rows), rows.lengths.max()), filler)
    matrix[np.arange(matrix.shape[1]) < rows.lengths[:, None]] = rows.members
    return np.ascontiguousarray(matrix.T)
