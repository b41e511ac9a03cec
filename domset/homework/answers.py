"""Answers as JSON and as text, and their way to a topic's judge.

In JSON a vertex is its name and infinity is "∞". An answer of one part is that part's value, and
an answer of several is an object with a value under each part's name.
"""

import math
import re
from typing import Any
from unicodedata import normalize

from domset.homework.diagram import Diagram
from domset.homework.exercise import Exercise, Part, Value, Verdict
from domset.homework.topics import TOPICS
from domset.homework.topics.shared.numbers import written_number
from domset.text import printable, shortened

_INFINITE = ("∞", "inf", "infinity", "infinite", "oo")
_WORD = re.compile(r"[^\s,;{}()\[\]]+")
_ARROW = re.compile(r"-*>|[→&]")  # between the entries of a list


class _Unreadable(ValueError):
    """A part of an answer is not of the form that was asked for."""


def key_as_json(exercise: Exercise) -> Any:
    """Return an exercise's key as `key.json` holds it."""

    def stored(part: Part, value: Value) -> Any:
        if part.form == "number":
            return "∞" if value == math.inf else value
        return list(value) if part.form == "numbers" else exercise.diagram.named(value)

    values = {
        p.name: stored(p, value) for p, value in zip(exercise.parts, exercise.key, strict=True)
    }
    return values if len(values) > 1 else values[exercise.parts[0].name]


def written(diagram: Diagram, part: Part, value: Value) -> str:
    """Write one part of an answer for people to read."""
    if part.form == "number":
        return written_number(value)
    if part.form == "set":
        return diagram.braced(value)
    return ", ".join(str(item) if part.form == "numbers" else diagram.names[item] for item in value)


def written_key(exercise: Exercise) -> str:
    """Write the whole key, with the label of each part."""
    pairs = zip(exercise.parts, exercise.key, strict=True)
    return "; ".join(f"{p.label}: {written(exercise.diagram, p, value)}" for p, value in pairs)


def judged(exercise: Exercise, answer: Any) -> Verdict:
    """Mark an answer as it came from a student. A part that cannot be read counts as blank."""
    values, faults = [], []
    for part, given in zip(exercise.parts, _by_part(exercise.parts, answer), strict=True):
        try:
            values.append(_value(exercise.diagram, part, given))
        except _Unreadable as fault:
            values.append(None)
            faults.append(str(fault))
    if all(value is None for value in values):
        return Verdict(0, " ".join(faults) or "There is no answer.", exercise.picture)
    verdict = TOPICS[exercise.topic].judge(exercise, tuple(values))
    return Verdict(round(verdict.mark, 2), " ".join([*faults, verdict.sentence]), verdict.picture)


def _by_part(parts: tuple[Part, ...], answer: Any) -> list[Any]:
    """Split an answer into what it gives for each part."""
    if isinstance(answer, dict):
        return [answer.get(part.name) for part in parts]
    return [answer] + [None] * (len(parts) - 1)


def _value(diagram: Diagram, part: Part, given: Any) -> Value:
    """Read one part, from a list or from text as it was typed. A blank gives None."""
    items = given if isinstance(given, list) else [] if given is None else [given]
    # Keyboards for East Asia type wide letters and digits, which NFKC makes plain.
    text = normalize("NFKC", " ".join(map(str, items))).rpartition("=")[2]  # as in "γ = 4"
    words = _WORD.findall(_ARROW.sub(" ", text))
    if len(words) > 2:  # alone, the word may be the vertices A, N and D
        words = [word for word in words if word.lower() != "and"]
    if not words:
        return None
    if part.form == "number":
        return _number(" ".join(words))
    if part.form == "numbers":
        return tuple(map(_number, words))
    vertices = [vertex for word in words for vertex in _vertices(diagram, word)]
    return tuple(sorted(set(vertices)) if part.form == "set" else vertices)


def _number(word: str) -> float:
    if word.lower() in _INFINITE:
        return math.inf
    if found := re.fullmatch(r"([+-]?\d{1,9})(\.0*)?", word):
        return int(found[1])
    raise _Unreadable(f"{_quoted(word)} is not a whole number.")


def _vertices(diagram: Diagram, word: str) -> list[int]:
    """Read a vertex's name, or several one-letter names written together in either case."""
    names = [word] if word in diagram.names else list(word.upper())
    if not set(names) <= set(diagram.names):
        raise _Unreadable(f"The graph has no vertex {_quoted(word)}.")
    return [diagram.names.index(name) for name in names]


def _quoted(word: str) -> str:
    return f"“{shortened(printable(word), 20)}”"
