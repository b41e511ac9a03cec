"""Edmonds' maximum matching. Unlike networkx's, it can be stopped."""

from collections.abc import Iterable, Mapping

from domset.control import Control

Neighbours = Mapping[int, Iterable[int]]


def maximum_matching(neighbours: Neighbours, control: Control) -> dict[int, int]:
    """Find a maximum matching, and return it as a map from each matched vertex to its mate."""
    mates: dict[int, int] = {}
    for root in neighbours:
        if root not in mates:
            _augment(neighbours, mates, root, control)
    return mates


def _augment(neighbours: Neighbours, mates: dict[int, int], root: int, control: Control) -> None:
    """Grow an alternating tree from `root`, and flip a path to an unmatched vertex if one shows."""
    parents: dict[int, int] = {}
    bases = {root: root}  # of the blossom around each vertex of the tree
    queue, outer = [root], {root}

    def bases_to_root(vertex: int) -> list[int]:
        path = [bases[vertex]]
        while path[-1] != root:
            path.append(bases[parents[mates[path[-1]]]])
        return path

    for vertex in queue:
        for other in neighbours[vertex]:
            control.check()
            if other in outer and bases[other] != bases[vertex]:
                above = set(bases_to_root(vertex))
                base = next(found for found in bases_to_root(other) if found in above)
                blossom = set()
                for end, child in (vertex, other), (other, vertex):
                    while bases[end] != base:
                        blossom |= {bases[end], bases[mates[end]]}
                        parents[end], child = child, mates[end]
                        end = parents[child]
                inside = [member for member, old in bases.items() if old in blossom]
                bases.update(dict.fromkeys(inside, base))
                queue += [member for member in inside if member not in outer]
                outer.update(inside)
            elif other not in bases:
                parents[other], bases[other] = vertex, other
                if other not in mates:
                    free: int | None = other
                    while free is not None:
                        parent = parents[free]
                        mates[free], mates[parent], free = parent, free, mates.get(parent)
                    return
                bases[mates[other]] = mates[other]
                outer.add(mates[other])
                queue.append(mates[other])
