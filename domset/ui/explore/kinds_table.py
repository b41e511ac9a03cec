"""The kinds side by side for the graph on show, worked out only once the table is opened."""

import streamlit as st

from domset.scene import Scene
from domset.teaching import kinds
from domset.teaching.exploring import Best, Refusal
from domset.trace.phrases import amount
from domset.ui.shell import state
from domset.ui.widgets.tables import show_table
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work.questions import each_kind


def show_kinds_table(scene: Scene) -> None:
    """Show a drawer with the graph's answer for each kind of domination, solved once opened."""
    table = st.expander("The kinds side by side", key="kinds-table", on_change="rerun")
    if not table.open:
        return
    with table:
        job_for("kinds", each_kind, scene, state.setting("time_limit"), on=scene)
        rows = [
            {
                "Kind": name,
                "Symbol": ("γ", kinds.subscript(kind)),
                "Here": _outcome(best),
                "The rule": best.text
                if isinstance(best, Refusal)
                else kinds.demand(kind, bool(scene.sites)),
            }
            for name, kind, best in show_progress("kinds", "Solving each kind")
        ]
        if rows:
            show_table(rows)
        if state.exploration().pins or state.exploration().bans:
            st.caption("This table leaves your pins and bans out.")


def _outcome(best: Best | Refusal) -> str:
    """Return an answer as a table cell: the value, its range if unproved, or that there is none."""
    if isinstance(best, Refusal):
        return "none" if best.is_proved else "not known"
    return amount(best.cost) if best.optimal else f"{amount(best.lower)} to {amount(best.cost)}"
