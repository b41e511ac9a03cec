"""Small pieces of English that the sentences share."""

import math
from collections.abc import Sequence

from domset.domination.solver import Result

STOP_REASONS = {
    "optimal": "the size met the lower bound",
    "heuristic": "it made its one pass",
    "bases_exhausted": "every base was tried",
    "max_bases": "the budget of bases was spent",
    "time_limit": "the time ran out",
    "cancelled": "it was cancelled",
}


def counted(count: int, one: str, many: str = "") -> str:
    """
    >>> counted(1, "vertex", "vertices"), counted(1200, "base")
    ('1 vertex', '1,200 bases')
    """
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def vertices(count: int) -> str:
    return counted(count, "vertex", "vertices")


def amount(cost: float) -> str:
    """
    >>> amount(1200), amount(0.1 + 0.2), amount(4.0)
    ('1,200', '0.3', '4')
    """
    return f"{cost:,}" if isinstance(cost, int) else f"{cost:,.10g}"


def shortened(name: str, most: int = 28) -> str:
    return name if len(name) <= most else name[: most - 1] + "…"


def listed(names: Sequence[str], most: int = 6) -> str:
    """
    >>> listed(["a", "b", "c"]), listed(list("abcde"), most=3)
    ('a, b and c', 'a, b and 3 more')
    """
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1:,} more"]
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} and {names[-1]}"


def choose(pool: int, picks: int) -> str:
    """
    >>> choose(14, 3), choose(100, 50)
    ('C(14, 3) = 364', 'C(100, 50) ≈ 1.0e29')
    """
    count = math.comb(pool, picks) if picks >= 0 else 0
    if count < 10**12:
        return f"C({pool}, {picks}) = {count:,}"
    power, fraction = divmod(math.log10(count), 1)
    return f"C({pool}, {picks}) ≈ {10**fraction:.1f}e{power:.0f}"


def duration(seconds: float) -> str:
    """
    >>> duration(0.00042), duration(0.0314), duration(2.71), duration(11035.8)
    ('0.4 ms', '31 ms', '2.7 s', '11,036 s')
    """
    value, unit = (seconds * 1000, "ms") if seconds < 1 else (seconds, "s")
    return f"{value:,.{int(value < 10)}f} {unit}"


def verdict(result: Result) -> str:
    """What is known about γ. The equals sign is kept for a proof."""
    if result.optimal:
        return f"γ = {result.size:,}"
    return f"Size {result.size:,} found, lower bound {result.lower_bound:,}"
