"""Finds the one graph in a compressed file, unpacking no more than the limit."""

import bz2
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import PurePosixPath
from typing import IO, Any

from domset.errors import GraphError
from domset.readers.detect import SUFFIXES, TABLE, suffix_of
from domset.readers.messages import listed, quoted

_MAX_LAYERS = 3
_MAX_MEMBERS = 10_000
_STREAMS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9]1AY&SY": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
DAMAGED = "The archive is damaged, cut short or locked by a password."
DAMAGE = (OSError, EOFError, ValueError, RuntimeError, OverflowError, zlib.error, lzma.LZMAError)
_CLUTTER = re.compile(r"(^|/)(__macosx/|\.[^./]|~\$|thumbs\.db|desktop\.ini)", re.IGNORECASE)
_ABOUT = re.compile(r"read_?me|licen[cs]e|citation|^meta\.|\.(md|html?|pdf|png|jpe?g|docx?)$", re.I)
_OLD_WORKBOOK = re.compile(rb"(?i)b\0o\0o\0k\0\0\0")  # the stream Workbook or Book
EDGE_LIST = re.compile(r"edge|link|^out\.", re.IGNORECASE)
VERTEX_LIST = re.compile(r"node|vert", re.IGNORECASE)


@dataclass(frozen=True)
class Unpacked:
    data: bytes
    name: str
    notes: tuple[str, ...] = ()
    is_workbook: bool = False
    vertex_list: bytes = field(default=b"", repr=False)  # a table of vertices beside the edges


def too_large(max_bytes: int, what: str = "The file is") -> GraphError:
    size = f"{max_bytes / 2**20:,.0f} MB" if max_bytes >= 2**20 else f"{max_bytes:,} bytes"
    return GraphError(f"{what} larger than the limit of {size}.")


def read_at_most(stream: IO, max_bytes: int, what: str = "The file is") -> bytes:
    content = io.BytesIO()
    while block := stream.read(2**20):
        content.write(block.encode(errors="replace") if isinstance(block, str) else block)
        if content.tell() > max_bytes:
            raise too_large(max_bytes, what)
    return content.getvalue()


def unpack(data: bytes, name: str, max_bytes: int) -> Unpacked:
    if len(data) > max_bytes:
        raise too_large(max_bytes)
    file = Unpacked(data, name)
    for _ in range(_MAX_LAYERS + 1):
        try:
            inner = _inside(file, max_bytes)
        except GraphError:
            raise
        except (*DAMAGE, zipfile.BadZipFile, tarfile.TarError):
            raise GraphError(DAMAGED) from None
        if inner is None or inner.is_workbook:
            return inner or file
        file = inner
    raise GraphError(f"Archives are nested past the limit of {_MAX_LAYERS} levels.")


def opener_of(start: bytes) -> Callable[[IO[bytes]], Any] | None:
    """The function that unpacks a file with these first bytes, if it is gzip, bzip2 or xz."""
    return next((opener for mark, opener in _STREAMS.items() if re.match(mark, start)), None)


def _inside(file: Unpacked, max_bytes: int) -> Unpacked | None:
    source = io.BytesIO(file.data)
    if opener := opener_of(file.data):
        with opener(source) as stream:
            data = read_at_most(stream, max_bytes, "Unpacked, the file is")
        return replace(file, data=data, name=re.sub(r"(?i)\.(gz|bz2|xz)$", "", file.name))
    if file.data[:4] in (b"PK\x03\x04", b"PK\x05\x06"):
        with zipfile.ZipFile(source) as archive:
            return _inside_zip(archive, file, max_bytes)
    if file.data.startswith(b"\xd0\xcf\x11\xe0") and _OLD_WORKBOOK.search(file.data):
        return replace(file, is_workbook=True)
    if file.data[257:263] in (b"ustar\x00", b"ustar "):
        with tarfile.open(fileobj=source, mode="r:") as tar:
            members = {m.name: m for m in tar if m.isfile() and not m.issparse()}

            def content(name: str) -> bytes:
                return file.data[members[name].offset_data :][: members[name].size]

            return _choose(list(members), content)
    return None


def _inside_zip(archive: zipfile.ZipFile, file: Unpacked, max_bytes: int) -> Unpacked:
    names = [name for name in archive.namelist() if not name.endswith("/")]
    if len(names) > _MAX_MEMBERS:
        raise GraphError(f"The archive holds more files than the limit of {_MAX_MEMBERS:,}.")

    def content(name: str) -> bytes:
        if archive.getinfo(name).file_size > max_bytes:
            raise too_large(max_bytes, "Unpacked, the file is")
        # Only deflate can be unpacked a block at a time by zipfile.
        if archive.getinfo(name).compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise GraphError("The archive uses an unusual compression; unpack it first.")
        with archive.open(name) as stream:
            return read_at_most(stream, max_bytes, "Unpacked, the file is")

    is_open_document = "mimetype" in names and b"spreadsheet" in content("mimetype")
    if is_open_document or {"xl/workbook.xml", "xl/workbook.bin"} & set(names):
        if sum(member.file_size for member in archive.infolist()) > max_bytes:
            raise too_large(max_bytes, "Unpacked, the workbook is")
        if any(b"<!ENTITY" in content(name).replace(b"\x00", b"") for name in names):
            raise GraphError("XML entities are not allowed, and the workbook defines one.")
        return replace(file, is_workbook=True)
    if "[Content_Types].xml" in names or "mimetype" in names:
        raise GraphError("This kind of office document is not read; save it as xlsx or CSV.")
    return _choose(names, content)


def _choose(paths: list[str], content: Callable[[str], bytes]) -> Unpacked:
    paths = [path for path in paths if not _CLUTTER.search(path)]
    names = {path: PurePosixPath(path).name for path in paths}
    chosen = [path for path in paths if not _ABOUT.search(names[path])]
    kinds = {path: SUFFIXES.get(suffix_of(path)) for path in chosen}
    for is_likelier in (
        lambda path: kinds[path] not in (None, TABLE),
        lambda path: EDGE_LIST.search(names[path]),
        lambda path: kinds[path],
        lambda path: not VERTEX_LIST.search(names[path]),
        lambda path: not path.lower().endswith(".txt"),
    ):
        chosen = list(filter(is_likelier, chosen)) or chosen
    if not chosen:
        raise GraphError("The archive holds no graph file.")
    # The same stem throughout is one graph saved in several formats.
    if len({PurePosixPath(path).with_suffix("") for path in chosen}) > 1:
        raise GraphError(f"The archive holds several graphs ({listed(chosen)}); unpack one.")
    path = chosen[0]
    notes = (f"Of the archive's {len(paths)} files, {quoted(names[path])} was read.",)
    beside = [other for other in kinds if other != path and VERTEX_LIST.search(names[other])]
    vertex_list = content(beside[0]) if len(beside) == 1 else b""
    return Unpacked(content(path), path, notes if len(paths) > 1 else (), vertex_list=vertex_list)
