"""Which steps of a run get a slide, and what to say of those that are left out."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

from domset.trace.phrases import counted, listed
from domset.trace.recording import BdsDetails, DbsDetails, MscDetails, PairDetails, Recording

LONG_RUN = 80  # steps
MOST_KEY_STEPS = 45
LONGEST_EPISODE = 8
TURNING_POINTS = {
    *("forced", "greedy_end", "bounds", "trial", "found", "round", "improved", "switch"),
    *("cover", "parting", "skip", "smallest", "sharing", "leaves", "root"),
}
# What happened in the steps that are left out, by their kind: for one of them, and for several.
LEFT_OUT = {
    "greedy": ("greedy makes one more pick", "greedy makes {} more picks"),
    "base": ("one more base is tried", "{} more bases are tried"),
    "swap": ("a pick is swapped", "{} picks are swapped"),
    "prune": ("a dead end is cut off", "{} dead ends are cut off"),
    "rule_7": ("the search branches once", "the search branches {} times"),
    "waiting": ("one more vertex gets its values", "{} more vertices get their values"),
    "take": ("one more parent is taken", "{} more parents are taken"),
}


@dataclass(frozen=True)
class Stretch:
    """The steps to make slides of, numbered from 0 as in the player."""

    first: int = 0
    last: int | None = None
    every_step: bool = False  # or else a long stretch is cut to its key steps


def chosen_steps(run: Recording, stretch: Stretch) -> tuple[list[int], str]:
    """Return the steps that get a slide, in order, and a sentence that says which they are."""
    end = len(run.steps) - 1
    first, last = stretch.first, end if stretch.last is None else stretch.last
    if not 0 <= first <= last <= end:
        raise ValueError(f"The run has steps 0 to {end:,}, so it has no stretch {first} to {last}.")
    steps = range(first, last + 1)
    span = f"{counted(len(steps), 'step')} from {first:,} to {last:,}"
    if stretch.every_step or len(steps) <= LONG_RUN:
        return list(steps), f"All {span}." if first < last else f"Step {first:,} alone."
    key = _key_steps(run, steps)
    return key, f"Only the {len(key)} key steps of the {span}, since the run is long."


def left_out(run: Recording, before: int, index: int) -> str:
    """Return a line that leads from one slide's step to the next's, or "" if none lies between."""
    between = run.steps[before + 1 : index]
    if not between:
        return ""
    kinds = Counter(step.kind for step in between)
    events = [
        LEFT_OUT[kind][count > 1].format(f"{count:,}")
        for kind, count in kinds.items()
        if kind in LEFT_OUT
    ]
    what = f", in which {listed(events)}" if events else ""
    in_vain = ", without a smaller set" * (bool(kinds["base"]) and not kinds["improved"])
    return f"Left out before this slide: {counted(len(between), 'step')}{what}{in_vain}."


def _key_steps(run: Recording, steps: range) -> list[int]:
    """Choose the turning points, and then whole episodes for as long as there is room."""
    turning = TURNING_POINTS | ({"failed"} if run.algorithm == "bds" else set())
    turns = [index for index in steps if run.steps[index].kind in turning]
    key = {steps[0], steps[-1], *_spread(turns, MOST_KEY_STEPS // 2)}
    for episode in _episodes(run):
        inside = [index for index in episode if index in steps]
        if len(inside) > LONGEST_EPISODE:
            inside[LONGEST_EPISODE // 2 : -LONGEST_EPISODE // 2] = []
        if len(key.union(inside)) <= MOST_KEY_STEPS:
            key.update(inside)
    key.update(steps[: max(0, LONGEST_EPISODE - len(key))])
    return sorted(key)


def _episodes(run: Recording) -> Iterator[list[int]]:
    """Yield groups of steps that make sense only together, the most telling first."""
    details, kinds = run.details, [step.kind for step in run.steps]
    if isinstance(details, PairDetails):
        for which, side in enumerate(details.sides):
            first_at = {step.sides[which]: at for at, step in reversed(list(enumerate(run.steps)))}
            for episode in _bases(side.run, winners_only=True):
                yield [first_at[index] for index in episode]
    elif isinstance(details, DbsDetails):
        yield from _bases(run, winners_only=False)
    elif isinstance(details, BdsDetails | MscDetails):
        for node in reversed([node for node in details.nodes if node.kind == "found"]):
            way = [node]
            while way[-1].parent is not None:
                way.append(details.nodes[way[-1].parent])
            yield [each.step for each in reversed(way)]
    yield [index for index, kind in enumerate(kinds) if kind in ("greedy", "trim")]
    if not isinstance(details, DbsDetails | PairDetails):  # their moves need their base
        # The first move of each kind, after the step whose picture it changes.
        for kind in dict.fromkeys(kinds[1:]):
            yield [kinds.index(kind) - 1, kinds.index(kind)]


def _bases(run: Recording, winners_only: bool) -> Iterator[list[int]]:
    """Yield the steps of the first base, and of each that improved, from the last back."""
    assert isinstance(run.details, DbsDetails)
    paths = run.details.paths
    winners = [path for path in reversed(paths) if path.improved]
    for path in winners if winners_only else [*winners[:1], *paths[:1], *winners[1:]]:
        yield list(range(path.step, (path.end or path.step) + 1))


def _spread(steps: list[int], count: int) -> list[int]:
    """Return at most `count` of the steps, evenly spaced."""
    if len(steps) <= count:
        return steps
    return [steps[(2 * place + 1) * len(steps) // (2 * count)] for place in range(count)]
