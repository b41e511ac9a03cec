"""Three hints for a set in the making, each giving away more than the last."""

from collections.abc import Sequence
from dataclasses import dataclass

import networkx as nx

from domset.algorithms.bounds import Measures
from domset.algorithms.problem import Vertices
from domset.control import Control
from domset.domination.checking import check_set
from domset.domination.packing import largest_packing
from domset.domination.question import Kind, Question
from domset.scene import Scene
from domset.teaching.exploring import Best, Refusal, asked_graph, best_under
from domset.text import shortened
from domset.trace import phrases
from domset.trace.phrases import amount


@dataclass(frozen=True)
class Hint:
    text: str
    vertices: Vertices = ()  # to mark in the picture


def hints(
    scene: Scene, kind: Kind, picks: Sequence[int], best: Best, control: Control
) -> tuple[Hint, ...]:
    """Return three hints: whether the picks can still reach the best, a next move, a solution.

    `best` is the solver's answer without any picks.
    """
    graph = asked_graph(scene, kind)

    def completed(kept: Sequence[int], share: float) -> Best | Refusal:
        question = Question(kind, frozenset(kept))
        return best_under(scene, graph, question, control.share(share), best)

    whole = completed(picks, 0.5)
    if isinstance(whole, Best) and whole.cost <= best.cost:
        kept = whole
        second = _vertex_to_add(scene, graph, kind, picks, kept.members)
    else:
        # Find the first pick that spoils the ones before it; a good prefix stays good.
        good, bad, kept = 0, len(picks), best
        while bad - good > 1:
            middle = (good + bad) // 2
            attempt = completed(picks[:middle], 0.4)
            if isinstance(attempt, Best) and attempt.cost <= best.cost:
                good, kept = middle, attempt
            else:
                bad = middle
        second = _vertex_to_take_back(scene, picks[good], good)
    if kept.cost > best.lower:
        why = f"It is not proved {_best(kind)}: the lower bound is {amount(best.lower)}."
    elif kind.is_plain:
        why = _why_no_smaller(scene, graph, len(kept.members), control)
    else:
        why = f"The solver proved it {_best(kind)}."
    solution = Hint(f"One solution: {_named(scene, kept.members)}. {why}", kept.members)
    return _outlook(kind, picks, whole, best), second, solution


def _best(kind: Kind) -> str:
    """Return "smallest", or "cheapest" if vertices have costs."""
    return "smallest" if kind.weight is None else "cheapest"


def _named(scene: Scene, vertices: Sequence[int]) -> str:
    """Return some vertices' names as a phrase."""
    names = [phrases.vertex_name(shortened(scene.names[vertex], 14)) for vertex in vertices]
    return phrases.listed(names or ["nothing"], 9)


def _outlook(kind: Kind, picks: Sequence[int], whole: Best | Refusal, best: Best) -> Hint:
    """Return the first hint: whether some best set holds all the picks."""

    def measured(cost: float) -> str:
        return phrases.vertices(int(cost)) if kind.weight is None else f"a cost of {amount(cost)}"

    if not picks:
        return Hint(
            f"Nothing is picked yet, so every set is still possible. Aim for {measured(best.cost)}."
        )
    if isinstance(whole, Refusal):
        opening = "Off track. With your picks: " if whole.is_proved else "Not sure. "
        return Hint(opening + whole.text.replace("pinned", "picked"), whole.vertices)
    if whole.cost == best.lower:
        has = f"γ = {whole.cost}" if kind.is_plain else measured(whole.cost)
        return Hint(f"On track: a {_best(kind)} set holds all your picks. It has {has}.")
    if whole.cost <= best.cost:
        return Hint(
            f"Your picks can reach {amount(whole.cost)}, the best known. "
            f"It is not proved {_best(kind)}."
        )
    if whole.lower > best.cost:
        return Hint(
            f"Off track: any {kind.noun} that holds all your picks has at least "
            f"{measured(whole.lower)}, and {amount(best.cost)} will do."
        )
    return Hint(
        f"Not sure: in its time the solver reached only {amount(whole.cost)} from your picks, "
        f"and {amount(best.cost)} without them."
    )


def _vertex_to_add(
    scene: Scene, graph: nx.Graph, kind: Kind, picks: Sequence[int], solution: Vertices
) -> Hint:
    """Return a hint that names the vertex of a solution which dominates most of what is left."""
    if not (others := [vertex for vertex in solution if vertex not in picks]):
        return Hint("There is nothing to add: your set already dominates.")
    missed = set(check_set(graph, frozenset(picks), kind).missed)

    def gain(vertex: int) -> int:
        reach = nx.single_source_shortest_path_length(graph, vertex, kind.distance)
        return sum(v in missed and hops >= kind.total for v, hops in reach.items())

    vertex = max(others, key=gain)
    does = "helps to join your picks"
    if gain(vertex):
        does = f"dominates {gain(vertex)} of the {len(missed)} left"
    name = phrases.vertex_name(scene.names[vertex])
    return Hint(f"Try {name}: it {does}, and keeps you on track.", (vertex,))


def _vertex_to_take_back(scene: Scene, vertex: int, earlier: int) -> Hint:
    """Return a hint that a picked vertex is in no best set."""
    company = " together with your earlier picks" if earlier else ""
    name = phrases.vertex_name(scene.names[vertex])
    return Hint(
        f"Take {name} back: the solver finds no best set that holds it{company}.", (vertex,)
    )


def _why_no_smaller(scene: Scene, graph: nx.Graph, size: int, control: Control) -> str:
    """Return the simplest reason that can be found why no smaller set dominates."""
    problem = scene.problem
    if size <= 1:
        return "Nothing smaller is possible."
    reach = int(problem.degrees.max()) + 1
    if (size - 1) * reach < problem.order:
        return (
            f"No smaller set exists: a vertex dominates at most {reach}, so {size - 1} of them "
            f"reach at most {(size - 1) * reach} of the {problem.order}."
        )
    apart: frozenset = largest_packing(graph, Question(), control.share(0.2))[0]
    if len(apart) == size:
        names = _named(scene, sorted(apart))
        return f"No smaller set exists: no vertex dominates two of {names}, so each needs its own."
    lower = Measures.of(problem).lower()
    if lower == size:
        return f"No smaller set exists: the lower bounds on the Graph page give L = {lower}."
    return (
        f"The simple bounds show only that {max(lower, len(apart))} are needed; "
        f"the solver proved that no set of {size - 1} dominates."
    )
