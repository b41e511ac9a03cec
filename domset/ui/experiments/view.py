"""The paper's tables, rerun: the controls, the three claims, and our figures beside the printed."""

import uuid
from collections.abc import Sequence

import plotly.graph_objects as go
import streamlit as st

from domset.experiments.rows import WORK
from domset.experiments.tables import QUICK_SECONDS, TABLES, Row, Shape, claims, csv_text, plan
from domset.trace.phrases import counted, duration
from domset.ui.shell import state
from domset.ui.widgets import charts
from domset.ui.widgets.settings import time_popover
from domset.ui.widgets.tables import show_table
from domset.ui.widgets.waiting import forget, has_job, is_running, job_for, show_progress
from domset.work import tasks
from domset.work.host import caps

TITLES = {"table1": "Table 1: dense", "table2": "Table 2: sparser", "table3": "Table 3: large"}
PRESETS = {
    True: "Quick: a few rows, under a minute",
    False: "Full: every row, up to the time limit each",
}
SIGNS = {"supported": "✓ ", "not supported": "✗ ", "mixed": "≈ "}


def experiment_controls() -> tasks.Experiment | None:
    """Show the controls, and return the experiment if Run was just pressed."""
    with st.container(horizontal=True, vertical_alignment="bottom"):
        chosen = st.selectbox(
            "Tables",
            ["all", *TABLES],
            format_func=lambda table: TITLES.get(table, "All three"),
            help="Each table of the paper stands behind one of its claims.",
            key="tables",
            width=190,
            persist_state="session",
        )
        quick = st.selectbox(
            "Preset",
            list(PRESETS),
            format_func=PRESETS.__getitem__,
            help=(
                f"The quick preset caps each run at {QUICK_SECONDS:g} s. "
                "A full table can take many minutes."
            ),
            key="preset",
            width=350,
            persist_state="session",
        )
        seed = st.number_input(
            "Seed",
            0,
            10**6,
            help="Another seed draws other graphs of the same shapes.",
            key="graphs-seed",
            width=140,
            persist_state="session",
        )
        if not quick:
            time_popover()
        if not st.button(
            "Run",
            type="primary",
            help="Rows appear as they finish. Leaving the page stops the run.",
        ):
            return None
    seconds = min(QUICK_SECONDS, caps().max_seconds) if quick else state.setting("time_limit")
    return tasks.Experiment(
        TABLES if chosen == "all" else (chosen,), quick, seconds, seed, uuid.uuid4().hex
    )


def show_experiment(asked: tasks.Experiment | None) -> None:
    """Start the experiment if one is asked for, and show the paper's claims beside our rows."""
    by_table = _rows_so_far(asked)
    rows = [row for table in TABLES for row in by_table.get(table, [])]
    for column, claim, table in zip(st.columns(3, border=True), claims(rows), TABLES, strict=True):
        column.write(f"**The paper: {claim.statement}**")
        if table in by_table:
            sign = SIGNS.get(claim.verdict, "")
            column.write(f"**{sign}Our runs: {claim.verdict}.** {claim.evidence}")
            if not (is_running("experiment") or _is_whole(by_table[table])):
                done = counted(len(by_table[table]), "row")
                column.write(f"The run was cut short after {done}. **Run** starts it again.")
        elif by_table:
            column.write(f"No row of its {TITLES[table][:7]} has been run yet.")
        else:
            column.write(
                f"Its {TITLES[table][:7]} printed these times. "
                "Press **Run** to test the claim on graphs of the same shapes."
            )
            with column:
                charts.show(_times(plan(table)), f"The printed times, {TITLES[table]}", height=270)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.markdown(
            "**The machines and the graphs differ.** “Printed” figures are from the paper, by "
            "Hernández Mira and others (2021), which ran C++ on a laptop, on graphs that it does "
            "not publish. We run Python here, on random graphs with the same n and m.",
            width="stretch",
        )
        st.download_button(
            "Download as CSV",
            csv_text(rows),
            "experiments.csv",
            "text/csv",
            disabled=not rows,
            on_click="ignore",
        )
    for table in TABLES:
        if table in by_table:
            st.subheader(TITLES[table], anchor=False)
            chart, figures = st.columns([5, 7])
            with chart:
                charts.show(
                    _times(by_table[table]),
                    f"Our times and the printed ones, {TITLES[table]}",
                    height=340,
                    key=table,
                )
            with figures:
                show_table([_cells(row) for row in by_table[table]])


def _rows_so_far(asked: tasks.Experiment | None) -> dict[str, list[Row]]:
    """Return the measured rows by table, starting the experiment if one is asked for.

    A new run replaces its own tables' rows. Rows outlast a run that was left or cancelled.
    """
    by_table: dict[str, list[Row]] = st.session_state.setdefault("experiment_rows", {})
    if asked:
        forget("experiment")
        st.session_state.experiment = asked
    elif not has_job("experiment"):
        st.container()  # in place of the progress line, so that nothing below shifts
        return by_table
    experiment: tasks.Experiment = st.session_state.experiment
    job = job_for("experiment", tasks.rerun, experiment)
    doing = f"Running row {len(job.items) + 1} of {len(experiment.shapes())}"
    rows: list[Row] = show_progress("experiment", doing, again=False)
    for table in experiment.names:
        by_table.pop(table, None)
    for row in rows:
        by_table.setdefault(row.table, []).append(row)
    return by_table


def _is_whole(rows: Sequence[Row]) -> bool:
    """Tell whether these are all the rows of the quick or the full preset."""
    presets = (plan(rows[0].table, quick=quick) for quick in PRESETS)
    return [row.row for row in rows] in ([shape.row for shape in shapes] for shapes in presets)


def _algorithms(row: Shape) -> tuple[str, ...]:
    """Return the algorithms that a row's table compares."""
    return ("dbs",) if row.table == "table3" else ("bds", "msc")


def _cells(row: Row) -> dict[str, str]:
    """Return a measured row as text, by column title."""
    cells = {"Row": str(row.row), "n": str(row.n), "m": f"{row.m:,}"}
    if row.table == "table3":
        cells["Greedy → DBS"] = f"{row.greedy_size} → {row.dbs_size}"
        cells["printed size"] = (
            f"{row.printed_greedy} → {row.printed_dbs_size or row.printed_greedy}"
        )
        cells["Bases"] = f"{row.dbs_bases:,}"
    else:
        size = min(row.bds_size or 0, row.msc_size or 0)
        lower = max(row.bds_lower_bound or 0, row.msc_lower_bound or 0)
        cells["γ (printed)"] = (
            f"{size if size == lower else f'{lower} to {size}'} ({row.printed_gamma})"
        )
    for name in _algorithms(row):
        ours, printed = (
            duration(getattr(row, f"{name}_seconds")),
            getattr(row, f"printed_{name}_seconds"),
        )
        cells[name.upper()] = f"▲ capped, {ours}" if getattr(row, f"{name}_capped") else ours
        if name != "dbs" and (work := getattr(row, f"{name}_{WORK[name]}")) is not None:
            floor = "over " if getattr(row, f"{name}_capped") else ""
            cells[f"{name.upper()} {WORK[name]}"] = f"{floor}{work:,}"
        cells[f"printed {name.upper()}"] = duration(printed) if printed else "–"
    return cells


def _times(rows: Sequence[Shape]) -> go.Figure:
    """Chart the paper's printed times, and ours where the rows have been run."""
    lines = []
    orders = [row.n for row in rows]
    for name, (colour, _, symbol) in zip(_algorithms(rows[0]), charts.STYLES, strict=False):
        if isinstance(rows[0], Row):
            capped = [getattr(row, f"{name}_capped") for row in rows]
            ours = go.Scatter(
                x=orders,
                y=[getattr(row, f"{name}_seconds") for row in rows],
                name=f"our {name.upper()}" + " (▲ capped)" * any(capped),
                mode="lines+markers",
                line={"color": colour, "width": 3},
                marker={"size": 11, "symbol": ["triangle-up" if cap else symbol for cap in capped]},
            )
            lines.append(ours)
        printed = go.Scatter(
            x=orders,
            y=[getattr(row, f"printed_{name}_seconds") for row in rows],
            name=f"printed {name.upper()}",
            showlegend=True,
            mode="lines+markers",
            line={"color": colour, "dash": "dot"},
            marker={"size": 9, "symbol": f"{symbol}-open"},
        )
        lines.append(printed)
    seconds = {"title": "seconds (log scale)", "type": "log", "dtick": 1, "exponentformat": "none"}
    return charts.chart(lines, {"title": "vertices, n"}, seconds)
