"""The forms in which a lesson is handed out: links, and the names and headings of its files."""

import re
from collections.abc import Collection
from typing import Any
from urllib.parse import urlsplit

from domset.player.page import explorer_page
from domset.teaching import kinds, lessons
from domset.teaching.lessons import Lesson
from domset.teaching.pages import PAGES

LINKED_GRAPH = 40_000  # vertices and edge ends; past this, packing a link is a waste of time


def link_to(lesson: Lesson, opening: str) -> str | None:
    """Return a link that starts with `opening`, or None if it would be too long."""
    if len(lesson.scene.problem.members) > LINKED_GRAPH:
        return None
    link = f"{opening}lesson={lessons.to_link(lesson)}"
    return link if len(link) <= lessons.MAX_LINK_LENGTH else None


def site_opening(address: str) -> str:
    """Return how a link to the site at this address starts; raise `ValueError` if it is none.

    >>> site_opening(" https://example.org/course/#graph ")
    'https://example.org/course/#'
    """
    address = address.strip().partition("#")[0]
    try:
        parts = urlsplit(address)
        is_address = parts.scheme in ("http", "https") and parts.hostname
    except ValueError:
        is_address = False
    if not is_address or re.search(r"\s", address):
        raise ValueError("A site's address starts with https:// or http://, and has no spaces.")
    return f"{address}#"


def what_a_link_holds(lesson: Lesson, on_show: Collection[str]) -> str:
    """Return a sentence on a link. `on_show` names the fields that were taken from the screen."""
    besides = ""
    if "step" in on_show:
        besides = f", and opens at step {lesson.step:,}{' in predict mode' * lesson.predict}"
    elif "exploration" in on_show:
        besides = ", with the kind, your pins and bans, and the set on show"
    return f"It holds the graph, its positions and the settings{besides}."


def heading_of(lesson: Lesson) -> str:
    """Return the heading of a lesson's offline page."""
    return lesson.title or f"{PAGES[lesson.page].title}: {lesson.scene.title}"


def offline_explorer(data: dict[str, Any], lesson: Lesson, heading: str) -> str:
    """Return the explorer as an offline page that shows what the lesson does."""
    on_show = {"wanted": lesson.exploration.shown, "overlay": lesson.exploration.overlay}
    names = ", ".join(kinds.names_of(lesson.scene, lesson.kind))
    kind = f"{names}: γ here {kinds.definition(lesson.kind, bool(lesson.scene.sites))}\n" * bool(
        names
    )
    return explorer_page(data | on_show, heading, (kind + lesson.notes).rstrip())


def file_stem(title: str) -> str:
    """Turn a title into a file name that is safe in a header and on any disk.

    >>> file_stem('../a "b".csv'), file_stem("???")
    ('a-b-csv', 'graph')
    """
    return re.sub(r"\W+", "-", title)[:60].strip("-").lower() or "graph"


def lesson_stem(lesson: Lesson) -> str:
    """Return the name, without a suffix, of a lesson's downloads."""
    return file_stem(lesson.title or lesson.scene.title)
