"""Feedback to give back: a PDF with a page for each student, and a picture for each lost mark."""

from domset.drawing.looks import INK, MUTED
from domset.drawing.outputs.pdf import write_pdf
from domset.drawing.sheet import Sheet
from domset.homework.answers import written_key
from domset.homework.forms.paper import HEADING, SMALL, TEXT, Booklet, add_explained, heading
from domset.homework.marking import Marked, Marks


def write_feedback(marks: Marks) -> bytes:
    """Return the PDF for the whole class, in the order of the table of marks."""
    pages = (page for marked in marks.marked for page in _pages(marks.key.title, marked))
    return write_pdf(pages, f"Feedback: {marks.key.title}")


def _pages(title: str, marked: Marked) -> list[Sheet]:
    booklet = Booklet(title, marked.student)

    def line(text: str) -> None:
        sheet, box = booklet.block(HEADING)
        sheet.write((box.left, box.top + 9), text, HEADING)

    line(f"Variant {marked.hand_in.variant}. Marks: {marked.total:g} of {len(marked.verdicts)}.")
    for number, (exercise, verdict) in enumerate(
        zip(marked.exercises, marked.verdicts, strict=True), 1
    ):
        result = f"{heading(number, exercise)}: {verdict.mark:g} of 1"
        if verdict.mark == 1:
            line(result)
            continue
        texts = [
            (verdict.sentence, TEXT + 1, INK),
            (f"Compare with the key. {written_key(exercise)}", SMALL, INK),
        ]
        texts += [(step, SMALL, MUTED) for step in exercise.solution]
        add_explained(booklet, result, exercise, verdict.picture, texts)
    return booklet.pages()
