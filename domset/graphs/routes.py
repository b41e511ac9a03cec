"""Finds the pairs of places that a route of several legs brings within reach of each other."""

from array import array
from heapq import heappop, heappush

import numpy as np


def within_routes(
    order: int, legs: np.ndarray, lengths: np.ndarray, reach: float, most: int
) -> np.ndarray:
    """Find the ordered pairs of places whose shortest route over `legs` is at most `reach`.

    Dijkstra's search stops at `reach`, so a large road map never needs its full table of
    distances. The work ends early once there are more than `most` rows.
    """
    leaving: list[list[tuple[float, int]]] = [[] for _ in range(order)]
    for length, (start, end) in sorted(zip(lengths.tolist(), legs.tolist(), strict=True)):
        leaving[start].append((length, end))
    found = array("i")
    for source in range(order):
        best, queue = {source: 0.0}, [(0.0, source)]
        while queue:
            so_far, place = heappop(queue)
            for length, end in leaving[place] if so_far == best[place] else ():
                if (total := so_far + length) > reach:
                    break
                if end not in best or total < best[end]:
                    best[end] = total
                    heappush(queue, (total, end))
        found.extend(end for place in sorted(best) if place != source for end in (source, place))
        if len(found) > 2 * most:
            break
    return np.array(found, np.intc).reshape(-1, 2)
