"""The files in which a homework is set. `FORMS` lists them, and `write_forms` makes them all."""

from collections.abc import Callable

from domset.homework.forms.canvas import write_qti
from domset.homework.forms.latex import write_latex
from domset.homework.forms.moodle import write_moodle
from domset.homework.forms.page import write_page
from domset.homework.forms.paper import write_sheets, write_solutions
from domset.homework.forms.short_questions import short_questions
from domset.homework.generating import Homework
from domset.homework.key import write_key

FORMS = {
    "homework.html": "One page for the whole class, which works offline. It holds no answers.",
    "key.json": "Keep this to yourself. You need it to mark the hand-ins.",
    "sheets.pdf": "A sheet to print for each variant, with room to write.",
    "key.pdf": "The answers, solved pictures and worked solutions, for you.",
    "sheets.tex": "The same sheets as LaTeX, to edit.",
    "moodle.xml": "For Moodle's question bank: a category for each question.",
    "qti.zip": "For Canvas: a quiz that gives each student one variant of each question.",
}


def write_forms(homework: Homework, report: Callable[[str], None] = lambda _: None) -> dict[str, bytes]:
    """Return the contents of every file of `FORMS`. `report` hears how far the work is."""
    short = []
    for number, exercises in enumerate(homework.variants, 1):
        report(f"Drawing variant {number} of {len(homework.variants)}")
        short.append(short_questions(exercises, number))
    groups = list(zip(*short, strict=True))
    writers: dict[str, Callable[[], bytes]] = {
        "homework.html": lambda: write_page(homework),
        "key.json": lambda: write_key(homework),
        "sheets.pdf": lambda: write_sheets(homework),
        "key.pdf": lambda: write_solutions(homework),
        "sheets.tex": lambda: write_latex(homework),
        "moodle.xml": lambda: write_moodle(homework, groups),
        "qti.zip": lambda: write_qti(homework, groups),
    }
    files = {}
    for name, write in writers.items():
        report(f"Writing {name}")
        files[name] = write()
    return files
