"""The session's question, put to the workers, and the answers so far."""

from dataclasses import replace

import streamlit as st

from domset.domination.question import Kind
from domset.scene import Scene
from domset.teaching.answers import Answers, Chosen
from domset.teaching.exploring import Best, Exploration, Refusal
from domset.ui.shell import state
from domset.ui.widgets.waiting import best_set, is_running, job_for, show_progress
from domset.work.questions import answered


def best_of_kind(scene: Scene, kind: Kind, slot: str, doing: str) -> Best | Refusal | None:
    """Return the best set of a kind without pins and bans, or None until there is one."""
    if not kind.is_plain or scene.sites:
        asked = scene, Exploration().question(scene, kind), None, None, state.setting("time_limit")
        job_for(slot, answered, *asked, on=scene)
        return next((chosen.best for chosen in reversed(show_progress(slot, doing))), None)
    best_set(scene, slot)
    runs = show_progress(slot, doing)
    return Best.of(runs[-1].result, scene.numbers(runs[-1].result.vertices)) if runs else None


def ask(scene: Scene, kind: Kind, exploration: Exploration) -> Answers:
    """Put a question to the solver, and return what is known of it by now."""
    question, is_free = (
        exploration.question(scene, kind),
        not (exploration.pins or exploration.bans),
    )
    free, chosen = best_of_kind(scene, kind, "best", "Solving"), None
    is_searching = is_running("best")
    # Under pins this waits until the end: `free` names their job, which a change would restart.
    if is_free and isinstance(free, Best):
        free = _best_so_far(scene, kind, free)
    with st.container(key="choosing"):
        if isinstance(free, Refusal):
            chosen = Chosen(free)
        elif free and is_free and exploration.shown in (None, free.members):
            chosen = Chosen(free, free.members)
        elif free and not is_searching:
            asked = scene, question, free, exploration.shown, state.setting("time_limit")
            job_for("choices", answered, *asked, on=scene)
            chosen = next(reversed(show_progress("choices", "Solving with your choices")), None)
            is_searching = is_running("choices")
    if isinstance(free, Best):
        free = _best_so_far(scene, kind, free, chosen.best if chosen else None)
    return Answers(question, free, chosen, is_searching)


def _best_so_far(scene: Scene, kind: Kind, free: Best, found: Best | Refusal | None = None) -> Best:
    """Return the best set known without pins and bans, which may have been found under some."""
    subject = scene.graph_digest, kind
    kept_for, kept = st.session_state.get("best_under_choices", (None, free))
    if kept_for != subject:
        kept = free
    if isinstance(found, Best) and found.cost < min(free.cost, kept.cost):
        st.session_state.best_under_choices = subject, (kept := found)
    return replace(kept, lower=free.lower) if kept.cost < free.cost else free
