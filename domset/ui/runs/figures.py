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
    "a vertex in one set only",
    "a set inside another",
    "a vertex that comes free",
    "a set that beats its partners",
    "a pair, or both its partners",
    "only pairs are left",
    "branch",
)


def show_trials(run: Run | None) -> None:
    if not (run and run.trials and (drawer := _opened("trials"))):
        return
    rows = [
        {
            "Trial": number,
            "low, high": f"{trial.low}, {trial.high}",
            "ν": trial.size,
            "Verdict": _verdict(trial),
            "Sets built": f"{trial.built:,}" + (" (by the kernel)" if trial.skipped else ""),
            "Tested at size ν": f"{trial.tested:,}",
            "C(candidates, ν − s)": trial.possible,
        }
        for number, trial in enumerate(run.trials, 1)
    ]
    with drawer:
        show_table(rows)
        st.write(
            "Without pruning, a failed trial tests every one of "
            "the C(candidates, ν − s) sets of size ν. "
            "With it, most are ruled out before they are complete. Switch it off above and compare."
        )


def show_rounds(run: Run | None) -> None:
    if not (run and run.rounds and (drawer := _opened("rounds"))):
        return
    with drawer:
        if run.rival:
            for name, each in zip(NAMES, (run, run.rival), strict=True):
                _show_rounds_of(each, f"{name}: ")
        else:
            _show_rounds_of(run, "")


def show_rules(run: Run | None) -> None:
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
    drawer = st.expander(f"The {what} of this run", key=f"drawer-{what}", on_change="rerun")
    return drawer if drawer.open else None


def _show_rounds_of(run: Run, prefix: str) -> None:
    rounds, result = run.rounds, run.result
    if not rounds:  # cancelled before its turn
        return
    ends = [*(log.bases_before for log in rounds[1:]), result.stats["bases"]]
    sizes = [*(log.upper for log in rounds[1:]), result.size]
    chart, table = st.columns([2, 3])
    with chart:
        st.write(f"**{prefix}U over time**")
        points = [(0, rounds[0].upper), *zip(ends, sizes, strict=True)]
        charts.show(
            charts.upper_by_base(points, result.lower_bound),
            f"{prefix}The best size U against the bases tried",
            key=f"upper-{prefix[:1]}",
        )
    with table:
        rows = [
            {
                "Round": number,
                "β = ⌊α(U − s)⌋ + s": log.formula,
                "Bases tried": f"{end - log.bases_before:,} of {log.possible}",
                "Order": "drawn" if log.switch is None else "drawn, then lexicographic",
                "Outcome": f"U falls to {size}" if size < log.upper else "no improvement",
            }
            for number, (log, end, size) in enumerate(zip(rounds, ends, sizes, strict=True), 1)
        ]
        show_table(rows)
        st.write(
            f"**{prefix}{phrases.verdict(result)}.** It stopped because "
            f"{phrases.STOP_REASONS[result.stop_reason]}."
        )


def _verdict(trial: Trial) -> str:
    if trial.found is not None:
        return f"✓ found a set of {trial.found}"
    return "cut short, undecided" if trial.is_cut else "✗ too small"
