"""Lists of vertices, sites and clients, doubts, and many graphs at once."""

import io
import json
import sys

import networkx as nx
import pytest

import domset
from domset.cli import inputs, main
from tests.known import atlas

PATH = "1 2\n2 3\n3 4\n4 5"
SITES = "site,client,km\nS1,A,1\nS1,B,2\nS2,B,1\nS2,C,3\nS3,C,9\nS3,A,1"
LEGS = "from,to,minutes\nA,B,4\nB,C,4\nC,D,4\nD,E,4"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    def command(name, text, *flags, stdin=""):
        (tmp_path / "graph").write_text(text, encoding="utf-8")
        monkeypatch.chdir(tmp_path)
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin.encode())))
        return main([name, *["graph"] * bool(text), *flags]), *capsys.readouterr()

    return command


@pytest.mark.parametrize(
    ("text", "flags", "members"),
    [
        (PATH, ["--include", "1", "--exclude", "5"], [1, 4]),
        (PATH, ["--exclude", "2, 4"], [1, 3, 5]),
        (PATH, ["--targets", "1", "--targets", "3"], [2]),
        (PATH, ["--targets", ""], []),
        ('from,to\n"a, b",c\nc,d', ["--include", "a, b", "--exclude", "c"], ["a, b", "d"]),
        ('from,to\n"a, b",c\nc,d', ["--include", '"a, b",d'], ["a, b", "d"]),
        (SITES, ["--radius", "5", "--exclude", "S3"], ["S1", "S2"]),
        (SITES, ["--radius", "5", "--targets", "B,C"], ["S2"]),
        (LEGS, ["--radius", "10", "--routes"], ["C"]),
    ],
)
def test_the_flags_ask_the_question(run, text, flags, members):
    assert json.loads(run("solve", text, "--json", *flags)[1])["vertices"] == members


def test_verify_holds_a_set_to_the_lists(run):
    def verdict(*flags):
        return run("verify", PATH, "-", *flags, stdin="[2]")[:2]

    assert verdict("--targets", "1,3") == (0, "The set of 1 vertex dominates the targets.\n")
    status, out = verdict("--targets", "1,5", "--include", "3", "--exclude", "2")
    assert status == 1
    assert [line.rpartition(": ")[2] for line in out.splitlines()] == ["5", "3", "2"]


def test_sites_serve_clients_and_the_output_says_so(run):
    said = "chosen among the 3 sites, and must serve only the 3 clients"
    out = run("solve", SITES, "--radius", "5")[1]
    assert out.startswith("# Size 2, proved") and said in out.splitlines()[0]
    assert said in json.loads(run("solve", SITES, "--radius", "5", "--json")[1])["question"]
    assert run("verify", SITES, "-", "--radius", "5", stdin=out)[0] == 0
    assert run("verify", SITES, "-", "--radius", "5", stdin="S1 C")[0] == 1
    assert "No site is within reach of the client 'C'" in run("solve", SITES, "--radius", "2")[2]


def test_a_doubt_stands_beside_each_result(run, monkeypatch):
    graph = nx.path_graph(3)
    graph.graph.update(notes=[], doubts=["It may be a matrix."], format="pace")
    monkeypatch.setattr(inputs, "read_graph", lambda *_, **__: graph)
    assert run("solve", PATH)[1].splitlines()[0].endswith("Doubt: It may be a matrix.")
    for words in ["info"], ["verify", "-"], ["solve", "--pace"], ["solve", "--all"]:
        assert "Doubt: It may" in "".join(run(words[0], PATH, *words[1:], stdin="[1]")[1:])
    for name in "solve", "info":
        assert json.loads(run(name, PATH, "--json")[1])["doubts"] == ["It may be a matrix."]


def test_each_answers_every_graph_and_passes_over_a_bad_line(run):
    cases = atlas()[1::25]
    codes = [nx.to_graph6_bytes(graph, header=False).decode() for graph, _ in cases]
    stream = "".join([*codes[:9], "D?\n", *codes[9:]])
    status, out, err = run("solve", "", "--each", "--json", stdin=stream)
    rows = list(map(json.loads, out.splitlines()))
    assert [row["size"] for row in rows] == [gamma for _, gamma in cases]
    assert (status, rows[9]["line"], err.count("\n")) == (2, 11, 1) and "line 10" in err
    assert len(list(domset.read_graphs(io.StringIO("".join(codes))))) == len(cases)


def test_each_goes_on_after_a_missing_file_and_a_question_without_an_answer(run):
    status, out, err = run("solve", PATH, "absent", "-", "--each", "--total", stdin="B?\nA_")
    first, second = out.splitlines()
    assert first.startswith("graph, line 1: Size 3, proved") and first.endswith("| 2 3 4")
    assert second.startswith("standard input, line 2: Size 2")
    assert status == 2 and "absent" in err and "line 1: No total dominating set" in err


def test_an_ignored_flag_gives_a_warning_and_the_version_is_shown(run, capsys):
    assert "--max-bases is ignored" in run("solve", PATH, "--max-bases", "5")[2]
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"domset {domset.__version__}\n"
