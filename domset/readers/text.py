"""Cuts a text into lines and words, and recognises numbers."""

import re
from collections.abc import Iterator
from itertools import chain

MAX_DEPTH = 100  # of brackets, braces or tags

_BLOCK = 2**15
_NUMBER = re.compile(r"[-+]?(?:\d++(?:[.,]\d*+)?|\.\d++)(?:[eE][-+]?\d++)?", re.ASCII)


def lines(text: str) -> Iterator[tuple[int, str]]:
    """Yield the numbered lines, split a block at a time so that the text is not held twice."""
    return enumerate(chain.from_iterable(block.split("\n") for block in blocks(text)), 1)


def content_lines(text: str) -> Iterator[tuple[int, str]]:
    """The lines that are neither empty nor comments, stripped."""
    stripped = ((line, content.strip()) for line, content in lines(text))
    return (row for row in stripped if row[1] and not row[1].startswith(("#", "%", "//")))


def blocks(text: str, quote: str = "") -> Iterator[str]:
    """Yield runs of whole lines, which end outside quotes."""
    start = scanned = quotes = 0
    while (end := text.find("\n", scanned + _BLOCK)) >= 0:
        quotes += text.count(quote, scanned, end) if quote else 0
        scanned = end
        if quotes % 2 == 0:
            yield text[start:end]
            start = end + 1
    yield text[start:]


def line_at(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def whole(word: str) -> int | None:
    """The value of a word made of digits alone."""
    return int(word) if word.isdigit() and word.isascii() and len(word) < 100 else None


def number(word: str) -> float | None:
    """The value of a numeral, with a decimal point or a decimal comma."""
    return float(word.replace(",", ".")) if _NUMBER.fullmatch(word) else None


def is_number(word: str) -> bool:
    return _NUMBER.fullmatch(word) is not None
