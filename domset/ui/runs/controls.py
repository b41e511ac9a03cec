"""The settings that stand above each player."""

import html
from collections.abc import Callable
from pathlib import Path
from typing import Any

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from domset.algorithms.options import EXTENSIONS, FIRST_RULES, LOWER_BOUNDS, NEXT_RULES, Options
from domset.samples import TUNING_BUDGET, samples
from domset.ui.runs import rival
from domset.ui.shell import state
from domset.ui.shell.state import bound_to
from domset.work.host import caps

Binder = Callable[[str], dict[str, Any]]  # ties a widget to the setting of that name
BOUNDS = {
    "degree": (
        "Degree bound",
        "⌈n/(Δ+1)⌉: a vertex dominates at most Δ + 1, where Δ is the largest degree.",
    ),
    "radius": (
        "Radius bound",
        "⌈2r/3⌉, where r is how far the most central vertex is from the farthest one.",
    ),
    "diameter": (
        "Diameter bound",
        "⌈(d+1)/3⌉, where d is the longest distance: a vertex covers 3 of that path.",
    ),
    "supports": (
        "Supports bound",
        "s: every leaf needs its support, and every isolated vertex itself.",
    ),
}
RULES = {1: "1: first of σ", 2: "2: random from σ", 3: "3: any at random"}
RULE_HELP = (
    "σ is the best set so far. Besides the forced vertices, rule 1 takes the first vertices of σ, "
    "rule 2 a random choice from σ, and rule 3 a random choice from all candidates."
)


def _time_control(width: int) -> None:
    st.number_input(
        "Time limit (s)",
        state.LEAST_SECONDS,
        float(caps().max_seconds),
        step=1.0,
        format="%g",
        width=width,
        help="After this many seconds a search stops and gives the best set so far.",
        **bound_to("time_limit"),
    )


def time_popover() -> None:
    with st.popover(f"Time limit: {state.setting('time_limit'):g} s", key="time-popover"):
        _time_control(200)


def bds_controls() -> Options:
    with _folded_on_a_phone(), _row("controls"):
        for name in LOWER_BOUNDS:
            label, meaning = BOUNDS[name]
            st.toggle(label, help=meaning, **bound_to(f"bound_{name}"))
        st.toggle(
            "Pruning",
            help=(
                "Give a list up as soon as its best vertices together cannot dominate what is left."
            ),
            **bound_to("prune"),
        )
        time_popover()
    chosen = state.options()
    return Options(prune=chosen.prune, lower_bounds=chosen.lower_bounds)


def msc_controls() -> Options:
    with _folded_on_a_phone(), _row("controls"):
        time_popover()
        st.html('<p class="domset-aside">The sample <b>Seven rules</b> needs every rule.</p>')
    return Options()


def dbs_controls() -> tuple[Options, Options | None]:
    """The settings, and those of a second run if one is wanted beside the first."""
    other = rival.options() if state.scene().is_steppable else None
    with _folded_on_a_phone():
        with _row("controls"):
            _main_settings(state.setting("alpha"), bound_to, "")
            with st.popover("More settings", key="more-settings"):
                _more_settings(bound_to, "")
                st.number_input(
                    "Budget",
                    0,
                    step=100,
                    width=200,
                    help="The run stops after this many bases.",
                    **bound_to("max_bases"),
                )
                _time_control(200)
            st.toggle(
                "Side by side",
                help="Run a second setting, B, beside this one, A, and see which is ahead.",
                width=140,
                disabled=not state.scene().is_steppable,
                **rival.switch(),
            )
        if other:
            with _row("rival-controls"):
                _main_settings(other.alpha, rival.bound_to, "B: ")
                with st.popover("More for B", key="more-for-rival"):
                    _more_settings(rival.bound_to, "B: ")
        _say_what_to_try()
    return state.dbs_options(), other


def _folded_on_a_phone() -> DeltaGenerator:
    """Only the browser knows its width, so `runs.css` does the folding."""
    with st.container(key="machinery-runs"):
        st.html(Path(__file__).with_name("runs.css"))
    settings = st.container(key="settings", gap=None)
    settings.html('<details class="domset-settings"><summary>Settings</summary></details>')
    return settings


def _row(key: str) -> DeltaGenerator:
    return st.container(key=key, horizontal=True, vertical_alignment="bottom")


def _main_settings(alpha: float, bind: Binder, prefix: str) -> None:
    st.slider(
        f"{prefix}α: the share of σ in a base",
        min(0.01, alpha),
        max(0.99, alpha),
        step=0.01,
        width="stretch",
        help="A low α gives few small bases and long extensions; a high α many large bases.",
        **bind("alpha"),
    )
    for label, rules, name, when in (
        ("First rule", FIRST_RULES, "first_rule", "the first base of a round"),
        ("Next rule", NEXT_RULES, "next_rule", "the later bases"),
    ):
        st.selectbox(
            prefix + label,
            rules,
            format_func=RULES.__getitem__,
            width=178,
            help=f"Makes {when}. {RULE_HELP}",
            **bind(name),
        )


def _more_settings(bind: Binder, prefix: str) -> None:
    st.selectbox(
        f"{prefix}Extension",
        EXTENSIONS,
        width=200,
        help="How a base grows: greedy adds the vertex that helps most, random adds any. "
        "The paper grows a rule 1 base at random and all others greedily.",
        **bind("extension"),
    )
    st.number_input(
        f"{prefix}Seed",
        step=1,
        width=200,
        help="Fixes the random draws: the same seed, the same run.",
        **bind("seed"),
    )


def _say_what_to_try() -> None:
    scene = state.scene()
    if not state.is_sample(scene) or (sample := samples()[scene.title]).group != "tuning":
        return
    with st.container(key="what-to-try", horizontal=True, vertical_alignment="center"):
        st.html(f'<p class="domset-try">{html.escape(sample.about)}</p>')
        if state.setting("max_bases") != TUNING_BUDGET:
            st.button(
                f"Use a budget of {TUNING_BUDGET}",
                help="The budget is also under More settings.",
                on_click=lambda: st.session_state.settings.update(max_bases=TUNING_BUDGET),
            )
