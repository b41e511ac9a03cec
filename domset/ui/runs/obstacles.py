"""What a stepping page shows when its method cannot take the graph, and the ways on from there."""

import streamlit as st

from domset.player.terms import with_terms
from domset.scene import Scene
from domset.teaching import labels
from domset.teaching.runs import Obstacle, obstacle_to, spanning_forest
from domset.ui.runs.controls import offer_sample
from domset.ui.shell import state
from domset.ui.widgets.components import show_figure


def is_obstructed(page: str) -> bool:
    """Tell whether the page's method cannot take the graph, and if so show why and what to do."""
    scene = state.scene()
    if st.session_state.get("obstacle", (None,))[0] != (subject := (page, scene.graph_digest)):
        st.session_state.obstacle = subject, obstacle_to(page, scene)
    if obstacle := st.session_state.obstacle[1]:
        _show(page, scene, obstacle)
    return bool(obstacle)


def _show(page: str, scene: Scene, obstacle: Obstacle) -> None:
    """Show why the page cannot run on this graph, and buttons that lead to one on which it can."""
    st.html(f'<p class="domset-story" role="status">{with_terms(obstacle.text)}</p>')
    with st.container(horizontal=True):
        offer_sample(page, obstacle.way_out, True)
        if obstacle.cycle:
            st.button(
                **labels.SPANNING_TREE,
                on_click=lambda: state.set_scene(spanning_forest(scene), generated=True),
            )
    if obstacle.cycle and scene.positions is not None:
        show_figure(scene, [], "cycle", "calc(100vh - 240px)", cycle=obstacle.cycle)
