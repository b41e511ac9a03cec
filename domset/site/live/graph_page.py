"""The Graph page: the best set for the current question, its downloads, and the graph's figures."""

from collections.abc import Iterator
from dataclasses import asdict, replace

from domset.domination.question import Kind
from domset.graphs.writers import EXPORTS
from domset.player.serialising import TOO_LARGE
from domset.site.live import questions
from domset.site.live.visit import Message, Visit
from domset.site.live.widgets import (
    Part,
    box,
    button,
    drawer,
    explanation,
    figure,
    setting,
    show,
    table,
    text,
)
from domset.teaching import facts, headlines, kinds, labels
from domset.teaching.answers import Chosen
from domset.teaching.exploring import Best, Exploration
from domset.teaching.labels import Label
from domset.teaching.lessons import Lesson
from domset.teaching.sample_scenes import is_sample
from domset.text import shortened
from domset.work import tasks

PICTURES_ELSEWHERE = (
    "Picture files for slides and LaTeX are made by the domset app, not by this site. "
    "Here, Save on Explore gives the picture as a PNG file."
)


def draw(visit: Visit) -> Iterator[Message]:
    lesson, scene, best = visit.lesson, visit.scene, None
    about = is_sample(scene) and text(scene.about, terms=True)
    yield {"doing": "Solving"} | show(about=[about], below=[explanation("graph")])
    for known in questions.answers(visit):
        if known.chosen and isinstance(known.chosen.best, Best):
            best = replace(known.chosen.best, members=known.chosen.shown)
        yield show(top=_answer(lesson, known.chosen, best))
    yield {"doing": "Measuring"}
    choices = lesson.exploration
    is_plain = not kinds.departures(scene, lesson.kind, choices.pins, choices.bans)
    for measures, found in visit.run(tasks.measured, scene, scene.problem, visit.seconds):
        counts = box("", text("The graph", tag="h2"), table(facts.count_rows(scene, best)))
        bounds = box(
            "",
            text("Bounds on γ", tag="h2"),
            not is_plain and text(labels.BOUNDS_ARE_PLAIN, "quiet"),
            scene.problem.order and table(facts.bound_rows(scene, measures, found), terms=True),
            text(facts.bounds_verdict(measures, found)),
        )
        yield show(below=[box("columns facts-tables", counts, bounds), explanation("graph")])


def _answer(lesson: Lesson, chosen: Chosen | None, best: Best | None) -> list[Part | None]:
    """Return the heading, the sentence, the next moves, the picture and the downloads."""
    scene, kind, choices = lesson.scene, lesson.kind, lesson.exploration
    found = chosen.best if chosen else None
    heading, story = headlines.opening(scene, kind, choices, found)
    meaning = headlines.meaning(scene, kind, choices, found, story)
    picture = text(TOO_LARGE, "notice")
    if scene.positions is not None:
        badges = [(v, "pinned") for v in choices.pins] + [(v, "banned") for v in choices.bans]
        marks = {"kind": kinds.rule(scene, kind), "badges": badges}
        height = "calc(100vh - var(--above) - 46px)"
        picture = figure(scene, best.members if best else (), height, **marks)
    return [
        box("row", text(heading, tag="h2"), not story and text(headlines.size_of(scene))),
        text(meaning, "story", terms=True, role="status"),
        box("row", {"type": "next"}, *_other_questions(lesson)),
        questions.radius_row(scene),
        picture,
        box(
            "row downloads",
            *(_downloads(group, best) for group in labels.DOWNLOADS),
            button(labels.SHARE, do="share", value={}),
            drawer("Time limit", setting("time_limit"), look="menu"),
        ),
    ]


def _other_questions(lesson: Lesson) -> Iterator[Part]:
    """Yield the buttons that change the question: back to plain, or to costs."""
    kind, choices = lesson.kind, lesson.exploration
    if not kind.is_plain or choices.pins or choices.bans:
        plain = {"kind": asdict(Kind()), "explore": asdict(Exploration())}
        yield button(labels.ASK_PLAINLY, set=plain)
    for title in [] if kind.weight else kinds.cost_columns(lesson.scene, kind):
        words = labels.naming(labels.CHEAPEST, shortened(title, 16))
        yield button(words, set={"kind.weight": title, **questions.ANY_SET})


def _downloads(group: str, best: Best | None) -> Part:
    """Return one menu of downloads. Pictures need Pillow, which a browser does not have."""
    words = labels.DOWNLOADS[group]
    if group == "picture":
        return drawer(words["label"], text(PICTURES_ELSEWHERE), look="menu")
    buttons = [
        button(Label(label=export.title, help=""), do="download", value=[key, asdict(best)])
        for key, export in EXPORTS.items()
        if best and export.group == group
    ]
    about = text(words["help"] if best else "There is no set to download.")
    return drawer(words["label"], about, *buttons, look="menu")
