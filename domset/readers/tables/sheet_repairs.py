"""Rewrites what calamine would mishandle in a workbook, before calamine loads it.

calamine gives an empty cell for an error such as `#REF!` and for a formula with no stored value,
and it lays out the whole rectangle from A1 to the farthest cell, however few cells are filled.
"""

import io
import re
import zipfile

from domset.errors import GraphError

MAX_CELLS = 30_000_000
NO_VALUE = "#FORMULA!"  # stands for a formula that was never worked out
TOO_WIDE = "#EXTENT!"  # the only cell left of a sheet that spans too many
FAR_APART = f"has cells too far apart, past the limit of {MAX_CELLS:,} cells from A1 to the last"

_ERROR = re.compile(rb'(<c [^>]*?)t="e"')
_UNSOLVED = re.compile(
    rb'<c( r="\w++")(?![^>]*t="str")[^>]*+><f\b[^<]*+(?:</f>)?(?:<v ?/>|<v></v>)?</c>'
)
_FILLED = re.compile(rb'<(?:\w++:)?c [^>]*?r="([A-Z]{1,3})(\d{1,9})"[^>]*+(?<!/)>')
_ODS_PART = re.compile(rb"<table:(table|table-row|(?:covered-)?table-cell)([ /][^>]*+)?>")


def repaired(data: bytes) -> bytes:
    """The same workbook, with errors and missing values as text, and oversized sheets emptied."""
    if not data.startswith(b"PK"):
        return data
    with (
        zipfile.ZipFile(io.BytesIO(data)) as book,
        zipfile.ZipFile(file := io.BytesIO(), "w") as new,
    ):
        for name in dict.fromkeys(book.namelist()):
            part = book.read(name)
            if name.startswith("xl/worksheets/") and name.endswith(".xml"):
                part = _repaired_sheet(part)
            elif name == "content.xml":
                _check_open_document(part)
                part = part.replace(b' office:string-value=""', b"")  # beside the text of an error
            new.writestr(name, part)
    return file.getvalue()


def _repaired_sheet(xml: bytes) -> bytes:
    height, letters = 0, b""
    for cell in _FILLED.finditer(xml):
        height, letters = max(height, int(cell[2])), max(letters, cell[1].rjust(3, b"@"))
    width = sum((letter - ord("@")) * 26**place for place, letter in enumerate(letters[::-1]))
    if height * width > MAX_CELLS:
        cell_a1 = f'<row><c r="A1" t="str"><v>{TOO_WIDE}</v></c></row>'
        return f"<worksheet><sheetData>{cell_a1}</sheetData></worksheet>".encode()
    marked = rb'<c\1 t="str"><v>%s</v></c>' % NO_VALUE.encode()
    return _UNSOLVED.sub(marked, _ERROR.sub(rb'\1t="str"', xml))


def _check_open_document(xml: bytes) -> None:
    """Refuse an .ods file with an oversized sheet; calamine loads all its sheets at once."""
    rows = columns = width = 0
    for tag, attributes in (part.groups(b"") for part in _ODS_PART.finditer(xml)):
        times = int(found[1]) if (found := re.search(rb'-repeated="(\d+)', attributes)) else 1
        if tag == b"table":
            rows = width = 0
        elif tag == b"table-row":
            rows, columns = rows + times, 0
        else:
            columns += times
            if b"value-type" in attributes and rows * (width := max(width, columns)) > MAX_CELLS:
                raise GraphError(f"A sheet {FAR_APART}; delete the stray cells.")
