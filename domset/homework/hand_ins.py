"""Find the hand-ins among whatever a teacher collected: files, codes in texts, and zips of them.

A *code* is a hand-in's JSON, deflated and in base64, between `DOMSET1.` and `.END`. It survives
being pasted into a mail, a form or a platform's text box, and zlib's checksum shows any damage.
"""

import base64
import email
import html
import io
import json
import re
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any

from domset.text import printable, shortened

FORMAT, VERSION = "domset-hand-in", 1
LARGEST_FILE = (
    20 * 2**20
)  # a key, or a document with a code in it; a hand-in is a few hundred bytes
LARGEST_HAND_IN = 2**16
MOST_UNPACKED, MOST_FILES, DEEPEST_ZIP = 200 * 2**20, 5000, 3
LONGEST_NAME = 120
_CODE = re.compile(r"DOMSET1\.((?:(?!DOMSET1\.)[A-Za-z0-9+/])*)")  # zlib knows where it ends
_TAG = re.compile(r"<[^<>]*>")
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError)


@dataclass(frozen=True)
class File:
    """A collected file. Where it could not be opened, `fault` says why."""

    name: str
    contents: bytes = b""
    fault: str = ""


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


def unzipped(files: Iterable[File]) -> Iterator[File]:
    """Yield the files with each zip or mail replaced by what it holds, and without litter."""
    room, count = MOST_UNPACKED, 0

    def opened(file: File, depth: int) -> Iterator[File]:
        nonlocal room, count
        if file.name.lower().endswith(".eml") and depth < DEEPEST_ZIP:
            for part in _parts_of_mail(file):
                yield from opened(part, depth + 1)
            return
        if not file.contents.startswith((b"PK\x03\x04", b"PK\x05\x06")) or depth == DEEPEST_ZIP:
            yield file
            return
        try:
            archive = zipfile.ZipFile(io.BytesIO(file.contents))
        except _ZIP_FAULTS:
            yield File(file.name, fault="This zip is damaged.")
            return
        # A Word or LibreOffice document is a zip too, and only one of its parts is the text.
        text = {"word/document.xml", "content.xml"}.intersection(archive.namelist())
        for entry in archive.infolist():
            if entry.is_dir() or is_litter(entry.filename) or (text and entry.filename not in text):
                continue
            if room < 0 or (count := count + 1) > MOST_FILES:
                yield File(
                    file.name, fault="This zip holds too much, so the rest of it was not read."
                )
                return
            member = _member(archive, entry, file.name if text else f"{file.name}/{entry.filename}")
            room -= len(member.contents)
            yield from opened(member, depth + 1)

    for file in files:
        yield from opened(file, 0)


def is_litter(path: str) -> bool:
    """Tell whether a file is one of those that macOS and Windows leave in folders."""
    parts = PurePosixPath(path).parts
    return any(
        part.startswith(("._", ".DS_Store")) or part in ("__MACOSX", "Thumbs.db", "desktop.ini")
        for part in parts
    )


def _parts_of_mail(file: File) -> list[File]:
    """Return a saved mail's attachments, and its text if that has a code or is all there is."""
    attachments, texts = [], []
    for part in email.message_from_bytes(file.contents).walk():
        if isinstance(contents := part.get_payload(decode=True), bytes):
            if name := part.get_filename():
                attachments.append(File(f"{file.name}/{name}", contents))
            else:
                texts.append(contents)
    text = File(f"{file.name}/text", b"\n".join(texts))
    return attachments + [text] * (b"DOMSET1." in text.contents or not attachments)


def _member(archive: zipfile.ZipFile, entry: zipfile.ZipInfo, name: str) -> File:
    if entry.file_size > LARGEST_FILE:
        return File(name, fault="This is too large to be a hand-in.")
    if entry.flag_bits & 1:
        return File(name, fault="This is locked with a password. Unzip it first.")
    try:
        with archive.open(entry) as stream:
            return File(name, stream.read(LARGEST_FILE))
    except _ZIP_FAULTS:
        return File(name, fault="This part of the zip is damaged.")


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
