"""Names, notes, overruling and limits."""

import subprocess
import sys

import pytest

from domset import GraphError, read_graph
from domset.readers import builder, read_bytes

TOWNS = "from,to\nKöln,Düren\nDüren,Jülich\n"


def read(text, name="", **choices):
    return read_bytes(text.encode(), name, **choices)


def test_quoted_line_breaks_survive_in_a_long_table():
    rows = "".join(f'{v},{v + 1},"a\nb,c"\n' for v in range(9_000))
    assert read(f"from,to,remark\n{rows}").size() == 9_000


def test_vertices_are_ints_only_if_every_name_is_a_plain_integer():
    assert list(read("3 1\n1 -2")) == [3, 1, -2]
    assert list(read("7 1\n1 007")) == ["7", "1", "007"]
    assert list(read("1 12345678901234567890")) == ["1", "12345678901234567890"]


def test_repeated_labels_are_kept_for_display():
    graph = read('graph [ node [ id 4 label "x" ] node [ id 2 label "x" ] node [ id 9 ] ]')
    assert dict(graph.nodes(data="label")) == {4: "x", 2: "x", 9: None}


def test_positions_point_up_and_need_every_vertex():
    graph = read("*Vertices 2\n1 a 0.1 0.2\n2 b 0.3 0.9")
    assert dict(graph.nodes(data="pos")) == {"a": (0.1, -0.2), "b": (0.3, -0.9)}
    assert read("*Vertices 2\n1 a 0.1 0.2\n2 b 1e999 0").nodes["a"] == {}


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("A -> B", "Directions"),
        ("A B 3\nB C 4", "weights"),
        ("A A\nA B", "1 loop"),
        ("A B\nA B\nA B", "2 repeated edges"),
        ("Ana,Ben\nCem,Dan\nDan,Eve", "may be a header"),
        ("x,y\n1,2\n2,3", "taken to be a header"),
        ("6 9\n1 2\n5 6", "declares 9 edges but holds 2"),
        ("# Nodes: 5 Edges: 1\n1 2", "declares 5 vertices but holds 2"),
        ("1 2\n2 3\n3", "line 3"),
        ("A,B\n#B,C\nC,A", "line 2"),
        ("0 1 1\n0 0 1\n0 0 0", "not symmetric"),
        ("0 1 1 0\n1 0 0 1", "two-mode"),
        ("Ana Ben\nBen ana", "'Ana' and 'ana'"),
        ("Cg\nC~", "2 graphs"),
        ('{"nodes": ["a"], "edges": [["a", "b"]]}', "named only by edges: 'b'"),
    ],
)
def test_the_notes_say_what_was_assumed_or_dropped(text, note):
    assert note in " ".join(read(text).graph["notes"])


def test_a_clean_file_has_no_notes():
    assert read(TOWNS).graph == {"notes": [], "doubts": [], "format": "edgelist"}


def test_the_header_can_be_overruled_both_ways():
    assert list(read("Ana,Ben\nCem,Dan", header=True)) == ["Cem", "Dan"]
    assert read(TOWNS, header=False).has_edge("from", "to")
    assert read("6 2\n1 2\n2 3", header=False).has_edge(6, 2)


@pytest.mark.parametrize("columns", [(0, 2), ("who", "WHERE"), [0, "where"]])
def test_the_columns_can_be_chosen(columns):
    graph = read("who,what,where\nAna,1,Rome\nBen,2,Rome", columns=columns, header=True)
    assert list(graph.edges) == [("Ana", "Rome"), ("Rome", "Ben")]


def test_the_format_can_be_overruled():
    text = "1 2 3\n2 3 4"
    assert (read(text).size(), read(text, format="adjlist").size()) == (2, 4)
    assert read(text, "a.adjlist").size() == 4
    assert list(read("0 0\n0 0", format="matrix")) == [1, 2]


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"format": "png"}, "format must be"),
        ({"columns": (0,)}, "columns must be"),
        ({"columns": (0, -1)}, "columns must be"),
        ({"columns": (0, 0)}, "different"),
        ({"columns": (0, 5)}, "past the last"),
        ({"columns": ("from", "via")}, "No column is named 'via'"),
        ({"format": "gml"}, "line 1"),
    ],
)
def test_an_impossible_choice_gets_a_message(choices, message):
    with pytest.raises(ValueError, match=message):
        read(TOWNS, **choices)


def test_paths_and_open_files_are_read(tmp_path):
    path = tmp_path / "towns.csv"
    path.write_text(TOWNS, encoding="utf-8")
    with path.open("rb") as binary, path.open(encoding="utf-8") as text:
        assert [len(read_graph(source)) for source in (path, str(path), binary, text)] == [3] * 4
    for source in (tmp_path / "missing.csv", tmp_path):
        with pytest.raises(GraphError, match="Cannot read"):
            read_graph(source)


def test_a_file_without_a_header_is_held_to_the_limit_too(monkeypatch):
    monkeypatch.setattr(builder, "MAX_VERTICES", 3)
    with pytest.raises(GraphError, match="more vertices than the limit of 3"):
        read("1 2\n3 4")


def test_a_long_table_is_read_past_its_sample():
    graph = read("".join(f"{v},{v + 1}\n" for v in range(50_000)) + '"x",0,extra\n')
    assert (len(graph), graph.size()) == (50_002, 50_001)
    assert "line 50001" in " ".join(graph.graph["notes"])


def test_reading_and_writing_load_no_heavy_library_until_needed():
    code = (
        "import sys, domset.readers, domset.graphs.writers;"
        "print(*{'python_calamine', 'charset_normalizer', 'PIL', 'pandas', 'streamlit'}"
        " & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == ""
