"""The Graph page's picture: the smallest set found, on the graph or in the editor."""

from typing import Any

import networkx as nx
import streamlit as st

from domset.domination.solver import Result
from domset.errors import GraphError
from domset.graphs.layout.placing import HEIGHT, within_reach
from domset.player.serialising import TOO_LARGE
from domset.scene import Scene
from domset.trace import phrases
from domset.ui.shell import state
from domset.ui.widgets import charts
from domset.ui.widgets.components import mount, packed_picture, show_figure
from domset.ui.widgets.plain import plain
from domset.ui.widgets.radius import choose_radius
from domset.ui.widgets.surroundings import find_vertex, show_surroundings
from domset.ui.widgets.waiting import best_set, show_progress
from domset.work.tasks import Run

EDITABLE_VERTICES = 300
EDITABLE_EDGES = 3_000


def show_answer(drawing: bool) -> Result | None:
    scene = state.scene()
    best_set(scene, "best")
    heading = st.container()
    runs: list[Run] = show_progress("best", "Solving")
    result = runs[-1].result if runs else None
    title = plain(phrases.shortened(scene.title, 20 if result and not result.optimal else 34))
    with heading.container(horizontal=True, vertical_alignment="center"):
        st.subheader(f"{title}: {phrases.verdict(result)}" if result else title, anchor=False)
        st.write(
            f"n = {phrases.vertices(scene.problem.order)}, "
            f"m = {phrases.counted(scene.problem.edge_count, 'edge')}"
        )
    members = scene.numbers(result.vertices) if result else []
    if drawing:
        _show_editor(scene, members)
        return result
    st.write(_meaning(result))
    choose_radius()
    if scene.positions is not None:
        show_figure(scene, members, "figure", f"calc(100vh - {320 if scene.places else 250}px)")
    else:
        st.info(TOO_LARGE)
        if (vertex := find_vertex(scene)) is not None:
            show_surroundings(scene, vertex, members)
        show_undrawn(scene, runs[-1] if runs else None)
    return result


def show_undrawn(scene: Scene, run: Run | None) -> None:
    if run is None:
        return
    chart, names = st.columns([3, 2])
    with chart:
        lines = charts.over_time({"best size": (run.history, run.result.seconds)}, with_bound=True)
        charts.show(lines, "The best size and the lower bound over time", height=380)
    members = scene.numbers(run.result.vertices)
    columns = {
        "In the set": [scene.names[vertex] for vertex in members],
        "Degree": scene.problem.degrees[members],
    }
    names.dataframe(columns, height=380, hide_index=True, alt="The vertices of the set")


def _meaning(result: Result | None) -> str:
    meaning = (
        "A set **dominates** the graph when every vertex is in it or next to one of its members."
    )
    if result is None:
        return f"{meaning} The smallest one found will be marked here."
    if result.optimal:
        return (
            f"{meaning} The set shown here does it with {result.size:,}, "
            "and no smaller one can: that size is called **γ** (gamma)."
        )
    return (
        f"{meaning} The set shown does it with {result.size:,} but is not proved smallest: "
        f"the least size, **γ** (gamma), is from {result.lower_bound:,} to {result.size:,}."
    )


def _show_editor(scene: Scene, members: list[int]) -> None:
    if scene.problem.order > EDITABLE_VERTICES or scene.problem.edge_count > EDITABLE_EDGES:
        st.info(
            f"Only graphs of up to {EDITABLE_VERTICES} vertices and "
            f"{EDITABLE_EDGES:,} edges can be edited by hand."
        )
        st.button(
            "Start from nothing",
            on_click=lambda: state.set_scene(Scene.of(nx.Graph(), "My drawing")),
        )
        return
    data = {
        "picture": packed_picture(scene),
        "members": members,
        "revision": st.session_state.get("revision", ""),
        "most": EDITABLE_VERTICES,
    }
    mount("Editor", "editor", data, _take_drawing)


def _take_drawing(drawing: Any) -> None:
    vertices = drawing["vertices"]
    names = [str(vertex["name"]).encode(errors="replace").decode() for vertex in vertices]
    graph = nx.empty_graph(names)
    graph.add_edges_from((names[a], names[b]) for a, b in drawing["edges"])
    points = {
        name: (int(v["x"]), HEIGHT - int(v["y"])) for name, v in zip(names, vertices, strict=True)
    }
    positions = tuple(within_reach(x, y) for x, y in points.values())
    try:
        state.set_scene(
            Scene.of(graph, "My drawing", positions=positions), str(drawing["revision"])
        )
    except GraphError as error:
        st.session_state.notice = str(error)
