"""Turns bytes into text: finds the encoding and the line ends, and refuses what is no text."""

import codecs
import contextlib
import re
from dataclasses import dataclass, replace

from domset.errors import GraphError
from domset.readers.code_pages import CODE_PAGES, likeliest_code_page

ENCODINGS = {"utf-8": "Unicode (UTF-8)", "utf-16": "Unicode (UTF-16)", **CODE_PAGES}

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
    b"\xd0\xcf\x11\xe0": "an Office document, or a workbook with a password",
    b"7z\xbc\xaf": "a 7z archive",
    b"Rar!\x1a": "a RAR archive",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")
_RARE = re.compile("[\u0250-\u02ff\u0460-\u052f]")  # what pairs of Chinese bytes spell in UTF-8
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1a\x1c-\x1f]")


@dataclass(frozen=True)
class Decoded:
    text: str
    encoding: str
    is_guess: bool = False
    notes: tuple[str, ...] = ()


def decode(data: bytes, encoding: str | None = None) -> Decoded:
    """The text of a file, with every line end as a newline."""
    for start, kind in _OTHER_FILES.items():
        if data.startswith(start):
            raise GraphError(f"This is {kind}, not a graph; save the graph as CSV, xlsx or GML.")
    decoded = _characters(data) if encoding is None else _as_told(data, encoding)
    text = decoded.text.replace("\ufeff", "").rstrip("\x00\x1a")
    if "\x00" in text or len(_CONTROL.findall(text, 0, 4096)) > max(4, len(text[:4096]) // 20):
        raise GraphError("The file holds binary data, not a graph in a known format.")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text[:100].lstrip().startswith("```"):  # copied from Markdown
        text = re.sub(r"(?m)^[ \t]*+```.*", "", text)
    if not text or text.isspace():
        raise GraphError("The file is empty.")
    return replace(decoded, text=text)


def _as_told(data: bytes, encoding: str) -> Decoded:
    try:
        return Decoded(
            data.removeprefix(codecs.BOM_UTF8).decode(encoding).encode().decode(), encoding
        )
    except (LookupError, TypeError):
        cause = f"encoding must be the name of one, such as utf-8 or cp1251, not {encoding!r}."
        raise ValueError(cause) from None
    except UnicodeError as error:
        line = _line_at(data, getattr(error, "start", 0))
        raise GraphError(f"The text does not fit the encoding {encoding} (line {line}).") from None


def _characters(data: bytes) -> Decoded:
    if wide := _wide_encoding(data):
        try:
            return Decoded(data.decode(wide), wide)
        except UnicodeDecodeError:
            raise GraphError(f"The file starts as {wide.upper()} text but is damaged.") from None
    data = data.removeprefix(codecs.BOM_UTF8)
    try:
        return Decoded(data.decode(), "utf-8")
    except UnicodeDecodeError as error:
        line = _line_at(data, error.start)
    if declared := _DECLARED.match(data[:200]):
        with contextlib.suppress(ValueError):
            return _as_told(data, declared[1].decode())
    mixed = data.decode(errors="replace")
    strays = mixed.count("\ufffd")
    by_chance = len(_RARE.findall(mixed, 0, 2**16))
    if len(mixed) - len(mixed.encode("ascii", "ignore")) - by_chance > 3 * strays:
        note = f"Some bytes do not fit the encoding, UTF-8, and show as \ufffd (line {line})."
        return Decoded(mixed, "utf-8", True, (note,))
    page = likeliest_code_page(data)
    note = (
        f"The text is not UTF-8 (line {line}), so its encoding was taken to be {CODE_PAGES[page]}; "
        "if names look wrong, choose another."
    )
    return Decoded(data.decode(page, "replace"), page, True, (note,))


def _line_at(data: bytes, offset: int) -> int:
    return max(data.count(end, 0, offset) for end in (b"\n", b"\r")) + 1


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
