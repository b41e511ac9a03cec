"""What stands where on a slide: the heading, the graph, the second view and the sentence."""

from collections.abc import Iterator

from domset.control import Control
from domset.drawing.graph import GraphPainter
from domset.drawing.legend import paint_legend, paint_tree_key
from domset.drawing.looks import ACCENT, BAD, MUTED, PANEL
from domset.drawing.sheet import Box, Sheet, fitted
from domset.slides import views
from domset.slides.choosing import left_out
from domset.slides.graphs import figure_of, marking_at, old_graph_marking
from domset.slides.search_tree import SearchTree
from domset.slides.solution_tree import draw_solution_tree
from domset.trace.recording import (
    BdsDetails,
    Cursor,
    DbsDetails,
    MscDetails,
    PairDetails,
    Recording,
    ReductionDetails,
    TableDetails,
)

WIDTH, HEIGHT = 1280, 720
GRAPH, VIEW = Box(24, 66, 660, 484), Box(708, 68, 548, 484)
HALVES = 24, 652  # where each of two things side by side begins
LEGEND, SENTENCE = Box(24, 554, 1232, 32), Box(24, 590, 1232, 118)
KEY_HEIGHT = 44
LETTERS_A_SECOND = 35


class Pages:
    """Draws the slides of one run."""

    def __init__(self, run: Recording, title: str, notes: str) -> None:
        self._run, self._title, self._notes = run, title, notes
        self._figure, details = figure_of(run.scene), run.details
        runs, boxes = [run], [GRAPH]
        if isinstance(details, PairDetails):
            runs = [side.run for side in details.sides]
            boxes = [Box(left, 128, 360, 356) for left in HALVES]
        elif isinstance(details, ReductionDetails):
            self._old = GraphPainter(figure_of(details.old), Box(24, 100, 520, 450))
            boxes = [Box(616, 100, 640, 450)]
        elif isinstance(details, BdsDetails | MscDetails):
            self._search = SearchTree(details.nodes)
        margin = 28 * (isinstance(details, TableDetails) and bool(details.cells))
        self._cursors = [Cursor(each) for each in runs]
        self._painters = [GraphPainter(self._figure, box, margin=margin) for box in boxes]

    def sheets(self, steps: list[int], control: Control) -> Iterator[Sheet]:
        """Yield a slide for each of these steps, which must be in order."""
        for before, index in zip([steps[0], *steps], steps, strict=False):
            control.check()
            step = self._run.steps[index]
            pause = 3 if index == steps[-1] else 1
            sheet = Sheet(WIDTH, HEIGHT, seconds=min(6, pause + len(step.text) / LETTERS_A_SECOND))
            self._heading(sheet, index)
            keys = self._graphs(sheet, index)
            self._second_view(sheet)
            paint_legend(sheet, LEGEND, list(dict.fromkeys(keys)))
            _sentence(sheet, left_out(self._run, before, index), step.text)
            yield sheet

    def _heading(self, sheet: Sheet, index: int) -> None:
        y = 26 if self._notes else 34
        sheet.write((24, y), fitted(self._title, 26, 940), 26)
        sheet.write((24, 54), fitted(self._notes, 16, 1232), 16, MUTED)
        sheet.write((1256, y), f"Step {index:,} of {len(self._run.steps) - 1:,}", 19, MUTED, 1)

    def _graphs(self, sheet: Sheet, index: int) -> list[str]:
        """Move to a step, paint its graph or graphs, and return the keys for the legend."""
        places, details, keys = self._run.steps[index].sides or [index], self._run.details, []
        for cursor, painter, place in zip(self._cursors, self._painters, places, strict=True):
            cursor.move_to(place)
            marking = marking_at(self._figure, cursor)
            keys += painter.paint(sheet, marking)
            if isinstance(details, ReductionDetails):
                keys += self._old.paint(sheet, old_graph_marking(details, cursor, marking))
                keys = [key for key in keys if key not in ("member", "plain")]
        return keys

    def _second_view(self, sheet: Sheet) -> None:
        cursor = self._cursors[0]
        match details := self._run.details:
            case PairDetails():
                for side, each, left in zip(details.sides, self._cursors, HALVES, strict=True):
                    _side(sheet, f"{side.name}: {side.setting}", each, left)
            case ReductionDetails():
                sheet.write((284, 84), "Old graph: vertex cover", 24, align=0.5)
                sheet.write((580, 325), "➜", 44, ACCENT, 0.5)
                sheet.write((936, 84), "New graph: dominating set", 24, align=0.5)
            case TableDetails():
                rest = views.draw_cell_key(sheet, VIEW, details.cells)
                if table := views.table_at(cursor):
                    views.draw_table(sheet, rest, table)
                else:
                    views.draw_code(sheet, rest, cursor)
            case _:
                self._search_view(sheet, cursor)

    def _search_view(self, sheet: Sheet, cursor: Cursor) -> None:
        """Draw how far a search has come, above its tree or, until that grows, its pseudocode."""
        details, rest = cursor.run.details, VIEW
        if isinstance(details, DbsDetails) and views.round_at(details, cursor.index):
            rest = views.draw_alpha(sheet, rest, cursor, details)
        elif views.has_bounds(cursor) and isinstance(details, BdsDetails):
            rest = views.draw_interval(sheet, rest, cursor, details)
        elif views.has_bounds(cursor):
            top, rest = rest.split(40)
            sheet.box(top, PANEL)
            sheet.write((top.left + 12, top.top + 20), views.facts(cursor), 21)
        tree, key = rest.split(rest.height - KEY_HEIGHT, 0)
        if isinstance(details, DbsDetails) and views.round_at(details, cursor.index):
            draw_solution_tree(sheet, tree, cursor, details)
        elif cursor.step.node or (isinstance(details, BdsDetails) and cursor.step.node == 0):
            self._search.draw(sheet, tree, cursor.step.node, cursor.index)
        else:
            return views.draw_code(sheet, rest, cursor)
        paint_tree_key(sheet, key, cursor.run.algorithm)


def _side(sheet: Sheet, name: str, cursor: Cursor, left: float) -> None:
    """Draw all but the graph of one of two runs side by side."""
    details = cursor.run.details
    assert isinstance(details, DbsDetails)
    sheet.write((left, 84), fitted(name, 21, 600), 21, ACCENT)
    if views.has_bounds(cursor):
        sheet.write((left, 112), views.facts(cursor), 19)
    if cursor.index:
        draw_solution_tree(sheet, Box(left + 364, 128, 240, 318), cursor, details)
        paint_tree_key(sheet, Box(left + 364, 444, 250, 50), "dbs", 12)
    sheet.paragraph(Box(left, 494, 604, 62), cursor.step.text, 18)


def _sentence(sheet: Sheet, bridge: str, text: str) -> None:
    sheet.box(SENTENCE, PANEL)
    sheet.box(SENTENCE._replace(width=6), ACCENT)
    inside = SENTENCE._replace(left=SENTENCE.left + 22, width=SENTENCE.width - 40)
    if bridge:
        above, inside = inside.split(32, 0)
        sheet.paragraph(above, bridge, 21, BAD)
    sheet.paragraph(inside, text, 28)
