"""The settings that stand above each player."""

import streamlit as st

from domset.algorithms.options import EXTENSIONS, FIRST_RULES, LOWER_BOUNDS, NEXT_RULES, Options
from domset.ui.shell import state
from domset.ui.shell.state import bound_to
from domset.work.host import caps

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
    with st.container(key="controls", horizontal=True, vertical_alignment="bottom", gap="medium"):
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


def dbs_controls() -> Options:
    alpha = state.setting("alpha")
    with st.container(key="controls", horizontal=True):
        st.slider(
            "α: the share of σ in a base",
            min(0.01, alpha),
            max(0.99, alpha),
            step=0.01,
            width="stretch",
            help="A low α gives few small bases and long extensions; a high α many large bases.",
            **bound_to("alpha"),
        )
        for label, rules, name, when in (
            ("First rule", FIRST_RULES, "first_rule", "the first base of a round"),
            ("Next rule", NEXT_RULES, "next_rule", "the later bases"),
        ):
            help_text = f"Makes {when}. {RULE_HELP}"
            st.selectbox(
                label,
                rules,
                format_func=RULES.__getitem__,
                width=178,
                help=help_text,
                **bound_to(name),
            )
        st.selectbox(
            "Extension",
            EXTENSIONS,
            width=118,
            help="How a base grows: greedy adds the vertex that helps most, random adds any. "
            "The paper grows a rule 1 base at random and all others greedily.",
            **bound_to("extension"),
        )
        st.number_input(
            "Budget",
            0,
            step=100,
            width=110,
            help="The run stops after this many bases.",
            **bound_to("max_bases"),
        )
        st.number_input(
            "Seed",
            step=1,
            width=130,
            help="Fixes the random draws: the same seed, the same run.",
            **bound_to("seed"),
        )
        _time_control(125)
    return state.dbs_options()
