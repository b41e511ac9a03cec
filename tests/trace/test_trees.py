"""The two recorded runs on trees."""

import re

import networkx as nx
import pytest

import domset
from domset.limits import MAX_RECORDED_STEPS
from domset.samples import samples
from tests.recordings import recorded, sets_shown

TREES = [nx.random_labeled_tree(order, seed=order) for order in range(2, 30)]


@pytest.mark.parametrize("method", ["tree", "tree_rule"])
def test_a_run_ends_in_a_smallest_set_with_the_root_on_top(method):
    for tree in TREES:
        run = recorded(tree, method)
        *_, (last, members) = sets_shown(run.steps)
        assert nx.is_dominating_set(tree, members)
        assert last.text.startswith(f"γ = {domset.solve(tree).size}.")
        heights = [y for _, y in run.scene.positions]
        assert heights.index(max(heights)) in nx.center(tree)
        assert len(set(run.scene.positions)) == len(tree)


def test_each_sum_in_a_sentence_is_right_and_is_the_value_on_show():
    run, sums = domset.record(samples()["Family tree"].graph(), "tree", weight="cost"), 0
    for step in run.steps:
        if found := re.search(r": ([\d∞ +]+) = ([\d∞]+)\.$", step.text):
            terms, total = (part.replace("∞", "inf") for part in found.groups())
            assert sum(map(float, terms.split("+"))) == float(total)
            row, column = step.table.picked[0]
            assert step.table.rows[row][column] == found[2]
            sums += 1
    assert sums > 8
    assert run.result.cost == domset.solve(samples()["Family tree"].graph(), weight="cost").cost


def test_pins_and_bans_are_followed():
    run = domset.record(nx.path_graph("abcdef"), "tree", include=["a"], exclude=["e"])
    assert "a" in run.result.vertices and "e" not in run.result.vertices
    assert "The least size with your pins and bans is 3." in run.steps[-1].text


@pytest.mark.parametrize("method", ["tree", "tree_rule"])
def test_a_large_tree_stays_within_the_limit_on_steps(method):
    run = recorded(nx.path_graph(9000), method)
    assert run.result.size == 3000 and len(run.steps) <= MAX_RECORDED_STEPS
