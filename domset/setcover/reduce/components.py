"""Connected components, in a number of array passes that grows with log n."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from domset.control import Control
from domset.setcover.instance import SetCover, some_rivals
from domset.setcover.rows import Ints, Rows


def component_labels(rows: Rows, width: int, control: Control) -> Ints:
    """Return each column's component, where a row joins its columns; number by first appearance."""
    roots = np.arange(width)
    for some in rows.slices(1_000_000):
        ends = rows.members[rows.starts[some[0]] : rows.starts[some[-1] + 1]]
        others = np.repeat(rows.members[rows.starts[some]], rows.lengths[some])
        while len(ends):
            control.check()
            ends, others = roots[ends], roots[others]
            apart = ends != others
            ends, others = ends[apart], others[apart]
            np.minimum.at(roots, np.maximum(ends, others), np.minimum(ends, others))
            while not np.array_equal(above := roots[roots], roots):
                roots = above
    return (np.cumsum(roots == np.arange(width)) - 1)[roots]


class Split:
    """A set cover's components, numbered from the smallest. Each is cut out when asked for."""

    def __init__(self, cover: SetCover, control: Control) -> None:
        ties = cover.holders.above(cover.rivals.pairs()) if cover.rivals else cover.holders
        labels = component_labels(ties, len(cover.sets), control)
        by_size = np.argsort(np.bincount(labels), kind="stable")
        self.of_set: Ints = np.argsort(by_size)[labels]
        self.of_element: Ints = self.of_set[cover.holders.members[cover.holders.starts[:-1]]]
        self._cover = cover
        self._sets, self._set_places = grouped(self.of_set)
        self._elements, self._element_places = grouped(self.of_element)

    def __len__(self) -> int:
        return len(self._sets)

    def parts(self, numbers: list[int]) -> Iterator[tuple[int, SetCover]]:
        if len(self) == 1 or not numbers:
            for part in numbers:
                yield part, replace(self._cover, names=self._sets.members)
            return
        sets = self._cover.sets.take(self._sets.members)
        sets = Rows(sets.starts, self._element_places[sets.members])
        holders = self._cover.holders.take(self._elements.members)
        holders = Rows(holders.starts, self._set_places[holders.members])
        if rivals := self._cover.rivals:
            rivals = rivals.take(self._sets.members)
            rivals = Rows(rivals.starts, self._set_places[rivals.members])
        for part in numbers:
            names = self._sets[part]
            rows = _run(sets, self._sets, part), _run(holders, self._elements, part)
            costs = None if self._cover.costs is None else self._cover.costs[names]
            own = some_rivals(_run(rivals, self._sets, part)) if rivals else None
            yield part, SetCover(*rows, names, costs, own)

    def elements(self, part: int) -> Ints:
        return self._elements[part]


def grouped(labels: Ints) -> tuple[Rows, Ints]:
    """Return a row of the items of each label, ascending, and each item's place in its row."""
    groups = Rows.of(np.bincount(labels), np.argsort(labels, kind="stable"))
    places = np.empty_like(labels)
    places[groups.members] = np.arange(len(labels)) - np.repeat(groups.starts[:-1], groups.lengths)
    return groups, places


def _run(rows: Rows, groups: Rows, group: int) -> Rows:
    starts = rows.starts[groups.starts[group] : groups.starts[group + 1] + 1]
    return Rows(starts - starts[0], rows.members[starts[0] : starts[-1]])
