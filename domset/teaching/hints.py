"""Three hints for a set in the making, each giving away more than the last."""

from collections.abc import Sequence
from dataclasses import dataclass

from domset.algorithms.bounds import Measures
from domset.algorithms.growing_set import GrowingSet
from domset.algorithms.options import Options
from domset.algorithms.problem import Problem, Vertices
from domset.control import Control
from domset.domination.solver import Result, run
from domset.scene import Scene
from domset.trace import phrases


@dataclass(frozen=True)
class Hint:
    text: str
    vertices: Vertices = ()  # to mark in the picture


def hints(scene: Scene, picks: Sequence[int], best: Result, control: Control) -> tuple[Hint, ...]:
    """Whether `picks` can still reach γ; a vertex to add or take back; a whole solution.

    `best` is the solver's answer without any picks.
    """
    graph, nodes = scene.graph(), scene.problem.nodes

    def completed(kept: Sequence[int], share: float) -> Result:
        problem = Problem.of(graph, include=[nodes[vertex] for vertex in kept])
        return run(
            problem, "auto", Options(), Control(control.seconds_left * share, control.cancel)
        )

    whole = completed(picks, 0.5) if picks else best
    if whole.size <= best.size:
        solution = scene.numbers(whole.vertices)
        second = _vertex_to_add(scene, picks, solution)
    else:
        # Find the first pick that spoils the ones before it; a good prefix stays good.
        good, bad, kept = 0, len(picks), best
        while bad - good > 1:
            middle = (good + bad) // 2
            if (attempt := completed(picks[:middle], 0.4)).size <= best.size:
                good, kept = middle, attempt
            else:
                bad = middle
        solution = scene.numbers(kept.vertices)
        second = _vertex_to_take_back(scene, picks[good], good)
    return _outlook(picks, whole, best), second, _solution(scene, solution, best)


def _outlook(picks: Sequence[int], whole: Result, best: Result) -> Hint:
    if not picks:
        return Hint(
            f"Nothing is picked yet, so all is open. Aim for {phrases.vertices(best.size)}."
        )
    if whole.size == best.lower_bound:
        return Hint(f"On track: a smallest set holds all your picks. It has γ = {whole.size}.")
    if whole.size <= best.size:
        return Hint(
            f"Your picks can reach {whole.size}, the best known. It is not proved smallest."
        )
    if whole.lower_bound > best.size:
        return Hint(
            f"Off track: any dominating set that holds all your picks has at least "
            f"{whole.lower_bound} vertices, and {best.size} will do."
        )
    return Hint(
        f"Not sure: in its time the solver reached only {whole.size} from your picks, "
        f"and {best.size} without them."
    )


def _vertex_to_add(scene: Scene, picks: Sequence[int], solution: list[int]) -> Hint:
    cover = GrowingSet(scene.problem, picks)
    if not cover.missing:
        return Hint("There is nothing to add: your set already dominates.")
    vertex = cover.ranked(set(solution) - set(picks))[0]
    return Hint(
        f"Try {phrases.shortened(scene.names[vertex])}: it dominates {cover.active_degree[vertex]} "
        f"of the {cover.missing} left, and keeps you on track.",
        (vertex,),
    )


def _vertex_to_take_back(scene: Scene, vertex: int, earlier: int) -> Hint:
    company = " together with your earlier picks" if earlier else ""
    name = phrases.shortened(scene.names[vertex])
    return Hint(
        f"Take {name} back: the solver finds no best set that holds it{company}.", (vertex,)
    )


def _solution(scene: Scene, solution: list[int], best: Result) -> Hint:
    names = phrases.listed(
        [phrases.shortened(scene.names[v], 14) for v in solution] or ["nothing"], 9
    )
    if len(solution) > best.lower_bound:
        why = f"It is not proved smallest: the lower bound is {best.lower_bound}."
    else:
        why = _why_no_smaller(scene, len(solution))
    return Hint(f"One solution: {names}. {why}", tuple(solution))


def _why_no_smaller(scene: Scene, size: int) -> str:
    problem = scene.problem
    if size <= 1:
        return "Nothing smaller is possible."
    reach = int(problem.degrees.max()) + 1
    if (size - 1) * reach < problem.order:
        return (
            f"No smaller set exists: a vertex dominates at most {reach}, so {size - 1} of them "
            f"reach at most {(size - 1) * reach} of the {problem.order}."
        )
    apart = _far_apart(problem)
    if len(apart) == size:
        names = phrases.listed([phrases.shortened(scene.names[v], 14) for v in sorted(apart)], 9)
        return f"No smaller set exists: no vertex dominates two of {names}, so each needs its own."
    lower = Measures.of(problem).lower()
    if lower == size:
        return f"No smaller set exists: the lower bounds on the Graph page give L = {lower}."
    return (
        f"The simple bounds show only that {max(lower, len(apart))} are needed; "
        f"the solver proved that {size - 1} cannot do."
    )


def _far_apart(problem: Problem) -> list[int]:
    """Vertices whose closed neighbourhoods do not meet, chosen greedily by low degree."""
    taken: set[int] = set()
    apart = []
    for vertex in sorted(range(problem.order), key=lambda v: len(problem.closed[v])):
        if taken.isdisjoint(problem.closed[vertex]):
            taken.update(problem.closed[vertex])
            apart.append(vertex)
    return apart
