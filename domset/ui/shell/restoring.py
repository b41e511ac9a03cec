"""Lessons coming in: from a link, from a file, and from the tab after a reload."""

import html
from dataclasses import replace
from typing import Any

import streamlit as st

from domset.errors import GraphError
from domset.teaching import lessons
from domset.teaching.lessons import Lesson
from domset.ui.runs import rival
from domset.ui.shell import state
from domset.ui.widgets.components import keep_on_shelf
from domset.ui.widgets.plain import plain
from domset.work.host import caps

KEPT_GRAPH = 230_000  # vertices and edge ends; a tab's storage holds a few megabytes
NOTES_IN_A_LINE = 160


def current_lesson(page: str = "graph", **more: Any) -> Lesson:
    """Return the session's graph, settings and question as a lesson for a page."""
    held = {"kind": state.kind(), "exploration": state.exploration(), **more}
    held |= {"rival": rival.options(), "tree_method": state.setting("tree_method")}
    return Lesson(state.scene(), state.options(), state.setting("time_limit"), page, **held)


def adopt(lesson: Lesson) -> None:
    """Take over a lesson's graph and settings; if it is refused, nothing has changed."""
    caps().check_size(lesson.scene.problem.order, lesson.scene.problem.edge_count)
    rival.check(lesson.rival)
    state.set_settings(lesson.options, lesson.time_limit, lesson.tree_method)
    rival.set_options(lesson.rival)
    state.set_scene(lesson.scene)
    st.session_state.update(lesson=lesson, kind=lesson.kind, exploration=lesson.exploration)


def open_link() -> None:
    """Open the lesson in the address, once. It stays there only while it describes the page."""
    link = st.query_params.get("lesson")
    if link is None:
        return
    if link != st.session_state.get("link"):
        st.session_state.link = link
        try:
            adopt(lesson := lessons.from_link(link))
            state.start_at(lesson.page, lesson.step, lesson.predict)
        except GraphError as error:
            st.session_state.notice = str(error)


def take_back_from_tab() -> None:
    """Open what the tab has offered. A run that is cut short leaves it for the next."""
    if offer := st.session_state.get("offer"):
        arriving = st.session_state.get("arriving")
        try:
            adopt(lessons.from_link(offer))
            if arriving:  # it is the later wish
                st.session_state.arriving = arriving
        except GraphError as error:
            st.session_state.notice = f"The graph from before the reload is lost. {error}"
        st.session_state.untouched = None
        st.session_state.offer = None


def keep_in_tab() -> None:
    """Give the tab a copy of the graph and the settings, to hand back to a new session."""
    scene, lesson = state.scene(), st.session_state.get("lesson")
    words = {"page": lesson.page, "title": lesson.title, "notes": lesson.notes} if lesson else {}
    now = current_lesson(**words)
    if "lesson" in st.query_params and not (lesson and _same_question(lesson, now)):
        del st.query_params["lesson"]
    if st.session_state.get("kept", (None,))[0] != now:
        fits = len(scene.problem.members) <= KEPT_GRAPH
        st.session_state.kept = now, lessons.to_link(now) if fits else None
    untouched = not lesson and now == st.session_state.setdefault("untouched", now)
    if not untouched:
        st.session_state.untouched = None
    keep_on_shelf("lesson", st.session_state.kept[1], untouched, _note_offer)


def show_lesson_notes(page: str) -> None:
    """Show the title and notes of the lesson that opened this page, and any notice."""
    lesson: Lesson | None = st.session_state.get("lesson")
    with st.container(key="lesson-notes"):
        if error := st.session_state.get("notice"):
            st.error(plain(error))
            st.button("Dismiss", on_click=st.session_state.pop, args=("notice", None))
        if lesson and lesson.page == page and (lesson.title or lesson.notes):
            _show_words(lesson.title, lesson.notes)


def _same_question(opened: Lesson, now: Lesson) -> bool:
    """Tell whether the session still shows what a lesson opened with."""
    return now == replace(opened, time_limit=now.time_limit, step=0, predict=False)


def _show_words(title: str, notes: str) -> None:
    """Show a lesson's title and notes, in a drawer if the notes are long."""
    if "\n" in notes.strip() or len(notes) > NOTES_IN_A_LINE:
        with st.expander(plain(title or "Notes"), expanded=True):
            st.html(f'<p class="domset-notes">{html.escape(notes)}</p>')
    else:
        words = f"<b>{html.escape(title)}</b>\n" * bool(title) + html.escape(notes.strip())
        st.html(f'<p class="domset-notes">{words}</p>')


def _note_offer(message: Any) -> None:
    """Keep the lesson that the tab has offered, for `take_back_from_tab`."""
    # One write, which a newer message cannot cut in half. A repeated offer changes nothing.
    is_late = state.scene() is not state.first_scene()  # another graph has been chosen since
    st.session_state.setdefault("offer", None if is_late else str(message["lesson"]))
