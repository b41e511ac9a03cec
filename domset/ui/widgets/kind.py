"""The one control for the kind of domination, and the notice on pages that stay plain."""

import html
from dataclasses import replace

import streamlit as st

from domset.domination.question import Kind
from domset.scene import Scene
from domset.teaching import kinds
from domset.ui.shell import state
from domset.ui.widgets.mirror import mirror
from domset.ui.widgets.plain import plain


def choose_kind(scene: Scene) -> Kind:
    """The control and its line, side by side in a horizontal container."""
    kind = kinds.fitted(scene, state.kind())
    choices = kinds.offered(scene, kind)

    def store(names: list[str]) -> None:
        # Of two distances or two costs, the later choice stands.
        options = {option: value for name in names for option, value in choices[name].items()}
        st.session_state.kind = Kind(**options)
        st.session_state.exploration = replace(state.exploration(), shown=None)

    st.multiselect(
        "Kind",
        list(choices),
        placeholder="Kind: plain",
        label_visibility="collapsed",
        select_all=False,
        width=min(560, 110 + 125 * max(1, len(kind.options))),
        **mirror(f"kind-{hash(tuple(choices))}", kinds.names_of(scene, kind), store),
    )
    words, look = html.escape(kinds.definition(kind)), "several" * (len(kind.options) > 1)
    st.html(f'<p class="domset-kind {look}"><b>{symbol(kind)}</b> {words}</p>')
    return kind


def symbol(kind: Kind) -> str:
    return f"γ<sub>{kinds.subscript(kind)}</sub>"


def say_it_stays_plain() -> None:
    if names := kinds.names_of(state.scene(), state.kind()):
        with st.container(key="stays-plain"):
            st.caption(
                f"This page shows plain domination. Your kind ({plain(', '.join(names))}) "
                "applies on Explore and Try it."
            )
