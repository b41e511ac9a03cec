"""The dominating set alone, as CSV, JSON or a PACE solution."""

import csv
import io
import json
from collections.abc import Hashable
from numbers import Integral

from domset.graphs.writers.answer import Answer, as_file, pace_numbers

JSON_VERSION = 1
# A spreadsheet runs a cell that starts with one of these; the apostrophe is our own guard.
_FORMULA_STARTS = ("=", "+", "-", "@", "'")


def write_csv(answer: Answer) -> bytes:
    has_labels = any("label" in data for _, data in answer.graph.nodes(data=True))
    text = io.StringIO()
    text.write("vertex,label\r\n" if has_labels else "vertex\r\n")
    rows = ([node, answer.label(node)][: 1 + has_labels] for node in answer.members)
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(map(guarded, row) for row in rows)
    # Excel needs the byte-order mark to read UTF-8.
    return text.getvalue().encode("utf-8-sig", "replace")


def write_json(answer: Answer) -> bytes:
    fields = {
        "format": "domset-set",
        "version": JSON_VERSION,
        "n": len(answer.graph),
        "m": answer.graph.size(),
        "size": len(answer.vertices),
        "lower_bound": answer.lower_bound,
        "optimal": answer.optimal,
        "vertices": [plain(node) for node in answer.members],
    }
    return as_file([json.dumps(fields, indent=2)])


def write_pace(answer: Answer) -> bytes:
    numbers = pace_numbers(answer.graph)
    return as_file([len(answer.vertices), *sorted(numbers[node] for node in answer.vertices)])


def plain(node: Hashable) -> int | str:
    return int(node) if isinstance(node, Integral) else str(node)


def guarded(node: Hashable) -> int | str:
    """A CSV cell that a spreadsheet shows as text."""
    cell = plain(node)
    is_risky = isinstance(cell, str) and (cell.startswith(_FORMULA_STARTS) or cell[:1].isspace())
    return f"'{cell}" if is_risky else cell
