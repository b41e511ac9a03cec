"""A run on the current graph, in the player."""

import hashlib
from dataclasses import asdict
from functools import partial
from pathlib import Path

import streamlit as st

from domset.player.page import standalone_page
from domset.player.serialising import TOO_LARGE_TO_STEP
from domset.scene import Scene
from domset.teaching.runs import request_for
from domset.trace import phrases
from domset.trace.recorder import RunRequest
from domset.ui.graph.picture import show_undrawn
from domset.ui.runs.slides import offer_slides
from domset.ui.shell import state
from domset.ui.shell.restoring import current_lesson
from domset.ui.widgets.components import mount
from domset.ui.widgets.plain import plain
from domset.ui.widgets.sharing import ask_to_share, show_sharing
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work import tasks


def show_run(page: str) -> tasks.Run | None:
    """Record the page's run with the session's settings, show it, and return it once it is done."""
    with st.container(key="machinery-runs"):
        st.html(Path(__file__).with_name("runs.css"))
    scene, request = state.scene(), request_for(current_lesson(page))
    _start(page, scene, request)
    runs = show_progress(page, "Running")
    if not runs:
        return None
    if isinstance(run := runs[0], str):
        st.warning(plain(run))
        return None
    if not run.player:
        reason = phrases.STOP_REASONS[run.result.stop_reason]
        st.subheader(f"{phrases.verdict(run.result)}: {reason}", anchor=False)
        st.info(TOO_LARGE_TO_STEP)
        show_undrawn(scene, scene.numbers(run.result.vertices), run)
        return run
    start: state.Start | None = st.session_state.get("start")
    data = {
        "id": hashlib.sha256(run.player.encode()).hexdigest()[:16],
        "run": run.player,
        "start": asdict(start) if start and start.page == page else None,
    }
    mount(
        "Player",
        f"player-{page}",
        data,
        lambda sent: ask_to_share(page, step=int(sent["step"]), predict=bool(sent.get("predict"))),
    )
    show_sharing(
        page,
        lambda lesson, heading: standalone_page(
            run.player, heading, lesson.notes, lesson.step, lesson.predict
        ),
        partial(offer_slides, run, request),
    )
    return run


def _start(page: str, scene: Scene, request: RunRequest) -> None:
    """Ask for the run; on a graph that is too large to step through, just for its result."""
    seconds = state.setting("time_limit")
    if scene.is_steppable:
        job_for(page, tasks.recorded, scene, request, seconds, on=scene, digest=scene.digest)
    elif page == "trees":
        job_for(page, tasks.solved_tree, scene, on=scene)
    else:
        job_for(page, tasks.solved, scene.problem, page, request.options, seconds, on=scene)
