"""Keep the measured rows in the browser tab, since they can take minutes to measure again."""

import contextlib
import json
from dataclasses import asdict
from typing import Any

import streamlit as st

from domset.experiments.tables import TABLES, Row
from domset.ui.widgets.components import keep_on_shelf


def keep_rows_in_tab() -> None:
    """Store the measured rows in the browser tab, and ask for them back in a new session."""
    by_table: dict[str, list[Row]] = st.session_state.get("experiment_rows", {})
    rows = [asdict(row) for table in by_table.values() for row in table]
    untouched = not {"experiment", "rows_offered"} & st.session_state.keys()
    keep_on_shelf("experiments", json.dumps(rows) if rows else None, untouched, _take_back)


def _take_back(message: Any) -> None:
    """Put the rows that the browser tab kept into this session."""
    by_table: dict[str, list[Row]] = {}
    with contextlib.suppress(TypeError, ValueError):  # rows of another version are let go
        for row in [Row(**fields) for fields in json.loads(message["lesson"])]:
            if row.table in TABLES:
                by_table.setdefault(row.table, []).append(row)
    if "experiment" not in st.session_state:
        st.session_state.experiment_rows = by_table
    st.session_state.rows_offered = True
