"""Reads a graph from whatever a person brings; docs/formats.md shows each form."""

from domset.graphs.readers.reading import FORMATS, Preview, preview, read_bytes, read_graph

__all__ = ["FORMATS", "Preview", "preview", "read_bytes", "read_graph"]
