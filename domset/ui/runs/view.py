"""A run of BDS or DBS on the current graph: the player, and the figures under it."""

import hashlib
from dataclasses import asdict

import streamlit as st

from domset.algorithms.options import Options
from domset.player.packing import TOO_LARGE_TO_STEP
from domset.player.page import standalone_page
from domset.trace import phrases
from domset.ui.graph.picture import show_undrawn
from domset.ui.shell import state
from domset.ui.widgets import charts
from domset.ui.widgets.components import mount
from domset.ui.widgets.sharing import ask_to_share, show_sharing
from domset.ui.widgets.tables import show_table
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work import tasks


def show_run(algorithm: str, options: Options) -> tasks.Run | None:
    scene, seconds = state.scene(), state.setting("time_limit")
    if not scene.is_steppable:
        job_for(algorithm, tasks.solved, scene.problem, algorithm, options, seconds, on=scene)
    else:
        asked = scene, algorithm, options, seconds
        job_for(algorithm, tasks.recorded, *asked, on=scene, digest=scene.digest)
    runs = show_progress(algorithm, "Running")
    if not runs:
        return None
    run: tasks.Run = runs[0]
    if not run.player:
        reason = phrases.STOP_REASONS[run.result.stop_reason]
        st.subheader(f"{phrases.verdict(run.result)}: {reason}", anchor=False)
        st.info(TOO_LARGE_TO_STEP)
        show_undrawn(scene, run)
        return run
    start: state.Start | None = st.session_state.get("start")
    data = {
        "id": hashlib.sha256(run.player.encode()).hexdigest()[:16],
        "run": run.player,
        "start": asdict(start) if start and start.page == algorithm else None,
    }
    mount(
        "Player",
        f"player-{algorithm}",
        data,
        lambda sent: ask_to_share(
            algorithm, step=int(sent["step"]), predict=bool(sent.get("predict"))
        ),
    )
    show_sharing(
        algorithm,
        lambda lesson, heading: standalone_page(
            run.player, heading, lesson.notes, lesson.step, lesson.predict
        ),
    )
    return run


def show_trials(run: tasks.Run | None) -> None:
    if not run or not run.trials:
        return
    st.subheader("The trials of this run", anchor=False)
    rows = [
        {
            "Trial": number,
            "low, high": f"{trial.low}, {trial.high}",
            "ν": trial.size,
            "Verdict": _trial_verdict(trial.end is not None, trial.found),
            "Sets built": f"{trial.built:,}" + (" (by the kernel)" if trial.skipped else ""),
            "Tested at size ν": f"{trial.tested:,}",
            "C(candidates, ν − s)": trial.possible,
        }
        for number, trial in enumerate(run.trials, 1)
    ]
    show_table(rows)
    st.write(
        "Without pruning, a failed trial tests every one of "
        "the C(candidates, ν − s) sets of size ν. "
        "With it, most are ruled out before they are complete. Switch it off above and compare."
    )


def show_rounds(run: tasks.Run | None) -> None:
    if not run or not run.rounds:
        return
    rounds, result = run.rounds, run.result
    ends = [*(log.bases_before for log in rounds[1:]), result.stats["bases"]]
    sizes = [*(log.upper for log in rounds[1:]), result.size]
    chart, table = st.columns([2, 3])
    with chart:
        st.subheader("U over time", anchor=False)
        points = [(0, rounds[0].upper), *zip(ends, sizes, strict=True)]
        charts.show(
            charts.upper_by_base(points, result.lower_bound),
            "The best size U against the bases tried",
        )
    with table:
        st.subheader("The rounds of this run", anchor=False)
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
            f"**{phrases.verdict(result)}.** It stopped because "
            f"{phrases.STOP_REASONS[result.stop_reason]}."
        )


def _trial_verdict(ended: bool, found: int | None) -> str:
    if not ended:
        return "cut short"
    return "✗ too small" if found is None else f"✓ found a set of {found}"
