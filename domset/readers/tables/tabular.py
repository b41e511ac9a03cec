"""Reads a table as the kind of graph that it is."""

import math
from dataclasses import replace
from itertools import islice

from domset.errors import GraphError
from domset.readers.builder import Builder
from domset.readers.messages import counted
from domset.readers.tables import headers
from domset.readers.tables.guess import guess_layout
from domset.readers.tables.kinds import adjacency_list, distances, edge_list, matrix, points
from domset.readers.tables.sheet_repairs import NO_VALUE
from domset.readers.tables.table import Choices, Grid, Layout, Table, cell_at
from domset.readers.text import is_number

_ERRORS = {"#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!"}


def layout_of(table: Table, choices: Choices) -> Layout:
    """Decide which kind of table this is, and where its header and columns are.

    Places are looked for first, since their rows would also pass for edges.
    """
    if not table.sample:
        raise GraphError("The file is empty, apart from comments and separators.")
    is_open = choices.format is None and not choices.columns
    if choices.format == "points":
        headed = None if choices.columns else points.headed_layout(table, choices)
        if layout := headed or points.bare_layout(table, choices):
            return layout
        raise GraphError("Points need two columns of numbers, headed x and y, or lat and lon.")
    if is_open and (layout := points.headed_layout(table, choices)):
        return layout
    names_ends = any(headers.end_columns(cells) for _, cells in table.sample[:3])
    may_be_grid = choices.format in (None, "matrix", "distances") and not choices.columns
    may_be_grid &= not names_ends and (choices.wants_places or (is_open and table.is_short))
    grid = distances.grid_of(table, choices.header) if may_be_grid else None
    if grid and (choices.wants_places or _needs_radius(table, grid)):
        return Layout("distances", grid.start, grid.header, grid=grid)
    if is_open and not names_ends and (layout := points.bare_layout(table, choices)):
        return layout
    if not choices.wants_places:
        return guess_layout(table, choices)
    layout = guess_layout(table, replace(choices, format=None))
    if layout.format != "edgelist" or not (
        names_ends or choices.columns or _are_pairs(table, layout)
    ):
        raise GraphError(
            "A radius needs points, headed x and y or lat and lon, or a table of distances, "
            "whose rows and columns are the same places, each 0 from itself, "
            "or are sites against clients, with the names first and only numbers after them."
        )
    return replace(layout, format="distances", notes=())


def read_table(table: Table, choices: Choices, builder: Builder) -> Layout:
    """Read the table into the builder, and return the layout that it was found to have."""
    layout = layout_of(table, choices)
    _refuse_error_cells(table, layout)
    builder.notes += (*table.notes, *layout.notes)
    if layout.doubt:
        builder.doubt(layout.doubt)
    builder.as_written = table.directed is None
    builder.directed |= bool(table.directed)
    is_placed = layout.format == "points" or layout.grid
    if is_placed and layout.start and not table.sample[0][1][0].isdigit():
        builder.notes.append(f"Skipped {counted(layout.start, table.unit)} above the table.")
    if layout.format == "points":
        points.read(table, layout, builder)
    elif layout.grid:
        distances.read_grid(table, layout.grid, builder)
    elif layout.format == "distances":
        distances.read_pairs(table, layout, builder)
    elif layout.format == "matrix":
        matrix.read(table, layout, builder)
    elif layout.format == "adjlist":
        adjacency_list.read(table, layout, builder)
    else:
        edge_list.read(table, layout, builder, may_guess=choices.header is None)
    builder.names_ends = bool(headers.end_columns(table.header(layout)))
    if layout.format in ("matrix", "adjlist", "edgelist"):
        builder.merge_whole_numbers()
        builder.merge_accents()
    if layout.format in ("matrix", "edgelist") and not choices.format:
        _mention_radius(table, layout, builder)
    return layout


def _refuse_error_cells(table: Table, layout: Layout) -> None:
    """Raise if a spreadsheet's error, such as `#REF!`, stands where the graph should."""
    rows = table.rows() if table.unit == "row" else table.sample
    for line, cells in islice(rows, layout.start, None):
        for cell in (cell_at(cells, at) for at in layout.columns) if layout.columns else cells:
            if cell == NO_VALUE:
                cause = "A formula has no stored value; open and save the workbook in a spreadsheet"
                raise table.broken(cause, line)
            if cell in _ERRORS:
                raise table.broken(f"A cell holds the error {cell} in place of a value", line)


def _are_pairs(table: Table, layout: Layout) -> bool:
    """Whether rows hold two places and a distance, and are not what is left of a square."""
    body = table.body(layout)
    kinds = {is_number(cells[at]) for cells in body for at in layout.ends if cell_at(cells, at)}
    are_numbers = all(is_number(cells[0]) and len(cells) <= 4 for cells in body)
    return kinds == {False} or (kinds == {True} and are_numbers)


def _needs_radius(table: Table, grid: Grid) -> bool:
    """Whether these are distances that cannot be read as a matrix with weights."""
    if not distances.is_unmistakable(grid):
        return False
    try:
        layout = guess_layout(table, Choices())
    except GraphError:
        return True
    is_framed = layout.header and layout.row_names
    return layout.format != "matrix" or grid.slope < 0 or (grid.slope > 0 and not is_framed)


def _mention_radius(table: Table, layout: Layout, builder: Builder) -> None:
    header = table.header(layout)
    if layout.format == "edgelist":
        if headers.point_columns(header) and not builder.names_ends:
            builder.notes.append("The rows were read as edges; if they are points, give a radius.")
        column = distances.length_column(table, layout) if header else None
        has_lengths = column is not None and headers.names_a_distance(cell_at(header, column))
    else:
        has_lengths = builder.weighted and not builder.signed
    # Two places that lie together leave a gap.
    pairs = math.comb(len(builder.index), 2)
    if has_lengths and builder.listed_edges > len(builder.index):
        sites, clients = set(builder.ends[::2]), set(builder.ends[1::2])
        pairs = len(sites) * len(clients) if sites.isdisjoint(clients) else pairs
    if has_lengths and builder.listed_edges >= 0.9 * pairs > 1 and builder.size() >= 0.9 * pairs:
        builder.may_be_distances = True
        builder.notes.append(
            "Nearly every pair has a value, so nearly every pair is joined; if the values are "
            "distances, give a radius."
        )
