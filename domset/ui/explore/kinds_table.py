"""The kinds side by side for the graph on show, worked out only once the table is opened."""

import streamlit as st

from domset.scene import Scene
from domset.teaching import labels
from domset.teaching.facts import kind_row
from domset.ui.shell import state
from domset.ui.widgets.tables import show_table
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work.questions import each_kind


def show_kinds_table(scene: Scene) -> None:
    """Show a drawer with the graph's answer for each kind of domination, solved once opened."""
    table = st.expander(labels.KINDS_TABLE, key="kinds-table", on_change="rerun")
    if not table.open:
        return
    with table:
        job_for("kinds", each_kind, scene, state.setting("time_limit"), on=scene)
        rows = [kind_row(scene, *each) for each in show_progress("kinds", "Solving each kind")]
        if rows:
            show_table(rows)
        if state.exploration().pins or state.exploration().bans:
            st.caption(labels.WITHOUT_CHOICES)
