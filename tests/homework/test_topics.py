import json
import os
import random

import pytest

from domset.homework.answers import judged
from domset.homework.key import Key
from tests.homework import brute_force
from tests.homework.made import EVERY_TOPIC, homework, key_document

# More seeds make a longer check: DOMSET_HOMEWORK_SEEDS=40 takes a few minutes.
SEEDS = int(os.environ.get("DOMSET_HOMEWORK_SEEDS", "1"))
VARIANTS = {1: 5, 2: 3, 3: 1}


def stored(topic, level):
    """Yield each stored question with the exercise that marking builds from it."""
    for seed in range(SEEDS):
        document = key_document((topic,), VARIANTS[level], seed, level)
        key = Key(json.dumps(document).encode())
        for variant in document["variants"]:
            yield variant["questions"][0], key.exercises(variant["variant"])[0]


def changed(value, names, draw, is_ordered):
    """A near miss: one entry of an answer is replaced, dropped, added or moved."""
    if isinstance(value, dict):
        part = draw.choice(list(value))
        return value | {part: changed(value[part], names, draw, part in ("added", "sizes"))}
    if not isinstance(value, list):
        return draw.choice([*range(8), "∞"])
    pool = names if isinstance(value[0], str) else range(1, 8)
    other, place = list(value), draw.randrange(len(value))
    other[place : place + draw.randint(0, 1)] = draw.sample(pool, draw.randint(0, 1))
    if draw.random() < 0.2:
        draw.shuffle(other)
    return other if is_ordered else sorted(set(other))


@pytest.mark.parametrize("level", [1, 2, 3])
@pytest.mark.parametrize("topic", EVERY_TOPIC)
def test_exactly_the_right_answers_get_full_marks(topic, level):
    draw = random.Random(level)
    for question, exercise in stored(topic, level):
        right = brute_force.right_answers(question)
        assert question["answer"] in right
        for answer in draw.sample(right, min(40, len(right))):
            assert judged(exercise, answer).mark == 1
        for _ in range(60):
            answer = changed(draw.choice(right), question["vertices"], draw, topic == "greedy")
            verdict = judged(exercise, answer)
            assert (verdict.mark == 1) == (answer in right), (answer, verdict.sentence)
            assert 0 <= verdict.mark <= 1
            assert verdict.sentence.endswith(".")


@pytest.mark.parametrize("level", [1, 2, 3])
def test_greedy_fails_however_its_ties_fall_where_a_smallest_set_is_asked_for(level):
    for question, _ in stored("smallest", level):
        runs = brute_force.greedy_runs(brute_force.graph_of(question))
        assert min(map(len, runs)) > len(question["answer"])


@pytest.mark.parametrize("level", [1, 2, 3])
def test_no_plain_smallest_set_will_do_for_another_kind(level):
    for question, _ in stored("kinds", level):
        assert brute_force.gamma(brute_force.graph_of(question)) < len(question["answer"])


def test_a_set_earns_half_with_one_vertex_too_many_and_names_what_it_misses():
    for question, exercise in stored("smallest", 1):
        graph, best = brute_force.graph_of(question), question["answer"]
        spare = sorted(set(graph) - set(best))
        marks = [judged(exercise, best + spare[:count]).mark for count in range(4)]
        assert marks == [1, 0.5, 0, 0]
        verdict = judged(exercise, best[1:])
        missed = sorted(set(graph) - brute_force.reach(graph, best[1:]))
        assert verdict.mark == 0
        assert verdict.sentence.endswith("not dominated.")
        assert [word.strip(",") for word in verdict.sentence.split() if word.isupper()] == missed
        states = dict(zip(graph, verdict.picture.states, strict=True))
        assert [vertex for vertex in graph if states[vertex] == "open"] == missed


def test_the_other_part_marks_follow_their_rules():
    for question, exercise in stored("minimal", 1):
        best = brute_force.smallest_dominating(brute_force.graph_of(question))[0]
        assert judged(exercise, best).mark == 0.5
        assert judged(exercise, question["vertices"]).mark == 0
    for question, exercise in stored("proof", 1):
        assert [judged(exercise, question["answer"][n:]).mark for n in (1, 2)] == [0.5, 0]
    for question, exercise in stored("greedy", 1):
        picks = question["answer"]
        assert judged(exercise, picks[:3]).mark == 0.75
        assert judged(exercise, [*picks, picks[0]]).mark == 0.8
        assert judged(exercise, [picks[0], picks[0], *picks[2:]]).mark == 0.25
    for question, exercise in stored("bounds", 1):
        assert judged(exercise, question["answer"] | {"radius": 9, "lower": None}).mark == 0.6
    for question, exercise in stored("dbs", 1):
        assert judged(exercise, question["answer"] | {"added": []}).mark == 0.67


def test_an_answer_counts_as_people_type_it():
    (smallest, gamma), (question, number) = (
        homework().variants[0],
        key_document()["variants"][0]["questions"],
    )
    letters = question["answer"]
    for typed in "".join(letters).lower(), "{" + ", ".join(letters) + "}", letters[::-1] + letters:
        assert judged(smallest, typed).mark == 1
    assert judged(smallest, [chr(ord(letter) + 0xFEE0) for letter in letters]).mark == 1  # wide
    assert judged(smallest, f"S = {' -> '.join(letters[1:])} AND {letters[0]}").mark == 1
    for typed in f"γ={number['answer']}", f" {number['answer']} ", float(number["answer"]):
        assert judged(gamma, typed).mark == 1


@pytest.mark.parametrize(
    "answer", [None, "", [], {}, True, [[["A"]], {"a": 1}], 1e400, "9" * 5000, "<b>"]
)
def test_nonsense_earns_nothing_and_gets_a_short_sentence(answer):
    for exercise in homework(EVERY_TOPIC, 1).variants[0]:
        verdict = judged(exercise, answer)
        assert verdict.mark == 0
        assert 0 < len(verdict.sentence) < 300


@pytest.mark.parametrize("level", [1, 2, 3])
def test_binary_search_goes_down_as_well_as_up(level):
    runs = [variant[0].key[0] for variant in homework(("bds",), 20, 1, level).variants]
    assert 3 <= sum(list(sizes) == sorted(sizes) for sizes in runs) <= 17
