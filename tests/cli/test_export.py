import pytest
from PIL import Image

from domset.cli import main
from domset.samples import FOLDER


def test_export_writes_one_page_named_after_the_file(tmp_path, capsys):
    (tmp_path / "row.txt").write_text("a b\nb c\nc d\n")
    page = tmp_path / "lesson.html"
    assert main(["export", str(tmp_path / "row.txt"), "--algorithm", "dbs", "-o", str(page)]) == 0
    assert "<h1>Solution tree: row.txt</h1>" in page.read_text(encoding="utf-8")
    assert "γ = 2" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "word"),
    [
        (["--alpha", "2"], "alpha"),
        (["-o", "no/such/page.html"], "page.html"),
        (["--steps", "2-3"], "NAME.pdf"),
        (["--steps", "9-99", "-o", "no/such.pdf"], "steps 0 to"),
    ],
)
def test_a_bad_flag_is_one_line_and_status_2(tmp_path, capsys, flags, word):
    (tmp_path / "row.txt").write_text("a b\n")
    assert main(["export", str(tmp_path / "row.txt"), *flags]) == 2
    assert word in capsys.readouterr().err.splitlines()[-1]


def test_the_suffix_chooses_slides_or_an_animation_of_a_stretch(tmp_path, capsys):
    command = ["export", str(FOLDER / "seven_rules.json"), "--algorithm", "msc", "--steps", "28-30"]
    assert main([*command, "-o", str(tmp_path / "run.GIF")]) == 0
    assert Image.open(tmp_path / "run.GIF").n_frames == 3
    assert main([*command, "-o", str(tmp_path / "run.pdf")]) == 0
    assert (tmp_path / "run.pdf").read_bytes().count(b"/Type /Page\n") == 3
    assert "All 3 steps from 28 to 30." in capsys.readouterr().err


@pytest.mark.parametrize(
    ("name", "start"), [("x.png", b"\x89PNG"), ("x.SVG", b"<svg"), ("x.tikz", b"%")]
)
def test_the_suffix_of_a_picture_gives_that_picture(tmp_path, capsys, name, start):
    assert main(["export", str(FOLDER / "house.json"), "-o", str(tmp_path / name)]) == 0
    assert (tmp_path / name).read_bytes().startswith(start)
    assert "optimal" in capsys.readouterr().err


def test_a_format_that_is_not_written_is_refused_and_leaves_no_file(tmp_path, capsys):
    assert main(["export", str(FOLDER / "house.json"), "-o", str(tmp_path / "x.jpg")]) == 2
    assert ".jpg" in capsys.readouterr().err and not list(tmp_path.iterdir())


@pytest.mark.parametrize(("algorithm", "heading"), [("greedy", "Greedy"), ("tree", "Trees")])
def test_greedy_and_the_tree_program_are_exported(tmp_path, algorithm, heading):
    command = ["export", str(FOLDER / "family_tree.json"), "--algorithm", algorithm]
    assert main([*command, "-o", str(tmp_path / "run.html")]) == 0
    assert f"<h1>{heading}: " in (tmp_path / "run.html").read_text(encoding="utf-8")
