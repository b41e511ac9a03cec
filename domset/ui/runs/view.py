"""A run on the current graph, in the player."""

import hashlib
from dataclasses import asdict
from functools import partial

import streamlit as st

from domset.algorithms.options import Options
from domset.player.page import standalone_page
from domset.player.serialising import TOO_LARGE_TO_STEP
from domset.trace import phrases
from domset.ui.graph.picture import show_undrawn
from domset.ui.runs.slides import offer_slides
from domset.ui.shell import state
from domset.ui.widgets.components import mount
from domset.ui.widgets.sharing import ask_to_share, show_sharing
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work import tasks


def show_run(algorithm: str, options: Options, rival: Options | None = None) -> tasks.Run | None:
    """With a `rival`, two settings of DBS run side by side."""
    scene, seconds = state.scene(), state.setting("time_limit")
    if not scene.is_steppable:
        job_for(algorithm, tasks.solved, scene.problem, algorithm, options, seconds, on=scene)
    elif rival:
        pair = scene, options, rival, seconds
        job_for(algorithm, tasks.paired, *pair, on=scene, digest=scene.digest)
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
        partial(offer_slides, run),
    )
    return run
