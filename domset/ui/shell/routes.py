"""Streamlit's pages, made from the table in `teaching/pages.py`."""

import streamlit as st

from domset.home import HOME
from domset.teaching.pages import NEXT, PAGES


def page(key: str) -> st.Page:
    """Return Streamlit's page object for a key of `PAGES`."""
    route = PAGES[key]
    return st.Page(HOME / "pages" / f"{route.path}.py", title=route.title, default=key == "graph")


def navigation() -> st.Page:
    """Declare the bar of pages with its menus, and return the page that is open."""
    menus: dict[str, list[st.Page]] = {}
    for key, route in PAGES.items():
        menus.setdefault(route.menu, []).append(page(key))
    return st.navigation(menus, position="top")


def link_to_next(key: str, place: str) -> None:
    """Show the link that leads a newcomer on from this page. `app.css` knows each `place`."""
    if key in NEXT:
        following, purpose = NEXT[key]
        query = {"show": "proof"} if following == "explore" else None
        with st.container(key=f"next-{place}"):
            st.page_link(page(following), label=f"Next: {purpose} →", query_params=query)
