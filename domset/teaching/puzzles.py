"""Graphs to solve by hand."""

import itertools
import math
import random

import networkx as nx

from domset.domination.solver import solve

# Titles of samples, from easy to hard, with what to ask of the student.
LADDER = {
    "Ice-cream vans": (
        "Park as few vans as you can, so that every corner has one or is one street away from one."
    ),
    "Petersen graph": (
        "Each vertex dominates four. How many do you need at the very least, and can you do it?"
    ),
    "Villages": (
        "Build the fewest clinics so that every village has one "
        "or lies next to one. Start at the dead ends."
    ),
    "5×5 grid": "Place the fewest guards so that every crossing has one or is next to one.",
    "Greedy trap": (
        "The busiest vertices look tempting. Taking them first ends with 9; you can do far better."
    ),
    "Five queens": "Place the fewest queens so that every square is taken or attacked.",
}
ROWS, COLUMNS = 4, 5
STREET_OPEN = 0.62


def random_puzzle(seed: int) -> nx.Graph:
    """Make a connected street map without crossings, on which greedy misses γ."""
    draw = random.Random(seed)
    points = [(x + y % 2 / 2, -0.9 * y) for y in range(ROWS) for x in range(COLUMNS)]
    streets = [
        (u, v)
        for (u, here), (v, there) in itertools.combinations(enumerate(points, 1), 2)
        if math.dist(here, there) < 1.1
    ]
    while True:
        graph = nx.Graph(name="Random puzzle")
        for vertex, (x, y) in enumerate(points, 1):
            graph.add_node(vertex, pos=(x + draw.uniform(-0.1, 0.1), y + draw.uniform(-0.1, 0.1)))
        graph.add_edges_from(street for street in streets if draw.random() < STREET_OPEN)
        if nx.is_connected(graph):
            result = solve(graph, "bds")
            if result.size < result.stats["greedy"]:
                return graph
