"""What a picture of a graph shows, before anything is placed or painted."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from domset.drawing.looks import Point

Pairs = Sequence[tuple[int, int]]


@dataclass(frozen=True)
class Figure:
    """A graph with a position for each vertex, at any scale and with y pointing up.

    Vertices are numbered by their place in `names`.
    """

    names: Sequence[str]
    points: Sequence[Point]
    edges: Pairs
    is_directed: bool = False
    board: int = 0  # the side of the chess board under the vertices, if there is one
    reach: float = 0  # the radius of a member's range, in the unit of `points`
    keys: Sequence[str] = ()  # what a TikZ figure calls the vertices, if not their names


@dataclass(frozen=True)
class Marking:
    """What is marked on a figure. The keys of states, lines and badges are in `looks.json`."""

    states: Sequence[str]  # for each vertex; "" hides it and its edges
    lines: Mapping[str, Pairs] = field(default_factory=dict)
    badges: Mapping[int, str] = field(default_factory=dict)
    tags: Mapping[int, str] = field(default_factory=dict)  # short texts beside vertices
    # Values in boxes under vertices, and which of the boxes is picked out, if any.
    cells: Mapping[int, tuple[Sequence[str], int | None]] = field(default_factory=dict)
    shades: Sequence[Pairs] = ()  # for each shaded area, the edges that it follows


def marking_of_set(
    figure: Figure,
    members: Collection[int],
    distance: int = 1,
    inner_line: str = "",
    sites: Collection[int] = (),
) -> Marking:
    """Mark a set on a figure: its members, what they dominate, and the edges by which they do.

    Edges between two members get the look `inner_line`, if one is named. `sites` are vertices that
    need not be dominated.
    """
    arcs = [*figure.edges, *(() if figure.is_directed else ((v, u) for u, v in figure.edges))]
    near = [(u, v) for u, v in arcs if u in members and v not in members]
    parents = {v: u for u, v in reversed(near)}
    if len(figure.edges) > 6 * len(figure.names):  # one edge to each vertex says as much as all
        near = [(u, v) for v, u in parents.items()]
    farther: list[tuple[int, int]] = []
    for _ in range(min(distance, len(figure.names)) - 1):
        new = {v: u for u, v in arcs if u in parents and v not in parents and v not in members}
        farther += [(u, v) for v, u in new.items()]
        parents |= new
    states = ["dominated" if vertex in parents else "open" for vertex in range(len(figure.names))]
    for state, vertices in ("site", sites), ("member", members):
        for vertex in vertices:
            states[vertex] = state
    lines = {"edge": near, "farther": farther}
    if inner_line:
        lines[inner_line] = [(u, v) for u, v in figure.edges if u in members and v in members]
    return Marking(states, {look: pairs for look, pairs in lines.items() if pairs})
