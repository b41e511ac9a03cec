"""Practice on Try it. The page's address says which exercise is open, so that it can be shared."""

from typing import Any

import streamlit as st

from domset.homework.practice import FIRST, practice_data
from domset.ui.widgets.components import mount
from domset.ui.widgets.plain import plain


def start_practice() -> None:
    """Open the exercise that this session had last, or else the first."""
    st.query_params["practice"] = st.session_state.get("practice_address", FIRST)


def show_practice() -> bool:
    """Show the exercise that the address names, and tell whether there is one."""
    if (address := st.query_params.get("practice")) is None:
        return False
    try:
        data = practice_data(address, st.session_state.get("practice_request"))
    except ValueError as error:
        del st.query_params["practice"]
        st.error(plain(str(error)))
        return False
    st.session_state.practice_address = address
    mount("Practice", "practice-board", data, _take)
    return True


def _take(message: Any) -> None:
    """Act on the view's request: to mark an answer, to open another exercise, or to leave."""
    st.session_state.practice_request = message
    if message.get("address"):
        st.query_params["practice"] = str(message["address"])
    else:
        st.query_params.pop("practice", None)
