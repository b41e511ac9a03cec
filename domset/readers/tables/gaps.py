"""Tells a word for "nobody", such as R's NA or SQL's NULL, from a vertex of that name.

Taken for a vertex, it would join all who have no neighbour, and so make γ too small.
"""

import re

import numpy as np

from domset.readers.builder import Builder
from domset.readers.messages import quoted
from domset.readers.numerals import is_whole
from domset.readers.tables.table import Layout, Table, cell_at

_NEVER_NAMES = ("\\N", "#N/A", "<NA>")
_DASHES = ("-", "–", "—")
_WORDS = ("NA", "N/A", "n/a", "nan", "NaN", "NULL", "null", "None", "none")
_UPWARDS = re.compile(r"parent|pred|prev|next|manager|boss", re.IGNORECASE)


def drop_gaps(table: Table, layout: Layout, builder: Builder) -> None:
    marks = [mark for mark in (*_NEVER_NAMES, *_DASHES, *_WORDS, "-1") if mark in builder.index]
    if not marks or not (others := builder.index.keys() - marks):
        return
    ends = np.array(builder.ends, np.intc).reshape(-1, 2)
    are_numbers = all(map(is_whole, others))
    header = table.header(layout)
    gaps = []
    for mark in marks:
        sides = np.flatnonzero((ends == builder.index[mark]).any(axis=0))
        is_one_sided = len(sides) == 1
        if mark == "-1":
            if not (is_one_sided and are_numbers) or any(name[0] == "-" for name in others):
                continue
            is_gap = bool(_UPWARDS.search(cell_at(header, layout.ends[sides[0]])))
        elif mark in _DASHES:
            is_gap = is_one_sided and all(re.search(r"\w", name) for name in others)
        else:
            is_gap = mark in _NEVER_NAMES or mark == table.gap or are_numbers
        if is_gap:
            gaps.append(mark)
            builder.notes.append(f"{quoted(mark)} was read as an empty cell, not as a vertex.")
        elif is_one_sided and (sides[0] or header):
            builder.notes.append(
                f"{quoted(mark)} was read as a vertex; if it means none, leave those cells empty."
            )
    builder.drop_vertices(gaps)
