"""The widget for each setting of `teaching/settings.py`."""

from collections.abc import Callable
from typing import Any

import streamlit as st

from domset.teaching.settings import SETTINGS
from domset.ui.shell import state
from domset.work.host import caps

Binder = Callable[[str], dict[str, Any]]  # ties a widget to the setting of that name


def show_setting(name: str, bind: Binder = state.bound_to, prefix: str = "") -> None:
    """Show the control for one of `SETTINGS`, tied to the value that the session keeps."""
    setting = SETTINGS[name]
    label, common = prefix + setting.label, {"help": setting.help, **bind(name)}
    if setting.control == "switch":
        st.toggle(label, **common)
    elif setting.control == "choice":
        words = setting.choices.__getitem__
        st.selectbox(label, list(setting.choices), format_func=words, width=182, **common)
    elif setting.control == "slider":
        value = st.session_state[common["key"]]  # a lesson's may lie outside the usual range
        least, most = min(setting.least or 0, value), max(setting.most or 0, value)
        st.slider(label, least, most, step=setting.step, width="stretch", **common)
    else:
        most = float(caps().max_seconds) if name == "time_limit" else setting.most
        digits = "%g" if isinstance(setting.default, float) else "%d"
        st.number_input(
            label, setting.least, most, step=setting.step, format=digits, width=200, **common
        )


def time_popover() -> None:
    """Show the time limit as a button that opens its field."""
    with st.popover(f"Time limit: {state.setting('time_limit'):g} s", key="time-popover"):
        show_setting("time_limit")
