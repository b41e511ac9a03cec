"""Run as a script: a workbook on standard input, and the cells of its sheets as JSON on output.

calamine lays out the whole rectangle that a sheet claims, and ends the process if that does not fit
in memory, so it gets a process of its own.
"""

import contextlib
import io
import json
import sys

MAX_SHEETS = 50
MAX_MEMORY = 3 * 2**29


def main() -> None:
    with contextlib.suppress(ImportError, ValueError, OSError):  # not on every system
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (MAX_MEMORY, MAX_MEMORY))
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets = [sheet for sheet in book.sheets_metadata if sheet.typ == SheetTypeEnum.WorkSheet]
    found = {}
    for about in sorted(sheets[:MAX_SHEETS], key=lambda s: s.visible != SheetVisibleEnum.Visible):
        sheet = book.get_sheet_by_name(about.name)
        rows = sheet.to_python(skip_empty_area=False)
        _fill_merged(rows, sheet.merged_cell_ranges or [])
        filled = ((line, row) for line, row in enumerate(rows, 1) if row.count("") < len(row))
        found[about.name] = [(line, _cells(row)) for line, row in filled]
    json.dump(found, sys.stdout)


def _fill_merged(rows: list[list], ranges: list) -> None:
    """A name that spans several rows belongs to each; a caption is alone in its column."""
    width = len(rows[0]) if rows else 0
    tall = [(top, end, at) for (top, at), (end, last) in ranges if at == last < width]
    columns = {at for _, _, at in tall}
    listing = {at for at in columns if sum(row[at] != "" for row in rows) > 1}
    for top, end, at in tall:
        for row in rows[top + 1 : end + 1] if at in listing else ():
            if row.count("") < width:
                row[at] = rows[top][at]


def _cells(values: list) -> list[str]:
    while values[-1] == "":
        values.pop()
    whole = (int(v) if isinstance(v, float) and v.is_integer() else v for v in values)
    return [str(value).strip().removesuffix(" 00:00:00") for value in whole]


if __name__ == "__main__":
    main()
