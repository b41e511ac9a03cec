"""The licences of all that a site hands to its visitors, as one text."""

import json
from collections.abc import Iterator
from pathlib import Path

from domset import __version__
from domset.home import HOME
from domset.player.sources import vis_network_file
from domset.site import supplies
from domset.site.supplies import Tell

LINGELING = (
    "python-sat declares the MIT licence, but its compiled part also contains the solver "
    "Lingeling, whose licence bars commercial use. domset never calls it."
)


def licences(tell: Tell) -> str:
    return "\n\n".join(
        f"{'=' * 78}\n{title}\n{'=' * 78}\n\n{text.strip()}\n" for title, text in _notices(tell)
    )


def _notices(tell: Tell) -> Iterator[tuple[str, str]]:
    """Yield each part's name with a licence or a notice."""
    texts = supplies.npm_package(supplies.LICENCE_TEXTS, tell) / "licenses"

    def standard(name: str) -> str:
        return json.loads((texts / f"{name}.json").read_bytes())["licenseText"]

    yield f"domset {__version__}", (HOME / "LICENSE").read_text(encoding="utf-8")
    yield "The sample graphs", (HOME / "sample_graphs" / "README.md").read_text(encoding="utf-8")
    yield f"{supplies.PYODIDE}; source at github.com/pyodide/pyodide", standard("MPL-2.0")
    yield f"Python {supplies.PYTHON}, which Pyodide contains", standard("Python-2.0.1")
    header = vis_network_file().read_text(encoding="utf-8").partition("*/")[0]
    yield "vis-network", f"{header}*/\n\n{standard('Apache-2.0')}"
    for pin in supplies.WHEELS:
        folder = supplies.wheel(pin, tell)
        for file in sorted(folder.glob("*.dist-info/licenses/**/*")):
            if file.is_file():
                name = Path(*file.relative_to(folder).parts[2:]).as_posix()
                yield f"{pin}: {name}", file.read_text(encoding="utf-8", errors="replace")
    yield "A note on python-sat", LINGELING
