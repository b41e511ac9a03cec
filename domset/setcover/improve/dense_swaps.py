"""The local search's steps on numpy, for long sets, where a step touches thousands of entries."""

import random

import numpy as np

from domset.setcover.instance import SetCover
from domset.setcover.rows import Ints

AGE_BITS = 26  # a score and the step of the latest move share one key, so the oldest wins ties


class DenseSwaps:
    """The state of a local search on long sets, kept in numpy arrays."""

    def __init__(self, cover: SetCover, start: Ints, seed: int) -> None:
        self._cover = cover
        self._random = random.Random(seed).random
        self._counts, self._sums, losses = cover.tally(start)
        self._losses = losses.astype(np.int64)  # they are shifted by AGE_BITS
        self._weights = np.ones(len(cover.holders), np.int64)
        self._moved = np.zeros(len(cover.sets), np.int64)
        self._chosen, self._best = start.copy(), start
        self._uncovered = np.zeros(0, np.intp)
        self.step, self.best_size = 0, len(start)

    def best(self) -> Ints:
        return self._best

    def steps(self, count: int) -> bool:
        """Swap sets `count` times, but stop and return True as soon as a smaller cover is found."""
        for _ in range(count):
            self.step += 1
            if not len(self._uncovered) and len(self._chosen) < self.best_size:
                self._best, self.best_size = self._chosen, len(self._chosen)
                return True
            # The last of the chosen sets was added last, and may not leave at once.
            older = self._chosen[:-1] if len(self._chosen) > 1 else self._chosen
            dropped = int(older[(self._losses[older] << AGE_BITS | self._moved[older]).argmin()])
            self._drop(dropped)
            if len(self._uncovered) and len(self._chosen) < self.best_size - 1:
                self._add(self._best_holder(dropped))
                self._weights[self._uncovered] += 1
        return False

    def _best_holder(self, dropped: int) -> int:
        uncovered, holders = self._uncovered, self._cover.holders
        rows = holders.take(uncovered)
        weights = self._weights[uncovered].repeat(rows.lengths)
        gains = np.bincount(rows.members, weights, len(self._moved))
        gains[dropped] = 0
        options = holders[uncovered[int(self._random() * len(uncovered))]]
        return int(options[(gains[options] * 2**AGE_BITS - self._moved[options]).argmax()])

    def _drop(self, key: int) -> None:
        row = self._cover.sets[key]
        self._counts[row] = counts = self._counts[row] - 1
        self._sums[row] -= key
        sole = row[counts == 1]
        np.add.at(self._losses, self._sums[sole], self._weights[sole])
        self._uncovered = np.concatenate((self._uncovered, row[counts == 0]))
        self._chosen = self._chosen[self._chosen != key]
        self._moved[key] = self.step % 2**AGE_BITS

    def _add(self, key: int) -> None:
        row = self._cover.sets[key]
        counts = self._counts[row]
        shared = row[counts == 1]
        np.subtract.at(self._losses, self._sums[shared], self._weights[shared])
        self._losses[key] = self._weights[row[counts == 0]].sum()
        self._counts[row] = counts + 1
        self._sums[row] += key
        self._uncovered = self._uncovered[self._counts[self._uncovered] == 0]
        self._chosen = np.concatenate((self._chosen, [key]))
        self._moved[key] = self.step % 2**AGE_BITS
