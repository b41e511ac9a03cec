"""Reads a graph from whatever a person brings; docs/formats.md shows each form.

This level is the way in: open, unpack, decode, detect, build. The folders hold the forms.
"""

from domset.graphs.readers.choices import FORMATS
from domset.graphs.readers.decoding import ENCODINGS
from domset.graphs.readers.previews import Preview, preview
from domset.graphs.readers.reading import read_bytes, read_graph
from domset.graphs.readers.uploads import Opened, open_files, preview_files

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
]
