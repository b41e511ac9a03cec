"""The Share dialog: a link, a lesson file or an offline page."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any
from urllib.parse import urlsplit

import streamlit as st

from domset.teaching import lessons
from domset.teaching.lessons import Lesson
from domset.teaching.pages import PAGES
from domset.ui.shell.restoring import current_lesson
from domset.ui.widgets.components import mount, saver

LINKED_GRAPH = 40_000  # vertices and edge ends; past this, packing a link is a waste of time

Handover = Callable[[], None]
Offline = Callable[[Lesson, str], str]  # a lesson and its heading give a page
More = Callable[[Lesson], None]  # adds a page's own forms to the dialog


def file_stem(title: str) -> str:
    """Turn a title into a file name that is safe in a header and on any disk.

    >>> file_stem('../a "b".csv'), file_stem("???")
    ('a-b-csv', 'graph')
    """
    return re.sub(r"\W+", "-", title)[:60].strip("-").lower() or "graph"


def ask_to_share(page: str, **on_show: Any) -> None:
    """Open the Share dialog on the next run of the page.

    `on_show` are fields of the lesson that only the browser knows.
    """
    st.session_state.sharing = page, on_show


def show_sharing(page: str, offline: Offline | None = None, more: More | None = None) -> None:
    """Keep the dialog open from `ask_to_share` until it is dismissed, whatever reruns the page."""
    asked, on_show = st.session_state.get("sharing", ("", {}))
    if asked == page:
        _dialog(page, on_show, offline, more)
    else:
        _close()


def _close() -> None:
    """Close the Share dialog, and forget the files that it made."""
    for key in ("sharing", "wanted", "handed", "slides"):
        st.session_state.pop(key, None)


@st.dialog("Share", width="medium", on_dismiss=_close)
def _dialog(page: str, on_show: dict[str, Any], offline: Offline | None, more: More | None) -> None:
    """Show the link and the buttons for each form in which the current lesson can be handed out."""
    title, notes = _ask_for_words()
    lesson = current_lesson(page, title=title, notes=notes, **on_show)
    besides = ""
    if "step" in on_show:
        besides = f", and opens at step {lesson.step:,}{' in predict mode' * lesson.predict}"
    elif "exploration" in on_show:
        besides = ", with the kind, your pins and bans, and the set on show"
    st.write(f"**Link.** It holds the graph, its positions and the settings{besides}.")
    if link := _link(lesson):
        st.container(key="link").code(link, language=None)
        if urlsplit(link).hostname in ("localhost", "127.0.0.1", "::1"):
            st.write(
                "This address opens only on a computer that runs domset itself. For a class, "
                "hand out a file below, or share from a server that the class can reach."
            )
    else:
        st.warning("This lesson is too large for a link. Hand out the lesson file instead.")

    def offer(label: str, meaning: str, prepare: Callable[[], Handover]) -> None:
        # The request and its answer are both kept, since a solve that ends reruns the page.
        request = partial(st.session_state.update, wanted=label)
        st.button(label, help=meaning, on_click=request)
        if st.session_state.get("wanted") == label:
            st.session_state.handed = lesson, prepare()
            del st.session_state["wanted"]

    with st.container(horizontal=True):
        if link:
            with st.container(key="copy-link", width=112):
                mount("Copier", "copier", {"link": link, "title": title, "notes": notes})
        offer(
            "Lesson file",
            "The same as the link, for any size of graph. It opens under Upload.",
            partial(_lesson_file, lesson),
        )
        if offline:
            offer(
                "Offline page",
                "One file with what is on show. It needs no server and no network.",
                partial(_offline_page, lesson, offline),
            )
    made_for, hand_over = st.session_state.get("handed", (None, None))
    if made_for == lesson:
        hand_over()
    if more:
        more(lesson)


def _lesson_file(lesson: Lesson) -> Handover:
    """Return a function that downloads the lesson's file."""
    return saver(f"{lesson_stem(lesson)}.lesson.json", "application/json", lessons.to_file(lesson))


def _offline_page(lesson: Lesson, offline: Offline) -> Handover:
    """Return a function that downloads the lesson's offline page."""
    heading = lesson.title or f"{PAGES[lesson.page].title}: {lesson.scene.title}"
    text = offline(lesson, heading)
    return saver(f"{lesson_stem(lesson)}.html", "text/html", text.encode(errors="replace"))


def lesson_stem(lesson: Lesson) -> str:
    """Return the name, without a suffix, of a lesson's downloads."""
    return file_stem(lesson.title or lesson.scene.title)


def _ask_for_words() -> tuple[str, str]:
    """Show the fields for the title and the notes, which stay with the graph; return both."""
    opened = st.session_state.get("lesson")
    title, notes = st.session_state.get(
        "words", (opened.title, opened.notes) if opened else ("", "")
    )
    st.session_state.setdefault("share-title", title)
    st.session_state.setdefault("share-notes", notes)
    left, right = st.columns([2, 3])
    st.session_state.words = (
        left.text_input("Title", key="share-title", help="Shown above the lesson."),
        right.text_area(
            "Notes", key="share-notes", height=68, help="What the class should look for or do."
        ),
    )
    return st.session_state.words


def _link(lesson: Lesson) -> str | None:
    """Return the lesson's link, or None if it would be too long."""
    if len(lesson.scene.problem.members) > LINKED_GRAPH:
        return None
    address = urlsplit(st.context.url or "http://localhost:8501")
    link = f"{address.scheme}://{address.netloc}{address.path}?lesson={lessons.to_link(lesson)}"
    return link if len(link) <= lessons.MAX_LINK_LENGTH else None
