"""What surrounds every page: the navigation, the styles, and the session's beginning and end."""

from pathlib import Path

import streamlit as st

from domset.player.sources import styles
from domset.teaching.pages import PAGES
from domset.ui.shell import routes, state
from domset.ui.shell.arriving import show_arrival
from domset.ui.shell.restoring import keep_in_tab, open_link, show_lesson_notes, take_back_from_tab
from domset.ui.widgets import waiting
from domset.ui.widgets.components import mount_library

HERE = Path(__file__).parent


def run_app() -> None:
    """Run the page that is open, inside the frame that all pages share."""
    current = routes.navigation()
    st.set_page_config(
        page_title=f"{current.title} · domset", page_icon=HERE / "icon.svg", layout="wide"
    )
    state.begin()
    open_link()
    take_back_from_tab()
    with st.container(key="machinery"):
        st.html(f"<style>{styles()}</style>")
        st.html(HERE / "app.css")
        mount_library()
    current.run()
    waiting.drop_unclaimed()
    keep_in_tab()


def open_page(key: str) -> None:
    """Begin a page: its title, the link to the next, any new graph, and a lesson's notes."""
    if not state.has_begun():
        # A fresh server runs a deep-linked script of pages/ directly. Once the navigation has
        # been declared, every run goes through app.py.
        routes.navigation()
        st.rerun()
    title = PAGES[key].title
    with st.container(key="page-title"):
        st.title(title, anchor=False)
    if key != "graph":  # which has it under its story
        routes.link_to_next(key, "header")
    show_arrival()
    show_lesson_notes(key)
