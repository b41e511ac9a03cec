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
    lower: int
    by_name: tuple[tuple[str, int], ...]  # the lower bounds that were switched on
    components: int
    estimated: bool


@dataclass(frozen=True)
class TrialBegan:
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
    """The next `picks` active degrees add up to `reach`, which is less than `missing`."""

    removed: int | None  # the list's previous pick, taken back first
    picks: int
    reach: int
    missing: int
    ranking: Ranking


@dataclass(frozen=True)
class ListEnded:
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
    by_kernel: bool


@dataclass(frozen=True)
class TrialEnded:
    found: Vertices | None
    built: int  # sets of any size
    tested: int  # sets of the trial's full size


@dataclass(frozen=True)
class RoundBegan:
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
    """The batched search tried this many bases, and none improved."""

    count: int
    switched: bool  # the switch to lexicographic order fell among them


@dataclass(frozen=True)
class MovesSkipped:
    """One base had more moves than could be reported; this is the set that they led to."""

    vertices: Vertices


@dataclass(frozen=True)
class Improved:
    vertices: Vertices


@dataclass(frozen=True)
class CoverBegan:
    sets: int
    elements: int


@dataclass(frozen=True)
class Reach:
    """A set of MSC: whose it is, and what it still holds. One that rule 5 merged has several."""

    owners: Vertices
    elements: Vertices


@dataclass(frozen=True)
class RuleFired:
    """The sets and elements that a rule of MSC speaks of, as they were before it; R comes first."""

    rule: int
    sets: tuple[Reach, ...]
    elements: Vertices
    ties: tuple[Vertices, ...]  # the owners of all sets that could be taken, or do better (rule 2)


@dataclass(frozen=True)
class BranchCut:
    """With `size` vertices spent, sets of at most `longest` cannot cover `missing` in time."""

    size: int
    missing: int
    longest: int


@dataclass(frozen=True)
class NoBetter:
    """A branch ended in a dominating set that is not smaller than the best."""

    vertices: Vertices


@dataclass(frozen=True)
class BackedUp:
    """Back at the latest branching, whose set is now dropped."""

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
    """The part of a priority list around its head, as it stands now."""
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
