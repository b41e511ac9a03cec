"""Past the limit of drawing: search for a vertex, and see its part of the graph."""

from collections.abc import Mapping, Sequence

import streamlit as st

from domset.domination.question import Kind
from domset.scene import Scene
from domset.teaching.surroundings import best_match, dominators, surroundings
from domset.trace import phrases
from domset.ui.widgets.components import show_figure

PLAIN = Kind()


def find_vertex(scene: Scene) -> int | None:
    """Show the search field, and return the vertex that it names, if any."""
    sought = st.text_input(
        "Find a vertex",
        type="search",
        placeholder="A part of its name, then Enter",
        key="sought",
        help="Its neighbourhood is drawn, as far as two edges away.",
    )
    if not sought.strip():
        return None
    search = scene.graph_digest, sought
    if st.session_state.get("found", (None,))[0] != search:
        st.session_state.found = search, best_match(scene.names, sought)
    if (centre := st.session_state.found[1]) is None:
        st.text(f"No vertex has “{phrases.shortened(sought)}” in its name.")
    return centre


def show_surroundings(
    scene: Scene,
    centre: int,
    members: Sequence[int],
    kind: Kind = PLAIN,
    badges: Mapping[int, str] | None = None,
) -> None:
    """Draw the part of the graph around one vertex, and say who dominates it.

    No `members` means that there is no set to show, or none yet.
    """
    chosen = frozenset(members)
    st.text(_sentence(scene, centre, chosen, kind))
    part, numbers = surroundings(scene, centre, chosen)
    marked = [place for place, vertex in enumerate(numbers) if vertex in chosen]
    whole = {
        "hasSet": bool(chosen),
        "isDirected": kind.directed,
        "badges": [(at, badges[v]) for at, v in enumerate(numbers) if badges and v in badges],
    }
    show_figure(part, marked, "surroundings", "clamp(260px, 100vh - 400px, 420px)", whole=whole)


def _sentence(scene: Scene, centre: int, chosen: frozenset[int], kind: Kind) -> str:
    """Return a sentence on a vertex: its neighbours, and the members that dominate it."""
    name = phrases.shortened(scene.names[centre], 60)
    neighbours = phrases.counted(int(scene.problem.degrees[centre]), "neighbour")
    if not chosen:
        return f"{name} has {neighbours}."
    near = [v for v in dominators(scene, centre, kind) if v in chosen]
    named = phrases.listed([phrases.shortened(scene.names[v]) for v in near] or ["none"])
    which = "members that reach it" if kind.directed or kind.distance > 1 else "in the set"
    verb = "is" if centre in chosen else "is not"
    return f"{name} {verb} in the set. It has {neighbours}; {which}: {named}."
