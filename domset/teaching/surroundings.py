"""One vertex's part of a graph that is too large to draw."""

import unicodedata
from dataclasses import replace

import networkx as nx
import numpy as np

from domset.domination.question import Kind
from domset.scene import Scene

MOST_SHOWN = 120
# Letters whose stroke or ligature Unicode does not take apart; the browser's search has the same.
_PLAIN_LETTERS = str.maketrans(
    {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
)


def folded(text: str) -> str:
    """Return a text in lower case and without accents, for searching.

    >>> folded("Łódź Straße")
    'lodz strasse'
    """
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_PLAIN_LETTERS)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def best_match(names: tuple[str, ...], sought: str) -> int | None:
    """Find the vertex that a search means: the exact name, or else the shortest that holds it.

    A name that starts with the text comes before one that has it further in.
    """
    sought = sought.strip()
    if sought in names:
        return names.index(sought)
    part = folded(sought)
    matches = (
        (not name.startswith(part), len(name), vertex)
        for vertex, name in enumerate(map(folded, names))
        if part in name
    )
    return min(matches, default=(0, 0, None))[2]


def surroundings(scene: Scene, centre: int, members: frozenset[int]) -> tuple[Scene, list[int]]:
    """Return the part of a scene around one vertex, and its vertices' numbers in the whole."""
    rows, shown = scene.problem.rows, {centre: None}
    for _ in range(2):
        near = [other for vertex in shown for other in rows[vertex].tolist()]
        for vertex in sorted(near, key=lambda vertex: vertex not in members):
            if len(shown) < MOST_SHOWN:
                shown[vertex] = None
    graph = nx.empty_graph(shown)
    graph.add_edges_from((u, v) for u in shown for v in rows[u].tolist() if u < v and v in shown)
    names = tuple(scene.names[vertex] for vertex in shown)
    return replace(Scene.of(graph), names=names), list(shown)


def dominators(scene: Scene, centre: int, kind: Kind) -> list[int]:
    """Return the other vertices that could dominate the centre."""
    is_near = np.arange(scene.problem.order) == centre
    for _ in range(min(kind.distance, scene.problem.order)):
        count = is_near.sum()
        if kind.directed and scene.arcs is not None:
            is_near[scene.arcs[is_near[scene.arcs[:, 1]], 0]] = True
        else:
            is_near[scene.problem.members[np.repeat(is_near, scene.problem.degrees + 1)]] = True
        if is_near.sum() == count:
            break
    is_near[centre] = False
    return np.flatnonzero(is_near).tolist()
