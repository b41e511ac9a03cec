"""Finds where each graph starts in a text that holds several."""

import re
from itertools import pairwise

from domset.readers.tables.table import Row
from domset.readers.text import is_number, whole

_TITLE = re.compile(r"(?:graph|network|instance|(?:test )?case) ?#?\d++(?: order .*)?", re.I)


def graph_starts(rows: list[Row], are_lists: bool) -> list[int]:
    """The first line of each graph, or no lines if there is only one graph.

    `are_lists` says that colons mark the rows as lists of neighbours.
    """
    cells = [row for _, row in rows]
    titles = [at for at, row in enumerate(cells) if _TITLE.fullmatch(" ".join(row[:9]))]
    gaps = [0, *(at for at, (a, b) in enumerate(pairwise(rows), 1) if b[0] > a[0] + 1)]
    restarts = [at for at, row in enumerate(cells) if row[0] == cells[0][0]]
    if len(titles) > 1 and titles[0] == 0 and titles[1] > 1:
        starts = titles
    elif not (starts := _counted(cells, gaps)):
        blocks = [cells[start:stop] for start, stop in pairwise([*gaps, len(rows)][:4])]
        if len(blocks) > 1 and (all(map(_is_square, blocks[:2])) or _restart(blocks, are_lists)):
            starts = gaps
        elif are_lists and restarts[1:] and restarts[1] > 2 and _is_symmetric(cells[: restarts[1]]):
            starts = restarts
    return [rows[at][0] for at in starts]


def _restart(blocks: list[list[list[str]]], are_lists: bool) -> bool:
    """Whether the first block has a list for each vertex, and the second starts as it does."""
    first, second = (block[len(block[0]) == 1 < len(block) :] for block in blocks[:2])
    is_whole = len({row[0] for row in first}) == len(first) > 1
    are_lists &= not {row[0] for row in first}.isdisjoint(v for row in first for v in row[1:])
    return is_whole and first[0][0] == second[0][0] and (are_lists or _is_symmetric(first))


def _is_symmetric(block: list[list[str]]) -> bool:
    arcs = {(row[0], other) for row in block for other in row[1:]}
    return bool(arcs) and all((v, u) in arcs for u, v in arcs)


def _is_square(block: list[list[str]]) -> bool:
    """Whether a block is a matrix of 0s and 1s, or of numbers with zeros on its diagonal."""
    is_even = len(block) > 2 and all(len(row) == len(block) for row in block)
    if is_even and all(row[at] == "0" and all(map(is_number, row)) for at, row in enumerate(block)):
        return True
    block = [list(row[0]) if len(row) == 1 and not row[0].strip("01") else row for row in block]
    bits = [row for row in block if len(row) > 1 and set(row[1:]) <= {"0", "1"}]
    widths = {len(row) - (row[0] not in ("0", "1")) for row in bits}
    is_small = len(bits) == 2 and bits != [["0", "1"], ["1", "0"]]
    return widths == {len(bits)} and len(bits) >= max(2, len(block) - 2) and not is_small


def _counted(rows: list[list[str]], gaps: list[int]) -> list[int]:
    """The rows at which graphs start that each open with `n m` and have m edges, as in contests."""
    starts, are_full = [int(len(rows[0]) == 1)], True
    while (at := starts[-1]) < len(rows) and rows[at : at + 2] != [["0", "0"]]:
        order, edges = (whole(cell) for cell in [*rows[at], ""][:2])
        if order is None or not edges or len(rows[at]) != 2:
            return []
        ends = [whole(cell) for row in rows[at + 1 : at + 1 + edges] for cell in row[:2]]
        if len(ends) != 2 * edges or any(end is None or end > order for end in ends):
            return []
        are_full &= edges > 1 and len(set(ends)) == order
        starts.append(at + 1 + edges)
    is_marked = are_full or at < len(rows) or set(starts[:-1]) <= set(gaps)
    is_marked = rows[0] == [str(len(starts) - 1)] if starts[0] else is_marked
    return starts[:-1] if len(starts) > 2 and is_marked else []
