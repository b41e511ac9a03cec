"""Every right answer to a stored question, from the definitions and with none of domset's code."""

import math
from fractions import Fraction
from itertools import combinations, product

import networkx as nx


def graph_of(question):
    graph = nx.empty_graph(question["vertices"])
    graph.add_edges_from(question["edges"])
    return graph


def reach(graph, members):
    return {near for member in members for near in (member, *graph[member])}


def dominates(graph, members):
    return len(reach(graph, members)) == len(graph)


def smallest(graph, is_good):
    for size in range(1, len(graph) + 1):
        if found := [list(chosen) for chosen in combinations(graph, size) if is_good(chosen)]:
            return found


def smallest_dominating(graph):
    return smallest(graph, lambda chosen: dominates(graph, chosen))


def gamma(graph):
    return len(smallest_dominating(graph)[0])


def greedy_runs(graph, start=(), most=math.inf):
    done = reach(graph, start)
    if len(done) == len(graph) or not most:
        yield []
        return
    gains = {vertex: len(reach(graph, [vertex]) - done) for vertex in graph}
    for vertex in graph:
        if gains[vertex] == max(gains.values()):
            yield from ([vertex, *rest] for rest in greedy_runs(graph, (*start, vertex), most - 1))


def minimal_but_larger(graph, _):
    least, found = gamma(graph), []

    def grow(chosen, later):
        # Growing a set in which some member dominates nothing alone cannot mend that.
        if any(reach(graph, set(chosen) - {member}) == reach(graph, chosen) for member in chosen):
            return
        if dominates(graph, chosen):
            found.extend([chosen] * (len(chosen) > least))
            return
        for place, vertex in enumerate(later):
            grow([*chosen, vertex], later[place + 1 :])

    grow([], list(graph))
    return found


def packings(graph, _):
    apart = dict(nx.all_pairs_shortest_path_length(graph))
    return [
        list(chosen)
        for chosen in combinations(graph, gamma(graph))
        if all(apart[u][v] > 2 for u, v in combinations(chosen, 2))
    ]


def supports(graph):
    return {near for vertex in graph if graph.degree[vertex] == 1 for near in graph[vertex]}


def four_bounds(graph):
    return {
        "degree": math.ceil(len(graph) / (max(dict(graph.degree).values()) + 1)),
        "radius": math.ceil(2 * nx.radius(graph) / 3),
        "diameter": math.ceil((nx.diameter(graph) + 1) / 3),
        "supports": len(supports(graph)),
    }


def bounds(graph, _):
    return [four_bounds(graph) | {"lower": max(four_bounds(graph).values())}]


def binary_search(graph, question):
    """Follow the question's own words."""
    low, high = (int(question["text"].split(f"{end} = ")[1].split()[0]) for end in ("low", "high"))
    least, sizes = gamma(graph), []
    assert low < least <= high
    while high > low + 1:
        sizes.append(size := (low + high) // 2)
        low, high = (low, size) if size >= least else (size, high)
    return [{"sizes": sizes, "gamma": least}]


def bases(graph, question):
    best, forced = question["given"]["best"], len(supports(graph))
    assert dominates(graph, best)
    assert set(best[:forced]) == supports(graph)
    beta = math.floor(Fraction(str(question["given"]["alpha"])) * (len(best) - forced)) + forced
    runs = greedy_runs(graph, best[:beta], len(best) - 1 - beta)
    return [{"beta": beta, "base": sorted(best[:beta]), "added": run} for run in runs]


def of_a_kind(graph, question):
    holds = {
        "total": lambda inside: min(dict(inside.degree).values()) > 0,
        "independent": lambda inside: not inside.size(),
        "connected": nx.is_connected,
    }[question["given"]["kind"]]
    return smallest(
        graph, lambda chosen: dominates(graph, chosen) and holds(graph.subgraph(chosen))
    )


def tree_values(graph, question):
    hung, answer = nx.bfs_tree(graph, "A"), {}
    for top in question["given"]["marked"]:
        below, sizes = nx.descendants(hung, top), {}
        for size in reversed(range(len(below) + 2)):
            for chosen in combinations([top, *below], size):
                if below <= (done := reach(graph, chosen)):
                    sizes["in" if top in chosen else "dominated" if top in done else "waiting"] = (
                        size
                    )
        answer |= {f"{top} {case}": sizes.get(case, "∞") for case in ("in", "dominated", "waiting")}
    return [answer | {"gamma": gamma(graph)}]


def covers(graph, question):
    added, members = question["given"]["added"], question["given"]["set"]
    old = graph.subgraph(set(graph) - set(added))
    assert sorted(map(sorted, old.edges)) == sorted(sorted(graph[vertex]) for vertex in added)
    assert dominates(graph, members)
    choices = product(*(graph[vertex] if vertex in added else [vertex] for vertex in members))
    found = [sorted(choice) for choice in choices]
    least = smallest(old, lambda chosen: all(set(edge) & set(chosen) for edge in old.edges))
    assert all(cover in map(sorted, least) for cover in found)
    return found


RIGHT = {
    "smallest": lambda graph, _: smallest_dominating(graph),
    "gamma": lambda graph, _: [gamma(graph)],
    "minimal": minimal_but_larger,
    "proof": packings,
    "greedy": lambda graph, _: list(greedy_runs(graph)),
    "bounds": bounds,
    "bds": binary_search,
    "dbs": bases,
    "kinds": of_a_kind,
    "tree": tree_values,
    "reduction": covers,
}


def right_answers(question):
    return RIGHT[question["topic"]](graph_of(question), question)
