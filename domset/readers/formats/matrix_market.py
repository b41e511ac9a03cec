"""Matrix Market, as coordinates or as a full array; networkx reads it only through scipy."""

from collections.abc import Iterator

from domset.readers.builder import Builder, check_declared
from domset.readers.formats.pace import numbered_vertex
from domset.readers.messages import broken, counted, quoted
from domset.readers.text import lines, number, whole

_Rows = Iterator[tuple[int, list[str]]]
_Entries = Iterator[tuple[int, int, int, list[str]]]  # line, row, column, value


def read(text: str, builder: Builder) -> None:
    banner = text.lstrip()[:200].partition("\n")[0].lower()
    split = ((line, content.split()) for line, content in lines(text))
    rows = ((line, words) for line, words in split if words and words[0][0] not in "%#")
    line, words = next(rows, (1, []))
    sizes = [size for size in map(whole, words) if size is not None]
    is_array = "array" in banner
    if not len(sizes) == len(words) == (2 if is_array else 3):
        raise broken("Expected the numbers of rows, columns and entries", line)
    height, width = sizes[:2]
    offset = 0 if height == width else height
    is_half = not offset and ("symmetric" in banner or "hermitian" in banner)
    check_declared(offset + width, 0 if is_array else sizes[2] // (1 if is_half else 2), line)
    if offset:
        builder.add_numbered(height, prefix="r")
        builder.notes.append(
            f"The matrix is not square, so it was read as two-mode: rows r1 to r{height} "
            f"are joined to columns c1 to c{width}."
        )
    builder.add_numbered(width, prefix="c" if offset else "")
    builder.directed = not offset and "general" in banner
    if is_array:
        entries = _array(rows, height, width, int("skew" in banner) if is_half else None, line)
    else:
        entries = _coordinates(rows, height, width)
    zeros = _add_entries(entries, offset, builder)
    if not is_array:
        builder.compare_count(sizes[2], builder.listed_edges + zeros, "entries")
        if zeros:
            builder.notes.append(f"Dropped {counted(zeros, 'entry', 'entries')} of zero.")


def _add_entries(entries: _Entries, offset: int, builder: Builder) -> int:
    zeros = 0
    for line, row, column, words in entries:
        values = [number(word) for word in words]
        if None in values:
            raise broken(f"Expected a number, not {quoted(' '.join(words))}", line)
        if values and not any(values):
            zeros += 1
        else:
            builder.join(row, offset + column)
            builder.weighted |= values not in ([], [1])
    return zeros


def _coordinates(rows: _Rows, height: int, width: int) -> _Entries:
    for line, words in rows:
        if len(words) < 2:
            raise broken("An entry needs a row and a column", line)
        row = numbered_vertex(words[0], height, line)
        yield line, row, numbered_vertex(words[1], width, line), words[2:]


def _array(rows: _Rows, height: int, width: int, below: int | None, line: int) -> _Entries:
    """Yield the entries of a full array.

    Entries come column by column; a half matrix starts each `below` the diagonal.
    """
    for column in range(width):
        for row in range(0 if below is None else column + below, height):
            line, words = next(rows, (line, []))
            if not words:
                raise broken("The file ends before the matrix is full", line)
            yield line, row, column, words
    if surplus := next(rows, None):
        raise broken("The matrix has more entries than its size allows", surplus[0])
