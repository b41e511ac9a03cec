"""The part that each vertex plays in the smallest sets."""

from collections import deque
from collections.abc import Hashable, Iterable, Iterator
from contextlib import suppress

import networkx as nx
import numpy as np

from domset.control import Control, Stopped
from domset.domination.model import Model
from domset.domination.optima import on_one_thread, solved_components
from domset.domination.question import Kind, Question
from domset.domination.solver import Result
from domset.graphs.objects import GraphLike, as_graph
from domset.setcover.ties.roles import NONE, ROLES, UNKNOWN, decide_roles

SECONDS_BETWEEN_STEPS = 0.4


def roles(
    graph: GraphLike,
    *,
    time_limit: float | None = 60,
    include: Iterable[Hashable] = (),
    exclude: Iterable[Hashable] = (),
    targets: Iterable[Hashable] | None = None,
    total: bool = False,
    independent: bool = False,
    connected: bool = False,
    distance: int = 1,
    weight: str | None = None,
    directed: bool = False,
) -> dict[Hashable, str]:
    """Say of each vertex whether "every" smallest dominating set holds it, "some" do, or "none".

    The graph and the options are as in `solve`. What is not decided within `time_limit` is
    "unknown".

    >>> roles(nx.path_graph(5))
    {0: 'some', 1: 'some', 2: 'none', 3: 'some', 4: 'some'}
    """
    kind = Kind(total, independent, connected, distance, weight, directed)
    question = Question.of(include, exclude, targets, **vars(kind))
    return deque(role_steps(as_graph(graph, directed), question, Control(time_limit)), 1).pop()


def role_steps(
    graph: nx.Graph, question: Question, control: Control, best: Result | None = None
) -> Iterator[dict[Hashable, str]]:
    """Yield every vertex's role again and again, as more roles are decided.

    The last snapshot is complete, unless `control` stopped the run.
    """
    try:
        model = Model.of(graph, question, control)
    except Stopped:
        yield dict.fromkeys(graph, ROLES[UNKNOWN])
        return
    of_sets = np.full(len(model.cover.sets), UNKNOWN)

    def snapshot() -> dict[Hashable, str]:
        of_vertices = np.full(len(model.nodes), NONE)
        of_vertices[model.cover.names] = of_sets
        return dict(zip(model.nodes, map(ROLES.__getitem__, of_vertices.tolist()), strict=True))

    def steps() -> Iterator[dict[Hashable, str]]:
        pause = SECONDS_BETWEEN_STEPS + 2e-6 * len(model.nodes)
        due = control.seconds + pause
        for _ in decide_roles(solved_components(model, control, best), of_sets, control):
            if control.seconds >= due:
                yield snapshot()
                due = control.seconds + pause

    with suppress(Stopped):
        yield from on_one_thread(steps())
    yield snapshot()
