"""The Graph page's figures: order, size, leaves and supports, and each bound worked out."""

import streamlit as st

from domset.teaching import kinds, labels
from domset.teaching.facts import bound_rows, bounds_verdict, count_rows
from domset.ui.graph.picture import Shown
from domset.ui.shell import state
from domset.ui.widgets.tables import show_table
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work import tasks


def show_facts(shown: Shown) -> None:
    """Show the graph's counts beside the bounds on γ that follow from them."""
    scene = shown.scene
    problem = scene.problem
    job_for("facts", tasks.measured, problem, state.DEFAULT_SECONDS, on=scene)
    counts, bounds = st.columns([4, 7], gap="medium")
    with counts:
        st.subheader("The graph", anchor=False)
        show_table(count_rows(scene, shown.best))
    with bounds:
        st.subheader("Bounds on γ", anchor=False)
        if kinds.departures(scene, shown.kind, shown.choices.pins, shown.choices.bans):
            st.caption(labels.BOUNDS_ARE_PLAIN)
        for measures, found in show_progress("facts", "Measuring"):
            if problem.order:
                show_table(bound_rows(scene, measures, found), explains=True)
            st.write(bounds_verdict(measures, found))
