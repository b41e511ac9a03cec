"""What the app shows of a file, so that a guess can be overruled."""

from domset.readers import preview


def test_a_preview_shows_the_cells_and_the_guesses():
    shown = preview(b"Roads\nid;from;to\n1;A;B\n2;C")
    assert shown.rows == (("id", "from", "to"), ("1", "A", "B"), ("2", "C", ""))
    assert (shown.format, shown.header, shown.columns) == ("edgelist", True, (1, 2))


def test_a_preview_of_a_broken_file_shows_its_first_lines():
    shown = preview(b"p ds 2 1\n" + b"9" * 500 + b"\n1 2" * 50)
    assert (shown.format, len(shown.lines), len(shown.lines[1]), shown.rows) == ("pace", 8, 120, ())
