import csv
import pickle
import threading
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from domset import solve
from domset.experiments import run_table
from domset.experiments.tables import (
    QUICK_SECONDS,
    TABLES,
    Row,
    claims,
    csv_text,
    graph_of,
    plan,
    run_row,
)


def race(table, bds, msc, cap=10):
    return Row(
        **vars(plan(table)[0]),
        seed=0,
        greedy_size=6,
        bds_seconds=bds,
        bds_capped=bds >= cap,
        msc_seconds=msc,
        msc_capped=msc >= cap,
    )


def dbs_row(size, capped=False):
    return Row(**vars(plan("table3")[0]), seed=0, greedy_size=6, dbs_size=size, dbs_capped=capped)


def test_the_plans_hold_the_printed_rows():
    assert [len(plan(table)) for table in TABLES] == [44, 11, 18]
    last = plan("table1")[-1]
    assert (last.n, last.printed_bds_seconds, last.printed_gamma) == (300, 165.301, 5)
    assert [shape.printed_dbs_size for shape in plan("table3")[3:6]] == [11, 11, None]


def test_the_quick_presets_fit_a_minute_even_if_every_run_is_capped():
    runs = sum(len(plan(t, quick=True)) * (1 if t == "table3" else 2) for t in TABLES)
    assert runs * QUICK_SECONDS < 55


def test_a_graph_has_its_rows_shape_and_follows_the_seed():
    shape = plan("table2")[0]
    assert (len(graph_of(shape)), graph_of(shape).size()) == (shape.n, shape.m)
    assert graph_of(shape).edges == graph_of(shape).edges != graph_of(shape, -1).edges


def test_bds_and_msc_agree_on_a_row():
    row = run_row(plan("table2")[0], None, 0)
    assert row.bds_size == row.msc_size == row.bds_lower_bound == row.msc_lower_bound
    assert not row.bds_capped and not row.msc_capped
    assert pickle.loads(pickle.dumps(row)) == row


def test_table_3_sets_dbs_beside_greedy():
    row = run_row(plan("table3")[0], None, 0)
    assert row.dbs_size <= row.greedy_size and row.dbs_bases > 0 and not row.dbs_capped


def test_a_cancelled_row_is_marked_as_capped():
    cancel = threading.Event()
    cancel.set()
    row = run_row(plan("table1")[0], None, 0, cancel)
    assert row.bds_capped and row.msc_capped and row.bds_lower_bound < row.bds_size


def test_an_executor_gives_every_row():
    with ThreadPoolExecutor(2) as executor:
        rows = list(run_table("table2", time_limit=0, executor=executor))
    assert sorted(row.row for row in rows) == list(range(1, 12))


@pytest.mark.parametrize("settings", [{"table": "table4"}, {"time_limit": -1}, {"seed": 0.5}])
def test_bad_settings_are_refused_at_once(settings):
    with pytest.raises(ValueError, match=next(iter(settings))):
        run_table(**{"table": "table1"} | settings)


def test_csv_has_the_columns_of_the_tables_in_it():
    def columns(*rows):
        return set(next(csv.DictReader(csv_text(rows).splitlines())))

    first, third = race("table1", 1.0, 2.0), dbs_row(5)
    assert "bds_seconds" in columns(first) - columns(third)
    assert "printed_dbs_size" in columns(third) - columns(first)
    assert columns(first, third) == columns(first) | columns(third)


@pytest.mark.parametrize(
    ("times", "dense", "sparse"),
    [
        ([], "not run", "not run"),
        ([(1, 2), (1, 10)], "supported", "not supported"),
        ([(10, 2)], "not supported", "supported"),
        ([(1, 2), (2, 1)], "mixed", "mixed"),
        ([(10, 10.5), (10, 11), (1, 2)], "undecided", "undecided"),
    ],
)
def test_the_races_are_judged_by_finished_runs(times, dense, sparse):
    rows = [race(table, *pair) for table in TABLES[:2] for pair in times]
    assert [claim.verdict for claim in claims(rows)] == [dense, sparse, "not run"]


def test_a_capped_rival_gives_only_a_floor():
    assert "at least 10.0 times" in claims([race("table1", 1, 10)])[0].evidence
    assert "at least" not in claims([race("table1", 1, 5)])[0].evidence
    cancelled_early = replace(race("table1", 3, 1), msc_capped=True)
    assert claims([cancelled_early])[0].verdict == "undecided"


def test_dbs_is_not_blamed_for_the_cap():
    assert claims([dbs_row(5, capped=True)])[2].verdict == "supported"
    assert claims([dbs_row(6, capped=True)])[2].verdict == "undecided"
    assert claims([dbs_row(6)])[2].verdict == "not supported"


def test_a_row_counts_the_work_of_each_search():
    shape = plan("table2")[0]
    row, graph = run_row(shape, None, 0), graph_of(shape)
    assert row.bds_sets == solve(graph, "bds").stats["sets"] > 0
    assert row.msc_branches == solve(graph, "msc").stats["rule_7"] > 0
    assert {"bds_sets", "msc_branches"} <= set(csv_text([row]).splitlines()[0].split(","))


@pytest.mark.parametrize(
    ("msc_seconds", "branches", "verdict"),
    [
        (2, 500, "not supported"),
        (2, 20, "not supported in seconds, supported in work"),
        (10, 20, "not supported in seconds, undecided in work"),
        (10, 500, "not supported"),
    ],
)
def test_a_race_is_judged_by_its_work_as_well(msc_seconds, branches, verdict):
    row = replace(race("table2", 1, msc_seconds), bds_sets=100, msc_branches=branches)
    claim = claims([row])[1]
    assert claim.verdict == verdict and "sets tested against branches" in claim.evidence
