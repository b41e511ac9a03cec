"""`key.json`: what a teacher keeps in order to mark a homework later.

It holds every graph, so marking needs neither the seed nor the generator that made it. The stored
answers are for people and other programs; marking works each one out again from its graph.
"""

import json
import math
import re
from functools import cache
from typing import Any

import networkx as nx

from domset.control import Stopped
from domset.graphs.layout.placing import layout
from domset.homework.answers import key_as_json
from domset.homework.diagram import Diagram
from domset.homework.exercise import Exercise
from domset.homework.generating import DEFAULT_TITLE, Homework
from domset.homework.topics import TOPICS
from domset.text import printable, shortened

FORMAT, VERSION = "domset-homework-key", 1
MOST_VERTICES = 26  # so that no key can keep the solver busy
_DAMAGE = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError)


def write_key(homework: Homework) -> bytes:
    """Return `key.json`, with a line for each variant."""
    order = homework.order
    head = {"format": FORMAT, "version": VERSION, "homework": homework.identity}
    head |= {
        "title": homework.title,
        "topics": order.topics,
        "level": order.level,
        "seed": order.seed,
    }
    variants = ",\n".join(
        json.dumps({"variant": number, "questions": list(map(_stored, exercises))})
        for number, exercises in enumerate(homework.variants, 1)
    )
    return f'{json.dumps(head)[:-1]}, "variants": [\n{variants}\n]}}\n'.encode()


def _stored(exercise: Exercise) -> dict[str, Any]:
    diagram = exercise.diagram
    return {
        "topic": exercise.topic,
        "vertices": diagram.names,
        "edges": [diagram.named(edge) for edge in diagram.edges],
        "points": diagram.points,
        "given": exercise.given,
        "text": f"{exercise.setting} {exercise.task}",
        "answer": key_as_json(exercise),
    }


def is_key(contents: bytes) -> bool:
    """Tell whether a file is meant to be a key, even if it is damaged further on."""
    text = contents.replace(b"\0", b"")  # UTF-16 has a zero beside each letter
    return re.search(f'"format"\\s*:\\s*"{FORMAT}"'.encode(), text) is not None


class Key:
    """A stored key. Opening one that is damaged raises a `ValueError` that names the place."""

    def __init__(self, contents: bytes, name: str = "key.json") -> None:
        self._name = printable(name)
        try:
            document = json.loads(contents)
        except (ValueError, RecursionError) as error:
            line = f" at line {error.lineno}" if isinstance(error, json.JSONDecodeError) else ""
            raise self._refusal(f"is not a homework's key.json, or is damaged{line}") from None
        if not isinstance(document, dict) or document.get("format") != FORMAT:
            raise self._refusal("is not a homework's key.json")
        if document.get("version") != VERSION:
            version = shortened(repr(document.get("version")))
            raise self._refusal(f"has version {version}, and this domset reads only {VERSION}")
        try:
            self.identity = str(document["homework"])
            self._variants = {int(v["variant"]): v["questions"] for v in document["variants"]}
            (self.topics,) = {tuple(q["topic"] for q in each) for each in self._variants.values()}
        except _DAMAGE:
            raise self._refusal("is damaged: its list of variants cannot be read") from None
        if unknown := [topic for topic in self.topics if topic not in TOPICS]:
            raise self._refusal(
                f"has the topic {shortened(repr(unknown[0]))}, which this domset lacks"
            )
        self.title = shortened(printable(document.get("title", DEFAULT_TITLE)), 80)
        self.exercises = cache(self._exercises)

    @property
    def numbers(self) -> list[int]:
        """The numbers of the variants, rising."""
        return sorted(self._variants)

    def _exercises(self, variant: int) -> list[Exercise]:
        """Build a variant's exercises again from their stored graphs."""
        exercises = []
        for number, stored in enumerate(self._variants[variant], 1):
            try:
                exercises.append(
                    TOPICS[stored["topic"]].pose(_diagram(stored), stored.get("given", {}))
                )
            except (*_DAMAGE, nx.NetworkXException, Stopped, StopIteration, TimeoutError):
                raise self._refusal(f"is damaged at variant {variant}, question {number}") from None
        return exercises

    def _refusal(self, fault: str) -> ValueError:
        return ValueError(f"{self._name} {fault}.")


def _diagram(stored: dict[str, Any]) -> Diagram:
    """Read one question's graph. It is laid out afresh if the key has no points."""
    names = tuple(map(str, stored["vertices"]))
    if not 0 < len(set(names)) == len(names) <= MOST_VERTICES:
        raise ValueError("too many vertices, none, or one twice")
    ends = [sorted((names.index(u), names.index(v))) for u, v in stored["edges"]]
    edges = tuple(sorted({(u, v) for u, v in ends if u != v}))
    points = stored.get("points") or layout(Diagram(names, edges, ()).graph)
    if len(points) != len(names) or not all(math.isfinite(x + y) for x, y in points):
        raise ValueError("a point is missing")
    return Diagram(names, edges, tuple((x, y) for x, y in points))
