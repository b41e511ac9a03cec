"""Turns the moves of branch and reduce into events that speak of the graph's vertices."""

from collections.abc import Callable, Iterable

import numpy as np

from domset.algorithms import events
from domset.algorithms.events import Event, Reach
from domset.algorithms.problem import Problem, Vertices
from domset.setcover.exact.branch_and_reduce import BACK, CUT, NO_BETTER, BranchAndReduce
from domset.setcover.instance import SetCover


class Reporter:
    """Watches MSC's search, and reports its moves to a listener as events."""

    def __init__(
        self,
        problem: Problem,
        cover: SetCover,
        search: BranchAndReduce,
        moves: int,
        listen: Callable[[Event], None],
    ) -> None:
        self._forced, self._search, self._family = problem.forced, search, search.family
        self._moves, self._listen = moves, listen
        self._vertex_of: list[int] = np.flatnonzero(problem.is_open).tolist()
        self._owners: dict[int, Vertices] = {k: (v,) for k, v in enumerate(cover.names.tolist())}

    def hear(self, move: int, *keys: int) -> None:
        """Pass a move that the search is about to make to the listener, as an event.

        After its share of moves, the reporter stops watching the search.
        """
        if self._moves:
            self._moves -= 1
            self._listen(self._event(move, *keys))
        else:
            self._family.watch = None
            self._listen(events.SearchSkipped())

    def _event(self, move: int, *keys: int) -> Event:
        if move == CUT:
            size, longest = keys
            return events.BranchCut(len(self._forced) + size, self._family.missing, longest)
        if move == BACK:
            return events.BackedUp(self._reach(keys[0]))
        if move == NO_BETTER:
            chosen = (self._owners[key][0] for key in self._search.unfolded())
            return events.NoBetter((*self._forced, *chosen))
        return self._rule(move, list(keys))

    def _rule(self, rule: int, keys: list[int]) -> events.RuleFired:
        sets, holders = self._family.sets, self._family.holders
        elements: list[int] = []
        ties: list[int] = []
        if rule in (1, 3):
            elements, keys = keys, list(holders[keys[0]])
            ties = keys
        elif rule == 2:
            row = sets[keys[0]].keys()
            ties = [k for k in holders[next(iter(row))] if k != keys[0] and row <= sets[k].keys()]
        elif rule in (4, 5):
            elements = [element for element in sets[keys[0]] if len(holders[element]) == 2]
        elif rule == 7:
            ties = [key for key, row in sets.items() if len(row) == len(sets[keys[0]])]
        if rule == 5:
            self._owners[keys.pop()] = self._owners[keys[1]] + self._owners[keys[2]]
        return events.RuleFired(
            rule,
            tuple(map(self._reach, dict.fromkeys(keys))),
            self._vertices(elements),
            tuple(self._owners[key] for key in ties),
        )

    def _reach(self, key: int) -> Reach:
        return Reach(self._owners[key], self._vertices(sorted(self._family.sets[key])))

    def _vertices(self, elements: Iterable[int]) -> Vertices:
        return tuple(self._vertex_of[element] for element in elements)
