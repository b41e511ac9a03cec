"""The five ways to a graph: a sample, a generator, a file, typing and drawing."""

import streamlit as st

from domset.graphs.generators.families import FAMILIES
from domset.player.terms import with_terms
from domset.samples import GROUPS, samples
from domset.teaching import labels
from domset.text import shortened
from domset.ui.graph.files import type_graph, upload_graph
from domset.ui.shell import routes, state
from domset.ui.shell.arriving import KEPT, bring
from domset.ui.widgets.mirror import mirror
from domset.ui.widgets.plain import plain
from domset.work.arrivals import Arrival, generated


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
            "Edit the graph in the picture, or press **Clear** to start from nothing. "
            "γ is worked out again after every edit: what if you add this edge?\n\n"
            "With a keyboard: arrow keys move between vertices, Enter selects one or joins it to "
            "the selected one, and Shift with an arrow moves it."
        )
    with sample:  # last, so that it knows whether another tab has just replaced the sample
        _pick_sample()
    _offer_set_aside()
    return bool(drawing.open)


def _offer_set_aside() -> None:
    """Show a button that brings back the person's own graph, if another took its place."""
    if aside := st.session_state.get("set_aside"):
        st.button(
            **labels.naming(labels.BRING_BACK, plain(shortened(aside.title, 30))),
            on_click=state.bring_back,
        )


def _pick_sample() -> None:
    """Show the lists of samples, and make the chosen one the current graph."""
    scene = state.scene()
    is_sample = state.is_sample(scene)
    for group, shelf in GROUPS.items():
        titles = [sample.title for sample in samples().values() if sample.group == group]
        chosen = scene.title if is_sample and scene.title in titles else None
        with st.expander(shelf, type="compact") if group else st.container(key="samples"):
            st.radio(
                shelf,
                titles,
                label_visibility="collapsed",
                **mirror(f"sample-{shelf}", chosen, state.choose_sample),
            )
    if is_sample:
        st.html(f'<p class="domset-about">{with_terms(scene.about)}</p>')
        if samples()[scene.title].group == "tuning":
            st.page_link(routes.page("dbs"), label="Try it on **Solution tree** →")


def _generate_graph() -> None:
    """Show the choice of a family of graphs, and its parameters."""
    key = st.selectbox(
        **labels.FAMILY,
        options=list(FAMILIES),
        format_func=lambda key: FAMILIES[key].title,
        key="family",
        on_change=_request,
        persist_state="session",
    )
    family = FAMILIES[key]
    st.write(family.about)
    columns = st.columns(2)
    for position, parameter in enumerate(family.parameters):
        columns[position % 2].number_input(
            parameter.label,
            value=parameter.default,
            step=parameter.step,
            format="%d" if isinstance(parameter.default, int) else "%g",
            help=parameter.help_with_range,
            key=f"family-{key}-{parameter.name}",
            on_change=_request,
            persist_state="session",
        )
    st.button(**labels.GENERATE, type="primary", on_click=_request)
    if error := st.session_state.get("not_generated"):
        st.error(plain(f"{error} {KEPT}"))


def _request() -> None:
    """Start generating a graph from the parameters in the form."""
    key = st.session_state.family
    values = {
        parameter: st.session_state.get(f"family-{key}-{parameter.name}", parameter.default)
        for parameter in FAMILIES[key].parameters
    }
    settings = tuple((parameter.name, value) for parameter, value in values.items())
    is_small = all(
        value <= 3 * p.default or value > p.maximum or p.name == "seed" or p.maximum <= 1
        for p, value in values.items()
    )
    name = key, settings
    bring(generated, *name, name=name, is_small=is_small, doing="Generating", receive=_receive)


def _receive(arrival: Arrival) -> None:
    """Make a generated graph the current one, or note why it could not be made."""
    st.session_state.not_generated = arrival.error
    if arrival.scene:
        state.set_scene(arrival.scene, generated=True)
