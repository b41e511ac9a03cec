"""Graphs to solve by hand."""

import itertools
import math
import random
import re
from dataclasses import asdict
from functools import lru_cache
from typing import Any

import networkx as nx

from domset.domination.question import Kind
from domset.domination.solver import solve
from domset.player.serialising import TOO_LARGE_TO_STEP
from domset.scene import Scene
from domset.teaching import kinds
from domset.teaching.exploring import Best, Exploration, Refusal
from domset.teaching.labels import Label
from domset.teaching.sample_scenes import first_scene, sample_scene
from domset.trace.phrases import listed

# Titles of samples, from easy to hard, with what to ask of the student.
LADDER = {
    "Ice-cream vans": (
        "Park as few vans as you can, so that every corner has one or is one street away from one."
    ),
    "Petersen graph": (
        "Each vertex dominates four. How many do you need at the very least, and can you do it?"
    ),
    "Villages": (
        "Build the fewest clinics so that every village has one "
        "or lies next to one. Start at the dead ends."
    ),
    "5×5 grid": "Place the fewest guards so that every crossing has one or is next to one.",
    "Greedy trap": (
        "The busiest vertices look tempting. Taking them first ends with 9; you can do far better."
    ),
    "Five queens": "Place the fewest queens so that every square is taken or attacked.",
}
CURRENT, RANDOM = "Current graph", "Random"
CHOICES = {title: f"{rank}. {title}" for rank, title in enumerate(LADDER, 1)} | {CURRENT: CURRENT}
DEAL = Label(label="New random puzzle", help="A new map on which greedy misses the best answer.")
PRACTISE = Label(label="Practice", help="Endless questions on every topic, marked at once.")
BAD_ADDRESS = "This link's puzzle cannot be read. The link may be cut short."
TOO_LARGE = f"{TOO_LARGE_TO_STEP} Choose one of the puzzles above."
ROWS, COLUMNS = 4, 5
STREET_OPEN = 0.62


def random_puzzle(seed: int) -> nx.Graph:
    """Make a connected street map without crossings, on which greedy misses γ."""
    draw = random.Random(seed)
    points = [(x + y % 2 / 2, -0.9 * y) for y in range(ROWS) for x in range(COLUMNS)]
    streets = [
        (u, v)
        for (u, here), (v, there) in itertools.combinations(enumerate(points, 1), 2)
        if math.dist(here, there) < 1.1
    ]
    while True:
        graph = nx.Graph(name="Random puzzle")
        for vertex, (x, y) in enumerate(points, 1):
            graph.add_node(vertex, pos=(x + draw.uniform(-0.1, 0.1), y + draw.uniform(-0.1, 0.1)))
        graph.add_edges_from(street for street in streets if draw.random() < STREET_OPEN)
        if nx.is_connected(graph):
            result = solve(graph, "bds")
            if result.size < result.stats["greedy"]:
                return graph


def address_of(seed: int) -> str:
    """Return what a link says of a random puzzle: the version of `random_puzzle`, and its seed."""
    return f"1.{seed}"


def seed_at(address: str) -> int | None:
    """Return the seed of the random puzzle at an address, or None if it names none."""
    found = re.fullmatch(r"1\.([0-9]{1,10})", address)
    return int(found[1]) if found else None


def first_choice(current: Scene) -> str:
    """Return the puzzle to open with. Someone who has chosen a graph starts with that one."""
    return next(iter(LADDER)) if current.digest == first_scene().digest else CURRENT


def chosen(choice: str, seed: int, current: Scene) -> tuple[Scene, str]:
    """Return the puzzle that one of `CHOICES`, or `RANDOM`, stands for, and what it asks."""
    if choice == RANDOM:
        return _dealt(seed), (
            "Dominate this map with as few vertices as you can. Always taking the one that "
            "dominates most does not give the best answer here."
        )
    if choice == CURRENT:
        return current, f"{current.title}: dominate it with as few vertices as you can."
    return sample_scene(choice), LADDER[choice]


def what_is_left_out(scene: Scene, choices: Exploration) -> str:
    """Return a sentence on the sites, pins and bans that a puzzle ignores, or "" if none."""
    ignored = kinds.departures(scene, Kind(), choices.pins, choices.bans)
    return f"This puzzle leaves out: {listed(ignored)}." if ignored else ""


def name_of(scene: Scene, kind: Kind) -> str:
    """Return the name by which the board says which puzzle it wants hints for."""
    return f"{scene.graph_digest} {kind}"


def board_data(scene: Scene, kind: Kind, task: str, best: Best | Refusal | None) -> dict[str, Any]:
    """Return what `tools/puzzle.js` takes. The host adds `picture` and `hints`."""
    if not kind.is_plain:
        goal = "a smallest" if kind.weight is None else "a cheapest"
        task = f"{scene.title}: find {goal} set such that {kinds.demand(kind)}."
    return {
        "graph": scene.graph_digest,
        "puzzle": name_of(scene, kind),
        "kind": kinds.rule(scene, kind),
        "about": task,
        "best": best and asdict(best),
        "next": _following(scene.title),
    }


@lru_cache(maxsize=256)
def _dealt(seed: int) -> Scene:
    """Return the random puzzle of this seed."""
    return Scene.of(random_puzzle(seed))


def _following(title: str) -> str:
    """Return the puzzle to offer once this one is solved: the ladder's next, or a random one."""
    titles = [*LADDER, RANDOM]
    return titles[titles.index(title) + 1] if title in LADDER else RANDOM
