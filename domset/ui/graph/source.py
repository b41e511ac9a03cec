"""The five ways to a graph: a sample, a generator, a file, typing and drawing."""

import networkx as nx
import streamlit as st

from domset.errors import GraphError
from domset.graphs.generators.families import FAMILIES, generate
from domset.graphs.samples import samples
from domset.scene import Scene
from domset.trace.phrases import shortened
from domset.ui.graph.files import type_graph, upload_graph
from domset.ui.shell import state
from domset.ui.widgets.mirror import mirror
from domset.ui.widgets.plain import plain


def choose_graph() -> bool:
    """Show the chooser, and say whether the editor is wanted."""
    names = ["Sample", "Generate", "Upload", "Type", "Draw"]
    # Set on arrival only: a new default rebuilds the tabs, and drops what is being typed or sent.
    if "source-tabs" not in st.session_state:
        st.session_state.first_tab = st.session_state.get("source")
    sample, generator, upload, typing, drawing = st.tabs(
        names, default=st.session_state.first_tab, key="source-tabs", on_change="rerun"
    )
    st.session_state.source = st.session_state["source-tabs"]
    with generator:
        _generate_graph()
    with upload:
        upload_graph()
    with typing:
        type_graph()
    with drawing:
        st.write(
            "Edit the graph on the right, or press **Clear** to start from nothing. "
            "γ is worked out again after every edit: what if you add this edge?\n\n"
            "With a keyboard: arrow keys move between vertices, Enter selects one or joins it to "
            "the selected one, and Shift with an arrow moves it."
        )
    with sample:  # last, so that it knows whether another tab has just replaced the sample
        _pick_sample()
    _offer_set_aside()
    return bool(drawing.open)


def _offer_set_aside() -> None:
    if aside := st.session_state.get("set_aside"):
        st.button(
            f"Bring back {plain(shortened(aside.title, 30))}",
            on_click=state.set_scene,
            args=(aside,),
            help="Your own graph, from before this one took its place.",
        )


def _pick_sample() -> None:
    scene = state.scene()
    is_sample = state.is_sample(scene)
    st.radio(
        "Sample",
        list(samples()),
        label_visibility="collapsed",
        **mirror(
            "sample",
            scene.title if is_sample else None,
            lambda title: state.set_scene(state.sample_scene(title)),
        ),
    )
    if is_sample:
        st.info(scene.about)
    if is_sample and "set_aside" not in st.session_state:  # whose button needs the room
        st.write(
            "Next: watch an algorithm find the set, under **Binary search** "
            "or **Solution tree** above, or **Try it** yourself."
        )


def _generate_graph() -> None:
    def request() -> None:
        st.session_state.generate = True

    key = st.selectbox(
        "Family",
        list(FAMILIES),
        format_func=lambda key: FAMILIES[key].title,
        help="The kind of graph to make.",
        key="family",
        on_change=request,
        persist_state="session",
    )
    family = FAMILIES[key]
    st.write(family.about)
    columns = st.columns(2)
    values = {
        parameter.name: columns[position % 2].number_input(
            parameter.label,
            value=parameter.default,
            step=parameter.step,
            format="%d" if isinstance(parameter.default, int) else "%g",
            help=f"{parameter.help} From {parameter.minimum:,} to {parameter.maximum:,}.",
            key=f"family-{key}-{parameter.name}",
            on_change=request,
            persist_state="session",
        )
        for position, parameter in enumerate(family.parameters)
    }
    st.button(
        "Generate", type="primary", on_click=request, help="Make this the graph of every page."
    )
    # The request stands until there is a new graph, since any click cuts this run short.
    if "generate" in st.session_state:
        try:
            with st.spinner("Generating…"):
                graph: nx.Graph = generate(key, **values)
                state.set_scene(Scene.of(graph), generated=True)
        except GraphError as error:
            del st.session_state["generate"]
            st.error(plain(f"{error} The graph that you had is kept."))
