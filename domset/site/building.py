"""Put a site's files together, and write them to a folder all at once."""

import json
import shutil
import tempfile
from collections.abc import Sequence
from pathlib import Path
from string import Template

from domset.player.page import VIEW_STYLES
from domset.player.sources import modules, source, styles
from domset.site import packing
from domset.site.catalogue import catalogue, teachers_entry
from domset.site.licences import licences
from domset.site.packing import Files
from domset.site.supplies import CannotBuild, Tell
from domset.teaching.explanations import TEXT

MANIFEST, FORMAT, VERSION = "domset-site.json", "domset-site", 1


def build_site(folder: Path, teachers_files: Sequence[Path], tell: Tell) -> None:
    """Write the site to a new or empty folder, or over an earlier site; or else change nothing."""
    folder = folder.resolve()
    _check_is_ours(folder)
    files = site_files(teachers_files, tell)
    manifest = {"format": FORMAT, "version": VERSION, "files": sorted(files)}
    _check_is_ours(folder)  # the build took a while
    _write(folder, {**files, MANIFEST: json.dumps(manifest, indent=1).encode()})


def site_files(teachers_files: Sequence[Path], tell: Tell) -> Files:
    """Return every file of a site by its path.

    All but the page itself lie in folders that are named after their contents, so no cache can mix
    two builds, and visitors keep their copy of Python when only the lessons have changed.
    """
    teachers = [teachers_entry(file, tell) for file in teachers_files]
    python = _under("python", packing.python_files(tell))
    texts, notices = packing.as_html(TEXT, tell), licences(tell)
    tell("Compiling domset, and recording the samples' runs…")
    start, graphs = catalogue(teachers)
    scripts = modules("site/tab.js")
    app = _under(
        "app",
        {
            **graphs,
            "domset.bin": packing.domset_pack(tell),
            "scripts.bin": packing.pack({name: code.encode() for name, code in scripts.items()}),
            "worker.js": (source("site/packs.js") + source("site/worker.js")).encode(),
        },
    )
    sizes = {Path(name).stem: [name, len(data)] for name, data in (python | app).items()}
    start["packs"] = {name: sizes[name] for name in ("runtime", "libraries", "domset")}
    start["folder"] = folder = next(iter(app)).partition("/")[0]
    page = Template(source("site/index.html")).substitute(
        styles=styles("hosts/theme", *VIEW_STYLES, "site/site"),
        texts="\n".join(f'<template id="text-{k}">{html}</template>' for k, html in texts.items()),
        # Without a "<", nothing in the JSON can end its script element.
        contents=json.dumps(start).replace("<", "\\u003c"),
        start="".join(map(source, ("hosts/link.js", "site/packs.js", "site/start.js"))),
    )
    files = {"index.html": page.encode(), "licences.txt": notices.encode(), **python, **app}
    build = {"name": packing.digest(files), "folder": folder, "files": list(files)}
    keeper = f"const BUILD = {json.dumps(build)};\n{source('site/service_worker.js')}"
    return files | {"service_worker.js": keeper.encode()}


def _under(name: str, files: Files) -> dict[str, bytes]:
    folder = f"{name}-{packing.digest(files)}"
    return {f"{folder}/{path}": data for path, data in files.items()}


def _own_files(folder: Path) -> list[str]:
    """Return the files that an earlier build wrote to a folder, by its manifest."""
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        return [*map(str, manifest["files"]), MANIFEST] if manifest["format"] == FORMAT else []
    except (OSError, ValueError, KeyError, TypeError):
        return []


def _check_is_ours(folder: Path) -> None:
    """Refuse a folder that holds anything that a build did not write, unless that can stay."""
    if folder.exists() and not folder.is_dir():
        raise CannotBuild(f"{folder} is a file. Name a new or an empty folder.")
    if folder.exists() and not _own_files(folder) and any(folder.iterdir()):
        raise CannotBuild(
            f"{folder} holds files that `domset site` did not write, so it is left alone. "
            "Name a new or an empty folder."
        )


def _write(folder: Path, files: Files) -> None:
    """Write the files beside their places, move them in, and drop those of the last build.

    Whatever else someone has put in the folder since, such as `.git` or `CNAME`, stays.
    """
    present = {path.relative_to(folder).as_posix() for path in folder.rglob("*")}
    old = present.intersection(_own_files(folder))
    if taken := sorted(present.intersection(files) - old):
        raise CannotBuild(f"{folder / taken[0]} was not written by `domset site`; move it away.")
    is_new = not folder.exists()
    folder.mkdir(parents=True, exist_ok=True)
    try:
        with tempfile.TemporaryDirectory(dir=folder) as scratch:
            for number, data in enumerate(files.values()):
                Path(scratch, str(number)).write_bytes(data)
            # The page comes after all that it names, since a server may be reading this folder.
            for number, name in sorted(enumerate(files), key=lambda file: "/" not in file[1]):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                Path(scratch, str(number)).replace(folder / name)
    except BaseException:
        if is_new:
            shutil.rmtree(folder, ignore_errors=True)
        raise
    for name in old.difference(files):
        (folder / name).unlink()
        for parent in Path(name).parents[:-1]:
            if not any((folder / parent).iterdir()):
                (folder / parent).rmdir()
