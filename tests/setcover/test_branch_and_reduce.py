import random
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from domset import solve
from domset.algorithms.problem import Problem
from domset.control import Control
from domset.setcover.exact.branch_and_reduce import BranchAndReduce
from domset.setcover.exact.matching import maximum_matching
from domset.setcover.instance import SetCover
from domset.setcover.reduce import rules
from domset.setcover.rows import Rows
from tests.known import random_graphs

# For each rule, a family on which no earlier rule fits.
FIRST_TO_FIT = {
    1: [{0, 1}, {1, 2}, {2, 3}, {1, 3}],
    2: [{0, 1, 2}, {0, 1}, {2, 3}, {3, 0}, {3, 1}],
    3: [{0, 1, 2}, {0, 1, 3}, {2, 3}],
    4: [{0, 1}, {1, 2}, {2, 0}],
    5: [{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 0}],
    6: [set(edge) for edge in nx.petersen_graph().edges],
    7: [{i, (i + 1) % 7, (i + 3) % 7} for i in range(7)],
}


def set_cover(sets):
    def rows(lists):
        return Rows.of(np.array([len(row) for row in lists]), np.concatenate(lists))

    elements = range(1 + max(map(max, sets)))
    holders = [[i for i, members in enumerate(sets) if e in members] for e in elements]
    return SetCover(rows([sorted(s) for s in sets]), rows(holders), np.arange(len(sets)))


def checked_run(sets):
    """Compare with brute force, and return how often each rule fired."""
    everything, found = set().union(*sets), []
    search = BranchAndReduce(set_cover(sets), Control())
    least = search.run(0, len(sets) + 1, found.append)
    assert len(found[-1]) == least
    assert all(set().union(*(sets[i] for i in cover)) == everything for cover in found)
    assert all(set().union(*some) != everything for some in combinations(sets, least - 1))
    return search.family.fired


@pytest.mark.parametrize("rule", FIRST_TO_FIT)
def test_each_rule_fires_first_where_it_fits_and_keeps_the_optimum(rule):
    assert next(iter(checked_run(FIRST_TO_FIT[rule]))) == rule


def test_the_rules_are_sound_together():
    rng, fired = random.Random(0), set()
    for _ in range(500):
        count = rng.randint(5, 13)
        sets = [set() for _ in range(count)]
        for element in range(rng.randint(4, 13)):
            for holder in rng.sample(sets, rng.choice([2, 2, 3, 3, 4])):
                holder.add(element)
        fired |= set(checked_run([members for members in sets if members]))
    for seed in range(5):
        edges = nx.random_regular_graph(3, 10, seed=seed).edges
        fired |= set(checked_run([{0, 3, 6}, *map(set, edges)]))
    assert fired == set(range(1, 8))


def test_the_matching_is_maximum():
    for graph in random_graphs(150, (4, 40)):
        mates = maximum_matching(graph.adj, Control())
        assert all(mates[mate] == v and graph.has_edge(v, mate) for v, mate in mates.items())
        assert len(mates) == 2 * len(nx.max_weight_matching(graph))


def test_the_work_is_counted_by_rule():
    stats = solve(nx.grid_2d_graph(5, 5), "msc").stats
    assert stats["branches"] == stats["rule_7"] > 0


@pytest.mark.parametrize("product_order", [0, 1000])
def test_screening_hides_nothing_from_the_reductions(product_order, monkeypatch):
    monkeypatch.setattr(rules, "SCREENED_ENTRIES", 0)
    monkeypatch.setattr(rules, "MAX_PRODUCT_ORDER", product_order)
    for radius in 0.1, 0.15, 0.25:
        cover = Problem.of(nx.random_geometric_graph(150, radius, seed=1)).remaining_cover()
        rest = rules.reduced(cover, Control()).rest
        assert (rest.holders.lengths > 1).all()
        for rows in rest.sets.lists(), rest.holders.lists():
            assert not any(a <= b or b <= a for a, b in combinations(map(set, rows), 2))
