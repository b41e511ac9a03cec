"""Reads a graph from whatever a person brings; docs/formats.md shows each form.

This level is the way in: open, unpack, decode, detect, build. The folders hold the forms.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from domset.readers.reading import read_bytes, read_graph, read_graphs

if TYPE_CHECKING:
    from domset.readers.choices import FORMATS
    from domset.readers.decoding import ENCODINGS
    from domset.readers.previews import Preview
    from domset.readers.uploads import Opened, open_files, preview, preview_files

# Loaded when first asked for, so that `import domset` stays quick.
_HOMES = {
    "FORMATS": "choices",
    "ENCODINGS": "decoding",
    "Preview": "previews",
    **dict.fromkeys(("Opened", "open_files", "preview", "preview_files"), "uploads"),
}

__all__ = [
    "ENCODINGS",
    "FORMATS",
    "Opened",
    "Preview",
    "open_files",
    "preview",
    "preview_files",
    "read_bytes",
    "read_graph",
    "read_graphs",
]


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(name)
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
