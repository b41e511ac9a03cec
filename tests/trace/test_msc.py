"""The recorded run of branch and reduce, held against the graph and against brute force."""

import random
from collections import Counter
from itertools import combinations

import networkx as nx
import pytest

import domset
from domset.limits import MAX_RECORDED_STEPS
from domset.samples import samples


def sample(title):
    return nx.convert_node_labels_to_integers(samples()[title].graph())


def badged(step, badge):
    return [vertex for vertex, own in step.marks.badges if own == badge]


def pictures(steps):
    """Each step, with the set and the looks before it."""
    members, looks = set(), {}
    for step in steps:
        yield step, members, looks
        members = members - set(step.removed) | set(step.added)
        changes = step.marks.states if step.marks else ()
        assert all(looks.get(vertex) == old for vertex, old, _ in changes)
        looks = looks | {vertex: new for vertex, _, new in changes}


def test_a_recorded_run_ends_at_brute_forces_gamma():
    draw, searched = random.Random(1), 0
    for seed in range(60):
        graph = nx.gnp_random_graph(draw.randint(5, 13), draw.uniform(0.15, 0.4), seed=seed)
        trace = domset.record(graph, "msc")
        size = trace.result.size
        assert trace.result.optimal and nx.is_dominating_set(graph, trace.result.vertices)
        assert not any(nx.is_dominating_set(graph, s) for s in combinations(graph, size - 1))
        searched += any(step.kind == "cover" for step in trace.steps)
    assert searched > 15


def test_every_rule_fires_on_a_sample_and_is_one_step_each_time():
    trace = domset.record(sample("Seven rules"), "msc")
    told = Counter(step.kind for step in trace.steps if step.kind.startswith("rule_"))
    assert sorted(told) == [f"rule_{rule}" for rule in range(1, 8)]
    stats = domset.solve(sample("Seven rules"), "msc").stats
    assert told == {name: count for name, count in stats.items() if name.startswith("rule_")}


@pytest.mark.parametrize("title", ["Seven rules", "5×5 grid", "Snowflake", "Old town"])
def test_each_rule_holds_of_the_picture_that_precedes_it(title):
    graph, checked = sample(title), 0
    closed = {vertex: {vertex, *graph[vertex]} for vertex in graph}
    for step, members, looks in pictures(domset.record(graph, "msc").steps):
        if step.kind in ("found", "no_better"):
            assert not step.missing
        if not step.kind.startswith("rule_") or "folded" in looks.values():
            continue
        left = set(graph).difference(*(closed[member] for member in members))
        left -= {vertex for vertex, look in looks.items() if look in ("waived", "out")}
        if any(owner in members for shade in step.marks.shades for _, owner in shade):
            continue
        out = {vertex for vertex, look in looks.items() if look in ("out", "needy")}
        sets = {vertex: closed[vertex] & left for vertex in set(graph) - out - members}
        shaded = [{element for element, _ in shade} for shade in step.marks.shades]
        within = set(badged(step, "about")) if step.kind == "rule_3" else left
        assert shaded == [sets[shade[0][1]] & within for shade in step.marks.shades]
        holders = [{v for v in sets if element in sets[v]} for element in badged(step, "about")]
        answers = None
        if step.kind == "rule_1":
            answers = holders[0]
            assert answers == set(step.fresh)
        elif step.kind == "rule_2":
            answers = {v for v in sets if shaded[0] <= sets[v]} - set(badged(step, "struck"))
            assert shaded[0] <= shaded[1]
        elif step.kind == "rule_3":
            assert holders[0] <= holders[1]
        elif step.kind == "rule_7":
            answers = {v for v in sets if len(sets[v]) == max(map(len, sets.values()))}
            assert answers >= set(step.fresh)
        assert not step.question or set(step.question.answers) == answers
        checked += 1
    assert checked > 10


def test_a_long_search_says_what_it_skips_and_still_ends_at_gamma():
    trace = domset.record(nx.grid_2d_graph(7, 7), "msc")
    assert sum(step.kind == "skip" for step in trace.steps) == 1
    assert len(trace.steps) <= MAX_RECORDED_STEPS
    assert trace.steps[-1].text.startswith("γ = 12.")
    assert f"({trace.result.stats['branches']:,} in all)" in trace.steps[-1].text
