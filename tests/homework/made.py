"""Homeworks and hand-ins for the tests."""

import base64
import json
import zlib
from functools import cache

from domset.homework.archives import File
from domset.homework.forms import writing
from domset.homework.generating import Homework, Order, variants_of
from domset.homework.key import write_key
from domset.homework.topics import TOPICS

EVERY_TOPIC = tuple(TOPICS)


@cache
def homework(topics=("smallest", "gamma"), variants=3, seed=1, level=1):
    order = Order(topics, variants, seed, level)
    return Homework(order, list(variants_of(order)))


def key_document(*order, **more):
    return json.loads(write_key(homework(*order, **more)))


@cache
def forms(title="Week <3> & 50% of $5_{a}\\ Łódź/北京"):
    files = {}
    list(writing(Order(EVERY_TOPIC, 2, title=title), files))
    return files


def hand_in(key, student="Ada", variant=1, **changes):
    """A hand-in with the key's own answers."""
    answers = [question["answer"] for question in key["variants"][variant - 1]["questions"]]
    head = {"format": "domset-hand-in", "version": 1, "homework": key["homework"]}
    return head | {"variant": variant, "student": student, "answers": answers} | changes


def as_file(document, name="a.json"):
    return File(name, json.dumps(document).encode())


def as_code(document):
    return f"DOMSET1.{base64.b64encode(zlib.compress(json.dumps(document).encode())).decode()}.END"
