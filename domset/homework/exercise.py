"""What an exercise consists of, and what a topic must supply."""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from domset.drawing.figure import Marking
from domset.homework.diagram import Diagram
from domset.homework.dice import Dice

LEVELS = (1, 2, 3)
# One part of an answer: a number (perhaps math.inf), a row of numbers, or numbered vertices.
Value = Any
Given = Mapping[str, Any]  # what a question states besides its graph, as JSON can hold it


@dataclass(frozen=True)
class Part:
    """One blank that the student fills in."""

    name: str  # in the key and in a hand-in, where an answer has several parts
    label: str
    form: Literal["set", "order", "number", "numbers"]  # an order is a row of vertices
    may_be_infinite: bool = False


@dataclass(frozen=True)
class ShortForm:
    """An exercise cut down to one part, for platforms that only compare with listed answers.

    A number is typed. Anything else is picked from a list, of which just one entry is right.
    """

    task: str
    part: int = 0
    tempting: Value = None  # a wrong answer that should be on the list
    vertices: Sequence[int] = ()  # if any, the wrong answers on the list use only these


@dataclass(frozen=True)
class Exercise:
    """One question on one graph, with its key and its worked solution."""

    topic: str
    diagram: Diagram
    setting: str  # explains the terms, and states what is given
    task: str
    parts: tuple[Part, ...]
    picture: Marking
    hint: str
    key: tuple[Value, ...]  # one right answer, with a value for each part
    solution: tuple[str, ...]
    solved_picture: Marking
    short_form: ShortForm
    given: Given = field(default_factory=dict)
    outcome: Hashable = None  # the numbers of the answer, if they should differ between variants


@dataclass(frozen=True)
class Verdict:
    """The mark for an answer, from 0 to 1, with a sentence and a picture that say why."""

    mark: float
    sentence: str
    picture: Marking


@dataclass(frozen=True)
class Topic:
    """A kind of question.

    `draw` tries one random graph for a level, and returns None if it does not make the topic's
    point. `pose` builds the exercise for any graph, so that marking needs no seed.
    `judge` gets a value for each part; in an answer of several parts, a blank one is None.
    """

    name: str
    title: str
    asks_for: str
    part_marks: str  # the rule, as students and teachers read it
    draw: Callable[[Dice, int], Exercise | None]
    pose: Callable[[Diagram, Given], Exercise]
    judge: Callable[[Exercise, tuple[Value, ...]], Verdict]
    asks_for_working: bool = False  # the steps count, not only the result
