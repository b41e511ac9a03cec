"""Takes the numbers out of a text, and keeps which of them share a line."""

import re
from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from domset.readers.unmarked.evidence import declared_counts

MAX_HEADER_ROWS = 4
ENDLESS = 1e30  # stands for `inf`, and keeps sums finite

_COMMENT = re.compile(r"(?:^|\s)(?:#|%|//).*")
_NUMBER = re.compile(
    r"(?<![\w.])(?:(?<![-)\]])-)?\d++(?:\.\d++)?(?:e[-+]?\d++)?(?!\w|\.\d)|\binf\b", re.ASCII
)
_WORD = re.compile(r"\w++")
_FILLING = re.compile(r"[\d\s,;.]++")
_BITS = re.compile(r"\b0[01]{2,}+\b")


@dataclass(frozen=True)
class Numbers:
    values: np.ndarray
    lines: np.ndarray  # of each value, from 1
    wordings: np.ndarray  # for each line of the text, what is left without numbers and gaps

    def __getitem__(self, part: slice) -> "Numbers":
        return Numbers(self.values[part], self.lines[part], self.wordings)

    def __len__(self) -> int:
        return len(self.values)

    def wording(self, at: int) -> str:
        """The words and signs on the line of the value at this place, such as `edge()`."""
        return self.wordings[self.lines[at]] if len(self.wordings) > 1 else ""

    @cached_property
    def cuts(self) -> np.ndarray:
        """Where each row starts among the values, and where the last one ends."""
        return np.flatnonzero(np.diff(self.lines, prepend=0, append=0))

    @cached_property
    def widths(self) -> np.ndarray:
        return np.diff(self.cuts)

    @cached_property
    def width(self) -> int:
        """How many values each row has, or 0 if the rows differ."""
        return int(self.widths[0]) * bool((self.widths == self.widths[0]).all())

    @cached_property
    def variety(self) -> float:
        """The weight of a finding that holds on every row, and that ties a row to its length.

        Rows of one length fit nearly any shape, so only the others count.
        """
        usual = int(np.bincount(self.widths).max())
        return 1.5 * min(len(self.widths), 3 * (len(self.widths) - usual))


def numbers_of(text: str) -> tuple[Numbers, int, dict[str, int]] | None:
    """The numbers, the last line that must be a title, and the counts that are stated in words.

    Words that come on line after line, as in `Vertex 3 is joined to 4`, are decoration. Other
    words may be names, so if they stand below the title, the text is no stream of numbers.
    """
    if (bits := _BITS.search(text)) and len(bits[0]) <= text.count("\n") + 1:
        text = re.sub(rf"\b[01]{{{len(bits[0])}}}\b", lambda row: " ".join(row[0]), text)
    declared: dict[str, int] = {}
    title, wordings = 0, [""]
    if re.search(r"[^0-9 \t\n]", text):
        text, title, declared, wordings = _undecorated(text)
    characters = np.frombuffer(f" {text} ".encode(), np.uint8)
    starts = np.flatnonzero((characters[1:] > 32) & (characters[:-1] <= 32)) + 1
    lines = np.searchsorted(np.flatnonzero(characters == 10), starts) + 1
    is_padded = ((characters[starts] == 48) & (characters[starts + 1] >= 48)).any()  # 007 is a name
    if len(starts) < 2 or is_padded or len(np.unique(lines[lines <= title])) > MAX_HEADER_ROWS:
        return None
    values = np.fromstring(text.replace("inf", f"{ENDLESS}"), sep=" ").clip(-ENDLESS, ENDLESS)
    return Numbers(values, lines, np.array(wordings, object)), title, declared


def _undecorated(text: str) -> tuple[str, int, dict[str, int], list[str]]:
    """The bare numbers line for line, and the title, counts and wordings that the rest shows."""
    rows = text.lower().replace("−", "-").replace("∞", "inf").rstrip().split("\n")
    declared = {what: n for row in rows[:10] for what, n in declared_counts(row).items()}
    if len(summary := declared_counts(rows[-1])) == 2 and len(rows) > 1:
        declared, rows[-1] = summary, ""
    rows = [_COMMENT.sub("", row) for row in rows]
    found = list(map(_NUMBER.findall, rows))
    wordings = {
        line: frozenset(_WORD.findall(_NUMBER.sub(" ", row))) - {"none", "null", "and"}
        for line, row in enumerate(rows, 1)
        if found[line - 1]
    }
    uses, often = Counter(wordings.values()), max(3, len(wordings) // 3)
    rare = (line for line, words in wordings.items() if words and uses[words] < often)
    # A few lines of words alone may be headings; more of them hold names.
    wordy = [line for line, row in enumerate(rows, 1) if not found[line - 1] and _WORD.search(row)]
    below = {rows[line - 1].strip() for line in wordy if line > min(wordings, default=0)}
    title = max(rare, default=0) if len(below) < 3 else len(rows)
    bare = "\n".join(map(" ".join, found))
    return bare, title, declared, ["", *(_FILLING.sub("", row) for row in rows)]
