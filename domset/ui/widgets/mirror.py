"""Tie a widget to a value that outlives it and that other things change too."""

import uuid
from collections.abc import Callable
from typing import Any

import streamlit as st


def mirror(name: str, value: Any, store: Callable[[Any], None]) -> dict[str, Any]:
    """Return the arguments for a widget that shows `value` and hands a new choice to `store`.

    Every message from the browser repeats all values, so one that is still on its way could
    pass for a change back. A value from elsewhere therefore gets a new widget, and the old is
    ignored.
    """
    record = f"mirror-{name}"
    key, shown = st.session_state.get(record, (name, value))
    chosen = st.session_state.get(key, shown)

    def take() -> None:
        current_key, known = st.session_state[record]
        choice = st.session_state.get(key)
        if key == current_key and choice not in (known, None):  # some widgets can be emptied
            store(choice)
            st.session_state[record] = key, choice

    if value not in (shown, chosen):
        key = f"{name}-{uuid.uuid4().hex}"
    elif chosen not in (value, None):  # a newer message cut the callback short
        take()
        st.rerun()
    st.session_state[record] = key, value
    st.session_state[key] = value  # on every run: a new page's widget knows no value
    return {"key": key, "on_change": take}
