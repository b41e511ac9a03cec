"""From bytes to lines, words and numbers."""

import codecs
import re
from collections.abc import Iterator
from itertools import chain

from domset.errors import GraphError

MAX_DEPTH = 100  # of brackets, braces or tags

_BLOCK = 2**15
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_FILES = {
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"GIF89a": "a picture",
    b"%PDF-": "a PDF document",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file",
    b"7z\xbc\xaf": "a 7z archive",
    b"Rar!\x1a": "a RAR archive",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a\x1c-\x1f]")
_NUMBER = re.compile(r"[-+]?(?:\d++(?:[.,]\d*+)?|\.\d++)(?:[eE][-+]?\d++)?", re.ASCII)


def decode(data: bytes, notes: list[str]) -> str:
    """The text of a file, with every line end as a newline."""
    for start, kind in _OTHER_FILES.items():
        if data.startswith(start):
            raise GraphError(f"This is {kind}, not a graph; save the graph as CSV, xlsx or GML.")
    text = _characters(data, notes).replace("\ufeff", "").rstrip("\x00\x1a")
    if "\x00" in text or len(_CONTROL.findall(text, 0, 4096)) > max(4, len(text[:4096]) // 20):
        raise GraphError("The file holds binary data, not a graph in a known format.")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text[:100].lstrip().startswith("```"):  # copied from Markdown
        text = re.sub(r"(?m)^[ \t]*+```.*", "", text)
    if not text or text.isspace():
        raise GraphError("The file is empty.")
    return text


def lines(text: str) -> Iterator[tuple[int, str]]:
    """Numbered lines, split a block at a time so that the text is not held twice."""
    return enumerate(chain.from_iterable(block.split("\n") for block in blocks(text)), 1)


def blocks(text: str, quote: str = "") -> Iterator[str]:
    """Runs of whole lines, which end outside quotes."""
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


def _characters(data: bytes, notes: list[str]) -> str:
    if wide := _wide_encoding(data):
        try:
            return data.decode(wide)
        except UnicodeDecodeError:
            raise GraphError(f"The file starts as {wide.upper()} text but is damaged.") from None
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return data.decode()
    except UnicodeDecodeError as error:
        line = max(data.count(end, 0, error.start) for end in (b"\n", b"\r")) + 1
    if declared := _DECLARED.match(data[:200]):
        try:
            return data.decode(declared[1].decode()).encode().decode()
        except (LookupError, ValueError):
            pass
    mixed = data.decode(errors="replace")
    strays = mixed.count("\ufffd")
    if len(mixed) - len(mixed.encode("ascii", "ignore")) > 3 * strays:
        notes.append(
            f"Some bytes do not fit the encoding, UTF-8, and show as \ufffd (line {line})."
        )
        return mixed
    notes.append(
        f"The text is not UTF-8 (line {line}), so its encoding was taken to be Western European; "
        "if names look wrong, save the file as UTF-8."
    )
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:
        return data.decode("latin-1")


def _wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows as zeros in every second byte.
    head = data[:2000]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 8 and min(even, odd) <= max(even, odd) / 8:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None
