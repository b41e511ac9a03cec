"""The Graph page: the ways to a graph, its picture, its figures and its downloads."""
