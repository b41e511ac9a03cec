"""All smallest dominating sets, and all minimal ones."""

from collections.abc import Hashable, Iterable, Iterator
from itertools import islice
from typing import TypeVar

import networkx as nx
import numpy as np

from domset.control import Control, Stopped
from domset.domination.auto_model import solve_model
from domset.domination.model import Model
from domset.domination.question import Kind, Question
from domset.domination.solver import Result, timed_out
from domset.graphs.objects import GraphLike, as_graph
from domset.setcover.blas import one_blas_thread
from domset.setcover.linked.search import tightened
from domset.setcover.ties.components import TiedComponents, tied_components
from domset.setcover.ties.listing import cheapest_covers
from domset.setcover.ties.minimal import minimal_covers

Sets = Iterator[frozenset[Hashable]]
T = TypeVar("T")


def minimum_sets(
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
) -> Sets:
    """Iterate over every smallest dominating set, each once; with `weight`, every cheapest.

    The graph and the options are as in `solve`. Sets are found as they are asked for.
    `time_limit` runs from this call; then a `TimeoutError` follows what was found.

    >>> sorted(map(sorted, minimum_sets(nx.path_graph(4))))
    [[0, 2], [0, 3], [1, 2], [1, 3]]
    """
    kind = Kind(total, independent, connected, distance, weight, directed)
    question = Question.of(include, exclude, targets, **vars(kind))
    return smallest_sets(as_graph(graph, directed), question, Control(time_limit))


def minimal_sets(
    graph: GraphLike,
    *,
    time_limit: float | None = 60,
    distance: int = 1,
    targets: Iterable[Hashable] | None = None,
) -> Sets:
    """Iterate over every dominating set from which no vertex can be dropped, each once.

    `distance` and `targets` are as in `solve`. The iterator is lazy and keeps its time limit, as
    that of `minimum_sets` does.

    >>> sorted(map(sorted, minimal_sets(nx.star_graph(3))))
    [[0], [1, 2, 3]]
    """
    control = Control(time_limit)
    model = _model(as_graph(graph), Question.of(distance=distance, targets=targets), control)
    return _until_stopped(map(model.vertices, minimal_covers(model.cover, control)), "minimal")


def smallest_sets(
    graph: nx.Graph, question: Question, control: Control, best: Result | None = None
) -> Sets:
    """Iterate over every smallest set that answers the question.

    If `best` is a proved answer to the same question, it comes first and is not searched for again.
    """
    model = _model(graph, question, control)

    def sets() -> Sets:
        known = [best.vertices] if best and best.optimal else []
        yield from known
        covers = cheapest_covers(solved_components(model, control, best), control)
        yield from map(model.vertices, islice(covers, len(known), None))

    return _until_stopped(sets(), "smallest")


def _model(graph: nx.Graph, question: Question, control: Control) -> Model:
    try:
        return Model.of(graph, question, control)
    except Stopped as stop:
        raise timed_out(stop, "any set was found") from None


def solved_components(model: Model, control: Control, best: Result | None) -> TiedComponents:
    """Solve the model and split its cover into components, in a way that keeps every optimum.

    The optimum is not proved again if `best` has proved it.
    """
    cover = model.cover
    known = model.sets(best.vertices) if best and best.optimal else None
    if known is None:
        cover = solve_model(model, control, seed=0)
        known = cover.names.searchsorted(np.array(control.best, np.intp))
    elif model.links:
        cover = tightened(cover, known, model.links, control)
    if model.is_empty:
        return TiedComponents(known, [], None)
    return tied_components(cover, known, model.links, control)


def on_one_thread(steps: Iterator[T]) -> Iterator[T]:
    """Yield the items of an iterator, holding BLAS to one thread while each is computed.

    The limit is lifted while the caller has the item.
    """
    while True:
        with one_blas_thread():
            try:
                item = next(steps)
            except StopIteration:
                return
        yield item


def _until_stopped(sets: Sets, which: str) -> Sets:
    """Yield the sets, and turn a stop into a `TimeoutError` that says how many were found."""
    count = 0
    try:
        for count, found in enumerate(on_one_thread(sets), 1):  # noqa: B007
            yield found
    except Stopped as stop:
        raise timed_out(stop, f"all {which} sets were found; {count:,} had been") from None
