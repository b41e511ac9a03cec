"""The files in which a homework is set. `FORMS` lists them, and `writing` makes them all."""

from collections.abc import Callable, Iterator

from domset.homework.forms.canvas import write_qti
from domset.homework.forms.latex import write_latex
from domset.homework.forms.moodle import write_moodle
from domset.homework.forms.page import write_page
from domset.homework.forms.paper import write_sheets, write_solutions
from domset.homework.forms.short_questions import short_questions
from domset.homework.generating import Homework, Order, variants_of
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


def writing(order: Order, files: dict[str, bytes]) -> Iterator[str]:
    """Make a homework, and put each file of `FORMS` into `files`; yield a line for each stage."""
    variants, short = [], []
    for number, exercises in enumerate(variants_of(order), 1):
        yield f"Making variant {number} of {order.variants}"
        variants.append(exercises)
        short.append(short_questions(exercises, number))
    homework = Homework(order, variants)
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
    for name, write in writers.items():
        yield f"Writing {name}"
        files[name] = write()
