"""Unpacks and decodes a file, and tells which reader it is for."""

import contextlib
import os
import re
from dataclasses import dataclass, replace
from itertools import islice
from typing import IO

from domset.errors import GraphError
from domset.limits import MAX_FILE_BYTES
from domset.readers.archives import read_at_most, too_large, unpack
from domset.readers.choices import FORMATS, TABLES
from domset.readers.decoding import decode
from domset.readers.detect import TABLE, detect, is_bracketed, suffix_of
from domset.readers.messages import SEVERAL_GRAPHS
from domset.readers.tables.delimited import text_table
from domset.readers.tables.kinds.distances import grid_of
from domset.readers.tables.table import Choices, Table
from domset.readers.tables.tidying.costs import with_costs_apart
from domset.readers.tables.tidying.framed import (
    inner_matrix,
    with_header_of_points,
    without_asides,
    without_columns_of_text,
)
from domset.readers.tables.tidying.joined import with_cells_parted
from domset.readers.tables.tidying.sideways import upright
from domset.readers.tables.workbook import workbook_tables
from domset.readers.text import content_lines
from domset.readers.typed.notations import unwrapped
from domset.readers.unmarked.several import graph_starts

PROBED_ROWS = 3_000

Source = str | os.PathLike[str] | IO


@dataclass(frozen=True)
class Content:
    name: str
    notes: tuple[str, ...]
    text: str = ""
    sheet: Table | None = None  # of a workbook
    vertices: Table | None = None  # found beside the edges, in an archive or a workbook
    encoding: str | None = None
    encoding_is_guess: bool = False

    @classmethod
    def of(cls, data: bytes, name: str, max_bytes: int, encoding: str | None) -> "Content":
        file = unpack(data, name, max_bytes)
        if file.is_workbook:
            return cls(file.name, file.notes, "", *workbook_tables(file.data))
        vertices = None
        with contextlib.suppress(GraphError):  # the edges stand without it
            vertices = text_table(decode(file.vertex_list, encoding).text, "vertices")
        decoded = decode(file.data, encoding)
        notes, text = (*file.notes, *decoded.notes), unwrapped(decoded.text)
        is_latex_table = suffix_of(file.name) == "tex" and text != decoded.text
        name = f"{file.name}.txt" if is_latex_table else file.name
        return cls(name, notes, text, None, vertices, decoded.encoding, decoded.is_guess)

    def kind(self, choices: Choices) -> str:
        """Return the file's format under these choices: a key of FORMATS, or TABLE."""
        if (choices.format or "").startswith("numbers"):
            return TABLE
        if choices.format is not None and choices.format not in TABLES:
            if self.sheet:
                raise GraphError(f"This is a workbook, not {FORMATS[choices.format]}.")
            return choices.format
        if self.sheet:
            return TABLE
        if choices.format:
            return "json" if is_bracketed(self.text) else TABLE
        return detect(self.text, self.name)

    def as_text(self) -> str:
        return self.sheet.as_text() if self.sheet else self.text

    def graph_starts(self, most_rows: int | None = None) -> list[int]:
        """The first line of each graph of a table that holds several."""
        head = list(islice(content_lines(self.as_text()), most_rows))
        split = ((line, re.findall(r"(?:[^\s,;:>|-]|-(?=\d))++", row)) for line, row in head)
        rows = [(line, cells) for line, cells in split if cells]
        are_lists = 2 * sum(": " in f"{row} " for _, row in head) > len(head)
        return graph_starts(rows, are_lists) if rows else []

    def first_graph(self) -> "Content":
        """The content without any graphs after the first."""
        if not (starts := self.graph_starts(PROBED_ROWS)):
            return self
        (start, stop), sheet = starts[:2], self.sheet
        text = "\n" * (start - 1) + "\n".join(self.text.split("\n", stop)[start - 1 : stop - 1])
        if sheet:
            rows = [row for row in sheet.rows() if start <= row[0] < stop]
            sheet = replace(sheet, rows=lambda: iter(rows))
        return replace(self, text=text, sheet=sheet, notes=(*self.notes, SEVERAL_GRAPHS))

    def table(self, choices: Choices) -> Table:
        format = choices.format or ("distances" if choices.wants_places else None)
        table = self.sheet or text_table(self.text, format)
        if suffix_of(self.name) in ("adjlist", "adj") and not table.format:
            table = replace(table, format="adjlist", has_header=False)
        table = upright(table, choices)
        if not choices.columns and choices.header is not False:
            table = with_costs_apart(with_header_of_points(table))
            if choices.format in (None, "matrix", "distances"):
                table = without_columns_of_text(table)
        may_be_matrix = (choices.format or table.format) in (None, "matrix") and not choices.columns
        may_be_matrix &= choices.header is not False
        if may_be_matrix and not (choices.wants_places and table.sample and grid_of(table, None)):
            table = inner_matrix(table)
        if table.format:
            return table
        table = without_asides(table)
        is_open = not (choices.format in ("edgelist", "adjlist") or choices.columns)
        return with_cells_parted(table, choices.wants_places) if is_open else table


def load(source: Source) -> tuple[bytes, str]:
    """The bytes and the name of a path or an open file."""
    name = name_of(source)
    try:
        if isinstance(source, str | os.PathLike):
            if os.path.getsize(source) > MAX_FILE_BYTES:
                raise too_large(MAX_FILE_BYTES)
            with open(source, "rb") as file:
                return read_at_most(file, MAX_FILE_BYTES), name
        return read_at_most(source, MAX_FILE_BYTES), name
    except GraphError:
        raise
    except (OSError, ValueError, EOFError) as error:
        raise unreadable(name, error) from None


def name_of(source: Source) -> str:
    if isinstance(source, str | os.PathLike):
        return str(source)
    if not hasattr(source, "read"):
        raise GraphError(f"Expected a path or an open file, not {type(source).__name__}.")
    return str(getattr(source, "name", ""))


def unreadable(name: str, error: Exception) -> GraphError:
    cause = getattr(error, "strerror", None) or str(error).rstrip(".")
    return GraphError(f"Cannot read {name[-200:] or 'the file'!r}: {cause}.")
