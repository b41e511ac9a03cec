"""The Graph page's downloads: the set, the graph and the picture, as they are on show."""

from functools import partial

import streamlit as st

from domset.graphs.writers import EXPORTS, Export
from domset.teaching import labels
from domset.teaching.exports import answer_of
from domset.teaching.sharing import file_stem
from domset.ui.graph.picture import Shown
from domset.ui.widgets.settings import time_popover
from domset.ui.widgets.sharing import ask_to_share, show_sharing


def show_downloads(shown: Shown) -> None:
    """Show the menus that download the set, the graph or the picture that is on show."""
    scene = shown.scene
    with st.container(key="downloads", horizontal=True):
        for group, words in labels.DOWNLOADS.items():
            exports = {key: export for key, export in EXPORTS.items() if export.group == group}
            possible = scene.positions is not None or not any(
                e.needs_positions for e in exports.values()
            )
            with st.popover(**words, disabled=shown.best is None or not possible):
                for key, export in exports.items():
                    if shown.best and possible:
                        st.download_button(
                            export.title,
                            partial(_written, export, shown),
                            f"{file_stem(scene.title)}-{group}{export.suffix}",
                            export.mime,
                            key=f"download-{key}",
                            on_click="ignore",
                            width="stretch",
                        )
        st.button(
            **labels.SHARE,
            on_click=ask_to_share,
            args=("graph",),
        )
        time_popover()
    show_sharing("graph")


def _written(export: Export, shown: Shown) -> bytes:
    """Return the contents of one download."""
    assert shown.best
    return export.write(answer_of(shown.scene, shown.kind, shown.choices, shown.best))
