"""Edge lists: each row is an edge, in two of its columns.

networkx.read_edgelist knows no header, quotes, encodings or lone vertices.
"""

import re
from collections.abc import Iterator
from itertools import islice

from domset.readers.builder import Builder, check_declared
from domset.readers.messages import counted, listed, quoted
from domset.readers.tables.absent import without_absent
from domset.readers.tables.gaps import drop_gaps
from domset.readers.tables.table import Layout, Row, Table, cell_at
from domset.readers.text import is_number, whole

_BATCH = 2**16
_TYPES = {"directed": True, "undirected": False, "mutual": False}
_TRUTHS = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}
_SNAP_COUNTS = re.compile(r"nodes:\s*(\d{1,18})\s+edges:\s*(\d{1,18})")


def read(table: Table, layout: Layout, builder: Builder, may_guess: bool) -> None:
    """Read the rows of an edge list into the builder.

    `may_guess` is false when the user has said whether there is a header.
    """
    about = "\n".join(table.comments).lower()
    builder.directed |= bool(re.search(r"^% asym|^# directed", about, re.M))
    builder.as_written &= not re.search(r"^% (?:sym|bip)|^# undirected", about, re.M)
    builder.lists_both_ways |= bool(table.directed)
    start = layout.start + layout.header
    if may_guess and not layout.header and table.has_header is None:
        builder.count_rows = _read_counts(table, start, builder)
        start += builder.count_rows
    rows: Iterator[Row] = islice(table.rows(), start, None)
    if about.startswith("% bip"):  # KONECT numbers each side from 1
        builder.notes.append("The graph is two-mode, so the sides are named r1, … and c1, ….")
        rows = ((line, [f"r{cells[0]}", f"c{cells[1]}"]) for line, cells in rows if cells[1:])
    rows = without_absent(rows, table, layout, builder)
    _read_rows(_with_directions(rows, table, layout, builder), table, layout, builder)
    if not builder.index:
        raise table.broken("The table is empty below its header", table.sample[-1][0])
    if may_guess and start == layout.start and table.has_header is None:
        _doubt_first_row(table.sample[start][1], builder)
    drop_gaps(table, layout, builder)
    if counts := _SNAP_COUNTS.search(about):
        builder.compare_count(int(counts[1]), len(builder.index), "vertices")
        if int(counts[2]) * 2 != builder.listed_edges:
            builder.compare_count(int(counts[2]), builder.listed_edges, "edges")


def _with_directions(
    rows: Iterator[Row], table: Table, layout: Layout, builder: Builder
) -> Iterator[Row]:
    """Heed a column that says of each edge whether it is directed, as Gephi's Type does."""
    header = table.header(layout)
    titles = [title.lower() for title in header]
    column = next((at for at, title in enumerate(titles) if title in ("type", "directed")), None)

    def marking(column: int) -> Iterator[Row]:
        edge, words = 0, _TRUTHS if titles[column] == "directed" else _TYPES
        for line, cells in rows:
            if cells != header and all(cell_at(cells, at) for at in layout.columns or ()):
                if (one_way := words.get(cell_at(cells, column).lower())) is not None:
                    builder.mark_direction(one_way, edge, edge + 1)
                edge += 1
            yield line, cells

    return rows if column is None else marking(column)


def _read_rows(rows: Iterator[Row], table: Table, layout: Layout, builder: Builder) -> None:
    first, second = layout.ends
    last = max(first, second)
    header = table.header(layout)
    width = max(len(cells) for _, cells in table.sample[layout.start :])
    names: list[str] = []
    lone, first_lone, first_wide = 0, 0, 0
    for line, cells in rows:
        if last < len(cells) <= width and cells[first] and cells[second]:
            if not header or cells != header:  # files joined end to end repeat it
                names += (cells[first], cells[second])
            else:
                builder.notes.append("The header is repeated; the tables were read as one graph.")
            if len(names) < _BATCH:
                continue
        elif all(ends := (cell_at(cells, first), cell_at(cells, second))):
            names += ends
            first_wide = first_wide or line
        elif len(cells) == 1 and cells[0].lower() in ("vertices:", "nodes:", "edges:"):
            continue
        elif name := "".join(ends):
            if table.has_header is None or " " in name:
                if len(cells) == 1 and re.fullmatch(r"\d++[,;\s]++\d++", name):
                    raise table.broken(f"The separator changes in {quoted(name)}", line)
                lone, first_lone = lone + 1, first_lone or line
            builder.add_edges(names)
            names.clear()
            builder.add_vertex(name)
            continue
        else:
            builder.notes.append("Rows with neither end were skipped.")
        builder.add_edges(names)
        names.clear()
    builder.add_edges(names)
    builder.is_ragged = bool(lone or first_wide)
    if first_wide:
        builder.notes.append(f"Extra values were dropped (first on {table.unit} {first_wide}).")
    if lone:
        builder.notes.append(
            f"Found {counted(lone, 'row')} with only one name (first on {table.unit} "
            f"{first_lone}); such a row is read as a vertex, not an edge."
        )


def _leading_counts(rows: list[list[str]]) -> tuple[int, list[int]]:
    """How many rows may be counts (`n m`, `n n m`, `n`, or `n` above `m`), and their values."""
    taken = 2 if len(rows) > 2 and len(rows[0]) == len(rows[1]) == 1 else 1
    words = [cell for cells in rows[:taken] for cell in cells]
    counts = [count for count in map(whole, words) if count is not None]
    if len(counts) < len(words) or min(map(len, rows[taken:]), default=0) < 2:
        return 0, []
    if len(counts) == 3 and counts[0] == counts[1]:
        return taken, counts[1:]
    return (taken, counts) if len(counts) < 3 else (0, [])


def _read_counts(table: Table, start: int, builder: Builder) -> int:
    """Take the leading counts if the rows below bear them out; return how many rows they fill."""
    rows = [cells for _, cells in table.sample[start:]]
    taken, counts = _leading_counts(rows)
    if not taken:
        return 0
    order, edges = counts[0], counts[1] if len(counts) == 2 else None
    names = {cell for cells in rows[taken:] for cell in cells[:2]}
    numbers = [n for name in names if (n := whole(name)) is not None and str(n) == name]
    highest = max(numbers, default=0) + (0 in numbers)
    fits = max(highest, len(names)) <= order and len(numbers) in (0, len(names))
    is_exact = table.is_short and (order, edges) == (len(names), len(rows) - taken)
    is_exact &= len(rows[-1]) == 2
    if is_exact and not fits and highest > order + 2:  # the vertices are not numbered in a run
        builder.doubt("The first row was taken to be a header with the counts, not an edge.")
        return taken
    if edges is not None and not fits:
        return 0
    found = len(rows) - taken if table.is_short else sum(1 for _ in table.rows()) - start - taken
    if edges is None and order == found:
        builder.notes.append("The first row was taken to be a header with the count of edges.")
        return 1
    could_be_an_edge = numbers and taken == 1 and len(rows[0]) == len(rows[1])
    if could_be_an_edge and edges is not None and edges != found:
        if str(edges) not in names and order - highest <= 1 and edges <= order**2 // 2:
            builder.doubt(
                "The first row was read as an edge; if it is a header with the counts of vertices "
                f"and edges, the file declares {edges} edges but holds {found}."
            )
        return 0
    if not fits:
        return 0
    check_declared(order, edges or 0, table.sample[start][0])
    what = "the count of vertices" if edges is None else "the counts of vertices and edges"
    builder.notes.append(f"The first row was taken to be a header with {what}.")
    builder.compare_count(edges, found, "edges")
    if numbers:
        has_zero = any("0" in cells[:2] for _, cells in islice(table.rows(), start + taken, None))
        builder.add_numbered(order, first=0 if has_zero else 1)
    elif table.is_short:
        builder.compare_count(order, len(names), "vertices")
    return taken


def _doubt_first_row(cells: list[str], builder: Builder) -> None:
    """Note that the first edge may be a header, if its ends are words that occur nowhere else."""
    if builder.listed_edges < 2 or all(map(is_number, cells[:2])) or len(cells) < 2:
        return
    if builder.ends.count(0) == builder.ends.count(1) == 1:
        builder.doubt(
            f"The first row ({listed(cells)}) was read as an edge, but it may be a header."
        )
