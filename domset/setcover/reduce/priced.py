"""Rules for covers with costs, which apply to all sets at once.

With costs a leaf no longer forces its support, so the rules of `careful.py` leave most of a sparse
cover standing. These eat its tree-like parts from the outside in.
"""

from dataclasses import replace

import numpy as np

from domset.control import Control
from domset.setcover.instance import SetCover
from domset.setcover.reduce.rules import Reduction, reduced
from domset.setcover.rows import Flags, flagged, pair_keys

WORTHWHILE = 0.02  # another round follows if this share of the entries has gone


def reduced_by_price(cover: SetCover, control: Control) -> Reduction:
    """Shrink a cover with costs and no rivals by the rules for costs, and then by rules 1 to 3."""
    taken, cost = [], 0
    folds: list[tuple[int, int, int]] = []
    rest = replace(cover, names=np.arange(len(cover.sets)))
    while entries := rest.entries:
        control.check()
        rest = _cut(rest, np.ones(len(rest.sets), bool), ~_implied(rest))
        rest = _cut(rest, ~_overpriced(rest), np.ones(len(rest.holders), bool))
        holders, costs = rest.holders, rest.each_cost
        # A leaf is a set of one element, whose only other holder is its support.
        pairs = holders.take(np.flatnonzero(holders.lengths == 2)).members.reshape(-1, 2)
        pairs = np.concatenate((pairs, pairs[:, ::-1]))
        leaves, supports = pairs[rest.sets.lengths[pairs[:, 0]] == 1].T
        refunds = np.zeros_like(costs)
        np.add.at(refunds, supports, costs[leaves])
        is_taken = refunds >= costs
        is_taken[holders.take(np.flatnonzero(holders.lengths == 1)).members] = True
        # Take the other leaves for now. Should the support be chosen, it gets their cost back.
        leaves, supports = leaves[~is_taken[supports]], supports[~is_taken[supports]]
        chosen = np.concatenate((np.flatnonzero(is_taken), leaves))
        control.stats["leaf_rule"] += len(leaves)
        taken.append(rest.names[chosen])
        cost += rest.cost(chosen)
        folds += zip(
            *(rest.names[keys].tolist() for keys in (supports, leaves, leaves)), strict=True
        )
        rest = replace(rest, costs=costs - refunds)
        rest = _cut(rest, ~flagged(chosen, len(costs)), rest.missed_by(chosen))
        if rest.entries >= (1 - WORTHWHILE) * entries:
            break
    if rest.entries:
        last = reduced(rest, control).within(rest)
        taken.append(last.taken)
        rest, cost = last.rest, cost + last.cost
    return Reduction(np.concatenate(taken), cost, rest, tuple(folds))


def _overpriced(cover: SetCover) -> Flags:
    """Flag the sets that cost no less than the cheapest holders of their elements together."""
    by_cost = np.argsort(cover.each_cost, kind="stable")
    cheapest = by_cost[cover.holders.fold(np.minimum, np.argsort(by_cost))]
    costs = cover.each_cost
    if costs.dtype != object and cover.top_cost * len(cover.holders) >= 2**63:
        costs = costs.astype(object)
    return (cover.sets.fold(np.add, costs[cheapest]) <= costs) & ~flagged(cheapest, len(costs))


def _implied(cover: SetCover) -> Flags:
    """Flag the elements that rule 3 drops, where that leaves a set with a single element.

    That is f, if a set {e, f} shares e with just one other set, which also holds f.
    """
    sets, holders = cover.sets, cover.holders
    keys = np.flatnonzero(sets.lengths == 2)
    pairs = sets.take(keys).members.reshape(-1, 2)
    keys, (rare, other) = np.tile(keys, 2), np.concatenate((pairs, pairs[:, ::-1])).T
    # Of two elements with the same holders, the earlier stays.
    fits = (holders.lengths[rare] == 2) & ((holders.lengths[other] > 2) | (other > rare))
    keys, rare, other = keys[fits], rare[fits], other[fits]
    supports = holders.take(rare).members.reshape(-1, 2).sum(axis=1) - keys
    entries = np.sort(pair_keys(holders.owners(), holders.members, len(sets)))
    sought = pair_keys(other, supports, len(sets))
    return flagged(
        other[entries.take(entries.searchsorted(sought), mode="clip") == sought], len(holders)
    )


def _cut(cover: SetCover, sets: Flags, elements: Flags) -> SetCover:
    part = cover.restricted(sets, elements)
    return replace(part, names=cover.names[part.names])
