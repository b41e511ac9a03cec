import json

from domset.cli import main


def test_info_gives_the_order_size_components_and_bounds(tmp_path, capsys):
    path = tmp_path / "graph.gr"
    path.write_text("p ds 5 4\n1 2\n2 3\n3 4\n")
    assert main(["info", str(path), "--json"]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert (facts["format"], facts["n"], facts["m"], facts["components"]) == ("pace", 5, 3, 2)
    assert (facts["bounds"]["lower"], facts["bounds"]["upper"]) == (3, 3)
    assert facts["notes"] == ["The file declares 4 edges but holds 3."]
    assert main(["info", str(path)]) == 0
    assert "Components   2\nLower bound  3" in capsys.readouterr().out


def test_the_empty_graph_is_described(tmp_path, capsys):
    path = tmp_path / "graph.gr"
    path.write_text("p ds 0 0\n")
    assert main(["info", str(path)]) == 0
    assert "Components   0" in capsys.readouterr().out


def test_a_missing_file_is_named(tmp_path, capsys):
    assert main(["info", str(tmp_path / "missing.gml")]) == 2
    assert "missing.gml" in capsys.readouterr().err
