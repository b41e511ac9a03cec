"""Graphs made from a few parameters: the list of families, random graphs, classic shapes."""
