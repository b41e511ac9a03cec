"""The tables and the chart under the player. Each is built only once it is opened."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from domset.teaching.run_tables import (
    FULL_SETS,
    ending,
    round_ends,
    round_rows,
    rule_rows,
    trial_rows,
)
from domset.trace.narrators.pair import NAMES
from domset.ui.widgets import charts
from domset.ui.widgets.tables import show_table
from domset.work.tasks import Run


def show_trials(run: Run | None) -> None:
    """Show a table of the trials of binary search."""
    if not (run and run.trials and (drawer := _opened("trials"))):
        return
    with drawer:
        show_table(trial_rows(run.trials))
        st.write(FULL_SETS)


def show_rounds(run: Run | None) -> None:
    """Show a table of the rounds of DBS, beside a chart of its best size."""
    if not (run and run.rounds and (drawer := _opened("rounds"))):
        return
    with drawer:
        if run.rival:
            for name, each in zip(NAMES, (run, run.rival), strict=True):
                _show_rounds_of(each, f"{name}: ")
        else:
            _show_rounds_of(run, "")


def show_rules(run: Run | None) -> None:
    """Show how often each rule of branch and reduce was used."""
    if run and (drawer := _opened("rules")):
        with drawer:
            show_table(rule_rows(run.result))


def _opened(what: str) -> DeltaGenerator | None:
    """Show a closed drawer, and return it only once it is open."""
    drawer = st.expander(f"The {what} of this run", key=f"drawer-{what}", on_change="rerun")
    return drawer if drawer.open else None


def _show_rounds_of(run: Run, prefix: str) -> None:
    """Show one run's chart and table of rounds; `prefix` names the run if there are two."""
    rounds, result = run.rounds, run.result
    if not rounds:  # cancelled before its turn
        return
    chart, table = st.columns([2, 3])
    with chart:
        st.write(f"**{prefix}The best size over time**")
        points = [(0, rounds[0].upper), *round_ends(rounds, result)]
        charts.show(
            charts.upper_by_base(points, result.lower_bound),
            f"{prefix}The best size against the bases tried",
            key=f"upper-{prefix[:1]}",
        )
    with table:
        show_table(round_rows(rounds, result))
        st.write(prefix + ending(result))
