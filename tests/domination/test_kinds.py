"""Every kind and every question against brute force, by every method."""

import math
from functools import cache

import pytest

from domset import minimum_sets, roles, solve
from domset.control import Control
from domset.domination.optima import smallest_sets
from domset.domination.question import NoSuchSet, Question
from domset.setcover.ties import finders
from tests.known import cheapest_sets, random_questions


@cache
def cases():
    questions = [*random_questions(2, (1, 6)), *random_questions(4, (7, 11), seed=1)]
    return [(graph, asked, *cheapest_sets(graph, **asked)) for graph, asked in questions]


def roles_among(graph, sets):
    counts = {node: sum(node in found for found in sets) for node in graph}
    return {v: {0: "none", len(sets): "every"}.get(count, "some") for v, count in counts.items()}


def test_solve_equals_brute_force():
    for graph, asked, cost, sets in cases():
        if not sets:
            with pytest.raises(NoSuchSet, match=r"^No .*dominating set exists: ") as refusal:
                solve(graph, **asked)
            assert refusal.value.vertices
            assert all(repr(node) in str(refusal.value) for node in refusal.value.vertices)
            continue
        result = solve(graph, **asked)
        assert result.vertices in sets
        assert result.optimal and result.stop_reason == "optimal"
        assert result.cost == result.lower_bound and result.cost in (cost, float(cost))


@pytest.mark.parametrize("method", ["ascent", "kernel", "sat", "highs"])
def test_all_sets_and_roles_equal_brute_force(method, monkeypatch):
    if method != "ascent":
        monkeypatch.setattr(finders, "ASCENT_BUDGET", 0)
        monkeypatch.setattr(
            "domset.setcover.ties.pieces.RELAXED_SETS", 0 if method == "kernel" else 99
        )
    if method in ("sat", "highs"):
        monkeypatch.setattr(finders.batched, "fits", lambda *_: False)
    if method == "highs":
        monkeypatch.setattr(finders, "SAT_BUDGET", -math.inf)
    for graph, asked, _, sets in cases()[:: 3 if method == "highs" else 1]:
        if sets:
            found = list(minimum_sets(graph, **asked))
            assert len(found) == len(sets) and set(found) == sets
            assert roles(graph, **asked) == roles_among(graph, sets)


def test_a_known_answer_comes_first_and_once():
    for graph, asked, _, sets in cases()[::3]:
        if sets:
            best = solve(graph, **asked)
            found = list(smallest_sets(graph, Question.of(**asked), Control(), best))
            assert found[0] == best.vertices and len(found) == len(sets) and set(found) == sets
