"""PDFs to print: the students' sheets and the teacher's solutions.

Pages are A4, and leave enough free at the bottom to print on US Letter as well.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence

from domset.drawing.figure import Marking
from domset.drawing.fonts import width_of
from domset.drawing.looks import EDGE, INK, MUTED
from domset.drawing.outputs.pdf import write_pdf
from domset.drawing.sheet import LINE_SPACING, Box, Sheet, fitted, wrapped
from domset.homework.answers import written_key
from domset.homework.exercise import Exercise, Part
from domset.homework.forms import pictures
from domset.homework.generating import Homework
from domset.homework.topics import TOPICS

PAGE_WIDTH, PAGE_HEIGHT = 794, 1123
BODY = Box(52, 100, 690, 935)
TEXT, SMALL, HEADING = 12.5, 11.5, 14.5  # font sizes
GAP, BLANK_HEIGHT, LEAST_ROOM = 14, 32, 175


class Booklet:
    """The pages of one variant or one student, filled from the top a block at a time."""

    def __init__(self, title: str, owner: str) -> None:
        self._title, self._owner = title, owner
        self._pages: list[Sheet] = []
        self._y = BODY.bottom

    def block(self, height: float) -> tuple[Sheet, Box]:
        """Return the page and the place for a block, starting a new page if it must."""
        if self._y + height > BODY.bottom:
            self._pages.append(Sheet(PAGE_WIDTH, PAGE_HEIGHT))
            self._y = BODY.top
        box = Box(BODY.left, self._y, BODY.width, height)
        self._y += height + GAP
        return self._pages[-1], box

    def pad_for_both_sides(self) -> None:
        """Add a page if need be, so that no leaf printed on both sides holds two variants."""
        if len(self._pages) > 1 and len(self._pages) % 2:
            sheet, box = self.block(BODY.height)
            sheet.write((box.left, box.top + 10), "Room for working", HEADING, MUTED)

    def pages(self) -> list[Sheet]:
        """Give every page its heading, and return them."""
        for number, sheet in enumerate(self._pages, 1):
            owner = fitted(self._owner, 15, BODY.width / 2)
            room = BODY.width - width_of(owner, 15) - 30
            sheet.write((BODY.left, 62), fitted(self._title, 19, room), 19)
            sheet.write((BODY.right, 56), owner, 15, align=1)
            sheet.write((BODY.right, 73), f"page {number} of {len(self._pages)}", 10, MUTED, 1)
            sheet.line((BODY.left, 85), (BODY.right, 85), INK, 1)
        return self._pages


def heading(number: int, exercise: Exercise) -> str:
    return f"{number}. {TOPICS[exercise.topic].title}"


def sheet_pages(title: str, variant: int, exercises: Sequence[Exercise]) -> list[Sheet]:
    """Lay out one variant for a student: each question with its graph, blanks and room to work."""
    booklet = Booklet(title, f"Variant {variant}")
    sheet, box = booklet.block(22)
    _blank(sheet, box._replace(width=440), "Name")
    sheet.write((box.right, box.bottom - 8), "Each question is worth 1 mark.", SMALL, MUTED, 1)
    for number, exercise in enumerate(exercises, 1):
        texts = [
            (heading(number, exercise), HEADING, INK),
            (exercise.setting, TEXT, INK),
            (exercise.task, TEXT, INK),
            (TOPICS[exercise.topic].part_marks, 10, MUTED),
        ]
        words, (width, height) = (
            _height(texts, BODY.width),
            pictures.size_of(exercise.diagram, exercise.picture),
        )
        sheet, box = booklet.block(
            words + max(height, LEAST_ROOM, BLANK_HEIGHT * len(exercise.parts))
        )
        _write(sheet, box, texts)
        below = box.split(words, 0)[1]
        pictures.paint_picture(
            sheet, below._replace(width=width, height=height), exercise.diagram, exercise.picture
        )
        _blanks(
            sheet,
            below._replace(left=below.left + width + GAP, width=below.width - width - GAP),
            exercise.parts,
        )
    booklet.pad_for_both_sides()
    return booklet.pages()


def solution_pages(title: str, variant: int, exercises: Sequence[Exercise]) -> list[Sheet]:
    """Lay out one variant for the teacher: each answer beside its solved picture."""
    booklet = Booklet(f"Key: {title}", f"Variant {variant}")
    for number, exercise in enumerate(exercises, 1):
        others = " Other right answers count too." * any(
            p.form in ("set", "order") for p in exercise.parts
        )
        texts = [
            (written_key(exercise), TEXT + 1, INK),
            *((line, SMALL, INK) for line in exercise.solution),
        ]
        texts.append((TOPICS[exercise.topic].part_marks + others, 10, MUTED))
        add_explained(booklet, heading(number, exercise), exercise, exercise.solved_picture, texts)
    return booklet.pages()


def add_explained(
    booklet: Booklet,
    title: str,
    exercise: Exercise,
    picture: Marking,
    texts: Sequence[tuple[str, float, str]],
) -> None:
    """Add a block with a heading and the task, and under them a picture beside some texts."""
    top = [(title, HEADING, INK), (exercise.task, SMALL, MUTED)]
    left, least = pictures.size_of(exercise.diagram, picture)
    words, width = _height(top, BODY.width), BODY.width - left - GAP
    sheet, box = booklet.block(words + max(least, _height(texts, width)))
    _write(sheet, box, top)
    below = box.split(words, 0)[1]
    pictures.paint_picture(
        sheet, below._replace(width=left, height=least), exercise.diagram, picture
    )
    _write(sheet, below._replace(left=below.right - width, width=width), texts)


def write_sheets(homework: Homework) -> bytes:
    """Return `sheets.pdf`, with the pages of each variant in turn."""
    return write_pdf(_all(sheet_pages, homework), homework.title)


def write_solutions(homework: Homework) -> bytes:
    """Return `key.pdf`, with the pages of each variant in turn."""
    return write_pdf(_all(solution_pages, homework), f"Key: {homework.title}")


def _all(pages: Callable[..., list[Sheet]], homework: Homework) -> Iterator[Sheet]:
    for variant, exercises in enumerate(homework.variants, 1):
        yield from pages(homework.title, variant, exercises)


def _height(texts: Iterable[tuple[str, float, str]], width: float) -> float:
    """Return the height of paragraphs, each given as its text, font size and colour."""
    return sum(len(wrapped(text, size, width)) * LINE_SPACING * size + 4 for text, size, _ in texts)


def _write(sheet: Sheet, box: Box, texts: Iterable[tuple[str, float, str]]) -> None:
    """Write paragraphs one under another from the top of a box."""
    for text, size, colour in texts:
        box = box._replace(top=sheet.paragraph(box, text, size, colour, align=0) + 4)


def _blanks(sheet: Sheet, box: Box, parts: Sequence[Part]) -> None:
    """Draw a labelled line for each part at the bottom of a box, leaving its top for working."""
    top = box.bottom - BLANK_HEIGHT * len(parts) - 8
    if top - box.top > BLANK_HEIGHT:
        sheet.write((box.left, box.top + 10), "Working", 10, MUTED)
    for place, part in enumerate(parts):
        _blank(
            sheet, Box(box.left, top + place * BLANK_HEIGHT, box.width, BLANK_HEIGHT), part.label
        )


def _blank(sheet: Sheet, box: Box, label: str) -> None:
    end = sheet.write((box.left, box.bottom - 8), f"{label}:", SMALL)
    sheet.line((end + 6, box.bottom), (box.right, box.bottom), EDGE, 0.8)
