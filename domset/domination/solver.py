"""One door to every algorithm."""

import contextlib
from collections.abc import Callable, Generator, Hashable, Iterable
from dataclasses import dataclass, field

import networkx as nx

from domset.algorithms.bds.stepper import bds_steps
from domset.algorithms.dbs.stepper import dbs_steps
from domset.algorithms.events import Event
from domset.algorithms.msc.stepper import msc
from domset.algorithms.opening import SMALL_ORDER, opening_steps
from domset.algorithms.options import LOWER_BOUNDS, Options
from domset.algorithms.problem import Problem
from domset.control import Control, Stopped
from domset.domination.auto import auto
from domset.setcover.blas import one_blas_thread

# An algorithm reports its sets and bounds to the Control, and returns why it stopped.
Algorithm = Callable[[Problem, Options, Control], str]
Stepper = Callable[[Problem, Options, Control, int], Generator[Event, None, str]]


@dataclass(frozen=True)
class Result:
    """A dominating set, and how much is proved about it."""

    vertices: frozenset[Hashable]
    lower_bound: int
    stop_reason: str
    seconds: float
    stats: dict[str, int] = field(default_factory=dict)

    @property
    def size(self) -> int:
        return len(self.vertices)

    @property
    def optimal(self) -> bool:
        """True only when proved."""
        return self.size == self.lower_bound


def _greedy(problem: Problem, options: Options, control: Control) -> str:
    for _ in opening_steps(problem, LOWER_BOUNDS, control, moves=0):
        pass
    if control.stats["greedy"] == control.lower_bound:
        return "optimal"
    if problem.order > SMALL_ORDER:
        control.check()  # the opening may have been cut short
    return "heuristic"


def driven(
    stepper: Stepper, moves: int = 0, listen: Callable[[Event], None] | None = None
) -> Algorithm:
    """A stepper as an algorithm, which tells `listen` of about `moves` moves."""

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
    "bds": driven(bds_steps),
    "dbs": driven(dbs_steps),
    "msc": msc,
    "greedy": _greedy,
}


def run(problem: Problem, algorithm: str | Algorithm, options: Options, control: Control) -> Result:
    """Run an algorithm to its end, or until `control` stops it."""
    if not callable(algorithm):
        if algorithm not in ALGORITHMS:
            raise ValueError(
                f"algorithm must be one of {', '.join(ALGORITHMS)}, not {algorithm!r}."
            )
        algorithm = ALGORITHMS[algorithm]
    try:
        with one_blas_thread():
            reason = algorithm(problem, options, control)
    except Stopped as stop:
        reason = str(stop)
    assert control.best is not None, "an algorithm offers a set before it looks at the clock"
    if reason in ("time_limit", "cancelled") and len(control.best) == control.lower_bound:
        reason = "optimal"
    vertices = frozenset(map(problem.nodes.__getitem__, control.best))
    return Result(vertices, control.lower_bound, reason, control.seconds, dict(control.stats))


def solve(
    graph: nx.Graph,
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
) -> Result:
    """Find a smallest set such that every vertex is in it or next to it.

    The set always dominates, but is known to be smallest only if `result.optimal` is true.
    `alpha`, the rules, `extension` and `max_bases` steer "dbs"; `prune` and `lower_bounds` steer
    "bds". With `include` or `exclude`, sizes and bounds speak of the sets that obey them.

    >>> result = solve(nx.petersen_graph())
    >>> result.size, result.optimal
    (3, True)

    Source: Hernández Mira, Parra Inza, Sigarreta Almira and Vakhania, "Algorithms for finding
    minimum dominating set in a graph", IOCA 2021.
    """
    control = Control(time_limit)
    options = Options(alpha, first_rule, next_rule, extension, max_bases, seed, prune, lower_bounds)
    return run(Problem.of(graph, include, exclude), algorithm, options, control)
