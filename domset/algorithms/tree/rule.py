"""The simple rule for trees without costs: take the parent of a deepest undominated vertex."""

from collections.abc import Iterator

from domset.algorithms.tree.rooting import NO_PARENT, Forest


def rule_picks(forest: Forest) -> Iterator[tuple[int, int]]:
    """Yield each deepest undominated vertex with the vertex that is taken for it.

    The vertices taken are a smallest dominating set. The deepest ones prove it: no vertex
    dominates two of them, so they are a packing of the same size.
    """
    is_dominated = [False] * len(forest.parents)
    for vertex in sorted(forest.depth_first(), key=forest.depths.__getitem__, reverse=True):
        if not is_dominated[vertex]:
            taken = vertex if forest.parents[vertex] == NO_PARENT else forest.parents[vertex]
            for near in (taken, forest.parents[taken], *forest.children[taken]):
                if near != NO_PARENT:
                    is_dominated[near] = True
            yield vertex, taken
