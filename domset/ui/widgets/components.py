"""Mount the browser's views in a page."""

import base64
import json
import uuid
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import streamlit as st

from domset.player.page import VIEW_STYLES
from domset.player.serialising import packed, picture, vertex_facts
from domset.player.sources import modules, source, styles
from domset.scene import Scene
from domset.work.cache import Cache

_PICTURES = Cache(16 * 2**20)


@st.cache_resource(show_spinner=False)
def _registered() -> tuple[Callable[..., Any], Callable[..., Any], bytes]:
    """Register the two components once, and return them with the sources of the views."""
    scripts = "link", "streamlit_library", "streamlit_page"
    library = st.components.v2.component(
        "domset_library", js="".join(source(f"hosts/{name}.js") for name in scripts)
    )
    view = st.components.v2.component(
        "domset_view",
        js=source("hosts/streamlit_view.js"),
        css=styles(*VIEW_STYLES),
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
    """Return a scene as the graph view takes it, from a cache that all sessions share."""
    if (found := _PICTURES.get(scene.digest)) is None:
        found = packed(picture(scene) | vertex_facts(scene))
        _PICTURES.put(scene.digest, found, len(found) + 500)
    return found


def show_figure(scene: Scene, members: Sequence[int], key: str, height: str, **more: Any) -> None:
    """Show a picture of one set. `more` are the further marks that `tools/figure.js` takes."""
    data = {"members": list(members), "height": height, **more}
    mount("Figure", key, {"picture": packed_picture(scene), **data})


def keep_on_shelf(
    shelf: str, text: str | None, untouched: bool, on_offer: Callable[[Any], None]
) -> None:
    """Have the tab keep a text, and offer it to a later session that is still `untouched`."""
    session = st.session_state.identity
    data = {"shelf": shelf, "session": session, "lesson": text, "untouched": untouched}
    with st.container(key=f"machinery-{shelf}"):
        mount("Keeper", f"keeper-{shelf}", data, on_offer)


def saver(name: str, mime: str, contents: bytes) -> Callable[[], None]:
    """Return a function that downloads a file once, in however many runs of the page it is called.

    Unlike a download button's file, this one can hold what was typed just before the click.
    """
    token = uuid.uuid4().hex
    data = {"token": token, "name": name, "mime": mime}
    data["base64"] = base64.b64encode(contents).decode()
    return partial(mount, "Saver", f"saver-{token}", data)
