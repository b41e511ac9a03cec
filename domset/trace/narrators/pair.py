"""Two runs of DBS on one graph, kept level by the number of bases that each has tried."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest

from domset.algorithms.options import Options
from domset.trace import phrases
from domset.trace.narrators.dbs import DbsNarrator, Standing
from domset.trace.recording import PairDetails, Recording, Side
from domset.trace.steps import Question, Step

NAMES = ("A", "B")
Sides = tuple[DbsNarrator, DbsNarrator]


def setting_of(options: Options, other: Options) -> str:
    """Describe a setting by α and its rules, and by whatever else tells it from the other.

    >>> setting_of(Options(seed=4), Options())
    'α = 0.3, rules 1 then 3, seed 4'
    """
    words = f"α = {options.alpha}, rules {options.first_rule} then {options.next_rule}"
    words += f", extension {options.extension}" * (options.extension != other.extension)
    return words + f", seed {options.seed}" * (options.seed != other.seed)


def side_by_side(sides: Sides, runs: tuple[Recording, Recording]) -> Recording:
    """Join the recordings of two narrators into one, whose result is that of the first."""
    steps, (a, b) = _paired_steps(sides), runs
    parting = next((place for place, step in enumerate(steps) if step.kind == "parting"), None)
    ends = f"A ends at {a.result.size:,} and B at {b.result.size:,}"
    options = [side.options for side in sides]
    first, second = setting_of(*options), setting_of(*reversed(options))
    return replace(
        a,
        steps=tuple(steps),
        algorithm="pair",
        heading="Two settings of the solution tree",
        summary=f"they part at step {parting:,}; {ends}" if parting else "they never part",
        legend=tuple(dict.fromkeys(a.legend + b.legend)),
        anchor=parting or a.anchor,
        details=PairDetails((Side(NAMES[0], first, a), Side(NAMES[1], second, b))),
    )


def _paired_steps(sides: Sides) -> list[Step]:
    """Return steps that each name a step of either run, and say which run is ahead."""
    steps: list[Step] = []
    parted, before = "", (-1, -1)
    for places in _places(sides):
        own = [side.steps[place] for side, place in zip(sides, places, strict=True)]
        now = [side.standings[place] for side, place in zip(sides, places, strict=True)]
        kinds = [
            step.kind for step, old, new in zip(own, before, places, strict=True) if old != new
        ]
        kind = "improved" if "improved" in kinds else kinds[0]
        is_last = all(step.kind == "done" for step in own)
        if not parted and (difference := _difference(own, now)):
            bases = max(standing.bases for standing in now)
            parted = f"at base {bases:,}" if bases else "before the first base"
            kind, text = "parting", f"They part here: {difference}. {_lead(now, is_last)}"
        elif parted:
            stopped = [name for name, step in zip(NAMES, own, strict=True) if step.kind == "done"]
            text = f"They parted {parted}. {_lead(now, is_last)}"
            text += f" {stopped[0]} has stopped." if len(stopped) == 1 else ""
        elif is_last:
            text = (
                f"A and B never part: both settings give the same run, and a set of {now[0].upper}."
            )
        else:
            text = "A and B are the same so far."
        steps.append(Step("done" if is_last else kind, text, 0, 0, sides=places))
        before = places
    return _with_question(steps, [side.standings[-1] for side in sides])


def _places(sides: Sides) -> Iterator[tuple[int, int]]:
    """Yield pairs of step numbers, level by bases tried; a run with nothing to show waits."""
    by_bases: dict[int, tuple[list[int], list[int]]] = defaultdict(lambda: ([], []))
    for which, side in enumerate(sides):
        for place, standing in enumerate(side.standings):
            by_bases[standing.bases][which].append(place)
    first = second = 0
    for bases in sorted(by_bases):
        for a, b in zip_longest(*by_bases[bases]):
            first, second = first if a is None else a, second if b is None else b
            yield first, second


def _difference(own: list[Step], now: list[Standing]) -> str:
    """Say how two runs differ that were the same until this step, or return "" if they agree."""
    a, b = own
    if now[0].base_size != now[1].base_size and a.kind == b.kind:
        return f"A's bases hold {now[0].base_size} vertices, and B's {now[1].base_size}"
    if a.kind != b.kind or now[0].bases != now[1].bases:
        return "their next moves differ"
    if set(a.added) != set(b.added) or set(a.removed) != set(b.removed):
        return "they try different bases" if a.kind == "base" else "they pick different vertices"
    return ""


def _lead(now: list[Standing], is_last: bool) -> str:
    """Return a sentence on which run has the smaller set, or found it first."""
    bases = max(standing.bases for standing in now)
    when = "In the end" if is_last else f"At base {bases:,}," if bases else "So far"
    first = int((now[1].upper, now[1].best_at) < (now[0].upper, now[0].best_at))
    best, other = now[first], now[1 - first]
    if best.upper < other.upper:
        return f"{when} {NAMES[first]} is ahead, with a set of {best.upper} against {other.upper}."
    if best.best_at < other.best_at:
        return (
            f"{when} both have a set of {best.upper}, but {NAMES[first]} got there first: after "
            f"{phrases.counted(best.best_at, 'base')} against {other.best_at:,}."
        )
    return f"{when} they are level, with sets of {best.upper}."


def _with_question(steps: list[Step], ends: list[Standing]) -> list[Step]:
    a, b = (end.upper for end in ends)
    question = Question(
        "The two runs have parted. Which will end with the smaller set?",
        "choice",
        (2 if a == b else int(b < a),),
        f"{_lead(ends, True)} Step on to see how.",
        choices=(*NAMES, "Neither"),
    )
    return [
        replace(step, question=question) if place and steps[place - 1].kind == "parting" else step
        for place, step in enumerate(steps)
    ]
