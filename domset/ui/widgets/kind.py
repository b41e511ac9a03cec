"""The one control for the kind of domination, and the notice on pages that leave part of it out."""

import html
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from domset.domination.question import Kind
from domset.player.terms import term
from domset.scene import Scene
from domset.teaching import kinds, labels
from domset.teaching.runs import what_is_left_out
from domset.ui.shell import state
from domset.ui.shell.restoring import current_lesson
from domset.ui.widgets.mirror import mirror
from domset.ui.widgets.plain import plain


def choose_kind(scene: Scene) -> Kind:
    """Show the control and the kind's definition in a horizontal container; return the kind."""
    kind = kinds.fitted(scene, state.kind())
    offered = kinds.offered(scene, kind)
    names, (current, choices) = kinds.names_of(scene, kind), kinds.choices(scene, kind)
    with st.container(key="kind-choice", horizontal=True, gap="xsmall", width="content"):
        st.selectbox(
            "Kind",
            list(choices),
            label_visibility="collapsed",
            width=min(300, max(150, 56 + 8 * len(current))),
            **mirror(f"kind-{hash(tuple(choices))}", current, lambda n: state.set_kind(choices[n])),
        )
        with st.popover(labels.COMBINE["label"], key="combine-kinds", type="tertiary"):
            st.write(labels.COMBINE["help"])
            for name, options in offered.items():
                store = partial(_combine, options)
                st.checkbox(plain(name), **mirror(f"combine-{name}", name in names, store))
    words = html.escape(kinds.definition(kind, bool(scene.sites)))
    named = term("γ", "γ is the Greek letter gamma.") + f"<sub>{kinds.subscript(kind)}</sub>"
    st.html(f'<p class="domset-kind"><b>{named}</b> {words}</p>')
    return kind


def symbol(kind: Kind) -> str:
    """Return γ with the kind's subscript, as HTML."""
    return f"γ<sub>{kinds.subscript(kind)}</sub>"


def say_what_is_left_out(page: str) -> None:
    """Show a notice if this page ignores part of the question that was asked on Explore."""
    if notice := what_is_left_out(current_lesson(page)):
        with st.container(key="stays-plain"):
            st.caption(plain(notice))


def _combine(options: dict[str, Any], is_on: bool) -> None:
    """Add one kind to the current one, or take it away. A second distance replaces the first."""
    changes = options if is_on else {name: getattr(Kind, name) for name in options}
    state.set_kind(replace(state.kind(), **changes))
