"""Shows a doubtful file's first lines beside its possible readings, for the person to choose."""

import base64
from collections.abc import Callable, Sequence

import streamlit as st

from domset.teaching.readings import Offer
from domset.trace import phrases
from domset.ui.widgets.plain import plain


def show_offers(
    lines: Sequence[str],
    offers: Sequence[Offer],
    in_use: Offer | None,
    choose: Callable[[Offer], None],
) -> None:
    """Show a card for each reading. `in_use` is the one whose graph is open, if any is."""
    with st.container(key="readings", border=True):
        st.subheader("Which graph does this file hold?", anchor=False)
        start, *cards = st.columns(1 + max(2, len(offers)))
        start.markdown("**Its first lines**")
        start.code("\n".join(lines), language=None)
        for number, (card, offer) in enumerate(zip(cards, offers, strict=False), 1):
            with card:
                _show_card(offer, number, offer == in_use, choose)


def _show_card(offer: Offer, number: int, is_open: bool, choose: Callable[[Offer], None]) -> None:
    counts = f"{phrases.vertices(offer.order)}, {phrases.counted(offer.size, 'edge')}"
    st.markdown(f"**Reading {number}:** {counts}")
    if offer.picture:
        source = f"data:image/svg+xml;base64,{base64.b64encode(offer.picture.encode()).decode()}"
        st.html(f'<img src="{source}" alt="Reading {number}: {counts}">')
    st.button(
        f"Keep reading {number}" if is_open else f"Use reading {number}",
        type="primary" if is_open else "secondary",
        on_click=choose,
        args=(offer,),
    )
    st.markdown(plain(f"{offer.title}." + f" But {offer.objection}." * bool(offer.objection)))
