"""What a session holds across pages: the graph and the settings."""

import uuid
from dataclasses import asdict, dataclass, replace
from functools import cache
from typing import Any

import streamlit as st

from domset.algorithms.options import LOWER_BOUNDS, Options
from domset.errors import GraphError
from domset.graphs.samples import samples
from domset.scene import Scene
from domset.ui.widgets.mirror import mirror
from domset.work.host import caps

DEFAULT_SECONDS = 10.0
LEAST_SECONDS = 0.1
LARGEST_WHOLE = 2**53 - 1  # that a browser's number field holds


@dataclass(frozen=True)
class Start:
    """A step at which one page's player is to open, once."""

    page: str
    step: int | None  # None for the first step that depends on the settings
    predict: bool
    token: str


def begin() -> None:
    if not has_begun():
        st.session_state.identity = uuid.uuid4().hex
        st.session_state.scene = first_scene()
        set_settings(Options(), DEFAULT_SECONDS)


def has_begun() -> bool:
    return "identity" in st.session_state


@cache
def sample_scene(title: str) -> Scene:
    sample = samples()[title]
    return Scene.of(sample.graph(), sample.title, sample.about)


def first_scene() -> Scene:
    return sample_scene(next(iter(samples())))


def scene() -> Scene:
    return st.session_state.scene


def is_sample(shown: Scene) -> bool:
    return shown.title in samples() and shown.digest == sample_scene(shown.title).digest


def set_scene(chosen: Scene, revision: str = "", generated: bool = False) -> None:
    """Make this the graph of every page. `revision` names the edit of a drawing that gave it.

    A graph that the user drew or brought is set aside, so that one click cannot destroy it.
    """
    check_size(chosen.problem.order, chosen.problem.edge_count)
    old = scene()
    is_own = not st.session_state.get("generated") and not is_sample(old)
    is_back = chosen is st.session_state.get("set_aside")
    if is_own and old.positions and (is_back or chosen.title != old.title):
        st.session_state.set_aside = old
    elif is_back:
        del st.session_state["set_aside"]
    st.session_state.update(scene=chosen, revision=revision, generated=generated)
    for stale in ("lesson", "words", "start", "puzzle_choice", "notice", "generate"):
        st.session_state.pop(stale, None)


def check_size(order: int, edges: int) -> None:
    host = caps()
    if order > host.max_vertices or edges > host.max_edges:
        raise GraphError(
            f"The graph has {order:,} vertices and {edges:,} edges; this server's limit is "
            f"{host.max_vertices:,} and {host.max_edges:,}."
        )


def setting(name: str) -> Any:
    return st.session_state.settings[name]


def options() -> Options:
    stored = dict(st.session_state.settings)
    del stored["time_limit"]
    lower_bounds = tuple(name for name in LOWER_BOUNDS if stored.pop(f"bound_{name}"))
    return Options(**stored, lower_bounds=lower_bounds)


def dbs_options() -> Options:
    """The settings without the switches of Binary search, which are for that page alone."""
    return replace(options(), prune=True, lower_bounds=LOWER_BOUNDS)


def set_settings(chosen: Options, time_limit: float) -> None:
    settings = asdict(chosen)
    lower_bounds = settings.pop("lower_bounds")
    if max(abs(chosen.seed), chosen.max_bases) > LARGEST_WHOLE:
        raise GraphError(f"The seed and the budget of bases must be within {LARGEST_WHOLE:,}.")
    st.session_state.settings = {
        **settings,
        **{f"bound_{name}": name in lower_bounds for name in LOWER_BOUNDS},
        "time_limit": float(max(LEAST_SECONDS, min(time_limit, caps().max_seconds))),
    }


def bound_to(name: str) -> dict[str, Any]:
    """The arguments that tie a widget to a setting, which outlives the widget and its page."""

    def store(value: Any) -> None:
        st.session_state.settings[name] = value

    return mirror(f"setting_{name}", setting(name), store)


def start_at(page: str, step: int | None = None, predict: bool = False) -> None:
    st.session_state.start = Start(page, step, predict, uuid.uuid4().hex)
