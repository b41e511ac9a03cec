"""Mount the browser's views in a page."""

import base64
import json
import uuid
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import streamlit as st

from domset.player.page import PLAYER_STYLES
from domset.player.serialising import packed, picture
from domset.player.sources import modules, source, styles
from domset.scene import Scene
from domset.work.cache import Cache

_PICTURES = Cache(16 * 2**20)


@st.cache_resource(show_spinner=False)
def _registered() -> tuple[Callable[..., Any], Callable[..., Any], bytes]:
    library = st.components.v2.component(
        "domset_library", js=source("hosts/link.js") + source("hosts/streamlit_library.js")
    )
    view = st.components.v2.component(
        "domset_view",
        js=source("hosts/streamlit_view.js"),
        css=styles("core/base", "run/player", *PLAYER_STYLES, "tools/boards", "explore/explore"),
    )
    return library, view, json.dumps(modules("hosts/views.js")).encode()


def mount_library() -> None:
    """Send the views' code. The message never changes, so a browser gets it only once."""
    library, _, sources = _registered()
    library(key="library", data=sources)  # as bytes, which Streamlit does not encode anew each run


def mount(
    view: str, key: str, data: dict[str, Any], on_message: Callable[[Any], None] | None = None
) -> None:
    """Show one of the classes of `views.js`. What it sends reaches `on_message` before a run."""

    def deliver() -> None:
        if on_message and (message := st.session_state[key].get("message")) is not None:
            on_message(message)

    _registered()[1](key=key, data={"view": view, **data}, on_message_change=deliver)


def packed_picture(scene: Scene) -> str:
    if (found := _PICTURES.get(scene.digest)) is None:
        found = packed(picture(scene))
        _PICTURES.put(scene.digest, found, len(found) + 500)
    return found


def show_figure(
    scene: Scene, members: Sequence[int], key: str, height: str, whole: dict | None = None
) -> None:
    """With facts on a `whole`, the scene is the part of it around the scene's first vertex."""
    data = {"members": list(members), "height": height, "whole": whole}
    mount("Figure", key, {"picture": packed_picture(scene), **data})


def keep_on_shelf(
    shelf: str, text: str | None, untouched: bool, on_offer: Callable[[Any], None]
) -> None:
    """The tab keeps the text, and offers it to a later session that is still `untouched`."""
    session = st.session_state.identity
    data = {"shelf": shelf, "session": session, "lesson": text, "untouched": untouched}
    with st.container(key=f"machinery-{shelf}"):
        mount("Keeper", f"keeper-{shelf}", data, on_offer)


def copier(text: str) -> Callable[[], None]:
    """A function that copies the text once, in however many runs it is called."""
    return partial(mount, "Copier", "copier", {"token": uuid.uuid4().hex, "text": text})


def saver(name: str, mime: str, contents: bytes) -> Callable[[], None]:
    """Likewise for a download. Unlike a download button's, it can hold what was just typed."""
    data = {
        "token": uuid.uuid4().hex,
        "name": name,
        "mime": mime,
        "base64": base64.b64encode(contents).decode(),
    }
    return partial(mount, "Saver", "saver", data)
