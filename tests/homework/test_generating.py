import hashlib
import json
from collections import Counter
from itertools import combinations, islice
from pathlib import Path

import networkx as nx
import pytest

from domset.homework import generating
from domset.homework.answers import key_as_json
from domset.homework.generating import Order, exercises
from domset.homework.practice import Address, exercise_at, practice_data
from domset.teaching.puzzles import random_puzzle, seed_at
from tests.homework.made import EVERY_TOPIC, homework, key_document

FIXTURES = Path(__file__).parents[1] / "fixtures"


def side(a, b, c):
    turn = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])
    return 0 if abs(turn) < 1e-6 else 1 if turn > 0 else -1


@pytest.mark.parametrize("topic", EVERY_TOPIC)
def test_variants_are_different_tidy_graphs_of_one_size(topic):
    made = [variant[0] for variant in homework((topic,), 12, 3).variants]
    diagrams = [exercise.diagram for exercise in made]
    assert not any(nx.is_isomorphic(a.graph, b.graph) for a, b in combinations(diagrams, 2))
    for count in [len(d.names) for d in diagrams], [len(d.edges) for d in diagrams]:
        assert max(count) - min(count) <= 3
    for diagram in diagrams:
        assert nx.is_connected(diagram.graph)
        assert all(len(name) == 1 and name.isalpha() for name in diagram.names)
        assert len(set(diagram.points)) == len(diagram.names)
        lines = [[diagram.points[end] for end in edge] for edge in diagram.edges]
        for (a, b), (c, d) in combinations(lines, 2):
            assert not (side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0)
    if any(part.form == "number" for part in made[0].parts):
        numbers = Counter(
            tuple(v for part, v in zip(e.parts, e.key, strict=True) if "number" in part.form)
            for e in made
        )
        assert max(numbers.values()) <= 7


def test_a_seed_gives_the_homework_that_it_gave_in_version_1():
    stored = json.loads((FIXTURES / "version1.homework-key.json").read_bytes())
    fresh = key_document(EVERY_TOPIC, 2, stored["seed"], stored["level"])
    for document in stored, fresh:
        for variant in document["variants"]:
            for question in variant["questions"]:
                del question["text"]  # the wording may change
    assert fresh == stored


def test_practice_addresses_open_the_questions_that_they_did_in_version_1():
    for line in (FIXTURES / "version1.practice.txt").read_text().splitlines():
        address, digest = line.split()
        exercise = exercise_at(Address.read(address))
        told = json.dumps([exercise.diagram.edges, exercise.given])
        assert hashlib.sha256(told.encode()).hexdigest()[:12] == digest


def test_more_variants_extend_a_homework_and_another_seed_replaces_it():
    few, more, other = key_document(variants=2), key_document(variants=3), key_document(seed=2)
    assert few["variants"] == more["variants"][:2]
    assert few["homework"] == more["homework"] != other["homework"]


def test_a_topic_given_twice_gets_two_graphs():
    first, second = homework(("gamma", "gamma"), 1).variants[0]
    assert not nx.is_isomorphic(first.diagram.graph, second.diagram.graph)


def test_running_out_of_graphs_is_said(monkeypatch):
    monkeypatch.setattr(generating, "PATIENCE", 1)
    with pytest.raises(ValueError, match="'smallest' ran out of different graphs"):
        list(islice(exercises("smallest", 1, 0), 50))


@pytest.mark.parametrize(
    ("order", "cause"),
    [
        ({"topics": ("greed",)}, "no topic 'greed'. The topics are smallest, "),
        ({"topics": ()}, "from 1 to 12 topics"),
        ({"variants": 0}, "from 1 to 200, not 0"),
        ({"level": 4}, "1, 2 or 3"),
        ({"title": "x" * 81}, "80 letters"),
    ],
)
def test_an_impossible_order_names_its_cause(order, cause):
    with pytest.raises(ValueError, match=cause):
        Order(**order)


@pytest.mark.parametrize("topic", EVERY_TOPIC)
def test_practice_marks_only_an_answer_to_the_question_on_show(topic):
    address = f"1.{topic}.1.7"
    answer = key_as_json(exercise_at(Address.read(address)))
    data = json.loads(
        json.dumps(practice_data(address, {"address": address, "answer": answer}), allow_nan=False)
    )
    assert data["verdict"]["mark"] == 1
    assert len(set(data["hints"])) == 2
    assert (
        practice_data(address, {"address": f"1.{topic}.1.8", "answer": answer})["verdict"] is None
    )


@pytest.mark.parametrize(
    "address", ["", "1.smallest.1", "1.nothing.1.1", "1.tree.4.1", "2.tree.1.1"]
)
def test_a_bad_practice_address_is_explained(address):
    with pytest.raises(ValueError, match="practice question"):
        practice_data(address)


def test_a_random_puzzles_address_opens_the_map_that_it_did_in_version_1():
    graph = random_puzzle(seed_at("1.42"))
    assert (graph.size(), sum(u * v for u, v in graph.edges)) == (32, 4040)
    assert seed_at("2.42") is seed_at("1.") is None
