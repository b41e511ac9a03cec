"""Explore for a graph that is too large to draw: one vertex's surroundings at a time."""

from dataclasses import replace

import streamlit as st

from domset.player.serialising import TOO_LARGE
from domset.scene import Scene
from domset.teaching.answers import Answers
from domset.teaching.exploring import Best, Exploration, Refusal
from domset.text import shortened
from domset.trace.phrases import amount, listed
from domset.ui.shell import state
from domset.ui.widgets.kind import symbol
from domset.ui.widgets.plain import plain
from domset.ui.widgets.surroundings import find_vertex, show_surroundings


def show_undrawn(scene: Scene, answers: Answers) -> None:
    """Show Explore for a graph too large to draw: a search for a vertex, with Pin and Ban."""
    held, chosen = state.exploration(), answers.chosen
    st.html(f'<h3 role="status">{_status(answers, bool(held.pins or held.bans))}</h3>')
    with st.container(key="undrawn-notice"):
        if chosen and isinstance(chosen.best, Refusal):
            st.warning(plain(chosen.best.text))
        elif not st.session_state.get("sought"):
            st.info(TOO_LARGE)
    with st.container(horizontal=True, vertical_alignment="bottom"):
        if (vertex := find_vertex(scene)) is not None:
            st.button("Pin", on_click=_choose, args=(vertex, True), help="It must be in the set.")
            st.button("Ban", on_click=_choose, args=(vertex, False), help="It may not be.")
        if held.pins or held.bans:
            st.button("Release all", on_click=st.session_state.update, kwargs=_NO_CHOICES)
    with st.container(key="undrawn-part"):
        if vertex is not None:
            badges = dict.fromkeys(held.pins, "pinned") | dict.fromkeys(held.bans, "banned")
            members = chosen.shown if chosen else ()
            show_surroundings(scene, vertex, members, answers.question.kind, badges)
    if held.pins or held.bans:
        st.text(_choices(scene, held))


def _status(answers: Answers, has_choices: bool) -> str:
    """Return the status line as HTML: the best value without the choices, and with them."""
    free, chosen = answers.free, answers.chosen
    if not isinstance(free, Best):
        return "Solving…" if free is None else "No such set" if free.is_proved else "No set found"
    status = f"{symbol(answers.question.kind)} = " * free.optimal + _verdict(free)
    if not has_choices:
        return status
    if chosen is None:
        return f"{status}; solving with your choices…"
    if isinstance(chosen.best, Refusal):
        return f"{'No set' if chosen.best.is_proved else 'No set found'} with your choices"
    doubt = " (not proved)" * (not chosen.best.optimal)
    return f"{status}; {amount(chosen.best.cost)} with your choices{doubt}"


def _choices(scene: Scene, held: Exploration) -> str:
    """Return a sentence that lists the pinned and the banned vertices."""
    return " ".join(
        f"{word}: {listed([shortened(scene.names[vertex]) for vertex in vertices])}."
        for word, vertices in (("Pinned", held.pins), ("Banned", held.bans))
        if vertices
    )


_NO_CHOICES = {"exploration": Exploration()}


def _verdict(best: Best) -> str:
    """Return a set's cost, followed by the lower bound if it is not proved best."""
    if best.optimal:
        return amount(best.cost)
    return f"{amount(best.cost)} found, lower bound {amount(best.lower)}"


def _choose(vertex: int, pin: bool) -> None:
    """Pin a vertex, or else ban it."""
    held = state.exploration()
    pins, bans = set(held.pins) - {vertex}, set(held.bans) - {vertex}
    (pins if pin else bans).add(vertex)
    st.session_state.exploration = replace(held, pins=tuple(sorted(pins)), bans=tuple(sorted(bans)))
