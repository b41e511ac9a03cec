"""A graph on its way in. It is made in a worker, and the old one stays until it has come."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import Any

import streamlit as st

from domset.teaching.labels import KEPT
from domset.ui.widgets import waiting
from domset.work.arrivals import Arrival
from domset.work.host import caps
from domset.work.worker import Task

SLOT = "arrival"
DIED = "The work on this graph ended early, perhaps for lack of memory."


@dataclass(frozen=True)
class _Request:
    task: Task
    arguments: tuple[Any, ...]
    name: Hashable
    is_small: bool
    doing: str
    receive: Callable[[Arrival], None]


def bring(
    task: Task,
    *arguments: Any,
    name: Hashable,
    is_small: bool,
    doing: str,
    receive: Callable[[Arrival], None],
) -> None:
    """Start a task that makes a graph. `receive` gets the outcome, on whichever page is open.

    `name` stands for the arguments in the cache.
    """
    request = _Request(task, (*arguments, caps()), name, is_small, doing, receive)
    st.session_state.arriving = request


def is_arriving() -> bool:
    """Tell whether a new graph is still being read or generated."""
    return "arriving" in st.session_state


def show_arrival() -> None:
    """Take the graph that was on its way if it has come, or else say how far it is."""
    place = st.container(key="arrival")
    if not (request := st.session_state.get("arriving")):
        return
    job = waiting.named_job(SLOT, request.task, request.arguments, request.name, request.is_small)
    is_done, items = job.done, job.items
    if job.cancelled:
        outcome = Arrival(error="Cancelled.")
    elif items and isinstance(items[-1], Arrival):
        outcome = items[-1]
    elif is_done:
        outcome = Arrival(error=DIED)
    else:
        with place:
            waiting.watch(SLOT, len(items), items[-1] if items else request.doing, KEPT)
        return
    # The request stands until it is answered, since any click cuts this run short.
    request.receive(outcome)
    st.session_state.pop("arriving", None)
    waiting.forget(SLOT)
