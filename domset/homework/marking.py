"""Mark a class's hand-ins against a key, and write the marks as a table."""

import codecs
import csv
import io
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import PurePosixPath

from domset.graphs.writers.sets import guarded
from domset.homework.answers import judged
from domset.homework.archives import File, unzipped
from domset.homework.exercise import Exercise, Verdict
from domset.homework.forms import FORMS
from domset.homework.hand_ins import HandIn, Rejected, hand_ins_in
from domset.homework.key import Key, is_key
from domset.homework.topics import TOPICS

NO_NAME = "(no name)"


@dataclass(frozen=True)
class Marked:
    """One hand-in with a verdict for each question. `note` is for the teacher to act on."""

    hand_in: HandIn
    exercises: Sequence[Exercise]
    verdicts: Sequence[Verdict]
    note: str

    @property
    def student(self) -> str:
        return self.hand_in.student or NO_NAME

    @property
    def total(self) -> float:
        return round(sum(verdict.mark for verdict in self.verdicts), 2)


@dataclass(frozen=True)
class Tally:
    """How the class did on one question."""

    number: int
    title: str
    right: int
    partly: int
    wrong: int
    average: float


@dataclass(frozen=True)
class Marks:
    """The marked hand-ins in the order of their names, and what could not be marked."""

    key: Key
    marked: Sequence[Marked]
    rejected: Sequence[Rejected]

    def rows(self) -> list[dict[str, str | float]]:
        """Return a row for each hand-in: who, which variant, each mark and the total."""
        return [
            {
                "student": each.student,
                "variant": each.hand_in.variant,
                **{f"q{n}": _tidy(verdict.mark) for n, verdict in enumerate(each.verdicts, 1)},
                "total": _tidy(each.total),
            }
            for each in self.marked
        ]

    def tallies(self) -> list[Tally]:
        """Return how the class did on each question, the most missed first."""
        tallies = []
        # A hand-in that came twice, such as once as a file and once as a code, counts once.
        distinct = {(m.student, m.hand_in.variant, repr(m.hand_in.answers)): m for m in self.marked}
        for place, topic in enumerate(self.key.topics if self.marked else ()):
            marks = [each.verdicts[place].mark for each in distinct.values()]
            right, wrong = marks.count(1), marks.count(0)
            counts = right, len(marks) - right - wrong, wrong
            tallies.append(Tally(place + 1, TOPICS[topic].title, *counts, sum(marks) / len(marks)))
        return sorted(tallies, key=lambda tally: tally.average)

    def notes(self) -> list[str]:
        """Return each thing that the teacher should look into, once."""
        return list(dict.fromkeys(each.note for each in self.marked if each.note))


def mark(key: Key, files: Iterable[File]) -> Marks:
    """Mark every hand-in among the files. One that cannot be marked does not stop the others."""
    hand_ins, rejected = [], []
    for file in _students_files(list(unzipped(files))):
        for found in hand_ins_in(file):
            if isinstance(found, Rejected):
                rejected.append(found)
            elif mismatch := _mismatch(key, found):
                rejected.append(Rejected(found.source, mismatch))
            else:
                hand_ins.append(found)
    by_student = defaultdict(list)
    for hand_in in hand_ins:
        by_student[unicodedata.normalize("NFKC", hand_in.student).casefold()].append(hand_in)
    marked = []
    for _, own in sorted(by_student.items()):
        for hand_in in own:
            exercises = key.exercises(hand_in.variant)
            verdicts = [judged(*pair) for pair in zip_longest(exercises, hand_in.answers)]
            marked.append(Marked(hand_in, exercises, verdicts, _note(hand_in, own)))
    return Marks(key, marked, rejected)


def key_among(files: Iterable[File]) -> Key:
    """Return the key that lies among the files, or raise a `ValueError` that says what to do."""
    keys = [Key(file.contents, file.name) for file in unzipped(files) if is_key(file.contents)]
    if not keys:
        raise ValueError("Add this homework's key.json, which was made together with its sheets.")
    if len({key.identity for key in keys}) > 1:
        raise ValueError("These files hold the keys of several homeworks. Mark one at a time.")
    return max(keys, key=lambda key: len(key.numbers))


def write_csv(marks: Marks) -> bytes:
    """Return `marks.csv`: the marks, the file, any note, and a sentence on each wrong answer."""
    questions = [f"q{number}" for number in range(1, len(marks.key.topics) + 1)]
    text = io.StringIO()
    comments = [f"comment on {question}" for question in questions]
    csv.writer(text).writerow(
        ["student", "variant", *questions, "total", "file", "note", *comments]
    )
    writer = csv.writer(text, quoting=csv.QUOTE_NONNUMERIC)
    for each, row in zip(marks.marked, marks.rows(), strict=True):
        sentences = [verdict.sentence * (verdict.mark < 1) for verdict in each.verdicts]
        cells = [*row.values(), each.hand_in.source, each.note, *sentences]
        writer.writerow(guarded(cell) if isinstance(cell, str) else cell for cell in cells)
    return text.getvalue().encode("utf-8-sig")  # Excel needs the byte-order mark to read UTF-8


def _students_files(files: Sequence[File]) -> list[File]:
    """Leave out the teacher's own files: a key, the forms beside it, and marks made earlier.

    A form that lies elsewhere stays, since a student may have handed in the page by mistake.
    """
    folders = {PurePosixPath(file.name).parent for file in files if is_key(file.contents)}
    forms = {folder / name for folder in folders for name in FORMS}
    return [
        file
        for file in files
        if not forms.intersection((path := PurePosixPath(file.name), *path.parents))
        and not is_key(file.contents)
        and not file.contents.removeprefix(codecs.BOM_UTF8).startswith(b"student,variant,q1,")
    ]


def _mismatch(key: Key, hand_in: HandIn) -> str:
    """Say why a hand-in does not belong to this key, or return "" if it does."""
    who = hand_in.student or "Someone with no name"
    if hand_in.homework != key.identity:
        return f"{who} answered another homework, not the one of this key."
    if hand_in.variant not in key.numbers:
        return f"{who} answered variant {hand_in.variant}, which this key does not have."
    if len(hand_in.answers) > len(key.topics):
        return f"The hand-in of {who} is damaged: it has more answers than there are questions."
    return ""


def _note(hand_in: HandIn, own: Sequence[HandIn]) -> str:
    """Return what the teacher should know of a hand-in, given all that bear its name."""
    if not hand_in.student:
        return f"The hand-in {hand_in.source} has no name."
    if len(own) == 1:
        return ""
    sources = ", ".join(each.source for each in own[:4]) + ", …" * (len(own) > 4)
    is_repeat = all(
        (each.variant, each.answers) == (own[0].variant, own[0].answers) for each in own
    )
    advice = (
        "They are the same, so count one." if is_repeat else "Each is marked; choose which counts."
    )
    return f"There are {len(own)} hand-ins from {own[0].student} ({sources}). {advice}"


def _tidy(mark: float) -> float:
    """Return a mark so that a whole one prints without ".0"."""
    return int(mark) if mark == int(mark) else mark
