"""Every cover from which no set can be dropped, each once.

Branch on the first uncovered element, and give up as soon as a chosen set covers nothing alone.
"""

from collections.abc import Iterator

from domset.control import Control
from domset.setcover.instance import SetCover


def minimal_covers(cover: SetCover, control: Control) -> Iterator[list[int]]:
    """Yield every cover from which no set can be dropped, each once."""
    sets, holders = cover.sets.lists(), cover.holders.lists()
    counts, sums = [0] * len(holders), [0] * len(holders)  # of each element's chosen holders
    alone = [0] * len(sets)  # how many elements only this set covers
    is_barred = [False] * len(sets)
    chosen: list[int] = []

    def add(key: int) -> bool:
        is_minimal = True
        chosen.append(key)
        for element in sets[key]:
            if not counts[element]:
                alone[key] += 1
            elif counts[element] == 1:
                alone[sums[element]] -= 1
                is_minimal &= alone[sums[element]] > 0
            counts[element] += 1
            sums[element] += key
        return is_minimal

    def undo() -> None:
        alone[key := chosen.pop()] = 0
        for element in sets[key]:
            counts[element] -= 1
            sums[element] -= key
            if counts[element] == 1:
                alone[sums[element]] += 1

    # Each level has its element, its holders, and how many were tried; those are barred below it.
    stack: list[tuple[int, list[int], int]] = []
    element, is_minimal = 0, True
    while True:
        if is_minimal:
            while element < len(holders) and counts[element]:
                element += 1
            if element == len(holders):
                yield chosen.copy()
            options = holders[element] if element < len(holders) else []
            stack.append((element, [key for key in options if not is_barred[key]], 0))
        control.check()
        if not is_minimal:
            undo()
        while stack[-1][2] == len(stack[-1][1]):
            for key in stack.pop()[1]:
                is_barred[key] = False
            if not stack:
                return
            undo()
        element, options, tried = stack.pop()
        stack.append((element, options, tried + 1))
        is_barred[options[tried]] = True
        is_minimal = add(options[tried])
