"""The caps that a host sets through the environment; `docs/hosting.md` explains each."""

import os
from dataclasses import dataclass, fields
from functools import cache

from domset.errors import GraphError
from domset.limits import MAX_EDGES, MAX_UPLOAD_BYTES, MAX_VERTICES


@dataclass(frozen=True)
class Caps:
    """The limits of this server on time, workers, memory and the size of a graph."""

    max_seconds: int = 60
    workers: int = 4
    cache_mb: int = 64
    upload_mb: int = MAX_UPLOAD_BYTES >> 20
    max_vertices: int = MAX_VERTICES
    max_edges: int = MAX_EDGES

    def check_size(self, order: int, edges: int) -> None:
        """Raise `GraphError` if a graph has more vertices or edges than this server allows."""
        if order > self.max_vertices or edges > self.max_edges:
            raise GraphError(
                f"The graph has {order:,} vertices and {edges:,} edges; this server's limit is "
                f"{self.max_vertices:,} and {self.max_edges:,}."
            )


@cache
def caps() -> Caps:
    """Read the caps from the environment: DOMSET_WORKERS sets `workers`, and so on."""
    chosen = {}
    for field in fields(Caps):
        variable = f"DOMSET_{field.name.upper()}"
        if text := os.environ.get(variable, "").strip():
            if not text.isdecimal() or int(text) < 1:
                raise ValueError(f"{variable} must be a whole number, 1 or more, not {text!r}.")
            chosen[field.name] = int(text)
    chosen["upload_mb"] = min(chosen.get("upload_mb", Caps.upload_mb), Caps.upload_mb)
    return Caps(**chosen)


def site_address() -> str:
    """Return the address of the static site to which Share's links should lead, or ""."""
    return os.environ.get("DOMSET_SITE_URL", "").strip()
