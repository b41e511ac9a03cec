"""Open the zips and mails that a teacher collected, and pack a homework's files into a zip."""

import email
import io
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath

LARGEST_FILE = 20 * 2**20  # room for a key, or for a document with a code in it
MOST_UNPACKED, MOST_FILES, DEEPEST_ZIP = 200 * 2**20, 5000, 3
_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError)


@dataclass(frozen=True)
class File:
    """A collected file. Where it could not be opened, `fault` says why."""

    name: str
    contents: bytes = b""
    fault: str = ""


def zipped(files: dict[str, bytes]) -> bytes:
    """Return files as a zip that does not depend on the day or the system that made it."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, contents in files.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16  # a plain file on Unix
            archive.writestr(entry, contents, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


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
    """Tell whether a file is one of those that macOS and Windows leave in folders.

    Unlike the graph readers, this spares other hidden files, so that no hand-in goes unmentioned.
    """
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
