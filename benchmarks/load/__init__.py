"""A class of students against one server, on loopback: `python -m benchmarks.load`."""
