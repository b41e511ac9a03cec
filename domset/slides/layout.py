"""What stands where on a slide: the graph, the second view and the sentence."""

from collections.abc import Iterator

from domset.control import Control
from domset.drawing import sheet as hues
from domset.drawing.graph import GraphDrawing, draw_legend
from domset.slides.recording import Cursor, Record
from domset.slides.search_tree import SearchTree
from domset.drawing.sheet import Box, Disc, Sheet, fitted
from domset.slides.solution_tree import draw_solution_tree

GRAPH, VIEW = Box(24, 66, 700, 486), Box(748, 72, 508, 452)
SENTENCE = Box(24, 592, 1232, 112)
KEYS = {
    "bds": "│ add   → swap   ✗ full, fails   ✂ pruned   ↑ back up   ⋯ folded",
    "dbs": "solid: taken (1)   dashed: left out (0)   ✗ failed   ★ improved",
    "msc": "+ take   − rule out   ✂ cut   ✓ smaller   ✗ no smaller   ⋯ folded",
}
LETTERS_A_SECOND = 35


class Pages:
    def __init__(self, run: Record, title: str, notes: str, is_abridged: bool) -> None:
        self._run, self._title, self._notes, self._is_abridged = run, title, notes, is_abridged
        is_pair = run.algorithm == "pair"
        sides = run.sides if is_pair else [run]
        boxes = [Box(left, 128, 380, 366) for left in (24, 652)] if is_pair else [GRAPH]
        for side in sides:
            side.names = run.picture.names
        self._cursors = [Cursor(side) for side in sides]
        self._graphs = [GraphDrawing(run.picture, box) for box in boxes]
        self._search = SearchTree(run) if run.algorithm in ("bds", "msc") else None

    def sheets(self, steps: list[int], control: Control) -> Iterator[Sheet]:
        for index in steps:
            control.check()
            step = self._run.steps[index]
            pause = 3 if index == steps[-1] else 1
            sheet, used = Sheet(min(6, pause + len(step.text) / LETTERS_A_SECOND)), set()
            self._heading(sheet, index)
            places = step.sides or [index]
            for cursor, graph, place in zip(self._cursors, self._graphs, places, strict=True):
                cursor.move_to(place)
                used.update(graph.draw(sheet, cursor))
            if step.sides:
                for cursor, left in zip(self._cursors, (24, 652), strict=True):
                    _draw_side(sheet, cursor, left)
            else:
                self._second_view(sheet, self._cursors[0])
            draw_legend(sheet, (24, 571), used)
            sheet.box(SENTENCE, hues.PANEL)
            sheet.box(SENTENCE._replace(width=6), hues.ACCENT)
            inside = SENTENCE._replace(left=SENTENCE.left + 22, width=SENTENCE.width - 40)
            sheet.paragraph(inside, step.text, 28)
            yield sheet

    def _heading(self, sheet: Sheet, index: int) -> None:
        count = f"Step {index:,} of {len(self._run.steps) - 1:,}"
        count = f"Key steps only · {count}" if self._is_abridged else count
        sheet.write((24, 26 if self._notes else 34), fitted(self._title, 26, 820), 26)
        sheet.write((24, 54), fitted(self._notes, 16, 1232), 16, hues.MUTED)
        sheet.write((1256, 26 if self._notes else 34), count, 19, hues.MUTED, 1)

    def _second_view(self, sheet: Sheet, cursor: Cursor) -> None:
        run, index = self._run, cursor.index
        has_bounds = any(step.kind == "bounds" for step in run.steps[: index + 1])
        tall = 0 if not has_bounds else 104 if run.algorithm == "bds" else 40
        top = VIEW._replace(height=tall)
        rest = Box(VIEW.left, VIEW.top + tall + 8, VIEW.width, VIEW.height - tall - 8)
        if has_bounds:
            sheet.box(top, hues.PANEL)
            if run.algorithm == "bds":
                _draw_interval(sheet, top, run, index)
            else:
                facts = fitted(_facts(run, index), 21, top.width - 20)
                sheet.write((top.left + 12, top.top + 20), facts, 21)
        if self._search and (
            cursor.step.node or (run.algorithm == "bds" and cursor.step.node == 0)
        ):
            self._search.draw(sheet, rest, index)
        elif not self._search and index:
            draw_solution_tree(sheet, rest, cursor)
        else:
            return _draw_code(sheet, rest, run, cursor.step.kind)
        sheet.write((VIEW.left + VIEW.width / 2, 538), KEYS[run.algorithm], 15, hues.MUTED, 0.5)


def _draw_side(sheet: Sheet, cursor: Cursor, left: float) -> None:
    run = cursor.run
    sheet.write((left, 84), fitted(f"{run.name}: {run.setting}", 21, 600), 21, hues.ACCENT)
    if cursor.index >= run.anchor - 1:
        sheet.write((left, 112), _facts(run, cursor.index), 19)
    if cursor.index:
        draw_solution_tree(sheet, Box(left + 384, 128, 220, 366), cursor)
    sheet.paragraph(Box(left, 496, 604, 58), cursor.step.text, 18)


def _draw_code(sheet: Sheet, box: Box, run: Record, kind: str) -> None:
    """The pseudocode stands in for a tree that has not begun to grow."""
    row = min(34, box.height / len(run.code))
    for number, (kinds, indent, text) in enumerate(run.code):
        line = Box(box.left, box.top + row * number, box.width, row)
        if kind in kinds:
            sheet.box(line, hues.TINT)
            sheet.box(line._replace(width=5), hues.ACCENT)
        sheet.write((line.left + 14 + 22 * indent, line.top + row / 2), text, min(21, 0.72 * row))


def _facts(run: Record, index: int) -> str:
    if run.algorithm == "msc":
        upper = min([run.upper, *(size for step, size in run.bests if step <= index)])
        return f"best size U = {upper}, lower bound L = {run.lower}"
    sizes = [path.improved for path in run.paths if path.improved and path.end <= index]
    facts = f"U = {min([run.upper, *sizes])}, L = {run.lower}"
    if rounds := [log for log in run.rounds if log.step <= index]:
        tried = sum(path.step <= index for path in run.paths)
        tried += sum(count for log in rounds for step, count in log.skips if step <= index)
        facts += f", β = {rounds[-1].base_size}, bases tried: {tried:,}"
    return facts


def _draw_interval(sheet: Sheet, box: Box, run: Record, index: int) -> None:
    """The sizes that γ could have, with each trial so far."""
    first, last, y = run.lower - 1, run.upper, box.top + 26
    trials = [trial for trial in run.trials if trial.step <= index]
    decided = [trial for trial in trials if trial.end is not None and trial.end <= index]
    failed = [trial for trial in decided if trial.found is None and not trial.is_cut]
    found = [trial for trial in decided if trial.found is not None]
    low = max([first, *(trial.size for trial in failed)])
    high = min([last, *(trial.found for trial in found)])

    def x(size: int) -> float:
        return box.left + 32 + (box.width - 64) * (size - first) / (last - first)

    sheet.line((box.left + 12, y), (box.left + box.width - 12, y), hues.EDGE, 2)
    sheet.line((x(low), y), (x(high), y), hues.ACCENT, 6)
    for size in range(first, last + 1, (last - first) // 10 + 1):
        sheet.line((x(size), y - 6), (x(size), y + 6), hues.EDGE, 2)
        colour = hues.INK if low < size <= high else hues.MUTED
        sheet.write((x(size), y + 28), str(size), 17, colour, 0.5)
    for trial in trials:
        sign = "✗" if trial in failed else "✓" if trial in found else "?"
        colour = {"✗": hues.BAD, "✓": hues.GOOD, "?": hues.INK}[sign]
        sheet.shapes.append(Disc((x(trial.size), y), 13, colour))
        sheet.write((x(trial.size), y), sign, 18, hues.PAPER, 0.5)
    facts = f"low = {low}, high = {high}"
    facts += f", sets built: {run.steps[index].built:,}" if trials else ""
    sheet.write((box.left + box.width / 2, y + 59), facts, 20, align=0.5)
