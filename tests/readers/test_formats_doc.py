import re
from pathlib import Path

import pytest

from domset.readers import FORMATS, open_files, read_bytes

MANUAL = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
EXAMPLES = re.findall(r"^```(\w+)\n(.*?)^```", MANUAL, re.MULTILINE | re.DOTALL)


def test_the_manual_shows_every_format():
    assert {format for format, _ in EXAMPLES} == set(FORMATS)


@pytest.mark.parametrize("forced", [False, True])
@pytest.mark.parametrize(("format", "text"), EXAMPLES)
def test_each_example_is_a_path_and_an_isolated_vertex(format, text, forced):
    radius = 5 if format in ("points", "distances") else None
    graph = read_bytes(text.encode(), format=format if forced else None, radius=radius)
    assert sorted(degree for _, degree in graph.degree) == [0, 1, 1, 2]
    assert graph.graph["format"] == open_files([("", text.encode())]).preview.format == format
