import io
import json
import signal
import sys
import threading

import pytest

from domset.cli import main
from domset.domination.solver import ALGORITHMS


@pytest.fixture
def solve(monkeypatch, capsys):
    def run(text, *options):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(text.encode())))
        return main(["solve", "-", *options]), *capsys.readouterr()

    return run


def test_the_set_goes_to_stdout_and_the_notes_to_stderr(solve):
    status, out, err = solve("A -> B\nB -> C")
    assert (status, out.splitlines()[1:]) == (0, ["B"])
    assert out.startswith("# Size 1, proved optimal")
    assert err.startswith("Note: Directions were dropped")


@pytest.mark.parametrize("algorithm", ALGORITHMS)
def test_json_has_the_promised_fields(solve, algorithm):
    fields = json.loads(solve("1 2\n2 3\n3 3", "--json", "--algorithm", algorithm)[1])
    assert fields.pop("seconds") >= 0
    assert fields.pop("stop_reason")
    assert "loop" in fields.pop("notes")[0]
    assert fields == {
        "n": 3,
        "m": 2,
        "size": 1,
        "cost": 1,
        "vertices": [2],
        "lower_bound": 1,
        "optimal": True,
    }


def test_pace_output_numbers_named_vertices_in_order(solve):
    assert solve("A-B, B-C, D", "--pace")[1] == "2\n2\n4\n"


def test_columns_count_from_one(solve):
    assert solve("x,A,B\ny,B,C", "--columns", "2,3", "--no-header")[1].splitlines()[1:] == ["B"]


def test_control_characters_do_not_reach_the_terminal(solve):
    assert solve("a,\x1b[2Jb\nc,\x1b[2Jb")[1].splitlines()[1:] == ["␛[2Jb"]


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [("p ds 2 1\n1 3", [], "line 2"), ("1 2", ["--alpha", "2"], "alpha"), ("", [], "empty")],
)
def test_bad_input_gets_one_line_and_status_2(solve, text, options, cause):
    status, out, err = solve(text, *options)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


@pytest.mark.parametrize("signals", [[signal.SIGINT], [signal.SIGTERM, signal.SIGTERM]])
def test_ctrl_c_and_sigterm_print_the_best_set_so_far(solve, monkeypatch, signals):
    def interrupted(problem, options, control):
        control.offer(range(problem.order))
        for number in signals:
            signal.raise_signal(number)
        control.check()

    monkeypatch.setitem(ALGORITHMS, "auto", interrupted)
    handler = signal.getsignal(signals[0])
    fields = json.loads(solve("1 2", "--json")[1])
    assert (fields["size"], fields["optimal"], fields["stop_reason"]) == (2, False, "cancelled")
    assert signal.getsignal(signals[0]) is handler
    status, out, _ = solve("A_\nA_", "--each", "--format", "graph6")
    assert (status, out.count("\n")) == (3, 1)


def test_progress_is_shown_on_a_terminal(solve, monkeypatch):
    shown = threading.Event()

    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def flush(self):
            if "size 2, at least 1" in self.getvalue():
                shown.set()

    def patient(problem, options, control):
        control.offer(range(problem.order))
        control.prove(1)
        shown.wait(10)
        return "heuristic"

    monkeypatch.setitem(ALGORITHMS, "auto", patient)
    monkeypatch.setattr(sys, "stderr", Terminal())
    assert "not proved" in solve("1 2")[1]
    assert shown.is_set()


PRICED = "graph [ node [ id 0 cost 0.5 ] node [ id 1 cost 0.1 ] node [ id 2 cost 0.2 ]"
PRICED += " edge [ source 0 target 1 ] edge [ source 0 target 2 ] ]"


@pytest.mark.parametrize(
    ("flags", "size"),
    [
        ("--total", 4),
        ("--connected", 5),
        ("--independent", 3),
        ("--distance 3", 1),
        ("--directed", 4),
    ],
)
def test_each_kind_has_a_flag(solve, flags, size):
    path = "\n".join(f"{v} -> {v + 1}" for v in range(6))
    assert json.loads(solve(path, "--json", *flags.split())[1])["size"] == size


def test_the_cost_is_printed(solve):
    assert solve(PRICED, "--weight", "cost")[1].startswith("# Size 2, cost 0.3, proved optimal")
    fields = json.loads(solve(PRICED, "--weight", "cost", "--json")[1])
    assert (fields["cost"], fields["lower_bound"], fields["optimal"]) == (0.3, 0.3, True)


def test_all_prints_a_set_a_line(solve):
    status, out, err = solve("A-B, B-C, C-D", "--all")
    assert (status, sorted(out.splitlines())) == (0, ["A C", "A D", "B C", "B D"])
    assert "4 smallest sets" in err
    for text, flags in ("a b,c", ["--no-header", "--format", "csv"]), ("a c", ["--json"]):
        assert ["c"] in map(json.loads, solve(text, "--all", *flags)[1].splitlines())


def test_a_list_cut_short_says_so(solve):
    edges = "\n".join(f"{2 * v} {2 * v + 1}" for v in range(60))
    status, _, err = solve(edges, "--all", "--time-limit", "0.1")
    assert status == 3 and "before all smallest sets" in err


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        ("--connected", "no path joins 'A' and 'C'"),
        ("--distance 0", "distance"),
        ("--weight cost", "'cost'"),
        ("--total --algorithm bds", "total"),
        ("--all --pace", "--pace"),
        ("--each --all", "--each"),
        ("--include A,Z", "--include names 'Z'"),
        ("--exclude A,B", "'A' and all its neighbours"),
        ("--targets A --algorithm msc", "takes targets"),
    ],
)
def test_an_impossible_request_gets_its_reason(solve, flags, cause):
    status, out, err = solve("A-B, C-D", *flags.split())
    assert (status, out) == (2, "") and cause in err
