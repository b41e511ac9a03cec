"""Lower bounds on a cover: elements of which no two share a set, or weights on the elements.

The three reductions serve here too. An element with one holder belongs to a largest packing, and
the sets and elements that they drop only repeat or hinder others.
"""

import math
from collections.abc import Iterator
from contextlib import suppress
from fractions import Fraction

import numpy as np

from domset.control import Control, Stopped
from domset.setcover.exact.batched import OverBudget
from domset.setcover.exact.highs import Program, has_highs
from domset.setcover.exact.relaxation import Relaxation
from domset.setcover.improve.greedy import greedy_packing
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SetCover
from domset.setcover.portfolio.schedule import minimise
from domset.setcover.portfolio.tactics import stage
from domset.setcover.reduce.careful import CarefulCover
from domset.setcover.reduce.components import Split
from domset.setcover.reduce.rules import simplified
from domset.setcover.rows import Floats, Ints, flagged, pair_keys, rows_of_keys

SEARCHED_ELEMENTS, SEARCH_BUDGET = 3_000, 100_000
MAX_CLASHES = 2_000_000
SIMPLEX_ENTRIES, RELAXED_ROUNDS = 20_000, 30
TIDY_ELEMENTS, PLAIN_DENOMINATOR = 500, 6
TIDY_DENOMINATORS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 20, 50, 100, 1000)
GUESSED_DENOMINATORS = (1000, 60, 12)  # the smaller ones suit the rougher weights without HiGHS
GRAIN = 10**6  # weights that are no small fractions are rounded down to this part of the top cost


def largest_packing(cover: SetCover, control: Control) -> tuple[Ints, bool]:
    """Find a largest group of elements of which no two share a set; say whether it is proved.

    Costs play no part.
    """
    fallback = _greedy(cover)
    try:
        family, parts = _reduced(cover, control)
    except Stopped:
        return fallback, False
    found, is_proved = [np.array(family.reasons, np.intp)], True
    for done, (elements, part) in enumerate(parts):
        best = [_greedy(part)]
        is_largest = False
        with suppress(Stopped), stage(control, 1 / math.sqrt(len(parts) - done)) as clock:
            is_largest = _search(part, best, clock) or (
                _with_highs if has_highs() else _as_vertex_cover
            )(part, best, clock)
        found.append(elements[best[-1]])
        is_proved &= is_largest
    return max(np.concatenate(found), fallback, key=len), is_proved


def _reduced(cover: SetCover, control: Control) -> tuple[CarefulCover, list[tuple[Ints, SetCover]]]:
    """Reduce the cover; return it, and each component left with its elements' original numbers."""
    family = CarefulCover(cover, control)
    sets, elements = simplified(family, cover, control)
    if not elements.any():
        return family, []
    split, numbers = Split(cover.restricted(sets, elements), control), np.flatnonzero(elements)
    parts = split.parts(list(range(len(split))))
    return family, [(numbers[split.elements(number)], part) for number, part in parts]


def _greedy(cover: SetCover) -> Ints:
    """Pack greedily, starting with the elements that stand in the way of fewest others."""
    return greedy_packing(cover, cover.holders.fold(np.add, cover.sets.lengths))


def _search(cover: SetCover, best: list[Ints], control: Control) -> bool:
    """Append ever larger packings to `best`; return whether the last is proved largest.

    This is branch and bound on bit masks: a group of elements that all clash gives one at most.
    """
    if len(cover.holders) > SEARCHED_ELEMENTS or len(best[-1]) > 100:
        return False
    rows = np.packbits(cover.dense(), axis=1, bitorder="little")
    clashes = [
        int.from_bytes(np.bitwise_or.reduce(rows[cover.holders[element]]).tobytes(), "little")
        for element in range(len(cover.holders))
    ]
    work = 0

    def extend(chosen: list[int], free: int) -> None:
        nonlocal work
        control.check()
        if (work := work + free.bit_count()) > SEARCH_BUDGET:
            raise OverBudget
        if len(chosen) > len(best[-1]):
            best.append(np.array(chosen))
        for element, groups in reversed(list(_grouped(free, clashes))):
            if len(chosen) + groups <= len(best[-1]):
                return
            extend([*chosen, element], free & ~clashes[element])
            free ^= 1 << element

    with suppress(OverBudget):
        extend([], (1 << len(clashes)) - 1)
        return True
    return False


def _grouped(free: int, clashes: list[int]) -> Iterator[tuple[int, int]]:
    """Sort the free elements into groups that all clash; yield each with its group's number."""
    groups = 0
    while free:
        groups, fitting = groups + 1, free
        while fitting:
            bit = fitting & -fitting
            yield (element := bit.bit_length() - 1), groups
            free ^= bit
            fitting &= clashes[element] ^ bit


def _with_highs(cover: SetCover, best: list[Ints], control: Control) -> bool:
    """Append the packings that HiGHS finds to `best`; return whether the last is largest."""

    def offer(values: Floats) -> None:
        chosen = values > 0.5
        if chosen.sum() > len(best[-1]) and cover.sets.count(chosen).max() <= 1:
            best.append(np.flatnonzero(chosen))

    control.check()
    program = Program(-np.ones(len(cover.holders)))
    program.add(cover.sets, most=1)
    program.start_from(best[-1])
    return program.run(control, offer)


def _as_vertex_cover(cover: SetCover, best: list[Ints], control: Control) -> bool:
    """Improve the packing without HiGHS; return whether it is proved largest.

    The elements outside a packing hold one of each pair that clashes, and that is a set cover.
    """
    count = len(cover.holders)
    if (cover.sets.lengths.astype(float) ** 2).sum() > MAX_CLASHES:
        return False
    near = cover.sets.take(cover.holders.members)
    keys = np.unique(pair_keys(cover.holders.owners()[near.owners()], near.members, count))
    pairs = rows_of_keys(keys, count).pairs()
    is_packed = flagged(best[-1], count)
    clashes = SetCover(pairs.transposed(count), pairs, np.arange(count))

    def note(left_out: Incumbent) -> None:
        if count - left_out.upper > len(best[-1]):
            best.append(np.flatnonzero(~flagged(left_out.best, count)))

    minimise(Incumbent(clashes, np.flatnonzero(~is_packed), 0, note), control)
    return True


def heaviest_weights(cover: SetCover, control: Control) -> dict[int, Fraction]:
    """Return exact weights on the elements, of high total, with no set weighing more than it costs.

    They are the relaxation's dual, or plainer ones whose sum rounds up to the same bound.
    """
    try:
        family, parts = _reduced(cover, control)
    except Stopped:
        return dict(enumerate(_fitted(cover, np.ones(len(cover.holders)))))
    costs = cover.each_cost[family.taken].tolist()
    weights = dict(zip(family.reasons, map(Fraction, costs), strict=True))
    for done, (elements, part) in enumerate(parts):
        guesses: list[Floats] = [np.ones(len(elements))]
        with suppress(Stopped), stage(control, 1 / math.sqrt(len(parts) - done)) as clock:
            _relax(part, guesses, clock)
        weights.update(zip(elements.tolist(), _exact(part, guesses[-1]), strict=True))
    if cover.costs is None and len(cover.holders) <= TIDY_ELEMENTS:
        return _tidied(cover, weights)
    return weights


def _relax(cover: SetCover, guesses: list[Floats], control: Control) -> None:
    """Solve the relaxation, and append ever better weights to `guesses`, in top costs."""
    if cover.entries <= SIMPLEX_ENTRIES and has_highs():
        program = Program(-np.ones(len(cover.holders)), whole=False)
        program.add(cover.sets, most=cover.prices)
        program.run(control, guesses.append)
        return
    relaxation = Relaxation(cover)
    for _ in range(RELAXED_ROUNDS):
        relaxation.improve(control)
        guesses[:] = [relaxation.dual.weights]


def _exact(cover: SetCover, guess: Floats) -> list[Fraction]:
    """Turn guessed weights into fractions that overload no set, and small ones where possible."""
    fitted = _fitted(cover, guess)
    if cover.entries > SIMPLEX_ENTRIES:
        return fitted
    weights = [Fraction(max(0, y)) * cover.top_cost for y in guess.tolist()]
    for denominator in GUESSED_DENOMINATORS:
        small = [weight.limit_denominator(denominator) for weight in weights]
        loads = cover.sets.fold(np.add, np.array(small, object))
        if (loads <= cover.each_cost).all() and sum(small) >= sum(fitted):
            return small
    return fitted


def _fitted(cover: SetCover, guess: Floats) -> list[Fraction]:
    """Round guessed weights down, and scale each until none of its holders is overloaded."""
    grains = (np.clip(guess, 0, 1) * GRAIN).astype(np.int64)
    room = (cover.each_cost.astype(object) * GRAIN // cover.top_cost).astype(np.int64)
    loads = np.maximum(cover.sets.fold(np.add, grains), 1)
    grains = (
        grains * cover.holders.fold(np.minimum, np.minimum(room * GRAIN // loads, GRAIN)) // GRAIN
    )
    return [Fraction(grain * cover.top_cost, GRAIN) for grain in grains.tolist()]


def _tidied(cover: SetCover, weights: dict[int, Fraction]) -> dict[int, Fraction]:
    """Return weights with a small common denominator that prove the same bound, or else these."""
    denominator = math.lcm(*(weight.denominator for weight in weights.values()))
    bound, holders = math.ceil(sum(weights.values())), cover.holders.lists()
    for parts in TIDY_DENOMINATORS:
        if denominator <= max(parts, PLAIN_DENOMINATOR):
            break
        whole = [math.floor(weights.get(e, 0) * parts) for e in range(len(holders))]
        room = (parts - cover.sets.fold(np.add, np.array(whole))).tolist()
        # Round down, and then back up where there is room, starting with those that lost most.
        for e in sorted(range(len(holders)), key=lambda e: whole[e] - weights.get(e, 0) * parts):
            if min(map(room.__getitem__, holders[e])):
                whole[e] += 1
                for key in holders[e]:
                    room[key] -= 1
        if sum(whole) > (bound - 1) * parts:
            return {element: Fraction(count, parts) for element, count in enumerate(whole)}
    return weights
