"""Splits a file or a stream into its graphs, holding the lines of only one at a time."""

import io
import os
from collections.abc import Iterator
from contextlib import ExitStack
from itertools import chain, islice
from typing import IO, Any

from domset.errors import GraphError
from domset.limits import MAX_FILE_BYTES
from domset.readers.archives import DAMAGE, DAMAGED, opener_of, too_large
from domset.readers.content import Source, name_of, unreadable
from domset.readers.detect import is_graph6_stream

_PROBED_LINES = 5


def graph6_lines_or_file(source: Source, format: str | None) -> Iterator[tuple[int, str] | IO]:
    """Yield each numbered line of graph6 or sparse6; or, for any other format, the whole file."""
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
    yield file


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
