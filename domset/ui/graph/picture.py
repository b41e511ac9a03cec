"""The Graph page's picture: the best set for the current question, drawn or in the editor."""

from dataclasses import dataclass, replace
from typing import Any

import networkx as nx
import streamlit as st

from domset.domination.question import Kind
from domset.errors import GraphError
from domset.graphs.layout.placing import HEIGHT, within_reach
from domset.player.serialising import TOO_LARGE
from domset.player.terms import with_terms
from domset.scene import Scene
from domset.teaching import kinds, labels
from domset.teaching.exploring import Best, Exploration, Refusal
from domset.teaching.headlines import meaning, opening, size_of
from domset.text import shortened
from domset.trace import phrases
from domset.ui.explore.answers import ask
from domset.ui.shell import routes, state
from domset.ui.widgets import charts
from domset.ui.widgets.components import mount, packed_picture, show_figure
from domset.ui.widgets.plain import plain
from domset.ui.widgets.radius import choose_radius
from domset.ui.widgets.surroundings import find_vertex, show_surroundings
from domset.work.tasks import Run

EDITABLE_VERTICES = 300
EDITABLE_EDGES = 3_000


@dataclass(frozen=True)
class Shown:
    """The set in the picture, and the question that it answers."""

    scene: Scene
    kind: Kind
    choices: Exploration
    best: Best | None  # None while there is no set


def show_answer(drawing: bool) -> Shown:
    """Show the graph with its best set. The editor knows only plain domination."""
    scene, kind, choices = state.scene(), state.kind(), state.exploration()
    asked = kinds.departures(scene, kind, choices.pins, choices.bans)
    if drawing and asked:
        scene, kind, choices = replace(scene, sites=()), Kind(), Exploration()
    heading = st.container()
    chosen = ask(scene, kind, choices).chosen
    found = chosen.best if chosen else None
    best = replace(found, members=chosen.shown) if chosen and isinstance(found, Best) else None
    members = best.members if best else ()
    with heading:
        _show_words(scene, kind, choices, found, drawing)
        if drawing and asked:
            st.caption(plain(f"The editor is plain, so it leaves out: {phrases.listed(asked)}."))
    if drawing:
        _show_editor(scene, list(members))
        return Shown(scene, kind, choices, best)
    _show_moves(scene, kind, choices)
    choose_radius()
    badges = dict.fromkeys(choices.pins, "pinned") | dict.fromkeys(choices.bans, "banned")
    if scene.positions is not None:
        height = f"calc(100vh - {380 if scene.places else 305}px)"
        rule = kinds.rule(scene, kind)
        show_figure(scene, members, "figure", height, kind=rule, badges=list(badges.items()))
    else:
        st.info(TOO_LARGE)
        if (vertex := find_vertex(scene)) is not None:
            show_surroundings(scene, vertex, members, kind, badges)
        if best:
            runs = [] if asked else st.session_state.jobs["best"].items
            show_undrawn(scene, list(members), runs[-1] if runs else None)
    return Shown(scene, kind, choices, best)


def show_undrawn(scene: Scene, members: list[int], run: Run | None) -> None:
    """List the set of a graph that is too large to draw, beside a chart of how it was found."""
    chart, names = st.columns([3, 2]) if run else (st.container(), st.container())
    if run:
        lines = charts.over_time({"best size": (run.history, run.result.seconds)}, with_bound=True)
        with chart:
            charts.show(lines, "The best size and the lower bound over time", height=380)
    columns = {
        "In the set": [scene.names[vertex] for vertex in members],
        "Degree": scene.problem.degrees[members],
    }
    names.dataframe(columns, height=380, hide_index=True, alt="The vertices of the set")


def _show_words(
    scene: Scene, kind: Kind, choices: Exploration, found: Best | Refusal | None, drawing: bool
) -> None:
    """Show the heading and the sentence. A sample that has a story opens with that."""
    heading, story = opening(scene, kind, choices, found, tells_story=not drawing)
    with st.container(horizontal=True, vertical_alignment="center"):
        st.subheader(plain(heading), anchor=False)
        if not story:
            st.write(size_of(scene))
    if not drawing:
        sentence = with_terms(meaning(scene, kind, choices, found, story))
        st.html(f'<p class="domset-story" role="status">{sentence}</p>')


def _show_moves(scene: Scene, kind: Kind, choices: Exploration) -> None:
    """Show the next move, and the ways to change the question: back to plain, or to costs."""
    with st.container(key="moves", horizontal=True, vertical_alignment="center"):
        routes.link_to_next("graph", "story")
        if not kind.is_plain or choices.pins or choices.bans:
            st.button(**labels.ASK_PLAINLY, on_click=state.ask_plainly)
        for title in [] if kind.weight else kinds.cost_columns(scene, kind):
            st.button(
                **labels.naming(labels.CHEAPEST, plain(shortened(title, 16))),
                on_click=state.set_kind,
                args=(replace(kind, weight=title),),
            )


def _show_editor(scene: Scene, members: list[int]) -> None:
    """Show the graph in the editor, or say that it is too large to edit."""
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
    """Make the graph that the editor has sent the graph of every page."""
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
