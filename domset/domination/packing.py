"""Proofs that can be checked by eye: vertices that share no dominator, or weights on vertices."""

from collections.abc import Hashable
from dataclasses import replace
from fractions import Fraction
from itertools import compress

import networkx as nx
import numpy as np

from domset.control import Control, Stopped
from domset.domination.model import Model
from domset.domination.question import Question
from domset.graphs.objects import GraphLike, as_graph
from domset.setcover import packing as engine
from domset.setcover.blas import one_blas_thread
from domset.setcover.instance import SetCover


def packing(graph: GraphLike, *, time_limit: float | None = 60) -> frozenset[Hashable]:
    """Find a largest set of vertices of which no two share a dominator.

    Each needs a member of its own, so no dominating set is smaller; on a tree some is as small.
    At `time_limit` it returns the largest found, which is a packing all the same.

    >>> sorted(packing(nx.path_graph(7)))
    [0, 3, 6]
    """
    return largest_packing(as_graph(graph), Question(), Control(time_limit))[0]


def largest_packing(
    graph: nx.Graph, question: Question, control: Control
) -> tuple[frozenset[Hashable], bool]:
    """Find a largest set of targets of which no two share a dominator; say whether it is proved.

    Targets that an included vertex dominates are left out.
    """
    question = replace(question, kind=replace(question.kind, weight=None))
    if not (model := _loosened(graph, question, control)):
        return frozenset(), not graph or question.targets == frozenset()
    cover, nodes = _left_open(model, question)
    if not nodes:
        return frozenset(), True
    with one_blas_thread():
        elements, is_proved = engine.largest_packing(cover, control)
    return frozenset(nodes[element] for element in elements.tolist()), is_proved


def fractional_packing(
    graph: nx.Graph, question: Question, control: Control
) -> dict[Hashable, Fraction]:
    """Return weights on the targets whose sum is a lower bound on the cost of any answer.

    No possible member dominates more weight than it costs. The included vertices dominate no
    weight, so their own cost comes on top.
    """
    if not (model := _loosened(graph, question, control)):
        return {}
    cover, nodes = _left_open(model, question)
    if not nodes:
        return {}
    with one_blas_thread():
        weights = engine.heaviest_weights(cover, control)
    return {nodes[e]: weights[e] * model.costs.unit for e in sorted(weights) if weights[e]}


def _left_open(model: Model, question: Question) -> tuple[SetCover, list[Hashable]]:
    """Return the cover of the targets that no included vertex dominates, and those targets."""
    if not question.include:
        return model.cover, model.targets
    cover, is_open = model.cover, np.ones(len(model.targets), bool)
    is_open[cover.sets.take(model.sets(frozenset(question.include))).members] = False
    nodes = list(compress(model.targets, is_open.tolist()))
    return cover.restricted(np.ones(len(cover.sets), bool), is_open) if nodes else cover, nodes


def _loosened(graph: nx.Graph, question: Question, control: Control) -> Model | None:
    """Build the question's model without independence, connection or included vertices.

    The result is None if there is nothing to dominate, or no time.
    """
    kind = replace(question.kind, independent=False, connected=False)
    try:
        model = Model.of(graph, replace(question, kind=kind, include=frozenset()), control)
    except Stopped:
        return None
    return None if model.is_empty else model
