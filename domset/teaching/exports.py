"""A set on show, together with the question that it answers, made ready for the writers."""

from domset.domination.question import Kind
from domset.graphs.writers import Answer, Terms
from domset.scene import Scene
from domset.teaching import kinds
from domset.teaching.exploring import Best, Exploration


def answer_of(scene: Scene, kind: Kind, choices: Exploration, best: Best) -> Answer:
    """Return a set with its graph, positions and question, as the writers of files take it."""
    nodes = scene.problem.nodes
    terms = Terms(
        kinds.question_in_words(scene, kind, choices.pins, choices.bans),
        kind.noun,
        kind.weight,
        kind.distance,
        kind.connected or kind.total,
        [nodes[vertex] for vertex in choices.pins],
        [nodes[vertex] for vertex in choices.bans],
        [nodes[vertex] for vertex in scene.sites],
        scene.drawn_reach,
    )
    return Answer(
        scene.graph(kind.directed),
        frozenset(nodes[member] for member in best.members),
        best.lower,
        None if scene.positions is None else dict(zip(nodes, scene.positions, strict=True)),
        None if kind.weight is None else best.cost,
        terms,
    )
