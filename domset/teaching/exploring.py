"""Find the best set of a kind under pins and bans, in the numbers and names of a scene.

A *pin* is a vertex that must be in the set, and a *ban* one that may not be.
"""

import re
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, replace

import networkx as nx

from domset.algorithms.options import Options
from domset.algorithms.problem import Vertices
from domset.control import Control
from domset.domination.checking import check_set
from domset.domination.question import Kind, NoSuchSet, Question
from domset.domination.solver import Result, answer
from domset.scene import Scene
from domset.trace.phrases import vertex_name

OVERLAYS = ("set", "roles", "proof")
LIKENESS, LIKENESS_SECONDS, LIKENESS_VERTICES = "likeness", 0.15, 5_000


@dataclass(frozen=True)
class Exploration:
    """The pins, bans and overlay on Explore.

    Of the best sets, the one most like `shown` is shown.
    """

    pins: Vertices = ()
    bans: Vertices = ()
    shown: Vertices | None = None
    overlay: str = "set"

    def question(self, scene: Scene, kind: Kind) -> Question:
        """Return what to ask the solver. Where there are sites, just the clients need serving."""
        clients = scene.clients
        return Question(kind, frozenset(self.pins), clients.union(self.bans), clients or None)


@dataclass(frozen=True)
class Best:
    """The best set found, as vertex numbers, with its cost and the lower bound proved on that."""

    members: Vertices
    cost: float
    lower: float

    @classmethod
    def of(cls, result: Result, members: Iterable) -> "Best":
        return cls(numbers(members), result.cost, result.lower_bound)

    @property
    def optimal(self) -> bool:
        return self.cost == self.lower

    def result(self) -> Result:
        return Result(frozenset(self.members), self.lower, "", 0, cost=self.cost)


@dataclass(frozen=True)
class Refusal:
    """Why there is no set to show."""

    text: str
    vertices: Vertices = ()
    is_proved: bool = True  # false if the time was lacking, or a cost is unusable


class _Vertex(int):
    """A vertex's number, which marks its place in a message so that the name can be put there."""

    def __repr__(self) -> str:
        return f"\0{int(self)}\0"


def numbers(vertices: Iterable) -> Vertices:
    """Return nodes of `asked_graph` as plain vertex numbers, in order."""
    return tuple(sorted(map(int, vertices)))


def asked_graph(scene: Scene, kind: Kind) -> nx.Graph:
    """Return the scene's graph with its vertices' numbers for nodes."""
    return scene.graph_on(list(map(_Vertex, range(scene.problem.order))), kind.directed)


def best_under(
    scene: Scene,
    graph: nx.Graph,
    question: Question,
    control: Control,
    free: Best | None = None,
    algorithm: str = "auto",
    options: Options | None = None,
) -> Best | Refusal:
    """Solve a question on `asked_graph`, and return the best set or why there is none.

    `free` is the best set without pins and bans. If it obeys them as it is, it is the answer.
    """
    if free and _obeys(frozenset(free.members), question):
        return free
    try:
        result = answer(graph, question, control, algorithm, options or Options())
    except TimeoutError as error:
        return Refusal(str(error), is_proved=False)
    except ValueError as error:
        return _refusal(scene, error)
    best = Best.of(result, result.vertices)
    return replace(best, lower=max(best.lower, free.lower)) if free else best


def most_like(graph: nx.Graph, question: Question, best: Best, wanted: Vertices) -> Vertices:
    """Return a set as good as `best` that follows `wanted` wherever that costs nothing.

    The two sets differ in patches that dominate nothing in common, so each is swapped on its
    own. What still differs then is solved again, unless the graph is so large that it would be
    felt.
    """
    kind, found, liked = question.kind, frozenset(best.members), frozenset(wanted)

    def cost(vertices: Iterable[int]) -> float:
        costs = (graph.nodes[v].get(kind.weight, 1) if kind.weight else 1 for v in vertices)
        return float(f"{sum(costs):.12g}")

    def is_good(vertices: frozenset) -> bool:
        check = check_set(graph, vertices, kind, question.targets)
        return _obeys(vertices, question) and check.passed and check.cost == best.cost

    if is_good(liked):
        return numbers(liked)
    mixed = set(found)
    for patch in _patches(graph, found ^ liked, kind.distance):
        leaving, coming = patch & found, patch & liked
        is_free = leaving.isdisjoint(question.include) and coming.isdisjoint(question.exclude)
        if is_free and cost(leaving) == cost(coming):
            mixed ^= patch
    if not is_good(frozenset(mixed)):
        mixed = set(found)
    is_cheap = kind.weight is None and len(graph) <= LIKENESS_VERTICES
    if is_cheap and liked - mixed - question.exclude:
        with suppress(TimeoutError):
            nearer = _nearest(graph, question, liked, kept=liked & mixed)
            if is_good(nearer):
                return numbers(nearer)
    return numbers(mixed)


def _nearest(graph: nx.Graph, question: Question, liked: frozenset, kept: frozenset) -> frozenset:
    """Return, of the smallest sets that hold `kept`, one that has most of `liked`."""
    nx.set_node_attributes(graph, {v: len(liked) + 1 + (v not in liked) for v in graph}, LIKENESS)
    asked = replace(
        question, kind=replace(question.kind, weight=LIKENESS), include=kept | question.include
    )
    return answer(graph, asked, Control(LIKENESS_SECONDS)).vertices


def _patches(graph: nx.Graph, vertices: frozenset[int], distance: int) -> Iterable[set[int]]:
    """Group vertices so that those of different groups dominate nothing in common."""
    patches = nx.utils.UnionFind(vertices)
    first_to_reach: dict[int, int] = {}
    for vertex in vertices:
        for reached in nx.single_source_shortest_path_length(graph, vertex, distance):
            patches.union(vertex, first_to_reach.setdefault(reached, vertex))
    return patches.to_sets()


def _obeys(vertices: frozenset, question: Question) -> bool:
    """Tell whether a set holds every pin and no ban."""
    return question.include <= vertices and vertices.isdisjoint(question.exclude)


def _refusal(scene: Scene, error: ValueError) -> Refusal:
    """Put a solver's error in the words of the page, with the vertices' names."""
    unusable = "clients or banned" if scene.sites else "banned"
    text = str(error).replace("excluded", unusable).replace("included", "pinned")
    text = re.sub(r"\ban (?=pinned|banned|clients)", "a ", text)
    named = tuple(map(int, re.findall("\0([0-9]+)\0", text)))
    text = re.sub("\0([0-9]+)\0", lambda mark: vertex_name(scene.names[int(mark[1])]), text)
    return Refusal(text, named, isinstance(error, NoSuchSet))
