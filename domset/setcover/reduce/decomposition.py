"""A cover problem reduced and split, with the sum of its components kept up to date."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

import numpy as np

from domset.control import Control
from domset.setcover.exact.relaxation import quick_bound, quick_bounds
from domset.setcover.improve.start import first_cover
from domset.setcover.incumbent import Incumbent
from domset.setcover.reduce.components import Split
from domset.setcover.reduce.priced import reduced_by_price
from domset.setcover.reduce.rules import Reduction, reduced

# A report copies the whole cover, so on a large one they are spaced out to about 5% of the time.
PAUSE_PER_SET = 2e-6
MIN_PAUSED_SETS = 1_000


@contextmanager
def open_components(
    whole: Incumbent, control: Control, reduction: Reduction | None = None
) -> Iterator[Iterator[Incumbent]]:
    """Reduce and split a cover, and provide its unsolved components, smallest first.

    What they gain reaches `whole`, even on a stop.
    """
    totals = _Totals(whole, control, reduction)
    try:
        yield totals.components()
    finally:
        totals.report()


class _Totals:
    def __init__(self, whole: Incumbent, control: Control, reduction: Reduction | None) -> None:
        self._whole, self._control = whole, control
        whole.prove(quick_bound(whole.cover))
        is_priced = whole.cover.costs is not None and not whole.cover.rivals
        self._reduction = reduction or (reduced_by_price if is_priced else reduced)(
            whole.cover, control
        )
        self._rest = self._reduction.rest
        self._lower = self._reduction.cost
        self._chosen = np.zeros(len(self._rest.sets), bool)
        if self._rest.entries == whole.cover.entries:
            self._chosen[whole.best] = True
        elif self._rest.cells:
            self._chosen[first_cover(self._rest, control)] = True
        self._next_report = 0.0

    def components(self) -> Iterator[Incumbent]:
        if not self._rest.cells:
            return
        split = Split(self._rest, self._control)
        self._lowers = quick_bounds(self._rest, split.of_element)
        self._lower += int(self._lowers.sum())
        self.report()
        uppers = np.zeros_like(self._lowers)
        np.add.at(uppers, split.of_set[self._chosen], self._rest.each_cost[self._chosen])
        is_open = uppers > self._lowers
        for number, cover in split.parts(np.flatnonzero(is_open).tolist()):
            self._control.check()
            if not self._whole.gap:
                return
            best = np.flatnonzero(self._chosen[cover.names])
            yield Incumbent(cover, best, int(self._lowers[number]), partial(self._note, number))

    def _note(self, number: int, component: Incumbent) -> None:
        self._chosen[component.cover.names] = False
        self._chosen[component.cover.names[component.best]] = True
        self._lower += component.lower - int(self._lowers[number])
        self._lowers[number] = component.lower
        if self._control.seconds >= self._next_report:
            self.report()

    def report(self) -> None:
        self._whole.offer(self._reduction.lifted(self._chosen))
        self._whole.prove(self._lower)
        if (size := len(self._whole.best)) > MIN_PAUSED_SETS:
            self._next_report = self._control.seconds + size * PAUSE_PER_SET
