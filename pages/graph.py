"""Choose, make or bring a graph, and see its best dominating set."""

import streamlit as st

from domset.ui.graph.downloads import show_downloads
from domset.ui.graph.facts import show_facts
from domset.ui.graph.files import ask_which_reading
from domset.ui.graph.picture import show_answer
from domset.ui.graph.source import choose_graph
from domset.ui.shell.frame import open_page
from domset.ui.widgets.explanations import explain
from domset.ui.widgets.radius import show_radius_chart

open_page("graph")
readings = st.container()
picture, chooser = st.container(key="graph-top").columns([7, 4], gap="medium")
with chooser:
    drawing = choose_graph()
with readings:
    ask_which_reading()
with picture:
    shown = show_answer(drawing)
    show_downloads(shown)
show_radius_chart()
show_facts(shown)
explain("graph")
