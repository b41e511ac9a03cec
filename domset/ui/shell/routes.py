"""The pages, by the keys that the code and saved lessons use."""

from dataclasses import dataclass

import streamlit as st

from domset.home import HOME


@dataclass(frozen=True)
class Route:
    title: str
    path: str  # of the script under pages/, and of the page in a link; released links need it


ROUTES = {
    "graph": Route("Graph", "graph"),
    "explore": Route("Explore", "explore"),
    "bds": Route("Binary search", "binary_search"),
    "dbs": Route("Solution tree", "solution_tree"),
    "msc": Route("Branch and reduce", "branch_and_reduce"),
    "compare": Route("Compare", "compare"),
    "try_it": Route("Try it", "try_it"),
    "experiments": Route("Experiments", "experiments"),
}


def page(key: str) -> st.Page:
    route = ROUTES[key]
    return st.Page(HOME / "pages" / f"{route.path}.py", title=route.title, default=key == "graph")
