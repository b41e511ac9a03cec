"""Components, radii and diameters, by breadth-first search."""

import numpy as np

from domset.algorithms.control import Control
from domset.algorithms.problem import Ints, Problem

EXACT_WORK = 3_000_000


def components(problem: Problem) -> Ints:
    """The component of each vertex, numbered in order of first appearance."""
    labels = [-1] * problem.order
    count = 0
    for vertex in range(problem.order):
        if labels[vertex] < 0:
            for reached in _distances(problem, vertex):
                labels[reached] = count
            count += 1
    return np.array(labels, np.int64)


def radii_and_diameters(
    problem: Problem, labels: Ints, control: Control
) -> tuple[Ints, Ints, bool]:
    """Per component; the flag says that some are lower estimates from two sweeps."""
    radii, diameters, estimated = [], [], False
    for root in np.unique(labels, return_index=True)[1].tolist():
        reached = _distances(problem, root)
        if len(reached) * len(problem.members) <= EXACT_WORK:
            eccentricities = [max(_distances(problem, v).values()) for v in reached]
            radii.append(min(eccentricities))
            diameters.append(max(eccentricities))
        else:
            estimated = True
            diameters.append(max(_distances(problem, next(reversed(reached))).values()))
            radii.append(-(-diameters[-1] // 2))
    return np.array(radii, np.int64), np.array(diameters, np.int64), estimated


def _distances(problem: Problem, source: int) -> dict[int, int]:
    distances, queue = {source: 0}, [source]
    for vertex in queue:
        for neighbour in problem.closed[vertex]:
            if neighbour not in distances:
                distances[neighbour] = distances[vertex] + 1
                queue.append(neighbour)
    return distances
