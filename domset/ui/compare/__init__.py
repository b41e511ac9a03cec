"""The Compare page: every algorithm on one graph, and the sweep of α."""
