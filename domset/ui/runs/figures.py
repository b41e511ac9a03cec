"""The tables and the chart under the player. Each is built only once it is opened."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from domset.trace import phrases
from domset.trace.narrators.pair import NAMES
from domset.trace.steps import Trial
from domset.ui.widgets import charts
from domset.ui.widgets.tables import show_table
from domset.work.tasks import Run

RULES = (
    "a vertex has only one possible dominator",
    "another candidate does all that this one does",
    "a vertex will be dominated anyway",
    "doing without a candidate would save nothing",
    "the choice is between one candidate and a pair",
    "every candidate dominates two vertices at most",
    "no other rule fits, so the search branches",
)


def show_trials(run: Run | None) -> None:
    """Show a table of the trials of binary search."""
    if not (run and run.trials and (drawer := _opened("trials"))):
        return
    rows = [
        {
            "Trial": number,
            "low, high": f"{trial.low}, {trial.high}",
            "Size tried": trial.size,
            "Verdict": _verdict(trial),
            "Sets built": f"{trial.built:,}" + (" (in batches)" if trial.skipped else ""),
            "Full sets tested": f"{trial.tested:,}",
            "Full sets there are": trial.possible,
        }
        for number, trial in enumerate(run.trials, 1)
    ]
    with drawer:
        show_table(rows)
        st.write(
            "A full set holds the forced vertices, and enough others to have the size that is "
            "tried. Without pruning, a failed trial tests every one of them. "
            "With it, most are ruled out before they are complete. Switch it off above and compare."
        )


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
    if not run:
        return
    rows = [
        {"Rule": rule, "When": words, "Times": f"{run.result.stats.get(f'rule_{rule}', 0):,}"}
        for rule, words in enumerate(RULES, 1)
    ]
    if drawer := _opened("rules"):
        with drawer:
            show_table(rows)


def _opened(what: str) -> DeltaGenerator | None:
    """Show a closed drawer, and return it only once it is open."""
    drawer = st.expander(f"The {what} of this run", key=f"drawer-{what}", on_change="rerun")
    return drawer if drawer.open else None


def _show_rounds_of(run: Run, prefix: str) -> None:
    """Show one run's chart and table of rounds; `prefix` names the run if there are two."""
    rounds, result = run.rounds, run.result
    if not rounds:  # cancelled before its turn
        return
    ends = [*(log.bases_before for log in rounds[1:]), result.stats["bases"]]
    sizes = [*(log.upper for log in rounds[1:]), result.size]
    chart, table = st.columns([2, 3])
    with chart:
        st.write(f"**{prefix}The best size over time**")
        points = [(0, rounds[0].upper), *zip(ends, sizes, strict=True)]
        charts.show(
            charts.upper_by_base(points, result.lower_bound),
            f"{prefix}The best size against the bases tried",
            key=f"upper-{prefix[:1]}",
        )
    with table:
        rows = [
            {
                "Round": number,
                "Base size β": log.formula,
                "Bases tried": f"{end - log.bases_before:,} of {log.possible}",
                "Order": "by rule" if log.switch is None else "by rule, then in a fixed order",
                "Outcome": f"a set of {size}" if size < log.upper else "no improvement",
            }
            for number, (log, end, size) in enumerate(zip(rounds, ends, sizes, strict=True), 1)
        ]
        show_table(rows)
        st.write(
            f"**{prefix}{phrases.verdict(result)}.** It stopped because "
            f"{phrases.STOP_REASONS[result.stop_reason]}."
        )


def _verdict(trial: Trial) -> str:
    """Return a trial's outcome as a table cell."""
    if trial.found is not None:
        return f"✓ found a set of {trial.found}"
    return "cut short, undecided" if trial.is_cut else "✗ too few"
