"""What a tab holds, as plain data and as a lesson, and the tasks that are run for it."""

import json
from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from functools import cached_property
from typing import Any

from domset.domination.question import Kind
from domset.scene import Scene
from domset.teaching import kinds, settings
from domset.teaching.exploring import Exploration
from domset.teaching.lessons import Lesson, read_exploration
from domset.teaching.stored_scenes import restored_scene, stored_scene
from domset.work.worker import Task, Watch

State = dict[str, Any]
# A message tells the tab what to "show" in its regions, what to "set" in its state, what Python is
# "doing", or what to "open", "go" to or "save". `site/tab.js` acts on each.
Message = dict[str, Any]
KEPT_SCENES, KEPT_RESULTS = 4, 40

_scenes: dict[str, Scene] = {}  # by their stored text
_results: dict[tuple, list] = {}  # of tasks that ran to their end


def text_of(scene: Scene) -> str:
    """Return a scene as the text that the tab holds. JavaScript would round large whole names."""
    text = json.dumps(stored_scene(scene), separators=(",", ":"))
    _remember(_scenes, text, scene, KEPT_SCENES)
    return text


def graph_state(scene: Scene, kind: Kind | None = None, is_own: bool = False) -> State:
    """Return the part of the state that a new graph replaces. A person's own is set aside later."""
    return {
        "graph": text_of(scene),
        "title": scene.title,
        "isOwn": is_own,
        "kind": asdict(kind or Kind()),
        "explore": asdict(Exploration()),
        "words": {"page": "", "title": "", "notes": ""},
        "puzzle": None,
    }


def lesson_state(lesson: Lesson, is_own: bool = False) -> State:
    """Return the whole state that a lesson stands for; raise `GraphError` if no field holds it."""
    own = {"time_limit": lesson.time_limit, "tree_method": lesson.tree_method}
    return graph_state(lesson.scene, lesson.kind, is_own) | {
        "settings": settings.values_of(lesson.options) | own,
        "rival": lesson.rival and settings.values_of(lesson.rival),
        "explore": asdict(lesson.exploration),
        "words": {"page": lesson.page, "title": lesson.title, "notes": lesson.notes},
    }


def opening(lesson: Lesson, is_own: bool = False) -> Message:
    """Return the message that opens a lesson, on its page and at its step."""
    start = {"page": lesson.page, "step": lesson.step, "predict": lesson.predict}
    return {"open": lesson_state(lesson, is_own), "go": start}


@dataclass(frozen=True)
class Visit:
    """One request of a tab: its page and state, and the flag by which it cancels the work."""

    page: str
    state: State
    watch: Watch

    @cached_property
    def scene(self) -> Scene:
        text = self.state["graph"]
        scene = _scenes.get(text) or restored_scene(json.loads(text))
        return _remember(_scenes, text, scene, KEPT_SCENES)

    @property
    def seconds(self) -> float:
        return float(self.state["settings"]["time_limit"])

    @property
    def kind(self) -> Kind:
        """The kind that was asked for, whether or not it fits the graph: a puzzle has its own."""
        return Kind(**self.state["kind"])

    @cached_property
    def lesson(self) -> Lesson:
        state, values = self.state, self.state["settings"]
        rival = state["rival"] and {name: state["rival"][name] for name in settings.OF_RIVAL}
        return Lesson(
            self.scene,
            settings.options_of(values),
            self.seconds,
            self.page,
            title=state["words"]["title"],
            notes=state["words"]["notes"],
            kind=kinds.fitted(self.scene, self.kind),
            exploration=read_exploration(state["explore"], self.scene.problem.order),
            rival=replace(settings.options_of(values, "dbs"), **rival) if rival else None,
            tree_method=values["tree_method"],
        )

    def run(self, task: Task, on: Scene, *arguments: Any) -> Iterator[Any]:
        """Yield the results of a task of `work/` on a scene, from memory if it has run before."""
        given = (each for each in arguments if each is not on and each is not on.problem)
        key = task, on.digest, *given
        if key in _results:
            yield from _remember(_results, key, _results[key], KEPT_RESULTS)
            return
        found = []
        for result in task(self.watch, *arguments):
            found.append(result)
            yield result
        if not self.watch.cancel.is_set():
            _remember(_results, key, found, KEPT_RESULTS)


def _remember(memory: dict, key: Any, value: Any, most: int) -> Any:
    """Store a value and return it; past `most` values, drop the one that was used longest ago."""
    memory.pop(key, None)
    memory[key] = value
    if len(memory) > most:
        del memory[next(iter(memory))]
    return value
