"""One browser tab, as the server sees it: Streamlit's own messages over its own socket.

A hundred real browsers would use up the two cores that are being measured.
"""

import asyncio
import base64
import json
import time
import urllib.request
import uuid
import zlib
from collections.abc import Callable, Sequence
from typing import Any

import orjson
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from streamlit.proto.WidgetStates_pb2 import WidgetState
from websockets.asyncio.client import connect

from benchmarks.server import DIRECT

PATIENCE_SECONDS = 240


def unpacked(packed: str) -> Any:
    return orjson.loads(zlib.decompress(base64.b64decode(packed)))


class Tab:
    def __init__(self, url: str) -> None:
        self._url = url
        self._page = self._page_hash = self._session = ""
        self._known: dict[str, ForwardMsg] = {}  # the browser's cache of large messages
        self._states: dict[str, WidgetState] = {}
        self._timer: tuple[float, str] | None = None
        self._widgets: dict[str, str] = {}
        self.views: dict[str, dict[str, Any]] = {}
        self.errors: list[str] = []
        self.answered_at: float | None = None
        self._awaited: tuple[str, Callable[[Any], bool]] | None = None

    async def __aenter__(self) -> "Tab":
        health = await asyncio.to_thread(DIRECT.open, f"{self._url}/_stcore/health")
        self._cookie = health.headers["Set-Cookie"].partition(";")[0]
        address = self._url.replace("http", "ws", 1) + "/_stcore/stream"
        self._socket = await connect(address, max_size=None, proxy=None)
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._socket.close()

    async def open(self, page: str) -> None:
        self._page, self._page_hash = page, ""
        self._states.clear()
        await self._run()

    async def slide(self, label: str, value: float) -> None:
        state = WidgetState(id=self._widget(label))
        state.double_array_value.data.append(value)
        self._states[state.id] = state
        await self._run()

    async def tell(
        self, view: str, message: dict[str, Any], answers: Callable[[Any], bool]
    ) -> None:
        """Send what a view of ours would, and note when its data first `answers`."""
        trigger = WidgetState(id=f"$$STREAMLIT_INTERNAL_KEY_{self._widgets[view]}__events")
        trigger.json_trigger_value = json.dumps([{"event": "message", "value": message}])
        self._awaited, self.answered_at = (view, answers), None
        await self._run(triggers=[trigger])

    async def upload(self, name: str, data: bytes) -> None:
        request = BackMsg()
        request.file_urls_request.request_id = uuid.uuid4().hex
        request.file_urls_request.session_id = self._session
        request.file_urls_request.file_names.append(name)
        await self._socket.send(request.SerializeToString())
        while not (reply := await self._receive()).HasField("file_urls_response"):
            pass
        urls = reply.file_urls_response.file_urls[0]
        await asyncio.to_thread(self._put, urls.upload_url, name, data)
        state = WidgetState(id=self._widget("A graph file"))
        info = state.file_uploader_state_value.uploaded_file_info.add()
        info.name, info.size, info.file_id = name, len(data), urls.file_id
        info.file_urls.CopyFrom(urls)
        await self._run(triggers=[state])  # the page then replaces its uploader

    async def settle(self, until: Callable[[], bool] = lambda: False) -> None:
        """Keep a page's progress line ticking, as a browser does, until its work is done."""
        async with asyncio.timeout(PATIENCE_SECONDS):
            while self._timer and not until():
                interval, fragment = self._timer
                await asyncio.sleep(interval)
                await self._run(fragment)

    def shown(self, view: str) -> dict[str, Any]:
        """The unpacked run of the player, or picture of another view."""
        return unpacked(self.views[view]["run" if view == "Player" else "picture"])

    def _widget(self, label: str) -> str:
        return next(key for name, key in self._widgets.items() if name.startswith(label))

    def _put(self, address: str, name: str, data: bytes) -> None:
        boundary = uuid.uuid4().hex
        head = (
            f'--{boundary}\r\nContent-Disposition: form-data; name="f"; filename="{name}"\r\n\r\n'
        )
        headers = {
            "Content-Type": f"multipart/form-data; boundary={boundary}",
            "Cookie": self._cookie,
            "X-Xsrftoken": self._cookie.partition("=")[2],
        }
        body = head.encode() + data + f"\r\n--{boundary}--\r\n".encode()
        DIRECT.open(
            urllib.request.Request(self._url + address, body, headers, method="PUT")
        ).close()

    async def _run(self, fragment: str = "", triggers: Sequence[WidgetState] = ()) -> None:
        request = BackMsg()
        state = request.rerun_script
        state.page_name, state.page_script_hash = self._page, self._page_hash
        state.fragment_id, state.is_auto_rerun = fragment, bool(fragment)
        state.widget_states.widgets.extend([*self._states.values(), *triggers])
        state.cached_message_hashes.extend(self._known)
        await self._socket.send(request.SerializeToString())
        while True:
            message = await self._receive()
            kind = message.WhichOneof("type")
            if kind == "new_session":
                self._session = message.new_session.initialize.session_id or self._session
                if not message.metadata.run.fragment_ids:
                    self._timer, self.views = None, {}
            elif kind == "navigation":
                self._page_hash = message.navigation.page_script_hash
            elif kind == "auto_rerun":
                self._timer = message.auto_rerun.interval, message.auto_rerun.fragment_id
            elif kind == "delta":
                self._note(message.delta.new_element)
            elif (
                kind == "script_finished"
                and message.script_finished != ForwardMsg.FINISHED_EARLY_FOR_RERUN
            ):
                return

    async def _receive(self) -> ForwardMsg:
        async with asyncio.timeout(PATIENCE_SECONDS):  # Python 3.11's wait_for can lose a cancel
            message = ForwardMsg.FromString(await self._socket.recv())
        if message.HasField("ref_hash"):
            return self._known[message.ref_hash]
        if message.metadata.cacheable:
            self._known[message.hash] = message
        return message

    def _note(self, element: Any) -> None:
        kind = element.WhichOneof("type")
        if kind in ("slider", "file_uploader"):
            widget = getattr(element, kind)
            self._widgets[widget.label] = widget.id
        elif kind == "bidi_component" and element.bidi_component.component_name == "domset_view":
            data = orjson.loads(element.bidi_component.json)
            self.views[data["view"]] = data
            self._widgets[data["view"]] = element.bidi_component.id
            if self._awaited and self._awaited[0] == data["view"] and self._awaited[1](data):
                self._awaited, self.answered_at = None, time.perf_counter()
        elif kind == "exception":
            self.errors.append(element.exception.message)
        elif kind == "alert" and element.alert.format == element.alert.ERROR:
            self.errors.append(element.alert.body)
