import pytest

from domset.cli import main


def test_export_writes_one_page_named_after_the_file(tmp_path, capsys):
    (tmp_path / "row.txt").write_text("a b\nb c\nc d\n")
    page = tmp_path / "lesson.html"
    assert main(["export", str(tmp_path / "row.txt"), "--algorithm", "dbs", "-o", str(page)]) == 0
    assert "<h1>Solution tree: row.txt</h1>" in page.read_text(encoding="utf-8")
    assert "γ = 2" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("flags", "word"), [(["--alpha", "2"], "alpha"), (["-o", "no/such/page.html"], "page.html")]
)
def test_a_bad_flag_is_one_line_and_status_2(tmp_path, capsys, flags, word):
    (tmp_path / "row.txt").write_text("a b\n")
    assert main(["export", str(tmp_path / "row.txt"), *flags]) == 2
    assert word in capsys.readouterr().err.splitlines()[-1]
