"""Make a homework from a seed: many variants that are equally hard, and all different."""

import hashlib
import secrets
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass

from domset.homework.dice import Dice
from domset.homework.exercise import LEVELS, Exercise
from domset.homework.topics import TOPICS

MOST_VARIANTS, MOST_QUESTIONS, LONGEST_TITLE = 200, 12, 80
PATIENCE = 20_000  # graphs tried for one exercise
DEFAULT_TITLE = "Dominating sets"


@dataclass(frozen=True)
class Order:
    """What a teacher asks for. The same order always gives the same homework."""

    topics: tuple[str, ...] = ("smallest", "gamma", "proof", "greedy", "dbs")
    variants: int = 30
    seed: int = 1
    level: int = 2
    title: str = DEFAULT_TITLE

    def __post_init__(self) -> None:
        for topic in self.topics:
            if topic not in TOPICS:
                raise ValueError(
                    f"There is no topic {topic!r}. The topics are {', '.join(TOPICS)}."
                )
        if not 1 <= len(self.topics) <= MOST_QUESTIONS:
            raise ValueError(f"Choose from 1 to {MOST_QUESTIONS} topics, not {len(self.topics)}.")
        if not 1 <= self.variants <= MOST_VARIANTS:
            raise ValueError(
                f"The number of variants must be from 1 to {MOST_VARIANTS}, not {self.variants}. "
                "In a larger class, students can share a variant."
            )
        if self.level not in LEVELS:
            raise ValueError(f"The level must be 1, 2 or 3, not {self.level}.")
        if len(self.title) > LONGEST_TITLE:
            raise ValueError(f"The title may have {LONGEST_TITLE} letters, not {len(self.title)}.")


@dataclass(frozen=True)
class Homework:
    """The variants of a homework, each with one exercise for every topic of the order."""

    order: Order
    variants: Sequence[Sequence[Exercise]]

    @property
    def title(self) -> str:
        return " ".join(self.order.title.split()) or DEFAULT_TITLE

    @property
    def identity(self) -> str:
        """A short name that a hand-in repeats. Making more variants of the order keeps it."""
        first = [(exercise.topic, exercise.diagram.edges) for exercise in self.variants[0]]
        return hashlib.sha256(repr((self.order.seed, first)).encode()).hexdigest()[:10]


def fresh_seed() -> int:
    """Return a seed that students cannot guess. With it, they could make the key themselves."""
    return secrets.randbelow(1_000_000)


def variants_of(order: Order) -> Iterator[list[Exercise]]:
    """Yield the exercises of each variant of an order."""
    supplies = {topic: exercises(topic, order.level, order.seed) for topic in order.topics}
    for _ in range(order.variants):
        yield [next(supplies[topic]) for topic in order.topics]


def exercises(topic: str, level: int, seed: Hashable) -> Iterator[Exercise]:
    """Yield exercises of one topic without end, no two of them on the same graph.

    No numeric answer is given to much more than half of them, so that copying one does not pay.
    """
    dice, draw = Dice(seed, topic, level), TOPICS[topic].draw
    graphs: set[Hashable] = set()
    outcomes: Counter[Hashable] = Counter()

    def is_new(exercise: Exercise) -> bool:
        is_common = exercise.outcome is not None and 2 * outcomes[exercise.outcome] > len(graphs)
        return not is_common and exercise.diagram.fingerprint() not in graphs

    while True:
        drawn = filter(None, (draw(dice, level) for _ in range(PATIENCE)))
        if not (exercise := next(filter(is_new, drawn), None)):
            raise ValueError(
                f"At level {level}, the topic {topic!r} ran out of different graphs after "
                f"{len(graphs)}. Ask for fewer variants, or for a higher level."
            )
        graphs.add(exercise.diagram.fingerprint())
        outcomes[exercise.outcome] += 1
        yield exercise
