"""An exercise as the browser's board takes it. Nothing here gives an answer away."""

import hashlib
from dataclasses import asdict
from typing import Any

from domset.drawing.figure import Marking
from domset.graphs.layout.placing import HEIGHT, WIDTH
from domset.homework.diagram import Diagram
from domset.homework.exercise import Exercise
from domset.homework.topics import TOPICS


def question_data(exercise: Exercise) -> dict[str, Any]:
    """Return the words, the blanks and the picture of an exercise."""
    topic = TOPICS[exercise.topic]
    return {
        "topic": topic.name,
        "title": topic.title,
        "setting": exercise.setting,
        "task": exercise.task,
        "partMarks": topic.part_marks,
        "parts": list(map(asdict, exercise.parts)),
        "picture": _picture(exercise.diagram),
        "marking": marking_data(exercise.picture),
    }


def marking_data(marking: Marking) -> dict[str, Any]:
    """Return what is marked on a picture, with each mapping as a list of pairs."""
    return {
        "states": list(marking.states),
        "lines": [[look, list(pairs)] for look, pairs in marking.lines.items()],
        "badges": list(marking.badges.items()),
        "tags": list(marking.tags.items()),
        "cells": [[vertex, {"texts": list(texts)}] for vertex, (texts, _) in marking.cells.items()],
        "shades": [list(pairs) for pairs in marking.shades],
    }


def _picture(diagram: Diagram) -> dict[str, Any]:
    """Return a diagram as the graph view takes it, centred in the usual box, with y down."""
    xs, ys = zip(*diagram.points, strict=True)
    scale = 1 / max((max(xs) - min(xs)) / WIDTH, (max(ys) - min(ys)) / HEIGHT)
    middle_x, middle_y = (max(xs) + min(xs)) / 2, (max(ys) + min(ys)) / 2
    return {
        "id": hashlib.sha256(repr((diagram.edges, diagram.points)).encode()).hexdigest()[:12],
        "names": diagram.names,
        "points": [
            {
                "x": round(WIDTH / 2 + (x - middle_x) * scale),
                "y": round(HEIGHT / 2 - (y - middle_y) * scale),
            }
            for x, y in diagram.points
        ],
        "edges": [end for edge in diagram.edges for end in edge],
        "forced": [],
        "board": 0,
        "box": (WIDTH, HEIGHT),
        "range": 0,
    }
