from itertools import pairwise

from domset.algorithms.options import Options
from domset.samples import samples
from tests.recordings import recorded


def pair(title, first, second, budget=30):
    rival = Options(max_bases=budget, **second)
    both = recorded(samples()[title].graph(), "dbs", rival, max_bases=budget, **first)
    return both.steps, [side.run for side in both.details.sides]


def test_every_step_of_both_runs_is_shown_in_order_also_where_bases_are_skipped():
    steps, runs = pair("5×5 grid", {"alpha": 0.5}, {"alpha": 0.9}, budget=1500)
    assert all(any(step.kind == "skip" for step in run.steps) for run in runs)
    for which, run in enumerate(runs):
        places = [step.sides[which] for step in steps]
        assert {b - a for a, b in pairwise(places)} <= {0, 1}
        assert (places[0], places[-1]) == (0, len(run.steps) - 1)


def test_the_line_says_where_they_part_and_which_is_ahead():
    steps, (a, b) = pair("Snowflake", {"alpha": 0.9}, {"alpha": 0.3})
    parting = a.details.rounds[0].step
    assert {step.text for step in steps[:parting]} == {"A and B are the same so far."}
    assert "They part here: A's bases hold 10 vertices, and B's 3" in steps[parting].text
    winner = next(path for path in b.details.paths if path.improved)
    lead = next(step for step in steps if "ahead" in step.text)
    assert lead.sides[1] == winner.end
    assert (
        f"base {winner.number}, B is ahead, with a set of {winner.improved} against 12" in lead.text
    )
    assert "In the end B is ahead, with a set of 10 against 12." in steps[-1].text
    question = steps[parting + 1].question
    assert question.choices[question.answers[0]] == "B"


def test_another_next_rule_parts_at_the_second_base_and_the_same_run_never():
    steps, _ = pair("Bridge", {}, {"next_rule": 2})
    assert "parted at base 2" in steps[-1].text
    steps, _ = pair("Villages", {}, {"alpha": 0.31})
    assert "never part" in steps[-1].text
