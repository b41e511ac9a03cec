"""Tasks that answer questions: the best set of a kind, under pins and bans, and why it is best."""

from collections.abc import Iterator
from typing import Any

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem, Vertices
from domset.domination.question import Kind, Question
from domset.errors import GraphError
from domset.scene import Scene
from domset.teaching import kinds
from domset.teaching.answers import Chosen
from domset.teaching.exploring import Best, Exploration, Refusal, asked_graph, best_under, most_like
from domset.teaching.findings import findings
from domset.work.tasks import Run, solved
from domset.work.worker import Watch

GLANCE_SECONDS = 1.0
MAX_CHARTED_EDGES = 500_000


def smallest(watch: Watch, problem: Problem, seconds: float) -> Iterator[Run]:
    """Yield the set of `auto`. In a worker greedy's comes first, to be shown meanwhile."""
    if not watch.is_brief:
        yield from solved(watch, problem, "greedy", Options(), 0)
    yield from solved(watch, problem, "auto", Options(), seconds)


def answered(
    watch: Watch,
    scene: Scene,
    question: Question,
    free: Best | None,
    wanted: Vertices | None,
    seconds: float,
) -> Iterator[Chosen]:
    """Yield the best set for a question. On a hard one, a first answer comes after a glance.

    Of the best sets, the one most like `wanted` is put on show.
    """
    graph = asked_graph(scene, question.kind)
    glance = [GLANCE_SECONDS] * (not watch.is_brief and seconds >= 4 * GLANCE_SECONDS)
    best: Best | Refusal | None = None
    for limit in (*glance, seconds - sum(glance)):
        found = best_under(scene, graph, question, watch.control(limit), free)
        if not isinstance(best, Best) or (isinstance(found, Best) and found.cost <= best.cost):
            best = found
        if isinstance(best, Best):
            shown = best.members if wanted is None else most_like(graph, question, best, wanted)
            yield Chosen(best, shown)
        if (best.optimal if isinstance(best, Best) else best.is_proved) or watch.cancel.is_set():
            break
    if isinstance(best, Refusal):
        yield Chosen(best)


def explain_best_set(
    watch: Watch, scene: Scene, question: Question, best: Best, seconds: float
) -> Iterator[dict[str, Any]]:
    """Yield the other best sets, the proof of the lower bound and the roles, as they are found."""
    graph, quiet = asked_graph(scene, question.kind), Watch(watch.cancel)
    yield from findings(graph, question, best, lambda share: quiet.control(share * seconds))


def each_kind(
    watch: Watch, scene: Scene, seconds: float
) -> Iterator[tuple[str, Kind, Best | Refusal]]:
    """Yield the best set of each kind that the graph can be asked."""
    choices = {"Plain": {}, **kinds.offered(scene, Kind())}
    asked = {name: Kind(**options) for name, options in choices.items()}
    for name, kind in asked.items():
        if kind.distance <= 2 and not watch.cancel.is_set():
            control = Watch(watch.cancel).control(seconds / 4)
            yield (
                name,
                kind,
                best_under(
                    scene, asked_graph(scene, kind), Exploration().question(scene, kind), control
                ),
            )


def each_radius(
    watch: Watch,
    scene: Scene,
    kind: Kind,
    choices: Exploration,
    radii: tuple[float, ...],
    seconds: float,
) -> Iterator[list[tuple[float, Best]]]:
    """Yield the best cost at each radius.

    Radii at which no set exists, or at which the graph is too large for a glance, are left out.
    """
    assert scene.places
    control, found = Watch(watch.cancel).control(seconds), []
    for done, radius in enumerate(radii):
        if done and not control.seconds_left:
            break
        try:
            graph = scene.places.graph(radius, max_edges=MAX_CHARTED_EDGES)
        except GraphError:
            break
        joined = Scene.of(graph, positions=())
        clock = control.share(1 / (len(radii) - done))
        best = best_under(joined, asked_graph(joined, kind), choices.question(joined, kind), clock)
        if isinstance(best, Best):
            found.append((radius, Best((), best.cost, best.lower)))
    yield found
