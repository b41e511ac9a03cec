"""Make a cover hang together, and then drop what it can spare."""

import heapq
import random
from collections import deque

import numpy as np

from domset.control import Control
from domset.setcover.linked.cuts import Links
from domset.setcover.rows import Ints

FREE_SETS = 2_000  # a cover this small is pruned whatever the clock says


def joined(links: Links, chosen: list[int]) -> list[int]:
    """Return the chosen sets with enough others to connect them.

    It grows from the first set, always along the cheapest path to another of the chosen.
    """
    lists, prices, wanted = links.lists, links.cover.prices.tolist(), set(chosen)
    distances, before = {chosen[0]: 0.0}, {chosen[0]: -1}
    heap, inside = [(0.0, chosen[0])], dict[int, None]()
    while wanted:
        distance, key = heapq.heappop(heap)
        if distance > distances[key]:
            continue
        if key in wanted:
            wanted.remove(key)
            while key >= 0 and key not in inside:
                inside[key], distances[key] = None, 0.0
                heapq.heappush(heap, (0.0, key))
                key = before[key]
            continue
        for other in lists[key]:
            further = distance + (0.0 if other in wanted else prices[other])
            if further < distances.get(other, np.inf):
                distances[other], before[other] = further, key
                heapq.heappush(heap, (further, other))
    return list(inside)


class Backbone:
    """A connected cover that stays one while sets are added and dropped."""

    def __init__(self, links: Links, chosen: list[int]) -> None:
        self._lists, self._elements = links.lists, links.elements
        self._costs: list[int] = links.cover.each_cost.tolist()
        self.chosen = set(chosen)
        self._counts: list[int] = links.cover.tally(np.array(chosen))[0].tolist()

    def sets(self) -> Ints:
        return np.array(sorted(self.chosen))

    def prune(self, control: Control) -> None:
        """Drop every set that the cover can spare, the dearest and least linked first."""
        for key in sorted(self.chosen, key=lambda key: (-self._costs[key], len(self._lists[key]))):
            if len(self.chosen) > FREE_SETS and not control.seconds_left:
                return
            if self._is_spare(key):
                self._move(key, -1)

    def shake(self, steps: int, rng: random.Random, control: Control) -> None:
        """Try `steps` times to add a random set and drop those that it makes needless nearby.

        A try that makes the cover dearer is undone.
        """
        chosen, lists, costs = self.chosen, self._lists, self._costs
        for _ in range(steps):
            if (key := rng.randrange(len(lists))) in chosen or chosen.isdisjoint(lists[key]):
                continue
            control.check()
            self._move(key, 1)
            near = list({k for other in lists[key] for k in (other, *lists[other][:30])} & chosen)
            rng.shuffle(near)
            dropped = []
            for other in near:
                if other != key and self._is_spare(other, reach=300):
                    self._move(other, -1)
                    dropped.append(other)
            if sum(costs[other] for other in dropped) < costs[key]:
                for other in dropped:
                    self._move(other, 1)
                self._move(key, -1)

    def _move(self, key: int, change: int) -> None:
        self.chosen ^= {key}
        for element in self._elements[key]:
            self._counts[element] += change

    def _is_spare(self, key: int, reach: int = 5_000) -> bool:
        """Return whether the cover stays complete and connected without this set.

        It searches from all the set's neighbours at once, until they have met or one is shut in.
        """
        if 1 in map(self._counts.__getitem__, self._elements[key]):
            return False
        chosen, lists = self.chosen, self._lists
        sides = {other: other for other in lists[key] if other in chosen}
        waiting = dict.fromkeys(sides, 1)  # how many sets each side has in the queue
        queue = deque(sides)
        merged: dict[int, int] = {}
        while len(waiting) > 1:
            side = sides[at := queue.popleft()]
            while side in merged:
                side = merged[side]
            for other in lists[at]:
                if other in sides:
                    met = sides[other]
                    while met in merged:
                        met = merged[met]
                    if met != side:
                        merged[met] = side
                        waiting[side] += waiting.pop(met)
                elif other in chosen and other != key:
                    sides[other] = side
                    waiting[side] += 1
                    queue.append(other)
            waiting[side] -= 1
            if len(waiting) > 1 and (not waiting[side] or len(sides) > reach):
                return False
        return True
