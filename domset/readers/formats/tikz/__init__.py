"""TikZ pictures: loops are unrolled, paths are followed, and what is drawn becomes a graph."""

from domset.readers.formats.tikz.figure import read

__all__ = ["read"]
