"""Finds what a table leaves unexplained once it is read: odd names, odd rows, unused cells."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import islice

import networkx as nx
import numpy as np

from domset.readers.builder import Builder
from domset.readers.messages import counted, quoted
from domset.readers.tables.columns import counts_rows
from domset.readers.tables.table import Layout, Row, Table
from domset.readers.text import is_number, lines
from domset.readers.unmarked.evidence import VETO, Finding, declared_counts, is_slip

_NOTATION = re.compile(
    r"""[<>]?(?:-{2,}+|={1,3}+|-\.++-)[<>]? | := | [*|:;&] | [(){}\[\]]++;?
      | \\(?:draw|node|path)\b.* | (?i:edge|arc)\ ?\d++:.*
      | [|/\\](?:\s++[|/\\])++ | [\u2500-\u257f]++                # a drawing
      | .*(?:->|<-|\w--\w|\s=\s).* | .*[:;=,] | [:;=,|>].*        # a sign in or beside a name
      | [^(\[{]*+(?<=[)\]}]) | [^)\]}]*[(\[{][^)\]}]*+            # half a pair of brackets
      | .*\b(?i:cost|weight|length|distance)\W++[\d.]++\)? | .*\)-\[.* | .*\w=[\d.]++
      | (?:-?[\d.]++\s++){2,}+-?[\d.]++ | (?:\w\ ){3,}+\w | .*\t.*   # a list taken for one name""",
    re.VERBOSE,
)
_KEYWORDS = re.compile(
    r"(?:[\W\d_]*+(?:vertex|vertices|nodes?|edges?|arcs?|graph|order|matrix|row|adjacency|adj|lists?"
    r"|degree|neighbou?rs?|weights?|begin|end|eof|section|total|answer|output|"
    r"connected|adjacent|of|to|is|with)\b)*+"
    r"[\W\d_]*+",
    re.IGNORECASE,
)
_PART = re.compile(r"[^\W_]++(?:\.\d++)*+")
_EDGE_NAME = re.compile(r"(?i:e|edge)\W?\d++|\w++-\w++|[rc]\d++")


def audit(table: Table, layout: Layout, builder: Builder, text: str) -> Iterator[Finding]:
    """Yield the findings against a table whose header does not say what its columns are."""
    rows = table.sample[layout.start + layout.header + builder.count_rows :]
    if layout.format == "matrix":
        yield from _against_matrix([cells[layout.margin :] for _, cells in rows], layout, builder)
    else:
        yield from against_names(builder, rows)
    body = [cells[layout.margin :] for _, cells in rows]
    is_telling = len(set(map(len, body))) > 1 or not all(map(is_number, builder.index))
    for at in (0, 1) if is_telling and len(body) > 4 and layout.format != "matrix" else ():
        are_degrees = all(row[at : at + 1] == [str(len(row) - at - 1)] for row in body[1:])
        if are_degrees and max(map(len, body)) > at + 2:
            yield VETO, f"column {at + 1} counts the cells after it, as a degree would"
    if layout.format == "adjlist":
        yield from _against_lists(body, builder, table)
    elif layout.format == "edgelist":
        titles = len(table.sample[layout.start][1]) + 1 if layout.header else 0
        if any(len(cells) > titles for _, cells in rows):
            yield from _unused_cells(rows, layout.columns or (0, 1), builder, table)
        yield from _odd_rows(rows, layout.columns or (0, 1), table)
        yield from _two_tables(rows)
        yield from _other_columns(body, layout, table)
        if builder.count_rows and builder.doubts and table.is_short:
            size = int(table.sample[layout.start + builder.count_rows - 1][1][-1])
            is_surplus = size < len(body) and not is_slip(size, len(body))
            if is_surplus or len(set(map(len, body))) > 1:
                yield VETO, f"the file declares {size} edges but holds {len(body)} rows"
    if rows and len(declared_counts(" ".join(rows[0][1]))) == 2:
        yield VETO, f"line {rows[0][0]} holds counts"
    for line, content in islice(lines(text), min(20, rows[0][0] - 1) if rows else 0):
        order = declared_counts(content).get("vertices", len(builder.index))
        if order != len(builder.index) and not content.lstrip().startswith(("#", "%")):
            weight = -4 if is_slip(order, len(builder.index)) else VETO
            yield weight, f"line {line} declares {order} vertices, not {len(builder.index)}"


def against_names(builder: Builder, rows: list[Row]) -> Iterator[Finding]:
    for name, clause in _odd_names(list(islice(builder.index, 5_000)), rows):
        place = next((f" (line {line})" for line, cells in rows if name in cells), "")
        yield VETO, clause.format(quoted(name)) + place


def _odd_names(names: list[str], rows: list[Row]) -> Iterator[tuple[str, str]]:
    """Yield names that show that notation was taken for vertices, each with a clause about it."""
    known, words = set(names), [name for name in names if not is_number(name)]
    signs = list(filter(_NOTATION.fullmatch, words))
    # One odd name among many may be a slip of the pen.
    if signs and (len(names) < 20 * len(signs) or not _PART.search(signs[0])):
        yield signs[0], "it looks like code or markup, since {} would be a vertex"
    keywords = [name for name in words if _KEYWORDS.fullmatch(name) and re.search("[a-zA-Z]", name)]
    if len(words) < 3 < len(names):
        keywords += known.intersection("nmev")
    inner = [cell for _, cells in rows[2:-1] for cell in cells]
    are_codes = 2 * sum(len(name) < 3 or is_number(name) for name in names) > len(names)
    for name in keywords if 3 * len(keywords) <= len(names) else ():
        if are_codes or not 0 < inner.count(name) < max(2, 0.9 * (len(rows) - 3)):
            yield name, "the word {} would be a vertex"
    if wrapped := _wrapped_name(words, known):
        yield wrapped, "{} would be a vertex, though it only holds the name of another"
    if "-1" in known and len(words) == len(names) - 1 > 3:
        yield "-1", "{} would be a vertex unlike the others"
    if len(names) == 2 and (bits := [n for n in names if re.fullmatch("[01]{10,}", n)])[:1]:
        yield bits[0], "the digits {} would be a vertex"
    wordy = next((at for at, (_, cells) in enumerate(rows) if known & set(cells) <= set(words)), 0)
    later = {cell for _, cells in rows[wordy:] for cell in cells[:2]}
    numbers = [name for name in names if is_number(name)]
    if numbers and rows[wordy + 4 :] and len(words) > 4 and later.isdisjoint(numbers):
        yield numbers[0], "{} would be a vertex, though the rows below hold only words"
    kinds = Counter(frozenset(is_number(c) for c in cells[:2] if c in known) for _, cells in rows)
    if 0 < len(words) < len(names) and frozenset((True, False)) not in kinds:
        name = words[0] if 2 * len(words) < len(names) else min(known - set(words))
        if 4 * kinds[frozenset([is_number(name)])] <= len(rows) + 3:
            yield name, "{} would be a vertex unlike the others"


def _wrapped_name(words: list[str], known: set[str]) -> str | None:
    """One of many names that wrap others alike: `Vertex 3` beside `3`, or `B(2)` beside `B`."""
    if len(lists := [n for n in words if " " in n and known >= set(n.split())]) > len(known) / 10:
        return lists[0]
    holders = defaultdict(set)  # by part of a name
    wrappings = defaultdict(list)  # by what is left of a name without one part
    for name in words:
        for part in islice(_PART.finditer(name), 8):
            holders[part[0]].add(name)
            rest = f"{name[: part.start()]}_{name[part.end() :]}"
            wrappings[re.sub(r"\d++", "0", rest)].append((name, part[0]))
    for rest, found in wrappings.items():
        alike, is_wording = {name for name, _ in found}, _KEYWORDS.fullmatch(rest)
        wrapped = [
            n for n, part in found if part in known or (is_wording and holders[part] - alike)
        ]
        has_value = bool(is_wording) and any(part in known for _, part in found)
        is_all = is_wording and len(alike) == len(words) < len(known) and " " in rest
        if rest != "_" and len(set(wrapped)) > (
            0 if is_all else max(2 - has_value, len(known) // 10)
        ):
            return wrapped[0]
    return None


def _unused_cells(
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
    if signs := [cell for cell in values if re.search(r"\w ?(?:->|<-) ?\w", cell)]:
        yield (
            (VETO if is_number(signs[0].split()[0]) else -1),
            f"{quoted(signs[0])} would be dropped",
        )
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


def _odd_rows(rows: list[Row], ends: tuple[int, int], table: Table) -> Iterator[Finding]:
    """Yield the rows of an edge list that look like counts, end marks or the rows of a matrix."""
    full = [
        (line, cells[ends[0]], cells[ends[1]]) for line, cells in rows if len(cells) > max(ends)
    ]
    if not full:
        return
    uses = Counter(name for _, *pair in full for name in pair)
    (top, *first), (bottom, *last) = full[0], full[-1]
    if (
        len(full) > 4
        and len(uses) <= 3
        and uses.keys() & {"0", "F", "N", "."}
        and (len(rows[1][1]) > 2 or len(uses) < 3)
    ):
        yield VETO, f"{len(full):,} rows would join only {counted(len(uses), 'vertex', 'vertices')}"
    if len(full) > 4 and 3 * sum({u, v} <= {"0", "1"} for _, u, v in full) > 2 * len(full):
        yield VETO, "most rows would join only the vertices 0 and 1"
    are_bits = all(re.fullmatch("[01]++", cell) for _, cells in rows for cell in cells)
    shapes = {tuple(map(len, cells)) for _, cells in rows}
    if are_bits and len(shapes) == 1 and len(full) == sum(*shapes) > 4:
        yield VETO, "the rows are binary digits in groups, as in a matrix"
    if len(uses) < 3 < len(full) and all(
        len(cells) > 3 and set(cells) <= uses.keys() for _, cells in rows
    ):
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
    is_listing &= _changes([(line, len(cells) == 1) for line, cells in rows]) < 3 or all(
        len(cells) < 3 for _, cells in rows
    )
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


def _other_columns(rows: list[list[str]], layout: Layout, table: Table) -> Iterator[Finding]:
    """Yield the signs that the ends of the edges are not in the columns that were taken."""
    header = set(table.sample[layout.start][1]) if layout.header else set()
    if len(header & {cell for cells in rows for cell in cells} - {""}) > 3:
        yield VETO, "the names in its first row come again below, as if each headed a list"
    if layout.columns != (0, 1) or len(rows) < 5 or any(len(cells) < 3 for cells in rows):
        return
    first, second, third = ({cells[at] for cells in rows} for at in range(3))
    is_numbered = rows[5:] and counts_rows([cells[0] for cells in rows])
    if is_numbered and set(map(len, rows)) == {3} and len(second | third) <= len(rows) + 1:
        taken, others = ([cells[at : at + 2] for cells in rows] for at in (0, 1))
        is_near = all(cell.isdecimal() and int(cell[:9]) <= 2 * len(rows) for cell in third)
        is_tree = _is_simple(taken) and nx.is_connected(nx.Graph(taken))
        if is_near and _is_simple(others) and (not is_tree or _is_tree(others)):
            yield -7, "the first column may only number the rows"
    last = [cells[-1] for cells in rows]
    if len(rows[0]) > 3 and counts_rows(last) and first | second | third <= set(last):
        yield VETO, "the last column names each vertex once"
    is_serial = len(first) == len(rows) or all(re.search(r"\d[-./:]\d", cell) for cell in first)
    if is_serial and first.isdisjoint(second) and second & third and not layout.header:
        others = [cells[1:3] for cells in rows]
        if _is_simple(others[:20]) and 2 * len(second | third) < 3 * len(rows):
            yield VETO, "columns 2 and 3 look more like the ends of the edges"


def _two_tables(rows: list[Row]) -> Iterator[Finding]:
    """Yield the signs that some rows of an edge list describe vertices and not edges."""
    pairs = [(line, cells[0], cells[1]) for line, cells in rows if cells[1:]]
    heads = [u for _, u, _ in pairs]
    stop = next((at for at, name in enumerate(heads[:500]) if name in heads[:at]), 0)
    listed, rest = set(heads[:stop]), pairs[stop:]
    if stop > 3 and rest[2:] and all(listed.issuperset(pair) for _, *pair in rest):
        strangers = [v for _, _, v in pairs[:stop] if v not in listed]
        is_apart = rest[0][0] > pairs[stop - 1][0] + 1 and 2 * len(strangers) > stop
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
    if at == len(pairs) and lists == len(set(heads)) > 4 and not heads[0].isdecimal():
        yield VETO, "some rows count the rows below them, as a degree would"


def _against_lists(rows: list[list[str]], builder: Builder, table: Table) -> Iterator[Finding]:
    heads = {cells[0] for cells in rows}
    names, ends = list(builder.index), builder.ends[:20_000]
    arcs = [(names[u], names[v]) for u, v in zip(ends[::2], ends[1::2], strict=True)]
    distinct = set(arcs)
    wasted = len(arcs) - sum(u != v for u, v in distinct)
    if wasted > 1 + len(arcs) / 10 and (not table.format or any(is_number(v) for _, v in arcs)):
        yield VETO, f"{counted(wasted, 'neighbour')} would be a loop or a repeat"
    lone = {cells[0] for cells in rows if len(cells) == 1}
    listing = Counter(cells[0] for cells in rows if cells[1:])
    if table.format and len(strays := lone & listing.keys()) > 1 == max(listing.values()):
        yield VETO, f"{quoted(min(strays))} stands alone, as if it went on from the line above"
    parts = Counter(part for _, name in arcs for part in re.split("[- ]", name))
    if len(rows) == 1 and 4 < len(parts) <= len(arcs) + 2 and parts.total() == 2 * len(arcs):
        yield VETO, f"neighbours such as {quoted(arcs[0][1])} look like whole edges"
    if [name for name in names if not is_number(name)] == rows[-1][:1] and rows[4:]:
        if all(name != rows[-1][0] for _, name in arcs):
            yield VETO, f"{quoted(rows[-1][0])} would be a vertex unlike the others"
    columns = [set(map(is_number, column)) for column in zip(*rows, strict=False)][1:]
    if len(set(map(len, rows))) == 1 and {True} in columns and {False} in columns:
        yield VETO, "one column of neighbours would hold numbers and another words"
    if wasted and len(rows) < 4 and not table.format:
        yield VETO, "a row names a vertex twice, as a run of pairs would"
    keys = [cells[0] for cells in rows]
    if (
        1 < len(heads) < 5 < len(keys) > 2 * len(heads)
        and keys[len(heads) :] == keys[: -len(heads)]
    ):
        yield VETO, f"{quoted(keys[0])} comes again and again, as the name of a field would"
    is_count = len(keys) > 3 and table.is_short and rows[0] == [str(len(keys) - 1)]
    if is_count and all(keys[0] not in cells for cells in rows[1:]):
        yield VETO, f"{quoted(keys[0])} counts the rows below it"
    yield from against_lists_of_edges(builder)
    strangers = [name for _, name in arcs if name not in heads and is_number(name)]
    is_mutual = 4 * sum((v, u) in distinct for u, v in distinct) > len(distinct)
    are_words = 2 * sum(map(is_number, heads)) < len(heads) and len(strangers) < len(arcs)
    is_wrapped = len({len(cells) for cells in rows[:-1]}) == 1 and len(rows[0]) > max(
        3, len(rows[-1])
    )
    if is_wrapped and not (table.format or is_mutual) and 2 * len(heads) <= len(names) and rows[2:]:
        yield VETO, "the rows are of one length, as if one long line were wrapped"
    is_mark = strangers.count("-1") > 1 or 3 < len(heads) <= strangers.count("0")
    if table.is_short and (is_mark or (len(set(strangers)) > 1 and (is_mutual or are_words))):
        yield VETO, f"{quoted(strangers[0])} would be a neighbour, but has no list of its own"


def against_lists_of_edges(builder: Builder) -> Iterator[Finding]:
    """Yield the signs that lists such as `e1: A B` or `A: e1 e2` are about edges, not neighbours."""
    names, sources, targets = list(builder.index), builder.ends[:20_000:2], builder.ends[1:20_000:2]
    lengths, uses, arcs = (
        Counter(sources),
        Counter(targets),
        set(zip(sources, targets, strict=True)),
    )
    heads = [re.sub(r"^(?i:e|edge)[_ ]?", "", names[vertex]) for vertex in lengths]
    if len(heads) > 3 and set(lengths.values()) == {2} and counts_rows(heads):
        is_mutual = 2 * sum((v, u) in arcs for u, v in arcs if u != v) > len(arcs)
        if lengths.keys().isdisjoint(uses) or (heads[4:] and not is_mutual):
            yield VETO, "each row has a number and two ends, as a numbered edge would"
    if set(uses.values()) == {2} and all(re.fullmatch(r"e\d++", names[v]) for v in uses):
        if lengths.keys().isdisjoint(uses):
            yield VETO, f"{quoted(names[targets[0]])} looks like an edge, not a neighbour"
    if len(lengths) < 4 and len(arcs) < 0.9 * len(sources) - 1 and builder.lists_both_ways:
        yield VETO, "a few long lists repeat their entries, as columns of a table would"


def _against_matrix(rows: list[list[str]], layout: Layout, builder: Builder) -> Iterator[Finding]:
    """Yield the signs that a matrix holds more than a graph, or is an incidence matrix."""
    if layout.row_names and all(len(cells) == 1 for cells in rows):
        yield VETO, "it has no entries"
    height, width = len(rows), min(map(len, rows), default=0)
    if not (layout.header or layout.row_names) and height != width and min(height, width) > 3:
        cells, size = np.array([row[:width] for row in rows]), min(height, width)
        for square in (cells[:size, :size], cells[-size:, -size:]):
            if (square == square.T).all() and set(square.diagonal()) == {"0"}:
                yield VETO, "it is a square matrix with other values beside it"
    arcs, names = np.array(builder.ends, np.intp).reshape(-1, 2), list(builder.index)
    is_adjacency = np.isin(arcs[:, 0], arcs[:, 1]).any() and (arcs[:, 0] != arcs[:, 1]).all()
    for side, what in enumerate(() if is_adjacency else ("row", "column")):
        vertices, counts = np.unique(arcs[:, side], return_counts=True)
        if len(vertices) > 4 and (counts == 2).all():
            weight = VETO if all(_EDGE_NAME.fullmatch(names[v]) for v in vertices) else -2
            yield weight, f"each {what} has two entries, as in an incidence matrix"
