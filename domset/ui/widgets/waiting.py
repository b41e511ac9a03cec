"""A page's side of a job: ask for it, show its progress, and let it be cancelled."""

import time
from collections.abc import Callable, Hashable
from typing import Any

import streamlit as st
from streamlit import runtime
from streamlit.runtime.scriptrunner import get_script_run_ctx

from domset.scene import Scene
from domset.trace.phrases import counted
from domset.ui.shell import state
from domset.work.host import caps
from domset.work.jobs import Job, Jobs
from domset.work.questions import smallest
from domset.work.worker import Task, collect_less

REFRESH_SECONDS = 0.4
SMALL_GRAPH = 6_000  # vertices and edge ends; larger ones always go to a worker
SMALL_IN_A_CROWD = 120  # vertices; a larger graph tends to use up its moment while others wait


@st.cache_resource(show_spinner=False)
def _jobs() -> Jobs:
    """Return the queue of tasks that all sessions share."""
    collect_less(20_000, 3)  # a closed session is a cycle, which only a full collection frees
    return Jobs(caps().workers, caps().cache_mb * 2**20)


def job_for(
    slot: str,
    task: Task,
    *arguments: Any,
    on: Scene | None = None,
    at_once: bool = True,
    digest: str = "",
) -> Job:
    """Return the job for this task, started if need be, in place of the one in `slot`.

    Besides the graph `on`, the arguments must be hashable: they name the result. `digest` names
    the graph, where more or less of it matters than its vertices and edges.
    """
    named = tuple(
        each for each in arguments if on is None or (each is not on and each is not on.problem)
    )
    graph = digest or (on and on.graph_digest)
    is_small = bool(on and at_once and _is_small(on))
    return named_job(slot, task, arguments, (graph, named), is_small, graph)


def named_job(
    slot: str,
    task: Task,
    arguments: tuple[Any, ...],
    name: Hashable,
    at_once: bool,
    alike: Hashable = None,
) -> Job:
    """Return the job that `name` stands for, started if need be.

    Once a try `at_once` has proved too slow, none is made for work that is `alike`.
    """
    key = task.__name__, name
    slots: dict[str, Job] = st.session_state.setdefault("jobs", {})
    st.session_state.setdefault("claimed", set()).add(slot)
    job = slots.get(slot)
    if job is None or job.key != key or job.abandoned:
        if job:
            job.abandoned = True
        kind = (slot, alike or name) if at_once else None
        job = slots[slot] = _jobs().start(
            key, task, arguments, kind=kind, wanted=_session_is_open()
        )
    return job


def best_set(scene: Scene, slot: str) -> Job:
    """Return the job that finds ever smaller plain dominating sets, each as a `tasks.Run`."""
    seconds = state.setting("time_limit")
    return job_for(slot, smallest, scene.problem, seconds, on=scene)


def show_progress(slot: str, doing: str, again: bool = True) -> list[Any]:
    """Report on the slot's job unless it ended well, and return its results so far.

    The page runs again whenever there is more. Read the results from here, not from the job,
    which may have moved on in the meantime.
    """
    job: Job = st.session_state.jobs[slot]
    done, items = job.done, job.items
    # One element whatever happens, so that what follows keeps its place and its state.
    with st.container(key=f"progress-{slot}"):
        if not done:
            watch(slot, len(items), doing)
        elif job.cancelled or job.failed:
            with st.container(horizontal=True, vertical_alignment="center"):
                if job.failed:
                    st.error("The solver ended early, perhaps for lack of memory.")
                else:
                    st.write(
                        "Cancelled." + (" This is what was found until then." if items else "")
                    )
                if again:
                    st.button("Run again", key=f"again-{slot}", on_click=forget, args=(slot,))
    return items


def watch(slot: str, seen: int, doing: str, on_cancel: str = "Keep the best so far.") -> None:
    """Show a line on the running job, and rerun the page once it has more than `seen` results."""
    job = st.session_state.jobs[slot]
    st.fragment(_watch, run_every=REFRESH_SECONDS)(slot, job, seen, doing, on_cancel)


def is_running(slot: str) -> bool:
    """Tell whether this session's job in a slot has started and not ended."""
    return has_job(slot) and not st.session_state.jobs[slot].done


def has_job(slot: str) -> bool:
    """Tell whether this session has a job in a slot that someone still waits for."""
    job = st.session_state.get("jobs", {}).get(slot)
    return job is not None and not job.abandoned


def forget(slot: str) -> None:
    """Stop the slot's job, if any, and let the next request start afresh."""
    if job := st.session_state.get("jobs", {}).pop(slot, None):
        job.abandoned = True


def drop_unclaimed() -> None:
    """Stop the work that the page which has just run did not ask for, such as the last page's."""
    claimed = st.session_state.pop("claimed", set())
    for slot, job in list(st.session_state.get("jobs", {}).items()):
        if slot not in claimed and not job.done:
            forget(slot)


def _is_small(scene: Scene) -> bool:
    """Tell whether work on this graph is worth a quick try before it goes to a worker."""
    if _jobs().is_crowded and scene.problem.order > SMALL_IN_A_CROWD:
        return False
    return len(scene.problem.members) <= SMALL_GRAPH


def _watch(slot: str, job: Job, seen: int, doing: str, on_cancel: str) -> None:
    """Show a running job's progress and its Cancel button, and rerun the page when it has news."""

    def cancel() -> None:  # a callback, because new results end this run before the button
        job.cancelled |= not job.done

    is_new = job.cancelled and not job.is_stopping
    job.is_stopping = job.cancelled
    if job.done or is_new or len(job.items) != seen:
        st.rerun()
    if job.started is None:
        ahead = _jobs().ahead_of(job)
        text = f"Waiting for a free solver: {counted(ahead, 'other')} in the queue before you."
    else:
        text = f"{doing}… {time.monotonic() - job.started:.0f} s"
        if job.progress:
            text += (
                f" · best size **{job.progress.size:,}** · lower "
                f"bound **{job.progress.lower_bound:,}**"
            )
    with st.container(horizontal=True, vertical_alignment="center"):
        st.write("Stopping…" if job.cancelled else text)
        st.button(
            "Cancel",
            key=f"cancel-{slot}",
            help=f"Stop now. {on_cancel}",
            on_click=cancel,
        )


def _session_is_open() -> Callable[[], bool]:
    """Return a function that tells whether this session's tab is still connected."""
    context = get_script_run_ctx()
    if context is None or not runtime.exists():
        return lambda: True
    server, session = runtime.get_instance(), context.session_id
    return lambda: server.is_active_session(session)
