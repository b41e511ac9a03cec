"""Finds the signs that rows which were read as an edge list are something else."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

import networkx as nx
import numpy as np

from domset.readers.builder import Builder
from domset.readers.messages import counted, quoted
from domset.readers.tables.columns import counts_rows
from domset.readers.tables.headers import names_neighbours
from domset.readers.tables.table import Layout, Row, Table
from domset.readers.text import is_number
from domset.readers.unmarked.evidence import VETO, Finding, is_slip


def against_unused_cells(
    rows: list[Row], ends: tuple[int, int], builder: Builder, table: Table
) -> Iterator[Finding]:
    """Yield the signs that the cells which an edge list drops are no weights or remarks."""
    full = [(line, cells) for line, cells in rows if len(cells) > max(ends)]
    spare = [(line, c) for line, row in full for at, c in enumerate(row) if c and at not in ends]
    if not spare:
        return
    widths, values = Counter(len(cells) for _, cells in full), {cell for _, cell in spare}
    # Remarks seldom come in rows of three lengths, and spelled as the names are.
    is_ragged = len({len(cells) for _, cells in rows}) > 2
    is_ragged |= any(cell in builder.index for cell in values)
    styles = {_style(name) for name in builder.index} & ({"A", "Aa"} if is_ragged else {"A"})
    words = [(line, c) for line, c in spare if c in builder.index or _style(c) in styles]
    words = [(line, cell) for line, cell in words if not is_number(cell)]
    top = max((int(name[:12]) for name in builder.index if name.isdecimal()), default=-9)
    small = [c for _, c in spare if c == "-1" or (c.isdecimal() and int(c[:12]) <= 2 * top + 4)]
    are_vertices = len(values) > 2 and len(small) == len(spare)
    is_uniform = len({is_number(cell) for _, cells in full for cell in cells}) == 1
    if (
        len({cell for _, cell in words}) > 2 * (len(widths) == 1) + len(full) // 20
        or (are_vertices and max(widths) > 3 + min(ends) and not _has_two_weights(full))
        or (max(widths) > max(5, len(full)) and (is_uniform or len(full) == 1))
        or (len(full) == 1 < len(spare) and not any(map(is_number, values)))
    ):
        line, cell = (words or spare)[0]
        yield VETO, f"cells such as {quoted(cell)} on line {line} would be dropped"
    for line, cells in full:
        # A label such as `A -> B` only repeats the two ends.
        link = re.fullmatch(r"(\w++) ?(?:->|<-) ?(\w++)", cells[-1])
        if link and builder.index.keys() & {*link.groups()} - {*cells}:
            yield VETO, f"{quoted(cells[-1])} on line {line} would be dropped"
            break
    if are_vertices:
        yield -1, "the third column may hold vertices"
    tags = {cells[0].lower() for _, cells in rows} if min(ends) else set()
    if tags & {"v", "n", "node", "vertex"} and tags & {"e", "a", "edge", "arc"} and len(tags) < 5:
        yield VETO, "the rows of vertices would be edges too"
    if {cells[ends[0]].lower() for _, cells in full} in ({"e"}, {"edge"}) and full[3:]:
        yield VETO, f"the word {quoted(full[0][1][ends[0]])} would be a vertex"
    numeric = [(line, len(cells)) for line, cells in full if "".join(cells).isdecimal()]
    sizes = Counter(size for _, size in numeric)
    if len(sizes) > 1 and 2 * len(numeric) > max(len(full), 6):
        line, size = min(numeric, key=lambda row: sizes[row[1]])
        if max(sizes) > 3 or line == full[0][0] or sizes[size] > 1 == _changes(numeric):
            yield VETO, f"the rows differ in length (line {line})"


def against_columns(rows: list[list[str]], layout: Layout, table: Table) -> Iterator[Finding]:
    """Yield the signs that the ends of the edges are not in the columns that were taken."""
    header = table.header(layout)
    if len({cell for cells in rows for cell in cells if cell}.intersection(header)) > 3:
        yield VETO, "the names in its first row come again below, as if each headed a list"
    titles = header[max(layout.ends) + 1 :]
    if any(map(names_neighbours, titles)) and len({cells[0] for cells in rows}) == len(rows) > 4:
        yield VETO, "its column of neighbours would be dropped"
    rows = rows if not rows or rows[-1][1:] else rows[:-1]  # an end mark
    if layout.columns != (0, 1) or len(rows) < 5 or any(len(cells) < 3 for cells in rows):
        return
    first, second, third = ({cells[at] for cells in rows} for at in range(3))
    is_numbered = rows[5:] and counts_rows([cells[0] for cells in rows])
    if is_numbered and set(map(len, rows)) == {3} and len(second | third) <= len(rows) + 1:
        taken, others = ([cells[at : at + 2] for cells in rows] for at in (0, 1))
        is_near = all(cell.isdecimal() and int(cell[:9]) <= 2 * len(rows) for cell in third)
        is_tree = _is_simple(taken) and nx.is_connected(nx.Graph(taken))
        if is_near and len(third) > 2 and _is_simple(others) and (not is_tree or _is_tree(others)):
            yield -7, "the first column may only number the rows"
    narrow, wide = sorted((first, second), key=len)
    is_narrow = 4 * len(narrow) < len(third) < 1.5 * len(third & wide) and len(third) > 20
    # A column that never changes is the centre of a star, or else a word such as `ADD`.
    shared = wide & {cell.rstrip(".;") for cell in third}
    is_tag = len(narrow) == 1 and shared and not layout.header
    is_tag = is_tag and not (_is_simple([row[:2] for row in rows]) and all(map(is_number, narrow)))
    if is_narrow or (is_tag and _is_simple([[row[wide is second], row[2]] for row in rows])):
        yield VETO, "column 3 looks more like an end of the edges than one of the first two"
    # Edges are often sorted by their ends, and hardly ever by one end and then the weight.
    keys = [[(len(cell), cell) for cell in cells[:3]] for cells in rows]
    is_sorted = all(a[1:] < b[1:] for a, b in pairwise(keys)) and keys != sorted(keys)
    if is_sorted and len(second) < len(rows) and second & third and not layout.header:
        yield -3, "the rows are in the order of columns 2 and 3, which may be the ends"
    last = [cells[-1] for cells in rows]
    if len(rows[0]) > 3 and counts_rows(last) and first | second | third <= set(last):
        yield VETO, "the last column names each vertex once"
    are_values = all(re.search(r"\d[-./:]\d", cell) for cell in first)  # fractions, dates or times
    are_values &= all(map(str.isdecimal, second | third))
    is_serial = len(first) == len(rows) and second & third
    are_values |= all(map(is_number, first)) and not all(map(is_number, second & third))
    if (are_values or is_serial) and first.isdisjoint(second) and not layout.header:
        others = [cells[1:3] for cells in rows]
        if _is_simple(others[:20]) and 2 * len(second | third) < 3 * len(rows):
            yield VETO, "columns 2 and 3 look more like the ends of the edges"


def against_two_tables(rows: list[Row]) -> Iterator[Finding]:
    """Yield the signs that some rows of an edge list describe vertices and not edges."""
    pairs = [(line, cells[0], cells[1]) for line, cells in rows if cells[1:]]
    heads = [u for _, u, _ in pairs]
    firsts: dict[str, int] = {}
    stop = next((at for at, name in enumerate(heads) if firsts.setdefault(name, at) < at), 0)
    listed, rest = set(heads[:stop]), pairs[stop:]
    if stop > 3 and rest[2:] and all(listed.issuperset(pair) for _, *pair in rest):
        strangers = [v for _, _, v in pairs[:stop] if v not in listed]
        is_apart = rest[0][0] > pairs[stop - 1][0] + 1 and (
            2 * len(strangers) > stop or (stop > 20 and counts_rows(heads[:stop]))
        )
        are_names = all(v.isdecimal() and int(v[:12]) <= 2 * len(pairs) for v in strangers)
        are_names |= not any(map(is_number, [*listed, *strangers]))
        if is_apart or (4 * len(strangers) > 3 * stop and not are_names):
            yield VETO, f"the rows above line {rest[0][0]} seem to describe the vertices"
    if pairs[5:] and all(cell.isdecimal() and len(cell) < 9 for cell in pairs[0][1:]):
        order, size = int(pairs[0][1]), int(pairs[0][2])
        ends = {cell for _, cells in rows[1 : size + 1] for cell in cells[:2]}
        is_cut = size + 2 < len(rows) and len(rows[size + 1][1]) != len(rows[size][1])
        starts = (1, size + 1) if len(rows) == 1 + order + size and order > 3 else ()
        if any(counts_rows([cells[0] for _, cells in rows[at : at + order]]) for at in starts) or (
            is_cut and size > 4 and order - 2 <= len(ends) <= order
        ):
            yield VETO, f"line {rows[0][0]} counts only a part of the rows below it"
    at = lists = 0
    while at < len(pairs) and pairs[at][2].isdecimal():
        at, lists = at + 1 + int(pairs[at][2][:9]), lists + 1
    is_used_up = at == len(pairs) and lists == len(set(heads)) > 4
    if is_used_up and (lists > 15 or not heads[0].isdecimal()):
        yield VETO, "some rows count the rows below them, as a degree would"


def against_odd_rows(rows: list[Row], ends: tuple[int, int], table: Table) -> Iterator[Finding]:
    """Yield the rows of an edge list that look like counts, end marks or the rows of a matrix."""
    full = [(line, row[ends[0]], row[ends[1]]) for line, row in rows if len(row) > max(ends)]
    if not full:
        return
    uses = Counter(name for _, *pair in full for name in pair)
    (top, *first), (bottom, *last) = full[0], full[-1]
    if len(full) > 4:
        has_marks = len(uses) <= 3 and uses.keys() & {"0", "F", "N", "."}
        if has_marks and (len(rows[1][1]) > 2 or len(uses) < 3):
            vertices = counted(len(uses), "vertex", "vertices")
            yield VETO, f"{len(full):,} rows would join only {vertices}"
        if len({(u, v) for _, u, v in full}) == 1:
            yield VETO, "every row would be the same edge"
        if 3 * sum({u, v} <= {"0", "1"} for _, u, v in full) > 2 * len(full):
            yield VETO, "most rows would join only the vertices 0 and 1"
    are_bits = all(re.fullmatch("[01]++", cell) for _, cells in rows for cell in cells)
    shapes = {tuple(map(len, cells)) for _, cells in rows}
    if are_bits and len(shapes) == 1 and len(full) == sum(*shapes) > 4:
        yield VETO, "the rows are binary digits in groups, as in a matrix"
    are_marks = all(len(cells) > 3 and set(cells) <= uses.keys() for _, cells in rows)
    if are_marks and len(uses) < 3 < len(full):
        yield VETO, "the rows hold two marks, as in a matrix"
    others = {name for _, *pair in full[:-1] for name in pair}
    if full[4:] and last == [str(len(others)), str(len(full) - 1)]:
        weight = -2 if last[1] in others else VETO
        yield weight, f"line {bottom} may hold the counts of the rows above it"
    if last in (["0", "0"], ["-1", "-1"]) and uses[last[0]] == 2 < len(full):
        yield VETO, f"line {bottom} looks like an end mark"
    if min(ends) and len(short := [line for line, row in rows if len(row) <= min(ends)]) > 1:
        yield VETO, f"rows such as line {short[0]} would be skipped"
    lone = [(line, cells[0]) for line, cells in rows if len(cells) == 1]
    is_listing = uses.keys() <= {name for _, name in lone}
    are_apart = _changes([(line, len(cells) == 1) for line, cells in rows]) < 3
    is_listing &= are_apart or all(len(cells) < 3 for _, cells in rows)
    is_listing |= len({cells[0] for _, cells in rows}) == len(rows)
    for line, name in lone if table.has_header is None else ():
        is_above = line < top and is_number(name) and name not in ("0", "1") and len(lone) < 3
        if is_above and name in uses and name == str(len(uses)):
            continue  # a true count, which adds no vertex
        is_stray = not is_listing and name in uses
        is_stray &= len(lone) > 1 or (line < bottom and is_number(name))
        if name == "-1" or is_above or is_stray:
            yield VETO, f"{quoted(name)} stands alone on line {line}"
    if len(full) > 4 and all(name.isdecimal() and len(name) < 10 for name in uses):
        low, high = sorted(map(int, first))
        highest = max(int(name) for _, *pair in full[1:] for name in pair)
        order, size = map(int, first)
        is_counted = order == len({name for _, *pair in full[1:] for name in pair}) < highest - 1
        is_counted |= order == highest + ("0" in uses) > 5 and high > highest
        is_counted &= rows[0] == (top, first) and table.has_header is None
        if is_counted and is_slip(size, len(full) - 1):
            yield -7, f"line {top} seems to count the vertices and edges below it"
        elif low >= highest and not table.is_short:
            yield -1, f"line {top} may hold counts"
        elif low >= highest and high > highest + 1 and 2 * len(uses) > highest:
            yield -7, f"the numbers on line {top} exceed all others, as counts would"
    elif any(map(is_number, first)) and len(full) > 4:
        kinds = Counter((is_number(str(u)), is_number(str(v))) for _, u, v in full[1:])
        if all(map(is_number, first)) and not kinds[True, True] and kinds[False, False] > 2:
            yield VETO, f"line {top} alone holds two numbers"


def _has_two_weights(rows: list[Row]) -> bool:
    """Whether rows are like `u v capacity cost`: only their first pairs make a simple graph."""
    if any(len(cells) != 4 for _, cells in rows):
        return False
    edges, others = ([cells[at : at + 2] for _, cells in rows] for at in (0, 2))
    return _is_simple(edges) and not _is_simple(edges + others)


def _style(name: str) -> str:
    return "A" + "a" * (len(name) > 1) if name.isalpha() and name.istitle() else ""


def _is_simple(pairs: list[list[str]]) -> bool:
    return len({frozenset(pair) for pair in pairs if pair[0] != pair[1]}) == len(pairs)


def _is_tree(pairs: list[list[str]]) -> bool:
    """Whether the pairs are a tree on an unbroken run of numbers, too large for mere chance."""
    tree = nx.Graph(pairs)
    is_run = counts_rows(sorted(tree, key=lambda name: (len(name), name)))
    return len(pairs) > 7 and is_run and nx.is_tree(tree)


def _changes(widths: list[tuple[int, int]]) -> int:
    """How often the length of the rows changes; once, if two tables stand one above the other."""
    return int(np.count_nonzero(np.diff([width for _, width in widths])))
