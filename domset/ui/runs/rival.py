"""The second setting of DBS, B, which a session has only once it is asked for."""

from dataclasses import replace
from typing import Any

import streamlit as st

from domset.algorithms.options import Options
from domset.errors import GraphError
from domset.teaching.settings import LARGEST_WHOLE, OF_RIVAL
from domset.ui.shell import state
from domset.ui.widgets.mirror import mirror


def options() -> Options | None:
    """Return the second setting of DBS, or None if only one is run."""
    own = st.session_state.get("rival")
    return replace(state.dbs_options(), **own) if own else None


def check(chosen: Options | None) -> None:
    """Refuse a second setting whose seed no field could hold."""
    if chosen and abs(chosen.seed) > LARGEST_WHOLE:
        raise GraphError(f"The seed of the second setting must be within {LARGEST_WHOLE:,}.")


def set_options(chosen: Options | None) -> None:
    """Store the second setting of DBS; None switches it off."""
    st.session_state.rival = chosen and {name: getattr(chosen, name) for name in OF_RIVAL}


def switch() -> dict[str, Any]:
    """Return the arguments of the toggle that adds B, which begins as A with a very different
    α.
    """

    def store(is_on: bool) -> None:
        first = state.dbs_options()
        set_options(replace(first, alpha=0.9 if first.alpha < 0.6 else 0.3) if is_on else None)

    return mirror("side-by-side", options() is not None, store)


def bound_to(name: str) -> dict[str, Any]:
    """Return the arguments that tie a widget to one of B's settings."""

    def store(value: Any) -> None:
        if own := st.session_state.get("rival"):
            own[name] = value

    return mirror(f"rival_{name}", st.session_state.rival[name], store)
