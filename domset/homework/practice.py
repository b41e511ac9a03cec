"""Practice: one exercise at a time, marked at once. Each has an address that can be shared."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from domset.homework.answers import judged, written_key
from domset.homework.exercise import LEVELS, Exercise
from domset.homework.generating import exercises
from domset.homework.serialising import marking_data, question_data
from domset.homework.topics import TOPICS

VERSION = 1
NUMBERS = 1_000_000
FIRST = f"{VERSION}.smallest.1.1"


@dataclass(frozen=True)
class Address:
    """Which exercise is meant. As text it is `version.topic.level.number`."""

    topic: str
    level: int
    number: int

    @classmethod
    def read(cls, text: str) -> "Address":
        """Read an address, or raise a `ValueError` that a student can understand."""
        found = re.fullmatch(r"([0-9]{1,4})\.(\w+)\.([0-9])\.([0-9]{1,9})", text.strip())
        if found and int(found[1]) > VERSION:
            raise ValueError("This practice question was made by a newer domset.")
        if not (found and int(found[1]) and found[2] in TOPICS and int(found[3]) in LEVELS):
            raise ValueError(
                "This link's practice question cannot be read. The link may be cut short."
            )
        return cls(found[2], int(found[3]), int(found[4]))

    def __str__(self) -> str:
        return f"{VERSION}.{self.topic}.{self.level}.{self.number}"


@lru_cache(256)
def exercise_at(address: Address) -> Exercise:
    # The word keeps practice apart from every homework, whose seeds are numbers.
    return next(exercises(address.topic, address.level, f"practice {address.number}"))


def practice_data(address: str, request: Any = None) -> dict[str, Any]:
    """Return all that the Practice view shows of the exercise at an address.

    `request` is the view's latest message. If it holds an `answer` to this exercise, the result
    has the verdict. The hints and the solution come along, so that they appear without a wait.
    """
    where = Address.read(address)
    exercise = exercise_at(where)
    data = {
        "address": str(where),
        "version": VERSION,
        "numbers": NUMBERS,
        "topics": [[name, topic.title] for name, topic in TOPICS.items()],
        "levels": LEVELS,
        "question": question_data(exercise),
        "hints": [exercise.hint, _piece_of_key(exercise)],
        "solution": {
            "steps": [*exercise.solution, written_key(exercise)],
            "marking": marking_data(exercise.solved_picture),
        },
        "verdict": None,
    }
    if isinstance(request, dict) and request.get("address") == str(where) and "answer" in request:
        verdict = judged(exercise, request["answer"])
        data["verdict"] = {
            "answer": request["answer"],
            "mark": verdict.mark,
            "sentence": verdict.sentence,
            "marking": marking_data(verdict.picture),
        }
    return data


def _piece_of_key(exercise: Exercise) -> str:
    """Give away a little of one right answer."""
    part, value, names = exercise.parts[0], exercise.key[0], exercise.diagram.names
    if part.form == "set":
        return f"One right answer holds {names[value[-1]]}."
    if part.form != "number":
        first = names[value[0]] if part.form == "order" else value[0]
        return f"A right answer begins with {first}."
    if len(exercise.parts) > 1:
        return f"The first answer, {part.label}, is {value}."
    member = exercise.solved_picture.states.index("member")
    return f"One smallest set holds {names[member]}."
