"""Stands up an edge list that lies on its side: a row of sources above a row of targets."""

from dataclasses import replace

from domset.graphs.readers.numerals import is_whole
from domset.graphs.readers.tables.headers import end_columns
from domset.graphs.readers.tables.table import Choices, Table, trimmed

_FEWEST_EDGES = 4  # two rows of three numbers are two edges with weights


def upright(table: Table, choices: Choices, is_declared: bool = False) -> Table:
    """`is_declared` where the text names the rows as such, as `edge_index` does."""
    if choices != Choices() or table.format or not table.is_short or len(table.sample) != 2:
        return table
    (line, sources), (_, targets) = table.sample
    if len(sources) != len(targets):
        return table
    cells = sources + targets
    has_titles = bool(end_columns([sources[0], targets[0]])) and not end_columns(sources)
    is_long = len(sources) >= _FEWEST_EDGES and all(map(is_whole, cells))
    is_matrix = is_long and {float(cell.replace(",", ".")) for cell in cells} <= {0, 1}
    if not (is_declared or has_titles or (is_long and not is_matrix)):
        return table
    rows = [(line, trimmed(list(ends))) for ends in zip(sources, targets, strict=True) if any(ends)]
    note = "The two rows were read as sources and targets, with one edge in each column."
    return replace(
        table,
        rows=lambda: iter(rows),
        format="edgelist",
        has_header=has_titles,
        notes=(*table.notes, note),
    )
