"""What a visitor takes away: a link, a lesson file, an offline page, the set or the graph."""

import base64
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from domset.graphs.writers import EXPORTS
from domset.player.page import standalone_page
from domset.site.live import questions, run_page
from domset.site.live.visit import Message, Visit
from domset.site.live.widgets import box, button, show, text, view
from domset.teaching import labels, lessons, sharing
from domset.teaching.exploring import Best
from domset.teaching.exports import answer_of
from domset.teaching.lessons import Lesson
from domset.teaching.settings import OF_PAGE

SLIDES_ELSEWHERE = (
    "Slides and GIFs are made by the domset app, not by this site. The lesson file opens there."
)

OnShow = dict[str, Any]  # the fields of a lesson that only a view knows, such as the step


def share(visit: Visit, on_show: OnShow) -> Iterator[Message]:
    """Fill the Share dialog."""
    lesson, again = _lesson(visit, on_show), {"do": "share", "value": on_show}
    link = sharing.link_to(lesson, sharing.site_opening(visit.state["form"]["address"]))
    words = {"title": lesson.title, "notes": lesson.notes}
    title = {"type": "line", **labels.TITLE, "path": "words.title", "look": "share-title"}
    notes = {"type": "area", **labels.NOTES, "path": "words.notes", "look": "share-notes"}
    buttons = box(
        "row",
        link and view("Copier", {"link": link, **words}),
        button(labels.LESSON_FILE, do="lesson_file", value=on_show),
        visit.page != "graph" and button(labels.OFFLINE_PAGE, do="offline_page", value=on_show),
    )
    yield show(
        dialog=[
            box("columns", title | {"then": again}, notes | {"then": again}),
            text(f"Link. {sharing.what_a_link_holds(lesson, on_show)}"),
            text(link, "link", "code") or text(labels.TOO_LARGE_FOR_LINK, "notice"),
            buttons,
            visit.page in OF_PAGE and text(SLIDES_ELSEWHERE, "quiet"),
        ]
    )


def lesson_file(visit: Visit, on_show: OnShow) -> Iterator[Message]:
    lesson = _lesson(visit, on_show)
    name = f"{sharing.lesson_stem(lesson)}.lesson.json"
    yield _saving(name, "application/json", lessons.to_file(lesson))


def offline_page(visit: Visit, on_show: OnShow) -> Iterator[Message]:
    yield {"doing": "Making the page"}
    lesson = _lesson(visit, on_show)
    heading = sharing.heading_of(lesson)
    if visit.page == "explore":
        page = sharing.offline_explorer(list(questions.explored(visit))[-1], lesson, heading)
    elif isinstance(run := run_page.recorded(visit), str):
        raise ValueError(run)
    else:
        page = standalone_page(run.player, heading, lesson.notes, lesson.step, lesson.predict)
    yield _saving(f"{sharing.lesson_stem(lesson)}.html", "text/html", page.encode(errors="replace"))


def download(visit: Visit, asked: tuple[str, dict[str, Any]]) -> Iterator[Message]:
    """Write one of `EXPORTS` for the set that was on show."""
    export, best, lesson = EXPORTS[asked[0]], Best(**asked[1]), visit.lesson
    contents = export.write(answer_of(lesson.scene, lesson.kind, lesson.exploration, best))
    name = f"{sharing.file_stem(lesson.scene.title)}-{export.group}{export.suffix}"
    yield _saving(name, export.mime, contents)


def _lesson(visit: Visit, on_show: OnShow) -> Lesson:
    if "exploration" in on_show:
        explored = lessons.read_exploration(on_show["exploration"], visit.scene.problem.order)
        return replace(visit.lesson, exploration=explored)
    return replace(visit.lesson, **on_show)


def _saving(name: str, mime: str, contents: bytes) -> Message:
    return {"save": {"name": name, "mime": mime, "base64": base64.b64encode(contents).decode()}}
