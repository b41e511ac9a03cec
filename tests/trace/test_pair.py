from itertools import pairwise

from domset.algorithms.options import Options
from domset.control import Control
from domset.samples import samples
from domset.scene import Scene
from domset.trace.recorder import narrate, side_by_side


def pair(title, first, second, budget=30):
    scene = Scene.of(samples()[title].graph())
    runs = [
        narrate(scene, "dbs", Options(max_bases=budget, **o), Control()) for o in (first, second)
    ]
    return side_by_side(*runs).steps, runs


def test_every_step_of_both_runs_is_shown_in_order_also_where_bases_are_skipped():
    steps, runs = pair("5×5 grid", {"alpha": 0.5}, {"alpha": 0.9}, budget=1500)
    assert all(any(step.kind == "skip" for step in run.narrator.steps) for run in runs)
    for which, run in enumerate(runs):
        places = [step.sides[which] for step in steps]
        assert {b - a for a, b in pairwise(places)} <= {0, 1}
        assert (places[0], places[-1]) == (0, len(run.narrator.steps) - 1)


def test_the_line_says_where_they_part_and_which_is_ahead():
    steps, (a, b) = pair("Snowflake", {"alpha": 0.9}, {"alpha": 0.3})
    parting = a.narrator.rounds[0].step
    assert {step.text for step in steps[:parting]} == {"A and B are the same so far."}
    assert "They part here: A's bases hold β = 10 vertices, and B's 3" in steps[parting].text
    winner = next(path for path in b.narrator.paths if path.improved)
    lead = next(step for step in steps if "ahead" in step.text)
    assert lead.sides[1] == winner.end
    assert f"base {winner.number}, B is ahead, with U = {winner.improved} against 12" in lead.text
    assert "In the end B is ahead, with U = 10 against 12." in steps[-1].text
    question = steps[parting + 1].question
    assert question.choices[question.answers[0]] == "B"


def test_another_next_rule_parts_at_the_second_base_and_the_same_run_never():
    steps, _ = pair("Bridge", {}, {"next_rule": 2})
    assert "parted at base 2" in steps[-1].text
    steps, _ = pair("Villages", {}, {"alpha": 0.31})
    assert "never part" in steps[-1].text
