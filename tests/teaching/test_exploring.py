import random
from fractions import Fraction
from itertools import combinations

import networkx as nx
import pytest

from domset.control import Control
from domset.domination.question import Kind, Question
from domset.scene import Scene
from domset.teaching import findings
from domset.teaching.exploring import Refusal, asked_graph, best_under, most_like
from domset.teaching.surroundings import best_match, dominators, surroundings
from tests.known import random_graphs


def asked(graph, question):
    scene = Scene.of(graph)
    numbered = asked_graph(scene, question.kind)
    return numbered, best_under(scene, numbered, question, Control())


def found(graph, question=Question()):  # noqa: B008
    numbered, best = asked(graph, question)
    parts = findings.findings(numbered, question, best, lambda share: Control())
    return best, {key: value for part in parts for key, value in part.items()}


def best_sets(graph, question):
    for size in range(len(graph) + 1):
        sets = [
            members
            for members in map(frozenset, combinations(graph, size))
            if question.include <= members
            and not members & question.exclude
            and nx.is_dominating_set(graph, members)
        ]
        if sets:
            return set(sets)
    return set()


@pytest.mark.parametrize("listed", [1000, 2])
def test_the_sets_roles_and_proof_on_show_equal_brute_force(listed, monkeypatch):
    monkeypatch.setattr(findings, "MAX_LISTED_SETS", listed)
    draw, proofs = random.Random(1), set()
    # On two rings even the weights fall short, which is rare in small random graphs.
    rings = [nx.disjoint_union(nx.cycle_graph(4), nx.cycle_graph(n)) for n in (4, 5, 7, 8)]
    # With a triangle on each edge of K₄, packing and weights both give 2, but 3 are needed.
    spiked = nx.complete_graph(4)
    spiked.add_edges_from((4 + at, v) for at, e in enumerate(combinations(range(4), 2)) for v in e)
    for graph in [*random_graphs(40, (6, 11), seed=3), *rings, *[spiked] * 4]:
        pin, ban = draw.sample(list(graph), 2)
        question = draw.choice([Question(), Question(Kind(), {pin}, {ban})])
        if not (sets := best_sets(graph, question)):
            assert isinstance(asked(graph, question)[1], Refusal)
            continue
        best, shown = found(graph, question)
        leaves = {frozenset(best.members) ^ set(change) for change in shown["sets"]["changes"]}
        assert leaves <= sets and len(leaves) == min(listed, len(sets))
        assert shown["sets"]["ending"] == ("more" if len(sets) > listed else "all")
        counts = [sum(vertex in members for members in sets) for vertex in graph]
        assert shown["roles"] == "".join({0: "n", len(sets): "e"}.get(c, "s") for c in counts)
        proof = shown["proof"]
        weights = dict.fromkeys(proof.get("packing", ()), 1)
        weights |= {vertex: weight for vertex, _, weight in proof.get("weights", ())}
        for member in set(graph) - question.exclude:
            assert sum(weights.get(v, 0) for v in {member, *graph[member]}) < 1 + 1e-9
        assert not any(weights.keys() & {pin, *graph[pin]} for pin in question.include)
        falls_short = sum(weights.values()) + len(question.include) < best.cost - 1 + 1e-9
        assert falls_short == ("the search did the rest" in proof["text"])
        proofs.add(("packing" in proof, falls_short))
    assert proofs == {(True, False), (True, True), (False, False), (False, True)}


def test_on_a_tree_the_pins_and_a_packing_prove_the_best_set():
    for seed in range(25):
        tree = nx.random_labeled_tree(11, seed=seed)
        question = Question(include=frozenset(random.Random(seed).sample(range(11), 1 + seed % 4)))
        size, proof = len(min(best_sets(tree, question))), found(tree, question)[1]["proof"]
        assert len(proof["packing"]) + len(question.include) == size
        assert f"at least {size} members" in proof["text"] or not proof["packing"]


def test_a_pin_changes_only_what_it_must():
    rings = nx.disjoint_union_all([nx.cycle_graph(6)] * 5)
    before = tuple(6 * ring + at for ring in range(5) for at in (ring % 3, ring % 3 + 3))
    question = Question(include={1})
    graph, best = asked(rings, question)
    assert set(most_like(graph, question, best, before)) ^ set(before) == {0, 3, 1, 4}


def test_a_pin_that_costs_a_vertex_only_adds_it():
    dearer = 0
    for graph in random_graphs(30, (8, 14), seed=5):
        numbered, free = asked(graph, Question())
        for question in (Question(include=frozenset({pin})) for pin in graph):
            if (best := asked(graph, question)[1]).cost > free.cost:
                shown = most_like(numbered, question, best, free.members)
                assert set(shown) == {*free.members, *question.include}
                dearer += 1
    assert dearer > 50


def test_a_set_from_a_link_is_shown_only_if_it_is_a_best_one():
    draw = random.Random(0)
    for graph in random_graphs(40, (6, 10), seed=4):
        (numbered, best), sets = asked(graph, Question()), best_sets(graph, Question())
        claimed = tuple(draw.sample(list(graph), len(best.members)))
        assert frozenset(most_like(numbered, Question(), best, claimed)) in sets
        true = tuple(sorted(draw.choice(sorted(sets, key=sorted))))
        assert most_like(numbered, Question(), best, true) == true


def test_a_refusal_gives_the_name_that_is_drawn():
    graph = nx.path_graph(3)
    graph.nodes[0]["label"] = "excluded 2"
    refusal = asked(graph, Question(exclude={0, 1}))[1]
    assert "vertex ‹excluded 2› and all its neighbours are banned" in refusal.text
    assert refusal.vertices == (0,)


def test_costs_are_proved_by_weights():
    graph = nx.path_graph(3)
    nx.set_node_attributes(graph, {0: 0.5, 1: 4, 2: 0.25}, "cost")
    best, shown = found(graph, Question(Kind(weight="cost")))
    assert best.cost == 0.75 == sum(Fraction(text) for _, text, _ in shown["proof"]["weights"])
    assert shown["proof"]["text"].endswith("costs at least 0.75.")
    for pins, cost in (({0}, 0.75), ({1}, 4), ({1, 2}, 4.25)):
        text = found(graph, Question(Kind(weight="cost"), frozenset(pins)))[1]["proof"]["text"]
        assert text.endswith(f"costs at least {cost}.")


@pytest.mark.parametrize("others", [1 / 3, 2 / 3])
def test_the_pins_cost_in_the_proof_what_they_cost_in_the_solver(others):
    graph = nx.path_graph(9)
    nx.set_node_attributes(graph, {v: 1 / 3 if v % 3 == 1 else others for v in graph}, "cost")
    shown = found(graph, Question(Kind(weight="cost"), frozenset({1, 4})))[1]
    assert shown["proof"]["text"].endswith("costs at least 1.")


def test_a_search_prefers_the_name_itself_and_shows_what_is_near():
    names = ("Nørre Åby", "120", "12", "Aby", "Abyss")
    assert [best_match(names, text) for text in ("12", "norre", "ÅBY", "x")] == [2, 0, 3, None]
    part, numbers = surroundings(Scene.of(nx.path_graph(9)), 4, frozenset())
    assert (sorted(numbers), part.problem.edge_count, part.names[0]) == ([2, 3, 4, 5, 6], 4, "4")


@pytest.mark.parametrize("directed", [False, True])
@pytest.mark.parametrize("distance", [1, 2, 40])
def test_the_possible_dominators_are_those_with_a_short_path(directed, distance):
    graph = nx.gnm_random_graph(25, 35, seed=distance, directed=True)
    scene = Scene.of(graph.to_undirected(), arcs=list(graph.edges))
    paths = graph if directed else graph.to_undirected()
    for centre in graph:
        lengths = nx.shortest_path_length(paths, target=centre)
        near = sorted(vertex for vertex, length in lengths.items() if 0 < length <= distance)
        assert dominators(scene, centre, Kind(distance=distance, directed=directed)) == near
