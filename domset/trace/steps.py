"""The parts of a recorded run. They reach the player as JSON under the same names."""

from dataclasses import dataclass, field

from domset.algorithms.events import Ranking
from domset.algorithms.problem import Vertices

Pairs = tuple[tuple[int, int], ...]
# A line of pseudocode: the kinds of step that light it, its indent, and its text.
Line = tuple[tuple[str, ...], int, str]
HIDDEN = ""  # the state of a vertex that is not drawn yet


@dataclass(frozen=True)
class Question:
    """What Predict asks before a step. Any of `answers` is right."""

    prompt: str
    kind: str  # "number", "vertex" or "choice"
    answers: tuple[int, ...]  # numbers, vertices or positions in `choices`
    explanation: str
    choices: tuple[str, ...] = ()


@dataclass(frozen=True)
class Cells:
    """Short values in a row of boxes under a vertex, of which one may be picked out."""

    texts: tuple[str, ...]
    picked: int | None = None


@dataclass(frozen=True)
class Marks:
    """What a step draws on the graph besides the set. The keys are those of `looks.json`.

    `states` and `cells` last until a later step changes them, so each is (vertex, before, now),
    with None for nothing. The rest belongs to this step alone.
    """

    states: tuple[tuple[int, str | None, str | None], ...] = ()
    cells: tuple[tuple[int, Cells | None, Cells | None], ...] = ()
    badges: tuple[tuple[int, str], ...] = ()
    lines: tuple[tuple[str, Pairs], ...] = ()
    shades: tuple[Pairs, ...] = ()  # for each shaded area, (vertex, the one it hangs from) pairs
    is_bare: bool = False  # without the edges by which the set dominates


@dataclass(frozen=True)
class Table:
    """The figures behind a step's sentence, shown beside the graph."""

    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    picked: Pairs = ()  # the (row, column) of each cell to bring out
    note: str = ""


@dataclass(frozen=True)
class Node:
    """A node of a search tree. Nodes are listed as they appear, so each subtree is a stretch."""

    parent: int | None
    kind: str  # root; a choice: add, swap, take, drop; an end: prune, back, no_better, found, skip
    label: str
    step: int
    is_dead: bool = False  # a full set that does not dominate


@dataclass(unsafe_hash=True)  # never changed; but a frozen one takes four times as long to make
class Step:
    """One picture of a run with its sentence, `text`.

    The set on show is the previous step's, with `added` and without `removed`. It has `size`
    vertices and leaves `missing` undominated. In `text`, a vertex's name stands between ‹ and ›.
    """

    kind: str  # also the name of its line of pseudocode, if it has one
    text: str
    size: int
    missing: int
    added: Vertices = ()
    removed: Vertices = ()
    fresh: Vertices = ()  # marked as just added
    gone: Vertices = ()  # marked as just removed
    ranking: Ranking | None = None
    span: int = 0  # how many entries of the ranking, from its head, the step is about
    built: int = 0
    tested: int = 0
    question: Question | None = None
    node: int | None = None  # where the search stands in its tree
    marks: Marks | None = None
    sides: tuple[int, ...] = ()  # of two runs side by side, the step that each is at
    table: Table | None = None


@dataclass
class Trial:
    """One size that binary search tries, filled in as the trial runs."""

    size: int
    low: int
    high: int
    possible: str  # how many sets of this size there are, written out
    step: int
    end: int | None = None  # the step that gives the verdict
    found: int | None = None
    built: int = 0
    tested: int = 0
    skipped: bool = False
    is_cut: bool = False  # by the clock or by Cancel; `end` is then the run's last step


@dataclass
class RoundLog:
    """A round of DBS, in which it tries bases until one beats the best set so far, `sigma`."""

    upper: int
    base_size: int
    formula: str
    possible: str  # how many bases there are, written out
    sigma: Vertices
    orders: tuple[Vertices, ...]  # in which each of the three rules would fill the first base
    step: int
    bases_before: int
    switch: int | None = None  # the step that tells of the switch to lexicographic order
    skips: list[tuple[int, int]] = field(default_factory=list)  # (step, bases)


@dataclass
class Path:
    """A base of DBS and what became of it. `joined` and `left` hold (vertex, step) pairs."""

    number: int
    round: int
    rule: str
    vertices: Vertices
    step: int
    joined: list[tuple[int, int]] = field(default_factory=list)
    left: list[tuple[int, int]] = field(default_factory=list)
    end: int | None = None
    improved: int | None = None  # the size of the smaller set that it led to
