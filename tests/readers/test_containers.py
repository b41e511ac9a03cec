"""Archives and workbooks, and what is too large or damaged."""

import bz2
import gzip
import io
import sys
import tarfile
import zipfile

import pytest

from domset import GraphError
from domset.readers import Preview, preview, read_bytes

TOWNS = "from,to\nKöln,Düren\nDüren,Jülich\n"
OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def workbook(merged="", **sheets):
    """An xlsx file; a sheet is a list of rows, or a dict of cells by address."""

    def cell(address, value):
        if isinstance(value, str) and value[0] in "#=":
            inside = f' t="e"><v>{value}</v>' if value[0] == "#" else f"><f>{value[1:]}</f><v/>"
            return f'<c r="{address}"{inside}</c>'
        if isinstance(value, str):
            return f'<c r="{address}" t="inlineStr"><is><t>{value}</t></is></c>'
        return "" if value is None else f'<c r="{address}"><v>{value}</v></c>'

    files, listed, links = {}, "", ""
    for at, (title, cells) in enumerate(sheets.items(), 1):
        if isinstance(cells, list):
            cells = {
                f"{'ABCDE'[c]}{r}": v for r, row in enumerate(cells, 1) for c, v in enumerate(row)
            }
        rows = "".join(f"<row>{cell(*item)}</row>" for item in cells.items())
        merges = f'<mergeCells><mergeCell ref="{merged}"/></mergeCells>' * bool(merged)
        sheet = f"<worksheet><sheetData>{rows}</sheetData>{merges}</worksheet>"
        files[f"xl/worksheets/{at}.xml"] = sheet
        listed += f'<sheet name="{title}" sheetId="{at}" r:id="r{at}"/>'
        links += (
            f'<Relationship Id="r{at}" Type="{OFFICE}/worksheet" Target="worksheets/{at}.xml"/>'
        )
    main = f'<Relationship Id="r" Type="{OFFICE}/officeDocument" Target="xl/workbook.xml"/>'
    files["_rels/.rels"] = f"<Relationships>{main}</Relationships>"
    files["xl/workbook.xml"] = f'<workbook xmlns:r="{OFFICE}"><sheets>{listed}</sheets></workbook>'
    files["xl/_rels/workbook.xml.rels"] = f"<Relationships>{links}</Relationships>"
    return zipped(files)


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
    "cells too far apart": workbook(Edges={"A1": 1, "B1": 2, "XFD1048576": 3}),
    "#REF!.*row 3": workbook(Sheet1=[["from", "to"], ["A", "B"], ["B", "#REF!"]]),
    "formula.*row 2": workbook(Sheet1=[[0, 1, 0], ["=B1", 0, 1], [0, 1, 0]]),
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


def test_a_merged_cell_belongs_to_each_of_its_rows():
    rows = [["From", "To"], ["A", "B"], [None, "C"], ["C", "D"]]
    graph = read_bytes(workbook("A2:A3", Sheet1=rows))
    assert list(graph.edges) == [("A", "B"), ("A", "C"), ("C", "D")]


def test_a_sheet_of_costs_is_the_table_of_vertices_whatever_its_name():
    towns, roads = [["Town", "Cost"], ["A", 4], ["B", 3], ["C", 2]], [["From", "To"], ["A", "B"]]
    graph = read_bytes(workbook(Towns=towns, Roads=roads))
    assert (dict(graph.nodes(data="Cost")), graph.size()) == ({"A": 4, "B": 3, "C": 2}, 1)


def test_an_error_or_a_far_cell_does_no_harm_where_the_graph_is_not():
    roads = [["from", "to", "km"], ["A", "B", "#DIV/0!"], ["B", "C", "=C2"]]
    assert read_bytes(workbook(Scratch={"A1": 1, "XFD1048576": 3}, Roads=roads)).size() == 2


def test_a_sheet_may_hold_counts_above_a_matrix():
    rows = [[4], [3], [0, 1, 0, 0], [1, 0, 1, 0], [0, 1, 0, 1], [0, 0, 1, 0]]
    assert list(read_bytes(workbook(Sheet1=rows)).edges) == [(1, 2), (2, 3), (3, 4)]


def test_a_library_that_does_not_load_is_no_damaged_workbook(tmp_path, monkeypatch):
    (tmp_path / "python_calamine.py").write_text("raise ImportError('DLL load failed')")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    with pytest.raises(GraphError, match="python-calamine"):
        read_bytes(workbook(Sheet1=[[1, 2]]))


def test_in_a_browser_a_workbook_is_read_without_a_process(monkeypatch):
    monkeypatch.setattr(sys, "platform", "emscripten")
    monkeypatch.setitem(sys.modules, "subprocess", None)
    assert read_bytes(workbook(Sheet1=[["from", "to"], [1, 2]])).size() == 1
