"""The pages that step through a run: their settings, the player, and the tables under it."""

import hashlib
from collections.abc import Iterator
from typing import Any

from domset.player.serialising import TOO_LARGE_TO_STEP
from domset.samples import TUNING_BUDGET, samples
from domset.site.live.questions import ANY_SET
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
    switch,
    table,
    text,
    view,
)
from domset.teaching import kinds, labels, run_tables, runs, settings
from domset.teaching.lessons import Lesson
from domset.teaching.sample_scenes import is_sample
from domset.trace.narrators.pair import NAMES
from domset.work import tasks


def draw(visit: Visit) -> Iterator[Message]:
    page, scene, lesson = visit.page, visit.scene, visit.lesson
    if obstacle := runs.obstacle_to(page, scene):
        yield show(settings=[], top=_way_round(lesson, obstacle), below=[explanation(page)])
        return
    left_out = text(runs.what_is_left_out(lesson), "quiet")
    yield {"doing": "Running"} | show(settings=[left_out, *_controls(visit)])
    if not scene.is_steppable:
        yield show(top=[text(TOO_LARGE_TO_STEP, "notice")], below=[explanation(page)])
    elif isinstance(run := recorded(visit), str):
        yield show(top=[text(run, "notice")], below=[explanation(page)])
    else:
        # Named by what ran and not by its bytes, which differ between the build and a browser.
        ran = scene.digest, runs.request_for(lesson), run.steps, scene.numbers(run.result.vertices)
        data = {"id": hashlib.sha256(repr(ran).encode()).hexdigest()[:16], "run": run.player}
        player = view("Player", data, do="share")
        yield show(top=[player], below=[explanation(page), _tables(page, run)])


def recorded(visit: Visit) -> tasks.Run | str:
    """Return the run that the visit's page shows, or why it cannot be made."""
    asked = visit.scene, runs.request_for(visit.lesson), visit.seconds
    (run,) = visit.run(tasks.recorded, visit.scene, *asked)
    return run


def _way_round(lesson: Lesson, obstacle: runs.Obstacle) -> list[Any]:
    """Return why the page cannot take this graph, and buttons that lead to one that it can."""
    sample = _sample_button(lesson.page, obstacle.way_out) | {"look": "primary"}
    return [
        text(obstacle.text, "story", terms=True, role="status"),
        box("row", sample, obstacle.cycle and button(labels.SPANNING_TREE, do="spanning_tree")),
        obstacle.cycle
        and lesson.scene.positions is not None
        and figure(lesson.scene, [], "calc(100vh - var(--above) - 46px)", cycle=obstacle.cycle),
    ]


def _sample_button(page: str, label: str) -> Part:
    return button(labels.sample_for(page, label), open=runs.SAMPLE_OF[page])


def _controls(visit: Visit) -> Iterator[Part | None]:
    """Yield the rows of settings above the player."""
    page, lesson, scene = visit.page, visit.lesson, visit.scene
    in_view, folded = settings.OF_PAGE[page]
    row: list[Any] = [setting(name) for name in in_view]
    row.append(folded and drawer("More settings", *map(setting, folded), look="menu"))
    if page == "dbs":
        second = settings.values_of(lesson.rival or settings.rival_of(lesson.options))
        on = visit.state["rival"] or second
        row.append(switch(labels.SIDE_BY_SIDE, on, None, path="rival"))
    elif page == "trees":
        row[0]["type"] = "buttons"
        for title in kinds.cost_columns(scene, lesson.kind) if lesson.tree_method == "tree" else ():
            words = labels.naming(labels.USE_COSTS, title)
            row.append(switch(words, title, None, path="kind.weight", set=ANY_SET))
    elif reason := runs.reason_for_sample(page, scene):
        row.append(_sample_button(page, reason))
    yield box("row controls", *row)
    if page == "dbs" and lesson.rival:
        own = {name: setting(name, "rival", "B: ") for name in settings.OF_RIVAL}
        more = drawer("More for B", *(own[name] for name in folded if name in own), look="menu")
        yield box("row controls rival", *(own[name] for name in in_view), more)
    if page == "dbs" and is_sample(scene) and samples()[scene.title].group == "tuning":
        budget = button(labels.USE_BUDGET, set={"settings.max_bases": TUNING_BUDGET})
        is_set = lesson.options.max_bases == TUNING_BUDGET
        yield box("row to-try spoiler", text(scene.about), not is_set and budget)


def _tables(page: str, run: tasks.Run) -> Part | None:
    """Return the drawer with the run's figures, if it has any."""
    parts: list[Part | None] = []
    if run.trials:
        what = "trials"
        parts = [table(run_tables.trial_rows(run.trials)), text(run_tables.FULL_SETS)]
    elif run.rounds:
        what = "rounds"
        for name, side in zip(NAMES, (run, run.rival), strict=True):
            if side and side.rounds:
                parts.append(table(run_tables.round_rows(side.rounds, side.result)))
                parts.append(text(f"{name}: " * bool(run.rival) + run_tables.ending(side.result)))
    elif page == "msc":
        what, parts = "rules", [table(run_tables.rule_rows(run.result))]
    return drawer(f"The {what} of this run", *parts, look="drawer spoiler") if parts else None
