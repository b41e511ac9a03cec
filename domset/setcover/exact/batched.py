"""Branch and bound on batches of partial covers, to decide if k more sets finish a cover.

One float32 product gives the gain of every set in every partial cover of a batch. The bound is the
stepper's pruning test with weights: for any weights on the missing elements, the k heaviest sets
must together weigh as much as those elements do. Equal weights give the stepper's own test. Weights
from the dual of the linear relaxation give a far stronger one; a few primal-dual steps refine them
at each node, starting from the parent's.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from domset.control import Control
from domset.setcover.exact.last_pick import LastPick
from domset.setcover.instance import SetCover
from domset.setcover.rows import Flags, Floats, Ints

STACK_BYTES = 128 * 2**20
BYTES_PER_ENTRY = 16  # what a waiting node keeps for each set and element
BATCH_ENTRIES = 80_000  # keeps a batch's arrays in the processor's cache
FIRST_BATCH = 32
SCREENED_PAIRS = 200  # fewer children than this are cheaper to build than to screen
ROOT_STEPS, NODE_STEPS = 60, 14
RELAXED_PICKS = 5  # with fewer picks left, branching is cheaper than weighing


class OverBudget(Exception):
    """The search has done the work that it was allowed."""


@dataclass(eq=False)
class _Batch:
    """Partial covers with the same number of picks left, one in each row."""

    picks: int
    roots: Ints  # which of the caller's questions each belongs to
    chosen: Ints
    missing: Flags
    allowed: Flags
    shares: Floats | None = None  # of each set, in the relaxation
    weights: Floats | None = None  # of each element, in its dual

    def keep(self, rows: Flags | Ints) -> "_Batch":
        return _Batch(
            self.picks,
            self.roots[rows],
            self.chosen[rows],
            self.missing[rows],
            self.allowed[rows],
            None if self.shares is None else self.shares[rows],
            None if self.weights is None else self.weights[rows],
        )


@dataclass(eq=False)
class _Branching:
    """A batch and its children that still wait, built a block at a time."""

    batch: _Batch
    ranks: Ints  # a child rules out the sets of lower rank: its elder siblings
    parents: Ints
    sets: Ints


def fits(cover: SetCover, picks: int) -> bool:
    """Return whether the cover's dense matrix and a search `picks` deep fit in memory."""
    width = len(cover.sets) + len(cover.holders)
    return cover.fits_dense and picks * width * BYTES_PER_ENTRY <= STACK_BYTES


class CoverSearch:
    """Searches for covers of a given size, many partial covers at a time."""

    def __init__(self, cover: SetCover, control: Control) -> None:
        self.matrix = cover.dense()  # sets × elements
        self._holders = np.ascontiguousarray(self.matrix.T)
        self._product = self.matrix.astype(np.float32)
        self._rivals = cover.rivals.dense(len(cover.sets)) if cover.rivals else None
        self.control = control
        self._width = sum(self.matrix.shape)
        # Weights are whole numbers whose total float32 holds exactly, so no test needs a tolerance.
        self._scale = np.float32(max(1, min(4096, 2**22 // max(1, len(cover.holders)))))
        self.built = 0
        self.work = 0.0  # in rough microseconds, but counted, so that a budget is reproducible
        self.budget = np.inf

    @cached_property
    def _last_pick(self) -> LastPick:
        return LastPick(self.matrix)

    def find(self, picks: int) -> Ints | None:
        """Return a cover of at most `picks` sets, or None if there is none."""
        sets, elements = self.matrix.shape
        found = self.first(np.ones((1, elements), bool), np.ones((1, sets), bool), picks)
        return None if found is None else found[1]

    def first(self, missing: Flags, allowed: Flags, picks: int) -> tuple[int, Ints] | None:
        """Return the first row that `picks` allowed sets can finish covering, and those sets."""
        stack: list[_Branching] = []
        found = None
        for batch, done in self._walk(missing, allowed, picks, stack):
            row = done[batch.roots[done].argmin()]
            before = int(batch.roots[row])
            found = before, batch.chosen[row]
            batch.allowed = batch.allowed & (batch.roots < before)[:, None]
            for waiting in stack:
                earlier = waiting.batch.roots[waiting.parents] < before
                waiting.parents, waiting.sets = waiting.parents[earlier], waiting.sets[earlier]
        return found

    def every(self, missing: Flags, allowed: Flags, picks: int) -> Iterator[Ints]:
        """Yield each way to cover the missing elements with `picks` allowed sets.

        It must be known that fewer sets cannot do so.
        """
        for batch, done in self._walk(missing[None], allowed[None], picks, []):
            yield from batch.chosen[done]

    def _walk(
        self, missing: Flags, allowed: Flags, picks: int, stack: list[_Branching]
    ) -> Iterator[tuple[_Batch, Ints]]:
        """Search depth first, and yield each batch that holds finished covers, with their rows."""
        roots = np.arange(len(missing))
        batch = _Batch(picks, roots, np.zeros((len(roots), 0), np.intp), missing, allowed)
        block, most = FIRST_BATCH, self.batch_size(picks)
        while True:
            if len(done := np.flatnonzero(~batch.missing.any(axis=1))):
                yield batch, done
                batch = batch.keep(np.flatnonzero(batch.missing.any(1) & batch.allowed.any(1)))
            if batch.picks and len(batch.roots) and (branching := self._branch(batch)):
                stack.append(branching)
            else:
                block *= 2  # a narrow dive finds covers soonest; once it fails, go wide
            while stack and not len(stack[-1].sets):
                stack.pop()
            if not stack:
                return
            block = min(block, most)
            batch = self._children(stack[-1], block)

    def batch_size(self, picks: int) -> int:
        by_memory = STACK_BYTES // (max(1, picks) * self._width * BYTES_PER_ENTRY)
        return max(1, min(max(32, BATCH_ENTRIES // self._width), by_memory))

    def _children(self, branching: _Branching, count: int) -> _Batch:
        """Take the next `count` waiting children off a branching, and return them as a batch."""
        parents, branching.parents = branching.parents[:count], branching.parents[count:]
        sets, branching.sets = branching.sets[:count], branching.sets[count:]
        self.built += len(sets)
        batch = branching.batch.keep(parents)
        batch.picks -= 1
        batch.chosen = np.concatenate((batch.chosen, sets[:, None]), axis=1)
        batch.missing &= ~self.matrix[sets]
        batch.allowed &= branching.ranks[parents] > branching.ranks[parents, sets][:, None]
        if self._rivals is not None:
            batch.allowed &= ~self._rivals[sets]
        return batch

    def _branch(self, batch: _Batch) -> _Branching | None:
        """Drop a batch's hopeless partial covers, and list the children of the others."""
        self._spend(len(batch.roots), 8)
        missing = batch.missing.astype(np.float32)
        gains = missing @ self._product.T
        gains *= batch.allowed
        batch.allowed = _useful(gains, missing.sum(axis=1), batch.picks) & (gains > 0)
        if not len(alive := np.flatnonzero(batch.allowed.any(axis=1))):
            return None
        batch, gains = batch.keep(alive), gains[alive]
        counts = batch.allowed.astype(np.float32) @ self._product
        if batch.picks >= RELAXED_PICKS:
            weights = self._weigh(batch, gains, counts)
            loads = weights @ self._product.T
            loads *= batch.allowed
            batch.allowed &= _useful(loads, weights.sum(axis=1), batch.picks)
            if not len(alive := np.flatnonzero(batch.allowed.any(axis=1))):
                return None
            batch, gains = batch.keep(alive), gains[alive]
            counts = batch.allowed.astype(np.float32) @ self._product
            assert batch.shares is not None and batch.weights is not None
            counts -= batch.weights * np.float32(0.5)
            merits = batch.shares + gains * np.float32(1e-3)
        else:
            batch.shares = batch.weights = None
            merits = gains
        # Some holder of the rarest missing element must be taken.
        counts += ~batch.missing * np.float32(2**24)
        options = self._holders[counts.argmin(axis=1)] & batch.allowed
        parents, sets = np.divmod(np.flatnonzero(options), options.shape[1])
        if batch.picks == 2 and len(sets) > SCREENED_PAIRS:
            hopeful = self._last_pick.may_finish(batch.missing, batch.allowed, parents, sets)
            self.built += len(sets) - len(hopeful)
            parents, sets = parents[hopeful], sets[hopeful]
        if not len(sets):
            return None
        order = np.lexsort((-merits[parents, sets], parents))
        parents, sets = parents[order], sets[order]
        ranks = np.full(options.shape, len(sets), np.int32)
        ranks[parents, sets] = np.arange(len(sets))
        return _Branching(batch, ranks, parents, sets)

    def _weigh(self, batch: _Batch, gains: Floats, counts: Floats) -> Floats:
        """Return whole-number weights on each row's missing elements, for the pruning test.

        They come from a few primal-dual steps on the row's linear relaxation.
        """
        if batch.shares is None or batch.weights is None:
            steps = ROOT_STEPS
            shares, weights = np.zeros_like(gains), np.zeros_like(counts)
        else:
            steps = NODE_STEPS
            shares, weights = batch.shares * batch.allowed, batch.weights * batch.missing
        # A step size of 0 holds a forbidden set or a covered element at 0.
        set_step = batch.allowed / np.maximum(gains, 1)
        element_step = batch.missing / np.maximum(counts, 1)
        no_shares, no_weights = np.zeros_like(shares), np.zeros_like(weights)
        for _ in range(steps):
            self._spend(len(shares), 1)
            moved = weights @ self._product.T
            moved -= 1
            moved *= set_step
            moved += shares
            np.maximum(moved, no_shares, out=moved)
            shares -= moved
            shares -= moved  # minus the extrapolated shares, 2·new − old
            lack = shares @ self._product
            lack += 1
            lack *= element_step
            weights += lack
            np.maximum(weights, no_weights, out=weights)
            shares = moved
        batch.shares, batch.weights = shares, np.minimum(weights, 1)
        return np.rint(batch.weights * self._scale)

    def _spend(self, rows: int, passes: int) -> None:
        """Count the work of some passes over a batch, and raise if the budget or time is spent."""
        self.control.check()
        self.work += (
            passes * (10 + rows * self._width * 1e-3) + (rows + 8) * self.matrix.size * 5e-5
        )
        if self.work > self.budget:
            raise OverBudget


def _useful(loads: Floats, needs: Floats, picks: int) -> Flags:
    """Flag in each row the sets that can be among `picks` whose loads add up to the row's need."""
    if picks == 1:
        return loads >= needs[:, None]
    heaviest = np.sort(loads, axis=1)[:, : -picks - 1 : -1]
    others = heaviest[:, : picks - 1].sum(axis=1)
    least = np.where(heaviest.sum(axis=1) >= needs, needs - others, np.float32(np.inf))
    return loads >= least[:, None]
