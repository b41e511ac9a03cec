"""What the steppers report. Vertices are indices into `Problem.nodes`."""

from dataclasses import dataclass

from domset.algorithms.problem import Vertices

LIST_WINDOW = 12


@dataclass(frozen=True)
class Ranking:
    """A window on a priority list: (vertex, active degree) pairs, with the head at `position`."""

    entries: tuple[tuple[int, int], ...]
    position: int
    behind: int  # entries past the window
    ties: Vertices  # all from the head on that share its active degree


@dataclass(frozen=True)
class Forced:
    """The supports and isolated vertices were taken, and `missing` vertices are undominated."""

    vertices: Vertices
    missing: int


@dataclass(frozen=True)
class Added:
    """A vertex joined the set. A random pick has no ranking."""

    vertex: int
    gain: int
    missing: int
    ranking: Ranking | None


@dataclass(frozen=True)
class Dropped:
    """A redundant vertex left a dominating set."""

    vertex: int


@dataclass(frozen=True)
class GreedyEnded:
    vertices: Vertices
    skipped: bool  # whether its later moves went unreported


@dataclass(frozen=True)
class Bounded:
    """The lower bound L was computed."""

    lower: int
    by_name: tuple[tuple[str, int], ...]  # the lower bounds that were switched on
    components: int
    estimated: bool


@dataclass(frozen=True)
class TrialBegan:
    """BDS asks whether `size` vertices suffice, knowing that `low` do not and `high` do."""

    size: int
    low: int
    high: int


@dataclass(frozen=True)
class Swapped:
    """The latest pick gave way to the next on its list."""

    removed: int
    added: Added


@dataclass(frozen=True)
class Pruned:
    """BDS gave up a priority list, because its best picks cannot dominate what is left.

    The next `picks` active degrees add up to `reach`, which is less than `missing`.
    """

    removed: int | None  # the list's previous pick, taken back first
    picks: int
    reach: int
    missing: int
    ranking: Ranking


@dataclass(frozen=True)
class ListEnded:
    """BDS reached the end of a priority list, took back its last pick and backtracked."""

    removed: int | None


@dataclass(frozen=True)
class TrialSkipped:
    """The stepper ran out of steps, so the batched search decided the trial from its start."""

    built: int
    tested: int


@dataclass(frozen=True)
class TrialCut:
    """The run is being stopped in the middle of a trial, which got this far."""

    built: int
    tested: int
    in_batches: bool


@dataclass(frozen=True)
class TrialEnded:
    found: Vertices | None
    built: int  # sets of any size
    tested: int  # sets of the trial's full size


@dataclass(frozen=True)
class RoundBegan:
    """DBS began to try bases of one size, to beat the best set so far, `sigma`."""

    upper: int
    base_size: int
    sigma: Vertices


@dataclass(frozen=True)
class OrderSwitched:
    """A draw repeated an earlier base, so bases now come in lexicographic order."""

    repeated: Vertices


@dataclass(frozen=True)
class BaseBegan:
    number: int  # over the whole run, from 1
    vertices: Vertices  # without the forced ones
    rule: int
    lexicographic: bool


@dataclass(frozen=True)
class BaseFailed:
    """The base grew to U − 1 vertices and does not dominate."""


@dataclass(frozen=True)
class BasesSkipped:
    """The batched search tried this many bases, and none led to a smaller set."""

    count: int
    switched: bool  # the switch to lexicographic order fell among them


@dataclass(frozen=True)
class MovesSkipped:
    """One base had more moves than could be reported; this is the set that they led to."""

    vertices: Vertices


@dataclass(frozen=True)
class Improved:
    """A dominating set smaller than all earlier ones was found."""

    vertices: Vertices


@dataclass(frozen=True)
class CoverBegan:
    """MSC turned the graph into a set cover of this size."""

    sets: int
    elements: int


@dataclass(frozen=True)
class Reach:
    """One set of MSC's cover: the vertices that it stands for, and the elements it still holds.

    A set has several owners only if rule 5 merged it.
    """

    owners: Vertices
    elements: Vertices


@dataclass(frozen=True)
class RuleFired:
    """MSC applied one of its rules to these sets and elements, given as they were before.

    The set that the rule calls R comes first.
    """

    rule: int
    sets: tuple[Reach, ...]
    elements: Vertices
    ties: tuple[Vertices, ...]  # the owners of all sets that could be taken, or do better (rule 2)


@dataclass(frozen=True)
class BranchCut:
    """MSC gave up a branch that cannot beat the best set.

    With `size` vertices taken, too many sets of at most `longest` elements would be needed to cover
    the `missing` ones.
    """

    size: int
    missing: int
    longest: int


@dataclass(frozen=True)
class NoBetter:
    """A branch ended in a dominating set that is not smaller than the best."""

    vertices: Vertices


@dataclass(frozen=True)
class BackedUp:
    """MSC went back to its latest branching, and now drops the set that it took there."""

    dropped: Reach


@dataclass(frozen=True)
class SearchSkipped:
    """MSC's share of steps ran out; from here on only smaller sets are reported."""


Event = (
    Forced
    | Added
    | Dropped
    | GreedyEnded
    | Bounded
    | TrialBegan
    | Swapped
    | Pruned
    | ListEnded
    | TrialSkipped
    | TrialCut
    | TrialEnded
    | RoundBegan
    | OrderSwitched
    | BaseBegan
    | BaseFailed
    | BasesSkipped
    | MovesSkipped
    | Improved
    | CoverBegan
    | RuleFired
    | BranchCut
    | NoBetter
    | BackedUp
    | SearchSkipped
)


def ranking(priority: list[int], position: int, active_degree: list[int]) -> Ranking:
    """Return the part of a priority list around `position`, with the current active degrees."""
    first = max(0, position - 2)
    window = priority[first : first + LIST_WINDOW]
    end = position
    while end < len(priority) and active_degree[priority[end]] == active_degree[priority[position]]:
        end += 1
    return Ranking(
        entries=tuple((vertex, active_degree[vertex]) for vertex in window),
        position=position - first,
        behind=len(priority) - first - len(window),
        ties=tuple(priority[position:end]),
    )
