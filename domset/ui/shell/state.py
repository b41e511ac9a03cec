"""What a session holds across pages: the graph and the settings."""

import uuid
from dataclasses import asdict, dataclass, replace
from functools import cache
from typing import Any

import streamlit as st

from domset.algorithms.options import LOWER_BOUNDS, Options
from domset.domination.question import Kind
from domset.errors import GraphError
from domset.samples import samples
from domset.scene import Scene
from domset.teaching.exploring import Exploration
from domset.teaching.kinds import fitted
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
        st.session_state.update(scene=first_scene(), kind=Kind(), exploration=Exploration())
        set_settings(Options(), DEFAULT_SECONDS)


def has_begun() -> bool:
    return "identity" in st.session_state


@cache
def sample_scene(title: str) -> Scene:
    sample = samples()[title]
    arcs = sample.graph(directed=True).edges if sample.kind.get("directed") else None
    return Scene.of(sample.graph(), sample.title, sample.about, arcs=arcs, places=sample.places())


def first_scene() -> Scene:
    return sample_scene(next(iter(samples())))


def scene() -> Scene:
    return st.session_state.scene


def kind() -> Kind:
    return st.session_state.kind


def exploration() -> Exploration:
    return st.session_state.exploration


def is_sample(shown: Scene) -> bool:
    """Also with other positions, or at another radius."""
    if shown.title not in samples():
        return False
    sample = sample_scene(shown.title)
    if sample.places:
        return shown.places_digest == sample.places_digest
    return shown.graph_digest == sample.graph_digest


def choose_sample(title: str) -> None:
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
    # A kind that a sample brought along goes with it; one that the user chose stays.
    is_brought = is_sample(old) and kind() == Kind(**samples()[old.title].kind)
    st.session_state.kind = Kind() if is_brought else fitted(chosen, kind())
    st.session_state.exploration = Exploration()
    for stale in ("lesson", "words", "start", "puzzle_choice", "notice", "arriving"):
        st.session_state.pop(stale, None)


def bring_back() -> None:
    """Return to the graph that was set aside, with its kind, pins and bans."""
    if aside := st.session_state.get("set_aside"):
        asked_kind, asked = st.session_state.asked_aside
        set_scene(aside)
        st.session_state.update(kind=asked_kind, exploration=asked)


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
