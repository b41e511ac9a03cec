"""α against the base rules, as two heat maps. A cell opens its run in Solution tree."""

from collections.abc import Callable
from dataclasses import replace
from statistics import mean

import plotly.graph_objects as go
import streamlit as st

from domset.algorithms.options import Options
from domset.drawing.looks import BAD, INK, PANEL, PAPER, colour
from domset.experiments.sweep import Cell
from domset.ui.shell import routes, state
from domset.ui.widgets import charts
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work import tasks

SEEDS = 5
BUDGET = 200  # bases a run: few enough that the rules matter, and that 270 runs are quick
UNASKED_ORDER = 100  # on a larger graph the sweep waits for a click


def show_sweep() -> None:
    """Run DBS for every α and pair of rules, and show the outcomes as heat maps."""
    scene = state.scene()
    st.subheader("What α does to the solution tree (DBS)", anchor=False)
    options = replace(state.dbs_options(), max_bases=min(BUDGET, state.setting("max_bases")))
    st.write(
        f"Each cell is the mean of {SEEDS} seeds, "
        f"with a budget of {options.max_bases} bases a run. "
        "A low α leaves few bases to try. A high α has so many that the budget can run out "
        f"first: an effort of {options.max_bases} means that it did. "
        "**Click a cell** to open its best run in Solution tree."
    )
    if scene.problem.order > UNASKED_ORDER and st.session_state.get("swept") != scene.digest:
        st.button("Run the sweep", on_click=lambda: st.session_state.update(swept=scene.digest))
        return
    common = Options(extension=options.extension, max_bases=options.max_bases)
    seconds = state.setting("time_limit")
    job_for(
        "sweep", tasks.swept, scene.problem, common, range(SEEDS), seconds, on=scene, at_once=False
    )
    for cells in show_progress("sweep", "Sweeping"):
        if cells:
            _show_cells(cells, common)


def _show_cells(cells: list[Cell], common: Options) -> None:
    """Show the two heat maps, and open the run of a cell that is chosen."""
    maps: dict[str, tuple[Callable[[Cell], float], str, str]] = {
        "Size found": (lambda cell: mean(run.size for run in cell.runs), ".1f", colour("blue")),
        "Effort: bases tried": (
            lambda cell: mean(run.bases for run in cell.runs),
            ".0f",
            BAD,
        ),
    }
    chosen = None
    for column, (title, look) in zip(st.columns(2), maps.items(), strict=True):
        with column:
            st.write(f"**{title}** (lighter is less)")
            event = charts.show(
                _heat_map(cells, *look),
                f"{title}, for each α and pair of rules",
                key=f"sweep-{title}",
                on_select="rerun",
                selection_mode="points",
            )
            for point in event.selection.points:
                chosen = cells[point["point_index"]]
    if any(run.cut_short for cell in cells for run in cell.runs):
        st.write(
            "\\* The time limit, shared among all the runs, cut some of this cell's runs short."
        )
    with st.container(horizontal=True, vertical_alignment="bottom"):
        position = st.selectbox(
            "Or choose a cell",
            range(len(cells)),
            format_func=lambda position: _summary(cells[position]),
            help="The same as a click on the heat map.",
            width=460,
        )
        if st.button("Open in Solution tree"):
            chosen = cells[position]
    if chosen:
        _open(chosen, common)


def _summary(cell: Cell) -> str:
    """Return one line with a cell's setting and its mean size."""
    size = mean(run.size for run in cell.runs)
    return f"α = {cell.alpha}, rules {_rules(cell)}: mean size {size:.1f}"


def _rules(cell: Cell) -> str:
    """Return a cell's two rules as words, such as "1 then 3"."""
    return f"{cell.first_rule} then {cell.next_rule}"


def _heat_map(
    cells: list[Cell], measure: Callable[[Cell], float], digits: str, dark: str
) -> go.Figure:
    """Chart one measure of the cells, with α across and the rules down."""
    place = {"x": [str(cell.alpha) for cell in cells], "y": [_rules(cell) for cell in cells]}
    values = [measure(cell) for cell in cells]
    low, high = min(values), max(values)
    span = (high - low) or 1
    heat = go.Heatmap(
        **place,
        z=values,
        zmin=low,
        zmax=low + span,
        colorscale=[PANEL, dark],
        showscale=False,
        xgap=2,
        ygap=2,
        hoverinfo="skip",
    )
    # A heat map cannot be selected, so each cell's number is a point that can.
    numbers = go.Scatter(
        **place,
        mode="markers+text",
        showlegend=False,
        marker={"symbol": "square", "size": 38, "opacity": 0},
        text=[
            format(value, digits) + "*" * any(run.cut_short for run in cell.runs)
            for cell, value in zip(cells, values, strict=True)
        ],
        textfont={
            "size": 15,
            "color": [PAPER if v - low > 0.7 * span else INK for v in values],
        },
        hovertext=[_summary(cell) for cell in cells],
        hoverinfo="text",
    )
    columns, rows = (len(set(place[axis])) for axis in "xy")
    axis = {"type": "category", "showgrid": False}
    return charts.chart(
        [heat, numbers],
        {**axis, "title": "α", "range": [-0.5, columns - 0.5]},
        {
            **axis,
            "title": "rule for the first base, then for later ones",
            "range": [rows - 0.5, -0.5],
        },
    )


def _open(cell: Cell, common: Options) -> None:
    """Go to Solution tree with the settings of a cell's best run."""
    best = min(cell.runs, key=lambda run: (run.size, run.bases_to_best))
    st.session_state.settings.update(
        alpha=cell.alpha,
        first_rule=cell.first_rule,
        next_rule=cell.next_rule,
        seed=best.seed,
        max_bases=common.max_bases,
    )
    state.start_at("dbs")
    st.switch_page(routes.page("dbs"))
