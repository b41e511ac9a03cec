"""All smallest dominating sets, and all minimal ones."""

from collections.abc import Hashable, Iterator
from itertools import islice
from typing import Any, TypeVar

import networkx as nx
import numpy as np

from domset.control import Control, Stopped
from domset.domination.auto_model import solve_model
from domset.domination.model import Model
from domset.domination.question import Question
from domset.domination.solver import Result, timed_out
from domset.setcover.blas import one_blas_thread
from domset.setcover.linked.search import tightened
from domset.setcover.ties.components import TiedComponents, tied_components
from domset.setcover.ties.listing import cheapest_covers
from domset.setcover.ties.minimal import minimal_covers

Sets = Iterator[frozenset[Hashable]]
T = TypeVar("T")


def minimum_sets(graph: nx.Graph, *, time_limit: float | None = 60, **question: Any) -> Sets:
    """Iterate over every smallest dominating set, each once; with `weight`, every cheapest.

    `question` is `include`, `exclude` and the kinds, as in `solve`. Sets are found as they are
    asked for. `time_limit` runs from this call; then a `TimeoutError` follows what was found.

    >>> sorted(map(sorted, minimum_sets(nx.path_graph(4))))
    [[0, 2], [0, 3], [1, 2], [1, 3]]
    """
    return smallest_sets(graph, Question.of(**question), Control(time_limit))


def minimal_sets(graph: nx.Graph, *, time_limit: float | None = 60) -> Sets:
    """Iterate over every dominating set from which no vertex can be dropped, each once.

    It is lazy and keeps its time limit, as `minimum_sets` does.

    >>> sorted(map(sorted, minimal_sets(nx.star_graph(3))))
    [[0], [1, 2, 3]]
    """
    control = Control(time_limit)
    model = Model.of(graph, Question(), control)
    return _until_stopped(map(model.vertices, minimal_covers(model.cover, control)), "minimal")


def smallest_sets(
    graph: nx.Graph, question: Question, control: Control, best: Result | None = None
) -> Sets:
    """`best`, a proved answer to the same question, is not found again, and comes first."""
    try:
        model = Model.of(graph, question, control)
    except Stopped as stop:
        raise timed_out(stop, "any set was found") from None

    def sets() -> Sets:
        known = [best.vertices] if best and best.optimal else []
        yield from known
        covers = cheapest_covers(solved_components(model, control, best), control)
        yield from map(model.vertices, islice(covers, len(known), None))

    return _until_stopped(sets(), "smallest")


def solved_components(model: Model, control: Control, best: Result | None) -> TiedComponents:
    """Prove the optimum, unless `best` has, and split the cover so that all optima survive."""
    cover = model.cover
    known = model.sets(best.vertices) if best and best.optimal else None
    if known is None:
        cover = solve_model(model, control, seed=0)
        known = cover.names.searchsorted(np.array(control.best, np.int64))
    elif model.links:
        cover = tightened(cover, known, model.links, control)
    if not model.nodes:
        return TiedComponents(known, [], None)
    return tied_components(cover, known, model.links, control)


def on_one_thread(steps: Iterator[T]) -> Iterator[T]:
    """BLAS is held to one thread for each step, and not while the caller has the item."""
    while True:
        with one_blas_thread():
            try:
                item = next(steps)
            except StopIteration:
                return
        yield item


def _until_stopped(sets: Sets, which: str) -> Sets:
    count = 0
    try:
        for count, found in enumerate(on_one_thread(sets), 1):  # noqa: B007
            yield found
    except Stopped as stop:
        raise timed_out(stop, f"all {which} sets were found; {count:,} had been") from None
