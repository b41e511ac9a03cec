import inspect
import itertools
import math
import random
import re

import networkx as nx
import pytest

import domset
from domset.algorithms.options import Options
from domset.control import Control, Stopped
from domset.limits import MAX_RECORDED_STEPS
from domset.scene import Scene
from domset.trace.recorder import RunRequest, record_run
from domset.ui.shell.state import sample_scene
from tests.recordings import recorded, sets_shown


def graphs():
    yield from (nx.Graph(), nx.empty_graph(1), nx.path_graph(2), nx.complete_graph(5))
    yield nx.convert_node_labels_to_integers(nx.grid_2d_graph(4, 5))
    draw = random.Random(4)
    for seed in range(25):
        yield nx.gnp_random_graph(draw.randint(6, 22), draw.uniform(0.08, 0.3), seed=seed)


def undominated(graph, members):
    return set(graph) - members - {v for member in members for v in graph[member]}


@pytest.mark.parametrize("algorithm", ["bds", "dbs", "msc", "greedy"])
def test_every_step_states_what_its_set_really_does(algorithm):
    for graph in graphs():
        trace = recorded(graph, algorithm, max_bases=80)
        for step, members in sets_shown(trace.steps):
            left = undominated(graph, members)
            assert (step.size, step.missing) == (len(members), len(left))
            if claim := re.search(r"dominates (\d+) of the (\d+) that are left", step.text):
                before = undominated(graph, members - set(step.fresh))
                assert (int(claim[1]), int(claim[2])) == (len(before - left), len(before))
            if step.ranking:
                before = undominated(graph, members - set(step.fresh))
                for vertex, degree in step.ranking.entries:
                    assert degree == len(before & {vertex, *graph[vertex]})
        assert members == trace.result.vertices


@pytest.mark.parametrize("algorithm", ["bds", "dbs", "msc"])
def test_the_recorded_run_is_the_run_that_solve_makes(algorithm):
    for graph in graphs():
        options = {"alpha": 0.6, "max_bases": 2000, "seed": 3} if algorithm == "dbs" else {}
        shown = domset.record(graph, algorithm, **options).result
        solved = domset.solve(graph, algorithm, **options)
        assert (shown.vertices, shown.lower_bound) == (solved.vertices, solved.lower_bound)


@pytest.mark.parametrize("algorithm", ["bds", "dbs", "msc"])
def test_gamma_is_stated_only_at_the_end_and_only_when_proved(algorithm):
    proved = set()
    for graph in graphs():
        trace = recorded(graph, algorithm, max_bases=20)
        *earlier, last = (step.text for step in trace.steps)
        assert not any("γ = " in text for text in earlier)
        assert ("γ = " in last) == trace.result.optimal
        if trace.result.optimal:
            assert last.startswith(f"γ = {trace.result.size}")
        else:
            assert f"lower bound is {trace.result.lower_bound}" in last
        proved.add(trace.result.optimal)
    assert proved == ({True} if algorithm != "dbs" else {True, False})


def test_a_run_out_of_time_gives_its_size_and_bound_instead():
    trace = domset.record(nx.grid_2d_graph(9, 9), "bds", time_limit=0)
    assert not trace.result.optimal
    assert "the time ran out" in trace.steps[-1].text and "γ = " not in trace.steps[-1].text


def test_a_long_trial_says_what_it_skipped_and_tests_every_set_without_pruning():
    run = recorded(nx.grid_2d_graph(5, 5), "bds", prune=False)
    failed = next(trial for trial in run.details.trials if trial.size == 6)
    assert failed.skipped and failed.found is None and failed.tested == math.comb(25, 6)
    assert failed.possible == "177,100"
    assert any(step.text.startswith("Skipped") for step in run.steps)
    assert len(run.steps) <= MAX_RECORDED_STEPS
    assert run.result.size == 7


def test_recorded_and_skipped_bases_add_up_to_those_tried():
    run = recorded(nx.grid_2d_graph(6, 6), "dbs", alpha=0.6, max_bases=3000)
    skipped = sum(count for log in run.details.rounds for _, count in log.skips)
    assert skipped and skipped + len(run.details.paths) == run.result.stats["bases"] == 3000
    assert len(run.steps) <= MAX_RECORDED_STEPS


@pytest.mark.parametrize("graph", [nx.grid_2d_graph(5, 5), nx.grid_2d_graph(22, 22)])
def test_each_path_of_the_tree_ends_in_the_set_on_show(graph):
    run = recorded(graph, "dbs", max_bases=12)
    shown = [members for _, members in sets_shown(run.steps)]
    assert run.details.paths
    for path in run.details.paths:
        held = {*path.vertices, *(v for v, _ in path.joined)} - {v for v, _ in path.left}
        assert held == shown[path.end]


def test_a_greedy_question_accepts_every_vertex_tied_for_best():
    for graph in graphs():
        forced_or_leaf = {w for v in graph if graph.degree[v] == 1 for w in (v, *graph[v])}
        for step, members in sets_shown(domset.record(graph, "bds").steps):
            if step.kind == "greedy" and step.question:
                left = undominated(graph, members - set(step.fresh))
                gains = {v: len(left & {v, *graph[v]}) for v in set(graph) - forced_or_leaf}
                best = max(gains.values())
                assert set(step.question.answers) == {v for v in gains if gains[v] == best}


def test_questions_have_the_answers_that_the_run_goes_on_to_show():
    graph = nx.grid_2d_graph(5, 5)
    bds = recorded(graph, "bds")
    for trial in bds.details.trials:
        assert bds.steps[trial.step].question.answers == ((trial.low + trial.high) // 2,)
        verdict = bds.steps[trial.end].question
        assert verdict.choices[verdict.answers[0]] == ("high" if trial.size >= 7 else "low")
    dbs = recorded(graph, "dbs")
    assert dbs.steps[dbs.details.rounds[0].step].question.answers == (2,)  # ⌊0.3 · 8⌋
    asked = [(path, dbs.steps[path.step + 1].question) for path in dbs.details.paths]
    said = {(q.choices[q.answers[0]], dbs.steps[p.end].kind) for p, q in asked if q}
    assert said == {("Yes", "improved"), ("No", "failed")}


def test_a_single_base_comes_with_advice():
    trace = domset.record(nx.grid_2d_graph(4, 5), "dbs", alpha=0.01)
    assert any("try a higher α" in step.text for step in trace.steps if step.kind == "round")


@pytest.mark.parametrize(
    ("algorithm", "options", "word"),
    [
        ("auto", {}, "bds, dbs, msc, greedy and tree"),
        ("dbs", {"alpha": 1}, "alpha"),
        ("dbs", {"beta": 2}, "beta"),
    ],
)
def test_bad_options_are_named(algorithm, options, word):
    with pytest.raises(ValueError, match=word):
        domset.record(nx.path_graph(3), algorithm, **options)


def test_the_path_to_each_node_of_a_trials_tree_is_the_set_on_show():
    kinds = set()
    for graph, prune in itertools.product(graphs(), (True, False)):
        if len(graph) > 14 and not prune:
            continue
        run = recorded(graph, "bds", prune=prune)
        for place, (step, members) in enumerate(sets_shown(run.steps)):
            if step.kind in ("add", "swap", "prune", "list_end"):
                node, picks = run.details.nodes[step.node], set(run.scene.problem.forced)
                assert node.step == place
                kinds.add(node.kind)
                while node.parent is not None:
                    picks |= {int(node.label)} if node.label else set()
                    node = run.details.nodes[node.parent]
                assert picks == members
    assert kinds == {"add", "swap", "prune", "back"}


class Countdown(Control):
    """Runs out of time at a given look at the clock."""

    def __init__(self, checks):
        super().__init__()
        self.checks = checks

    def check(self):
        self.checks -= 1
        if self.checks < 0:
            raise Stopped("time_limit")


@pytest.mark.parametrize(("checks", "is_batched"), [(40, False), (2500, True)])
def test_a_trial_that_is_cut_short_is_undecided_and_counts_all_that_ran(checks, is_batched):
    scene = Scene.of(nx.grid_2d_graph(8, 8))
    run = record_run(scene, RunRequest("bds", Options(prune=False)), Countdown(checks))
    trial, (before, last) = run.details.trials[-1], run.steps[-2:]
    assert trial.is_cut and trial.end == len(run.steps) - 1
    assert last.built == trial.built == run.result.stats["sets"]
    assert (last.built > before.built) == is_batched == ("of them recorded" in last.text)
    assert f"after {trial.built:,} sets" in last.text and f"{trial.size} undecided" in last.text


@pytest.mark.parametrize("algorithm", ["bds", "dbs", "msc", "greedy"])
def test_a_name_in_a_sentence_never_looks_like_a_count(algorithm):
    graph = nx.relabel_nodes(nx.grid_2d_graph(4, 5), lambda place: f"v{place[0]}{place[1]}")
    steps = recorded(graph, algorithm, max_bases=20).steps
    questions = [step.question for step in steps if step.question]
    texts = [step.text for step in steps] + [q.prompt + q.explanation for q in questions]
    assert any("‹v" in text for text in texts)
    assert not any(re.search(r"v\d\d", re.sub("‹[^›]*›", "", text)) for text in texts)


def test_a_bound_that_rose_says_where_it_came_from():
    run = recorded(sample_scene("Villages"), "dbs")
    assert run.lower == 3 and "lower bound is 4 now, up from L = 3" in run.steps[-1].text


def test_record_shows_its_options_and_warns_of_those_that_it_ignores():
    assert {"alpha", "prune", "weight"} <= set(inspect.signature(domset.record).parameters)
    with pytest.warns(UserWarning, match="alpha"):
        domset.record(nx.path_graph(3), "bds", alpha=0.6)
