"""The browser's source files, gathered for inlining. Nothing is built or fetched."""

import importlib.util
import json
import posixpath
import re
from functools import cache
from pathlib import Path

from domset.drawing.looks import LOOKS

WEB = Path(__file__).parent / "web"
IMPORT = re.compile(r'^import (?:[^"]* from )?"(\.\.?/[\w/-]+\.js)";', re.MULTILINE)
VIS = "graph/vis-network.js"


@cache
def source(name: str) -> str:
    """Return the text of a file of `web/`, or of one of the four that are made from data."""
    if name == VIS:
        return re.sub(r"//# sourceMappingURL=\S+", "", vis_network_file().read_text("utf-8"))
    if name == "core/colours.css":
        return _colour_variables()
    if name == "core/looks.js":
        return f"export default {json.dumps(LOOKS)};"
    if name == "core/glossary.js":
        return f"export default {source('core/glossary.json')};"
    return (WEB / name).read_text(encoding="utf-8")


def _colour_variables() -> str:
    """Return `looks.json`'s colours as CSS variables: `--blue`, `--dark-ink`, a view's `--ink`."""
    themes = LOOKS["themes"]
    named = {f"{theme}-{name}": code for theme in themes for name, code in themes[theme].items()}
    rules = {":root, :host": LOOKS["palette"] | named}
    rules |= {":where(.domset)": themes["light"], ":where(.domset.dark)": themes["dark"]}
    return "\n".join(
        f"{selector} {{ {' '.join(f'--{name}: {code};' for name, code in colours.items())} }}"
        for selector, colours in rules.items()
    )


def vis_network_file() -> Path:
    """Return where pyvis keeps the library vis-network."""
    pyvis = importlib.util.find_spec("pyvis")
    assert pyvis and pyvis.origin
    return Path(pyvis.origin).parent / "lib" / "vis-9.1.2" / "vis-network.min.js"


def modules(entry: str) -> dict[str, str]:
    """Return a script and all that it imports, each after its own imports, for `link.js`."""
    found: dict[str, str] = {}
    for name in IMPORT.findall(source(entry)):
        found |= modules(posixpath.normpath(posixpath.join(entry, "..", name)))
    return found | {entry: source(entry)}


def styles(*names: str) -> str:
    """Return these style sheets joined, after the colours that they use."""
    return "\n".join(source(f"{name}.css") for name in ("core/colours", "core/terms", *names))
