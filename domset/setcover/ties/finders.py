"""Four ways to find more covers that tie with a solved component's, behind one pair of questions.

`others` lists them, and may repeat those already seen. `differing` gives one that disagrees with
the component's own about some of the first few sets asked, and says how many it has looked at.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Protocol

import numpy as np

from domset.control import Control
from domset.setcover.exact import batched
from domset.setcover.exact.ascent import AscentSearch
from domset.setcover.exact.batched import CoverSearch, OverBudget
from domset.setcover.exact.highs import has_highs
from domset.setcover.exact.integer_program import NEAR_TIES, CoverProgram
from domset.setcover.exact.maxsat import CoreSearch
from domset.setcover.incumbent import Incumbent
from domset.setcover.portfolio.first_tries import QUICK_SETS, SMALL_SETS
from domset.setcover.portfolio.tactics import is_dense
from domset.setcover.rows import Ints, flagged
from domset.setcover.ties.components import LinkedComponent

WALKED_COVERS = 1_000
# The work allowed between one answer and the next, each in its method's own unit.
ASCENT_BUDGET, BATCHED_BUDGET, SAT_BUDGET = 30_000, 1_000_000, 3_000_000


class Finder(Protocol):
    def others(self, seen: Iterable[Ints]) -> Iterator[Ints]: ...

    def differing(self, keys: Ints) -> tuple[Ints | None, int]: ...


def finders(
    component: Incumbent, control: Control, links: LinkedComponent | None
) -> Iterator[Callable[[], Finder]]:
    """Yield makers of the finders of tied covers that suit a component, in the order to try.

    Each finder may give up with `OverBudget`.
    """
    cover = component.cover
    is_small = len(cover.sets) <= SMALL_SETS
    if is_small:
        yield lambda: _ByAscent(component, control, links)
    fits_batched = cover.costs is None and (
        is_dense(component) or (is_small and batched.fits(cover, component.upper))
    )
    if fits_batched and (is_dense(component) or len(cover.sets) <= QUICK_SETS):
        yield lambda: _ByBatchedSearch(component, control, links, BATCHED_BUDGET)
    yield lambda: _BySat(component, control, links, SAT_BUDGET + 20_000 * len(cover.sets))
    if fits_batched and links is None:
        yield lambda: _ByBatchedSearch(component, control, links, math.inf)
    if has_highs():
        yield lambda: _ByHighs(component, control, links)
    yield lambda: _BySat(component, control, links, math.inf)


class _BySearch:
    """Finds tied covers by a tree search, which can start with one set taken or left.

    The search meets each cover once.
    """

    def __init__(
        self,
        component: Incumbent,
        links: LinkedComponent | None,
        search: AscentSearch | CoverSearch,
        budget: float,
    ) -> None:
        self._component, self._links = component, links
        self._search, self._budget = search, budget
        self._walk, self._walked = islice(self._accepted(), WALKED_COVERS), 0

    def _covers(self, taken: int | None, left: int | None) -> Iterator[Ints]:
        raise NotImplementedError

    def _accepted(self, taken: int | None = None, left: int | None = None) -> Iterator[Ints]:
        self._search.budget = self._search.work + self._budget
        for chosen in self._covers(taken, left):
            if self._links is None or self._links.holds(chosen):
                self._search.budget = self._search.work + self._budget
                yield chosen

    def others(self, seen: Iterable[Ints]) -> Iterator[Ints]:
        return self._accepted()

    def differing(self, keys: Ints) -> tuple[Ints | None, int]:
        """Find a cheapest cover that disagrees with the known one about some of `keys`.

        The result is that cover or None, and how many of the first keys were asked about. Where
        ties are few, one walk through them all is cheaper than a search for each set.
        """
        count = len(self._component.cover.sets)
        is_taken = flagged(self._component.best, count)[keys]
        for chosen in self._walk:
            self._walked += 1
            if (flagged(chosen, count)[keys] != is_taken).any():
                return chosen, 0
        if self._walked < WALKED_COVERS:
            return None, len(keys)
        key = int(keys[0])
        found = self._accepted(left=key) if is_taken[0] else self._accepted(taken=key)
        return next(found, None), 1


class _ByAscent(_BySearch):
    def __init__(
        self, component: Incumbent, control: Control, links: LinkedComponent | None
    ) -> None:
        self._ascent = AscentSearch(component.cover, control, component.upper)
        super().__init__(component, links, self._ascent, ASCENT_BUDGET)

    def _covers(self, taken: int | None, left: int | None) -> Iterator[Ints]:
        return map(np.array, self._ascent.covers(taken, left))


class _ByBatchedSearch(_BySearch):
    def __init__(
        self, component: Incumbent, control: Control, links: LinkedComponent | None, budget: float
    ) -> None:
        self._batched = CoverSearch(component.cover, control)
        super().__init__(component, links, self._batched, budget)

    def _covers(self, taken: int | None, left: int | None) -> Iterator[Ints]:
        cover, start = self._component.cover, np.array([] if taken is None else [taken], np.intp)
        allowed = ~cover.rivals_of(start)
        allowed[[] if left is None else [left]] = False
        picks = self._component.upper - len(start)
        for chosen in self._batched.every(cover.missed_by(start), allowed, picks):
            yield np.concatenate((start, chosen))


class _BySat:
    def __init__(
        self, component: Incumbent, control: Control, links: LinkedComponent | None, budget: float
    ) -> None:
        self._links, self._budget = links, budget
        self._formula = CoreSearch(component).optimal_formula(control, budget)
        count = len(component.cover.sets)
        self._flips = np.where(flagged(component.best, count), -1, 1) * np.arange(1, count + 1)

    def _find(self, assumed: list[int]) -> Ints | None:
        formula = self._formula
        formula.budget = formula.work + self._budget
        while formula.solve(assumed):
            formula.check()
            chosen = formula.chosen()
            if not (cuts := self._links and self._links.cuts(chosen, formula.control)):
                return chosen
            formula.add(*[(cut + 1).tolist() for cut in cuts])
        return None

    def others(self, seen: Iterable[Ints]) -> Iterator[Ints]:
        self._formula.add(*[(-1 - chosen).tolist() for chosen in seen])
        while (chosen := self._find([])) is not None:
            self._formula.add((-1 - chosen).tolist())
            yield chosen

    def differing(self, keys: Ints) -> tuple[Ints | None, int]:
        flip = int(self._flips[keys[0]])
        if (found := self._find([flip])) is None:
            self._formula.add([-flip])
        return found, 1


class _ByHighs:
    def __init__(
        self, component: Incumbent, control: Control, links: LinkedComponent | None
    ) -> None:
        self._component, self._control, self._links = component, control, links
        self._program = CoverProgram(component)

    def others(self, seen: Iterable[Ints]) -> Iterator[Ints]:
        for chosen in seen:
            self._program.require(chosen[:0], chosen)
        misses = 0
        for chosen in self._program.near_ties(self._control):
            if self._component.cover.cost(chosen) > self._component.upper:
                if (misses := misses + 1) > NEAR_TIES:
                    raise OverBudget
            elif not (cuts := self._links and self._links.cuts(chosen, self._control)):
                yield chosen
            else:
                for cut in cuts:
                    self._program.require(cut, cut[:0])

    def differing(self, keys: Ints) -> tuple[Ints | None, int]:
        """Find a cheapest cover that disagrees with the known one about some of `keys`.

        Later calls ask about ever fewer sets, so each added constraint can stay.
        """
        is_taken = np.isin(keys, self._component.best)
        self._program.require(keys[~is_taken], keys[is_taken])
        return next(self.others(()), None), len(keys)
