"""The Share dialog: a link, a lesson file or an offline page."""

from collections.abc import Callable
from functools import partial
from typing import Any
from urllib.parse import urlsplit

import streamlit as st

from domset.teaching import labels, lessons
from domset.teaching.lessons import Lesson
from domset.teaching.sharing import (
    heading_of,
    lesson_stem,
    link_to,
    site_opening,
    what_a_link_holds,
)
from domset.ui.shell.restoring import current_lesson
from domset.ui.widgets.components import mount, saver
from domset.work.host import site_address

Handover = Callable[[], None]
Offline = Callable[[Lesson, str], str]  # a lesson and its heading give a page
More = Callable[[Lesson], None]  # adds a page's own forms to the dialog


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
    site = _ask_for_site()
    lesson = current_lesson(page, title=title, notes=notes, **on_show)
    st.write(f"**Link.** {what_a_link_holds(lesson, on_show)}")
    if link := link_to(lesson, site or _app_opening()):
        st.container(key="link").code(link, language=None)
        if urlsplit(link).hostname in ("localhost", "127.0.0.1", "::1"):
            st.write(
                "This address opens only on a computer that runs domset itself. For a class, "
                "hand out a file below, give the address of a site above, or share from a server "
                "that the class can reach."
            )
    else:
        st.warning(labels.TOO_LARGE_FOR_LINK)

    def offer(words: labels.Label, prepare: Callable[[], Handover]) -> None:
        # The request and its answer are both kept, since a solve that ends reruns the page.
        st.button(**words, on_click=partial(st.session_state.update, wanted=words))
        if st.session_state.get("wanted") == words:
            st.session_state.handed = lesson, prepare()
            del st.session_state["wanted"]

    with st.container(horizontal=True):
        if link:
            with st.container(key="copy-link", width=112):
                mount("Copier", "copier", {"link": link, "title": title, "notes": notes})
        offer(labels.LESSON_FILE, partial(_lesson_file, lesson))
        if offline:
            offer(labels.OFFLINE_PAGE, partial(_offline_page, lesson, offline))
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
    text = offline(lesson, heading_of(lesson))
    return saver(f"{lesson_stem(lesson)}.html", "text/html", text.encode(errors="replace"))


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
        left.text_input(**labels.TITLE, key="share-title"),
        right.text_area(**labels.NOTES, key="share-notes", height=68),
    )
    return st.session_state.words


def _ask_for_site() -> str:
    """Show the field for a site's address; return how links to it start, or "" if it has none."""
    st.session_state.setdefault("share-site", st.session_state.get("site", site_address()))
    st.session_state.site = address = st.text_input(
        "Address of a site, if the link should open there",
        key="share-site",
        placeholder="https://",
        help="Where you have put the folder that `domset site` writes. The link then needs no "
        "server. Leave this empty for a link to this app.",
    )
    try:
        return site_opening(address) if address.strip() else ""
    except ValueError as error:
        st.warning(f"{error} The link below opens this app instead.")
        return ""


def _app_opening() -> str:
    """Return how a link to the page that is open starts."""
    address = urlsplit(st.context.url or "http://localhost:8501")
    return f"{address.scheme}://{address.netloc}{address.path}?"
