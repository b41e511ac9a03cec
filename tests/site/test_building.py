"""What `domset site` does to a folder, and says when it cannot build. These need no Node."""

import json
import os
import sys
from pathlib import Path

import pytest

from domset.cli import main
from domset.site import building, supplies
from domset.site.packing import files_in

FIRST = {"index.html": b"first", "app-1/graphs/0.bin": b"a", "python-1/runtime.bin": b"p"}
SECOND = {"index.html": b"second", "app-2/graphs/0.bin": b"b", "python-1/runtime.bin": b"p"}


@pytest.fixture
def build(monkeypatch, tmp_path):
    """Return a function that runs the command with these files for the site's."""

    def run(files):
        with monkeypatch.context() as patch:
            patch.setattr(building, "site_files", lambda *_: files)
            return main(["site", "-o", str(tmp_path / "site")])

    return run


@pytest.fixture
def no_tools(monkeypatch, tmp_path):
    """An empty cache, and an empty folder for the whole PATH."""
    (tools := tmp_path / "tools").mkdir()
    monkeypatch.setenv("PATH", str(tools))
    monkeypatch.setenv("DOMSET_SITE_CACHE", str(tmp_path / "cache"))
    return tools


def test_a_rebuild_replaces_its_own_files_and_leaves_all_others(build, tmp_path):
    assert build(FIRST) == 0
    (site := tmp_path / "site").joinpath("CNAME").write_bytes(b"mine")
    assert build(SECOND) == 0
    found = files_in(site)
    assert json.loads(found.pop(building.MANIFEST))["version"] == 1
    assert found == SECOND | {"CNAME": b"mine"} and not (site / "app-1").exists()


@pytest.mark.parametrize("name", ["index.html", ".hidden", building.MANIFEST])
def test_a_folder_that_it_did_not_write_is_left_alone(build, tmp_path, capsys, name):
    (site := tmp_path / "site").mkdir()
    (site / name).write_bytes(b"[1]")
    assert build(FIRST) == 2
    assert "did not write" in capsys.readouterr().err and files_in(site) == {name: b"[1]"}


def test_a_file_that_was_added_is_not_overwritten_by_a_later_build(build, tmp_path, capsys):
    build(FIRST)
    (tmp_path / "site" / "licences.txt").write_bytes(b"mine")
    before = files_in(tmp_path)
    assert build(SECOND | {"licences.txt": b"ours"}) == 2
    assert "licences.txt was not written" in capsys.readouterr().err
    assert files_in(tmp_path) == before


def test_a_manifest_cannot_name_files_outside_its_folder(build, tmp_path):
    build(FIRST)
    (outside := tmp_path / "thesis.tex").write_bytes(b"mine")
    manifest = {"format": building.FORMAT, "files": [*FIRST, "../thesis.tex", str(outside)]}
    (tmp_path / "site" / building.MANIFEST).write_text(json.dumps(manifest))
    assert build(SECOND) == 0 and outside.exists()


@pytest.mark.parametrize("exists", [False, True])
def test_a_full_disk_leaves_the_folder_as_it_was(build, tmp_path, monkeypatch, exists):
    if exists:
        build(FIRST)
    before, write = (files_in(tmp_path), sorted(tmp_path.rglob("*"))), Path.write_bytes

    def write_little(path, data):
        if data == b"p":
            raise OSError("No space left on device")
        write(path, data)

    monkeypatch.setattr(Path, "write_bytes", write_little)
    assert build(SECOND) == 2
    assert (files_in(tmp_path), sorted(tmp_path.rglob("*"))) == before


def test_without_npm_it_says_what_to_install(build, no_tools, tmp_path, capsys):
    build(FIRST)
    before = files_in(tmp_path / "site")
    assert main(["site", "-o", str(tmp_path / "site")]) == 2
    assert "needs Node.js" in capsys.readouterr().err and files_in(tmp_path / "site") == before


@pytest.mark.skipif(os.name == "nt", reason="The stand-in for npm is a script.")
def test_a_failed_download_is_explained_and_not_cached(no_tools, tmp_path, capsys):
    (npm := no_tools / "npm").write_text(f"#!{sys.executable}\nraise SystemExit('ETIMEDOUT')")
    npm.chmod(0o755)
    assert main(["site", "-o", str(tmp_path / "site")]) == 2
    said = capsys.readouterr().err
    assert f"could not fetch {supplies.PYODIDE}" in said and "ETIMEDOUT" in said
    assert not (tmp_path / "site").exists() and not any((tmp_path / "cache").iterdir())


@pytest.mark.parametrize(
    ("contents", "reason"),
    [
        (b"4 5\n1 2\n2 3\n3 4\n4 1", "more than one graph"),
        (b'{"format": "domset-lesson", "version": 99}', "from a newer domset"),
        (None, "cannot be read"),
    ],
)
def test_a_bad_file_is_named_before_any_download(no_tools, tmp_path, capsys, contents, reason):
    if contents:
        (tmp_path / "week.txt").write_bytes(contents)
    assert main(["site", "-o", str(tmp_path / "site"), str(tmp_path / "week.txt")]) == 2
    said = capsys.readouterr().err
    assert "week.txt" in said and reason in said and not (tmp_path / "site").exists()
