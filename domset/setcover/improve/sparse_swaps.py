"""The local search's steps in plain Python, for short sets: each touches only what changes."""

import heapq
import random
from collections.abc import Sequence

import numpy as np

from domset.setcover.instance import SetCover
from domset.setcover.rows import Ints, Rows

MAX_LISTED_ENTRIES = 600_000


class _Unlisted:
    """Reads rows in place, where lists of them all would take seconds to build."""

    def __init__(self, rows: Rows) -> None:
        self._starts, self._members = rows.starts.data, rows.members.data

    def __getitem__(self, row: int) -> Sequence[int]:
        return self._members[self._starts[row] : self._starts[row + 1]]


class SparseSwaps:
    """The state of a local search on short sets, kept in Python lists."""

    def __init__(self, cover: SetCover, start: Ints, seed: int) -> None:
        listed = Rows.lists if cover.entries <= MAX_LISTED_ENTRIES else _Unlisted
        self._sets, self._holders = listed(cover.sets), listed(cover.holders)
        self._random = random.Random(seed).random
        counts, sums, losses = cover.tally(start)
        self._counts: list[int] = counts.tolist()
        self._sums: list[int] = sums.tolist()
        # A chosen set's score is the weight that it alone covers; another's, what it would gain.
        self._scores: list[int] = losses.tolist()
        self._weights = [1] * len(cover.holders)
        self._moved = [0] * len(cover.sets)  # the step of each set's latest move
        self._may_return = [True] * len(cover.sets)  # something near it changed since it left
        self._chosen: set[int] = set(start.tolist())
        self._uncovered: list[int] = []
        self._since_best: set[int] = set()  # spares a copy of the cover at each improvement
        self._latest = -1
        self.step, self.best_size = 0, len(start)
        self._rebuild_heap()

    def best(self) -> Ints:
        return np.fromiter(self._chosen ^ self._since_best, np.intp)

    def steps(self, count: int) -> bool:
        """Swap sets `count` times, but stop and return True as soon as a smaller cover is found."""
        uncovered, holders, weights = self._uncovered, self._holders, self._weights
        scores, moved, may_return = self._scores, self._moved, self._may_return
        for _ in range(count):
            self.step += 1
            if not uncovered and len(self._chosen) < self.best_size:
                self.best_size = len(self._chosen)
                self._since_best.clear()
                return True
            if self._chosen:
                self._drop(self._cheapest())
            if not uncovered or len(self._chosen) >= self.best_size - 1:
                continue
            row = holders[uncovered[int(self._random() * len(uncovered))]]
            best, best_score = row[0], -1
            for key in row:
                if (score := scores[key]) < best_score or not may_return[key]:
                    continue
                if score > best_score or moved[key] < moved[best]:
                    best, best_score = key, score
            self._add(best)
            for element in uncovered:
                weights[element] += 1
                for key in holders[element]:
                    scores[key] += 1
        return False

    def _cheapest(self) -> int:
        """Return the chosen set of least score, the oldest of equals, but not the last added."""
        if len(self._heap) > 4 * len(self._chosen) + 50:
            self._rebuild_heap()
        heap, scores, moved = self._heap, self._scores, self._moved
        # An entry is pushed whenever a score falls, so each set has one that is not too high.
        while heap:
            score, step, key = heapq.heappop(heap)
            if step == moved[key] and key in self._chosen and key != self._latest:
                if score == scores[key]:
                    return key
                heapq.heappush(heap, (scores[key], step, key))
        return self._latest

    def _rebuild_heap(self) -> None:
        self._heap = [(self._scores[key], self._moved[key], key) for key in self._chosen]
        heapq.heapify(self._heap)

    def _drop(self, key: int) -> None:
        counts, sums, scores, weights = self._counts, self._sums, self._scores, self._weights
        may_return = self._may_return
        self._chosen.remove(key)
        self._since_best ^= {key}
        self._moved[key], scores[key] = self.step, 0
        for element in self._sets[key]:
            count = counts[element] = counts[element] - 1
            sums[element] -= key
            if count == 1:
                scores[sums[element]] += weights[element]
            elif not count:
                self._uncovered.append(element)
                weight = weights[element]
                for holder in self._holders[element]:
                    scores[holder] += weight
                    may_return[holder] = True
        may_return[key] = False

    def _add(self, key: int) -> None:
        counts, sums, scores, weights = self._counts, self._sums, self._scores, self._weights
        may_return, moved, gain = self._may_return, self._moved, scores[key]
        cheaper = {self._latest} if self._latest in self._chosen else set()
        for element in self._sets[key]:
            count = counts[element]
            if count == 1:
                scores[sums[element]] -= weights[element]
                cheaper.add(sums[element])
            elif not count:
                weight = weights[element]
                for holder in self._holders[element]:
                    scores[holder] -= weight
                    may_return[holder] = True
            counts[element] = count + 1
            sums[element] += key
        self._uncovered[:] = [element for element in self._uncovered if not counts[element]]
        for other in cheaper:
            heapq.heappush(self._heap, (scores[other], moved[other], other))
        self._chosen.add(key)
        self._since_best ^= {key}
        moved[key], scores[key], self._latest = self.step, gain, key
