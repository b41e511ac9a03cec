"""Graphs to test on, and answers that owe nothing to the code under test."""

import random
from functools import cache
from itertools import combinations

import networkx as nx


def brute_force(graph, include=(), exclude=()):
    """γ by trying every set, or None if no set obeys `include` and `exclude`."""
    bit = {node: 1 << i for i, node in enumerate(graph)}
    closed = {node: sum(bit[v] for v in {node, *graph[node]}) for node in graph}
    free = [node for node in graph if node not in include and node not in exclude]
    for size in range(len(free) + 1):
        for chosen in combinations(free, size):
            dominated = 0
            for node in (*include, *chosen):
                dominated |= closed[node]
            if dominated == (1 << len(graph)) - 1:
                return len(include) + size
    return None


def random_graphs(count, orders, seed=0):
    """From forests to dense graphs, with leaves and isolated vertices among them."""
    rng = random.Random(seed)
    for _ in range(count):
        order = rng.randint(*orders)
        degree = rng.choice([1.5, 2.5, 3.5, 5, order / 3])
        yield nx.gnp_random_graph(order, min(1, degree / order), seed=rng.randrange(10**6))


@cache
def atlas():
    """All 1,253 graphs of up to seven vertices, each with its γ."""
    return [(graph, brute_force(graph)) for graph in nx.graph_atlas_g()]


@cache
def small_random():
    return [(graph, brute_force(graph)) for graph in random_graphs(60, (8, 15))]


def is_minimal(graph, vertices):
    return nx.is_dominating_set(graph, vertices) and not any(
        nx.is_dominating_set(graph, vertices - {vertex}) for vertex in vertices
    )
