"""Teach, explore and solve the minimum dominating set problem."""

from domset.algorithms.bounds import bounds
from domset.domination.solver import Result, solve
from domset.errors import GraphError
from domset.graphs.readers import read_graph
from domset.trace.recorder import Trace, record

__all__ = ["GraphError", "Result", "Trace", "bounds", "read_graph", "record", "solve"]
