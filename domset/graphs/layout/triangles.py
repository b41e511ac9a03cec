"""Place a new vertex beside each edge, so that the three form a triangle that can be seen."""

from collections.abc import Sequence

import numpy as np

from domset.graphs.layout.placing import Positions

# The places tried: how far along the edge, and how far to its side, in typical edge lengths.
_ALONG, _ASIDE = (0.5, 0.38, 0.62), (0.36, -0.36, 0.26, -0.26, 0.46, -0.46)


def with_triangles(points: Positions, edges: Sequence[tuple[int, int]]) -> Positions:
    """Return the points, followed by one for each edge, each where it has most room."""
    if not edges:
        return points
    placed = np.array(points, float)
    starts, ends = placed[[u for u, _ in edges]], placed[[v for _, v in edges]]
    spans = ends - starts
    lengths = np.hypot(*spans.T).clip(1e-6)
    typical = float(np.median(lengths))
    for start, span, length in zip(starts, spans, lengths, strict=True):
        normal = np.array([-span[1], span[0]]) / length * min(typical, 1.3 * length)
        tries = np.array([start + a * span + b * normal for a in _ALONG for b in _ASIDE])
        to_points = np.linalg.norm(tries[:, None] - placed, axis=2).min(axis=1)
        offsets = tries[:, None] - starts
        along = ((offsets * spans).sum(axis=2) / lengths**2).clip(0, 1)
        to_edges = np.linalg.norm(offsets - along[..., None] * spans, axis=2).min(axis=1)
        # Rounded, so that of two places that are about as good the earlier wins everywhere.
        room = (np.minimum(to_points, 1.7 * to_edges) / typical).round(1)
        placed = np.vstack([placed, tries[room.argmax()]])
    return tuple((x, y) for x, y in placed.round(1).tolist())
