"""What a session holds across pages: the graph and the settings."""

import uuid
from dataclasses import dataclass, replace
from typing import Any

import streamlit as st

from domset.algorithms.options import Options
from domset.domination.question import Kind
from domset.samples import samples
from domset.scene import Scene
from domset.teaching import settings
from domset.teaching.exploring import Exploration
from domset.teaching.sample_scenes import first_scene, is_sample, sample_scene
from domset.ui.widgets.mirror import mirror
from domset.work.host import caps

DEFAULT_SECONDS: float = settings.SETTINGS["time_limit"].default


@dataclass(frozen=True)
class Start:
    """A step at which one page's player is to open, once."""

    page: str
    step: int | None  # None for the first step that depends on the settings
    predict: bool
    token: str


def begin() -> None:
    """Give a new session its first graph and settings."""
    if not has_begun():
        st.session_state.identity = uuid.uuid4().hex
        st.session_state.update(scene=first_scene(), kind=Kind(), exploration=Exploration())
        set_settings(Options(), DEFAULT_SECONDS, "tree")


def has_begun() -> bool:
    """Tell whether this session's state has been set up."""
    return "identity" in st.session_state


def scene() -> Scene:
    """Return the graph that every page of this session shows."""
    return st.session_state.scene


def kind() -> Kind:
    """Return the kind of domination that this session asks about."""
    return st.session_state.kind


def exploration() -> Exploration:
    """Return this session's pins, bans and the set on show."""
    return st.session_state.exploration


def choose_sample(title: str) -> None:
    """Make a sample the graph of every page, with the kind of domination that it is about."""
    set_scene(sample_scene(title))
    st.session_state.kind = Kind(**samples()[title].kind)


def set_scene(chosen: Scene, revision: str = "", generated: bool = False) -> None:
    """Make this the graph of every page. `revision` names the edit of a drawing that gave it.

    A graph that the user drew or brought is set aside, so that one click cannot destroy it.
    """
    caps().check_size(chosen.problem.order, chosen.problem.edge_count)
    old = scene()
    is_arranged = is_sample(old) and old.positions != sample_scene(old.title).positions
    is_own = is_arranged or not (st.session_state.get("generated") or is_sample(old))
    is_back = chosen is st.session_state.get("set_aside")
    if is_own and old.positions and (is_back or chosen.title != old.title):
        st.session_state.update(set_aside=old, asked_aside=(kind(), exploration()))
    elif is_back:
        del st.session_state["set_aside"]
    st.session_state.update(scene=chosen, revision=revision, generated=generated)
    ask_plainly()
    for stale in ("lesson", "words", "start", "puzzle_choice", "notice", "arriving"):
        st.session_state.pop(stale, None)


def bring_back() -> None:
    """Return to the graph that was set aside, with its kind, pins and bans."""
    if aside := st.session_state.get("set_aside"):
        asked_kind, asked = st.session_state.asked_aside
        set_scene(aside)
        st.session_state.update(kind=asked_kind, exploration=asked)


def setting(name: str) -> Any:
    """Return this session's value of one of `SETTINGS`."""
    return st.session_state.settings[name]


def options() -> Options:
    """Return the settings of all pages as the options of a run."""
    return settings.options_of(st.session_state.settings)


def dbs_options() -> Options:
    """Return just the settings of Solution tree, with the defaults for the rest."""
    return settings.options_of(st.session_state.settings, "dbs")


def set_settings(chosen: Options, time_limit: float, tree_method: str) -> None:
    """Replace all of this session's settings, keeping the time limit within the host's cap."""
    least = settings.SETTINGS["time_limit"].least or 0
    seconds = float(max(least, min(time_limit, caps().max_seconds)))
    own = {"time_limit": seconds, "tree_method": tree_method}
    st.session_state.settings = settings.values_of(chosen) | own


def set_kind(chosen: Kind) -> None:
    """Ask for another kind of domination, under the same pins and bans."""
    st.session_state.update(kind=chosen, exploration=replace(exploration(), shown=None))


def ask_plainly() -> None:
    """Drop the kind, the pins and the bans."""
    st.session_state.update(kind=Kind(), exploration=Exploration())


def bound_to(name: str) -> dict[str, Any]:
    """Return the arguments that tie a widget to a setting, which outlives the widget's page."""

    def store(value: Any) -> None:
        st.session_state.settings[name] = value

    return mirror(f"setting_{name}", setting(name), store)


def start_at(page: str, step: int | None = None, predict: bool = False) -> None:
    """Ask a page to open at a step, or with an overlay, the next time that it is shown."""
    st.session_state.start = Start(page, step, predict, uuid.uuid4().hex)
