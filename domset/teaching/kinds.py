"""The kinds of domination in a student's words, and which of them a graph can be asked."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from typing import Any

from domset.domination.question import Kind
from domset.scene import Scene
from domset.text import shortened
from domset.trace.phrases import listed

DISTANCES = (2, 3, 4)


def offered(scene: Scene, chosen: Kind) -> dict[str, dict[str, Any]]:
    """Return the kinds that this graph can be asked, by name, with the options that each sets."""
    distances = sorted({*DISTANCES, chosen.distance} - {1})
    return {
        "Total": {"total": True},
        "Independent": {"independent": True},
        "Connected": {"connected": True},
        **{f"Distance {distance}": {"distance": distance} for distance in distances},
        **{f"Cheapest by {title}": {"weight": title} for title in scene.columns},
        **({} if scene.arcs is None else {"Directed": {"directed": True}}),
    }


def cost_columns(scene: Scene, kind: Kind) -> list[str]:
    """Return up to two attributes to offer as costs: the one in use, then those named like one."""

    def is_usable(title: str) -> bool:
        cells = scene.columns[title]
        return all(cell is None or (not isinstance(cell, str) and cell > 0) for cell in cells)

    def rank(title: str) -> tuple[bool, bool]:
        return title != kind.weight, not re.search("cost|price|weight", title, re.IGNORECASE)

    return list(islice(filter(is_usable, sorted(scene.columns, key=rank)), 2))


def names_of(scene: Scene, kind: Kind) -> list[str]:
    """Return the names of the kinds that `kind` combines; none if it is plain."""
    choices = offered(scene, kind).items()
    return [name for name, options in choices if replace(kind, **options) == kind]


def choices(scene: Scene, kind: Kind) -> tuple[str, dict[str, Kind]]:
    """Return the name of a kind, which may combine several, and all kinds to list with it."""
    current = " + ".join(names_of(scene, kind)) or "Plain"
    single = {name: Kind(**options) for name, options in offered(scene, kind).items()}
    return current, {"Plain": Kind(), **single, current: kind}


def fitted(scene: Scene, kind: Kind) -> Kind:
    """Return the kind without the costs or directions that this graph does not have."""
    weight = kind.weight if kind.weight in scene.columns else None
    return replace(kind, weight=weight, directed=kind.directed and scene.arcs is not None)


def subscript(kind: Kind) -> str:
    """Return the subscript of γ for a kind, which is empty for plain domination.

    >>> subscript(Kind(connected=True, distance=2))
    'c,2'
    """
    marks = {
        "t": kind.total,
        "i": kind.independent,
        "c": kind.connected,
        str(kind.distance): kind.distance > 1,
        "w": kind.weight is not None,
        "→": kind.directed,
    }
    return ",".join(mark for mark, is_set in marks.items() if is_set)


def demand(kind: Kind, has_sites: bool = False) -> str:
    """Say what a set of this kind must do.

    >>> demand(Kind(total=True))
    'every vertex, members too, is next to a member'
    >>> demand(Kind(), has_sites=True)
    'only sites are members, and every client is next to one'
    """
    if kind.distance > 1:
        near = f"within {kind.distance} {'arrows' if kind.directed else 'edges'} of"
    else:
        near = "pointed at by" if kind.directed else "next to"
    if has_sites:
        reach = f"only sites are members and every client is {near} one"
    elif kind.total:
        reach = f"every vertex, members too, is {near} {'another' if kind.distance > 1 else 'a'}"
        reach += " member"
    else:
        reach = f"every vertex is a member or {near} one"
    demands = [reach]
    demands += ["no two members are neighbours"] * kind.independent
    demands += ["the members hang together by their own edges"] * kind.connected
    return listed(demands).replace(" and ", ", and ")


def definition(kind: Kind, has_sites: bool = False) -> str:
    """Return the words that follow a kind's symbol to define it: "is the least size of …"."""
    measure = "size" if kind.weight is None else shortened(kind.weight)
    return f"is the least {measure} of a set such that {demand(kind, has_sites)}."


def departures(scene: Scene, kind: Kind, pins: Sequence[int], bans: Sequence[int]) -> list[str]:
    """Name each way in which a question differs from plain domination, such as "7 pinned"."""
    named = [name[0].lower() + name[1:] for name in names_of(scene, kind)]
    named += ["sites serve clients"] * bool(scene.sites)
    for word, vertices in ("pinned", pins), ("banned", bans):
        if vertices:
            named.append(f"{listed([shortened(scene.names[v]) for v in vertices], 4)} {word}")
    return named


def question_in_words(scene: Scene, kind: Kind, pins: Sequence[int], bans: Sequence[int]) -> str:
    """Return the whole question for a file to carry, or "" if it is plain domination."""
    if not departures(scene, kind, pins, bans):
        return ""
    measure = "size" if kind.weight is None else kind.weight
    words = f"Find the least {measure} of a set such that {demand(kind, bool(scene.sites))}."
    for word, vertices in ("Pinned", pins), ("Banned", bans):
        if vertices:
            words += f" {word}: {', '.join(scene.names[vertex] for vertex in vertices)}."
    return words


def rule(scene: Scene, kind: Kind) -> dict[str, Any]:
    """Return what the browser needs to work out which vertices a set dominates."""
    costs = None
    if kind.weight is not None:
        # A cell that is no cost gets the solver's refusal; until then it must only be drawable.
        costs = [c if isinstance(c, int | float) else 1 for c in scene.columns[kind.weight]]
    return {
        **vars(kind),
        "id": repr(kind),
        "subscript": subscript(kind),
        "demand": demand(kind, bool(scene.sites)),
        "sites": scene.sites or None,
        "arcs": scene.arcs.ravel().tolist() if kind.directed and scene.arcs is not None else None,
        "costs": costs,
    }
