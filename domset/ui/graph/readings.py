"""Shows a doubtful file's first lines beside its possible readings, for the person to choose."""

from collections.abc import Callable, Sequence

import streamlit as st

from domset.teaching.readings import WHICH_GRAPH, Offer
from domset.ui.widgets.plain import plain


def show_offers(
    lines: Sequence[str],
    offers: Sequence[Offer],
    in_use: Offer | None,
    choose: Callable[[Offer], None],
) -> None:
    """Show a card for each reading. `in_use` is the one whose graph is open, if any is."""
    with st.container(key="readings", border=True):
        st.subheader(WHICH_GRAPH, anchor=False)
        start, *cards = st.columns(1 + max(2, len(offers)))
        start.markdown("**Its first lines**")
        start.code("\n".join(lines), language=None)
        for number, (card, offer) in enumerate(zip(cards, offers, strict=False), 1):
            with card:
                _show_card(offer, number, offer == in_use, choose)


def _show_card(offer: Offer, number: int, is_open: bool, choose: Callable[[Offer], None]) -> None:
    st.markdown(f"**Reading {number}:** {offer.counts}")
    if offer.picture:
        st.html(f'<img src="{offer.picture_url}" alt="Reading {number}: {offer.counts}">')
    st.button(
        f"Keep reading {number}" if is_open else f"Use reading {number}",
        type="primary" if is_open else "secondary",
        on_click=choose,
        args=(offer,),
    )
    st.markdown(plain(offer.verdict))
