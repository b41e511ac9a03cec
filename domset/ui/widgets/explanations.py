"""Each page's idea and terms, folded away. The words are in `text/`."""

from functools import cache
from pathlib import Path

import streamlit as st

from domset.ui.shell import state
from domset.ui.widgets.components import show_figure

TEXT = Path(__file__).parents[2] / "teaching" / "text"


@cache
def _text(name: str) -> str:
    """Return the Markdown that explains a page."""
    return (TEXT / f"{name}.md").read_text(encoding="utf-8")


def explain(page: str) -> None:
    """Show a page's idea and terms in a drawer."""
    terms = st.expander("The idea, and the terms used here", key=f"terms-{page}", on_change="rerun")
    if not terms.open:  # or every run would send it, and the browser draw it again
        return
    with terms:
        st.markdown(_text(page))
        if page == "bds":
            words, picture = st.columns(2)
            words.markdown(_text("size_l"))
            with picture:
                scene = state.sample_scene("Size L must be tried")
                show_figure(scene, scene.numbers([0, 3]), "size-l", "240px")
