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
    """Return the set as a CSV file with one member a row."""
    has_labels = any("label" in data for _, data in answer.graph.nodes(data=True))
    text = io.StringIO()
    text.write("vertex,label\r\n" if has_labels else "vertex\r\n")
    rows = ([node, answer.label(node)][: 1 + has_labels] for node in answer.members)
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows(map(guarded, row) for row in rows)
    # Excel needs the byte-order mark to read UTF-8.
    return text.getvalue().encode("utf-8-sig", "replace")


def write_json(answer: Answer) -> bytes:
    """Return the set, its size and what is proved about it as a JSON file."""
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
    if answer.cost is not None:
        fields["cost"] = answer.cost
    if answer.terms.words:
        fields["question"] = answer.terms.words
    return as_file([json.dumps(fields, indent=2)])


def write_pace(answer: Answer) -> bytes:
    """Return the set as a PACE solution: its size, then one vertex number a line."""
    numbers = pace_numbers(answer.graph)
    return as_file([len(answer.vertices), *sorted(numbers[node] for node in answer.vertices)])


def plain(node: Hashable) -> int | str:
    """Return a vertex as JSON can hold it: an int if it is a whole number, or else its text."""
    return int(node) if isinstance(node, Integral) else str(node)


def guarded(node: Hashable) -> int | str:
    """Return a vertex as a CSV cell that a spreadsheet cannot take for a formula."""
    cell = plain(node)
    is_risky = isinstance(cell, str) and (cell.startswith(_FORMULA_STARTS) or cell[:1].isspace())
    return f"'{cell}" if is_risky else cell
