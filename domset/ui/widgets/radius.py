"""The radius within which places are joined: its slider, and a chart of what it does to γ."""

from dataclasses import replace

import streamlit as st

from domset.teaching.exploring import Exploration
from domset.teaching.radii import WIDEST, radius_setting, tidy
from domset.teaching.readings import ROUTES
from domset.ui.shell import state
from domset.ui.shell.arriving import KEPT, bring
from domset.ui.widgets import charts
from domset.ui.widgets.mirror import mirror
from domset.ui.widgets.waiting import job_for, show_progress
from domset.work.arrivals import BRIEF_VERTICES, Arrival, rejoined
from domset.work.questions import each_radius

CHARTED_RADII = 24


def choose_radius() -> None:
    """Show the slider for the radius within which places are joined, if the graph has places."""
    scene = state.scene()
    if not scene.places:
        return
    is_waiting = "arriving" in st.session_state
    radius = st.session_state.get("wanted_radius", scene.radius) if is_waiting else scene.radius
    slider = radius_setting(scene.places, radius)
    st.slider(
        slider.label,
        slider.least,
        slider.most,
        step=slider.step,
        format="%g",
        help=slider.help,
        **mirror(f"radius-{scene.places_digest}", float(radius), _ask_for),
    )
    if scene.places.unlisted_pairs:
        routes = st.session_state.get("wanted_routes") if is_waiting else scene.places.routes
        st.toggle(
            **ROUTES,
            **mirror("routes", bool(routes), lambda routes: _ask_for(radius, routes)),
        )


def show_radius_chart() -> None:
    """Chart the answer to the current question against the radius, if the graph has places."""
    scene, kind = state.scene(), state.kind()
    if not scene.places:
        return
    st.subheader("How the radius changes the answer", anchor=False)
    widest = WIDEST * scene.places.connecting_radius() or 1
    count = CHARTED_RADII if scene.problem.order <= 2_000 else CHARTED_RADII // 3
    radii = tuple(tidy(widest * step / count) for step in range(count + 1))
    choices = Exploration(state.exploration().pins, state.exploration().bans)
    asked = scene, kind, choices, radii, state.setting("time_limit")
    job_for("radii", each_radius, *asked, on=scene, digest=scene.places_digest)
    for found in show_progress("radii", "Trying other radii"):
        points = [(radius, best.cost, best.lower) for radius, best in found]
        if not points:
            st.write("At none of these radii does such a set exist.")
            continue
        measure = "size" if kind.weight is None else "cost"
        figure = charts.by_radius(points, scene.radius, scene.places.unit, measure)
        charts.show(figure, f"The least {measure} against the radius")


def _ask_for(radius: float, routes: bool | None = None) -> None:
    """Start making the graph of the same places at another radius, or along routes."""
    scene = state.scene()
    routes = bool(scene.places and scene.places.routes) if routes is None else routes
    st.session_state.update(wanted_radius=radius, wanted_routes=routes)
    bring(
        rejoined,
        scene,
        radius,
        routes,
        name=(scene.digest, radius, routes),
        is_small=scene.problem.order <= BRIEF_VERTICES,
        doing="Joining the places",
        receive=_receive,
    )


def _receive(arrival: Arrival) -> None:
    """Take the graph at its new radius. Its vertices are the same, so kind and pins stay."""
    if arrival.scene:
        st.session_state.scene = arrival.scene
        st.session_state.exploration = replace(state.exploration(), shown=None)
    else:
        st.session_state.notice = f"{arrival.error} {KEPT}"
