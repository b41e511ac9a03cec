"""A trace is data. These are its parts, which reach the player as JSON under the same names."""

from dataclasses import dataclass, field

from domset.algorithms.events import Ranking
from domset.algorithms.problem import Vertices


@dataclass(frozen=True)
class Question:
    """What predict mode asks before a step. Any of `answers` is right."""

    prompt: str
    kind: str  # "number", "vertex" or "choice"
    answers: tuple[int, ...]  # numbers, vertices or positions in `choices`
    explanation: str
    choices: tuple[str, ...] = ()


@dataclass
class Marks:
    """What a step of MSC draws on the graph besides the set."""

    shades: tuple[tuple[tuple[int, int], ...], ...]  # for each set, (element, whose it is) pairs
    about: Vertices  # the elements that the rule speaks of
    struck: Vertices  # just ruled out
    looks: tuple[tuple[int, str | None, str | None], ...] = ()  # (vertex, look before, look now)


@dataclass(frozen=True)
class Node:
    """A node of a search tree. They are listed as they appear, so each subtree is a stretch."""

    parent: int | None
    kind: str  # root; a choice: add, swap, take, drop; an end: prune, back, no_better, found, skip
    label: str
    step: int
    is_dead: bool = False  # a full set that does not dominate


@dataclass(unsafe_hash=True)  # never changed; but a frozen one takes four times as long to make
class Step:
    """One picture. The set is the previous step's, with `added` and without `removed`."""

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


@dataclass
class Trial:
    """A trial of BDS, filled in as it runs. `possible` is C(candidates, ν − s), written out."""

    size: int
    low: int
    high: int
    possible: str
    step: int
    end: int | None = None  # the step that gives the verdict
    found: int | None = None
    built: int = 0
    tested: int = 0
    skipped: bool = False
    is_cut: bool = False  # by the clock or by Cancel; `end` is then the run's last step


@dataclass
class RoundLog:
    """A round of DBS, filled in as it runs."""

    upper: int
    base_size: int
    formula: str
    possible: str
    sigma: Vertices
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
    improved: int | None = None  # the new U
