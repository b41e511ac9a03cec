"""Prints as JSON the cells of the workbook on standard input; it is run as a script.

calamine ends the process if a workbook does not fit in memory, so it gets a process of its own.
"""

import contextlib
import io
import json
import sys

NO_LIBRARY = 3  # the exit status if calamine does not load
MAX_SHEETS = 50
MAX_MEMORY = 3 * 2**29


def main() -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # not on every system
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY, MAX_MEMORY))
    try:
        json.dump(cells_by_sheet(sys.stdin.buffer.read()), sys.stdout)
    except ImportError:
        sys.exit(NO_LIBRARY)


def cells_by_sheet(data: bytes) -> dict[str, list[tuple[int, list[str]]]]:
    """The numbered rows of each sheet that are not empty, with the visible sheets first."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    found = {}
    for about in sorted(sheets[:MAX_SHEETS], key=lambda s: s.visible != SheetVisibleEnum.Visible):
        sheet = book.get_sheet_by_name(about.name)
        rows = sheet.to_python(skip_empty_area=False)
        _fill_merged(rows, sheet.merged_cell_ranges or [])
        filled = ((line, row) for line, row in enumerate(rows, 1) if row.count("") < len(row))
        found[about.name] = [(line, _cells(row)) for line, row in filled]
    return found


def _fill_merged(rows: list[list], ranges: list) -> None:
    """Copy a name that spans several rows into each, unless it is a caption alone in its column."""
    width = len(rows[0]) if rows else 0
    tall = [(top, end, at) for (top, at), (end, last) in ranges if at == last < width]
    columns = {at for _, _, at in tall}
    listing = {at for at in columns if sum(row[at] != "" for row in rows) > 1}
    for top, end, at in tall:
        for row in rows[top + 1 : end + 1] if at in listing else ():
            if row.count("") < width:
                row[at] = rows[top][at]


def _cells(values: list) -> list[str]:
    """Return a spreadsheet's row as the texts that a person sees, without trailing blanks."""
    while values[-1] == "":
        values.pop()
    whole = (int(v) if isinstance(v, float) and v.is_integer() else v for v in values)
    return [str(value).strip().removesuffix(" 00:00:00") for value in whole]


if __name__ == "__main__":
    main()
