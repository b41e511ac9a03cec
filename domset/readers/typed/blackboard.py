"""Tells which way a graph was typed: with signs, as lists of neighbours, or as bare pairs."""

import re
from collections.abc import Iterator

from domset.readers.messages import broken, quoted
from domset.readers.tables.table import Table
from domset.readers.text import line_at
from domset.readers.typed.links import link_table
from domset.readers.typed.neighbours import (
    POINTER,
    linked_list_table,
    neighbour_table,
    points_at_neighbours,
)
from domset.readers.typed.words import BULLET, CAPTION, QUOTED, edge_table

_WITH_ATTRIBUTES = re.compile(r"""[^{:>]++\{(?:['"].*:.*)?\}""")  # as networkx writes an edge
_NAMES_WITH_SPACES = re.compile(r"(?:\w[\w.'-]*+ ){2,}[^\W\d][\w.'-]*+ \{")
_SHORT = r"(?:\w{1,2}|\d++)"
_PAIR_LISTS = (
    (re.compile(rf"{_SHORT} ++{_SHORT}(?: *+[,;] *+{_SHORT} ++{_SHORT})*+[,;]?"), "[,;]"),
    (re.compile(rf"{_SHORT}, *+{_SHORT}(?:[; ]++{_SHORT}, *+{_SHORT})*+;?"), r"(?<![, ])[; ]+"),
)


def typed_table(text: str, sample: list[str]) -> Table | None:
    """The rows of a text in one of these notations; `sample` is its first lines."""
    if all(map(_WITH_ATTRIBUTES.fullmatch, sample)):
        if vague := next(filter(_NAMES_WITH_SPACES.match, sample), None):
            cause = f"Names with spaces need quotes, or a comma between them: {quoted(vague)}"
            raise broken(cause, line_at(text, text.find(vague)))
        return None  # the colons and signs are inside the attributes
    bare = [CAPTION.sub("", BULLET.sub("", QUOTED.sub("x", line))) for line in sample]
    if table := linked_list_table(text, sample):
        return table
    if points_at_neighbours(sample):
        text, sample = POINTER.sub(":", text), [POINTER.sub(":", line) for line in sample]
    elif table := link_table(text, sample, bare):
        return table
    return neighbour_table(text, sample) or _pair_table(text, sample, bare)


def _pair_table(text: str, sample: list[str], bare: list[str]) -> Table | None:
    for pattern, gap in _PAIR_LISTS:
        is_long = any(len(re.split(gap, line.rstrip(",;"))) > 1 for line in sample)
        if is_long and all(map(pattern.fullmatch, sample)):
            return edge_table(text, lambda line, gap=gap: _pairs(line, gap))
    words = [re.split(r"[\s,;]+", line) for line in bare]
    is_list = len(words) == 1 or all(len(row) == 1 for row in words)
    flat = [word for row in words for word in row]
    is_long = len(flat) > 2 or (len(flat) == 2 and len(set("".join(flat))) == 3)
    if is_list and is_long and all(len(word) == 2 and word.isalpha() for word in flat):
        note = "Each pair of letters was read as an edge between two vertices."
        return edge_table(text, _letter_pairs, (note,))
    return None


def _pairs(line: str, gap: str) -> Iterator[list[str]]:
    return filter(None, (part.replace(",", " ").split() for part in re.split(gap, line)))


def _letter_pairs(line: str) -> Iterator[list[str]]:
    words = re.findall(r"[^\s,;]+", CAPTION.sub("", line))
    return (list(word) if len(word) == 2 else [word] for word in words)
