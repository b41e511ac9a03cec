import csv
import os
import signal
import subprocess
import sys

import pytest

from domset.cli import BAD_INPUT, INTERRUPTED, main
from domset.experiments import tables

INSTANT = ["experiment", "table2", "--quick", "--time-limit", "0"]


def rows_of(text):
    return list(csv.DictReader(text.splitlines()))


@pytest.mark.parametrize("jobs", ["1", "2"])
def test_rows_go_to_standard_output_and_the_verdict_to_standard_error(jobs, capsys):
    assert main([*INSTANT, "--jobs", jobs]) == 0
    out, err = capsys.readouterr()
    assert sorted(int(row["n"]) for row in rows_of(out)) == [50, 70, 100, 106, 121]
    assert "undecided" in err


def test_each_row_is_on_disk_before_the_next_begins(tmp_path, monkeypatch, capsys):
    path, run_row, seen = tmp_path / "rows.csv", tables.run_row, []

    def interrupted_third(*args):
        seen.append(len(rows_of(path.read_text())))
        if len(seen) == 3:
            raise KeyboardInterrupt
        return run_row(*args)

    monkeypatch.setattr(tables, "run_row", interrupted_third)
    assert main([*INSTANT, "-o", str(path)]) == INTERRUPTED
    assert seen == [0, 1, 2] and len(rows_of(path.read_text())) == 2
    assert "2 of 5 rows" in capsys.readouterr().err


@pytest.mark.skipif(os.name != "posix", reason="sends a POSIX signal")
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", 143), ("SIGKILL", -9)])
def test_a_signal_ends_the_workers_too(name, status):
    script = (
        "import signal, sys; from domset.cli import main\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        "sys.exit(main(['experiment', 'table2', '--jobs', '2']))"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", script], **pipes) as process:
        assert process.stdout.readline().startswith("table,row")
        process.send_signal(getattr(signal, name))
        # The pipes close only once the workers, which share them, are gone.
        _, err = process.communicate(timeout=60)
    assert process.returncode == status
    assert name == "SIGKILL" or ("Stopped after" in err and "Traceback" not in err)


@pytest.mark.parametrize("flags", [["--jobs", "0"], ["--time-limit", "-1"]])
def test_bad_flags_leave_the_output_file_alone(flags, tmp_path):
    path = tmp_path / "rows.csv"
    path.write_text("kept")
    assert main([*INSTANT, "-o", str(path), *flags]) == BAD_INPUT
    assert path.read_text() == "kept"
