"""Reads a graph from whatever a person brings; docs/formats.md shows each form.

This level is the way in: open, unpack, decode, detect, build. The folders hold the forms.
"""

from domset.graphs.readers.reading import FORMATS, Preview, preview, read_bytes, read_graph

__all__ = ["FORMATS", "Preview", "preview", "read_bytes", "read_graph"]
