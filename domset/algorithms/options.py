"""The settings of a run, checked once."""

import warnings
from dataclasses import dataclass
from numbers import Integral, Real

import numpy as np

LOWER_BOUNDS = ("degree", "radius", "diameter", "supports")
EXTENSIONS = ("paper", "greedy", "random")
FIRST_RULES = (1, 2, 3)
NEXT_RULES = (2, 3)
# The one algorithm that reads each option. `seed` is for all: it fixes whatever is random.
READ_BY = {
    "alpha": "dbs",
    "first_rule": "dbs",
    "next_rule": "dbs",
    "extension": "dbs",
    "max_bases": "dbs",
    "prune": "bds",
    "lower_bounds": "bds",
}


@dataclass(frozen=True)
class Options:
    """The settings of all algorithms; each reads only the fields that concern it."""

    alpha: float = 0.3
    first_rule: int = 1
    next_rule: int = 3
    extension: str = "paper"
    max_bases: int = 10_000
    seed: int = 0
    prune: bool = True
    lower_bounds: tuple[str, ...] = LOWER_BOUNDS

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if isinstance(value, np.generic):
                # By way of its text, float32's 0.29 stays 0.29.
                plain = float(str(value)) if isinstance(value, np.floating) else value.item()
                object.__setattr__(self, name, plain)
        names = self.lower_bounds
        checks = {
            "alpha": (isinstance(self.alpha, Real) and 0 < self.alpha < 1, "between 0 and 1"),
            "first_rule": (
                _is_whole(self.first_rule) and self.first_rule in FIRST_RULES,
                "1, 2 or 3",
            ),
            "next_rule": (_is_whole(self.next_rule) and self.next_rule in NEXT_RULES, "2 or 3"),
            "extension": (self.extension in EXTENSIONS, "'paper', 'greedy' or 'random'"),
            "max_bases": (_is_whole(self.max_bases) and self.max_bases >= 0, "a count, 0 or more"),
            "seed": (_is_whole(self.seed), "a whole number"),
            "prune": (isinstance(self.prune, bool), "True or False"),
            "lower_bounds": (
                isinstance(names, list | tuple | set | frozenset)
                and all(name in LOWER_BOUNDS for name in names),
                f"a list of names among {', '.join(LOWER_BOUNDS)}",
            ),
        }
        for name, (holds, wanted) in checks.items():
            if not holds:
                raise ValueError(f"{name} must be {wanted}, not {getattr(self, name)!r}.")
        object.__setattr__(self, "lower_bounds", tuple(n for n in LOWER_BOUNDS if n in names))


def ignored_options(algorithm: str, options: Options) -> list[str]:
    """Name the options that differ from their defaults and that this algorithm does not read."""
    return [
        name
        for name, reader in READ_BY.items()
        if reader != algorithm and getattr(options, name) != getattr(Options, name)
    ]


def warn_of_ignored(algorithm: str, options: Options) -> None:
    """Warn of each option that the algorithm ignores, at the line that called our caller."""
    for name in ignored_options(algorithm, options):
        message = f"The algorithm {algorithm!r} ignores {name}, which only {READ_BY[name]!r} reads."
        warnings.warn(message, stacklevel=3)


def _is_whole(value: object) -> bool:
    return isinstance(value, Integral) and not isinstance(value, bool)
