"""What a site needs from elsewhere, fetched by the person's own npm and pip and kept in a cache."""

import importlib.util
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

# Pyodide's version fixes those of Python and of the platform, and so which wheels fit.
PYODIDE, PYTHON, PLATFORM = "pyodide@314.0.8", "3.14", "pyemscripten_2026_0_wasm32"
WHEELS = (
    "numpy==2.6.0rc1",
    "networkx==3.7",
    "python-sat==1.9.dev24",
    "python-calamine==0.11.0",
    "charset-normalizer==3.5.3",
    "threadpoolctl==3.8.0",
)
MARKDOWN = "marked@18.4.2"  # turns the pages' explanations into HTML, during the build only
LICENCE_TEXTS = "spdx-license-list@6.12.0"  # Pyodide's package holds none
NEEDS_NODE = (
    "Building a site needs Node.js 18 or newer, with its npm, and {} was not found. Install it "
    "from nodejs.org or with your system's package manager, then try again."
)
LAST_LINES = 6  # of a tool's output, shown when it fails

Tell = Callable[[str], None]


class CannotBuild(ValueError):
    """A tool is missing or has failed; the message says what to do."""


def cache_folder() -> Path:
    """Return where downloads are kept: `DOMSET_SITE_CACHE`, or the user's folder for caches."""
    if chosen := os.environ.get("DOMSET_SITE_CACHE"):
        return Path(chosen).resolve()
    caches = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME")
    return Path(caches or Path.home() / ".cache", "domset", "site").resolve()


def cached(name: str, make: Callable[[Path], None]) -> Path:
    """Return a folder of the cache, which `make` fills if need be. It is never half made."""
    folder = cache_folder() / name
    if not folder.is_dir():
        folder.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=folder.parent) as scratch:
            (made := Path(scratch, "made")).mkdir()
            make(made)
            try:
                made.rename(folder)
            except OSError:
                if not folder.is_dir():  # or else another build was quicker
                    raise
    return folder


def npm_package(pin: str, tell: Tell) -> Path:
    """Return the folder of an npm package. None of its scripts is run."""

    def fetch(folder: Path) -> None:
        command = [program("npm"), "pack", "--ignore-scripts", "--loglevel=error", pin]
        _download("npm", pin, command, folder, tell)
        (archive,) = folder.glob("*.tgz")
        with tarfile.open(archive) as packed:
            # Plain files inside the folder only; before 3.11.4, Python has no filter for that.
            for member in packed:
                target = (folder / member.name).resolve()
                contents = packed.extractfile(member) if member.isfile() else None
                if contents and target.is_relative_to(folder):
                    target.parent.mkdir(parents=True, exist_ok=True)
                    target.write_bytes(contents.read())
        archive.unlink()

    return cached(pin, fetch) / "package"


def wheel(pin: str, tell: Tell) -> Path:
    """Return the folder into which the wheel of a Python package for Pyodide was unpacked."""

    def fetch(folder: Path) -> None:
        command = [*_pip(), "download", "--quiet", "--disable-pip-version-check", "--no-deps"]
        command += ["--only-binary=:all:", f"--platform={PLATFORM}", f"--python-version={PYTHON}"]
        _download("pip", pin, [*command, pin], folder, tell)
        (archive,) = folder.glob("*.whl")
        with zipfile.ZipFile(archive) as packed:
            packed.extractall(folder)
        archive.unlink()

    return cached(f"{pin.replace('==', '-')}-{PLATFORM}", fetch)


def program(name: str) -> str:
    """Return the path of `node` or `npm`."""
    if not (found := shutil.which(name)):
        raise CannotBuild(NEEDS_NODE.format(name))
    return found


def run(command: list[str], folder: Path, failure: str) -> None:
    """Run a tool in a folder. If it fails, raise `failure` with the last lines that it wrote."""
    done = subprocess.run(
        command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=False
    )
    if done.returncode:
        lines = (done.stdout + done.stderr).decode(errors="replace").strip().splitlines()
        raise CannotBuild("\n  ".join([failure, *(line[:300] for line in lines[-LAST_LINES:])]))


def _pip() -> list[str]:
    """Return the command for this Python's pip, or else for the one on the path."""
    if importlib.util.find_spec("pip"):
        return [sys.executable, "-m", "pip"]
    if found := shutil.which("pip") or shutil.which("pip3"):
        return [found]
    raise CannotBuild("Building a site needs pip. Run `python -m ensurepip`, then try again.")


def _download(tool: str, pin: str, command: list[str], folder: Path, tell: Tell) -> None:
    tell(f"Fetching {pin} with {tool}…")
    advice = f"Check your connection and {tool}'s proxy and registry settings, then try again."
    run(command, folder, f"{tool} could not fetch {pin}. {advice} It said:")
