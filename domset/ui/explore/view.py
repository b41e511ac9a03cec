"""The explorer in its page: its data on the way out, and its pins, bans and moves on the way in."""

import contextlib
import time
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from domset.scene import Scene
from domset.teaching import labels
from domset.teaching.answers import Answers, after_moves, explorer_data
from domset.teaching.exploring import Best
from domset.teaching.lessons import read_exploration
from domset.teaching.sharing import offline_explorer
from domset.teaching.stored_scenes import Damaged
from domset.ui.explore.answers import ask
from domset.ui.explore.kinds_table import show_kinds_table
from domset.ui.explore.undrawn import show_undrawn
from domset.ui.shell import state
from domset.ui.widgets import waiting
from domset.ui.widgets.components import mount, packed_picture
from domset.ui.widgets.kind import choose_kind
from domset.ui.widgets.radius import choose_radius, show_radius_chart
from domset.ui.widgets.settings import time_popover
from domset.ui.widgets.sharing import ask_to_share, show_sharing
from domset.work.jobs import Job
from domset.work.questions import explain_best_set

QUICK_SECONDS = 0.12  # less than a second run of the page costs a browser


def show_explorer() -> None:
    """Show the Explore page: the choice of kind, and the picture with all answers found so far."""
    scene = state.scene()
    if st.query_params.get("show") == "proof":  # the link that leads a newcomer here
        st.session_state.exploration = replace(state.exploration(), overlay="proof")
        state.start_at("explore")
        del st.query_params["show"]
    with st.container(key="kind-row", horizontal=True, vertical_alignment="center"):
        kind = choose_kind(scene)
        choose_radius()
    picture = st.container()
    answers = ask(scene, kind, state.exploration())
    with st.container(key="findings"):
        if scene.positions is None:
            with picture:
                show_undrawn(scene, answers)
        else:
            _show_drawn(scene, answers, picture)
    show_radius_chart()
    show_kinds_table(scene)
    time_popover()


def _show_drawn(scene: Scene, answers: Answers, picture: Any) -> None:
    """Mount the explorer with the answers so far, and ask for the slower ones."""
    best = answers.chosen.best if answers.chosen and not answers.is_searching else None
    asked = (scene, answers.question, best, state.setting("time_limit"))
    subject = scene.graph_digest, *asked[1:]
    # Where the slower answers may take a moment even to be tried, the set goes out without them.
    last_subject, last_seconds = st.session_state.get("explain_best_set", (("",), 0))
    is_quick = last_subject[0] == subject[0] and last_seconds < QUICK_SECONDS
    is_working = isinstance(best, Best)
    findings: dict[str, Any] = {}
    is_put_off = is_working and subject != last_subject and not is_quick

    def start() -> Job:
        began = time.perf_counter()
        job = waiting.job_for("findings", explain_best_set, *asked, on=scene)
        if subject != last_subject:
            st.session_state.explain_best_set = subject, time.perf_counter() - began
        return job

    if is_working and not is_put_off:
        is_working = not start().done
        for found in waiting.show_progress("findings", labels.EXPLAINING):
            findings |= found
    data = _data(scene, answers, findings, is_working)
    with picture:
        mount("Explorer", "explorer", data, _take)
    if is_put_off:
        start()
        st.rerun()
    show_sharing("explore", partial(offline_explorer, data))


def _data(scene: Scene, answers: Answers, findings: dict, is_working: bool) -> dict[str, Any]:
    """Return what `explore/explorer.js` takes."""
    start: state.Start | None = st.session_state.get("start")
    return explorer_data(scene, state.exploration(), answers, findings, is_working) | {
        "picture": packed_picture(scene),
        "start": start.token if start and start.page == "explore" else None,
        "revision": st.session_state.get("explored", ""),
    }


def _take(message: Any) -> None:
    """Take the pins, bans and moves from a message of the explorer.

    Each message holds all the choices, and is repeated until it is answered.
    """
    scene = state.scene()
    if message["graph"] != scene.graph_digest:
        return
    if message["revision"] != st.session_state.get("explored"):
        with contextlib.suppress(Damaged):
            sent, held = read_exploration(message, scene.problem.order), state.exploration()
            if (sent.pins, sent.bans) != (held.pins, held.bans):
                st.session_state.exploration = sent
            if message["moves"] and not scene.scale:
                st.session_state.scene = after_moves(scene, message["moves"])
            if message["share"]:
                ask_to_share("explore", exploration=sent)
    st.session_state.explored = message["revision"]
