"""The second setting of DBS, B, which a session has only once it is asked for."""

from dataclasses import replace
from typing import Any

import streamlit as st

from domset.algorithms.options import Options
from domset.errors import GraphError
from domset.teaching.settings import LARGEST_WHOLE, OF_RIVAL, rival_of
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
    """Return the arguments of the toggle that adds B."""

    def store(is_on: bool) -> None:
        set_options(rival_of(state.dbs_options()) if is_on else None)

    return mirror("side-by-side", options() is not None, store)


def bound_to(name: str) -> dict[str, Any]:
    """Return the arguments that tie a widget to one of B's settings."""

    def store(value: Any) -> None:
        if own := st.session_state.get("rival"):
            own[name] = value

    return mirror(f"rival_{name}", st.session_state.rival[name], store)
