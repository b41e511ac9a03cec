"""What speaks for and against a way of reading a file, and the counts that a file declares."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from domset.readers.builder import Builder

# A finding is a weight and a clause. The weight is roughly how many coin tosses it would take to
# get the finding by chance; it is negative if the finding speaks against the reading.
Finding = tuple[float, str]

VETO = -1000.0  # the weight of a finding that rules a reading out
CONFIRMED = 8.0  # what a reading of bare numbers needs before it is believed
PLAIN = 6.0  # what a table gets for being the commonest way to write a graph
MARGIN = 4.0  # a smaller lead over another graph decides nothing

TITLES = {"edgelist": "an edge list", "adjlist": "an adjacency list", "matrix": "a matrix"}
_WORDS = {"vertices": r"vertices|nodes|order|n|\|?v\|?", "edges": r"edges|arcs|m|\|?e\|?"}


@dataclass(frozen=True)
class Reading:
    title: str  # completes "The file was read as…"
    format: str  # forces this reading
    findings: tuple[Finding, ...]
    build: Callable[[], Builder]

    @property
    def score(self) -> float:
        """The weight of the evidence for this way of reading the file; the highest wins."""
        return sum(weight for weight, _ in self.findings)

    @property
    def is_table(self) -> bool:
        return not self.format.startswith("numbers")

    @property
    def objection(self) -> str:
        """The weightiest finding against the reading, or "" if there is none."""
        weight, clause = min((f for f in self.findings if f[1]), default=(0, ""))
        return clause if weight < 0 else ""


def declared_counts(line: str) -> dict[str, int]:
    """The numbers of vertices and of edges, as far as a line states them in words.

    >>> declared_counts("Graph with 9 nodes and 12 edges"), declared_counts("n = 4")
    ({'vertices': 9, 'edges': 12}, {'vertices': 4})
    """
    counts = {}
    for what, words in _WORDS.items():
        sign = r"(?:(?<=\w{4}) *+[:=]?| *+[:=]) *+"  # a single letter needs its sign
        alone = r"(?! *+[-–>]|,? *+\d| (?:edges|nodes|vert))"
        before = rf"(?<![\w|])(?:{words}){sign}(\d{{1,9}}+){alone}"
        after = rf"(?<![\w=:])(?<![=:] )(\d{{1,9}}+) (?=\w{{4}})(?:{words})\b(?! *+[:=]| \d++$)"
        if found := re.search(f"{before}|{after}", line[:200], re.IGNORECASE):
            counts[what] = int(found[1] or found[2])
    return counts


def is_slip(declared: float, found: int) -> bool:
    """Whether two counts differ by no more than a person's miscount would."""
    return abs(declared - found) <= 1 + (found >= 10) + found // 50
