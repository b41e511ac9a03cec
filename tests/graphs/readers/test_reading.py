"""Encodings, containers, notes, overruling, previews and limits."""

import bz2
import gzip
import io
import subprocess
import sys
import tarfile
import zipfile

import openpyxl
import pytest

from domset import GraphError, read_graph
from domset.graphs.readers import Preview, builder, preview, read_bytes

TOWNS = "from,to\nKöln,Düren\nDüren,Jülich\n"


def read(text, name="", **choices):
    return read_bytes(text.encode(), name, **choices)


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends_make_no_difference(encoding, line_end):
    graph = read_bytes(TOWNS.replace("\n", line_end).encode(encoding))
    assert list(graph.edges) == [("Köln", "Düren"), ("Düren", "Jülich")]
    assert bool(graph.graph["notes"]) == (encoding == "cp1252")


def test_a_stray_byte_does_not_garble_the_other_names():
    graph = read_bytes("Søby,北港\n".encode() + b"x\xff,y")
    assert list(graph) == ["Søby", "北港", "x\ufffd", "y"]
    assert "line 2" in graph.graph["notes"][0]


def test_quoted_line_breaks_survive_in_a_long_table():
    rows = "".join(f'{v},{v + 1},"a\nb,c"\n' for v in range(9_000))
    assert read(f"from,to,remark\n{rows}").size() == 9_000


def test_xml_is_read_in_the_encoding_that_it_declares():
    text = '<?xml version="1.0" encoding="koi8-r"?><gexf><graph><node id="Юг"/></graph></gexf>'
    assert list(read_bytes(text.encode("koi8-r"))) == ["Юг"]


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
    assert read(TOWNS).graph == {"notes": [], "format": "edgelist"}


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


def test_archives_are_opened():
    tar = io.BytesIO()
    with tarfile.open(fileobj=tar, mode="w") as archive:
        for name, content in {"t/README.t": b"x y", "t/out.t": TOWNS.encode()}.items():
            member = tarfile.TarInfo(name)
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content))
    from_a_mac = zipped({"t.csv": TOWNS, "__MACOSX/._t.csv": "\0\5", ".DS_Store": "\0"})
    for data in (gzip.compress(TOWNS.encode()), bz2.compress(tar.getvalue()), from_a_mac):
        assert list(read_bytes(data)) == ["Köln", "Düren", "Jülich"]


def test_a_table_of_vertices_adds_labels_and_isolated_vertices():
    files = {"nodes.csv": "Id,Label\n1,Ana\n2,Ben\n3,Cem", "edges.csv": "Source,Target\n1,2"}
    sheets = {name[:5]: [row.split(",") for row in text.split()] for name, text in files.items()}
    for data in (zipped(files), workbook(**sheets)):
        graph = read_bytes(data)
        assert (list(graph), list(graph.edges)) == (["Ana", "Ben", "Cem"], [("Ana", "Ben")])


def test_the_sheet_with_the_graph_is_found():
    data = workbook(About=[["Made by", "Ana"]], Data=[[], [None, 1, 2.0], [None, 2, 3]])
    graph = read_bytes(data)
    assert list(graph.edges) == [(1, 2), (2, 3)]
    assert "'Data'" in graph.graph["notes"][0]
    assert read_bytes(workbook(Pasted=[["A-B"], ["B-C"]])).size() == 2


REFUSALS = {
    "several graphs": zipped({"a.gml": "", "b.gml": ""}),
    "no graph file": zipped({"readme.txt": "hello"}),
    "archive is damaged": gzip.compress(TOWNS.encode())[:-9],
    "workbook is damaged": zipped({"xl/workbook.xml": "<"}),
    "file is larger than the limit": gzip.compress(b"1 2\n" * 10**6),
    "Unpacked.*limit": zipped({"a.txt": b"1 2\n" * 10**6}),
    "workbook is larger": zipped({"xl/workbook.xml": b" " * 2**21}),
    "Archives are nested": gzip.compress(gzip.compress(gzip.compress(gzip.compress(b"1 2")))),
    "entities.*line 1": b'<!DOCTYPE g [<!ENTITY a "aa">]><graphml>&a;</graphml>',
    "entities.*workbook": zipped({"xl/workbook.xml": '<!DOCTYPE g [<!ENTITY a "aa">]>'}),
    "Tags are nested": b"<graphml>" + b"<a>" * 10**5,
    "Brackets are nested": b"[" * 10**5,
    "Braces are nested": b"graph " + b"{" * 10**5,
    "Lists are nested": b"graph [ " + b"a [ " * 10**5,
    "2,000,000 vertices.*limit": b"*Vertices 2000000",
    "20,000,000 edges.*limit": b"p ds 9 20000000",
    "3,000,000 vertices.*limit": b"%%MatrixMarket matrix coordinate\n3000000 3000000 1\n1 2",
    "68,719,476,735 vertices.*limit": b":~~~~~~~~",
    "4,000,000 vertices.*limit": b"4000000 1\n1 2",
    "more edges than the limit": b"graph { subgraph s {%s} -- subgraph s }"
    % " ".join(map(str, range(5000))).encode(),
}


@pytest.mark.parametrize("message", REFUSALS)
def test_damaged_and_oversized_files_are_refused(message):
    with pytest.raises(GraphError, match=message):
        read_bytes(REFUSALS[message], max_bytes=2**20)
    assert isinstance(preview(REFUSALS[message], max_bytes=2**20), Preview)


def test_a_file_without_a_header_is_held_to_the_limit_too(monkeypatch):
    monkeypatch.setattr(builder, "MAX_VERTICES", 3)
    with pytest.raises(GraphError, match="more vertices than the limit of 3"):
        read("1 2\n3 4")


def test_a_long_table_is_read_past_its_sample():
    graph = read("".join(f"{v},{v + 1}\n" for v in range(50_000)) + '"x",0,extra\n')
    assert (len(graph), graph.size()) == (50_002, 50_001)
    assert "line 50001" in " ".join(graph.graph["notes"])


def test_a_preview_shows_the_cells_and_the_guesses():
    shown = preview(b"Roads\nid;from;to\n1;A;B\n2;C")
    assert shown.rows == (("id", "from", "to"), ("1", "A", "B"), ("2", "C", ""))
    assert (shown.format, shown.header, shown.columns) == ("edgelist", True, (1, 2))


def test_a_preview_of_a_broken_file_shows_its_first_lines():
    shown = preview(b"p ds 2 1\n" + b"9" * 500 + b"\n1 2" * 50)
    assert (shown.format, len(shown.lines), len(shown.lines[1]), shown.rows) == ("pace", 8, 120, ())


def test_reading_and_writing_load_no_heavy_library_until_needed():
    code = (
        "import sys, domset.graphs.readers, domset.graphs.writers;"
        "print(*{'openpyxl', 'PIL', 'pandas', 'streamlit'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == ""
