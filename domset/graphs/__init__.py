"""Graphs in and out: readers, writers, generators, samples and layout."""
