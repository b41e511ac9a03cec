"""The settings that stand above each player."""

import html
from dataclasses import replace

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from domset.samples import TUNING_BUDGET, samples
from domset.teaching import kinds, labels
from domset.teaching.runs import SAMPLE_OF, reason_for_sample
from domset.teaching.settings import OF_PAGE, OF_RIVAL, SETTINGS
from domset.ui.runs import rival
from domset.ui.shell import state
from domset.ui.widgets.mirror import mirror
from domset.ui.widgets.plain import plain
from domset.ui.widgets.settings import show_setting


def bds_controls() -> None:
    """Show the settings of binary search."""
    with _row("controls"):
        _settings_of("bds")


def msc_controls() -> None:
    """Show the settings of branch and reduce."""
    with _row("controls"):
        _settings_of("msc")
        if reason := reason_for_sample("msc", state.scene()):
            offer_sample("msc", reason)


def dbs_controls() -> None:
    """Show α and the rules, and the same for a second run if one is wanted beside the first."""
    is_steppable = state.scene().is_steppable
    with st.container(key="settings", gap=None):
        # Only the browser knows its width, so on a phone `runs.css` folds all but α behind this.
        st.html('<details class="domset-settings"><summary>Settings</summary></details>')
        with _row("controls"):
            _settings_of("dbs")
            st.toggle(
                **labels.SIDE_BY_SIDE,
                width=140,
                disabled=not is_steppable,
                **rival.switch(),
            )
        if is_steppable and rival.options():
            with _row("rival-controls"):
                in_view, folded = OF_PAGE["dbs"]
                for name in in_view:
                    show_setting(name, rival.bound_to, "B: ")
                with st.popover("More for B", key="more-for-rival"):
                    for name in (name for name in folded if name in OF_RIVAL):
                        show_setting(name, rival.bound_to, "B: ")
        _say_what_to_try()


def tree_controls() -> None:
    """Show the choice between the two methods, and of costs if the graph has any."""
    method, kind = SETTINGS["tree_method"], state.kind()
    with _row("controls"):
        st.segmented_control(
            method.label,
            list(method.choices),
            format_func=method.choices.__getitem__,
            label_visibility="collapsed",
            **state.bound_to("tree_method"),
        )
        if state.setting("tree_method") == "tree":
            for title in kinds.cost_columns(state.scene(), kind):

                def store(is_on: bool, title: str = title) -> None:
                    state.set_kind(replace(state.kind(), weight=title if is_on else None))

                st.toggle(
                    **labels.naming(labels.USE_COSTS, plain(title)),
                    **mirror(f"costs-{title}", kind.weight == title, store),
                )


def reduction_controls() -> None:
    """Offer a sample if this graph would make a poor example of the reduction."""
    if reason := reason_for_sample("reduction", state.scene()):
        with _row("controls"):
            offer_sample("reduction", reason)


def offer_sample(page: str, label: str, is_primary: bool = False) -> None:
    """Show a button that opens the small sample which suits this page."""
    st.button(
        **labels.sample_for(page, label),
        on_click=state.choose_sample,
        args=(SAMPLE_OF[page],),
        type="primary" if is_primary else "secondary",
    )


def _row(key: str) -> DeltaGenerator:
    return st.container(key=key, horizontal=True, vertical_alignment="bottom")


def _settings_of(page: str) -> None:
    """Show a page's main settings, and a menu with its others."""
    in_view, folded = OF_PAGE[page]
    for name in in_view:
        show_setting(name)
    with st.popover("More settings", key="more-settings"):
        for name in folded:
            show_setting(name)


def _say_what_to_try() -> None:
    """Show the suggestion of a sample on which α matters. It holds answers, so Predict hides it."""
    scene = state.scene()
    if not state.is_sample(scene) or (sample := samples()[scene.title]).group != "tuning":
        return
    with st.container(key="what-to-try", horizontal=True, vertical_alignment="center"):
        st.html(f'<p class="domset-try">{html.escape(sample.about)}</p>')
        if state.setting("max_bases") != TUNING_BUDGET:
            st.button(
                **labels.USE_BUDGET,
                on_click=lambda: st.session_state.settings.update(max_bases=TUNING_BUDGET),
            )
