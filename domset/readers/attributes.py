"""Keeps the numbers that a file gives its vertices, since any of them may be a cost."""

from collections.abc import Iterator

from domset.readers.messages import quoted
from domset.readers.numerals import MISSING, column_numbers

COSTS = ("cost", "weight", "price")

Cells = dict[int, str]  # by vertex


def numeric_attributes(
    columns: dict[str, Cells], names: list[str], notes: list[str]
) -> Iterator[tuple[int, str, int | float | str]]:
    """Yield the vertex, title and value of each cell in the columns that hold numbers.

    A bad cell stays as text, so that its vertex can be named.
    """
    for title, cells in columns.items():
        doubts: list[str] = []
        values = column_numbers(list(cells.values()), doubts)
        bad = [vertex for vertex, value in zip(cells, values, strict=True) if value is None]
        words = sum(not MISSING.fullmatch(cells[vertex]) for vertex in bad)
        if len(values) - len(bad) < max(words, 1) and title.lower() not in COSTS:
            continue
        notes += doubts
        if bad:
            notes.append(
                f"The {quoted(title)} of {quoted(names[bad[0]])} is {quoted(cells[bad[0]])}, "
                "which is not a number."
            )
        for (vertex, cell), value in zip(cells.items(), values, strict=True):
            yield vertex, title, cell if value is None else value
