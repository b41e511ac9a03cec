"""Graphs made and written: generators, layout, places, and the writers of graph files."""
