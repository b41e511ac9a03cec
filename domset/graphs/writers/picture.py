"""The picture of an answer: its graph with the set marked, ready for any file format."""

from dataclasses import replace

from domset.drawing.figure import Figure, marking_of_set
from domset.drawing.graph import still
from domset.drawing.sheet import Sheet
from domset.graphs.writers.answer import Answer


def picture_of(answer: Answer) -> Sheet:
    """Draw the answer's graph with its set, pins, bans and costs marked as the app shows them."""
    graph, terms = answer.graph, answer.terms
    number = {node: vertex for vertex, node in enumerate(graph)}
    keys = [str(node) for node in graph]
    figure = Figure(
        [answer.label(node) for node in graph],
        answer.points(),
        [(number[u], number[v]) for u, v in graph.edges],
        graph.is_directed(),
        graph.graph.get("board", 0),
        terms.reach,
        keys if len(set(keys)) == len(keys) else [f"v{vertex + 1}" for vertex in number.values()],
    )
    marking = marking_of_set(
        figure,
        {number[node] for node in answer.vertices},
        terms.distance,
        "backbone" * terms.joins_members,
        [number[node] for node in terms.sites],
    )
    badges = {number[node]: "pinned" for node in terms.pins}
    badges |= {number[node]: "banned" for node in terms.bans}
    costs = graph.nodes(data=terms.weight, default=1) if terms.weight else ()
    tags = {number[node]: f"{cost:,.10g}" for node, cost in costs}
    return still(figure, replace(marking, badges=badges, tags=tags), answer.caption)
