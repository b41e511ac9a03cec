"""Reads rows of words as lists of neighbours, whatever stands between the names."""

import re
from dataclasses import replace
from itertools import islice

from domset.readers.builder import Builder
from domset.readers.messages import quoted
from domset.readers.text import content_lines
from domset.readers.unmarked.evidence import CONFIRMED, VETO, Reading

_MAX_ROWS = 30_000
_FEWEST_EDGES = 4
_NAME = re.compile(r"\w++(?:[.'’]\w++)*+")


def named_lists(text: str) -> Reading | None:
    """The reading in which each row names a vertex first, and later the vertices of other rows.

    Two patterns confirm it: each edge stands at both of its ends, or always at the earlier one.
    """
    rows = [_NAME.findall(row) for _, row in islice(content_lines(text), _MAX_ROWS + 1)]
    lists = {words[0]: words[1:] for words in rows if words}
    if len(rows) > _MAX_ROWS or len(lists) < sum(map(bool, rows)):
        return None
    place = {name: at for at, name in enumerate(lists)}
    arcs = [(u, v) for u, words in lists.items() for v in words if v in lists and v != u]
    is_mutual = set(arcs) == {(v, u) for u, v in arcs}
    is_half = all(place[u] < place[v] and not u.isdigit() for u, v in arcs)
    if len(set(arcs)) < _FEWEST_EDGES * (1 + is_mutual) or not (is_mutual or is_half):
        return None
    joined = {name for arc in arcs for name in arc}
    styles = set(map(_style, joined))
    vertices = [
        u for u, words in lists.items() if u in joined or (not words and _style(u) in styles)
    ]
    if len(vertices) < len(lists) - 2 and not is_mutual:
        return None
    kept = set(vertices)
    # A first row may be a header. Any other word that is dropped might have been a vertex.
    unused = [
        word
        for at, (name, words) in enumerate(lists.items())
        for word in (words if name in joined else [name] * bool(at and name not in kept))
        if word not in joined and not (word.isdigit() and not name.isdigit() and name in joined)
    ]
    findings = [(CONFIRMED + len(arcs) * is_mutual, "")]
    if unused or not is_mutual:
        clause = f"{quoted(unused[0])} is left over" if unused else "no edge is listed twice"
        findings.append((1 - findings[0][0], clause))
    builder = Builder(["Each row was read as a vertex and then its neighbours."])
    builder.format, builder.lists_both_ways = "numbers", True
    for name in vertices:
        builder.add_vertex(name)
    builder.add_edges(name for arc in arcs for name in arc)
    title = "a list of names for each vertex"
    return Reading(title, "numbers-names", tuple(findings), lambda: builder)


def contradicted(table: Reading, lists: Reading) -> Reading:
    """The table's reading, ruled out if it breaks up the lists or adds a vertex of another kind."""
    found, meant = table.build(), lists.build()
    is_twin = (len(found.index), found.size()) == (len(meant.index), meant.size())
    if is_twin and found.index.keys() != meant.index.keys():
        return table  # its names have several words
    kinds = {name.isdigit() for name in meant.index}
    odd = [
        name
        for name in found.index
        if name not in meant.index
        if (not re.search(r"[^\W\d]", name)) not in kinds
        or not meant.index.keys().isdisjoint(_NAME.findall(name))
    ]
    edges, wanted = (set(map(frozenset, graph.named_arcs())) for graph in (found, meant))
    odd += [n for n in found.index if all({n, other} in edges for other in meant.index)]
    if not odd and wanted <= edges:
        return table
    clause = f"{quoted(odd[0])} would be a vertex" if odd else "some neighbours would be lost"
    return replace(table, findings=(*table.findings, (VETO, clause)))


def _style(name: str) -> tuple[bool, bool, bool]:
    return name.isdigit(), name[0].isupper(), len(name) > 3
