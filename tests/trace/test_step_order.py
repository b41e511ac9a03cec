"""A lesson stores a step number, so the steps of BDS and DBS are part of format version 1."""

import random
import zlib

import networkx as nx
import pytest

import domset

# Checksums of the steps that version 1 recorded.
RUNS = [
    ("bds", {}, 495506272),
    ("bds", {"prune": False}, 3619944268),
    ("dbs", {"max_bases": 400}, 2652249067),
    (
        "dbs",
        {"alpha": 0.6, "first_rule": 2, "next_rule": 2, "seed": 3, "max_bases": 400},
        3973342250,
    ),
    ("dbs", {"alpha": 0.5, "first_rule": 3, "extension": "random", "max_bases": 400}, 789812708),
]


def checksum(algorithm, options):
    draw, moves = random.Random(1).random, []
    for order in (14, 18, 22, 26):
        graph = nx.empty_graph(order)
        graph.add_edges_from((u, v) for u in graph for v in range(u) if draw() < 3.5 / order)
        steps = domset.record(graph, algorithm, **options).steps
        moves += [(step.kind, sorted(step.added), sorted(step.removed)) for step in steps]
    return zlib.crc32(repr(moves).encode())


@pytest.mark.parametrize(("algorithm", "options", "released"), RUNS)
def test_the_steps_are_those_of_version_1(algorithm, options, released):
    assert checksum(algorithm, options) == released
