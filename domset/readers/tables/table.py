"""Rows of cells, from text, a sheet or a list, and how a reader should take them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from domset.errors import GraphError
from domset.readers.messages import broken

Row = tuple[int, list[str]]  # its line, and its cells: stripped, the last one not empty

_SAMPLE_CELLS_A_ROW = 100


@dataclass(frozen=True)
class Table:
    rows: Callable[[], Iterator[Row]]  # each call starts again; empty rows are left out
    unit: str = "line"
    format: str | None = None  # where the notation or the file's name settles it
    has_header: bool | None = None
    comments: tuple[str, ...] = ()  # those above the first row
    notes: tuple[str, ...] = ()
    directed: bool | None = None  # where the notation says
    is_parted: bool = False  # the notation has put each name in a cell of its own
    vertices: "Table | None" = None  # columns that were about the vertices
    gap: str | None = None  # the word that stands for an empty cell, where the quotes show it
    sample_rows: int = 1_000

    @cached_property
    def _start(self) -> tuple[list[Row], bool]:
        sample: list[Row] = []
        cells = 0
        for row in self.rows():
            is_full = cells > _SAMPLE_CELLS_A_ROW * self.sample_rows and len(sample) > 8
            if is_full or len(sample) >= self.sample_rows:
                return sample, False
            sample.append(row)
            cells += len(row[1])
        return sample, True

    @property
    def sample(self) -> list[Row]:
        """The first rows, on which every guess is made."""
        return self._start[0]

    @property
    def is_short(self) -> bool:
        """Whether the sample is the whole table."""
        return self._start[1]

    def header(self, layout: "Layout") -> list[str]:
        """The titles of the columns; none if the layout has no header."""
        return self.sample[layout.start][1] if layout.header else []

    def body(self, layout: "Layout") -> list[list[str]]:
        """The sample's cells below the titles and the header."""
        return [cells for _, cells in self.sample[layout.start + layout.header :]]

    def rows_below(self, layout: "Layout") -> Iterator[Row]:
        return islice(self.rows(), layout.start + layout.header, None)

    def with_rows(self, rows: Callable[[], Iterator[Row]], note: str) -> "Table":
        return replace(self, rows=rows, notes=(*self.notes, note))

    def as_text(self) -> str:
        """The filled cells parted by tabs, with each row on the line of its number."""
        rows = {line: "\t".join(filter(None, cells)) for line, cells in self.rows()}
        lines = range(1, max(rows, default=0) + 1)
        return "\n".join(rows.get(line, "").replace("\n", " ") for line in lines)

    def broken(self, cause: str, line: int) -> GraphError:
        return broken(cause, line, self.unit)


@dataclass(frozen=True)
class Choices:
    """What the user has overruled."""

    format: str | None = None
    header: bool | None = None
    columns: tuple[int | str, int | str] | None = None
    wants_places: bool = False

    @property
    def is_overruled(self) -> bool:
        return (self.format, self.header, self.columns) != (None, None, None)


@dataclass(frozen=True)
class Grid:
    """Distances in rows and columns."""

    start: int
    header: bool
    places: list[str]
    rows: list[tuple[int, int, list[int], list[str]]]  # line, place, the other places, the cells
    slope: int  # 1 or -1 where each row is one longer or shorter than the last
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Layout:
    format: str
    start: int = 0  # how many rows come before the header, or before the data if it has none
    header: bool = False
    margin: int = 0  # empty columns on the left
    columns: tuple[int, int] | None = None  # of an edge list
    row_names: bool = False  # of a matrix
    packed: bool = False  # an adjacency list with all the neighbours in one cell
    notes: tuple[str, ...] = ()
    doubt: str = ""  # why the table may mean another graph
    on_globe: bool = False  # of points, whose `columns` are x and y
    grid: Grid | None = None  # of distances

    @property
    def ends(self) -> tuple[int, int]:
        return self.columns or (0, 1)


def trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells


def cell_at(cells: list[str], column: int) -> str:
    return cells[column] if column < len(cells) else ""
