"""Read the hand-in that a collected file is, or those whose codes stand in its text.

A *code* is a hand-in's JSON, deflated and in base64, between `DOMSET1.` and `.END`. It survives
being pasted into a mail, a form or a platform's text box, and zlib's checksum shows any damage.
"""

import base64
import html
import json
import re
import zlib
from dataclasses import dataclass
from typing import Any

from domset.homework.archives import File
from domset.text import printable, shortened

FORMAT, VERSION = "domset-hand-in", 1
LARGEST_HAND_IN = 2**16
LONGEST_NAME = 120
_CODE = re.compile(r"DOMSET1\.((?:(?!DOMSET1\.)[A-Za-z0-9+/])*)")  # zlib knows where it ends
_TAG = re.compile(r"<[^<>]*>")


@dataclass(frozen=True)
class HandIn:
    source: str  # the name of the file that held it
    homework: str
    variant: int
    student: str
    answers: list[Any]


@dataclass(frozen=True)
class Rejected:
    """Something that was collected and cannot be marked, with the reason."""

    source: str
    reason: str

    def __str__(self) -> str:
        return f"{self.source}: {self.reason}"


def hand_ins_in(file: File) -> list[HandIn | Rejected]:
    """Return the hand-in that a file is, or one for each code in its text."""
    source = printable(file.name)
    if file.fault:
        return [Rejected(source, file.fault)]
    raw = file.contents
    try:
        text = raw.decode("utf-16" if raw[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        text = raw.decode("cp1252", "replace")  # as an old Notepad saves
    if 'name="domset-page-version"' in text:
        return [
            Rejected(
                source,
                "This is the homework page itself, which holds no answers. Ask for the file that "
                "Hand in saves.",
            )
        ]
    if FORMAT in text:  # perhaps with a greeting before it, or in a chat's code fence
        return [_hand_in(source, text[max(0, text.find("{")) : text.rfind("}") + 1])]
    # Mail wraps long lines and quotes them, and a text box adds tags and soft hyphens.
    bare = re.sub(r"[\s>\u00ad\u200b]+", "", html.unescape(_TAG.sub("", text)))
    codes = list(dict.fromkeys(_CODE.findall(bare)))
    sources = [f"{source}, code {number}" for number in range(1, len(codes) + 1)]
    found = [
        _decoded(where if len(codes) > 1 else source, code)
        for where, code in zip(sources, codes, strict=True)
    ]
    reason = (
        "This is not a hand-in, and has no code in it." if raw.strip() else "This file is empty."
    )
    return found or [Rejected(source, reason)]


def _decoded(source: str, code: str) -> HandIn | Rejected:
    """Read the part of a code that follows its first dot."""
    inflater = zlib.decompressobj()
    code = code[: len(code) - (len(code) % 4 == 1)]  # stray text after it may not be whole base64
    try:
        text = inflater.decompress(base64.b64decode(code + "=="), LARGEST_HAND_IN).decode()
    except (ValueError, zlib.error):
        text = ""
    if not (text and inflater.eof):
        return Rejected(
            source, "The code is damaged or cut short. Ask the student to copy it again."
        )
    return _hand_in(source, text)


def _hand_in(source: str, text: str) -> HandIn | Rejected:
    """Read a hand-in's JSON. Any marks in it are ignored."""
    try:
        document = json.loads(text) if len(text) <= LARGEST_HAND_IN else None
    except (ValueError, RecursionError):
        document = None
    if not isinstance(document, dict) or document.get("format") != FORMAT:
        return Rejected(
            source, "The hand-in is damaged or cut short. Ask the student to save it again."
        )
    if document.get("version") != VERSION:
        version = shortened(repr(document.get("version")))
        return Rejected(
            source, f"The hand-in has version {version}, and this domset reads only {VERSION}."
        )
    variant, student = str(document.get("variant")).removesuffix(".0"), document.get("student")
    fields = {
        "homework": isinstance(document.get("homework"), str),
        "variant": re.fullmatch("[0-9]{1,9}", variant),
        "student": isinstance(student, str),
        "answers": isinstance(document.get("answers"), list),
    }
    if lacking := [name for name, is_sound in fields.items() if not is_sound]:
        return Rejected(source, f"The hand-in is damaged: its “{lacking[0]}” cannot be read.")
    name = shortened(printable(" ".join(str(student).split())), LONGEST_NAME)
    return HandIn(source, document["homework"], int(variant), name, document["answers"])
