"""Exercises as Moodle and Canvas can mark them: a number to type, or a list to pick from."""

import html
from collections.abc import Sequence
from dataclasses import dataclass

from domset.drawing.figure import Marking
from domset.drawing.outputs.raster import write_png
from domset.homework.answers import written
from domset.homework.dice import Dice
from domset.homework.exercise import Exercise, Value, Verdict
from domset.homework.forms import pictures
from domset.homework.topics import TOPICS

OPTIONS = 6
TRIES = 300
COLOURS = 32  # keeps the files small, since platforms limit uploads


@dataclass(frozen=True)
class Option:
    text: str
    is_right: bool
    feedback: str


@dataclass(frozen=True)
class Illustrated:
    """Paragraphs with one picture, which comes before the last of them."""

    paragraphs: Sequence[str]
    file_name: str
    png: bytes
    size: tuple[int, int]
    description: str

    def html(self, folder: str) -> str:
        """Return the text as HTML. `folder` is how the platform refers to its files."""
        *before, last = (f"<p>{html.escape(paragraph)}</p>" for paragraph in self.paragraphs)
        size = f'width="{self.size[0]}" height="{self.size[1]}"'
        image = (
            f'<img src="{folder}/{self.file_name}" alt="{html.escape(self.description)}" {size}/>'
        )
        return f"{''.join(before)}<p>{image}</p>{last}"


@dataclass(frozen=True)
class ShortQuestion:
    """One variant of one question. It has either a `number` or `options`."""

    place: int
    variant: int
    title: str
    text: Illustrated
    solution: Illustrated
    number: int | None
    options: Sequence[Option]


def short_questions(exercises: Sequence[Exercise], variant: int) -> list[ShortQuestion]:
    """Cut down the exercises of one variant."""
    return [_short(exercise, place, variant) for place, exercise in enumerate(exercises, 1)]


def _short(exercise: Exercise, place: int, variant: int) -> ShortQuestion:
    short = exercise.short_form

    def illustrated(paragraphs: Sequence[str], marking: Marking, suffix: str) -> Illustrated:
        sheet = pictures.picture(exercise.diagram, marking)
        name, png = f"q{place}-v{variant}{suffix}.png", write_png(sheet, colours=COLOURS)
        return Illustrated(
            paragraphs, name, png, pictures.size_of(exercise.diagram, marking), sheet.title
        )

    is_number = exercise.parts[short.part].form == "number"
    return ShortQuestion(
        place,
        variant,
        TOPICS[exercise.topic].title,
        illustrated((exercise.setting, short.task), exercise.picture, ""),
        illustrated(exercise.solution, exercise.solved_picture, "-solved"),
        exercise.key[short.part] if is_number else None,
        () if is_number else options(exercise),
    )


def options(exercise: Exercise) -> list[Option]:
    """Return the key among wrong answers that look like it, in the order of the alphabet.

    Each answer is a small change to another, in a chain in which the key has a random place. If all
    were changes to the key, it would be the one most like the rest.
    """
    short, dice = exercise.short_form, Dice(exercise.diagram.edges)
    right = exercise.key[short.part]

    def verdict(value: Value) -> Verdict:
        values = (*exercise.key[: short.part], value, *exercise.key[short.part + 1 :])
        return TOPICS[exercise.topic].judge(exercise, values)

    listed = {right: verdict(right)}
    if short.tempting and (tempting := verdict(short.tempting)).mark < 1:
        listed[short.tempting] = tempting
    on_one_side, value = len(listed) + dice.below(OPTIONS - len(listed) + 1), right
    for count in on_one_side, OPTIONS:
        for _ in range(TRIES):
            if len(listed) == count:
                break
            value = _changed(exercise, value, dice)
            if (found := verdict(value)).mark < 1:
                listed[value] = found
        value = right
    part = exercise.parts[short.part]
    return [
        Option(written(exercise.diagram, part, value), value == right, listed[value].sentence)
        for value in sorted(listed)
    ]


def _changed(exercise: Exercise, value: tuple[int, ...], dice: Dice) -> tuple[int, ...]:
    """Return an answer with one entry moved: a vertex to a neighbour, or a size by one."""
    diagram, short = exercise.diagram, exercise.short_form
    form, place = exercise.parts[short.part].form, dice.below(len(value))
    if form == "numbers":
        near = {value[place] - 1, value[place] + 1}.intersection(
            range(1, max(exercise.key[short.part]) + 3)
        )
    else:
        near = set(diagram.closed[value[place]].intersection(short.vertices or diagram.graph))
    changed = list(value)
    changed[place] = dice.choice(sorted(near.difference(value)) or [value[place]])
    return tuple(sorted(changed) if form == "set" else changed)
