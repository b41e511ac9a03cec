"""Answers that are numbers: writing them, and giving each its share of the mark."""

import math

from domset.homework.exercise import Exercise, Value, Verdict

EQUAL_SHARES = "Each number earns an equal share of the mark."


def written_number(number: float) -> str:
    return "∞" if number == math.inf else str(number)


def judge_numbers(exercise: Exercise, values: tuple[Value, ...]) -> Verdict:
    """Mark an answer whose parts are all numbers, and name those that are wrong."""
    wrong = [
        f"{part.label} is {written_number(right)}"
        + ("" if given is None else f", not {written_number(given)}")
        for part, right, given in zip(exercise.parts, exercise.key, values, strict=True)
        if given != right
    ]
    sentence = f"{'; '.join(wrong)}." if wrong else "Right."
    return Verdict(1 - len(wrong) / len(values), sentence, exercise.solved_picture)
