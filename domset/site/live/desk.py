"""Take a tab's request, and answer it with messages."""

import json
import threading
import time
from collections.abc import Callable, Iterator
from typing import Any

from domset.control import Progress
from domset.site.live import explore_page, graph_page, puzzle_page, run_page, sharing, sources
from domset.site.live.visit import Message, Visit
from domset.teaching.settings import OF_PAGE
from domset.work.worker import Watch

POLL_SECONDS = 0.1
PAGES: dict[str, Callable[[Visit], Iterator[Message]]] = {
    "graph": graph_page.draw,
    "try_it": puzzle_page.draw,
    "explore": explore_page.draw,
    **dict.fromkeys(OF_PAGE, run_page.draw),
}
ACTIONS: dict[str, Callable[[Visit, Any], Iterator[Message]]] = {
    "draw": lambda visit, _: PAGES[visit.page](visit),
    "link": sources.link,
    "generate": sources.generate,
    "read": sources.read,
    "radius": sources.radius,
    "routes": sources.routes,
    "spanning_tree": sources.spanning_tree,
    "explore": explore_page.take,
    "puzzle": puzzle_page.take,
    "practice": puzzle_page.practise,
    "share": sharing.share,
    "lesson_file": sharing.lesson_file,
    "offline_page": sharing.offline_page,
    "download": sharing.download,
}


class PolledFlag(threading.Event):
    """A cancel flag for a place with no threads: reading it asks `is_cancelled` now and then."""

    def __init__(self, is_cancelled: Callable[[], bool]) -> None:
        super().__init__()
        self._is_cancelled, self._due = is_cancelled, time.perf_counter() + POLL_SECONDS

    def is_set(self) -> bool:
        if not super().is_set() and time.perf_counter() >= self._due:
            if self._is_cancelled():
                self.set()
            self._due = time.perf_counter() + POLL_SECONDS
        return super().is_set()


def serve(request: str, send: Callable[[str], None], is_cancelled: Callable[[], bool]) -> None:
    """Answer a request in JSON, by calling `send` with each message in JSON."""
    asked = json.loads(request)
    latest: list[Progress] = []

    def poll() -> bool:
        if latest:
            send(json.dumps({"progress": [latest[0].size, latest.pop().lower_bound]}))
        return is_cancelled()

    def note(progress: Progress) -> None:
        latest[:] = [progress]

    visit = Visit(asked["page"], asked["state"], Watch(PolledFlag(poll), note))
    try:
        for message in ACTIONS[asked["do"]](visit, asked.get("value")):
            send(json.dumps(message, allow_nan=False))
    except MemoryError:
        send(json.dumps({"error": "There is not enough memory for this in a browser."}))
    except ValueError as error:
        send(json.dumps({"error": str(error)}))
