"""Every algorithm on the current graph: a table, best size over time, and two sets side by side."""

import streamlit as st

from domset.domination.solver import Result
from domset.experiments.compare import CONTENDERS, Entry
from domset.player.serialising import TOO_LARGE
from domset.scene import Scene
from domset.text import shortened
from domset.trace import phrases
from domset.ui.shell import state
from domset.ui.widgets import charts
from domset.ui.widgets.components import show_figure
from domset.ui.widgets.plain import plain
from domset.ui.widgets.settings import time_popover
from domset.ui.widgets.tables import show_table
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work import tasks

NAMES = {
    "bds": "Binary search (BDS)",
    "dbs": "Solution tree (DBS), α = {alpha}",
    "msc": "Branch and reduce (MSC)",
    "auto": "domset's own solver (Auto)",
}


def show_comparison() -> None:
    """Run every algorithm on the current graph, and show a table, a chart and two of their sets."""
    scene = state.scene()
    with st.container(horizontal=True, vertical_alignment="center"):
        st.subheader(f"Every algorithm on {plain(shortened(scene.title, 40))}", anchor=False)
        time_popover()
    options, seconds = state.dbs_options(), state.setting("time_limit")
    job_for("compare", tasks.compared, scene, options, seconds, on=scene)
    entries: list[Entry] = show_progress("compare", "Running each in turn")
    results = {entry.key: entry.result for entry in entries if entry.result}
    if not results:
        return
    table, chart = st.columns([7, 5])
    with table:
        smallest = min(result.size for result in results.values())
        show_table([_row(entry, smallest, options.alpha) for entry in entries], explains=True)
        st.caption(
            "★ marks the smallest size. Time also measures the code: BDS and DBS run on numpy, "
            "MSC in plain Python. Work counts the steps of each search."
        )
    with chart:
        ours = {
            CONTENDERS[entry.key]: (entry.history, entry.result.seconds)
            for entry in entries
            if entry.result and not entry.key.startswith("nx_")
        }
        charts.show(charts.over_time(ours), "Each algorithm's best size over time", height=270)
    _show_two_sets(scene, results)


def _row(entry: Entry, smallest: int, alpha: float) -> dict[str, str]:
    """Return one algorithm's row of the table, by column title."""
    result = entry.result
    size = proof = seconds = "–"
    if result:
        size = f"{result.size:,}" + " ★" * (result.size == smallest)
        proof = f"γ ≥ {result.lower_bound:,}" if result.lower_bound else "none"
        if result.optimal:
            proof = "✓ optimal"
        seconds = phrases.duration(result.seconds)
        if result.stop_reason in ("time_limit", "cancelled"):
            seconds += " (stopped)"
    title = CONTENDERS[entry.key].replace("networkx ", "nx.").replace("_dominating_set", "")
    title = NAMES.get(entry.key, title).format(alpha=alpha)
    return {
        "Algorithm": title,
        "Size": _unbroken(size),
        "Proof": _unbroken(proof),
        "Time": _unbroken(seconds),
        "Work": entry.work,
    }


def _unbroken(text: str) -> str:
    """Return a short text with spaces at which a line will not break."""
    return text.replace(" ", "\N{NBSP}", 2)


def _show_two_sets(scene: Scene, results: dict[str, Result]) -> None:
    """Show the sets of two algorithms that the person chooses, side by side."""
    if scene.positions is None:
        st.info(TOO_LARGE)
        return
    for column, (side, first) in zip(
        st.columns(2), (("Left", "greedy"), ("Right", "auto")), strict=True
    ):
        with column:
            key = st.selectbox(
                f"{side} picture",
                list(CONTENDERS),
                index=list(CONTENDERS).index(first),
                format_func=lambda key: f"The set of {CONTENDERS[key]}",
                label_visibility="collapsed",
                key=f"compare-{side}",
                persist_state="session",
            )
            if key in results:
                show_figure(
                    scene,
                    scene.numbers(results[key].vertices),
                    f"figure-{side}",
                    "max(300px, 100vh - 450px)",
                )
            else:
                st.write("This algorithm has given no set yet.")
