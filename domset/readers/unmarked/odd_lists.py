"""Finds the signs that rows which were read as lists of neighbours are something else."""

import re
from collections import Counter
from collections.abc import Iterator

from domset.readers.builder import Builder
from domset.readers.messages import counted, quoted
from domset.readers.tables.columns import counts_rows
from domset.readers.tables.table import Table
from domset.readers.text import is_number
from domset.readers.unmarked.evidence import VETO, Finding

_MOST_ARCS = 10_000


def against_lists(rows: list[list[str]], builder: Builder, table: Table) -> Iterator[Finding]:
    heads = {cells[0] for cells in rows}
    names, arcs = list(builder.index), builder.named_arcs(_MOST_ARCS)
    distinct = set(arcs)
    wasted = len(arcs) - sum(u != v for u, v in distinct)
    if wasted > 1 + len(arcs) / 10 and (not table.format or any(is_number(v) for _, v in arcs)):
        yield VETO, f"{counted(wasted, 'neighbour')} would be a loop or a repeat"
    lone = {cells[0] for cells in rows if len(cells) == 1}
    listing = Counter(cells[0] for cells in rows if cells[1:])
    if table.format and len(strays := lone & listing.keys()) > 1 == max(listing.values()):
        yield VETO, f"{quoted(min(strays))} stands alone, as if it went on from the line above"
    parts = Counter(part for _, name in arcs for part in re.split("[- ]", name))
    is_one_list = len(rows) == 1 and rows[0][0][0].isdecimal()
    if is_one_list and 4 < len(parts) <= len(arcs) + 2 and parts.total() == 2 * len(arcs):
        yield VETO, f"neighbours such as {quoted(arcs[0][1])} look like whole edges"
    words = [name for name in names if not is_number(name)]
    if words == rows[-1][:1] and rows[4:] and all(name != words[0] for _, name in arcs):
        yield VETO, f"{quoted(words[0])} would be a vertex unlike the others"
    columns = [set(map(is_number, column)) for column in zip(*rows, strict=False)][1:]
    if len(set(map(len, rows))) == 1 and {True} in columns and {False} in columns:
        yield VETO, "one column of neighbours would hold numbers and another words"
    if wasted and len(rows) < 4 and not table.format:
        yield VETO, "a row names a vertex twice, as a run of pairs would"
    keys = [cells[0] for cells in rows]
    is_cycle = keys[len(heads) :] == keys[: -len(heads)]
    if is_cycle and 1 < len(heads) < 5 and len(keys) > max(5, 2 * len(heads)):
        yield VETO, f"{quoted(keys[0])} comes again and again, as the name of a field would"
    is_count = len(keys) > 3 and table.is_short and rows[0] == [str(len(keys) - 1)]
    is_count = is_count and all(keys[0] not in cells for cells in rows[1:])
    if is_count or (len(rows[0]) == 1 and keys[0] == str(len(listing)) and keys[0] in listing):
        yield VETO, f"{quoted(keys[0])} counts the rows below it"
    yield from against_lists_of_edges(builder)
    strangers = [name for _, name in arcs if name not in heads and is_number(name)]
    is_mutual = 4 * sum((v, u) in distinct for u, v in distinct) > len(distinct)
    are_words = 2 * sum(map(is_number, heads)) < len(heads) and len(strangers) < len(arcs)
    is_even = len({len(cells) for cells in rows[:-1]}) == 1
    is_wrapped = is_even and len(rows[0]) > max(3, len(rows[-1]))
    if is_wrapped and not (table.format or is_mutual) and 2 * len(heads) <= len(names) and rows[2:]:
        yield VETO, "the rows are of one length, as if one long line were wrapped"
    is_mark = strangers.count("-1") > 1 or 3 < len(heads) <= strangers.count("0")
    if table.is_short and (is_mark or (len(set(strangers)) > 1 and (is_mutual or are_words))):
        yield VETO, f"{quoted(strangers[0])} would be a neighbour, but has no list of its own"


def against_lists_of_edges(builder: Builder) -> Iterator[Finding]:
    """Yield the signs that lists such as `e1: A B` or `A: e1 e2` hold no neighbours."""
    listed = builder.named_arcs(_MOST_ARCS)
    arcs, lengths, uses = set(listed), Counter(u for u, _ in listed), Counter(v for _, v in listed)
    heads = [re.sub(r"^(?i:e|edge)[_ ]?", "", name) for name in lengths]
    if len(heads) > 3 and set(lengths.values()) == {2} and counts_rows(heads):
        is_mutual = 2 * sum((v, u) in arcs for u, v in arcs if u != v) > len(arcs)
        if lengths.keys().isdisjoint(uses) or (heads[4:] and not is_mutual):
            yield VETO, "each row has a number and two ends, as a numbered edge would"
    are_edges = all(re.fullmatch(r"e\d++", v) and v not in lengths for v in uses)
    if are_edges and set(uses.values()) == {2}:
        yield VETO, f"{quoted(listed[0][1])} looks like an edge, not a neighbour"
    if len(lengths) < 4 and len(arcs) < 0.9 * len(listed) - 1 and builder.lists_both_ways:
        yield VETO, "a few long lists repeat their entries, as columns of a table would"
