"""Explore for a graph that is too large to draw: one vertex's surroundings at a time."""

from dataclasses import replace

import streamlit as st

from domset.player.packing import TOO_LARGE
from domset.scene import Scene
from domset.teaching.exploring import Best, Exploration, Refusal
from domset.trace.phrases import amount
from domset.ui.explore.answers import Answers
from domset.ui.shell import state
from domset.ui.widgets.kind import symbol
from domset.ui.widgets.plain import plain
from domset.ui.widgets.surroundings import show_surroundings


def show_undrawn(scene: Scene, answers: Answers) -> None:
    held, chosen = state.exploration(), answers.chosen
    parts = []
    if isinstance(free := answers.free, Best):
        parts.append(f"{symbol(answers.question.kind)} = " * free.optimal + _verdict(free))
    if chosen and isinstance(chosen.best, Best) and (held.pins or held.bans):
        parts.append(f"{_verdict(chosen.best)} with your choices")
    st.html(f'<h3 role="status">{"; ".join(parts) or "No set yet"}</h3>')
    if chosen and isinstance(chosen.best, Refusal):
        st.warning(plain(chosen.best.text))
    st.info(TOO_LARGE)
    vertex = show_surroundings(scene, chosen.shown if chosen else ())
    with st.container(horizontal=True):
        if vertex is not None:
            st.button("Pin", on_click=_choose, args=(vertex, True), help="It must be in the set.")
            st.button("Ban", on_click=_choose, args=(vertex, False), help="It may not be.")
        if held.pins or held.bans:
            st.button("Release all", on_click=st.session_state.update, kwargs=_NO_CHOICES)


_NO_CHOICES = {"exploration": Exploration()}


def _verdict(best: Best) -> str:
    if best.optimal:
        return amount(best.cost)
    return f"{amount(best.cost)} found, lower bound {amount(best.lower)}"


def _choose(vertex: int, pin: bool) -> None:
    held = state.exploration()
    pins, bans = set(held.pins) - {vertex}, set(held.bans) - {vertex}
    (pins if pin else bans).add(vertex)
    st.session_state.exploration = replace(held, pins=tuple(sorted(pins)), bans=tuple(sorted(bans)))
