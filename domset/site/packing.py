"""Pack Python, its libraries and domset for a browser to download.

A *pack* is gzip of one line of JSON, with each file's name and length, followed by the files.
Packing them ourselves keeps a first visit small on a server that compresses nothing.
"""

import gzip
import hashlib
import io
import json
import shutil
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

from domset.home import HOME
from domset.player.sources import vis_network_file
from domset.site import supplies
from domset.site.supplies import Tell

HERE = Path(__file__).parent
# What no page uses: tests, type stubs, headers, tools for developers, and a few large modules.
UNUSED = shutil.ignore_patterns(
    *("tests", "testing", "*_tests.*", "*.pyi", "*.pxd", "*.h", "*.a", "*.dist-info", "*.data"),
    *("f2py", "_pyinstaller", "examples", "_examples", "allies", "__pycache__"),
    *("polynomial", "lapack_lite.*", "unittest", "_pyrepl", "xmlrpc", "wsgiref"),
)
# Of domset: the other hosts, the font that only Pillow reads, and the installed app's own files.
NOT_IN_A_BROWSER = shutil.ignore_patterns("ui", "cli", "font", "_home", "__pycache__")

Files = Mapping[str, bytes]


def python_files(tell: Tell) -> Files:
    """Return Pyodide and the libraries as a site holds them. They change only with the pins."""
    pyodide = supplies.npm_package(supplies.PYODIDE, tell)
    wheels = [supplies.wheel(pin, tell) for pin in supplies.WHEELS]

    def make(folder: Path) -> None:
        tell("Compiling Python's libraries, which is done once…")
        with tempfile.TemporaryDirectory() as scratch:
            standard, libraries = Path(scratch, "standard"), Path(scratch, "libraries")
            with zipfile.ZipFile(pyodide / "python_stdlib.zip") as archive:
                archive.extractall(whole := Path(scratch, "whole"))
            shutil.copytree(whole, standard, ignore=UNUSED)
            for wheel in wheels:
                shutil.copytree(wheel, libraries, ignore=UNUSED, dirs_exist_ok=True)
            for sources in (standard, libraries):
                _compile(sources, 2, tell)
            runtime = {
                "pyodide.asm.wasm": (pyodide / "pyodide.asm.wasm").read_bytes(),
                "pyodide.asm.mjs": (pyodide / "pyodide.asm.mjs").read_bytes(),
                "pyodide.mjs": (pyodide / "pyodide.mjs").read_bytes(),
                "python_stdlib.zip": _stored_zip(files_in(standard)),
                "lock.json": _bare_lock(pyodide / "pyodide-lock.json"),
            }
            (folder / "runtime.bin").write_bytes(pack(runtime))
            (folder / "libraries.bin").write_bytes(pack(files_in(libraries)))

    recipe = {name: (HERE / name).read_bytes() for name in ("packing.py", "compiling.py")}
    recipe["pins"] = repr((supplies.PYODIDE, supplies.WHEELS)).encode()
    return files_in(supplies.cached(f"packs-{digest(recipe)}", make))


def domset_pack(tell: Tell) -> bytes:
    """Return this very package as a pack, with its samples."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.copytree(HERE.parent, folder / "domset", ignore=NOT_IN_A_BROWSER)
        shutil.copytree(HOME / "sample_graphs", folder / "sample_graphs")
        # An offline page inlines vis-network, which it looks for in pyvis's folder.
        library = vis_network_file()
        copy = folder / library.relative_to(library.parents[3])
        copy.parent.mkdir(parents=True)
        shutil.copyfile(library, copy)
        (folder / "pyvis" / "__init__.py").touch()
        _compile(folder, 0, tell)
        return pack(files_in(folder))


def as_html(markdown: Path, tell: Tell) -> dict[str, str]:
    """Return each Markdown file of a folder as HTML, by its name without the suffix."""
    with tempfile.TemporaryDirectory() as scratch:
        for file in markdown.glob("*.md"):
            shutil.copyfile(file, Path(scratch, file.stem))
        _in_node("markdown", supplies.npm_package(supplies.MARKDOWN, tell), Path(scratch))
        return {name: data.decode() for name, data in files_in(Path(scratch)).items()}


def pack(files: Files) -> bytes:
    index = json.dumps([[name, len(data)] for name, data in files.items()])
    return gzip.compress(b"".join([index.encode(), b"\n", *files.values()]), mtime=0)


def files_in(folder: Path) -> dict[str, bytes]:
    """Return all files under a folder, by their paths from it."""
    found = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


def digest(files: Files) -> str:
    """Return a short name that changes whenever one of the files does."""
    hashes = [[name, hashlib.sha256(data).hexdigest()] for name, data in sorted(files.items())]
    return hashlib.sha256(json.dumps(hashes).encode()).hexdigest()[:12]


def _compile(folder: Path, optimize: int, tell: Tell) -> None:
    _in_node("compile", supplies.npm_package(supplies.PYODIDE, tell), folder, str(optimize))


def _in_node(step: str, tool: Path, folder: Path, *more: str) -> None:
    command = [supplies.program("node"), str(HERE / "in_node.mjs"), step, str(tool)]
    failure = (
        "Node.js could not prepare the site. Check that `node --version` gives 18 or more; if it "
        f"does, delete the cache {supplies.cache_folder()} and try again. It said:"
    )
    supplies.run([*command, str(folder.resolve()), *more], folder, failure)


def _stored_zip(files: Files) -> bytes:
    """Return a zip that is not compressed: the pack is, and Python then imports from it faster."""
    with zipfile.ZipFile(contents := io.BytesIO(), "w") as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name), data)
    return contents.getvalue()


def _bare_lock(file: Path) -> bytes:
    """Return Pyodide's list of packages with none in it, so that it has none to fetch."""
    return json.dumps(json.loads(file.read_bytes()) | {"packages": {}}).encode()
