"""Dynamic programming for a set cover that is long and narrow, such as a road map or a strip.

Decide the sets one at a time. An element is on the frontier from its first holder to its last. Two
partial covers that cover the same part of the frontier have the same future, so only the smaller
is kept. Branch and bound cannot see this, and solves the same remainder again and again.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from domset.control import Control
from domset.setcover.exact.batched import OverBudget
from domset.setcover.exact.relaxation import Dual
from domset.setcover.incumbent import Incumbent
from domset.setcover.instance import SetCover

# A state is one word: a bit for each frontier element, above its size less the least of its step.
SIZE_BITS, MAX_WIDTH = 8, 56
SIZE_MASK = np.uint64(2**SIZE_BITS - 1)
ORDERED_SETS = 10_000  # orders are tried from several starts, up to this many sets in all
MAX_ORDERS = 24
_BITS_OF_BYTE = np.unpackbits(np.arange(256, dtype=np.uint8)[:, None], axis=1, bitorder="little")

States = NDArray[np.uint64]


@dataclass(frozen=True, eq=False)
class _Step:
    """The decision on one set, and the states before it."""

    key: int
    states: States
    least: int
    covers: np.uint64
    retired: np.uint64  # the elements whose last holder this is

    def taken(self) -> States:
        return ((self.states | self.covers) & ~self.retired) + np.uint64(1)

    def successors(self) -> States:
        """Return the states after this set is taken, or left where nothing depends on it.

        Of states that cover the same elements, only the smallest is kept.
        """
        left = self.states[self.states & self.retired == self.retired] ^ self.retired
        states = np.sort(np.concatenate((self.taken(), left)))
        is_least = np.ones(len(states), bool)
        is_least[1:] = (states[1:] ^ states[:-1]) > SIZE_MASK
        return states[is_least]


def narrow_order(cover: SetCover, control: Control, states: float = np.inf) -> list[int] | None:
    """Return an order of the sets with a narrow frontier, or None if none is found.

    The frontier must fit a word, and promise fewer than `states` states.
    """
    if cover.sets.lengths.max() > MAX_WIDTH:
        return None
    sets, holders = cover.sets.lists(), cover.holders.lists()
    best, least = None, states
    tries = max(1, min(MAX_ORDERS, ORDERED_SETS // len(sets), len(sets) // 16))
    for attempt in range(tries):
        if found := _grown_order(sets, holders, attempt * len(sets) // tries, least, control):
            best, least = found
    return best


def _grown_order(
    sets: list[list[int]], holders: list[list[int]], start: int, most: float, control: Control
) -> tuple[list[int], float] | None:
    """Order the sets by always taking the one that widens the frontier least.

    The result is the order and a guess at its number of states, or None if that reaches `most` or
    the frontier grows too wide.
    """
    waiting = list(map(len, holders))
    # How many elements each set next to the frontier would bring to it, less those it would retire.
    growth: dict[int, int] = {start: 0}
    order: list[int] = []
    decided, width, states = set(), 0, 0.0
    while growth:
        if len(order) % 256 == 0:
            control.check()
        key = min(growth, key=growth.__getitem__)
        del growth[key]
        order.append(key)
        decided.add(key)
        width += sum(waiting[element] == len(holders[element]) for element in sets[key])
        states += 1.5**width
        if width > MAX_WIDTH or states >= most:
            return None
        for element in sets[key]:
            waiting[element] -= 1
            width -= not waiting[element]
            if fall := (waiting[element] == len(holders[element]) - 1) + (waiting[element] == 1):
                for other in holders[element]:
                    if other not in decided:
                        growth[other] = growth.get(other, len(sets[other])) - fall
    return order, states


def solve_along(
    component: Incumbent, order: list[int], dual: Dual, control: Control, budget: int
) -> None:
    """Solve a connected component exactly by dynamic programming along this order of its sets.

    After `budget` states it raises `OverBudget`.
    """
    sets, waiting = component.cover.sets.lists(), component.cover.holders.lengths.tolist()
    weights = dual.weights.astype(np.float64)
    excess = np.maximum(component.cover.sets.fold(np.add, weights) - 1, 0).tolist()
    # The relaxation's bound on the sets still needed, if nothing on the frontier were covered.
    needed = float(weights.sum()) - sum(excess)
    slots: dict[int, int] = {}
    free, slot_weights = list(range(63, SIZE_BITS - 1, -1)), np.zeros(64)
    states, least = np.zeros(1, np.uint64), 0
    steps = []
    for key in order:
        control.check()
        covers = retired = 0
        for element in sets[key]:
            if element not in slots:
                slots[element] = free.pop()
                slot_weights[slots[element]] = weights[element]
            covers |= 1 << slots[element]
        for element in sets[key]:
            waiting[element] -= 1
            if not waiting[element]:
                retired |= 1 << slots[element]
                needed -= weights[element]
                free.append(slots.pop(element))
        needed += excess[key]
        steps.append(_Step(key, states, least, np.uint64(covers), np.uint64(retired)))
        states = steps[-1].successors()
        # The margin is far above the rounding error, and errs towards keeping a state.
        room = len(component.best) - 1 - least - needed + 1e-4
        width = max(slots.values(), default=0) // 8 + 1
        states = states[(states & SIZE_MASK) - _weight(states, slot_weights, width) <= room]
        if not len(states):
            component.prove(len(component.best))
            return
        sizes = states & SIZE_MASK
        states -= (shift := sizes.min())
        least += int(shift)
        control.stats["states"] += len(states)
        budget -= len(states)
        if 8 * len(states) > budget or sizes.max() >= SIZE_MASK - 1:
            raise OverBudget
    component.offer(_traced_back(steps, least))
    component.prove(least)


def _traced_back(steps: list[_Step], size: int) -> list[int]:
    """Return the sets of a cover of this size, by following its states back from the end."""
    chosen, covered = [], np.uint64(0)
    for step in reversed(steps):
        sources = step.taken() == covered + np.uint64(size - step.least)
        if sources.any():
            chosen.append(step.key)
            covered, size = step.states[sources.argmax()] & ~SIZE_MASK, size - 1
        else:
            covered |= step.retired
    return chosen


def _weight(states: States, slot_weights: NDArray, width: int) -> NDArray:
    """Return the total weight of the frontier elements that each state covers.

    The weights are looked up a byte at a time.
    """
    tables = slot_weights.reshape(8, 8) @ _BITS_OF_BYTE.T
    columns = states.astype("<u8", copy=False).view(np.uint8).reshape(-1, 8).T
    total = np.zeros(len(states))
    for byte in range(1, width):
        total += tables[byte].take(columns[byte])
    return total
