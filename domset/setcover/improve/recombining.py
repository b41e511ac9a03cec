"""The best of two covers: where they differ in separate places, each place is decided alone."""

import numpy as np

from domset.control import Control
from domset.setcover.instance import SetCover
from domset.setcover.reduce.components import component_labels
from domset.setcover.rows import Ints, flagged


def recombined(cover: SetCover, old: Ints, new: Ints) -> Ints:
    """Combine two covers into one that is no dearer than either; the new one wins ties."""
    count = len(cover.sets)
    is_old, is_new = flagged(old, count), flagged(new, count)
    differs = is_old != is_new
    if not len(keys := np.flatnonzero(differs)):
        return new
    ties = cover.holders.take(np.flatnonzero(cover.missed_by(np.flatnonzero(is_old & is_new))))
    ties = ties.within(differs)
    if cover.rivals:
        ties = ties.above(cover.rivals.take(keys).within(differs).pairs())
    places = component_labels(ties, len(keys), Control()) if len(ties) else np.arange(len(keys))
    costs = cover.each_cost[keys]
    savings = np.zeros(places.max() + 1, costs.dtype)
    np.add.at(savings, places, np.where(is_old[keys], costs, -costs))
    is_new[keys] ^= savings[places] < 0
    return np.flatnonzero(is_new)
