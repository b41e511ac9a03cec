"""Proofs that can be checked by eye: vertices that share no dominator, or weights on vertices."""

from collections.abc import Hashable
from dataclasses import replace
from fractions import Fraction

import networkx as nx

from domset.control import Control, Stopped
from domset.domination.model import Model
from domset.domination.question import Question
from domset.setcover import packing as engine
from domset.setcover.blas import one_blas_thread


def packing(graph: nx.Graph, *, time_limit: float | None = 60) -> frozenset[Hashable]:
    """Find a largest set of vertices of which no two share a dominator.

    Each needs a member of its own, so no dominating set is smaller; on a tree some is as small.
    At `time_limit` it returns the largest found, which is a packing all the same.

    >>> sorted(packing(nx.path_graph(7)))
    [0, 3, 6]
    """
    return largest_packing(graph, Question(), Control(time_limit))[0]


def largest_packing(
    graph: nx.Graph, question: Question, control: Control
) -> tuple[frozenset[Hashable], bool]:
    """The vertices, and whether no packing is larger. Only reach and `exclude` matter."""
    question = replace(question, kind=replace(question.kind, weight=None))
    if not (model := _loosened(graph, question, control)):
        return frozenset(), not graph
    with one_blas_thread():
        elements, is_proved = engine.largest_packing(model.cover, control)
    return frozenset(model.nodes[element] for element in elements.tolist()), is_proved


def fractional_packing(
    graph: nx.Graph, question: Question, control: Control
) -> dict[Hashable, Fraction]:
    """Positive weights, of which no possible member dominates more than its cost."""
    if not (model := _loosened(graph, question, control)):
        return {}
    with one_blas_thread():
        weights = engine.heaviest_weights(model.cover, control)
    return {model.nodes[e]: weights[e] * model.costs.unit for e in sorted(weights) if weights[e]}


def _loosened(graph: nx.Graph, question: Question, control: Control) -> Model | None:
    """None if there is no vertex, or no time."""
    kind = replace(question.kind, independent=False, connected=False)
    try:
        model = Model.of(graph, Question(kind, exclude=question.exclude), control)
    except Stopped:
        return None
    return model if model.nodes else None
