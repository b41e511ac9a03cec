"""The browser's source files, gathered for inlining. Nothing is built or fetched."""

import importlib.util
import posixpath
import re
from functools import cache
from pathlib import Path

WEB = Path(__file__).parent / "web"
IMPORT = re.compile(r'^import (?:[^"]* from )?"(\.\.?/[\w/-]+\.js)";', re.MULTILINE)
VIS = "graph/vis-network.js"


@cache
def source(name: str) -> str:
    if name != VIS:
        return (WEB / name).read_text(encoding="utf-8")
    pyvis = importlib.util.find_spec("pyvis")
    assert pyvis and pyvis.origin
    library = Path(pyvis.origin).parent / "lib" / "vis-9.1.2" / "vis-network.min.js"
    return re.sub(r"//# sourceMappingURL=\S+", "", library.read_text(encoding="utf-8"))


def modules(entry: str) -> dict[str, str]:
    """The entry and all that it imports, each after its own imports, as `link.js` wants them."""
    found: dict[str, str] = {}
    for name in IMPORT.findall(source(entry)):
        found |= modules(posixpath.normpath(posixpath.join(entry, "..", name)))
    return found | {entry: source(entry)}


def styles(*names: str) -> str:
    return "\n".join(source(f"{name}.css") for name in names)
