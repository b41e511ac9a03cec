"""Each page's idea and terms, folded away."""

import streamlit as st

from domset.teaching.explanations import TITLE, explanation, size_l_figure
from domset.ui.widgets.components import show_figure


def explain(page: str) -> None:
    """Show a page's idea and terms in a drawer."""
    terms = st.expander(TITLE, key=f"terms-{page}", on_change="rerun")
    if not terms.open:  # or every run would send it, and the browser draw it again
        return
    with terms:
        st.markdown(explanation(page))
        if page == "bds":
            words, picture = st.columns(2)
            words.markdown(explanation("size_l"))
            with picture:
                show_figure(*size_l_figure(), "size-l", "240px")
