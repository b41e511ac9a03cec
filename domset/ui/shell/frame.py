"""What surrounds every page: the navigation, the styles, and the session's beginning and end."""

from pathlib import Path

import streamlit as st

from domset.ui.shell import routes, state
from domset.ui.shell.arriving import show_arrival
from domset.ui.shell.restoring import keep_in_tab, open_link, show_lesson_notes, take_back_from_tab
from domset.ui.widgets import waiting
from domset.ui.widgets.components import mount_library

HERE = Path(__file__).parent
ORDER = ("graph", "explore", "try_it", "bds", "dbs", "msc", "compare", "experiments")


def run_app() -> None:
    current = _navigation()
    st.set_page_config(
        page_title=f"{current.title} · domset", page_icon=HERE / "icon.svg", layout="wide"
    )
    state.begin()
    open_link()
    take_back_from_tab()
    with st.container(key="machinery"):
        st.html(HERE / "app.css")
        mount_library()
    current.run()
    waiting.drop_unclaimed()
    keep_in_tab()


def open_page(key: str) -> None:
    """The first call of every page."""
    if not state.has_begun():
        # A fresh server runs a deep-linked script of pages/ directly. Once the navigation has
        # been declared, every run goes through app.py.
        _navigation()
        st.rerun()
    title = routes.ROUTES[key].title
    with st.container(key="page-title"):
        st.title(title, anchor=False)
    show_arrival()
    show_lesson_notes(key)


def _navigation() -> st.Page:
    # Sections would hide the pages in menus, so they stay in one row and app.css marks the groups.
    return st.navigation([routes.page(key) for key in ORDER], position="top")
