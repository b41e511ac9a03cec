"""The payments that bound greedy, and the graphs on which greedy does worst."""

from fractions import Fraction

import networkx as nx
import pytest

import domset
from domset.algorithms.payments import harmonic
from domset.graphs.generators.shapes import greedy_worst_case
from domset.trace.recording import Cursor
from tests.recordings import recorded


def test_the_payments_on_show_add_up_to_the_picks_and_stay_within_the_bound():
    is_tight = False
    for seed in range(60):
        graph = nx.gnp_random_graph(8 + seed % 14, 0.22, seed=seed)
        run = recorded(graph, "greedy")
        cursor = Cursor(run)
        cursor.move_to(len(run.steps) - 1)
        paid = {vertex: Fraction(cells.texts[0]) for vertex, cells in cursor.cells.items()}
        assert sum(paid.values()) == sum(step.kind == "greedy" for step in run.steps)
        for vertex in graph:
            around = [paid[near] for near in (vertex, *graph[vertex]) if near in paid]
            limit = sum(Fraction(1, term) for term in range(1, len(around) + 1))
            assert sum(around) <= limit
            is_tight |= len(around) > 1 and sum(around) == limit
        gamma, most = domset.solve(graph).size, max(degree for _, degree in graph.degree)
        assert run.result.size <= harmonic(most + 1) * gamma
        assert run.steps[-1].text.startswith(f"γ = {gamma}, and greedy took {run.result.size}.")
    assert is_tight


@pytest.mark.parametrize("blocks", range(2, 9))
def test_greedy_takes_a_hub_for_each_block_where_two_vertices_do(blocks):
    graph = greedy_worst_case(blocks)
    assert nx.is_dominating_set(graph, ["T", "B"])
    assert max(degree for _, degree in graph.degree) < len(graph) - 1
    assert domset.solve(graph, "greedy").size == blocks
