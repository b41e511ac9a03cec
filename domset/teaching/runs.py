"""Which run a page shows for a lesson, what it leaves out, and what may stand in its way."""

from dataclasses import dataclass, replace

import networkx as nx

from domset.algorithms.options import Options
from domset.algorithms.problem import Problem
from domset.algorithms.tree.rooting import Forest, NotAForest
from domset.domination.question import Kind, Question
from domset.scene import Scene
from domset.teaching import kinds, settings
from domset.teaching.lessons import Lesson
from domset.trace.narrators.reduction import why_not_reducible
from domset.trace.phrases import listed
from domset.trace.recorder import RunRequest
from domset.trace.steps import Pairs

# The sample that shows each lesson at its best, and is small enough to follow by hand.
SAMPLE_OF = {"trees": "Family tree", "msc": "Seven rules", "reduction": "House"}
FEW_EDGES = 12  # a reduction of more is hard to follow


@dataclass(frozen=True)
class Obstacle:
    """Why a page cannot run on a graph."""

    text: str
    cycle: Pairs = ()  # the edges to mark

    @property
    def way_out(self) -> str:
        """The label of the button that opens a sample on which the page can run."""
        return "Open a sample tree" if self.cycle else "Open a small sample"


def request_for(lesson: Lesson) -> RunRequest:
    """Return the run that the lesson's page shows."""
    options = settings.options_of(settings.values_of(lesson.options), lesson.page)
    if lesson.page == "dbs" and lesson.rival:
        rival = replace(
            options, **{name: getattr(lesson.rival, name) for name in settings.OF_RIVAL}
        )
        return RunRequest("dbs", options, rival)
    if lesson.page != "trees":
        return RunRequest(lesson.page, options)
    if lesson.tree_method != "tree":
        return RunRequest(lesson.tree_method)
    nodes, choices = lesson.scene.problem.nodes, lesson.exploration
    pins, bans = (frozenset(nodes[v] for v in group) for group in (choices.pins, choices.bans))
    return RunRequest(
        "tree", Options(), None, Question(Kind(weight=lesson.kind.weight), pins, bans)
    )


def what_is_left_out(lesson: Lesson) -> str:
    """Return a sentence on the parts of the question that the page ignores, or "" if none."""
    kind, pins, bans = lesson.kind, lesson.exploration.pins, lesson.exploration.bans
    shows = "This page shows plain domination, so it leaves out"
    if lesson.page == "trees" and lesson.tree_method == "tree" and lesson.scene.is_steppable:
        kind, pins, bans = replace(kind, weight=None), (), ()
        shows = "This page follows costs, pins and bans, but leaves out"
    ignored = kinds.departures(lesson.scene, kind, pins, bans)
    return f"{shows} what you asked on Explore: {listed(ignored)}." if ignored else ""


def obstacle_to(page: str, scene: Scene) -> Obstacle | None:
    """Return why this page's method cannot take the graph, if it cannot."""
    if page == "reduction" and (reason := why_not_reducible(scene)):
        return Obstacle(reason)
    if page == "trees":
        try:
            Forest.of(scene.problem)
        except NotAForest as error:
            cycle = error.cycle
            return Obstacle(
                "This graph has a cycle, marked in the picture, so it is not a tree. This "
                "lesson's method solves what hangs below each vertex on its own. Around a cycle "
                "those parts touch each other, so they cannot be solved apart.",
                tuple(zip(cycle, (*cycle[1:], cycle[0]), strict=True)),
            )
    return None


def spanning_forest(scene: Scene) -> Scene:
    """Return the scene with just the edges of a breadth-first spanning tree of each component."""
    graph = scene.graph()
    forest = nx.empty_graph(graph)
    for vertex in sorted(graph, key=graph.degree, reverse=True):
        if not forest.degree[vertex]:
            forest.add_edges_from(nx.bfs_edges(graph, vertex))
    title = f"Spanning tree of {scene.title}"
    kept = Scene(title, Problem.of(forest), scene.names, scene.positions)
    return replace(kept, columns=scene.columns)


def reason_for_sample(page: str, scene: Scene) -> str:
    """Return the words of a button that offers the page's sample, or "" if this graph will do."""
    order, edges = scene.problem.order, scene.problem.edge_count
    if page == "msc" and scene.title != SAMPLE_OF[page]:
        return "A graph for every rule"
    if page == "reduction" and edges > FEW_EDGES:
        return "Start with a smaller graph"
    if page == "reduction" and edges < order and nx.is_forest(scene.graph()):
        return "Trees are easy: start with a graph that has cycles"
    return ""
