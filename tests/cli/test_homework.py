import csv
import json

import pytest

from domset.cli import main
from domset.homework.archives import zipped
from domset.homework.forms import FORMS
from tests.homework.made import as_code, as_file, hand_in

ORDER = [
    "homework",
    "--topics",
    "smallest, gamma",
    "--variants",
    "2",
    "--level",
    "1",
    "--seed",
    "1",
]


@pytest.fixture
def folder(tmp_path, capsys):
    assert main([*ORDER, "-o", str(tmp_path / "week")]) == 0
    capsys.readouterr()
    return tmp_path / "week"


def test_the_same_order_gives_the_same_bytes_and_another_does_not_replace_its_key(folder, capsys):
    before = {path.name: path.read_bytes() for path in folder.iterdir()}
    assert set(before) == set(FORMS)
    assert main([*ORDER, "-o", str(folder)]) == 0
    assert main([*ORDER, "--seed", "5", "-o", str(folder)]) == 2
    assert "is the key of another homework" in capsys.readouterr().err
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == before


def test_a_bad_order_writes_nothing(tmp_path, capsys):
    assert main(["homework", "--topics", "trees", "-o", str(tmp_path / "week")]) == 2
    assert "no topic 'trees'" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_files_folders_and_zips_are_marked_once_each(folder, capsys):
    key = json.loads((folder / "key.json").read_bytes())
    (folder / "ada.json").write_bytes(as_file(hand_in(key)).contents)
    (folder / "moodle.zip").write_bytes(
        zipped({"Bo/onlinetext.html": as_code(hand_in(key, "Bo", 2)).encode(), "Cy/a.json": b"{"})
    )
    marks, feedback = folder / "marks.csv", folder / "feedback.pdf"
    words = ["mark", folder / "key.json", folder, folder / "ada.json", folder / "gone.json"]
    for _ in range(2):  # the second time, its own results lie in the folder
        assert main([*map(str, words), "-o", str(marks), "--feedback", str(feedback)]) == 0
        out, err = capsys.readouterr()
        rows = list(csv.DictReader(marks.read_text("utf-8-sig").splitlines()))
        assert [(row["student"], row["total"]) for row in rows] == [("Ada", "2"), ("Bo", "2")]
        assert [line.split(": ")[1].split("/")[-1] for line in err.splitlines()] == [
            "a.json",
            "gone.json",
        ]
        assert "Marked 2 hand-ins" in out
    assert feedback.read_bytes().startswith(b"%PDF")


def test_marking_never_writes_over_the_key_or_an_empty_table(folder, capsys):
    key = str(folder / "key.json")
    assert main(["mark", key, str(folder), "-o", key]) == 2
    assert main(["mark", key, str(folder), "-o", str(folder / "marks.csv")]) == 2
    assert main(["mark", str(folder / "sheets.tex"), str(folder)]) == 2
    causes = "would destroy it", "No hand-in", "is not a homework's key.json"
    for cause, line in zip(causes, capsys.readouterr().err.splitlines(), strict=True):
        assert cause in line
    assert not (folder / "marks.csv").exists()
