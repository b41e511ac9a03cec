"""Small pieces of English that the sentences share."""

import math
from collections.abc import Sequence

from domset.domination.solver import Result
from domset.text import shortened

STOP_REASONS = {
    "optimal": "its set is as small as the lower bound",
    "heuristic": "it made its one pass",
    "bases_exhausted": "every base was tried",
    "max_bases": "the limit on bases was reached",
    "time_limit": "the time ran out",
    "cancelled": "it was cancelled",
}


def counted(count: int, one: str, many: str = "") -> str:
    """Return a number with its noun, in the singular or the plural.

    >>> counted(1, "vertex", "vertices"), counted(1200, "base")
    ('1 vertex', '1,200 bases')
    """
    return f"{count:,} {one if count == 1 else many or one + 's'}"


def vertices(count: int) -> str:
    return counted(count, "vertex", "vertices")


def amount(cost: float) -> str:
    """Write a cost without the noise of floating point.

    >>> amount(1200), amount(0.1 + 0.2), amount(4.0)
    ('1,200', '0.3', '4')
    """
    return f"{cost:,}" if isinstance(cost, int) else f"{cost:,.10g}"


def vertex_name(name: str) -> str:
    """Mark a name for use in a sentence, so that a vertex called 6 cannot pass for a count.

    The player and the slides give what stands between the marks a look of its own.

    >>> vertex_name("6")
    '‹6›'
    """
    return f"‹{shortened(name).replace('‹', '<').replace('›', '>')}›"


def listed(names: Sequence[str], most: int = 6) -> str:
    """Join names with commas and "and", counting those beyond the first few.

    >>> listed(["a", "b", "c"]), listed(list("abcde"), most=3)
    ('a, b and c', 'a, b and 3 more')
    """
    if len(names) > most:
        names = [*names[: most - 1], f"{len(names) - most + 1:,} more"]
    return names[0] if len(names) == 1 else f"{', '.join(names[:-1])} and {names[-1]}"


def choices(pool: int, picks: int) -> str:
    """Write how many ways there are to choose `picks` things out of `pool`.

    >>> choices(14, 3), choices(100, 50)
    ('364', 'about 1.0 × 10²⁹')
    """
    count = math.comb(pool, picks) if picks >= 0 else 0
    if count < 10**12:
        return f"{count:,}"
    power, fraction = divmod(math.log10(count), 1)
    raised = f"{power:.0f}".translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
    return f"about {10**fraction:.1f} × 10{raised}"


def duration(seconds: float) -> str:
    """Write a time in milliseconds or seconds, with about two digits.

    >>> duration(0.00042), duration(0.0314), duration(2.71), duration(11035.8)
    ('0.4 ms', '31 ms', '2.7 s', '11,036 s')
    """
    value, unit = (seconds * 1000, "ms") if seconds < 1 else (seconds, "s")
    return f"{value:,.{int(value < 10)}f} {unit}"


def verdict(result: Result) -> str:
    """Say what is known about γ, with an equals sign only if it is proved."""
    if result.optimal:
        return f"γ = {result.size:,}"
    return f"Size {result.size:,} found, lower bound {result.lower_bound:,}"
