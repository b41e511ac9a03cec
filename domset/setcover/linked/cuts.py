"""Cuts: groups of sets of which every connected cover needs one, added as new elements.

A cut is a group of sets without which no linked part can cover everything. So every linked cover
holds one of them, just as if they were the holders of one more element.
"""

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from domset.control import Control
from domset.setcover.instance import SetCover
from domset.setcover.rows import Ints, Rows


class Links:
    """The links between a cover's sets, along which a connected cover must hang together."""

    def __init__(self, cover: SetCover, links: Rows) -> None:
        self.cover, self.rows = cover, links

    @cached_property
    def lists(self) -> list[list[int]]:
        return self.rows.lists()

    @cached_property
    def elements(self) -> list[list[int]]:
        return self.cover.sets.lists()

    def parts(self, chosen: list[int]) -> list[list[int]]:
        """Split the chosen sets into their connected parts."""
        unseen, parts, lists = set(chosen), [], self.lists
        for first in chosen:
            if first in unseen:
                unseen.remove(first)
                parts.append(part := [first])
                for key in part:
                    part += (near := unseen.intersection(lists[key]))
                    unseen -= near
        return parts

    def holds(self, chosen: Ints) -> bool:
        return len(self.parts(chosen.tolist())) <= 1

    def covering(self, parts: list[list[int]]) -> Iterator[list[int]]:
        """Yield the parts that cover every element by themselves."""
        for part in parts:
            if len({e for key in part for e in self.elements[key]}) == len(self.cover.holders):
                yield part

    def cuts(self, parts: list[list[int]], control: Control) -> Iterator[tuple[int, ...]]:
        """Yield a minimal cut close around each part of a cover; no part may cover everything."""
        chosen = [key for part in parts for key in part]
        for part in sorted(parts, key=len):
            control.check()
            yield self._cut(chosen, part)

    def _cut(self, chosen: list[int], part: list[int]) -> tuple[int, ...]:
        """Return a minimal group of sets near `part`, of which every connected cover needs one.

        It puts the other sets back, the farthest first, unless one makes a part that covers all.
        """
        lists, everything = self.lists, len(self.cover.holders)
        order, seen = list(part), set(part)
        for key in order:
            order += (near := [other for other in lists[key] if other not in seen])
            seen.update(near)
        order += [key for key in range(len(lists)) if key not in seen]
        roots: dict[int, int] = {}
        covered: dict[int, set[int]] = {}
        cut = []
        for key in dict.fromkeys(chosen + order[::-1]):
            near_roots = set()
            for other in lists[key]:
                if other in roots:
                    while (root := roots[other]) != other:
                        roots[other] = other = roots[root]
                    near_roots.add(root)
            root = max(near_roots, key=lambda root: len(covered[root]), default=key)
            largest = covered.get(root, set())
            more = set(self.elements[key]).union(*(covered[r] for r in near_roots if r != root))
            more = more - largest
            if len(largest) + len(more) == everything:
                cut.append(key)
                continue
            for other in near_roots:
                roots[other] = root
                del covered[other]
            largest |= more
            roots[key], covered[root] = root, largest
        return tuple(sorted(cut))

    def first_cuts(self) -> Rows:
        """Return the cuts that can be read off the links, before any cover is known.

        An element's holders, less those linked only to each other: a cover must reach the outside,
        unless the inner ones can do without. And each set that alone joins two needed regions.
        """
        holders, lists = self.cover.holders.lists(), self.lists
        sizes, cuts = self.cover.sets.lengths.tolist(), [[key] for key in self._bottlenecks()]
        for row in holders:
            inside = set(row)
            inner = {key for key in row if inside.issuperset(lists[key])}
            if inner and sum(sizes[key] for key in inner) < len(holders):
                cuts.append([key for key in row if key not in inner])
        return Rows.of_lists(cuts)

    def _bottlenecks(self) -> set[int]:
        """Return the sets that alone join two regions which a cover needs.

        They are found by depth-first search, in which a subtree is a run of numbers.
        """
        lists, count = self.lists, len(self.lists)
        numbers, lows, branches = [-1] * count, [0] * count, []
        numbers[0], clock, stack = 0, 1, [(0, iter(lists[0]))]
        while stack:
            key, others = stack[-1]
            for other in others:
                if numbers[other] < 0:
                    numbers[other] = lows[other] = clock
                    clock += 1
                    stack.append((other, iter(lists[other])))
                    break
                lows[key] = min(lows[key], numbers[other])
            else:
                stack.pop()
                if stack:
                    parent = stack[-1][0]
                    lows[parent] = min(lows[parent], lows[key])
                    if lows[key] >= numbers[parent]:
                        branches.append((parent, numbers[key], clock))
        if clock < count:
            return set()
        by_number = self.cover.sets.take(np.argsort(numbers))
        holders, found = self.cover.holders.lengths, set()
        for parent, start, end in branches:
            # The branch must lack some element, and be the only way to another but for its parent.
            if parent not in found:
                rows = by_number.members[by_number.starts[start] : by_number.starts[end]]
                own = self.cover.sets[parent]
                elements, counts = np.unique(np.concatenate((rows, own)), return_counts=True)
                if len(elements) < len(holders) and (counts == holders[elements]).any():
                    found.add(parent)
        return found
