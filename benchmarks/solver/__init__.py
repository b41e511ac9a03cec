"""The solver against an ILP and networkx: `python -m benchmarks.solver`."""
