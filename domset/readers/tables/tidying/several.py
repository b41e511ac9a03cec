"""Cuts a table short where a second graph starts."""

import re
from dataclasses import replace
from itertools import islice, pairwise

from domset.readers.messages import SEVERAL_GRAPHS
from domset.readers.tables.table import Row, Table
from domset.readers.text import is_number, whole

_TITLE = re.compile(
    r"(?:graph|network|instance|(?:test )?case) ?#?\d++\b(?::|[:,.] order.*)?", re.I
)


def first_graph(table: Table) -> Table:
    if not (rows := table.sample):
        return table
    gaps = [at for at, (a, b) in enumerate(pairwise(rows), 1) if b[0] > a[0] + 1]
    span = _counted(rows, gaps) if table.is_short and not table.format else None
    span = span or _titled(table) or _restarted(table)
    for start, stop, after in zip([0, *gaps], gaps[:3], [*gaps[1:], len(rows)], strict=False):
        block, following = (
            [cells for _, cells in part] for part in (rows[start:stop], rows[stop:after])
        )
        is_list = _lists_neighbours(block, table) and _lists_neighbours(following, table, block)
        if not span and (is_list or (_is_square(block) and _is_square(following))):
            span = (0, stop)
    if not span:
        return table
    start, stop = span
    return replace(
        table, rows=lambda: islice(table.rows(), start, stop), notes=(*table.notes, SEVERAL_GRAPHS)
    )


def _titled(table: Table) -> tuple[int, int] | None:
    """The rows between a title such as `Graph 1` and the next."""
    rows = table.sample
    titles = [at for at, (_, cells) in enumerate(rows) if _TITLE.fullmatch(" ".join(cells[:9]))]
    if table.format == "adjlist" and table.notes and titles:  # the first title is gone already
        return (0, titles[0]) if titles[0] else None
    is_parted = len(titles) > 1 and titles[0] == 0 and titles[1] > 1
    return (1, titles[1]) if is_parted else None


def _restarted(table: Table) -> tuple[int, int] | None:
    """An adjacency list that is complete when its first vertex heads a row again."""
    block = [cells for _, cells in table.sample]
    heads = [cells[0] for cells in block]
    if table.format != "adjlist" or heads[0] not in heads[1:]:
        return None
    stop = heads.index(heads[0], 1)
    return (
        (0, stop)
        if stop > 2 and _lists_neighbours(block[:stop], replace(table, format=None))
        else None
    )


def _lists_neighbours(
    block: list[list[str]], table: Table, before: list[list[str]] | None = None
) -> bool:
    """Whether a block has one row for each vertex; a second one must name the first's again."""
    if before:
        return block[0][0] == before[0][0] or (
            len(block) > 1 and block[1][0] == before[0][0] and len(block[0]) == 1
        )
    heads = {cells[0] for cells in block}
    arcs = {(cells[0], other) for cells in block for other in cells[1:]}
    is_whole = table.format == "adjlist" or (bool(arcs) and all((v, u) in arcs for u, v in arcs))
    return len(heads) == len(block) > 1 and is_whole and table.format != "edgelist"


def _is_square(block: list[list[str]]) -> bool:
    """Whether a block is a matrix of 0s and 1s, or of numbers with zeros on its diagonal."""
    is_even = len(block) > 2 and all(len(cells) == len(block) for cells in block)
    if is_even and all(row[at] == "0" and all(map(is_number, row)) for at, row in enumerate(block)):
        return True
    block = [list(c[0]) if len(c) == 1 and not c[0].strip("01") else c for c in block]
    bits = [cells for cells in block if len(cells) > 1 and set(cells[1:]) <= {"0", "1"}]
    widths = {len(cells) - (cells[0] not in ("0", "1")) for cells in bits}
    is_small = len(bits) == 2 and bits != [["0", "1"], ["1", "0"]]
    return widths == {len(bits)} and len(bits) >= max(2, len(block) - 2) and not is_small


def _counted(rows: list[Row], gaps: list[int]) -> tuple[int, int] | None:
    """The first of several graphs that each start with their counts, as in a contest."""
    first = int(len(rows[0][1]) == 1)
    starts, are_full = [first], True
    while (at := starts[-1]) < len(rows):
        order, edges = (whole(cell) for cell in [*rows[at][1], ""][:2])
        if order is None or not edges or len(rows[at][1]) != 2:
            return None
        ends = [whole(cell) for _, cells in rows[at + 1 : at + 1 + edges] for cell in cells[:2]]
        if len(ends) != 2 * edges or any(end is None or end > order for end in ends):
            return None
        are_full &= edges > 1 and len(set(ends)) == order
        starts.append(at + 1 + edges)
    is_announced = bool(first) and rows[0][1] == [str(len(starts) - 1)]
    is_marked = is_announced or (not first and (are_full or set(starts[1:-1]) <= set(gaps)))
    return (first, starts[1]) if len(starts) > 2 and is_marked else None
