"""Splits a file or a stream into its graphs, holding the lines of only one at a time."""

import io
import os
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import chain, islice, pairwise
from typing import IO, Any

from domset.errors import GraphError
from domset.limits import MAX_FILE_BYTES
from domset.readers.archives import DAMAGE, DAMAGED, opener_of, too_large
from domset.readers.content import PROBED_ROWS, Content, Source, load, name_of, unreadable
from domset.readers.detect import TABLE, is_graph6_stream
from domset.readers.tables.table import Choices

_PROBED_LINES = 5


def graph_parts(
    source: Source, format: str | None, encoding: str | None
) -> Iterator[tuple[int, str | IO]]:
    """Yield each graph with its first line: a line of graph6 or sparse6, or else an open file."""
    name, lines = name_of(source), _lines(source)
    head = list(islice(lines, _PROBED_LINES))
    probe = [line.decode("utf-8-sig", "replace").strip() for line in head]
    if format == "graph6" or (format is None and is_graph6_stream(probe, name)):
        for number, line in enumerate(chain(head, lines), 1):
            if code := line.decode("utf-8-sig", "replace").strip():
                yield number, code
        return
    file: Any = io.BytesIO()
    for line in chain(head, lines):
        if file.write(line) and file.tell() > MAX_FILE_BYTES:
            raise too_large(MAX_FILE_BYTES)
    file.name = name.lower().removesuffix(".gz").removesuffix(".bz2").removesuffix(".xz")
    file.seek(0)
    try:
        parts = _graph_texts(file, format, encoding)
    except GraphError:  # the reader will say why
        parts = []
    file.seek(0)
    yield from parts or [(1, file)]


def _graph_texts(file: IO, format: str | None, encoding: str | None) -> list[tuple[int, IO]]:
    """Cut an unmarked text into its graphs, each with its first line; none if it holds one."""
    content = Content.of(*load(file), MAX_FILE_BYTES, encoding)
    is_plain = not content.sheet and content.kind(Choices(format)) == TABLE
    if not (is_plain and content.graph_starts(PROBED_ROWS) and (starts := content.graph_starts())):
        return []
    rows = content.text.split("\n")
    cuts = pairwise([*starts, len(rows) + 1])
    return [(start, io.StringIO("\n".join(rows[start - 1 : stop - 1]))) for start, stop in cuts]


def _lines(source: Source) -> Iterator[bytes]:
    """Yield the lines of a path or an open file, unpacking gzip, bzip2 or xz on the way."""
    name, opener = name_of(source), None
    try:
        with ExitStack() as opened:
            stream: Any = source
            if isinstance(source, str | os.PathLike):
                stream = opened.enter_context(open(source, "rb"))
            elif not hasattr(source, "peek") and isinstance(source, io.RawIOBase | io.BytesIO):
                stream = io.BufferedReader(stream)
                opened.callback(stream.detach)  # or it would close the caller's file
            if hasattr(stream, "peek") and (opener := opener_of(stream.peek(10))):
                stream = opened.enter_context(opener(stream))
            while line := stream.readline(MAX_FILE_BYTES):
                yield line.encode(errors="replace") if isinstance(line, str) else line
    except DAMAGE as error:
        raise (GraphError(DAMAGED) if opener else unreadable(name, error)) from None
