"""Teach, explore and solve the minimum dominating set problem."""

from domset.algorithms.bounds import bounds
from domset.domination.optima import minimal_sets, minimum_sets
from domset.domination.packing import packing
from domset.domination.roles import roles
from domset.domination.solver import Result, solve
from domset.errors import GraphError
from domset.graphs.readers import read_graph
from domset.trace.recorder import Trace, record

__all__ = [
    "GraphError",
    "Result",
    "Trace",
    "bounds",
    "minimal_sets",
    "minimum_sets",
    "packing",
    "read_graph",
    "record",
    "roles",
    "solve",
]
