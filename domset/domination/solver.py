"""`solve` and its `Result`: the entry point to every algorithm."""

import contextlib
from collections.abc import Callable, Generator, Hashable, Iterable
from dataclasses import dataclass, field
from typing import Any

import networkx as nx

from domset.algorithms.bds.stepper import bds_steps
from domset.algorithms.dbs.stepper import dbs_steps
from domset.algorithms.events import Event
from domset.algorithms.msc.stepper import msc
from domset.algorithms.opening import SMALL_ORDER, opening_steps
from domset.algorithms.options import LOWER_BOUNDS, Options, warn_of_ignored
from domset.algorithms.problem import Problem
from domset.control import Control, Stopped
from domset.domination.auto import auto
from domset.domination.question import Kind, Question
from domset.domination.trees import solve_forest
from domset.graphs.objects import GraphLike, as_graph
from domset.setcover.blas import one_blas_thread

# An algorithm reports its sets and bounds to the Control, and returns why it stopped.
Algorithm = Callable[[Problem, Options, Control], str]
Stepper = Callable[[Problem, Options, Control, int], Generator[Event, None, str]]


@dataclass(frozen=True, repr=False)
class Result:
    """A dominating set, and how much is proved about it."""

    vertices: frozenset[Hashable]
    lower_bound: Any  # on the cost; like it an int, unless some vertex's cost is not
    stop_reason: str
    seconds: float
    stats: dict[str, int] = field(default_factory=dict)
    cost: Any = None  # the size, unless vertices have costs

    def __post_init__(self) -> None:
        if self.cost is None:
            object.__setattr__(self, "cost", self.size)

    def __repr__(self) -> str:
        cost = "" if self.cost == self.size else f", cost {self.cost}"
        doubt = f"not proved optimal, lower bound {self.lower_bound} ({self.stop_reason})"
        return f"<Result: size {self.size}{cost}, {'proved optimal' if self.optimal else doubt}>"

    @property
    def size(self) -> int:
        return len(self.vertices)

    @property
    def optimal(self) -> bool:
        """Whether the set is proved smallest, or with costs cheapest."""
        return self.cost == self.lower_bound


def _greedy(problem: Problem, options: Options, control: Control) -> str:
    for _ in opening_steps(problem, LOWER_BOUNDS, control, moves=0):
        pass
    if control.stats["greedy"] == control.lower_bound:
        return "optimal"
    if problem.order > SMALL_ORDER:
        control.check()  # the opening may have been cut short
    return "heuristic"


def as_algorithm(
    stepper: Stepper, moves: int = 0, listen: Callable[[Event], None] | None = None
) -> Algorithm:
    """Wrap a stepper as an algorithm that passes about `moves` of its moves to `listen`."""

    def algorithm(problem: Problem, options: Options, control: Control) -> str:
        with contextlib.closing(stepper(problem, options, control, moves)) as steps:
            try:
                while True:
                    event = next(steps)
                    if listen:
                        listen(event)
            except StopIteration as end:
                return end.value

    return algorithm


STEPPERS: dict[str, Stepper] = {"bds": bds_steps, "dbs": dbs_steps}
ALGORITHMS: dict[str, Algorithm] = {
    "auto": auto,
    "bds": as_algorithm(bds_steps),
    "dbs": as_algorithm(dbs_steps),
    "msc": msc,
    "greedy": _greedy,
}
ALGORITHM_NAMES = (*ALGORITHMS, "tree")  # "tree" takes costs, so it needs more than a `Problem`


def run(problem: Problem, algorithm: str | Algorithm, options: Options, control: Control) -> Result:
    """Run an algorithm to its end, or until `control` stops it."""
    if not callable(algorithm):
        algorithm = _named(algorithm)
    try:
        with one_blas_thread():
            reason = algorithm(problem, options, control)
    except Stopped as stop:
        reason = str(stop)
    return _result(problem.nodes, reason, control)


def answer(
    graph: nx.Graph,
    question: Question,
    control: Control,
    algorithm: str = "auto",
    options: Options = Options(),  # noqa: B008
) -> Result:
    """Solve a question about a graph with the named algorithm, and return the best set found.

    This raises `NoSuchSet` if no set exists, and `TimeoutError` if none was found in time.
    """
    check_algorithm(algorithm, question)
    kind = question.kind
    if algorithm == "tree":
        return _on_a_forest(graph, question, control)
    if not question.auto_only_options:
        return run(
            Problem.of(graph, question.include, question.exclude), algorithm, options, control
        )
    from domset.domination.auto_model import Model, solve_model  # plain domination never loads them

    reason = "optimal"
    try:
        with one_blas_thread():
            solve_model(Model.of(graph, question, control), control, options.seed)
    except Stopped as stop:
        if control.best is None:
            raise timed_out(stop, f"any {kind.noun} was found; there may be none") from None
        reason = str(stop)
    return _result(list(graph), reason, control)


def check_algorithm(algorithm: str, question: Question) -> None:
    """Raise a `ValueError` if the question has options that this algorithm does not take."""
    refused = [n for n in question.auto_only_options if (algorithm, n) != ("tree", "weight")]
    if algorithm != "auto" and (names := ", ".join(refused)):
        if algorithm != "tree":
            _named(algorithm)
        raise ValueError(f"Only the algorithm 'auto' takes {names}; {algorithm!r} does not.")


def _on_a_forest(graph: nx.Graph, question: Question, control: Control) -> Result:
    solved = solve_forest(graph, question)
    nodes, cost = list(graph), solved.cost
    vertices = frozenset(nodes[member] for member in solved.members)
    control.offer(solved.members, None if question.kind.weight is None else cost)
    control.prove(cost)
    return Result(vertices, cost, "optimal", control.seconds, cost=cost)


def timed_out(stop: Stopped, what: str) -> TimeoutError:
    """Build the error that says a time limit or a cancellation came before `what`."""
    cause = "The search was cancelled" if str(stop) == "cancelled" else "The time limit came"
    return TimeoutError(f"{cause} before {what}.")


def _named(algorithm: str) -> Algorithm:
    if algorithm not in ALGORITHMS:
        raise ValueError(
            f"algorithm must be one of {', '.join(ALGORITHM_NAMES)}, not {algorithm!r}."
        )
    return ALGORITHMS[algorithm]


def _result(nodes: list[Hashable], reason: str, control: Control) -> Result:
    assert control.best is not None, "an algorithm offers a set before it looks at the clock"
    vertices = frozenset(map(nodes.__getitem__, control.best))
    cost = len(vertices) if control.cost is None else control.cost
    if reason in ("time_limit", "cancelled") and cost == control.lower_bound:
        reason = "optimal"
    return Result(vertices, control.lower_bound, reason, control.seconds, dict(control.stats), cost)


def solve(
    graph: GraphLike,
    algorithm: str = "auto",
    *,
    alpha: float = Options.alpha,
    first_rule: int = Options.first_rule,
    next_rule: int = Options.next_rule,
    extension: str = Options.extension,
    max_bases: int = Options.max_bases,
    seed: int = Options.seed,
    prune: bool = Options.prune,
    lower_bounds: tuple[str, ...] = Options.lower_bounds,
    time_limit: float | None = 60,
    include: Iterable[Hashable] = (),
    exclude: Iterable[Hashable] = (),
    targets: Iterable[Hashable] | None = None,
    total: bool = False,
    independent: bool = False,
    connected: bool = False,
    distance: int = 1,
    weight: str | None = None,
    directed: bool = False,
) -> Result:
    """Find a smallest set such that every vertex is in it or next to it.

    `graph` is a networkx or igraph graph, an adjacency matrix, a DataFrame, a list of pairs or a
    dict of neighbours. The set always dominates, but is known to be smallest only if
    `result.optimal` is true.

    `alpha`, the rules, `extension` and `max_bases` steer "dbs"; `prune` and `lower_bounds` steer
    "bds". With `include` or `exclude`, sizes and bounds speak of the sets that obey them.
    With `targets`, which only "auto" takes, only those vertices must be dominated.

    The last six options choose a kind of domination; they combine, and only "auto" takes them.
    With `total` a member does not dominate itself; `independent` members have no edge between
    them; `connected` ones induce a connected subgraph; a member dominates all within `distance`
    edges, and if `directed` only along arcs; `weight` names the vertex attribute whose sum,
    `result.cost`, is to be least. Where no such set exists, a `ValueError` says why.

    >>> result = solve(nx.petersen_graph())
    >>> result.size, result.optimal
    (3, True)
    >>> solve(nx.petersen_graph(), connected=True).size
    4

    Source: Hernández Mira, Parra Inza, Sigarreta Almira and Vakhania, "Algorithms for finding
    minimum dominating set in a graph", IOCA 2021.
    """
    control = Control(time_limit)
    options = Options(alpha, first_rule, next_rule, extension, max_bases, seed, prune, lower_bounds)
    kind = Kind(total, independent, connected, distance, weight, directed)
    question = Question.of(include, exclude, targets, **vars(kind))
    if algorithm in ALGORITHM_NAMES:
        warn_of_ignored(algorithm, options)
    return answer(as_graph(graph, directed), question, control, algorithm, options)
