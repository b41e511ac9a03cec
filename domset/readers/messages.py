"""The wording that all readers share."""

from collections.abc import Sequence

from domset.errors import GraphError

# Notes that do not hold where directions are kept.
ONE_SIDED = {
    "lists": "Some edges are listed in one direction only; each joins both ways.",
    "matrix": "The matrix is not symmetric; directions were dropped.",
}
SEVERAL_GRAPHS = "The file holds several graphs; only the first was read."


def broken(cause: str, line: int, unit: str = "line") -> GraphError:
    return GraphError(f"{cause} ({unit} {line}).")


def quoted(value: object) -> str:
    """Quote a piece of the file for a message, shortened and with control characters escaped."""
    text = str(value)
    return repr(text if len(text) <= 40 else text[:39] + "…")


def listed(values: Sequence[object], most: int = 4) -> str:
    rest = f" and {len(values) - most:,} more" if len(values) > most else ""
    return ", ".join(map(quoted, values[:most])) + rest


def counted(count: int, one: str, many: str = "") -> str:
    """Write a count with its noun in the singular or the plural.

    >>> counted(1, "loop"), counted(1200, "vertex", "vertices")
    ('1 loop', '1,200 vertices')
    """
    return f"{count:,} {one if count == 1 else many or one + 's'}"
