"""The kinds of domination in a student's words, and which of them a graph can be asked."""

from dataclasses import replace
from typing import Any

from domset.domination.question import Kind
from domset.scene import Scene
from domset.trace.phrases import listed, shortened

DISTANCES = (2, 3, 4)


def offered(scene: Scene, chosen: Kind) -> dict[str, dict[str, Any]]:
    """Each choice by its name, with the options that it sets."""
    distances = sorted({*DISTANCES, chosen.distance} - {1})
    return {
        "Total": {"total": True},
        "Independent": {"independent": True},
        "Connected": {"connected": True},
        **{f"Distance {distance}": {"distance": distance} for distance in distances},
        **{f"Cheapest by {title}": {"weight": title} for title in scene.columns},
        **({} if scene.arcs is None else {"Directed": {"directed": True}}),
    }


def names_of(scene: Scene, kind: Kind) -> list[str]:
    choices = offered(scene, kind).items()
    return [name for name, options in choices if replace(kind, **options) == kind]


def fitted(scene: Scene, kind: Kind) -> Kind:
    """Without the costs or directions that this graph does not have."""
    weight = kind.weight if kind.weight in scene.columns else None
    return replace(kind, weight=weight, directed=kind.directed and scene.arcs is not None)


def subscript(kind: Kind) -> str:
    """What stands under γ.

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


def demand(kind: Kind) -> str:
    """What a set must do.

    >>> demand(Kind(total=True))
    'every vertex, members too, is next to a member'
    """
    if kind.distance > 1:
        near = f"within {kind.distance} {'arrows' if kind.directed else 'edges'} of"
    else:
        near = "pointed at by" if kind.directed else "next to"
    if kind.total:
        reach = f"every vertex, members too, is {near} {'another' if kind.distance > 1 else 'a'}"
        reach += " member"
    else:
        reach = f"every vertex is a member or {near} one"
    demands = [reach]
    demands += ["no two members are neighbours"] * kind.independent
    demands += ["the members hang together by their own edges"] * kind.connected
    return listed(demands).replace(" and ", ", and ")


def definition(kind: Kind) -> str:
    """What follows the kind's symbol."""
    measure = "size" if kind.weight is None else shortened(kind.weight)
    return f"is the least {measure} of a set such that {demand(kind)}."


def rule(scene: Scene, kind: Kind) -> dict[str, Any]:
    """What the browser needs to work out whom a set dominates."""
    costs = None
    if kind.weight is not None:
        # A cell that is no cost gets the solver's refusal; until then it must only be drawable.
        costs = [c if isinstance(c, int | float) else 1 for c in scene.columns[kind.weight]]
    return {
        **vars(kind),
        "id": repr(kind),
        "subscript": subscript(kind),
        "demand": demand(kind),
        "arcs": scene.arcs.ravel().tolist() if kind.directed and scene.arcs is not None else None,
        "costs": costs,
    }
