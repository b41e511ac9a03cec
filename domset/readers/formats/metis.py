"""METIS: a line `n m`, then the neighbours of each vertex in turn, one line a vertex."""

from collections.abc import Iterator

from domset.errors import GraphError
from domset.readers.builder import Builder, check_declared, is_undirected
from domset.readers.formats.pace import numbered_vertex
from domset.readers.messages import broken
from domset.readers.text import lines, whole


def read(text: str, builder: Builder) -> None:
    rows = _rows(text)
    line, words = next(((line, words) for line, words in rows if words), (1, []))
    counts = [count for count in map(whole, words) if count is not None]
    if not 2 <= len(counts) == len(words) <= 4:
        raise broken("Expected the numbers of vertices and edges", line)
    order, edges, flags, vertex_weights = [*counts, *[0, 1][len(counts) - 2 :]]
    vertex_weights = vertex_weights or 1
    check_declared(order, edges, line)
    builder.add_numbered(order)
    builder.lists_both_ways = True
    # The digits of the flags announce a vertex size, vertex weights and edge weights.
    builder.weighted = flags % 10 == 1
    skipped = (flags // 100 == 1) + (flags // 10 % 10 == 1) * vertex_weights
    for vertex, (line, words) in enumerate(rows):
        if words and vertex >= order:
            raise broken(f"There are more rows than the {order} vertices declared", line)
        weights = words[flags // 100 == 1 : skipped]
        builder.describe(
            vertex, {f"weight{at + 1 if at else ''}": w for at, w in enumerate(weights)}
        )
        neighbours = words[skipped :: 2 if builder.weighted else 1]
        builder.join_all([vertex], [numbered_vertex(word, order, line) for word in neighbours])
    builder.compare_count(edges, builder.listed_edges // 2, "edges")


def fits(text: str, is_named: bool) -> bool:
    """Whether the text is METIS, which has no mark but lists each edge on two rows."""
    words = next((words for _, words in _rows(text) if words), [])
    order, edges = (whole(word) or 0 for word in [*words, "", ""][:2])
    rows = text.count("\n") - text.count("%")
    has_a_row_each = rows <= order + 100 and order <= text.count("\n") + 100 * is_named
    if not (order > 2 - is_named and edges and has_a_row_each):
        return False
    builder = Builder()
    try:
        read(text, builder)
    except GraphError:
        return False
    arcs = set(builder.named_arcs())
    return bool(arcs) and (is_named or len(arcs) == 2 * edges) and is_undirected(arcs)


def _rows(text: str) -> Iterator[tuple[int, list[str]]]:
    return ((line, row.split()) for line, row in lines(text) if not row.lstrip().startswith("%"))
