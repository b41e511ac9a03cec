"""Past the limit of drawing: search for a vertex, and see its part of the graph."""

from collections.abc import Sequence

import streamlit as st

from domset.scene import Scene
from domset.teaching.surroundings import best_match, surroundings
from domset.trace import phrases
from domset.ui.widgets.components import show_figure


def show_surroundings(scene: Scene, members: Sequence[int]) -> int | None:
    """Returns the vertex that was found."""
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
        return None
    chosen = frozenset(members)
    part, numbers = surroundings(scene, centre, chosen)
    near = scene.problem.rows[centre].tolist()[1:]
    named = [phrases.shortened(scene.names[vertex]) for vertex in near if vertex in chosen]
    st.text(
        f"{phrases.shortened(scene.names[centre], 60)} is {'' if centre in chosen else 'not '}in "
        f"the set. It has {phrases.counted(len(near), 'neighbour')}; in the set: "
        f"{phrases.listed(named or ['none'])}."
    )
    marked = [place for place, vertex in enumerate(numbers) if vertex in chosen]
    show_figure(part, marked, "surroundings", "420px", centre=0)
    return centre
