"""The small views beside a slide's graph: α, the sizes left to try, a table, the pseudocode."""

from collections.abc import Sequence

from domset.drawing import marks
from domset.drawing.looks import ACCENT, BAD, EDGE, GOOD, INK, MUTED, PANEL, PAPER, TINT, colour
from domset.drawing.sheet import Box, Disc, Sheet, fitted
from domset.trace.phrases import vertex_name
from domset.trace.recording import BdsDetails, Cursor, DbsDetails, MscDetails
from domset.trace.steps import RoundLog, Table

MOST_RANKED = 8


def has_bounds(cursor: Cursor) -> bool:
    """Tell whether the run has stated its lower bound by the cursor's step."""
    return any(step.kind == "bounds" for step in cursor.run.steps[: cursor.index + 1])


def round_at(details: DbsDetails, index: int) -> RoundLog | None:
    """Return the round of DBS that is under way at a step, if one has begun."""
    return next((log for log in reversed(details.rounds) if log.step <= index), None)


def facts(cursor: Cursor) -> str:
    """Return one line on how far a run of DBS or MSC has come."""
    run, index, details = cursor.run, cursor.index, cursor.run.details
    lower = run.result.lower_bound if index == len(run.steps) - 1 else run.lower
    sizes, tried = [run.upper], 0
    if isinstance(details, MscDetails):
        sizes += [size for step, size in details.bests if step <= index]
    elif isinstance(details, DbsDetails):
        begun = [path for path in details.paths if path.step <= index]
        sizes += [path.improved for path in begun if path.improved and (path.end or 0) <= index]
        skips = [skip for log in details.rounds for skip in log.skips]
        tried = len(begun) + sum(count for step, count in skips if step <= index)
    return f"best size {min(sizes)}, lower bound {lower}" + f", bases tried {tried:,}" * bool(tried)


def draw_alpha(sheet: Sheet, room: Box, cursor: Cursor, details: DbsDetails) -> Box:
    """Draw the round's best set as a row that α cuts in two, and return the room that is left."""
    log = round_at(details, cursor.index)
    assert log
    box, rest = room.split(100)
    sheet.box(box, PANEL)
    left, right = box.left + 12, box.right - 12
    sheet.write((left, box.top + 17), facts(cursor), 19)
    width = (right - left - 12) / len(log.sigma)
    for place, vertex in enumerate(log.sigma):
        is_kept = place < log.base_size
        chip = Box(left + width * place + 12 * (not is_kept), box.top + 36, width * 0.92, 30)
        fill, ink = ("pink", INK) if place < len(details.trunk) else ("blue", PAPER)
        sheet.box(chip, colour(fill) if is_kept else PAPER, None if is_kept else BAD)
        if width > 24:
            name = fitted(cursor.run.scene.names[vertex], 18, chip.width - 2)
            at = chip.left + chip.width / 2, chip.top + 15
            sheet.write(at, name, 18, ink if is_kept else MUTED, 0.5)
    x = left + width * (log.base_size - 0.04) + 6
    sheet.line((x, box.top + 31), (x, box.top + 71), INK, 4)
    sheet.write((left, box.top + 84), f"α = {details.alpha}: a base of {log.base_size}", 18, ACCENT)
    sheet.write((right, box.top + 84), "the rest is chosen afresh", 18, BAD, 1)
    return rest


def draw_interval(sheet: Sheet, room: Box, cursor: Cursor, details: BdsDetails) -> Box:
    """Draw the sizes that γ could have with each trial so far, and return the room that is left."""
    run, index = cursor.run, cursor.index
    box, rest = room.split(104)
    sheet.box(box, PANEL)
    first, last, y = run.lower - 1, run.upper, box.top + 26
    trials = [trial for trial in details.trials if trial.step <= index]
    decided = [trial for trial in trials if trial.end is not None and trial.end <= index]
    failed = [trial for trial in decided if trial.found is None and not trial.is_cut]
    found = [trial for trial in decided if trial.found is not None]
    low = max([first, *(trial.size for trial in failed)])
    high = min([last, *(trial.found or 0 for trial in found)])

    def x(size: int) -> float:
        return box.left + 32 + (box.width - 64) * (size - first) / (last - first)

    sheet.line((box.left + 12, y), (box.right - 12, y), EDGE, 2)
    sheet.line((x(low), y), (x(high), y), ACCENT, 6)
    for size in range(first, last + 1, (last - first) // 10 + 1):
        sheet.line((x(size), y - 6), (x(size), y + 6), EDGE, 2)
        sheet.write((x(size), y + 28), str(size), 19, INK if low < size <= high else MUTED, 0.5)
    for trial in trials:
        sign = "✗" if trial in failed else "✓" if trial in found else "?"
        sheet.shapes.append(Disc((x(trial.size), y), 13, {"✗": BAD, "✓": GOOD, "?": INK}[sign]))
        sheet.write((x(trial.size), y), sign, 18, PAPER, 0.5)
    line = f"low = {low} is too few, high = {high} is enough"
    sheet.write((box.left + box.width / 2, y + 59), line, 20, align=0.5)
    return rest


def draw_code(sheet: Sheet, box: Box, cursor: Cursor) -> None:
    """Write the pseudocode, with the line of the cursor's step marked."""
    row = min(36, box.height / len(cursor.run.code))
    for number, (kinds, indent, text) in enumerate(cursor.run.code):
        line = Box(box.left, box.top + row * number, box.width, row)
        if cursor.step.kind in kinds:
            sheet.box(line, TINT)
            sheet.box(line._replace(width=5), ACCENT)
        left = 14 + 22 * indent
        sheet.paragraph(Box(line.left + left, line.top, line.width - left, row), text, 21)


def draw_cell_key(sheet: Sheet, room: Box, meanings: Sequence[str]) -> Box:
    """Explain the boxes under a vertex, if it has several, and return the room that is left."""
    if len(meanings) < 2:
        return room
    box, rest = room.split(44 * len(meanings), 12)
    sheet.box(box, PANEL)
    for place, meaning in enumerate(meanings):
        top = box.top + 44 * place
        sheet.shapes += marks.cells((box.left + 36, top + 14), [""] * len(meanings), place, 16)
        sheet.paragraph(Box(box.left + 72, top, box.width - 80, 44), meaning, 20)
    return rest


def table_at(cursor: Cursor) -> Table | None:
    """Return the step's own table, or its ranking of vertices as one."""
    if not (ranking := cursor.step.ranking):
        return cursor.step.table
    names = cursor.run.scene.names
    rows = tuple((vertex_name(names[v]), str(gain)) for v, gain in ranking.entries[:MOST_RANKED])
    return Table("The list for this pick", ("Vertex", "Would newly dominate"), rows, ((0, 1),))


def draw_table(sheet: Sheet, box: Box, table: Table) -> None:
    rows = [table.columns, *table.rows]
    height = min(42, (box.height - 70 * bool(table.note)) / (len(rows) + bool(table.title)))
    size, y = min(22, 0.7 * height), box.top
    first = box.width * (0.6 if len(table.columns) == 2 and not table.picked else 0.34)
    other = (box.width - first) / (len(table.columns) - 1)
    if table.title:
        sheet.write((box.left, y + height / 2), fitted(table.title, size, box.width), size)
        y += height
    for row, texts in enumerate(rows, -1):
        for column, text in enumerate(texts):
            left = box.left + (first + other * (column - 1) if column else 0)
            cell = Box(left, y, other if column else first, height)
            if (row, column) in table.picked:
                sheet.box(cell, TINT, ACCENT, 2)
            at = left + (cell.width / 2 if column else 6), y + height / 2
            own, ink = (0.8 * size, MUTED) if row < 0 else (size, INK)
            sheet.write(at, fitted(text, own, cell.width - 6), own, ink, 0.5 * bool(column))
        y += height
        sheet.line((box.left, y), (box.right, y), colour("rule"), 1)
    sheet.paragraph(Box(box.left, y + 6, box.width, 64), table.note, 18, MUTED, 0)
