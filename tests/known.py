"""Graphs to test on, and answers that owe nothing to the code under test."""

import random
from fractions import Fraction
from functools import cache
from itertools import combinations, product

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


def dominated_by(graph, node, total=False, distance=1, **_):
    return set(nx.single_source_shortest_path_length(graph, node, distance)) - {
        node if total else None
    }


def cheapest_sets(graph, include=(), exclude=(), weight=None, targets=None, **kind):
    """The least cost and all sets of that cost, straight from the definitions."""
    edges = nx.Graph(graph)
    edges.remove_edges_from(list(nx.selfloop_edges(edges)))
    reach = {node: dominated_by(graph, node, **kind) for node in graph}
    costs = {node: Fraction(str(data.get(weight, 1))) for node, data in graph.nodes(data=True)}
    free = [node for node in graph if node not in include and node not in exclude]
    least, found, needed = None, set(), graph if targets is None else targets
    for size in range(len(free) + 1):
        for some in combinations(free, size):
            chosen = frozenset((*include, *some))
            if not set().union(*map(reach.get, chosen)).issuperset(needed):
                continue
            cost = sum(map(costs.get, chosen))
            if least is not None and cost > least:
                continue
            if kind.get("independent") and any(chosen & edges[v].keys() for v in chosen):
                continue
            if kind.get("connected") and chosen and not nx.is_connected(edges.subgraph(chosen)):
                continue
            least, found = cost, {chosen} | (found if cost == least else set())
        if found and not weight:
            break
    return least, found


COSTS = [
    lambda rng: rng.randint(1, 4),
    lambda rng: rng.choice([0.1, 0.2, 0.3, 0.4]),
    lambda rng: rng.random() + 0.01,
    lambda rng: rng.choice([1e-200, 3e-200, 1.0, 1e200]),
    lambda rng: 10**18 + rng.randint(0, 2),
]


def random_questions(rounds, orders, seed=0):
    """A graph and the keywords of a question, for each of the 64 kinds in turn."""
    rng = random.Random(seed)
    for flags in list(product([False, True], repeat=6)) * rounds:
        total, independent, connected, is_far, has_costs, directed = flags
        order = rng.randint(*orders)
        density = rng.choice([2.5, 3.5, 5]) / order / (1.3 if is_far else 1)
        graph = nx.gnp_random_graph(order, density, rng.randrange(10**6), directed)
        if rng.random() < 0.7:
            nx.add_cycle(graph, rng.sample(range(order), order))
        cost = rng.choice(COSTS)
        nx.set_node_attributes(graph, {v: cost(rng) for v in graph if v != 1}, "cost")
        parts = {node: rng.choice("ixx" + "-" * 12) for node in graph if rng.random() < 0.7}
        yield (
            graph,
            {
                "total": total,
                "independent": independent,
                "connected": connected,
                "distance": rng.choice([2, 2, 3]) if is_far else 1,
                "weight": "cost" if has_costs else None,
                "directed": directed,
                "include": {node for node in parts if parts[node] == "i"},
                "exclude": {node for node in parts if parts[node] == "x"},
            },
        )
