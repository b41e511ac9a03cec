"""Teach, explore and solve the minimum dominating set problem."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from domset.algorithms.bounds import Bounds, bounds
from domset.algorithms.problem import NoSuchSet
from domset.domination.solver import Result, solve
from domset.errors import GraphError
from domset.player.traces import Trace, record
from domset.readers import read_graph, read_graphs
from domset.trace.steps import Step

if TYPE_CHECKING:
    from domset.domination.optima import minimal_sets, minimum_sets
    from domset.domination.packing import packing
    from domset.domination.roles import roles

__version__ = "0.1.0"
__all__ = [
    "Bounds",
    "GraphError",
    "NoSuchSet",
    "Result",
    "Step",
    "Trace",
    "bounds",
    "minimal_sets",
    "minimum_sets",
    "packing",
    "read_graph",
    "read_graphs",
    "record",
    "roles",
    "solve",
]

# These are loaded on first use, which keeps `import domset` quick.
_HOMES = {
    "minimal_sets": "optima",
    "minimum_sets": "optima",
    "packing": "packing",
    "roles": "roles",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'domset' has no attribute {name!r}")
    return getattr(import_module(f"domset.domination.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})
